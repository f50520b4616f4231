//! What a lexer adds to a program that only reads its input: bytes, and instructions for one short text.

use crate::package::{Package, Program, ROOT, with_tablex};
use common::corpus;

/// How the build script generates the lexer.
#[derive(Clone, Copy, Debug)]
enum Setting {
    Default,
    Smallest,
}

const READ: &str = "let text = std::io::read_to_string(std::io::stdin()).unwrap();";

/// Prints a sum over the tokens: those of `lexer`, or with an argument those of `tokenize_into`.
const WITH_TABLEX: &str = "
    let sum: usize = if std::env::args_os().len() == 1 {
        language::lexer(&text).map(|token| token.kind() as usize + token.span().end).sum()
    } else {
        let mut tokens = tablex::Tokens::new();
        language::tokenize_into(&text, &mut tokens);
        tokens.iter().map(|token| token.kind() as usize + token.span().end).sum()
    };";
const WITH_LOGOS: &str = "
    let tokens = logos::Lexer::<peers::c::Kind>::new(text.as_bytes()).spanned();
    let sum: usize = tokens.map(|(kind, span)| kind.map_or(0, |it| it as usize) + span.end).sum();";
const WITH_NOTHING: &str = "let sum = text.len() + std::env::args_os().len();";

const THREE_RULES: Spec = Spec { name: "three rules", path: "benches/spec/words.lex" };
const PLAIN_C: Spec = Spec { name: "plain C", path: "benches/spec/plain.lex" };
const TYPESCRIPT: Spec =
    Spec { name: "`typescript.lex`", path: "benches/spec/untuned/typescript.lex" };

/// Specs that have both Unicode names and modes.
const LANGUAGES: [Spec; 6] = [
    Spec { name: "`go.lex`", path: "benches/spec/untuned/go.lex" },
    Spec { name: "`javascript.lex`", path: "benches/spec/untuned/javascript.lex" },
    Spec { name: "`kotlin.lex`", path: "benches/spec/untuned/kotlin.lex" },
    TYPESCRIPT,
    Spec { name: "the bundled `javascript`", path: "benches/spec/bundled_javascript.lex" },
    Spec { name: "`python314`", path: "spec/python314.lex" },
];

struct Spec {
    name: &'static str,
    path: &'static str,
}

pub fn three_rules() -> String {
    format!("{:.0} KB", added(&build(Setting::Default, &THREE_RULES)))
}

pub fn plain_c() -> String {
    let tablex = build(Setting::Default, &PLAIN_C);
    format!("{:.0} KB, and logos {:.0} KB", added(&tablex), added(&logos()))
}

pub fn languages() -> String {
    each(Setting::Default, &LANGUAGES)
}

pub fn smallest() -> String {
    each(Setting::Smallest, &[THREE_RULES, PLAIN_C, TYPESCRIPT])
}

fn each(setting: Setting, specs: &[Spec]) -> String {
    let figure = |spec: &Spec| format!("{} {:.0} KB", spec.name, added(&build(setting, spec)));
    specs.iter().map(figure).collect::<Vec<_>>().join(", ")
}

pub fn start_up() -> String {
    // Code that all three specs can lex.
    let slices = corpus::c().swap_remove(2).slices(100, 100).pieces;
    let is_code = |text: &&str| text.contains(';') && !text.contains(['#', '/', '\'', '"']);
    let text = slices.iter().map(|text| text.as_str()).find(is_code).expect("Lua has such code");
    let nothing = nothing();
    let added = |program: &Program, arguments: &[&str]| {
        (program.instructions(arguments, text) - nothing.instructions(arguments, text)) / 1e3
    };
    let figures = [THREE_RULES, PLAIN_C, TYPESCRIPT].map(|spec| {
        let program = build(Setting::Default, &spec);
        assert_eq!(program.run(&[], text), program.run(&["into"], text), "the ways must agree");
        format!("{} {:.1} and {:.1}", spec.name, added(&program, &[]), added(&program, &["into"]))
    });
    format!("in thousands: {}; logos on plain C {:.1}", figures.join(", "), added(&logos(), &[]))
}

fn added(program: &Program) -> f64 {
    program.kilobytes() - nothing().kilobytes()
}

fn build(setting: Setting, spec: &Spec) -> Program {
    let file = spec.path.rsplit('/').next().and_then(|file| file.strip_suffix(".lex"));
    let (stem, path) = (file.expect("it is a spec"), format!("{ROOT}/{}", spec.path));
    let module = format!("mod language {{ tablex::include_lexer!({stem:?}); }}");
    let function = match setting {
        Setting::Default => "tablex::generate::build",
        Setting::Smallest => "tablex::generate::Builder::new().smallest(true).build",
    };
    let script = format!("fn main() {{ {function}({path:?}).unwrap() }}");
    let files = [("build.rs", script), ("src/main.rs", module + &main(WITH_TABLEX))];
    Package::new(&format!("{setting:?}_{stem}").to_lowercase(), &with_tablex(), &files).release()
}

fn logos() -> Program {
    let peers = format!("{ROOT}/benches/peers");
    let sections = format!("[dependencies]\nlogos = \"0.16\"\npeers = {{ path = {peers:?} }}\n");
    Package::new("logos_plain", &sections, &[("src/main.rs", main(WITH_LOGOS))]).release()
}

fn nothing() -> Program {
    Package::new("nothing", "", &[("src/main.rs", main(WITH_NOTHING))]).release()
}

fn main(statement: &str) -> String {
    format!("fn main() {{ {READ} {statement} println!(\"{{sum}}\"); }}")
}
