//! Finding lasting steps in capacity among a record's points.
//!
//! Steps are added freely, since one that is still missing inflates the noise and hides the rest. Then the weakest
//! is removed, again and again, until all that remain pass the threshold: forward selection and backward elimination.

use std::ops::Range;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::fitter::Fitter;
use super::recovery;
use super::trend::{Point, Specification, Trend};
use super::units::FractionPerYear;
use crate::series::Day;

/// No more steps than this are looked for, which bounds the time that a search takes.
const MOST: usize = 12;
/// A short record gets this many tries, and one more a year. Many more would fit its noise, and so support each other.
const FEWEST_TRIED: usize = 3;
/// A step is tried while it, or the one before it, reaches this many standard errors, the usual 5 % level...
const WORTH_TRYING: f64 = 2.0;
/// ...and this share of those that the threshold asks for, which about makes it promising.
const TRYING_SHARE: f64 = 0.6;
/// A step plainly misses that if, before it is fitted, it seems to reach under this share of it. Tuned.
const PLAIN_MISS: f64 = 0.8;
/// A step with this much evidence is dated and judged again. Tuned.
const PROMISING: f64 = 0.4;
/// The fastest gain and loss per year that count as ordinary when a step is weighed. The rate itself is not bounded.
/// Nearly all of the field rates in Jordan and Kurtz 2013 lie between them.
const AGEING: [FractionPerYear; 2] = [FractionPerYear(-0.005), FractionPerYear(0.045)];
/// How soft those edges are. Tuned.
const AGEING_EDGE: FractionPerYear = FractionPerYear(0.005);
/// No error is taken to blur them by more than this, or a large step in a short record can pass for a slope. Tuned.
const MOST_BLUR: FractionPerYear = FractionPerYear(0.015);
/// A slope this many standard errors beyond them is worth as much as the threshold...
const ODD: f64 = 2.2;
/// ...but adds no more than this many times a step's own evidence, so a fast loss cannot conjure a step. Both tuned.
const MOST_HELP: f64 = 2.0;
/// The odds on a step are its evidence to a power: the first under the threshold, the second over it. The second is
/// the lower since a step is dated where it looks best, which flatters it. Tuned.
const ODDS_POWERS: [f64; 2] = [6.0, 3.0];
/// A call that is less likely than this to be wrong moves no rate, and is not worth a second fit.
const LEAST_CHANCE: f64 = 0.02;
/// Where haze scatters the points it can also shift them for years: by this many times their scatter...
const HAZE_SCATTERS: f64 = 4.0;
/// ...up to this much log output. Both tuned.
const MOST_HAZE: f64 = 0.065;
/// The log likelihood at which a step that reshapes the year passes. Tuned.
const RESHAPE_LIKELIHOOD: f64 = 20.0;
/// A record of under this many years has too few others to set one against.
pub(super) const SHORT_YEARS: f64 = 3.7;
/// A change lasts if it holds for this many days: two points, so that one odd month is never a step.
pub const LASTING: i32 = 60;
/// A step that the owner removes takes with it any that is found within this many days, which is as far as
/// dating can move one.
const SAME_STEP: i32 = 75;

/// The owner's corrections to the steps that are found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct StepEdits {
    /// Days on which capacity is known to have changed.
    pub add: Vec<Day>,
    /// Days near which no step is to be reported.
    pub remove: Vec<Day>,
}

impl StepEdits {
    /// Whether a step on this day stands. This is asked after the search: barred from the day, a search would only put
    /// the step beside it.
    pub fn allows(&self, day: Day) -> bool {
        self.add.contains(&day) || self.remove.iter().all(|&removed| (day - removed).abs() > SAME_STEP)
    }
}

/// The significance threshold for a step.
#[derive(Clone, Copy, Debug)]
pub struct Threshold {
    /// The fall and the rise, in log output, that weather and dirt can fake however steady the record. The rise is the
    /// larger, since rain washes off months of dirt in a day.
    pub slack: [f64; 2],
    /// How many standard errors it must reach.
    pub errors: f64,
}

