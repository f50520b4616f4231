//! `tablex import`. What flex does is known from its manual, and from running it in [`against_flex`].

mod actions;
#[cfg(unix)]
mod against_flex;
mod files;
#[cfg(unix)]
mod invent;
mod patterns;

use tablex::Spec;

use crate::sandbox::{Run, Sandbox};

fn import(file: impl AsRef<[u8]>, options: &str) -> Run {
    Sandbox::new().write("in.l", file).run(&format!("import in.l {options}"))
}

/// The spec of a file in which nothing is marked.
#[track_caller]
fn spec(file: &str, options: &str) -> Spec {
    let run = import(file, options);
    assert!(
        run.status == 0 && !run.err.contains("warning") && !run.out.contains("FIXME"),
        "{run:?}"
    );
    let spec = Spec::compile(&run.out).unwrap();
    assert!(spec.warnings().is_empty(), "{}", spec.warnings().join("\n"));
    spec
}

/// As in `NAME(x) NUMBER(1)`.
fn tokens(spec: &Spec, input: impl AsRef<[u8]>) -> String {
    let tokens = spec.language().lexer(input.as_ref());
    Vec::from_iter(tokens.map(|it| format!("{}({})", it.name(), it.text().escape_ascii())))
        .join(" ")
}

#[track_caller]
fn assert_splits(file: &str, input: impl AsRef<[u8]>, expected: &str) {
    assert_eq!(tokens(&spec(file, ""), input), expected, "{file}");
}
