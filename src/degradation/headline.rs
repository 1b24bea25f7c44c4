//! The choice of method for a record, and its one answer.

use super::Rate;
use super::envelope::{self, Curve, Days};
use super::seasonal::{self, Seasonal};
use super::steps::StepEdits;
use super::sunshine::{self, Sky};
use super::trend::Trend;
use crate::quality::{self, Reason, clipping};
use crate::series::{DAYS_PER_YEAR, Day, DayProfile, Month, Quantity, Reading, Record, Weather};
use crate::stats::distribution::t_95;

/// A rate needs two years, less a few days' grace.
pub const LEAST_YEARS: f64 = 1.99;
/// And a value in this many months of them.
const LEAST_MONTHS: f64 = 17.0;
/// The envelope and the sunshine-corrected rate share the roof's dirt, so their errors are this much correlated.
const SHARED_ERROR: f64 = 0.15;
/// How quickly belief in a step grows as its evidence nears proof.
const DOUBT: f64 = 6.0;
/// Past this share of clipped energy, the correction grows no more.
const MOST_CLIPPED: f64 = 0.7;

/// All that may be known besides the readings.
#[derive(Clone, Debug, Default)]
pub struct Context<'a> {
    /// The weather of the same days.
    pub weather: Option<&'a Weather>,
    /// The days by the hour.
    pub profiles: &'a [DayProfile],
    /// The owner's corrections to the steps.
    pub edits: StepEdits,
}

/// How a headline was measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The clear-day envelope of daily output.
    Envelope,
    /// The envelope, combined with output per unit of sunshine.
    EnvelopeAndWeather,
    /// The seasonal model of monthly or irregular readings.
    Seasonal,
    /// The seasonal model of output per unit of sunshine.
    SeasonalAndWeather,
}

/// A rate in percent of initial output lost per year, with its error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    /// The rate.
    pub value: f64,
    /// Its standard error.
    pub error: f64,
    /// The degrees of freedom of that error.
    pub df: f64,
}

impl Estimate {
    /// A fit's rate.
    pub fn of(trend: &Trend) -> Self {
        Self { value: 100.0 * trend.loss, error: 100.0 * trend.loss_error(), df: trend.noise.df }
    }

    /// The rate with its 95 % interval, if that is finite.
    pub fn rate(&self) -> Option<Rate> {
        Rate::around(self.value, t_95(self.df) * self.error)
    }

    /// The best blend of two measures of one rate. If they disagree by more than their errors allow, the error grows.
    fn combine(self, other: Self) -> Self {
        let (a, b) = (self.error.powi(2), other.error.powi(2));
        let shared = (SHARED_ERROR * self.error * other.error).min(a).min(b);
        let apart = a + b - 2.0 * shared;
        let (share, gap) = ((a - shared) / apart, other.value - self.value);
        let variance = (a - share * (a - shared)) * (0.75 + 0.25 * gap * gap / apart).max(1.0);
        Self { value: self.value + share * gap, error: variance.sqrt(), df: self.df + other.df }
    }

    /// Allows for a step with this much `evidence`, short of proof, with which the rate would be `other`.
    fn hedge(self, other: Self, evidence: f64) -> Self {
        let belief = 1.0 / (1.0 + (DOUBT * (1.0 - evidence)).exp());
        let gap = other.value - self.value;
        let variance = (1.0 - belief) * self.error.powi(2) + belief * (other.error.powi(2) + gap * gap);
        Self { error: variance.sqrt(), ..self }
    }
}

/// A lasting change of capacity.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    /// The first day at the new level.
    pub day: Day,
    /// The logarithm of the new level over the old.
    pub size: f64,
    /// The standard error of `size`.
    pub error: f64,
}

