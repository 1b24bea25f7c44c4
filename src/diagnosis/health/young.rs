//! A fall in daily output where no earlier year shows the season.
//!
//! A hidden Markov model (Rabiner 1989) follows two things from day to day: the kind of sky, and the level of a clear
//! day. That level follows the seasons of some latitude, drifts a little, and on rare days jumps. Cloud scatters days
//! under the level, while a fault moves them all. The result is the chance that the last jump was a fall.

use super::clear::CLEAR;
use super::shift::is_like_snow;
use super::sky::{GRID, SKIES, Seasons, Shortfalls};
use super::winter::Winter;
use super::{Fall, Status};
use crate::series::Reading;
use crate::stats::summary::quantile;

/// The chances from which a fall is watched, and from which it is a fault. These and the next four are set on
/// simulated roofs: see `docs/health.md`.
const WATCH: f64 = 0.65;
const FAULT: f64 = 0.9;
/// The daily chance that the sky turns to the next kind.
const TURN: f64 = 0.05;
/// The standard deviation of the level's daily drift: dirt, warmth, and a roof that is none of those tried.
const DRIFT: f64 = 0.009;
/// The daily chance of a fall, and of a rise, for each unit of log output that it may span.
const JUMPS: (f64, f64) = (1e-3, 3e-4);
/// In the snow season a fall counts for this much, as it may be snow.
const IN_SNOW: f64 = 0.05;
/// A jump spans at least this many steps of the grid, which is 15 %. Less could be haze or dirt.
const LEAST_JUMP: usize = 4;
/// A smaller share lost is only watched, as the change to a cloudier season can take as much.
const LEAST_FAULT: f64 = 0.2;
/// A fall needs this many days before it, and this many since.
const LEAST_DAYS: (usize, usize) = (10, 7);
/// Its size is that of the clear days among this many on each side.
const NEAR: usize = 40;
/// The grid reaches this far above the best week's best day, this far under the worst week's, and no further than this.
const MARGINS: (f64, f64, f64) = (0.3, 0.15, 4.0);
/// Seasons that are less likely than this, beside the likeliest, are passed over.
const NEGLIGIBLE: f64 = 1e-4;
/// A chart shows at least this many days before the fall.
const SHOWN: usize = 75;

/// For each level, from the lowest, a weight for each kind of sky.
type States = Vec<[f64; SKIES]>;

/// The chance of a fall that lasts to the end of `days`, and that fall if it is likely.
pub(super) fn fall(days: &[Reading], winter: &Winter) -> (f64, Option<Fall>) {
    if days.len() < LEAST_DAYS.0 + LEAST_DAYS.1 {
        return (0.0, None);
    }
    let (shortfalls, seasons) = (Shortfalls::new(), Seasons::plausible(winter.latitude));
    let may_snow: Vec<bool> = days.iter().map(|it| winter.may_snow(it.first)).collect();
    let models: Vec<Model> = seasons.iter().map(|it| Model::new(days, it, &shortfalls, &may_snow)).collect();
    let fits: Vec<f64> = models.iter().map(|it| it.forward(&mut |_, _| ()) + it.seasons.weight.ln()).collect();
    let best = fits.iter().copied().fold(f64::MIN, f64::max);
    let total: f64 = fits.iter().map(|fit| (fit - best).exp()).sum();

    let (mut chances, mut likeliest) = (vec![0.0; days.len()], (0.0, &models[0]));
    for (model, weight) in models.iter().zip(fits.iter().map(|fit| (fit - best).exp() / total)) {
        let of_model = if weight > NEGLIGIBLE { model.last_falls() } else { Vec::new() };
        chances.iter_mut().zip(&of_model).for_each(|(sum, chance)| *sum += weight * chance);
        let share = weight * of_model.iter().sum::<f64>();
        likeliest = if share > likeliest.0 { (share, model) } else { likeliest };
    }
    let chance: f64 = chances[..=days.len() - LEAST_DAYS.1].iter().sum();
    (chance, if chance >= WATCH { measure(likeliest.1, &chances, chance) } else { None })
}

/// Dates a fall by each day's `chances`, which add up to `chance`, and sizes it.
fn measure(model: &Model, chances: &[f64], chance: f64) -> Option<Fall> {
    let mut sum = 0.0;
    let start = chances.iter().position(|it| {
        sum += it;
        sum >= chance / 2.0
    })?;

    let Model { days, seasons, may_snow, logs, .. } = model;
    let clear = |logs: &[f64]| quantile(&mut logs.to_vec(), CLEAR);
    let (before, since) = logs.split_at(start);
    let (before, after) = (clear(&before[start.saturating_sub(NEAR)..])?, clear(&since[..since.len().min(NEAR)])?);
    let shown = &days[start.saturating_sub(since.len().max(SHOWN))..];
    let (loss, lasted) = (-(after - before).exp_m1(), days.last()?.first - days[start].first);
    let may_be_snow = may_snow[start..].iter().all(|&it| it) && is_like_snow(loss, lasted);
    let is_sure = chance >= FAULT && loss >= LEAST_FAULT && !may_be_snow;
    // The end of a few days that were too high is a jump too, but it leaves the usual level as it was.
    (before - after >= LEAST_JUMP as f64 * GRID).then(|| Fall {
        since: days[start].first,
        loss,
        status: if is_sure { Status::Fault } else { Status::Watch },
        usual: shown.iter().map(|it| (it.first, (before + seasons.log_on(it.first)).exp())).collect(),
    })
}

