//! Whole languages. Each untuned spec was written from the manual alone, and is never edited for speed.

use crate::lexers::{bundled_javascript, python314};
use crate::lexers::{go, html, java, javascript, kotlin, lua, ocaml, shell, toml, typescript};
use common::contestant::{Contestant, Generated, both_engines};
use common::corpus::{self, Input};
use common::ratios::{AcrossLanguages, Ratios};
use common::timing::geometric_mean;
use std::sync::{LazyLock, OnceLock};
use tablex::Language;

struct Spec {
    name: &'static str,
    /// On the default engine and on the tiny driver.
    engines: fn() -> [Contestant; 2],
    corpus: fn() -> Input,
    ratios: OnceLock<AcrossLanguages>,
}

macro_rules! spec {
    ($name:ident) => {
        spec!($name on without_errors($name::LANGUAGE, corpus::$name()))
    };
    ($name:ident on $corpus:expr) => {
        Spec {
            name: stringify!($name),
            engines: || both_engines($name::LANGUAGE),
            corpus: || $corpus,
            ratios: OnceLock::new(),
        }
    };
}

static UNTUNED: [Spec; 10] = [
    spec!(java),
    spec!(javascript),
    spec!(toml),
    spec!(go),
    spec!(html),
    spec!(kotlin),
    spec!(lua),
    spec!(ocaml),
    spec!(typescript),
    spec!(shell),
];

static BUNDLED: [Spec; 2] =
    [spec!(bundled_javascript on corpus::javascript()), spec!(python314 on corpus::python())];

impl Spec {
    fn ratios(&self) -> &AcrossLanguages {
        self.ratios
            .get_or_init(|| AcrossLanguages::of(self.name, (self.engines)(), (self.corpus)()))
    }
}

pub fn one(name: &str) -> String {
    let spec = UNTUNED.iter().chain(&BUNDLED).find(|spec| spec.name == name);
    let ratios = spec.expect("the spec is listed").ratios();
    format!("{:.2}x, {:.2}x", ratios.against_logos, ratios.against_driver)
}

pub fn untuned() -> String {
    let ratios = Ratios(UNTUNED.iter().map(|spec| spec.ratios().against_logos).collect());
    format!("{:.2}x, and {:.2}x at worst", geometric_mean(&ratios.0), ratios.least())
}

pub fn against_driver() -> Ratios {
    Ratios(UNTUNED.iter().map(|spec| spec.ratios().against_driver).collect())
}

/// Every spec on texts that are not of its language, and so are full of errors.
pub static ON_FOREIGN_TEXT: LazyLock<Ratios> = LazyLock::new(on_foreign_text);

fn on_foreign_text() -> Ratios {
    const SIZE: usize = 1_000_000;
    let c = corpus::sqlite().slices(SIZE, 3).pieces.swap_remove(1);
    let mut random = fastrand::Rng::with_seed(1);
    let noise: String = (0..SIZE).map(|_| random.char('\x1f'..='~')).collect();
    let noise = noise.replace('\x1f', "\n");
    let worst = UNTUNED.iter().map(|spec| {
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
