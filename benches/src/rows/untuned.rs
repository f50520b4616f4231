//! Specs in a new user's style. Each was written from the manual alone, and is never edited for speed.

use crate::lexers::{go, html, java, javascript, kotlin, lua, ocaml, toml};
use crate::ratios::Ratios;
use common::contestant::{Contestant, Generated, assert_equal, both_engines};
use common::corpus::{self, Input};
use common::plain;
use common::timing::{geometric_mean, race};
use std::sync::{LazyLock, OnceLock};
use tablex::Language;

struct Spec {
    name: &'static str,
    /// On the default engine and on the tiny driver.
    engines: fn() -> [Contestant; 2],
    corpus: fn() -> Input,
    speeds: OnceLock<Speeds>,
}

macro_rules! specs {
    ($($name:ident),*) => {
        [$(Spec {
            name: stringify!($name),
            engines: || both_engines($name::LANGUAGE),
            corpus: || without_errors($name::LANGUAGE, corpus::$name()),
            speeds: OnceLock::new(),
        }),*]
    };
}

static SPECS: [Spec; 8] = specs![java, javascript, toml, go, html, kotlin, lua, ocaml];

macro_rules! bundled {
    ($($name:ident on $corpus:expr),*) => {
        [$(Spec {
            name: stringify!($name),
            engines: || both_engines(tablex::languages::$name::LANGUAGE),
            corpus: || $corpus,
            speeds: OnceLock::new(),
        }),*]
    };
}

/// The later bundled languages are held to the same measure.
static BUNDLED: [Spec; 8] = bundled![
    cpp on corpus::sqlite(),
    go on corpus::go(),
    java on corpus::java(),
    javascript on corpus::javascript(),
    jsonc on corpus::json().swap_remove(0),
    postgres on corpus::sql(),
    python314 on corpus::python(),
    toml on corpus::toml()
];

pub fn bundled() -> String {
    let figures = BUNDLED.iter().map(|spec| format!("{} {:.0}%", spec.name, spec.percent_of_c()));
    figures.collect::<Vec<_>>().join(", ")
}

pub fn names() -> impl Iterator<Item = &'static str> {
    SPECS.iter().map(|spec| spec.name)
}

/// In MB/s, from one race.
struct Speeds {
    tablex: f64,
    driver: f64,
    plain_c: f64,
}

impl Spec {
    fn speeds(&self) -> &Speeds {
        self.speeds.get_or_init(|| {
            let (mut engines, mut input) = ((self.engines)(), (self.corpus)());
            assert_equal(&mut engines, &mut input);
            let (mut c, mut sqlite) = (Contestant::text("C", plain::LANGUAGE), corpus::sqlite());
            let times = race(3, |runner| match engines.get_mut(runner) {
                Some(engine) => engine.run(&mut input),
                None => c.run(&mut sqlite),
            });
            let [tablex, driver] = [0, 1].map(|runner| input.megabytes() / times[runner]);
            let plain_c = sqlite.megabytes() / times[2];
            println!(
                "  {:<28}{:>6.0}%   MB/s: tablex {tablex:.0}, driver {driver:.0}, plain C {plain_c:.0}",
                self.name,
                100.0 * tablex / plain_c
            );
            Speeds { tablex, driver, plain_c }
        })
    }

    fn percent_of_c(&self) -> f64 {
        100.0 * self.speeds().tablex / self.speeds().plain_c
    }
}

pub fn one(name: &str) -> String {
    let spec = SPECS.iter().find(|spec| spec.name == name).expect("the spec is listed");
    let Speeds { tablex, driver, .. } = spec.speeds();
    format!("{:.0}%, {:.2}x", spec.percent_of_c(), tablex / driver)
}

pub fn all() -> String {
    let percents: Vec<f64> = SPECS.iter().map(Spec::percent_of_c).collect();
    let least = percents.iter().copied().fold(f64::INFINITY, f64::min);
    format!("{:.0}%, and {least:.0}% at worst", geometric_mean(&percents))
}

pub fn against_driver() -> Ratios {
    Ratios(SPECS.iter().map(|spec| spec.speeds().tablex / spec.speeds().driver).collect())
}

/// Every spec on texts that are not of its language, and so are full of errors.
pub static ON_FOREIGN_TEXT: LazyLock<Ratios> = LazyLock::new(on_foreign_text);

fn on_foreign_text() -> Ratios {
    const SIZE: usize = 1_000_000;
    let c = corpus::sqlite().slices(SIZE, 3).pieces.swap_remove(1);
    let mut random = fastrand::Rng::with_seed(1);
    let noise: String = (0..SIZE).map(|_| random.char('\x1f'..='~')).collect();
    let noise = noise.replace('\x1f', "\n");
    let worst = SPECS.iter().map(|spec| {
        let inputs = [("C", c.as_str()), ("noise", &noise)]
            .map(|(name, text)| Input::new(format!("{} on {name}", spec.name), text));
        Ratios::of_equals((spec.engines)().into(), inputs.into()).least()
    });
    Ratios(worst.collect())
}

fn without_errors<K: Generated>(language: Language<K>, input: Input) -> Input {
    let error = language.lexer(input.text()).find(|token| token.is_error());
    assert_eq!(error.map(|token| token.span()), None, "the spec must accept {}", input.name);
    input
}