impl Threshold {
    /// The evidence for step `index` of the fit `with` it: 1 or more passes.
    ///
    /// A step in a dark winter can look just like a steep slope. So a step gains some evidence, though never enough by
    /// itself, if the slope without it is one that ageing does not have, and loses evidence if it makes such a slope.
    fn evidence(&self, with: &Trend, index: usize, without: &Trend) -> f64 {
        // A step that reshapes the year may have little mean size, and shows in the scatter that it saves.
        let saved = || with.points.len() as f64 * (without.usual_deviation() / with.usual_deviation()).ln();
        let of_shape = if with.recipe.reshaping { (saved() / RESHAPE_LIKELIHOOD).max(0.0) } else { 0.0 };
        // A missing step inflates the error of the fit without it.
        self.weigh(with, index, of_shape, without.loss, &|| with.loss_error().min(without.loss_error()))
    }

    /// About the same, with no further fit.
    fn guess(&self, with: &Trend, index: usize) -> f64 {
        self.weigh(with, index, 0.0, with.loss_without(index), &|| with.loss_error())
    }

    fn weigh(&self, with: &Trend, index: usize, of_shape: f64, loss_without: f64, loss_error: &dyn Fn() -> f64) -> f64 {
        if !is_borne_out(with, index) || recovery::is_cleaning(with, index) {
            return 0.0;
        }
        let (size, error) = with.step(index);
        let haze = (HAZE_SCATTERS * with.usual_deviation()).min(MOST_HAZE);
        let slack = self.slack[usize::from(size > 0.0)].max(haze);
        let own = (size / (self.errors * error).hypot(slack)).powi(2).max(of_shape);
        let implausibility = |loss: f64| {
            let beyond = loss - loss.clamp(AGEING[0].0, AGEING[1].0);
            if beyond == 0.0 {
                0.0
            } else {
                (beyond / (ODD * loss_error().min(MOST_BLUR.0).hypot(AGEING_EDGE.0))).powi(2)
            }
        };
        own + (implausibility(loss_without) - implausibility(with.loss)).min(MOST_HELP * own).max(-own)
    }
}

/// A close call: a step that only just reached the threshold, or only just missed it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MarginalStep {
    /// The step's day.
    pub day: Day,
    /// The chance that the call was wrong, at most a half.
    pub chance: f64,
}

impl MarginalStep {
    /// What `steps` would be had the call gone the other way.
    pub fn otherwise(&self, steps: &[Day]) -> Vec<Day> {
        let mut steps = steps.to_vec();
        match steps.binary_search(&self.day) {
            Ok(i) => _ = steps.remove(i),
            Err(i) => steps.insert(i, self.day),
        }
        steps
    }
}

/// Output that can be searched for steps: days, or months.
pub(super) trait Searchable {
    /// Its points, which do not overlap, given that it has these steps.
    fn fitter(&mut self, steps: &[Day]) -> Option<&Fitter>;

    /// Moves steps from the edges of points to their likeliest days, as far as it can tell them.
    fn date(&mut self, steps: Vec<Day>) -> Option<Vec<Day>>;

    /// Learns from the steps of a first search, and says whether a second could see more.
    fn learn(&mut self, steps: &[Day]) -> Option<bool>;
}

/// The steps that pass the threshold, those that the owner removed among them, and the closest call.
pub(super) fn find(
    output: &mut impl Searchable,
    threshold: Threshold,
    edits: &StepEdits,
) -> Option<(Vec<Day>, Option<MarginalStep>)> {
    let (mut steps, mut closest) = (edits.add.clone(), None);
    for is_first in [true, false] {
        let search = Selection { fitter: output.fitter(&steps)?, edits, proof: threshold };
        let (promising, _) = search.prune(search.propose(steps.clone()), PROMISING);
        if is_first || promising != steps {
            let settled = search.settle(promising);
            let dated = output.date(settled)?;
            (steps, closest) = Selection { fitter: output.fitter(&dated)?, edits, proof: threshold }.prune(dated, 1.0);
        }
        if is_first && !output.learn(&steps)? {
            break;
        }
    }
    Some((steps, closest.filter(|call| edits.allows(call.day))))
}

