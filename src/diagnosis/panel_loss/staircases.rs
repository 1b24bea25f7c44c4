//! Every staircase of equal falls, weighed by how well it fits: Bayesian model averaging.

use nalgebra::DMatrix;

use crate::diagnosis::months::{Explained, Months};
use crate::series::Day;
use crate::stats::distribution::normal_below;
use crate::stats::vector::add_columns;

/// One panel's share of output, in log output, for roofs of 32 down to 10 panels.
pub const SIZES: [f64; 6] = [0.031, 0.039, 0.049, 0.062, 0.078, 0.098];
/// At most this many failures are weighed, beyond the steps that are proved.
const MOST: usize = 3;
/// At most this many days are tried for each, which bounds the time that it takes.
const CANDIDATES: usize = 60;
/// None is tried in this many first months, in which new panels settle and little shows the level before.
const SETTLING: usize = 6;
/// The rates that the staircases leave are gathered in bins of this width, as a share of output a year.
const BIN: f64 = 0.001;
const BINS: usize = 150;
/// The odds, before the record is seen, of one, two and three failures against none. Tuned on simulated roofs.
const ODDS: [f64; MOST] = [0.003, 0.012, 0.012];
/// Panels do not gain, and few lose fast: for silicon, Jordan et al. (2016) found a median of 0.5 to 0.6 % a year and a
/// mean of 0.8 to 0.9. An exponential of this mean has both. It weighs falls against a slope, and shrinks no slope.
const USUAL_LOSS: f64 = 0.008;
/// All the staircases whose log odds against the line are under this weigh less than a thousandth together.
const NEGLIGIBLE: f64 = -5.0;
/// Real plants jump both ways, with cleanings and mended faults. Staircases that rise fit those too, so their weight goes
/// to the straight line. For naming failures it counts this many times. A judgement.
const JUMPY: f64 = 3.0;
/// Failures at lower odds than these move no interval, so the rises are not worth a search.
const FAINT: f64 = 0.02;
/// What the sizes of proved falls may do to the loss is followed to this many standard errors, in this many parts.
const REACH: f64 = 4.0;
const PARTS: i32 = 80;

/// What the staircases say. Losses are shares of output a year.
pub struct Staircases {
    /// The probability that a panel has failed, beyond the steps that are proved.
    pub chance: f64,
    /// By how much the loss is less than the straight line's, with its probability.
    pub reliefs: Vec<(f64, f64)>,
    /// The standard error of the loss that each of those leaves.
    pub error: f64,
    /// The days of the likeliest staircase.
    pub days: Vec<Day>,
    /// The size of each of its steps, in log output.
    pub size: f64,
    /// By how much it lessens the loss.
    pub relief: f64,
    /// The mean and the standard deviation of all that failures have taken, in log output, if there were any.
    pub taken: (f64, f64),
}

/// Weighs every staircase that starts `after` a day. `loss` and `error` are the straight line's.
pub fn weigh(months: &Months, after: Option<Day>, loss: f64, error: f64) -> Option<Staircases> {
    let (days, explained) = candidates(months, after)?;
    let odds = |bin: usize| credibility(loss - BIN * bin as f64, error) - credibility(loss, error);
    let Search { mut bins, best: (_, chosen, size, relief), moments: [any, sum, squares], .. } =
        Search::run(months, &explained, (0..BINS).map(odds).collect());
    let rising = Explained { pulls: -explained.pulls, ..explained };
    let jumpy = if any > FAINT { Search::run(months, &rising, vec![0.0; BINS]).moments[0] } else { 0.0 };
    let none = 1.0 + jumpy;
    bins[0] += none;
    let reliefs = bins.iter().enumerate().map(|(bin, weight)| (BIN * bin as f64, weight / (none + any)));
    let reliefs: Vec<_> = reliefs.filter(|(_, chance)| *chance > 1e-6).collect();
    let (reliefs, error) = with_proved_falls(&reliefs, months.from_falls, loss, error).unwrap_or((reliefs, error));
    any.is_finite().then(|| Staircases {
        chance: any / (1.0 + JUMPY * jumpy + any),
        reliefs,
        error,
        days: chosen.iter().map(|&i| days[i]).collect(),
        size,
        relief,
        taken: (sum / any, (squares / any - (sum / any).powi(2)).max(0.0).sqrt()),
    })
}

/// The days on which a panel may have failed, and what a fall on each explains. In a long record, the likeliest of
/// every few months stands for them.
fn candidates(months: &Months, after: Option<Day>) -> Option<(Vec<Day>, Explained)> {
    let points = &months.points;
    let first = points.partition_point(|point| Some(point.first) <= after).max(SETTLING);
    let inner = points.get(first..points.len().checked_sub(1)?)?;
    let falls = inner.iter().flat_map(|from| points.iter().map(|it| -it.share_from(from.first)));
    let all = months.explain(&DMatrix::from_iterator(points.len(), inner.len(), falls));
    let gain = |i: usize| all.pulls[i] / (all.overlaps[(i, i)].abs() + 1e-9).sqrt();
    let few = inner.len().div_ceil(CANDIDATES).max(1);
    let best = |first: usize| (first..inner.len().min(first + few)).max_by(|&a, &b| gain(a).total_cmp(&gain(b)));
    let chosen: Vec<usize> = (0..inner.len()).step_by(few).filter_map(best).collect();
    Some((chosen.iter().map(|&i| inner[i].first).collect(), all.select(&chosen)))
}

