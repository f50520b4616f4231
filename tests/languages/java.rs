//! Java.

use crate::harness::{clean, diagnostics_of, each_is, fault, keywords_are, texts};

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
fn numbers_have_values() {
    clean(
        "java",
        "1__0L 0_17 0xFFFFFFFF 0xFFFFFFFFL 0x1p-2f 1d",
        "Integer(1__0L)=10 Integer(0_17)=15 Integer(0xFFFFFFFF)=-1 Integer(0xFFFFFFFFL)=4294967295 \
        Float(0x1p-2f)=0.25 Float(1d)=1.0",
    );
}

#[test]
fn unicode_escapes_act_as_their_characters() {
    clean("java", r#""\u005cn\\u0041\477""#, r#"String("\u005cn\\u0041\477")="\n\\u0041'7""#);
    assert_eq!(texts("java", r#""a\u0022 b // c\u000a d // \\u000a e"#), r#""a\u0022 b d"#);
}

#[test]
fn a_text_block_is_one_token() {
    let block = "\"\"\" \n a \"\" \\\"\"\" \\\n b\"\"\"";
    clean("java", block, &format!("TextBlock({block})"));
}

#[test]
fn faults_name_their_cause() {
    for (text, message) in [
        ("09", "illegal digit `9` in an octal number"),
        ("1_", "illegal underscore: it must stand between digits"),
        ("1e+", "malformed floating-point literal: the exponent has no digits"),
        ("'ab'", "a character literal holds one UTF-16 unit"),
        ("\"a", "unclosed string literal"),
        ("\"\"\"a\"\"\"", "a text block needs a line end after its opening quotes"),
        (r"// C:\users", r"illegal Unicode escape in a comment: `\u` needs four hex digits"),
    ] {
        fault("java", text, message);
    }
    assert_eq!(diagnostics_of("java", r#""\d""#), [r"error(\d): illegal escape character in `\d`"]);
}
