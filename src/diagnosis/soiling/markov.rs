//! Dirt as the hidden state of a Markov model, seen through days that clouds may have dimmed.

use std::sync::LazyLock;

use super::levels::{Chances, Densities, LEVELS};
use crate::diagnosis::clear_days::ClearDays;
use crate::series::Day;
use crate::stats::vector::add_columns;

/// Dirt is counted in levels of this much log output.
pub const LEVEL: f64 = 0.006;
/// The least and the greatest daily build-up, in log output. Kimber et al. (2006) found 0.1 to 0.3 % in dry climates.
const BUILD_UPS: [f64; 2] = [0.0003, 0.005];
/// A stride of the search changes the logarithm of the build-up by this much.
const FASTER: f64 = 0.12;
const MOST_SWEEPS: usize = 6;
/// A day this far under the clear ones, in log output, is dull enough for rain.
const DULL: f64 = 0.7;
/// The table of densities reaches from this many levels under the curve...
const BELOW: usize = 250;
/// ...to this many above it.
const ABOVE: usize = 100;

/// Clear days scatter by at least this much log output, from heat and haze.
const LEAST_MARGIN: f64 = 0.012;
/// There is a table for this many scatters from that on, each wider than the last by a factor.
const SCATTERS: usize = 8;
const WIDER: f64 = 1.25;
/// Weather lingers, so a day is worth only this share of an independent one.
const INDEPENDENCE: f64 = 0.7;
/// The chances are scaled back to a sum of one after this many days, in which they stay well within range.
const RESCALING: usize = 4;

/// For each scatter of clear days, the density of a day at each level about the curve.
static TABLES: LazyLock<Vec<f32>> = LazyLock::new(|| {
    let table = |scatter: usize| {
        let margin = LEAST_MARGIN * WIDER.powi(scatter as i32);
        // A soft upper edge, a crowd of nearly clear days and a long tail of cloudy ones, as steps are dated by.
        let density = move |level: usize| {
            let residual = (level as f64 - BELOW as f64) * LEVEL;
            let fading = |scale: f64| (residual.min(0.0) / scale).exp() / scale;
            let edge = 1.0 / (1.0 + ((residual - margin) / (0.6 * margin)).exp());
            ((0.6 * fading(5.0 * margin) + 0.4 * fading(0.7)) * edge + 0.002).powf(INDEPENDENCE) as f32
        };
        (0..BELOW + ABOVE).map(density)
    };
    (0..SCATTERS).flat_map(table).collect()
});

/// How dirt comes and goes.
#[derive(Clone, Copy)]
pub struct Model {
    /// The log output that builds up in a day.
    pub build_up: f64,
    /// The chance of a cleaning on a bright day, and on a dull one.
    pub cleaning: [f32; 2],
}

/// The model on its way to the greatest likelihood.
#[derive(Clone)]
pub struct Fit {
    seen: Seen,
    pub model: Model,
    /// Each seen day less the clean curve.
    residuals: Vec<f64>,
    reversed: bool,
    pub likelihood: f64,
}

impl Fit {
    /// Dirt widens the scatter of clear days, so until it is taken out that is narrowed by a factor.
    pub fn new(clear: &ClearDays, residuals: &[f64], narrowing: f64, model: Model) -> Self {
        let mut seen = Seen::new(clear, narrowing);
        seen.place(residuals);
        Self {
            likelihood: seen.filter(&model, false, None),
            seen,
            model,
            residuals: residuals.to_vec(),
            reversed: false,
        }
    }

    /// The same model, for the days in the other order.
    pub fn reversed(mut self) -> Self {
        self.reversed = !self.reversed;
        Self { likelihood: self.seen.filter(&self.model, self.reversed, None), ..self }
    }

    /// A compass search over the build-up and the curve's shapes, with strides of each length in turn.
    pub fn climb(&mut self, shapes: &[Vec<f64>], strides: &[f64]) {
        // Faster build-up goes with a higher curve, so the two are also tried together.
        let ways = shapes.iter().map(|shape| (&shape[..], 0.0)).chain([(&shapes[0][..], 1.0), (&[][..], 1.0)]);
        let ways = Vec::from_iter(ways);
        for &stride in strides {
            // How many ways are known to lead no higher from here.
            let mut exhausted = 0;
            for _ in 0..MOST_SWEEPS {
                let before = self.likelihood;
                for &(shape, faster) in &ways {
                    if exhausted < ways.len() {
                        let has_moved = self.goes(shape, stride, faster) || self.goes(shape, -stride, faster);
                        exhausted = if has_moved { 1 } else { exhausted + 1 };
                    }
                }
                if self.likelihood < before + 1.0 {
                    break;
                }
            }
        }
        self.seen.place(&self.residuals);
    }

    /// Each seen day's dirt in log output, and the number of cleanings. It also learns how likely a cleaning is.
    pub fn dirt(&mut self) -> (Vec<f64>, f64) {
        self.seen.smooth(&mut self.model)
    }

