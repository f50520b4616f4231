# A literal with a bad escape stays a token, and the diagnostic marks the escape. The dialect ends
# `parts escapes` with its verdict on `unknown_escape`.

let unknown_escape = "\\" (line_byte | multibyte);

group faults {
    token Character = character_opener <value: unknown_escape> "'"
        -> inside(narrow_escapes);
    token Character = character_opener <value: loose_c_char{2,}> "'"
        -> inside(narrow_escapes), warning("multi-character character constant");
    token String    = string_opener <value: loose_s_char*> "\""
        -> inside(narrow_escapes);
}

parts escapes {
    "\\x" -> message("\\x used with no following hex digits");
}
