# What every dialect of C shares. Fragments add their rules to two groups: `tokens` holds what is
# right on any line, and `faults` what is wrong or doubtful outside a directive.
#
# A dialect defines these patterns, itself or through the fragments that it chooses:
#
#   identifier_start, identifier_part      the characters of an identifier
#   digit_separator                        what may stand between two digits
#   integer_suffix, float_suffix           what may end a number
#   number_part                            how far a bad number reaches
#   wide_prefix                            what makes a literal wide
#   character_prefix, string_prefix        what else may precede a quote
#   escape                                 the escape sequences that it knows

show_code_points;

include "spacing.lex";

let identifier = identifier_start identifier_part*;

group tokens {
    token Identifier = identifier & [\x00-\x7F]* -> category(identifier);
}

include "keywords.lex";
include "numbers.lex";
include "literals.lex";
include "punctuators.lex";

let stray = [^ \t\x0B\x0C\r\n] | b[\x80-\xFF];

group code {
    use tokens;
    use faults;
    use suffix_faults;
    error Stray = stray -> label("stray character"), message("stray `{text}` in program");
}

# The mode `main` lasts until the first token of a line, because only there can a directive begin.
use spacing;
use code -> switch(line);

mode line {
    use spacing;
    use code;
}
