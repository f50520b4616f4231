# Protocol Buffers. The parser's own functions lex on from a quote and from `/*`.

let exponent = [eE] [-+]? [0-9]+;
let decimal  = "0" | [1-9] [0-9]*;

skip  Space   = [ \t\r\x0b\x0c]+;
token Name    = [A-Za-z_] [A-Za-z0-9_]*;
token Decimal = decimal;
token Octal   = "0" [0-7]+;
token Hex     = "0" [xX] [0-9A-Fa-f]+;
token Float   = (([0-9]+ "." [0-9]* | "." [0-9]+) exponent? | [0-9]+ exponent) [fF]? | decimal [fF];

token Quote       = ["'];
token LineComment = ("//" | "#") [^\n]* "\n"?;
token OpenComment = "/*";

token Dot               = ".";
token Minus             = "-";
token Plus              = "+";
token LeftParen         = "(";
token RightParen        = ")";
token LeftBrace         = "{";
token RightBrace        = "}";
token LeftBracket       = "[";
token RightBracket      = "]";
token LeftAngleBracket  = "<";
token RightAngleBracket = ">";
token Comma             = ",";
token Equals            = "=";
token Colon             = ":";
token Semicolon         = ";";
token ForwardSlash      = "/";
token Newline           = "\n";
