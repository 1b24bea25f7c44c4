//! Each system beside the others, month by month, so that the weather they share cancels.

use super::own::{Anomaly, Own};
use crate::series::Month;
use crate::stats::distribution::t_below;
use crate::stats::summary::{mean, median};
use crate::stats::vector::add_columns;

/// Rounds of the alternating fit of the shared months and the systems' lines.
const ROUNDS: usize = 16;
/// Months beside other systems that a comparison takes.
const LEAST_MONTHS: usize = 20;
/// Rates closer than this, in percent a year, are alike for any practical purpose.
const LEAST_SPREAD: f64 = 0.15;
/// The chance of naming any system of a fleet in which none falls behind.
const FALSE_ALARM: f64 = 0.05;

/// How much faster a system loses output than the fleet's median, in percent a year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Excess {
    /// The best estimate.
    pub value: f64,
    /// Its standard error.
    pub error: f64,
    /// The degrees of freedom of that error.
    pub df: f64,
}

/// One system's months beside others, to be fitted by a line with a level for each season and each step.
struct Series {
    /// Counted from the fleet's first.
    months: Vec<usize>,
    seasons: Classes,
    segments: Classes,
    weights: Vec<f64>,
    values: Vec<f64>,
    /// Time, less what the levels explain of it.
    levers: Vec<f64>,
    leverage: f64,
}

/// Weighted months in classes.
struct Classes {
    count: usize,
    /// Each month's class, and its share of the weight there.
    of: Vec<usize>,
    shares: Vec<f64>,
}

impl Classes {
    fn new(of: Vec<usize>, weights: &[f64]) -> Self {
        let mut totals = vec![0.0; of.iter().max().map_or(0, |last| last + 1)];
        of.iter().zip(weights).for_each(|(&class, weight)| totals[class] += weight);
        let shares = of.iter().zip(weights).map(|(&class, weight)| weight / totals[class]).collect();
        Self { count: totals.len(), of, shares }
    }

    /// Takes each class's mean out of its values.
    fn centre(&self, values: &mut [f64]) {
        let mut means = vec![0.0; self.count];
        self.of
            .iter()
            .zip(&self.shares)
            .zip(&*values)
            .for_each(|((&class, share), value)| means[class] += share * value);
        values.iter_mut().zip(&self.of).for_each(|(value, &class)| *value -= means[class]);
    }
}

impl Series {
    fn new(anomalies: Vec<&Anomaly>, first: Month) -> Self {
        let months: Vec<usize> = anomalies.iter().map(|it| (it.month - first) as usize).collect();
        let weights: Vec<f64> = anomalies.iter().map(|it| it.weight).collect();
        let mut series = Self {
            seasons: Classes::new(months.iter().map(|month| month % 12).collect(), &weights),
            segments: Classes::new(anomalies.iter().map(|it| it.segment).collect(), &weights),
            months,
            weights,
            values: anomalies.iter().map(|it| it.value).collect(),
            levers: Vec::new(),
            leverage: 0.0,
        };
        series.levers = series.levelled(series.months.iter().map(|&month| month as f64).collect());
        series.leverage = series.product(&series.levers);
        series
    }

    fn steps(&self) -> usize {
        self.segments.of.last().copied().unwrap_or(0)
    }

    fn product(&self, values: &[f64]) -> f64 {
        self.levers.iter().zip(&self.weights).zip(values).map(|((lever, weight), value)| lever * weight * value).sum()
    }

    /// Takes out the seasons' and the segments' means in turn, until neither has any.
    fn levelled(&self, mut values: Vec<f64>) -> Vec<f64> {
        for _ in 0..if self.steps() == 0 { 0 } else { ROUNDS } {
            self.seasons.centre(&mut values);
            self.segments.centre(&mut values);
        }
        self.seasons.centre(&mut values);
        values
    }

    /// The slope a month and the residuals, once the shared months are taken out.
    fn fit(&self, shared: &[f64]) -> (f64, Vec<f64>) {
        let mut rest = self.levelled(self.months.iter().zip(&self.values).map(|(&n, y)| y - shared[n]).collect());
        let slope = self.product(&rest) / self.leverage.max(1.0);
        add_columns(&mut rest, &self.levers, &[-slope]);
        (slope, rest)
    }

