//! Characters that pass for ASCII.

use crate::harness::{clean, diagnostics_of, fault, language};

#[test]
fn an_error_gives_the_code_point_and_the_likeness() {
    for name in ["imp", "json", "python", "rust"] {
        for (text, note) in [
            ("\u{A0}", "U+00A0 looks like a space"),
            ("“", "U+201C looks like `\"`"),
            ("；", "U+FF1B looks like `;`"),
            ("−", "U+2212 looks like `-`"),
            ("€", "U+20AC"),
        ] {
            fault(name, text, &format!("unexpected character `{text}` ({note})"));
        }
    }
    fault("c89", "с", "stray `с` in program (U+0441 looks like `c`)");
    fault("json", "\u{200B}", "unexpected character `\\u{200b}` (U+200B is invisible)");
    fault("c", "1；", "invalid suffix \"；\" on integer constant (U+FF1B looks like `;`)");
    fault("c", "1ас", "invalid suffix \"ас\" on integer constant");
}

#[test]
fn an_open_string_names_the_curly_quote_that_was_to_close_it() {
    let note = "(U+201D looks like `\"`)";
    fault("c", "u8\"a “b”);", &format!("missing terminating \" character {note}"));
    fault("python", "f\"{a}”)", &format!("unterminated f-string literal {note}"));
    fault("python", "\"it’s", "unterminated string literal");
    fault("json", "\"“a”\t\"", "a control character in a string must be escaped");
}

#[test]
fn one_in_a_name_is_warned_of() {
    for (name, text, note) in [
        ("c", "；", "U+FF1B looks like `;`"),
        ("c11", "（）", "U+FF08 looks like `(`"),
        ("sql", "\u{A0}", "U+00A0 looks like a space"),
        ("sql", "’", "U+2019 looks like `'`"),
        ("python", "ǃ", "U+01C3 looks like `!`"),
        ("rust", "＿", "U+FF3F looks like `_`"),
    ] {
        assert_eq!(
            diagnostics_of(name, format!("a{text}é")),
            [format!("warning({text}): `{text}` is read as part of a name ({note})")]
        );
    }
    clean("c", "счёт 变量", "Identifier(счёт) Identifier(变量)");
    assert_eq!(diagnostics_of("c", "#error 错，误\n#if 0\n说，明\n#endif"), [""; 0]);
}

/// The spec lists the characters to warn of, and the runtime knows what each looks like.
#[test]
fn every_warning_says_what_the_character_passes_for() {
    let name: String = ('\u{80}'..='\u{FFFF}').flat_map(|character| ['a', character]).collect();
    let warnings = language("sql").lexer(name.as_str()).next().unwrap().diagnostics();
    assert!(warnings.len() > 200);
    for warning in warnings {
        let message = warning.message;
        assert!(message.contains("looks like") || message.contains("invisible"), "{message}");
    }
}