/// One month's distance from the system's usual season.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anomaly {
    /// The month that holds its middle. Beside a step, a month can have two.
    pub month: Month,
    /// Its middle, in years from the system's first day.
    pub years: f64,
    /// Log output with the season and the steps taken out, and the ageing left in: about `ln(1 - rate x years)`.
    pub value: f64,
    /// How much it counted, where the system's mean is 1.
    pub weight: f64,
    /// Its standard deviation.
    pub deviation: f64,
    /// How many steps came before it.
    pub segment: usize,
}

/// One system's best rate.
#[derive(Clone, Debug)]
pub struct Headline {
    /// The rate with its interval.
    pub rate: Rate,
    /// The same, with its standard error.
    pub estimate: Estimate,
    /// How it was measured.
    pub method: Method,
    /// The day from which age is counted: the first with output.
    pub origin: Day,
    /// The steps that were kept out of it.
    pub steps: Vec<Step>,
    /// A step that was not proved, but widens the interval.
    pub doubtful_step: Option<Day>,
    /// For each reading of the record, why it was left out.
    pub left_out: Vec<Option<Reason>>,
    /// The envelope's own rate, where there are days.
    pub envelope: Option<Estimate>,
    /// The rate of output per unit of sunshine, where there is weather.
    pub per_sunshine: Option<Estimate>,
    /// The inverter's limit and the share of clear-day energy held at it, by which the rate was corrected.
    pub clipping: Option<(f64, f64)>,
    /// The fit that the steps and anomalies come from.
    pub trend: Trend,
}

impl Headline {
    /// Output on this day as a share of the first day's, from steps alone.
    pub fn capacity(&self, day: Day) -> f64 {
        self.steps.iter().filter(|step| step.day <= day).map(|step| step.size).sum::<f64>().exp()
    }

    /// Output on this day as a share of the first day's, from ageing alone.
    pub fn remaining(&self, day: Day) -> f64 {
        (1.0 - self.rate.value / self.clipping_gain() / 100.0 * day.years_since(self.origin).max(0.0)).max(0.01)
    }

    /// Output on this day as a share of the first day's, from steps and ageing.
    pub fn share(&self, day: Day) -> f64 {
        self.capacity(day) * self.remaining(day)
    }

    /// The factor by which the rate was raised for clipping.
    pub fn clipping_gain(&self) -> f64 {
        self.clipping.map_or(1.0, |(_, share)| clipping_gain(share))
    }

    /// The fitted points, oldest first.
    pub fn anomalies(&self) -> Vec<Anomaly> {
        let trend = &self.trend;
        let anomaly = |(i, point): (usize, &super::trend::Point)| Anomaly {
            month: (self.origin + (point.time * DAYS_PER_YEAR) as i32).month(),
            years: point.time,
            value: (1.0 - trend.loss * point.time).ln() + trend.residuals()[i],
            weight: trend.weights[i],
            deviation: trend.noise.deviations[i],
            segment: trend.steps.partition_point(|&step| step <= point.first),
        };
        trend.points.iter().enumerate().map(anomaly).collect()
    }

    fn new(method: Method, estimate: Estimate, trend: Trend, screened: &Screened) -> Option<Self> {
        let step = |(i, &day): (usize, &Day)| Step { day, size: trend.step(i).0, error: trend.step(i).1 };
        Some(Self {
            rate: estimate.rate()?,
            estimate,
            method,
            origin: screened.origin,
            steps: trend.steps.iter().enumerate().map(step).collect(),
            doubtful_step: None,
            left_out: screened.reasons.clone(),
            envelope: None,
            per_sunshine: None,
            clipping: None,
            trend,
        })
    }
}

/// A record after screening.
struct Screened<'a> {
    record: &'a Record,
    reasons: Vec<Option<Reason>>,
    origin: Day,
    edits: StepEdits,
    sky: Option<Sky<'a>>,
}

