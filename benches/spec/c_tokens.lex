# The plain benchmark rules, less the keywords: C11's tokens with no splices, directive lines or
# diagnostics. Every peer in ../peers has the same rules and the same names.

let digit    = [0-9];
let hex      = [0-9a-fA-F];
let long     = "l" | "L" | "ll" | "LL";
let suffix   = [uU] long? | long [uU]?;
let exponent = [eE] [-+]? digit+;
let escape   = "\\" b[\x00-\xff];

skip Space   = [ \t\r\n\x0b\x0c]+;
skip Comment = "/*" (b[^*] | "*"+ b[^*/])* "*"+ "/" | "//" b[^\n]*;

token Identifier = [A-Za-z_] [A-Za-z0-9_]*;
token Integer    = ([1-9] digit* | "0" [0-7]* | "0" [xX] hex+) suffix?;
token Floating   = ((digit* "." digit+ | digit+ ".") exponent? | digit+ exponent) [flFL]?
                 | "0" [xX] (hex* "." hex+ | hex+ "."?) [pP] [-+]? digit+ [flFL]?;
token Character  = [LuU]? "'" (b[^'\\\n] | escape)+ "'";
token String     = ("u8" | [LuU])? "\"" (b[^"\\\n] | escape)* "\"";

token LeftBracket      = "[" | "<:";
token RightBracket     = "]" | ":>";
token LeftParen        = "(";
token RightParen       = ")";
token LeftBrace        = "{" | "<%";
token RightBrace       = "}" | "%>";
token Dot              = ".";
token Arrow            = "->";
token Increment        = "++";
token Decrement        = "--";
token And              = "&";
token Star             = "*";
token Plus             = "+";
token Minus            = "-";
token Tilde            = "~";
token Not              = "!";
token Slash            = "/";
token Percent          = "%";
token ShiftLeft        = "<<";
token ShiftRight       = ">>";
token Less             = "<";
token Greater          = ">";
token LessEqual        = "<=";
token GreaterEqual     = ">=";
token Equal            = "==";
token NotEqual         = "!=";
token Caret            = "^";
token Or               = "|";
token AndAnd           = "&&";
token OrOr             = "||";
token Question         = "?";
token Colon            = ":";
token Semicolon        = ";";
token Ellipsis         = "...";
token Assign           = "=";
token StarAssign       = "*=";
token SlashAssign      = "/=";
token PercentAssign    = "%=";
token PlusAssign       = "+=";
token MinusAssign      = "-=";
token ShiftLeftAssign  = "<<=";
token ShiftRightAssign = ">>=";
token AndAssign        = "&=";
token CaretAssign      = "^=";
token OrAssign         = "|=";
token Hash             = "#" | "%:";
token HashHash         = "##" | "%:%:";
token Comma            = ",";

token Stray = b[\x00-\xff];