/// A record on a roof with certain seasons.
struct Model<'a> {
    days: &'a [Reading],
    seasons: &'a Seasons,
    shortfalls: &'a Shortfalls,
    may_snow: &'a [bool],
    /// Each day's log output, with the seasons taken out.
    logs: Vec<f64>,
    /// The grid's lowest level, and how many it has.
    lowest: f64,
    levels: usize,
}

impl<'a> Model<'a> {
    fn new(days: &'a [Reading], seasons: &'a Seasons, shortfalls: &'a Shortfalls, may_snow: &'a [bool]) -> Self {
        let logs: Vec<f64> = days.iter().map(|it| it.value.ln() - seasons.log_on(it.first)).collect();
        let weeks = logs.rchunks(7).map(|week| week.iter().copied().fold(f64::MIN, f64::max));
        let (worst, best) = weeks.fold((f64::MAX, f64::MIN), |(worst, best), it| (worst.min(it), best.max(it)));
        let span = (best - worst + MARGINS.0 + MARGINS.1).min(MARGINS.2);
        let (lowest, levels) = (best + MARGINS.0 - span, (span / GRID) as usize + 1);
        Self { days, seasons, shortfalls, may_snow, logs, lowest, levels }
    }

    /// The log likelihood. `each` gets every day's weights of having just fallen, and the density of its output.
    fn forward(&self, each: &mut dyn FnMut(&States, f64)) -> f64 {
        let mut states = vec![[1.0; SKIES]; self.levels];
        let (mut fallen, mut risen) = (vec![[0.0; SKIES]; self.levels], vec![[0.0; SKIES]; self.levels]);
        let mut fit = 0.0;
        for i in 0..self.days.len() {
            if i >= LEAST_DAYS.0 {
                let falls = JUMPS.0 * if self.may_snow[i] { IN_SNOW } else { 1.0 };
                jump(&mut states.iter().rev().zip(fallen.iter_mut().rev().skip(LEAST_JUMP)), falls);
                jump(&mut states.iter().zip(risen.iter_mut().skip(LEAST_JUMP)), JUMPS.1);
                let jumped = fallen.as_flattened().iter().zip(risen.as_flattened());
                states.as_flattened_mut().iter_mut().zip(jumped).for_each(|(it, (down, up))| *it += down + up);
            }
            self.pass(i, &mut states);
            self.observe(i, &mut states);
            let density: f64 = states.as_flattened().iter().sum();
            scale(&mut states, 1.0 / density);
            each(&fallen, density);
            fit += density.ln();
        }
        fit
    }

    /// For each day, the chance that the level fell on it and has not jumped since.
    fn last_falls(&self) -> Vec<f64> {
        let mut steps = Vec::new();
        self.forward(&mut |fallen, density| steps.push((fallen.clone(), density)));
        let (mut rest, mut chances) = (vec![[1.0; SKIES]; self.levels], vec![0.0; steps.len()]);
        for (i, (fallen, density)) in steps.iter().enumerate().rev() {
            self.observe(i, &mut rest);
            self.pass(i, &mut rest);
            scale(&mut rest, 1.0 / density);
            chances[i] = fallen.as_flattened().iter().zip(rest.as_flattened()).map(|(a, b)| a * b).sum();
        }
        chances
    }

    /// Lets the sky turn and the level drift since the reading before. Both are the same backwards in time.
    fn pass(&self, i: usize, states: &mut States) {
        let previous = self.days[i.saturating_sub(1)].first;
        let spread = (DRIFT / GRID).powi(2) / 2.0;
        for _ in 0..self.days[i].first - previous {
            let mut below = states[0];
            for level in 0..states.len() {
                let (here, above) = (states[level], states[(level + 1).min(states.len() - 1)]);
                let [sunny, changeable, overcast]: [f64; SKIES] =
                    std::array::from_fn(|sky| here[sky] + spread * (below[sky] + above[sky] - 2.0 * here[sky]));
                let (clearing, closing) = (TURN * (changeable - sunny), TURN * (changeable - overcast));
                states[level] = [sunny + clearing, changeable - clearing - closing, overcast + closing];
                below = here;
            }
        }
    }

    /// Weighs each state by how well it explains a day's output.
    fn observe(&self, i: usize, states: &mut States) {
        let least = (self.lowest - self.logs[i]) / GRID;
        for (level, state) in states.iter_mut().enumerate() {
            let densities = self.shortfalls.at(least + level as f64, self.may_snow[i]);
            *state = std::array::from_fn(|sky| state[sky] * densities[sky]);
        }
    }
}

/// Gives each level of `pairs` its `chance` of the weight of all that are paired with it or before it.
fn jump(pairs: &mut dyn Iterator<Item = (&[f64; SKIES], &mut [f64; SKIES])>, chance: f64) {
    let mut sum = [0.0; SKIES];
    for (from, to) in pairs {
        sum = std::array::from_fn(|sky| sum[sky] + chance * GRID * from[sky]);
        *to = sum;
    }
}

fn scale(states: &mut States, factor: f64) {
    states.as_flattened_mut().iter_mut().for_each(|it| *it *= factor);
}
