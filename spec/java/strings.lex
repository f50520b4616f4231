# Java's character literals, string literals and text blocks (3.10.4 to 3.10.7).

# Unicode escapes are translated first, so one for a quote or a backslash acts as that character.
let escaped_single    = marker "0027";
let escaped_double    = marker "0022";
let escaped_backslash = marker "005" [cC];

let single = "'" | escaped_single;
let double = "\"" | escaped_double;

# A backslash with what it hides, and any other Unicode escape, right or wrong.
let hidden       = "\\" b[^u\r\n] | escaped_backslash (b[^\\\r\n] | "\\" b[^u\r\n] | unicode_escape);
let other_escape = unicode_escape - (escaped_backslash | escaped_end);
let broken       = marker hex_digit{0,3} b[^0-9A-Fa-fu"'\\\r\n];

let in_character = (b[^'\\\r\n] | hidden | other_escape - escaped_single | broken)*;
let in_string    = (b[^"\\\r\n] | hidden | other_escape - escaped_double | broken)*;
let cut_escape   = marker hex_digit{0,3};

let escaped_digit = marker "003";
let octal_digit   = escaped_digit? [0-7];
let octal_escape  = [0-7] octal_digit? | [0-3] octal_digit{2};
let backslash     = "\\" | escaped_backslash;
let before_octal  = "\\" | escaped_backslash escaped_digit?;
let one_character = [^'\\\r\n\u{10000}-\u{10FFFF}] | hidden | before_octal octal_escape | other_escape - escaped_single;

# A `char` or a `String` may hold half a surrogate pair.
token Character = single <value: one_character> single
    -> inside(escapes), value(character), unchecked, category(constant), label("character literal");
token String    = double <value: in_string> double
    -> inside(escapes), value(string), unchecked, category(string), label("string literal");

error BadCharacter = single single -> message("empty character literal"), label("invalid character literal");
error BadCharacter = single in_character cut_escape single -> message("illegal Unicode escape");
error BadCharacter = single in_character single            -> message("a character literal holds one UTF-16 unit");
error BadCharacter = single in_character "\\"?             -> message("unclosed character literal");

error BadString = double in_string cut_escape double -> message("illegal Unicode escape"), label("invalid string");
error BadString = double in_string "\\"?             -> message("unclosed string literal");

# A text block's value would depend on its least indented line, so it has none.
let three    = double{3};
let opening  = three ([ \t\x0C] | marker "00" ("20" | "0" [9cC]))* (line_end | escaped_end);
let unquoted = b[^"\\] | hidden | backslash [\r\n] | unicode_escape - (escaped_backslash | escaped_double);

# A broken escape is reported from inside the block. Here it must only not pass for the start of a whole one.
let breaks   = (double{0,2} cut_escape)+;
let in_block = (double{0,2} unquoted | breaks (double{1,2} unquoted | unquoted - (hex_digit | "u")))*;

token TextBlock = opening <value: in_block breaks?> three
    -> inside(block_escapes), category(string), label("text block");
error BadString = opening in_block breaks? double{0,2} backslash? -> message("unclosed text block");
error BadString = three in_block breaks? (three | double{0,2} "\\"?) & b[^\r\n]*
    -> message("a text block needs a line end after its opening quotes");

parts block_escapes {
    backslash line_end | escaped_backslash escaped_end;
    use escapes;
}

# Only an escaped backslash can have a Unicode escape after it.
let escaped_pair = escaped_backslash marker "00";

parts escapes {
    backslash "b" | escaped_pair "62"   -> means("\x08");
    backslash "s" | escaped_pair "73"   -> means(" ");
    backslash "t" | escaped_pair "74"   -> means("\t");
    backslash "n" | escaped_pair i"6e"  -> means("\n");
    backslash "f" | escaped_pair "66"   -> means("\x0C");
    backslash "r" | escaped_pair "72"   -> means("\r");
    backslash "\"" | escaped_pair "22"  -> means("\"");
    backslash "'" | escaped_pair "27"   -> means("'");
    backslash "\\" | escaped_pair i"5c" -> means("\\");
    marker <value: hex_digit{4}>        -> value(utf16), radix(16);

    # If a digit after the first is a Unicode escape, the literal has no value.
    before_octal <value: octal_escape> -> value(code_point), radix(8);

    cut_escape -> message("illegal Unicode escape");
    backslash any | escaped_backslash unicode_escape -> message("illegal escape character in `{text}`");
}
