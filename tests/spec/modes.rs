//! Corners of mode changes, `otherwise`, remembered texts and `take`.

use crate::notation::check;

#[test]
fn no_change_is_made_if_one_cannot_be() {
    check(
        r#"token Open = "(" -> push(m); token Outer = "a";
           mode m { token Both = ")" -> pop, pop; token Inner = "a" -> pop; }"#,
        r#""()aa" => Open"(" Unknown")" Inner"a" Outer"a" | error ")": `)` has nothing to close"#,
    );
}

#[test]
fn pop_then_push_replaces_the_opener() {
    check(
        r#"token Open = "(" -> push(main); token Next = "," -> pop, push(main), unclosed("open");"#,
        r#""(," => Open"(" Next"," | error ",": open"#,
    );
}

#[test]
fn a_keyword_takes_its_own_change_then_its_blocks_then_its_rules() {
    check(
        r#"token Name = [a-z]+ -> switch(by_rule);
           keywords Name { "plain"; }
           keywords Name -> switch(by_block) { "shared"; "own" -> switch(by_word); }
           mode by_rule { token Rule = "."; }
           mode by_block { token Block = "."; }
           mode by_word { token Word = "."; }"#,
        r#""plain." => Plain"plain" Rule"."
           "shared." => Shared"shared" Block"."
           "own." => Own"own" Word".""#,
    );
}

#[test]
fn the_keywords_of_a_group_hold_for_every_rule_of_that_name() {
    check(
        r#"token Name = [A-Z]+; use words;
           group words { token Name = [a-z]+; keywords Name { i"if"; } }"#,
        r#""ifIF" => If"if" If"IF""#,
    );
}

#[test]
fn a_circle_is_undone_but_a_mode_that_it_closed_stays_closed() {
    check(
        r#"token Open = "(" -> push(inner); token Main = "a"; otherwise -> push(main);
           mode inner { token Inner = "a"; otherwise -> pop; }"#,
        r#""(a?a" => Open"(" Inner"a" Unknown"?" Main"a" | error "?": unexpected character `?`"#,
    );
}

#[test]
fn otherwise_leads_to_a_token_at_the_end_of_the_input() {
    check(
        r#"token Open = "(" -> push(inner); token End = eof;
           mode inner { token Name = "a"; otherwise -> pop; }"#,
        r#""(a" => Open"(" Name"a" End"""#,
    );
}

#[test]
fn an_inner_text_hides_an_outer_one_until_its_mode_is_left() {
    check(
        r#"token Open = "<" <tag: [a-z]> -> push(main, "{tag}");
           token Close = "/" remembered -> pop; token Other = any;"#,
        r#""<a<b/a/b/a/a" => Open"<a" Open"<b" Other"/" Other"a" Close"/b" Close"/a" Other"/" Other"a""#,
    );
}

#[test]
fn a_queue_is_hidden_from_deeper_modes_and_outlives_its_own() {
    check(
        r#"token Here = "<" -> queue(body, "E"); token Line = "\n" -> dequeue;
           token Open = "(" -> push(main); token Close = ")" -> pop;
           mode body { token End = remembered -> pop; }"#,
        r#""<(\n)\nE" => Here"<" Open"(" Line"\n" Close")" Line"\n" End"E"
           "(<)\nE" => Open"(" Here"<" Close")" Line"\n" End"E""#,
    );
}

#[test]
fn a_count_may_be_huge_or_wrong() {
    check(
        r#"token Data = <size: [0-9a-z_]+> ":" -> take(size), radix(16), separator("_"), unclosed("short");"#,
        r#""0_2:é" => Data"0_2:é"
           "1:é" => Unknown"1:é" | error "1:é": the number of bytes ends inside a character
           "z:" => Unknown"z:" | error "z:": `z:` does not give a number of bytes
           "10000000000000001:a" => Unknown"10000000000000001:a" | error "10000000000000001:a": short"#,
    );
}

#[test]
fn the_new_words_are_free_as_names() {
    check(
        r#"let remembered = "r"; let otherwise = "o"; token take = remembered otherwise -> join(p);
           parts p { otherwise -> pop; }"#,
        r#""ro-o" => take"ro-o""#,
    );
}
