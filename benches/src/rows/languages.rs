//! Whole languages, against the best lexer that each has.

use crate::rivals;
use common::contestant::{Contestant, Generated, assert_equal, both_engines, driver, named};
use common::corpus::{self, Input};
use common::plain;
use common::ratios::{AcrossLanguages, Ratios};
use tablex::{Language, languages};

pub fn bundled() -> String {
    fn figure<K: Generated>(language: Language<K>, input: Input) -> String {
        let ratios = AcrossLanguages::of(language.name(), both_engines(language), input);
        format!("{} {:.2}x", language.name(), ratios.against_logos)
    }
    let figures = [
        figure(languages::cpp::LANGUAGE, corpus::sqlite()),
        figure(languages::go::LANGUAGE, corpus::go()),
        figure(languages::java::LANGUAGE, corpus::java()),
        figure(languages::jsonc::LANGUAGE, corpus::json().swap_remove(0)),
        figure(languages::postgres::LANGUAGE, corpus::sql()),
        figure(languages::toml::LANGUAGE, corpus::toml()),
    ];
    figures.join(", ")
}

pub fn c11() -> String {
    against_plain_rules(languages::c11::LANGUAGE, Contestant::peer(peers::c::LOGOS))
}

pub fn full_c() -> String {
    against_plain_rules(languages::c::LANGUAGE, Contestant::bytes("plain rules", plain::LANGUAGE))
}

/// A real C spec has tokens of its own, so they are checked against its tiny driver's.
fn against_plain_rules<K: Generated>(language: Language<K>, plain: Contestant) -> String {
    let mut inputs = corpus::c();
    let tablex = |name, language| Contestant::bytes(name, language);
    let mut engines = [tablex("tablex", language), tablex("driver", driver(language))];
    inputs.iter_mut().for_each(|input| assert_equal(&mut engines, input));
    let [tablex, _] = engines;
    Ratios::of(vec![tablex, plain], inputs).figure()
}

pub fn json() -> String {
    let logos = Contestant::new(
        "logos",
        Vec::new(),
        |text, tokens| peers::json::scan(text.as_str(), tokens),
        |_, tokens| named(tokens, |kind| peers::json::NAMES[usize::from(kind)]),
    );
    let tablex = Contestant::text("tablex", languages::json::LANGUAGE);
    Ratios::of_equals(vec![tablex, logos], corpus::json()).figure()
}

pub fn javascript() -> String {
    let input = rivals::javascript::without_regexes_and_templates(&corpus::javascript());
    Ratios::of_equals(rivals::javascript::contestants(), vec![input]).figure()
}

pub fn python() -> String {
    let inputs = vec![corpus::python().joined(), corpus::python()];
    Ratios::of_equals(rivals::python::contestants(), inputs).figure()
}

pub fn toml() -> String {
    Ratios::of_equals(rivals::toml::contestants(), vec![corpus::toml()]).figure()
}

pub fn rust() -> String {
    Ratios::of_equals(rivals::rust::contestants(), corpus::rust()).figure()
}

pub fn python_against_driver() -> String {
    against_driver(languages::python::LANGUAGE, corpus::python())
}

pub fn sql() -> String {
    against_driver(languages::sql::LANGUAGE, corpus::sql())
}

fn against_driver<K: Generated>(language: Language<K>, input: Input) -> String {
    Ratios::of_equals(both_engines(language).into(), vec![input]).figure()
}
