# What gcc adds to the standards, in `gnu89` and `c`.

include "loose_literals.lex";

# An editor does not show blanks after a backslash, so gcc forgives them.
splice Splice = "\\" blank* line_end;

let binary_digits = [01] (digit_separator [01])*;

group tokens {
    token Integer = i"0b" <value: binary_digits> integer_suffix?
        -> value(integer), separator("'"), radix(2);
}

group faults {
    error BadNumber = i"0b" binary_digits digit_separator <digit: [2-9]> number_part*
        -> message("invalid digit \"{digit}\" in binary constant");
    error BadNumber = i"0b" binary_digits <suffix: number_part+>
        -> message("invalid suffix \"{suffix}\" on integer constant");
}

let gnu_escape = "\\" [eE];

parts escapes {
    gnu_escape     -> means("\x1B");
    unknown_escape -> warning("unknown escape sequence `{text}`");
}
