//! The fleet's rate, with an interval that allows for the weather its systems share.
//!
//! The rate is a robust mean of the systems' own cleaned rates. Its error has two parts. What is each system's own
//! shrinks as systems are added. What comes from shared weather does not: it shrinks only as far as the systems cover
//! different years.

use super::RateRange;
use super::neighbours::{self, Excess};
pub use super::own::{Anomaly, Own};
use crate::series::Month;
use crate::stats::distribution::t_95;
use crate::stats::summary::median;

/// A rate counts for less once it is this many of its standard deviations from the fleet's.
const FAR: f64 = 2.0;
/// At least this share of a system's error variance counts as shared. A fleet spread over two towns shares more
/// weather than its median month shows.
const LEAST_SHARED: f64 = 0.5;
/// A system's rate that is less sure than this, in percent a year, says nothing and is not given.
const WIDEST: f64 = 10.0;

/// A system's place in its fleet.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing {
    /// The fleet's rate plus its own excess, with the interval of that excess alone.
    pub rate: RateRange,
    /// How much faster it loses output than the fleet's median.
    pub excess: Excess,
    /// Whether it is falling behind the rest.
    pub behind: bool,
}

/// The fleet's result.
#[derive(Clone, Debug, PartialEq)]
pub struct Headline {
    /// The rate and its interval.
    pub rate: RateRange,
    /// The half-width that shared weather alone would give the interval.
    pub weather_reach: f64,
    /// The half-width that differences between systems alone would give it.
    pub systems_reach: f64,
    /// The standard deviation of the systems' true rates.
    pub spread: f64,
    /// Each system's standing, where it could be compared.
    pub standings: Vec<Option<Standing>>,
}

/// Combines the systems that could be measured. `None` if there is none.
pub fn combine(all: &[Option<Own>]) -> Option<Headline> {
    let systems: Vec<&Own> = all.iter().flatten().collect();
    let first = systems.iter().map(|own| own.anomalies[0].month).min()?;
    let excesses = neighbours::compare(&systems, first);
    let spread = neighbours::spread(&excesses);
    let centre = Centre::of(&systems, spread)?;
    let weather_reach = weather_reach(&systems, &excesses, &centre.weights, first);
    let reach = weather_reach.hypot(centre.reach);
    let rate = RateRange { rate: centre.rate, low: centre.rate - reach, high: centre.rate + reach };

    // Excesses are from the median system, which need not age at the fleet's rate.
    let weighted =
        || excesses.iter().zip(&centre.weights).filter_map(|(excess, weight)| Some((excess.as_ref()?, weight)));
    let total: f64 = weighted().map(|(_, weight)| weight).sum();
    let offset = weighted().map(|(excess, weight)| excess.value * weight).sum::<f64>() / total;
    let standing = |((own, excess), behind): ((&&Own, &Option<Excess>), bool)| {
        let excess = (*excess)?;
        let own_rate = shifted(rate.rate, excess.value - offset, own);
        let rate = RateRange::new(own_rate, excess.error, excess.df)?;
        (behind || rate.high - rate.rate < WIDEST).then_some(Standing { rate, excess, behind })
    };
    let mut measured = systems.iter().zip(&excesses).zip(neighbours::behind(&excesses, spread)).map(standing);
    let standings = all.iter().map(|own| own.as_ref().and_then(|_| measured.next()?)).collect();
    reach.is_finite().then_some(Headline { rate, weather_reach, systems_reach: centre.reach, spread, standings })
}

/// Adds to a rate of initial output an excess that is a slope of log output, and so a share of output at mid-life.
fn shifted(rate: f64, excess: f64, own: &Own) -> f64 {
    let half_life = f64::from(own.anomalies[own.anomalies.len() - 1].month - own.anomalies[0].month) / 24.0;
    let slope = rate / (1.0 - rate / 100.0 * half_life).max(0.2) + excess;
    slope / (1.0 + slope / 100.0 * half_life).max(0.2)
}

/// Huber's mean of the systems' rates.
struct Centre {
    rate: f64,
    /// Each system's share in it.
    weights: Vec<f64>,
    /// The half-width of its sandwich interval, which takes the systems as independent.
    reach: f64,
}

impl Centre {
    fn of(systems: &[&Own], spread: f64) -> Option<Self> {
        let mut rate = median(&mut systems.iter().map(|own| own.rate).collect::<Vec<_>>())?;
        // Errors are themselves rough, so none counts as far smaller than the usual one.
        let usual = median(&mut systems.iter().map(|own| own.error).collect::<Vec<_>>())?;
        let deviation = |own: &Own| (own.unsteadiness() * own.error).max(0.7 * usual).hypot(spread);
        let is_near = |own: &Own, rate: f64| (own.rate - rate).abs() <= FAR * deviation(own);
        let (mut weights, deviations) = (Vec::new(), Vec::from_iter(systems.iter().map(|own| deviation(own))));
        for _ in 0..30 {
            let weight = |(own, sd): (&&Own, &f64)| (FAR * sd / (own.rate - rate).abs()).min(1.0) / (sd * sd);
            weights = systems.iter().zip(&deviations).map(weight).collect();
            let total: f64 = weights.iter().sum();
            weights.iter_mut().for_each(|weight| *weight /= total);
            rate = systems.iter().zip(&weights).map(|(own, weight)| own.rate * weight).sum();
        }
        let pairs = || systems.iter().zip(&weights);
        let near: f64 = pairs().filter(|(own, _)| is_near(own, rate)).map(|(_, weight)| weight).sum();
        let squares: f64 = pairs().map(|(own, weight)| (weight * (own.rate - rate)).powi(2)).sum();
        let count = 1.0 / weights.iter().map(|weight| weight * weight).sum::<f64>();
        let df = (count - 1.0).max(1.0);
        let reach = t_95(df) * (squares * (df + 1.0) / df).sqrt() / near.max(0.5);
        Some(Self { rate, weights, reach })
    }
}

/// Sums, month by month, how far that month's weather moves the fleet's rate through each system. Systems that cover
/// the same years add up in full.
fn weather_reach(systems: &[&Own], excesses: &[Option<Excess>], weights: &[f64], first: Month) -> f64 {
    let mut months: Vec<f64> = Vec::new();
    for ((own, excess), weight) in systems.iter().zip(excesses).zip(weights) {
        let unshared = excess.map_or(0.0, |excess| (excess.error / own.error.max(1e-9)).powi(2));
        let reach = t_95(own.df) * own.error * (1.0 - unshared).max(LEAST_SHARED).sqrt();
        for (month, lever) in own.levers(first) {
            months.resize(months.len().max(month + 1), 0.0);
            months[month] += weight * reach * lever;
        }
    }
    months.iter().map(|reach| reach * reach).sum::<f64>().sqrt()
}