/// Measures a record by the method that gives the narrowest interval. `None` if it has under two years of output, or
/// never varies.
pub fn measure(record: &Record, context: &Context) -> Option<Headline> {
    let reasons = quality::screen(record);
    let working = || record.readings().iter().zip(&reasons).filter(|(_, reason)| **reason != Some(Reason::NoOutput));
    let (first, last) = (working().next()?.0, working().next_back()?.0);
    if (last.last() + 1).years_since(first.first) < LEAST_YEARS
        || working().all(|(other, _)| other.value == first.value)
    {
        return None;
    }
    let mut edits = context.edits.clone();
    edits.add.retain(|&day| first.first + 30 <= day && day + 30 <= last.last());
    edits.add.sort_unstable();
    edits.add.dedup_by(|later, kept| *later - *kept < 30);
    let screened = Screened { record, origin: first.first, reasons, edits, sky: context.weather.and_then(Sky::new) };

    let daily = from_days(&screened, context.profiles);
    let all_daily = daily.is_some() && record.readings().iter().all(|reading| reading.days < 15);
    let weather_used = daily.as_ref().is_some_and(|daily| daily.per_sunshine.is_some());
    let plain = if all_daily { None } else { from_readings(&screened, None) };
    let corrected = screened
        .sky
        .as_ref()
        .filter(|_| !(all_daily && weather_used))
        .and_then(|sky| from_readings(&screened, Some(sky)));
    let envelope = daily.as_ref().and_then(|daily| daily.envelope);
    let best = [daily, corrected, plain]
        .into_iter()
        .flatten()
        .min_by(|a, b| (a.rate.high - a.rate.low).total_cmp(&(b.rate.high - b.rate.low)))?;
    Some(Headline { envelope, ..best })
}

/// Whether a fit's points span two years and fill most of them.
fn is_long_enough(trend: &Trend) -> bool {
    let (first, last) = (trend.points[0], trend.points[trend.points.len() - 1]);
    let (covered, _) = trend.points.iter().fold((0, first.first), |(days, next), point| {
        (days + (point.last + 1 - point.first.max(next)).max(0), next.max(point.last + 1))
    });
    last.last.years_since(first.first) > LEAST_YEARS - 0.15 && f64::from(covered) >= LEAST_MONTHS * 30.0
}

fn with_step(steps: &[Day], day: Day) -> Vec<Day> {
    let mut steps = [steps, &[day]].concat();
    steps.sort_unstable();
    steps
}

fn from_days(screened: &Screened, profiles: &[DayProfile]) -> Option<Headline> {
    let readings = screened.record.readings();
    let trusted: Vec<usize> =
        (0..readings.len()).filter(|&i| readings[i].days == 1 && screened.reasons[i].is_none()).collect();
    if screened.record.quantity() == Quantity::Ratio || trusted.len() < 250 {
        return None;
    }
    let mut days = Days::default();
    for reading in trusted.iter().map(|&i| &readings[i]) {
        days.days.push(reading.first);
        days.times.push(reading.first.years_since(screened.origin) + 0.5 / DAYS_PER_YEAR);
        days.values.push(reading.value.ln() + screened.sky.as_ref().map_or(0.0, |sky| sky.heat_loss(reading.first)));
    }
    let envelope::Envelope { curve, trend, doubtful } =
        envelope::fit(&days, &screened.edits).filter(|it| is_long_enough(&it.trend))?;
    let mut own = Estimate::of(&trend);
    let per_sun = |curve: &Curve| {
        let trend = sunshine::fit_days(&days, curve, screened.sky.as_ref()?, screened.origin).filter(is_long_enough)?;
        Some(Estimate::of(&trend))
    };
    let per_sunshine = per_sun(&curve);
    let mut estimate = per_sunshine.map_or(own, |other| own.combine(other));
    if let Some((day, evidence)) = doubtful
        && let Some(curve) = Curve::fit(&days, &with_step(&trend.steps, day))
        && let Some(other) = envelope::along(&days, &curve).as_ref().map(Estimate::of)
    {
        own = own.hedge(other, evidence);
        estimate = estimate.hedge(per_sun(&curve).map_or(other, |sun| other.combine(sun)), evidence);
    }
    let clipping = clipping::detect(profiles).map(|found| (found.limit, clipped_share(&found, &days, &curve, &trend)));
    if let Some((_, share)) = clipping {
        // The share is itself uncertain by about a quarter.
        let gain = clipping_gain(share);
        let error = gain * estimate.error.hypot(0.25 * (gain - 1.0) * estimate.value);
        estimate = Estimate { value: gain * estimate.value, error, ..estimate };
    }
    let method = if per_sunshine.is_some() { Method::EnvelopeAndWeather } else { Method::Envelope };
    let mut headline = Headline::new(method, estimate, trend, screened)?;
    for (_, &i) in trusted.iter().enumerate().filter(|(k, _)| curve.is_spike(&days, *k)) {
        headline.left_out[i] = Some(Reason::Spike);
    }
    Some(Headline { envelope: Some(own), per_sunshine, clipping, doubtful_step: worth_telling(doubtful), ..headline })
}

