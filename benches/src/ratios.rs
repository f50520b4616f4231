//! The outcome of a race.

use common::contestant::{Contestant, assert_equal, speeds};
use common::corpus::Input;
use common::timing::geometric_mean;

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
        let each: Vec<String> = self.0.iter().map(|ratio| format!("{ratio:.2}")).collect();
        match each.as_slice() {
            [only] => format!("{only}x"),
            _ => format!("{:.2}x ({})", geometric_mean(&self.0), each.join(", ")),
        }
    }
}
