//! Java.

use crate::harness::{each_is, keywords_are, texts};

#[test]
fn keywords_and_names() {
    keywords_are(
        "java",
        "abstract assert boolean break byte case catch char class const continue default do double else \
        enum extends final finally float for goto if implements import instanceof int interface long \
        native new package private protected public return short static strictfp super switch \
        synchronized this throw throws transient try void volatile while _ true false null",
    );
    each_is("java", "Identifier", r"record var $x €1 caf\u00e9 \uu0061\u0031");
}

#[test]
fn unicode_escapes_act_as_their_characters() {
    assert_eq!(texts("java", r#""a\u0022 b // c\u000a d // \\u000a e"#), r#""a\u0022 b d"#);
}
