//! The choice of method for a record, and its one answer.

mod daily;
mod estimate;
mod outcome;
mod readings;

pub use estimate::Estimate;
pub(crate) use outcome::{NoRate, UnusedStep, UnusedWeather};

use super::Rate;
use super::envelope::{Curve, Days};
use super::seasonal::LONG_READING;
use super::steps::{MarginalStep, StepEdits};
use super::sunshine::Sky;
use super::trend::{Point, Trend};
use super::units::LogRatio;
use super::weather_jump::WeatherJump;
use crate::quality::{self, RangeEdit, Reason, owners_say};
use crate::series::{DAYS_PER_YEAR, Day, DayProfile, Month, Quantity, Reading, Record, Weather};

/// A rate needs two years, so that each season can be compared with itself, less a few days' grace.
pub const LEAST_YEARS: f64 = 1.99;
/// And a value in this many months of them, which allows two winters under snow.
const LEAST_MONTHS: f64 = 17.0;
/// A fit's points may fall short of the record's ends by this many years in all: a month at each.
const END_GRACE: f64 = 0.15;
/// An added step needs this many days on each side, which is one point.
const STEP_ROOM: i32 = 30;
/// Dirt on the days beside a step blurs its size by about this much. A judgement.
const DIRT: LogRatio = LogRatio(0.006);
/// Past this share of clipped energy, the correction grows no more: it has already tripled the rate.
const MOST_CLIPPED: f64 = 0.7;
/// The owner hears of a close call on a step that is wrong more often than one time in five.
const WORTH_TELLING: f64 = 0.2;

/// All that may be known besides the readings.
#[derive(Clone, Debug, Default)]
pub struct Context<'a> {
    /// The weather of the same days.
    pub weather: Option<&'a Weather>,
    /// The days by the hour.
    pub profiles: &'a [DayProfile],
    /// The days whose rows miss some hours of sunshine.
    pub part_days: &'a [Day],
    /// The days that the owner leaves out or restores.
    pub ranges: &'a [RangeEdit],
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
    /// The day of a step that was a close call, reported or not, and so widens the interval.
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
        let anomaly = |(i, point): (usize, &Point)| Anomaly {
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
        let step = |(i, &day): (usize, &Day)| Step { day, size: trend.step(i).0, error: trend.step(i).1.hypot(DIRT.0) };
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
    ranges: &'a [RangeEdit],
    sky: Option<Sky<'a>>,
}

impl Screened<'_> {
    /// Whether the owner insists on a reading, so that no later rule may leave it out.
    fn is_restored(&self, reading: &Reading) -> bool {
        owners_say(self.ranges, reading) == Some(true)
    }
}

/// One method's answer.
struct Candidate {
    headline: Headline,
    /// Largest first.
    weather_jumps: Vec<WeatherJump>,
    top: Option<(Days, Curve)>,
}

/// A headline, with the inputs that it does not use.
pub(crate) struct Measured {
    pub headline: Headline,
    pub weather_jump: Option<WeatherJump>,
    pub unused_weather: Option<UnusedWeather>,
    pub unused_steps: Vec<UnusedStep>,
    /// The days that the envelope was fitted to, and their curve, where it gave the headline.
    pub top: Option<(Days, Curve)>,
}

/// Measures a record by the method that gives the narrowest interval. `None` if it has under two years of output, or
/// never varies.
pub fn measure(record: &Record, context: &Context) -> Option<Headline> {
    measure_with_reasons(record, context).ok().map(|measured| measured.headline)
}

/// As [`measure`], with the reason for all that it passes over.
pub(crate) fn measure_with_reasons(record: &Record, context: &Context) -> Result<Measured, NoRate> {
    let reasons = quality::screen(record, context.part_days, context.ranges);
    let (origin, last) = working_span(record, &reasons)?;
    let (edits, unused_steps) = usable_edits(&context.edits, origin, last);
    let sky = context.weather.and_then(Sky::new);
    let screened = Screened { record, origin, reasons, edits, ranges: context.ranges, sky };

    let daily = daily::measure(&screened, context.profiles);
    let all_daily = daily.is_some() && record.readings().iter().all(|reading| reading.days < LONG_READING);
    let daily_has_sun = daily.as_ref().is_some_and(|daily| daily.headline.per_sunshine.is_some());
    let plain = (!all_daily).then(|| readings::plain(&screened));
    let output = plain.as_ref().and_then(|plain| plain.as_ref().ok()).or(daily.as_ref()).map(|it| &it.headline.trend);
    let corrected = context.weather.filter(|_| !(all_daily && daily_has_sun)).map(|_| match &screened.sky {
        _ if record.quantity() == Quantity::Ratio => Err(UnusedWeather::NotNeeded),
        None => Err(UnusedWeather::TypicalYear),
        Some(sky) => readings::per_sunshine(&screened, sky, output),
    });

    let no_rate = plain.as_ref().and_then(|plain| plain.as_ref().err().copied());
    let unfit_weather = corrected.as_ref().and_then(|it| it.as_ref().err().copied()).filter(|_| !daily_has_sun);
    // Where one jump costs the weather file its use, the jump is the reason to give. A file with more is just noisy.
    let jumps = corrected.as_ref().and_then(|it| it.as_ref().ok()).map(|it| &it.weather_jumps);
    let passed_over = jumps.filter(|jumps| jumps.len() == 1 && !daily_has_sun).map(|jumps| jumps[0]);
    let envelope = daily.as_ref().and_then(|daily| daily.headline.envelope);
    let width = |it: &Candidate| it.headline.rate.high - it.headline.rate.low;
    let Candidate { headline: best, weather_jumps, top } =
        [daily, corrected.and_then(Result::ok), plain.and_then(Result::ok)]
            .into_iter()
            .flatten()
            .min_by(|a, b| width(a).total_cmp(&width(b)))
            .ok_or(no_rate.unwrap_or(NoRate::TooFewReadings))?;
    let is_coarser = best.method == Method::Envelope && screened.sky.as_ref().is_some_and(|sky| !sky.is_daily());
    let outdone = if is_coarser { UnusedWeather::TooCoarse } else { UnusedWeather::NoNarrower };
    let unused_weather =
        (context.weather.is_some() && best.per_sunshine.is_none()).then(|| unfit_weather.unwrap_or(outdone));
    let weather_jump = weather_jumps.first().copied().or(passed_over);
    Ok(Measured { headline: Headline { envelope, ..best }, weather_jump, unused_weather, unused_steps, top })
}