    /// Dirt and faults linger, so the error is widened by the residuals' autocorrelation.
    fn excess(&self, shared: &[f64], unsteadiness: f64) -> Option<Excess> {
        if self.months.len() < LEAST_MONTHS + self.steps() || self.leverage <= 1.0 {
            return None;
        }
        let (slope, residuals) = self.fit(shared);
        let scaled: Vec<f64> = residuals.iter().zip(&self.weights).map(|(rest, weight)| rest * weight.sqrt()).collect();
        let squares: f64 = scaled.iter().map(|residual| residual * residual).sum();
        let lagged: f64 = scaled.windows(2).map(|pair| pair[0] * pair[1]).sum();
        let df = (self.months.len() - self.steps() - 13) as f64;
        // A fitted line takes up some of the autocorrelation, the more so in a short series.
        let seen = lagged / squares.max(f64::MIN_POSITIVE);
        let rho = (seen + (2.0 + 4.0 * seen) / df).clamp(0.0, 0.92);
        let inflation = (1.0 + rho) / (1.0 - rho);
        let error = 1200.0 * unsteadiness * (squares / df / self.leverage * inflation).sqrt();
        Some(Excess { value: -1200.0 * slope, error, df: (df / inflation).max(3.0) })
    }
}

/// Fits `anomaly = shared month + the system's own line`, taking each shared month as a median so that no faulty
/// system moves it. A system that seldom runs beside another has no result.
pub fn compare(systems: &[&Own], first: Month) -> Vec<Option<Excess>> {
    let place = |anomaly: &Anomaly| (anomaly.month - first) as usize;
    let months = || systems.iter().flat_map(|own| &own.anomalies).map(place);
    let mut company = vec![0; months().max().unwrap_or(0) + 1];
    months().for_each(|month| company[month] += 1);
    let series = |own: &&Own| Series::new(own.anomalies.iter().filter(|it| company[place(it)] > 1).collect(), first);
    let series: Vec<Series> = systems.iter().map(series).collect();
    let (mut shared, mut months) = (vec![0.0; company.len()], vec![Vec::new(); company.len()]);
    for _ in 0..ROUNDS {
        months.iter_mut().for_each(Vec::clear);
        for series in &series {
            series.months.iter().zip(series.fit(&shared).1).for_each(|(&month, rest)| months[month].push(rest));
        }
        shared.iter_mut().zip(&mut months).for_each(|(shared, rests)| *shared += median(rests).unwrap_or(0.0));
    }
    let mut all: Vec<_> = series.iter().zip(systems).map(|(it, own)| it.excess(&shared, own.unsteadiness())).collect();
    let centre = median(&mut all.iter().flatten().map(|excess| excess.value).collect::<Vec<_>>()).unwrap_or(0.0);
    all.iter_mut().flatten().for_each(|excess| excess.value -= centre);
    all
}

/// The standard deviation of the systems' true rates, leaving out the few that stand far from the rest.
pub fn spread(all: &[Option<Excess>]) -> f64 {
    let sizes = || all.iter().flatten().map(|excess| excess.value.abs());
    let usual = (1.4826 * median(&mut sizes().collect::<Vec<_>>()).unwrap_or(0.0)).max(LEAST_SPREAD);
    let near = || all.iter().flatten().filter(|excess| excess.value.abs() < 4.0 * usual);
    let count = near().count() as f64;
    let scatter = mean(near().map(|excess| excess.value.powi(2))).unwrap_or(0.0) * count / (count - 1.0).max(1.0);
    let noise = median(&mut near().map(|excess| excess.error.powi(2)).collect::<Vec<_>>()).unwrap_or(0.0);
    (scatter - noise).max(LEAST_SPREAD.powi(2)).sqrt()
}

/// Which systems lose output faster than their error and the fleet's ordinary `spread` explain, by Holm's procedure.
pub fn behind(all: &[Option<Excess>], spread: f64) -> Vec<bool> {
    let count = all.iter().flatten().count();
    let p = |excess: &Excess| {
        let (own, ordinary) = (excess.error.powi(2), spread * spread);
        let df = (own + ordinary).powi(2) / (own * own / excess.df + ordinary * ordinary / (count as f64 - 1.0));
        t_below(-excess.value / (own + ordinary).sqrt(), df)
    };
    let mut ranked: Vec<_> = all.iter().enumerate().filter_map(|(i, excess)| Some((p(excess.as_ref()?), i))).collect();
    ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut flags = vec![false; all.len()];
    let proved =
        ranked.iter().enumerate().take_while(|(rank, (p, _))| count > 2 && p * (count - rank) as f64 <= FALSE_ALARM);
    proved.for_each(|(_, &(_, i))| flags[i] = true);
    flags
}
