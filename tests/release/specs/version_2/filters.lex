non_exhaustive;

let upto_end = upto($ | "{{");

skip  Space   = [ \n]+;
skip  Shebang = bof "#!" [^\n]*;
token Start   = /\A@/;
token Last    = /@\z/;
token Mixed   = [a-z0-9]+ & any* [0-9] any* - "0" any* | "zero";
token Target  = [a-z]+ - i"xml" - "no";
token Word    = [a-z0-9]+;
token Data    = "<" (any* - any* "]]" any*) ">";
token Call    = [A-Z]+ (?= "(") - "IF";
token Open    = "{{" -> push(text);
token Comment = "#" upto_end;
token Note    = "%" <value: upto("\n")> -> value(string);
token Rest    = "!" any* eof -> allow(swallows-token, never-wins);

mode text {
    token Close = "}}" -> pop;
    token Text  = upto("}}" (?! "}"));
}
