# HTML

extensions "html", "htm";

let space    = [ \t\f\r\n];
let tag_name = [A-Za-z] [^ \t\f\r\n/>]*;
let name_end = space | [/>];

# Text

token Text    = [^<&]+ | "<" | "&" -> category(string);
token Comment = "<!--" any*? "-->" -> category(comment);
token Doctype = i"<!doctype" [^>]* ">";
token CData   = "<![CDATA[" -> until("]]>"), unclosed("unterminated CDATA section");
token Instruction = "<?" [^>]* ">";
use references;

error UnterminatedComment = "<!--" -> message("unterminated comment");

group references {
    token Reference = "&" ([A-Za-z] [A-Za-z0-9]* | "#" [0-9]+ | i"#x" [0-9A-Fa-f]+) ";" -> category(constant);
}

# Tags. The content of a script or a style sheet is raw text.

token ScriptOpen = i"<script" (?= name_end) -> push(script_tag), category(keyword);
token StyleOpen  = i"<style" (?= name_end)  -> push(style_tag), category(keyword);
token TagOpen    = "<" tag_name  -> push(tag), unclosed("unterminated tag"), category(keyword);
token EndTagOpen = "</" tag_name -> push(tag), unclosed("unterminated tag"), category(keyword);

group attributes {
    skip  Space     = space+;
    skip  Slash     = "/";
    token Attribute = [^ \t\f\r\n/>=]+ -> category(identifier);
    token Equals    = "=" -> push(value);
    token SelfClose = "/>" -> pop;
}

mode tag {
    use attributes;
    token TagClose = ">" -> pop;
}

mode script_tag {
    use attributes;
    token TagClose = ">" -> switch(script);
}

mode style_tag {
    use attributes;
    token TagClose = ">" -> switch(style);
}

mode script {
    token ScriptText = ([^<] | "<" [^/])+ | "<" -> category(string);
    token EndTagOpen = i"</script" (?= name_end) -> switch(tag);
}

mode style {
    token StyleText  = [^<]+ | "<" -> category(string);
    token EndTagOpen = i"</style" (?= name_end) -> switch(tag);
}

# Attribute values

mode value {
    skip  Space       = space+;
    token DoubleQuote = "\"" -> switch(double_quoted);
    token SingleQuote = "'"  -> switch(single_quoted);
    token BareValue   = [^ \t\f\r\n"'>] [^ \t\f\r\n>]* -> pop, category(string);
}

mode double_quoted {
    use references;
    token ValueText   = [^"&]+ | "&" -> category(string);
    token DoubleQuote = "\"" -> pop;
}

mode single_quoted {
    use references;
    token ValueText   = [^'&]+ | "&";
    token SingleQuote = "'" -> pop;
}