/// The first and last day on which the system is seen to run, if what lies between them could give a rate.
fn working_span(record: &Record, reasons: &[Option<Reason>]) -> Result<(Day, Day), NoRate> {
    let all = record.readings();
    let counted = |counts: &dyn Fn(&Reading, Option<Reason>) -> bool| -> Vec<&Reading> {
        all.iter().zip(reasons).filter(|&(reading, &reason)| counts(reading, reason)).map(|it| it.0).collect()
    };
    let span = |readings: &[&Reading]| {
        let (first, last) = (readings.first()?.first, readings.last()?.last());
        ((last + 1).years_since(first) >= LEAST_YEARS).then_some((first, last))
    };
    let is_working = |reason: Option<Reason>| !reason.is_some_and(Reason::is_void);
    let working = counted(&|_, reason| is_working(reason));
    let but_for_owner = || counted(&|it, why| is_working(why) || (why == Some(Reason::ByOwner) && it.value > 0.0));
    match span(&working) {
        Some(span) if working.iter().any(|reading| reading.value != working[0].value) => Ok(span),
        Some(_) if all.iter().all(|reading| reading.value == all[0].value) => Err(NoRate::Constant),
        Some(_) => Err(NoRate::ConstantOutput),
        None if all.iter().all(|reading| reading.value <= 0.0) => Err(NoRate::NoOutput),
        None if record.years() < LEAST_YEARS => Err(NoRate::TooShort),
        None if span(&but_for_owner()).is_some() => Err(NoRate::LeftOutByOwner),
        None => Err(NoRate::TooSparse),
    }
}

/// The owner's edits with only the added steps that can be measured between `first` and `last`, and the others.
fn usable_edits(given: &StepEdits, first: Day, last: Day) -> (StepEdits, Vec<UnusedStep>) {
    let mut days = given.add.clone();
    days.sort_unstable();
    days.dedup();
    let (mut add, mut unused) = (Vec::new(), Vec::new());
    for day in days {
        match add.last() {
            _ if day < first + STEP_ROOM || last < day + STEP_ROOM => unused.push(UnusedStep::NearEnd(day)),
            Some(&other) if day - other < STEP_ROOM => unused.push(UnusedStep::NearAnother { day, other }),
            _ => add.push(day),
        }
    }
    (StepEdits { add, remove: given.remove.clone() }, unused)
}

/// Whether a fit's points span two years and fill most of them.
fn is_long_enough(trend: &Trend) -> bool {
    cover_enough(&trend.points)
}

/// Whether points span two years and fill most of them.
fn cover_enough(points: &[Point]) -> bool {
    let (Some(first), Some(last)) = (points.first(), points.last()) else { return false };
    let (covered, _) = points.iter().fold((0, first.first), |(days, next), point| {
        (days + (point.last + 1 - point.first.max(next)).max(0), next.max(point.last + 1))
    });
    span_enough(first.first, last.last) && f64::from(covered) >= LEAST_MONTHS * 30.0
}

/// Whether a fit may rest on points from `first` to `last`.
fn span_enough(first: Day, last: Day) -> bool {
    last.years_since(first) > LEAST_YEARS - END_GRACE
}

/// Only the hours under the limit can show ageing.
fn clipping_gain(share: f64) -> f64 {
    1.0 / (1.0 - share.min(MOST_CLIPPED))
}

fn worth_telling(call: Option<MarginalStep>) -> Option<Day> {
    call.filter(|call| call.chance > WORTH_TELLING).map(|call| call.day)
}
