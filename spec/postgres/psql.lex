# What psql makes of a script. It keeps its own commands from the server, and sends the lines after
# `COPY ... FROM STDIN` as data.

# A backslash outside quotes ends a command, except one that takes its whole line or pipes to a shell.
let line          = b[^\r\n]*;
let open_argument = "'" (b[^'\\\r\n] | "\\" b[^\r\n])*;
let arguments     = (b[^'"`\\\r\n] | open_argument "'" | "\"" b[^"\r\n]* "\"" | "`" b[^`\r\n]* "`")*
    (open_argument "\\"? | "\"" b[^"\r\n]* | "`" b[^`\r\n]*)?;
let options       = (blank (arguments | blank* ("(" b[^)\r\n]* ")" blank*)? "|" line))?;
let takes_line    = "!" | "ef" | "ev" | "h" | "help" | ("sf" | "sv") "+"? | i"copy";

let sends  = "\\" ("g" | "gx" | "gset" | "gexec" | "crosstabview" | "watch") options;
let clears = "\\" ("r" | "reset" | "gdesc") options;

# The server takes `STDOUT` for `STDIN` here.
let script     = i"stdin" | i"stdout";
let table      = (identifier | "\"" b[^"\r\n]* "\"") (letter | [0-9$.,()] | blank | "\"" b[^"\r\n]* "\"")*;
let ends_word  = (?! letter | [0-9$]);
let from_stdin = (table & b[\x00-\xFF]* (blank | [)"])) i"from" blank+ script ((blank | [;(]) line)?;

group psql {
    token MetaCommand = "\\" i"copy" blank+ from_stdin -> push(copy_lines), push(copy_data);
    token MetaCommand = "\\" ([;:\\] | b[^;:\\\r\n] arguments | takes_line blank line | ([ow] | "out" | "write") options)?
        -> category(keyword), label("psql command");
}

group statement_ends {
    token MetaCommand = "\\;" | sends | clears;
}

# `COPY` counts only as the first word of a statement, which is what `main` reads.

token Copy = i"copy" -> push(after_copy), label("`copy`");
use spacing;
use statement_ends;
use psql;
use tokens -> switch(statement);

mode statement {
    use spacing;
    use statement_ends -> switch(main);
    use psql;
    use tokens;
}

# The modes of a `COPY` are pushed, and pop as soon as it proves to read no data.

mode after_copy {
    use spacing;
    token LeftParen = "(" -> switch(copy_query);
    otherwise -> switch(copy_table);
}

mode copy_query {
    use spacing;
    use statement_ends -> pop;
    use psql;
    use tokens;
    otherwise -> pop;
}

mode copy_table {
    token From = i"from" -> switch(copy_source);
    use copy_query;
}

mode copy_source {
    use spacing;
    token Stdin  = i"stdin" ends_word  -> switch(copy_options), label("`stdin`");
    token Stdout = i"stdout" ends_word -> switch(copy_options), label("`stdout`");
    otherwise -> switch(copy_query);
}

mode copy_options {
    token Semicolon   = ";"   -> switch(copy_lines), push(copy_data);
    token MetaCommand = sends -> switch(copy_lines), push(copy_data);
    token MetaCommand = "\\;" -> switch(copy_waits);
    use copy_query;
}

# After `\;` the statement is sent only with the next one.
mode copy_waits {
    use spacing;
    token Copy = i"copy" ends_word -> switch(copy_lines), push(copy_data), push(after_copy);
    otherwise -> switch(copy_options);
}

# The rest of the line is still SQL. The stack holds a `copy_lines` for each `COPY` that it has sent.

group line_spacing {
    skip Space = blank+ | "\r";
    skip Space = "\r"? "\n" -> pop;
    use comments;
}

mode copy_data {
    use line_spacing;
    token Copy = i"copy" ends_word -> push(after_copy);
    use psql;
    otherwise -> switch(statement_before_data);
}

mode statement_before_data {
    use line_spacing;
    use statement_ends -> switch(copy_data);
    use psql;
    use tokens;
    otherwise -> pop;
}

let data_line = b[^\n]* - "\\." "\r"?;

mode copy_lines {
    token CopyData = ^ ((data_line "\n")* "\\." $ | ((data_line "\n")* data_line - "") eof)
        -> pop, category(string), label("data for COPY");
    otherwise -> pop;
}

group tokens {
    token VariableTest = ":{?" (letter | digit)+ "}" -> category(identifier), label("test for a variable");
}
