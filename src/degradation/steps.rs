//! Finding lasting steps in capacity among a record's points.
//!
//! Steps are added freely, since one that is still missing inflates the noise and hides the rest. Then the weakest
//! is removed, again and again, until all that remain are beyond doubt.

use serde::{Deserialize, Serialize};

use super::trend::{Point, Recipe, Trend};
use crate::series::Day;

/// No more steps than this are looked for.
const MOST: usize = 12;
/// A step is tried while it, or the one before it, reaches this many standard errors.
const WORTH_TRYING: f64 = 2.0;
/// The fastest gain and loss per year that count as ordinary when a step is weighed. The rate itself is not bounded.
const AGEING: [f64; 2] = [0.005, 0.04];
/// How soft those edges are.
const AGEING_EDGE: f64 = 0.005;
/// A slope this many standard errors beyond them is worth a whole proof...
const ODD: f64 = 2.5;
/// ...but helps a step by no more than this share of one.
const MOST_HELP: f64 = 0.8;
/// A change lasts if it holds for this many days.
pub const LASTING: i32 = 60;
/// A step that the owner removes takes with it any that is found within this many days.
const SAME_STEP: i32 = 75;

/// The owner's corrections to the steps that are found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct StepEdits {
    /// Days on which capacity is known to have changed.
    pub add: Vec<Day>,
    /// Days near which no step is to be reported.
    pub remove: Vec<Day>,
}

impl StepEdits {
    /// Whether a step may be found on this day.
    pub fn allows(&self, day: Day) -> bool {
        self.remove.iter().all(|&removed| (day - removed).abs() > SAME_STEP)
    }
}

/// What makes a step beyond doubt.
#[derive(Clone, Copy, Debug)]
pub struct Proof {
    /// The fall and the rise, in log output, that weather and dirt can fake however steady the record. The rise is the
    /// larger, since rain washes off months of dirt in a day.
    pub slack: [f64; 2],
    /// How many standard errors it must reach.
    pub errors: f64,
}

impl Proof {
    /// The evidence for step `index` of the fit `with` it: 1 or more is proof.
    ///
    /// A step in a dark winter can look just like a steep slope. So a step gains some evidence, though never enough by
    /// itself, if the slope without it is one that ageing does not have, and loses evidence if it makes such a slope.
    fn evidence(&self, with: &Trend, index: usize, without: &Trend) -> f64 {
        let (size, error) = with.step(index);
        let own = size / (self.errors * error).hypot(self.slack[usize::from(size > 0.0)]);
        let oddness = |trend: &Trend| {
            let beyond = trend.loss - trend.loss.clamp(-AGEING[0], AGEING[1]);
            (beyond / (ODD * trend.loss_error().hypot(AGEING_EDGE))).powi(2)
        };
        own * own + (oddness(without) - oddness(with)).min(MOST_HELP)
    }
}

/// A search among one set of points.
pub struct Search<'a> {
    /// The points, which do not overlap.
    pub points: &'a [Point],
    /// How they are fitted.
    pub recipe: &'a Recipe,
    /// The owner's corrections. Added steps are never removed.
    pub edits: &'a StepEdits,
    /// What a step must show.
    pub proof: Proof,
}

impl Search<'_> {
    /// Adds to `steps` every step that is worth a closer look.
    pub fn propose(&self, mut steps: Vec<Day>) -> Vec<Day> {
        let mut fitted = self.fit(&steps);
        let mut misses = 0;
        while let Some(day) =
            fitted.as_ref().filter(|_| misses < 2 && steps.len() < MOST).and_then(|fit| self.best(fit))
        {
            let index = steps.partition_point(|&step| step < day);
            steps.insert(index, day);
            fitted = self.fit(&steps);
            let (size, error) = fitted.as_ref().map_or((0.0, 1.0), |trend| trend.step(index));
            misses = if size.abs() > (WORTH_TRYING * error).max(self.proof.slack[0]) { 0 } else { misses + 1 };
        }
        steps
    }

    /// Removes the weakest of `steps` one by one, and keeps those up to which the evidence most exceeds
    /// `least` apiece. Judged singly, a staircase of false steps and a false slope would prop each other up. Also
    /// gives the best of the rest, with its evidence.
    pub fn prune(&self, mut steps: Vec<Day>, least: f64) -> (Vec<Day>, Option<(Day, f64)>) {
        let mut removed = Vec::new();
        let mut fitted = self.fit(&steps);
        while steps.iter().any(|step| !self.edits.add.contains(step)) {
            let judge = |i: usize| {
                let without = self.fit(&[&steps[..i], &steps[i + 1..]].concat());
                let evidence =
                    fitted.as_ref().zip(without.as_ref()).map(|(with, without)| self.proof.evidence(with, i, without));
                (i, evidence.unwrap_or(0.0), without)
            };
            let found = (0..steps.len()).filter(|&i| !self.edits.add.contains(&steps[i]));
            let Some((weakest, evidence, without)) = found.map(judge).min_by(|a, b| a.1.total_cmp(&b.1)) else { break };
            removed.push((steps.remove(weakest), evidence));
            fitted = without;
        }
        removed.reverse();
        let excess = |count: &usize| removed[..*count].iter().map(|(_, evidence)| evidence - least).sum::<f64>();
        let kept = (0..=removed.len()).max_by(|a, b| excess(a).total_cmp(&excess(b))).unwrap_or(0);
        steps.extend(removed[..kept].iter().map(|(day, _)| day));
        steps.sort_unstable();
        (steps, removed.get(kept).copied())
    }

    /// Moves each step that was found to where it fits best, given the others.
    pub fn settle(&self, mut steps: Vec<Day>) -> Vec<Day> {
        for day in steps.clone().into_iter().filter(|day| !self.edits.add.contains(day)) {
            steps.retain(|&step| step != day);
            let better = self.fit(&steps).and_then(|trend| self.best(&trend)).unwrap_or(day);
            steps.insert(steps.partition_point(|&step| step < better), better);
        }
        steps
    }

    fn fit(&self, steps: &[Day]) -> Option<Trend> {
        Trend::fit(self.points.to_vec(), steps, self.recipe)
    }

    /// The day on which one more step would help most. Each side needs enough recorded days to show that it lasts.
    fn best(&self, trend: &Trend) -> Option<Day> {
        let lasts = |side: &mut dyn Iterator<Item = &Point>| {
            let mut days = 0;
            side.enumerate().any(|(i, point)| {
                days += point.last - point.first + 1;
                i > 0 && days >= LASTING
            })
        };
        let open = |&i: &usize| {
            let day = self.points[i].first;
            let next = trend.steps.partition_point(|&step| step <= day);
            let (since, until) = (trend.steps[..next].last(), trend.steps.get(next));
            self.edits.allows(day)
                && lasts(&mut self.points[..i].iter().rev().take_while(|point| Some(&point.first) >= since))
                && lasts(
                    &mut self.points[i..].iter().take_while(|point| until.is_none_or(|&until| point.first < until)),
                )
        };
        let gains = trend.step_gains();
        (1..self.points.len()).filter(open).max_by(|&a, &b| gains[a].total_cmp(&gains[b])).map(|i| self.points[i].first)
    }
}
