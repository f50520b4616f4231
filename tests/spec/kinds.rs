//! Kinds that no rule gives, and the documentation of kinds.

use tablex::inspect::review;

use crate::notation::check;

/// Each kind's name and documentation, in order.
fn kinds(spec: &str) -> Vec<(String, String)> {
    let grammar = review(&[("a.lex", spec)], "a.lex").spec.unwrap().grammar;
    grammar.kinds.iter().map(|kind| kind.name.to_string()).zip(grammar.kind_docs).collect()
}

fn names(spec: &str) -> Vec<String> {
    kinds(spec).into_iter().map(|(name, _)| name).collect()
}

/// The kinds that have documentation, each as `Name: text`.
fn docs(spec: &str) -> Vec<String> {
    let documented = kinds(spec).into_iter().filter(|(_, doc)| !doc.is_empty());
    documented.map(|(name, doc)| format!("{name}: {doc}")).collect()
}

fn refusal(spec: &str) -> String {
    tablex::Spec::compile(spec).expect_err(spec).to_string()
}

#[test]
fn declared_kinds_are_numbered_where_they_stand() {
    let spec = r#"kinds Root, Key; token A = "a"; kinds Last,; token B = "b";"#;
    assert_eq!(names(spec), ["Root", "Key", "A", "Last", "B", "Unknown"]);
    check(spec, r#""ab" => A"a" B"b""#);
}

#[test]
fn a_declared_kind_takes_a_category_a_code_and_a_label() {
    let spec = r#"token A = "a"; kinds Root -> category(node), label("a file"); codes 9: Root;"#;
    let grammar = review(&[("a.lex", spec)], "a.lex").spec.unwrap().grammar;
    let root = &grammar.kinds[1];
    assert_eq!((&*root.category, root.code, &*root.label), ("node", 9, "a file"));
}

#[test]
fn a_rule_for_a_declared_kind_keeps_its_role_and_label() {
    let spec = r#"kinds Plus, Bad, Space; skip Space = " "; error Bad = "?"+; token Plus = "+";"#;
    let grammar = review(&[("a.lex", spec)], "a.lex").spec.unwrap().grammar;
    let found = Vec::from_iter(grammar.kinds.iter().map(|it| (&*it.label, &*it.category)));
    assert_eq!(found[..3], [("`+`", "other"), ("bad", "illegal"), ("space", "other")]);
}

#[test]
fn mistakes_in_kinds() {
    for (statement, cause) in [
        ("kinds;", "expected the name of a kind"),
        ("kinds Self;", "cannot be named `Self`"),
        ("kinds Unknown;", "text that no rule matches"),
        ("kinds Root -> pop;", "`kinds` cannot have `pop`"),
        ("extern mode m { kinds Root; }", "`kinds` must stand at the top level"),
        (r#"kinds Root; keywords Name { "root"; }"#, "`Root`, which is taken"),
        ("token B = \"b\"\nkinds Root, Key;", "expected `;`"),
    ] {
        let report = refusal(&format!("token Name = [a-z]+; {statement}"));
        assert!(report.contains(cause), "{report}");
    }
    assert!(refusal("kinds Root;").contains("the spec has no rule"));
}

#[test]
fn the_words_of_later_statements_are_still_names() {
    let spec = r#"
        let kinds = "k"; let keep_byte_order_mark = "m";
        token kinds =
            kinds keep_byte_order_mark{2}
            keep_byte_order_mark;
        token keep_byte_order_mark = "!"
            kinds keep_byte_order_mark;
        test "kmmm!km" =>
            kinds "kmmm"
            keep_byte_order_mark "!km";"#;
    let review = review(&[("a.lex", spec)], "a.lex");
    assert_eq!(review.problems, []);
    assert!(!review.spec.unwrap().grammar.keeps_byte_order_mark);
}

#[test]
fn what_may_be_documented() {
    let spec = r#"## A name.
        token Name = [a-z]+;
        keywords Name {
            ## A branch.
            "if";
            "else";
        }
        ## A node.
        kinds Root,
            ## A key.
            Key,
            Value;
        extern mode m {
            ##   Two
            ##
            ##lines.
            # Not this one.
            skip Space = " ";
        }
        ## A splice.
        splice Splice = "\\\n";"#;
    let expected = [
        "Name: A name.",
        "If: A branch.",
        "Root: A node.",
        "Key: A key.",
        "Value: A node.",
        "Space:   Two\n\nlines.",
        "Splice: A splice.",
    ];
    assert_eq!(docs(spec), expected);
}

#[test]
fn the_rules_of_a_kind_add_a_paragraph_each() {
    let spec = r#"
        use shared;
        extern mode m { use shared; }
        group shared {
            ## In decimal.
            token Number = [0-9]+;
        }
        ## In binary.
        token Number = "%" [01]+;"#;
    assert_eq!(docs(spec), ["Number: In decimal.\n\nIn binary."]);
}

#[test]
fn other_comments_document_nothing() {
    let spec = r#"
        ## A heading, with a blank line under it.

        token A = "a"; ## About the rule before it.
        token B = "b";
        ##########
        ### A banner
        token C = "c";
        ## About a pattern.
        let d = "d"; token D = d;
        ## About the end."#;
    assert_eq!(docs(spec), [""; 0]);
}