/// The logarithm of how usual it is for panels to lose this much, up to a constant.
fn credibility(loss: f64, error: f64) -> f64 {
    normal_below(loss / error).ln() - loss.max(0.0) / USUAL_LOSS
}

/// A proved fall's size trades against the slope too, and makes the share `from_falls` of its variance. This weighs
/// those sizes as the staircases are weighed, and gives the reliefs of both together with the error that is left.
fn with_proved_falls(reliefs: &[(f64, f64)], from_falls: f64, loss: f64, error: f64) -> Option<(Vec<(f64, f64)>, f64)> {
    let (spread, left) = (error * from_falls.sqrt(), error * (1.0 - from_falls).sqrt());
    let (least, most) = (-REACH * spread, reliefs.last().filter(|_| spread > 0.0)?.0 + REACH * spread);
    let unweighed: Vec<_> =
        reliefs.iter().map(|(own, chance)| (own, chance.ln() - credibility(loss - own, error))).collect();
    let weighed = (0..=PARTS).map(|part| {
        let relief = least + (most - least) * f64::from(part) / f64::from(PARTS);
        let usual = credibility(loss - relief, left);
        let each = unweighed.iter().map(|(own, odds)| (odds + usual - 0.5 * ((relief - *own) / spread).powi(2)).exp());
        (relief, each.sum::<f64>())
    });
    let weighed: Vec<_> = weighed.collect();
    let total: f64 = weighed.iter().map(|it| it.1).sum();
    total.is_normal().then(|| (weighed.iter().map(|(relief, weight)| (*relief, weight / total)).collect(), left))
}

/// Every choice of days, with weights relative to that of no failure.
struct Search<'a> {
    explained: &'a Explained,
    /// With the noise's size unknown, the likelihood is the sum of squares to this power.
    power: f64,
    /// The log odds of the loss that is left, for each bin.
    credibility: Vec<f64>,
    /// A staircase that adds more than this to the sum of squares is negligible, whatever loss it leaves.
    most_added: f64,
    /// The prior odds of one staircase of each length.
    priors: [f64; MOST],
    bins: Vec<f64>,
    /// The greatest weight, with its days, size and relief.
    best: (f64, Vec<usize>, f64, f64),
    /// The sums of the weights, times what is taken to the powers 0, 1 and 2.
    moments: [f64; 3],
}

impl<'a> Search<'a> {
    fn run(months: &Months, explained: &'a Explained, credibility: Vec<f64>) -> Self {
        let (mut orders, most_credible) = (1.0, credibility.iter().copied().fold(0.0, f64::max));
        let mut search = Self {
            explained,
            power: -months.df / 2.0,
            credibility,
            most_added: (most_credible - NEGLIGIBLE) * explained.squares / (months.df / 2.0),
            priors: std::array::from_fn(|before| {
                orders *= (explained.pulls.len() + before) as f64 / (before + 1) as f64;
                ODDS[before] / orders / SIZES.len() as f64
            }),
            bins: vec![0.0; BINS],
            best: (0.0, Vec::new(), 0.0, 0.0),
            moments: [0.0; 3],
        };
        search.extend(&mut Vec::new(), [0.0; 3], &vec![0.0; explained.pulls.len()]);
        search
    }

    /// Weighs each staircase that starts with `chosen`, whose sums of pulls, overlaps and likeness are given, as is
    /// the overlap that it has `shared` with each day.
    fn extend(&mut self, chosen: &mut Vec<usize>, [pull, overlap, likeness]: [f64; 3], shared: &[f64]) {
        let (explained, count) = (self.explained, shared.len());
        let (pulls, overlaps) = (explained.pulls.as_slice(), explained.overlaps.as_slice());
        for day in chosen.last().copied().unwrap_or(0)..count {
            let (pull, overlap) = (pull + pulls[day], overlap + 2.0 * shared[day] + overlaps[day * count + day]);
            let added = |size: f64| size * (size * overlap - 2.0 * pull);
            let is_last = chosen.len() + 1 == MOST;
            // Once a size adds anything, each larger one adds more.
            if is_last && added(SIZES[0]) > self.most_added {
                continue;
            }
            let likeness = likeness + explained.likeness[day];
            chosen.push(day);
            for size in SIZES {
                let change = added(size) / explained.squares;
                let bin = ((size * likeness / BIN + 0.5) as usize).min(BINS - 1);
                if self.power * change + self.credibility[bin] > NEGLIGIBLE {
                    self.count(chosen, size, bin, self.power * (1.0 + change).max(1e-3).ln());
                }
            }
            if !is_last {
                let mut shared = shared.to_vec();
                add_columns(&mut shared, &overlaps[day * count..], &[1.0]);
                self.extend(chosen, [pull, overlap, likeness], &shared);
            }
            chosen.pop();
        }
    }

    fn count(&mut self, chosen: &[usize], size: f64, bin: usize, log_likelihood: f64) {
        let weight = self.priors[chosen.len() - 1] * (self.credibility[bin] + log_likelihood).exp();
        let taken = size * chosen.len() as f64;
        self.bins[bin] += weight;
        self.moments =
            [self.moments[0] + weight, self.moments[1] + weight * taken, self.moments[2] + weight * taken * taken];
        if weight > self.best.0 {
            self.best = (weight, chosen.to_vec(), size, BIN * bin as f64);
        }
    }
}
