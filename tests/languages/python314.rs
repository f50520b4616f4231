//! Python with f-strings in pieces. The rest is shared with `python`.

use crate::harness::{diagnostics_of, texts};

#[test]
fn a_field_holds_any_expression() {
    assert_eq!(
        texts("python314", "f\"{d[\"#\"] != (a:=1) # c\n}{f\"{b}\"}\"\n"),
        "f\" { d [ \"#\" ] != ( a := 1 ) } { f\" { b } \" } \" \n"
    );
}

#[test]
fn backslashes_and_quotes_in_text() {
    assert_eq!(
        texts("python314", "f'\\N{BULLET}\\{a}' rf'\\N{a}'\n"),
        "f' \\N{BULLET}\\ { a } ' rf' \\N { a } ' \n"
    );
    assert_eq!(texts("python314", "f'''a\n''{b}'c'''\n"), "f''' a\n'' { b } 'c ''' \n");
}

#[test]
fn a_fault_stays_on_its_line() {
    for (text, cause) in [
        ("f'a}'", "single `}`"),
        ("f'a", "unterminated"),
        ("f'{a:b'", "expecting `}`"),
        ("f'{a)}'", "unmatched `)`"),
    ] {
        let found = diagnostics_of("python314", format!("{text}\nb = 'c'\n"));
        assert!(matches!(&found[..], [one] if one.contains(cause)), "{text}: {found:?}");
    }
}
