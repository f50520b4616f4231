//! Corners of parameters and of keyword lists.

use tablex::Spec;

use crate::notation::check;

#[test]
fn an_argument_is_one_unit_and_a_repeat_takes_the_whole_use() {
    check(
        r#"let twice(p) = p p; let pair(a, b) = a b;
           token Twice = twice("a" | "b"); token Pairs = pair("x", "y",)+; token Four = twice(twice("c"));"#,
        r#""abxyxycccc" => Twice"ab" Pairs"xyxy" Four"cccc""#,
    );
}

#[test]
fn a_lazy_repeat_in_an_argument_shortens_only_that() {
    check(
        r#"let flagged(p) = p [a-z]*; token T = flagged("~" any*? "~");"#,
        r#""~a~gi~b~" => T"~a~gi" T"~b~""#,
    );
}

#[test]
fn a_parameter_hides_a_pattern_only_in_its_own_body() {
    check(
        r#"let p = "g"; let global = p; let f(p) = p global; let g(f) = f ("!");
           token A = f("a"); token B = f(p p); token C = g("c");"#,
        r#""aggggc!" => A"ag" B"ggg" C"c!""#,
    );
}

#[test]
fn arguments_that_read_alike_in_two_instances_stay_apart() {
    check(
        r#"let more(p) = p+; let outer(q) = more(q "-" | "_");
           token A = outer("a"); token B = outer("b" | "c");"#,
        r#""a-_b-c-" => A"a-_" B"b-c-""#,
    );
}

#[test]
fn each_instance_stops_at_its_own_place() {
    check(
        r#"let to(p) = upto(p); let shortest(p) = "b" any*? p (?! "!");
           token T = "a" to("x") | "a" to("y"); token U = shortest("x") | shortest("y"); token X = [xy];"#,
        r#""a1x2yb1x2y" => T"a1x2" X"y" U"b1x2y""#,
    );
}

#[test]
fn one_mode_can_use_two_instances_of_a_group() {
    check(
        r#"group word(letter) { token Word = letter+; keywords Word { "aa"; } }
           use word("a"); use word([b-c]);"#,
        r#""aabcaaa" => Aa"aa" Word"bc" Word"aaa""#,
    );
}

#[test]
fn every_action_that_names_a_block_takes_arguments() {
    check(
        r#"token Raw = "r" -> until("!"), trailer(one("x")); token Seen = "s" [a-z] -> inside(bad("q"));
           token Here = "<" -> queue(body("."), "e"); token Go = ";" -> dequeue;
           token Name = "k"; keywords Name { "k" -> switch(last("z")); }
           parts one(p) { p; } parts bad(p) { p -> warning("bad"); }
           mode body(p) { token End = remembered -> pop; token Dot = p; }
           mode last(p) { token Z = p; otherwise -> switch(last("y")); }"#,
        r#""r!xsq<;.ekzy" => Raw"r!x" Seen"sq" Here"<" Go";" Dot"." End"e" K"k" Z"z" Z"y" | warning "q": bad"#,
    );
}

#[test]
fn arguments_may_change_places_and_blocks_of_one_name_add_up() {
    check(
        r#"token Open = "(" -> switch(turns("a", "b"));
           mode turns(now, next) { token Now = now -> switch(turns(next, now)); }
           mode turns(x, y) { token Early = y; }"#,
        r#""(abba" => Open"(" Now"a" Now"b" Early"b" Now"a""#,
    );
}

#[test]
fn the_kinds_of_a_block_have_its_place_in_the_order() {
    let spec = r#"mode m(p) { token First = p -> pop; } token Second = "b" -> push(m("a"));"#;
    let spec = Spec::compile(spec).unwrap();
    let names = spec.language().kinds().map(|kind| kind.name());
    assert!(names.eq(["First", "Second", "Unknown"]));
}

#[test]
fn a_list_shares_its_actions_and_its_name_and_a_prefix_spares_stated_names() {
    check(
        r#"skip Space = " "; token Name = [a-zA-Z0-9]+;
           keywords Name -> prefix(Kw) { "self" i"2d" -> warning("old"); Bool = "true" "false"; }"#,
        r#""self 2D true false" => KwSelf"self" Kw2d"2D" Bool"true" Bool"false" | warning "self": old | warning "2D": old"#,
    );
}

#[test]
fn an_expansion_that_is_too_large_is_refused() {
    let doubling = (0..40).map(|it| format!("let f{it}(p) = f{}(p p);", it + 1));
    let forking = (0..40).map(|it| {
        format!(
            "mode m{it}(p) {{ token A = p -> push(m{0}(p \"a\")), push(m{0}(p \"b\")); }}",
            it + 1
        )
    });
    for (spec, cause) in [
        (
            String::from_iter(doubling) + r#"let f40(p) = p; token A = f0("a");"#,
            "over 2097152 bytes",
        ),
        (String::from_iter(forking) + r#"mode m40(p) { } use m0("a");"#, "at most 1000 modes"),
        (r#"let f(p) = f("(" p); token A = f("a");"#.into(), "ever longer arguments"),
    ] {
        let report = Spec::compile(&spec).unwrap_err().to_string();
        assert!(report.contains(cause) && report.matches("error:").count() == 1, "{report}");
    }
}
