//! The outcome of a race.

use crate::contestant::{Contestant, assert_equal, speeds};
use crate::corpus::{self, Input};
use crate::timing::{geometric_mean, race};

/// On each input, the first contestant's speed over the best of the others'.
pub struct Ratios(pub Vec<f64>);

impl Ratios {
    /// Races contestants that must give the same tokens.
    pub fn of_equals(mut contestants: Vec<Contestant>, mut inputs: Vec<Input>) -> Self {
        for input in &mut inputs {
            assert_equal(&mut contestants, input);
        }
        Self::of(contestants, inputs)
    }

    pub fn of(mut contestants: Vec<Contestant>, inputs: Vec<Input>) -> Self {
        let ratios = inputs.into_iter().map(|mut input| {
            let speeds = speeds(&mut contestants, &mut input);
            let ratio = speeds[0] / speeds[1..].iter().copied().fold(0.0, f64::max);
            let each = contestants.iter().zip(speeds);
            let each: Vec<_> =
                each.map(|(one, speed)| format!("{} {speed:.0}", one.name)).collect();
            println!("  {:<28}{ratio:>6.2}x   MB/s: {}", input.name, each.join(", "));
            ratio
        });
        Self(ratios.collect())
    }

    pub fn least(&self) -> f64 {
        self.0.iter().copied().fold(f64::INFINITY, f64::min)
    }

    /// The geometric mean, and each input's ratio.
    pub fn figure(&self) -> String {
        let show = |&ratio: &f64| format!("{ratio:.*}", if ratio < 0.1 { 3 } else { 2 });
        let each: Vec<String> = self.0.iter().map(show).collect();
        match each.as_slice() {
            [only] => format!("{only}x"),
            _ => format!("{}x ({})", show(&geometric_mean(&self.0)), each.join(", ")),
        }
    }
}

/// A language's bytes a second on its own input, over those of its tiny driver and of logos on C.
pub struct AcrossLanguages {
    pub against_logos: f64,
    pub against_driver: f64,
}

impl AcrossLanguages {
    /// Takes the language on its default engine, and on the tiny driver.
    pub fn of(name: &str, mut engines: [Contestant; 2], mut input: Input) -> Self {
        assert_equal(&mut engines, &mut input);
        let (mut logos, mut sqlite) = (Contestant::peer(peers::c::LOGOS), corpus::sqlite());
        let times = race(3, |runner| match engines.get_mut(runner) {
            Some(engine) => engine.run(&mut input),
            None => logos.run(&mut sqlite),
        });
        let [tablex, driver] = [0, 1].map(|runner| input.megabytes() / times[runner]);
        let logos = sqlite.megabytes() / times[2];
        println!(
            "  {name:<28}{:>6.2}x   MB/s: tablex {tablex:.0}, driver {driver:.0}, logos on C {logos:.0}",
            tablex / logos
        );
        Self { against_logos: tablex / logos, against_driver: tablex / driver }
    }
}
