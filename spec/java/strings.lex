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

let octal_escape  = [0-7]{1,2} | [0-3] [0-7]{2};
let backslash     = "\\" | escaped_backslash;
let one_character = [^'\\\r\n\u{10000}-\u{10FFFF}] | hidden | backslash octal_escape | other_escape - escaped_single;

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
let in_block = ("\""{0,2} (b[^"\\] | "\\" b[\x00-\xFF]))*;

token TextBlock = "\"\"\"" [ \t\x0C]* line_end <value: in_block> "\"\"\""
    -> inside(block_escapes), category(string), label("text block");
error BadString = "\"\"\"" [ \t\x0C]* line_end in_block "\""{0,2} "\\"? -> message("unclosed text block");
error BadString = "\"\"\"" (in_block "\"\"\"" & b[^\r\n]* | in_block "\""{0,2} "\\"? & b[^\r\n]*)
    -> message("a text block needs a line end after its opening quotes");

parts block_escapes {
    backslash line_end;
    use escapes;
}

parts escapes {
    backslash "b" -> means("\x08");
    backslash "s" -> means(" ");
    backslash "t" -> means("\t");
    backslash "n" -> means("\n");
    backslash "f" -> means("\x0C");
    backslash "r" -> means("\r");
    backslash "\"" | escaped_backslash escaped_double -> means("\"");
    backslash "'" | escaped_backslash escaped_single  -> means("'");
    backslash "\\" | escaped_backslash{2}             -> means("\\");
    backslash <value: octal_escape>                   -> value(code_point), radix(8);
    marker <value: hex_digit{4}>                      -> value(utf16), radix(16);

    cut_escape -> message("illegal Unicode escape");
    backslash any | escaped_backslash unicode_escape -> message("illegal escape character in `{text}`");
}
