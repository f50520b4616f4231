# A directive line is lexed into preprocessing tokens (C11 6.4 and 6.10), and all of those are valid.

include "spacing.lex";

token Hash = hash -> switch(directive_name), label("`#`");

group operators {
    token Hash     = hash;
    token HashHash = "##" | "%:%:" -> label("`##`");
}

group preprocessing_tokens {
    use tokens -> unchecked;
    use extended_identifiers;
    token PreprocessingNumber = "."? digit number_part*
        -> category(constant), label("preprocessing number");
    token Character           = character_opener loose_c_char* "'";
    token String              = string_opener loose_s_char* "\"";
    token LoneQuote           = open_character | open_string -> category(string), label("lone quote");
    token Other               = stray                        -> category(operator), label("other character");
}

group extended_identifiers { token Identifier = identifier; }

mode directive_name {
    use spacing;
    token Identifier = including_directive -> switch(header);
    use preprocessing_tokens -> switch(directive);
}

# A backslash in a header name is no escape (C11 6.4.7).
let in_brackets = b[^>\r\n]+;
let in_quotes   = b[^"\r\n]+;

group header_names {
    token HeaderName = "<" <value: in_brackets> ">"
        -> value(string), category(string), label("header name");
    token HeaderName = "\"" <value: in_quotes> "\"" -> value(string);
}

mode header {
    use spacing;
    use header_names         -> switch(directive);
    use preprocessing_tokens -> switch(directive);
}

mode directive {
    use spacing;
    use preprocessing_tokens;
}