    /// Strides one way for as long as that helps, and says whether it did.
    fn goes(&mut self, shape: &[f64], stride: f64, faster: f64) -> bool {
        let before = self.likelihood;
        loop {
            let mut residuals = self.residuals.clone();
            add_columns(&mut residuals, shape, &[-stride]);
            let build_up = (self.model.build_up * (FASTER * faster * stride).exp()).clamp(BUILD_UPS[0], BUILD_UPS[1]);
            let model = Model { build_up, ..self.model };
            self.seen.place(&residuals);
            let likelihood = self.seen.filter(&model, self.reversed, None);
            if likelihood < self.likelihood + 0.1 || likelihood.is_nan() {
                return self.likelihood > before;
            }
            (self.residuals, self.model, self.likelihood) = (residuals, model, likelihood);
        }
    }
}

/// The record as the model sees it.
#[derive(Clone)]
struct Seen {
    /// Each seen day's place among the calendar's, and where its table starts.
    places: Vec<(usize, usize)>,
    /// Each calendar day's density under each level of dirt, and whether it was dull.
    days: Vec<(&'static Densities, bool)>,
}

impl Seen {
    /// A day that is left out says nothing.
    const UNSEEN: &'static Densities = &[1.0; LEVELS];

    fn new(clear: &ClearDays, narrowing: f64) -> Self {
        let (margin, all) = (clear.margin(), &clear.days);
        let scatters = margin.map(|margin| (narrowing * margin / LEAST_MARGIN).max(1.0).log(WIDER).round());
        let place = |(day, time): (&Day, &f64)| {
            ((*day - all.days[0]) as usize, (scatters.at(*time) as usize).min(SCATTERS - 1) * (BELOW + ABOVE))
        };
        let places: Vec<_> = all.days.iter().zip(&all.times).map(place).collect();
        Self { days: vec![(Self::UNSEEN, false); places[places.len() - 1].0 + 1], places }
    }

    fn place(&mut self, residuals: &[f64]) {
        let tables = TABLES.as_slice();
        for (&(day, table), residual) in self.places.iter().zip(residuals) {
            let level = (residual * (1.0 / LEVEL) + BELOW as f64 + 0.5) as i32;
            let start = table + level.clamp(0, (BELOW + ABOVE - LEVELS) as i32) as usize;
            let is_dull = level < BELOW as i32 - (DULL / LEVEL) as i32;
            self.days[day] = (tables[start..].first_chunk().unwrap_or(Self::UNSEEN), is_dull);
        }
    }

    /// The forward algorithm. It gives the log likelihood, and can keep `each` day's chances and their sum.
    fn filter(&self, model: &Model, reversed: bool, mut each: Option<&mut Vec<(Chances, f32)>>) -> f64 {
        let (mut chances, mut sum, mut rises) = (Chances::EVEN, LEVELS as f32, 0);
        let (mut likelihood, mut product) = (0.0, 1.0 / LEVELS as f64);
        for count in 0..self.days.len() {
            let (densities, dull) = self.days[if reversed { self.days.len() - 1 - count } else { count }];
            if model.rises(count + 1) > rises {
                rises += 1;
                chances.build_up();
            }
            let cleaning = model.cleaning[usize::from(dull)];
            let (mut kept, mut cleaned) = (1.0 - cleaning, cleaning * sum);
            if count % RESCALING == 0 {
                (kept, cleaned, product) = (kept / sum, cleaning, product * f64::from(sum));
                if count % (16 * RESCALING) == 0 {
                    likelihood += std::mem::replace(&mut product, 1.0).ln();
                }
            }
            sum = chances.observe(kept, cleaned, densities);
            if let Some(each) = &mut each {
                each.push((chances, sum));
            }
        }
        likelihood + (product * f64::from(sum)).ln()
    }

    /// The forward-backward algorithm: see [`Fit::dirt`].
    fn smooth(&self, model: &mut Model) -> (Vec<f64>, f64) {
        let mut forward = Vec::with_capacity(self.days.len());
        self.filter(model, false, Some(&mut forward));
        let (mut later, mut sum, mut afresh) = (Chances::EVEN, LEVELS as f32, None);
        let (mut dirt, mut cleaned, mut days) = (vec![0.0; forward.len()], [0.0_f32; 2], [0.0_f32; 2]);
        for (index, ((earlier, total), &(densities, dull))) in forward.iter().zip(&self.days).enumerate().rev() {
            let (both, level) = earlier.meet(&later);
            dirt[index] = LEVEL * f64::from(level);
            if let Some((next, chance)) = afresh {
                cleaned[next] += chance * total / both;
                days[next] += 1.0;
            }
            let cleaning = model.cleaning[usize::from(dull)];
            let chance = cleaning * later.weigh(densities) / sum;
            if model.rises(index + 1) > model.rises(index) {
                later.before_build_up();
            }
            (sum, afresh) = (later.rescale((1.0 - cleaning) / sum, chance), Some((usize::from(dull), chance)));
        }
        model.cleaning = std::array::from_fn(|dull| (cleaned[dull] + 1.0) / (days[dull] + 10.0));
        (self.places.iter().map(|&(day, _)| dirt[day]).collect(), f64::from(cleaned[0] + cleaned[1]))
    }
}

impl Model {
    /// By how many levels the dirt is due to rise in some days. It is never more than one a day.
    fn rises(&self, days: usize) -> i32 {
        (f64::from(days as i32) * self.build_up * (1.0 / LEVEL)) as i32
    }
}
