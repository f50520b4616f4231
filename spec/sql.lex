# SQL as SQLite reads it.

extensions "sql";
hint "this is read as SQLite's dialect; for PostgreSQL's, use `--lang postgres`";

include "common/look_alikes.lex";

# A vertical tab cannot begin white space, and a byte-order mark is white space between any two tokens.
skip Space = [ \t\n\x0C\r] [ \t\n\x0B\x0C\r]* -> label("white space");
skip Space = "\u{FEFF}";

let any_bytes = b[\x00-\xFF]*;

# The end of the input closes a comment too.
skip Comment = "--" b[^\n]*;
skip Comment = "/*" (any_bytes - any_bytes "*/" any_bytes) "*/"?;

# Names. Every byte beyond ASCII counts as a letter.

let name_part = b[0-9A-Za-z_$\x80-\xFF];

# Any letter but the byte-order mark, EF BB BF.
let name_start = b[A-Za-z_\x80-\xEE\xF0-\xFF] | [\uF000-\uFEFE\uFF00-\uFFFF];

token Identifier = [A-Za-z_] [0-9A-Za-z_$]* -> category(identifier);
token Identifier = name_start name_part*    -> inside(look_alikes);

let double_quoted = (b[^"] | "\"\"")*;
let backquoted    = (b[^`] | "``")*;

token QuotedIdentifier = "\"" <value: double_quoted> "\""
    -> inside(double_quotes), value(string), category(identifier), label("quoted identifier");
token QuotedIdentifier = "`" <value: backquoted> "`" -> inside(backquotes), value(string);
token QuotedIdentifier = "[" <value: b[^\]]*> "]"    -> value(string);

error Unclosed = "\"" double_quoted | "`" backquoted | "[" b[^\]]*
    -> message("unterminated quoted identifier"), label("unterminated quotation");

parts double_quotes { "\"\"" -> means("\""); }
parts backquotes    { "``" -> means("`"); }

# Parameters. As in Tcl, a name may hold `::` and end in an index.

let parameter = [:@$#] "::"* name_part (name_part | "::")*;
let index     = "(" b[^) \t\n\x0B\x0C\r]*;

token Parameter    = "?" digit* | parameter (index ")")? -> category(identifier), inside(look_alikes);
error BadParameter = parameter index -> message("missing `)` in a parameter"), label("invalid parameter");
error BadParameter = [:@$#] "::"*    -> message("a parameter needs a name after `{text}`");

# Strings and blobs.

let quoted    = (b[^'] | "''")*;
let hex_digit = [0-9A-Fa-f];

token String   = "'" <value: quoted> "'" -> inside(quotes), value(string), category(string);
error Unclosed = "'" quoted              -> message("unterminated string");

token Blob     = i"x'" <value: (hex_digit{2})*> "'" -> inside(bytes), value(string), category(constant);
error BadBlob  = i"x'" b[^']* "'" -> message("a blob holds pairs of hex digits"), label("invalid blob");
error Unclosed = i"x'" b[^']*     -> message("unterminated blob");

parts quotes { "''" -> means("'"); }
parts bytes  { <value: hex_digit{2}> -> value(byte), radix(16); }

# Numbers.

let digit      = [0-9];
let digits     = digit ("_"? digit)*;
let hex_digits = hex_digit ("_"? hex_digit)*;
let fraction   = digits "." digits? | "." digits;
let exponent   = [eE] [+-]? digits;
let float      = fraction exponent? | digits exponent;

# No decimal number is too large: it becomes a float, and at worst an infinite one.
token Integer = digits -> value(integer), separator("_"), unchecked, category(constant);
token Integer = i"0x" <value: hex_digits>
    -> value(integer), separator("_"), radix(16), wrap(64), unchecked, inside(long_hex);
token Float   = float  -> value(float), separator("_"), unchecked, category(constant);

parts long_hex { (hex_digit - "0") ("_"? hex_digit){16,} -> message("a hex integer has at most 64 bits"); }

error BadNumber = (digits | i"0x" hex_digits | float) <suffix: name_part+>
    -> message("invalid suffix \"{suffix}\" on a number"), label("invalid number");

# Operators and punctuation.

group operators {
    token Plus         = "+";
    token Minus        = "-";
    token Star         = "*";
    token Slash        = "/";
    token Percent      = "%";
    token Ampersand    = "&";
    token Pipe         = "|";
    token Tilde        = "~";
    token ShiftLeft    = "<<";
    token ShiftRight   = ">>";
    token Concatenate  = "||";
    token Arrow        = "->";
    token LongArrow    = "->>";
    token Less         = "<";
    token Greater      = ">";
    token LessEqual    = "<=";
    token GreaterEqual = ">=";
    token Equal        = "=" | "=="  -> label("`=`");
    token NotEqual     = "<>" | "!=" -> label("`<>`");
}
use operators -> category(operator);

group delimiters {
    token LeftParen  = "(";
    token RightParen = ")";
    token Comma      = ",";
    token Semicolon  = ";";
    token Dot        = ".";
}
use delimiters -> category(delimiter);

keywords Identifier -> category(keyword) {
    i"abort" i"action" i"add" i"after" i"all" i"alter" i"always" i"analyze" i"and" i"as" i"asc" i"attach";
    i"autoincrement" i"before" i"begin" i"between" i"by" i"cascade" i"case" i"cast" i"check" i"collate" i"column";
    i"commit" i"conflict" i"constraint" i"create" i"cross" i"current" i"current_date" i"current_time";
    i"current_timestamp" i"database" i"default" i"deferrable" i"deferred" i"delete" i"desc" i"detach" i"distinct";
    i"do" i"drop" i"each" i"else" i"end" i"escape" i"except" i"exclude" i"exclusive" i"exists" i"explain" i"fail";
    i"filter" i"first" i"following" i"for" i"foreign" i"from" i"full" i"generated" i"glob" i"group" i"groups";
    i"having" i"if" i"ignore" i"immediate" i"in" i"index" i"indexed" i"initially" i"inner" i"insert" i"instead";
    i"intersect" i"into" i"is" i"isnull" i"join" i"key" i"last" i"left" i"like" i"limit" i"match" i"materialized";
    i"natural" i"no" i"not" i"nothing" i"notnull" i"null" i"nulls" i"of" i"offset" i"on" i"or" i"order" i"others";
    i"outer" i"over" i"partition" i"plan" i"pragma" i"preceding" i"primary" i"query" i"raise" i"range" i"recursive";
    i"references" i"regexp" i"reindex" i"release" i"rename" i"replace" i"restrict" i"returning" i"right";
    i"rollback" i"row" i"rows" i"savepoint" i"select" i"set" i"table" i"temp" i"temporary" i"then" i"ties" i"to";
    i"transaction" i"trigger" i"unbounded" i"union" i"unique" i"update" i"using" i"vacuum" i"values" i"view";
    i"virtual" i"when" i"where" i"window" i"with" i"without";
}

include "tests/sql.lex";
