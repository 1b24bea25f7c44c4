//! The sum of some compared days, and the ratios that are usual for it.

use super::Compared;
use super::roofs::{self, COUNT};
use crate::stats::vector::add_columns;

/// The usual range reaches this many standard deviations to each side, and so is meant to hold nine sound systems in ten.
const USUAL: f64 = 1.7;
/// A sound system is all but never this many under.
const BEYOND_DOUBT: f64 = 3.3;

/// Some days' output and expectation.
pub(super) struct Total {
    pub made: f64,
    pub expected: f64,
    /// The mean log ratio of sound systems. It is under zero where the given roof is among the best that it might be.
    mean: f64,
    /// Its standard deviation below and above. A roof can be far worse than the given one, but not far better.
    deviations: [f64; 2],
}

impl Total {
    pub fn of(days: &[Compared]) -> Self {
        let (mut made, mut expected, mut roofs, mut lasting, mut passing) = (0.0, 0.0, [0.0; COUNT], 0.0, 0.0);
        for day in days {
            let energy = day.expected.energy;
            (made, expected) = (made + day.made, expected + energy);
            (lasting, passing) =
                (lasting + day.expected.lasting * energy, passing + (day.expected.passing * energy).powi(2));
            add_columns(&mut roofs, &day.expected.roofs, &[1.0]);
        }
        let (lasting, passing) = (lasting / expected, passing / (expected * expected));
        let others = roofs.map(|sum| (sum / expected).max(0.01).ln());
        let over_roofs = |value: &dyn Fn(f64) -> f64| (0..COUNT).map(|i| roofs::weight(i) * value(others[i])).sum();
        let mean: f64 = over_roofs(&|it| it);
        let of_roof = |side: f64| -> f64 { over_roofs(&|it| 2.0 * (side * (it - mean)).max(0.0).powi(2)) };
        let deviations = [-1.0, 1.0].map(|side| (of_roof(side) + lasting * lasting + passing).sqrt());
        Self { made, expected, mean, deviations }
    }

    pub fn ratio(&self) -> f64 {
        self.made / self.expected
    }

    /// The ratio of the median sound system.
    pub fn centre(&self) -> f64 {
        self.mean.exp()
    }

    /// The least and the most that is usual.
    pub fn usual(&self) -> [f64; 2] {
        let [below, above] = self.deviations;
        [self.mean - USUAL * below, self.mean + USUAL * above].map(f64::exp)
    }

    /// Whether it is shorter than anything unknown can explain.
    pub fn is_far_short(&self) -> bool {
        self.ratio().ln() < self.mean - BEYOND_DOUBT * self.deviations[0]
    }
}
