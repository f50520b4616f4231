//! `cpp` against clang's raw lexer, which splits any text into tokens and finds no faults in them.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use crate::c::{join_header_names, raw_tokens};
use crate::corpus;
use crate::tally::Tally;
use crate::trial::bundled;

fn real_files() -> Vec<PathBuf> {
    let folders = [
        corpus::from_cargo("boring-sys").join("deps/boringssl/src/ssl"),
        corpus::from_npm("react-native", "0.81.4").join("ReactCommon/react/renderer"),
    ];
    let mut paths = corpus::all_files(folders, &["cc", "cpp"]);
    let library = corpus::all_files(["/usr/include/c++".into()], &["h", "tcc"]);
    paths.extend(library.into_iter().filter(|path| path.parent().unwrap().ends_with("bits")));
    paths
}

#[test]
fn real_code_agrees_with_clang_and_has_no_errors() {
    let (cpp, mut tally) = (bundled("cpp"), Tally::default());
    for path in real_files() {
        let source = fs::read(&path).unwrap();
        let error = cpp.lexer(&source[..]).find(|token| token.is_error());
        assert_eq!(error.map(|token| token.span()), None, "{}", path.display());
        compare(&mut tally, &path.display().to_string(), &source);
    }
    tally.finish("cpp, real", 1_000_000);
}

#[test]
fn damaged_code_is_split_as_clang_splits_it() {
    // Unlike the standard, clang ends `1p-` before the sign, and takes any `é` for a suffix.
    let pieces = corpus::pieces(
        r#"0 1 0x 0b 1'0 . e+ _s ms sv u8 L R"( )" R"x( )x" ' " \n \␊ <: :: > <=> ->* .* % %: / * /* */ // ␊ ␣ and ␣é"#,
    );
    let (mut random, mut tally) = (fastrand::Rng::with_seed(1), Tally::default());
    let paths = real_files();
    for _ in 0..200 {
        let text = fs::read_to_string(random.choice(&paths).unwrap()).unwrap();
        let lines = text.lines().filter(|line| !line.contains('#') && line.is_ascii());
        let mut source = String::new();
        for line in lines.skip(20).take(100) {
            let (before, after) = line.split_at(random.usize(..=line.len()));
            let damage: String =
                (0..random.usize(..4)).map(|_| *random.choice(&pieces).unwrap()).collect();
            source += &format!("{before}{damage}{after}\n");
        }
        compare(&mut tally, "damaged text", source.as_bytes());
    }
    tally.finish("cpp, damaged", 20_000);
}

fn compare(tally: &mut Tally, name: &str, source: &[u8]) {
    let tokens = bundled("cpp").lexer(source);
    let ours =
        tokens.map(|token| (token.span(), class(token.name(), token.category(), token.text())));
    let theirs = join_header_names(raw_tokens(["-xc++", "-std=gnu++2b"], source), source);
    // An unclosed literal keeps a splice at its end only in clang.
    let row = |(span, class): (Range<usize>, _)| {
        let text = String::from_utf8_lossy(&source[span.clone()]);
        (span.start, class, text.trim_end_matches("\\\n").to_owned())
    };
    tally.compare(
        name,
        &Vec::from_iter(ours.map(row)),
        &Vec::from_iter(theirs.into_iter().map(row)),
    );
}

fn class(kind: &str, category: &str, text: &[u8]) -> &'static str {
    match (kind, category) {
        ("Character", _) => "character",
        ("LoneQuote" | "Other", _) => "unknown",
        ("BadNumber", _) | (_, "constant") => "number",
        (_, "string") => "string",
        (_, "identifier" | "keyword") => "word",
        (_, "operator") if text[0].is_ascii_alphabetic() => "word",
        (_, "operator" | "delimiter") => "punctuator",
        _ => "unknown",
    }
}
