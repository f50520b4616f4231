# What follows the word `test`: an input, and the tokens and diagnostics that it should give.

# Here a string may hold any byte, and an `i` before it is the name of a kind.
group test_clause {
    use punctuation;
    token String    = "\"" <value: quoted> "\"" -> inside(byte_escapes), value(string);
    error BadString = "\"" quoted "\\"?         -> message("this string has no closing quote");
}

parts byte_escapes {
    "\\x" <value: [89A-Fa-f] hex> -> value(byte), radix(16);
    use escapes;
}

mode test_input {
    use test_clause;
    token In    = "in" -> push(test_mode), category(keyword);
    token Gives = "=>" -> switch(expected_tokens), category(operator);
}

mode test_mode {
    use spacing;
    token BlockName = name -> pop;
    otherwise -> pop;
}

mode expected_tokens {
    use test_clause;
    token KindName   = name;
    token LeftParen  = "(";
    token RightParen = ")";
    token Equals     = "=" -> push(expected_value);
    token Bar        = "|" -> switch(expected_diagnostics);
}

let decimal = ([0-9]+ ("." [0-9]*)? | "." [0-9]+) ([eE] [+-]? [0-9]+)?;

mode expected_value {
    use spacing;
    token Numeral   = [+-]? (decimal | i"inf" | i"infinity" | i"nan") -> pop, category(constant);
    token Character = "'" <value: [^'\\\r\n] | "\\" [^\r\n] [^'\r\n]*> "'"
        -> pop, inside(escapes), value(character), category(constant);
    token Reason    = "(" [^)\r\n]* ")" -> pop, category(string), label("reason why there is no value");
    otherwise -> pop;
}

mode expected_diagnostics {
    use test_clause;
    token Error   = "error";
    token Warning = "warning" -> category(keyword);
    token Bar     = "|";
}
