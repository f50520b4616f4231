# A directive is skipped to the end of its line. Literals and comments keep their meaning there, so
# `"/*"` opens nothing, and a comment may carry the directive over a line end.

include "spacing.lex";

let directive_text = b[^/'"\r\n] | "/" b[^*/'"\r\n] | "'" loose_c_char* "'" | "\"" loose_s_char* "\"";

skip Directive = hash directive_text* -> switch(directive);

mode directive {
    use spacing;
    skip Directive = directive_text+ | "/" | open_character | open_string;
}