/// A search among one set of points.
pub struct Search<'a> {
    /// The points, which do not overlap.
    pub points: &'a [Point],
    /// How they are fitted.
    pub recipe: &'a Specification,
    /// The owner's corrections. Added steps are never removed.
    pub edits: &'a StepEdits,
    /// What a step must show.
    pub proof: Threshold,
}

impl Search<'_> {
    /// Adds to `steps` every step that is worth a closer look.
    pub fn propose(&self, steps: Vec<Day>) -> Vec<Day> {
        self.with(|selection| selection.propose(steps))
    }

    /// Removes the weakest of `steps` until all have `least` evidence. Also gives the closest call.
    pub fn prune(&self, steps: Vec<Day>, least: f64) -> (Vec<Day>, Option<MarginalStep>) {
        self.with(|selection| selection.prune(steps, least))
    }

    /// Moves each step that was found to where it fits best, given the others.
    pub fn settle(&self, steps: Vec<Day>) -> Vec<Day> {
        self.with(|selection| selection.settle(steps))
    }

    fn with<T>(&self, work: impl FnOnce(Selection) -> T) -> T {
        work(Selection {
            fitter: &Fitter::new(self.points.to_vec(), self.recipe),
            edits: self.edits,
            proof: self.proof,
        })
    }
}

/// A [`Search`] whose stages share their fits.
struct Selection<'a> {
    fitter: &'a Fitter,
    edits: &'a StepEdits,
    proof: Threshold,
}

impl Selection<'_> {
    /// Forward selection.
    fn propose(&self, mut steps: Vec<Day>) -> Vec<Day> {
        let mut fitted = self.fit(&steps);
        let worth_trying = WORTH_TRYING.max(TRYING_SHARE * self.proof.errors);
        let (most, mut misses) = (MOST.min(FEWEST_TRIED + self.years() as usize), 0);
        while let Some(trend) = fitted.filter(|_| misses < 2 && steps.len() < most) {
            let Some((day, gain)) = likeliest_step(&trend) else { break };
            // A second miss would end the search, so one that is plain to see is not fitted.
            if misses == 1 && !self.is_short() && trend.errors_of_gain(gain) < PLAIN_MISS * worth_trying {
                break;
            }
            steps.push(day);
            steps.sort_unstable();
            fitted = self.fit(&steps);
            let (size, error) =
                fitted.as_ref().map_or((0.0, 1.0), |it| it.step(steps.partition_point(|&step| step < day)));
            misses = if size.abs() > (worth_trying * error).max(self.proof.slack[0]) { 0 } else { misses + 1 };
        }
        steps
    }

    /// Backward elimination.
    fn prune(&self, mut steps: Vec<Day>, least: f64) -> (Vec<Day>, Option<MarginalStep>) {
        if steps == self.edits.add {
            return (steps, None);
        }
        let (mut last_removed, mut weakest_kept) = (None, None);
        let mut fitted = self.fit(&steps);
        loop {
            let judge = |i: usize| {
                let without = self.fit(&[&steps[..i], &steps[i + 1..]].concat());
                let evidence =
                    fitted.as_ref().zip(without.as_ref()).map(|(with, without)| self.proof.evidence(with, i, without));
                (i, evidence.unwrap_or(0.0), without)
            };
            let found = (0..steps.len()).filter(|&i| !self.edits.add.contains(&steps[i]));
            // The fit that is at hand nearly always tells which to remove. Only to keep them all is each judged by a fit.
            let guesses = fitted
                .iter()
                .filter(|_| !self.is_short())
                .flat_map(|with| found.clone().map(|i| (i, self.proof.guess(with, i))));
            let guessed =
                guesses.min_by(|a, b| a.1.total_cmp(&b.1)).map(|it| judge(it.0)).filter(|it| it.1 < PROMISING);
            let Some((weakest, evidence, without)) =
                guessed.or_else(|| found.map(judge).min_by(|a, b| a.1.total_cmp(&b.1)))
            else {
                break;
            };
            let odds = (evidence / least).powf(ODDS_POWERS[usize::from(evidence >= least)]);
            let call = MarginalStep { day: steps[weakest], chance: odds.min(1.0) / (1.0 + odds) };
            if evidence >= least {
                weakest_kept = Some(call);
                break;
            }
            steps.remove(weakest);
            (last_removed, fitted) = (Some(call), without);
        }
        let calls = last_removed.into_iter().chain(weakest_kept).filter(|call| call.chance > LEAST_CHANCE);
        (steps, calls.max_by(|a, b| a.chance.total_cmp(&b.chance)))
    }

    /// Dating, as far as the points can tell.
    fn settle(&self, mut steps: Vec<Day>) -> Vec<Day> {
        for day in steps.clone().into_iter().filter(|day| !self.edits.add.contains(day)) {
            let mut moved: Vec<Day> = steps.iter().copied().filter(|&step| step != day).collect();
            let better = self.fit(&moved).and_then(|trend| likeliest_step(&trend)).map_or(day, |it| it.0);
            moved.insert(moved.partition_point(|&step| step < better), better);
            // The likeliest day is that of a change of level, which may fit a change of shape worse.
            let scatter = |steps: &[Day]| self.fit(steps).map_or(f64::INFINITY, |trend| trend.usual_deviation());
            if !self.fitter.basis.spec.reshaping || better == day || scatter(&moved) <= scatter(&steps) {
                steps = moved;
            }
        }
        steps
    }

    fn years(&self) -> f64 {
        let times = &self.fitter.basis.times;
        times.last().zip(times.first()).map_or(0.0, |(last, first)| last - first)
    }

    /// In a short record each step moves the whole fit, so guesses are poor. Its fits are few and quick.
    fn is_short(&self) -> bool {
        self.years() < SHORT_YEARS
    }

    fn fit(&self, steps: &[Day]) -> Option<Rc<Trend>> {
        self.fitter.fit(steps)
    }
}

