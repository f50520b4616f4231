//! Characters that pass for ASCII.

use crate::harness::{diagnostics_of, language};

#[test]
fn one_outside_code_is_not_warned_of() {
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