/// Only the hours under the limit can show ageing.
fn clipping_gain(share: f64) -> f64 {
    1.0 / (1.0 - share.min(MOST_CLIPPED))
}

fn worth_telling(doubtful: Option<(Day, f64)>) -> Option<Day> {
    doubtful.filter(|(_, evidence)| *evidence > 0.7).map(|(day, _)| day)
}

/// The share of energy held at the limit on the clear days, each counted as its window counts in the rate.
fn clipped_share(clipping: &clipping::Clipping, days: &Days, curve: &Curve, trend: &Trend) -> f64 {
    let (mut sum, mut total) = (0.0, 1e-12);
    for (i, day) in days.days.iter().enumerate().filter(|(i, _)| curve.residuals[*i] > 0.0) {
        let window = trend.points.partition_point(|point| point.time < days.times[i]).min(trend.points.len() - 1);
        if let Ok(found) = clipping.shares.binary_search_by_key(day, |(day, _)| *day) {
            sum += trend.weights[window] * clipping.shares[found].1;
            total += trend.weights[window];
        }
    }
    sum / total
}

fn from_readings(screened: &Screened, sky: Option<&Sky>) -> Option<Headline> {
    let record = screened.record;
    let trusted = record.readings().iter().zip(&screened.reasons).filter(|(_, reason)| reason.is_none());
    let levels: Vec<Reading> =
        trusted.map(|(reading, _)| Reading { value: record.level(reading), ..*reading }).collect();
    let (method, fit) = match sky {
        None => (Method::Seasonal, seasonal::fit(seasonal::points(&levels, screened.origin), &screened.edits)),
        Some(_) if record.quantity() == Quantity::Ratio => return None,
        Some(sky) => {
            (Method::SeasonalAndWeather, sunshine::fit_readings(&levels, sky, screened.origin, &screened.edits))
        }
    };
    let Seasonal { trend, doubtful, faults } = fit.filter(|fit| is_long_enough(&fit.trend))?;
    let mut estimate = Estimate::of(&trend);
    if let Some((day, evidence)) = doubtful
        && let Some(other) = Trend::fit(trend.points.clone(), &with_step(&trend.steps, day), &trend.recipe)
    {
        estimate = estimate.hedge(Estimate::of(&other), evidence);
    }
    let mut headline = Headline::new(method, estimate, trend, screened)?;
    for (fault, residual) in faults {
        let inside = record.readings().iter().map(|reading| (fault.first..=fault.last).contains(&reading.first));
        for (reason, _) in headline.left_out.iter_mut().zip(inside).filter(|(_, inside)| *inside) {
            reason.get_or_insert(if residual < 0.0 { Reason::LowSpell } else { Reason::Spike });
        }
    }
    Some(Headline { per_sunshine: sky.map(|_| estimate), doubtful_step: worth_telling(doubtful), ..headline })
}
