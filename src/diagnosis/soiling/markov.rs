//! Dirt as the hidden state of a Markov model, seen through days that clouds may have dimmed.

use super::levels::{LEFT, LEVELS, State, before_build_up, build_up, normalise, observe, rescale, times, total};
use crate::diagnosis::clear_days::ClearDays;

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
/// Weather lingers, so a day is worth only this share of an independent one.
const INDEPENDENCE: f64 = 0.7;

/// How dirt comes and goes.
#[derive(Clone, Copy)]
pub struct Model {
    /// The log output that builds up in a day.
    pub build_up: f64,
    /// The chance of a cleaning on a bright day, and on a dull one.
    pub cleaning: [f32; 2],
}

/// The model on its way to the greatest likelihood.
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
    pub fn reversed(&self) -> Self {
        let likelihood = self.seen.filter(&self.model, !self.reversed, None);
        Self {
            seen: self.seen.clone(),
            residuals: self.residuals.clone(),
            reversed: !self.reversed,
            likelihood,
            ..*self
        }
    }

    /// A compass search over the build-up and the curve's shapes, with strides of each length in turn.
    pub fn climb(&mut self, shapes: &[Vec<f64>], strides: &[f64]) {
        for &stride in strides {
            for _ in 0..MOST_SWEEPS {
                let before = self.likelihood;
                // Faster build-up goes with a higher curve, so the two are also tried together.
                for (shape, faster) in shapes.iter().map(|shape| (shape, 0.0)).chain([(&shapes[0], 1.0)]) {
                    _ = self.goes(shape, stride, faster) || self.goes(shape, -stride, faster);
                }
                _ = self.goes(&[], stride, 1.0) || self.goes(&[], -stride, 1.0);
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
            residuals.iter_mut().zip(shape).for_each(|(residual, shape)| *residual -= stride * shape);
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
    /// Each calendar day's table and its level about the curve, unless the day is left out.
    days: Vec<Option<(usize, i32)>>,
    /// For each scatter of clear days, the density of a day at each level about the curve.
    tables: Vec<Vec<f32>>,
}

impl Seen {
    fn new(clear: &ClearDays, narrowing: f64) -> Self {
        let (margin, all) = (clear.margin(), &clear.days);
        let mut days = vec![None; (all.days[all.days.len() - 1] - all.days[0] + 1) as usize];
        for (day, time) in all.days.iter().zip(&all.times) {
            let table = ((narrowing * margin.at(*time) / LEAST_MARGIN).max(1.0).log(1.25).round() as usize).min(7);
            days[(*day - all.days[0]) as usize] = Some((table, 0));
        }
        let table = |table: i32| {
            let margin = LEAST_MARGIN * 1.25_f64.powi(table);
            // A soft upper edge, a crowd of nearly clear days and a long tail of cloudy ones, as steps are dated by.
            let density = |level: usize| {
                let residual = (level as f64 - BELOW as f64) * LEVEL;
                let fading = |scale: f64| (residual.min(0.0) / scale).exp() / scale;
                let edge = 1.0 / (1.0 + ((residual - margin) / (0.6 * margin)).exp());
                ((0.6 * fading(5.0 * margin) + 0.4 * fading(0.7)) * edge + 0.002).powf(INDEPENDENCE) as f32
            };
            (0..BELOW + ABOVE).map(density).collect()
        };
        Self { days, tables: (0..8).map(table).collect() }
    }

    fn place(&mut self, residuals: &[f64]) {
        let level = |residual: &f64| (residual * (1.0 / LEVEL) + BELOW as f64 + 0.5) as i32 - BELOW as i32;
        self.days.iter_mut().flatten().zip(residuals).for_each(|(day, residual)| day.1 = level(residual));
    }

    /// The density of a day under each level of dirt, and whether it was dull.
    fn day(&self, index: usize) -> (&State, bool) {
        let Some((table, level)) = self.days[index] else { return (&[1.0; LEVELS], false) };
        let start = level.clamp(-(BELOW as i32), (ABOVE - LEVELS) as i32) + BELOW as i32;
        (self.tables[table][start as usize..].first_chunk().unwrap_or(&[1.0; LEVELS]), f64::from(level) * LEVEL < -DULL)
    }

    /// The forward algorithm. It gives the log likelihood, and can keep the chances of `each` day's dirt.
    fn filter(&self, model: &Model, reversed: bool, mut each: Option<&mut Vec<State>>) -> f64 {
        // The chances are scaled to a sum of one as the next day uses them, which saves a pass.
        let (mut state, mut sum, mut likelihood, mut product) = ([1.0; LEVELS], LEVELS as f32, 0.0, 1.0);
        for count in 0..self.days.len() {
            let (densities, dull) = self.day(if reversed { self.days.len() - 1 - count } else { count });
            if model.builds_up(count) {
                build_up(&mut state);
            }
            sum = observe(&mut state, sum, model.cleaning[usize::from(dull)], densities);
            product *= f64::from(sum);
            if count % 32 == 0 {
                likelihood += std::mem::replace(&mut product, 1.0).ln();
            }
            if let Some(each) = &mut each {
                let mut chances = state;
                normalise(&mut chances);
                each.push(chances);
            }
        }
        likelihood + product.ln()
    }

    /// The forward-backward algorithm: see [`Fit::dirt`].
    fn smooth(&self, model: &mut Model) -> (Vec<f64>, f64) {
        let mut forward = Vec::with_capacity(self.days.len());
        self.filter(model, false, Some(&mut forward));
        let (mut later, mut dirt) = ([1.0_f32; LEVELS], Vec::new());
        let levels: State = std::array::from_fn(|level| level as f32);
        let (mut cleaned, mut chances) = ([0.0_f32; 2], [0.0_f32; 2]);
        for index in (0..self.days.len()).rev() {
            if self.days[index].is_some() {
                let both = times(&forward[index], &later);
                dirt.push(LEVEL * f64::from(total(&times(&both, &levels)) / total(&both)));
            }
            let (densities, dull) = self.day(index);
            let cleaning = model.cleaning[usize::from(dull)];
            later = times(&later, densities);
            let afresh = cleaning * later.iter().zip(LEFT).map(|(chance, left)| chance * left).sum::<f32>();
            if model.builds_up(index) {
                later = before_build_up(&later);
            }
            rescale(&mut later, 1.0 - cleaning, afresh);
            if let Some(before) = index.checked_sub(1) {
                cleaned[usize::from(dull)] += afresh / total(&times(&forward[before], &later));
                chances[usize::from(dull)] += 1.0;
            }
            normalise(&mut later);
        }
        model.cleaning = std::array::from_fn(|dull| (cleaned[dull] + 1.0) / (chances[dull] + 10.0));
        dirt.reverse();
        (dirt, f64::from(cleaned[0] + cleaned[1]))
    }
}

impl Model {
    /// Whether the dirt is due to rise by a level on this day.
    fn builds_up(&self, day: usize) -> bool {
        let levels = |day: usize| (day as f64 * self.build_up * (1.0 / LEVEL)) as usize;
        levels(day + 1) > levels(day)
    }
}
