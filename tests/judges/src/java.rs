//! `java` against javac's scanner.

use std::process::Command;

use crate::corpus;
use crate::fetch;
use crate::program::Program;
use crate::trial::{Trial, bundled, error_mentions};

#[test]
fn java_agrees_with_javac() {
    let (tools, library) = (corpus::installed("tools"), fetch::scratch("jdk"));
    let mut jar = Command::new(tools.join("bin/jar"));
    jar.arg("xf").arg(tools.join("lib/jvm/lib/src.zip")).current_dir(&library);
    fetch::output(jar.args(["java.base/java/lang", "jdk.compiler/com/sun/tools", "jdk.jshell"]));

    let mut java = Command::new(tools.join("bin/java"));
    for package in ["file", "parser", "util"] {
        java.arg(format!("--add-exports=jdk.compiler/com.sun.tools.javac.{package}=ALL-UNNAMED"));
    }
    let mut program = Program::start(java.arg("Scan.java"), char::len_utf16);
    let pieces = corpus::pieces(
        r#"0 1 7 8 0x 0b _ . e p + - f L é 😀 $ ' " """ """␊ \ \u \u0061 \u00e9 \u0022 \u005c \u000a 77 n s / * /* */ // ␊ ␍ ␣ > = : int #"#,
    );
    Trial {
        language: "java",
        judge: &mut |text| program.judge(text),
        adapt: Some,
        is_excused: has_escape_out_of_place,
        pieces: &pieces,
        frame: ["", "\n"],
    }
    .run(&corpus::all_files([library, corpus::from_npm("react-native", "0.70.15")], &["java"]));
}

/// An escape in a hexadecimal number, for a separator or an operator, in the quotes of a text block, or
/// in a name for what may be no letter.
fn has_escape_out_of_place(text: &str) -> bool {
    let quotes = text.replace(r"\u0022", "\"");
    text.contains("0x") && text.contains(r"\u0061")
        || bundled("java").lexer(text).any(|token| {
            token.name() == "Identifier" && token.text().replace(r"\u00", "").contains('\\')
        })
        || error_mentions("java", text, "must be written as itself")
        || quotes.matches("\"\"\"").count() != text.matches("\"\"\"").count()
        || text.contains("\\u0022\"\"\"")
        || text.contains("\"\"\"\\u0022")
}
