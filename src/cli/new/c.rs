//! The files of a project in which a C program with a bison parser uses the spec.

use super::folder::Folder;
use super::spec::Spec;
use crate::cli::status::Failure;

const CALCULATOR_INPUT: &str = "1 + 2 * 3\n(1.5 - 4) / -2  # a comment\n";
const CALCULATOR_OUTPUT: &str = "7\n1.25\n";

/// What the build script needs besides tablex.
pub const BUILD_DEPENDENCIES: &str = "cc = \"1\"\n";

/// As C and the linker know the crate.
pub fn prefix(crate_name: &str) -> String {
    crate_name.replace('-', "_")
}

/// The starter has a calculator. Any other spec has a parser that lists its tokens.
pub fn write(
    folder: &mut Folder,
    name: &str,
    spec: &Spec,
    is_starter: bool,
) -> Result<(), Failure> {
    let (prefix, compiled) = (prefix(name), spec.compile()?);
    let capitals = prefix.to_ascii_uppercase();
    let language = crate::runtime::any_language(&compiled.table);
    let kinds = language
        .kinds()
        .map(|it| format!("    {capitals}_KIND_{} = {},\n", it.name(), it.code() as i32));
    let kinds = String::from_iter(kinds);
    let filled = |template: &str| {
        let text = template.replace("@name@", name).replace("@spec@", &spec.name);
        text.replace("@crate@", &prefix).replace("@CRATE@", &capitals).replace("@kinds@", &kinds)
    };

    let tokens = language.lexer(spec.sample.as_bytes());
    let listing =
        tokens.map(|it| format!("{} {}\n", it.name(), String::from_utf8_lossy(it.text())));
    let (parser, input, output) = match is_starter {
        true => {
            (include_str!("templates/c/calculator.y"), CALCULATOR_INPUT, CALCULATOR_OUTPUT.into())
        }
        false => (include_str!("templates/c/listing.y"), &*spec.sample, String::from_iter(listing)),
    };
    folder.write("tests/input.txt", input)?;
    folder.write("tests/expected.txt", &output)?;

    let manifest =
        concat!(include_str!("templates/package.toml"), include_str!("templates/c/package.toml"));
    let files = [
        (".gitignore", "/build\n/target\n"),
        ("Cargo.toml", manifest),
        ("Makefile", include_str!("templates/c/Makefile")),
        ("build.rs", include_str!("templates/c/build.rs.in")),
        (&format!("include/{prefix}.h"), include_str!("templates/c/header.h")),
        ("src/ffi.rs", include_str!("templates/c/ffi.rs.in")),
        ("src/lib.rs", include_str!("templates/c/lib.rs.in")),
        ("src/parser.y", parser),
        ("src/window.rs", include_str!("templates/c/window.rs.in")),
        ("src/yylex.c", include_str!("templates/c/yylex.c")),
    ];
    files.into_iter().try_for_each(|(path, template)| folder.write(path, &filled(template)))
}