/// The day on which one more step would help a fit most, and its gain.
pub(super) fn likeliest_step(trend: &Trend) -> Option<(Day, f64)> {
    let gains = trend.step_gains();
    // Few gains beat the best so far, so that is asked first.
    let beats = |i: usize, best: Option<usize>| best.is_none_or(|best| gains[i].total_cmp(&gains[best]).is_ge());
    let best =
        (1..gains.len()).fold(None, |best, i| if beats(i, best) && is_open(trend, i) { Some(i) } else { best })?;
    Some((trend.points[best].first, gains[best]))
}

/// Whether a step may come just before point `i`. Each side needs enough recorded days to show that it lasts.
fn is_open(trend: &Trend, i: usize) -> bool {
    sides(trend, trend.points[i].first).into_iter().all(|side| lasts(trend.points[side].iter()))
        && !trend.steps.contains(&trend.points[i].first)
}

/// Whether each level of step `index` lasts, counting only the points that lie nearer to it than to the other level.
/// A robust fit can follow one odd point and discount its neighbours, and dating can leave a side too short.
fn is_borne_out(trend: &Trend, index: usize) -> bool {
    let size = trend.change(index..index + 1).0;
    sides(trend, trend.steps[index]).into_iter().zip([size, -size]).all(|(side, other_level)| {
        let agreeing = side.filter(|&i| trend.residuals()[i] / other_level < 0.5);
        lasts(agreeing.map(|i| &trend.points[i]))
    })
}

/// The points before and after a day, as far as the nearest other steps.
fn sides(Trend { points, steps, .. }: &Trend, day: Day) -> [Range<usize>; 2] {
    let place = |day: &Day| points.partition_point(|point| point.first < *day);
    let (since, until) = (steps.iter().rfind(|&&step| step < day), steps.iter().find(|&&step| step > day));
    [since.map_or(0, place)..place(&day), place(&day)..until.map_or(points.len(), place)]
}

/// Whether there are two points or more, and they hold the days of a lasting change.
fn lasts<'a>(points: impl Iterator<Item = &'a Point>) -> bool {
    let mut days = 0;
    points.enumerate().any(|(i, point)| {
        days += point.last - point.first + 1;
        i > 0 && days >= LASTING
    })
}

/// A released name for [`Threshold`].
#[deprecated(note = "use `Threshold`")]
pub type Proof = Threshold;

/// A released name for [`MarginalStep`].
#[deprecated(note = "use `MarginalStep`")]
pub type Doubt = MarginalStep;
