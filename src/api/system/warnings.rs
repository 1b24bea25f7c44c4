//! What the owner must know before trusting a rate.

use super::{AnalyzeOptions, PeriodRate};
use crate::api::reading::Loaded;
use crate::degradation::headline::{Headline, Measured, Method, NoRate, UnusedStep, UnusedWeather};
use crate::notice::{Notice, system};
use crate::series::{Day, Record, Weather};

/// A weather file for a place more than this many degrees away is for somewhere else.
const FAR: f64 = 1.5;
/// Two rates disagree if they are more than this many standard errors apart.
const DISAGREEMENT: f64 = 2.5;
/// A loss faster than this, in percent a year, is rarely ageing.
const FAST: f64 = 4.0;
/// A fall of this much log output at the end of a record is worth a word, however short.
const LATE_FALL: f64 = 0.25;
/// More than this share of days left out is worth a word.
const MANY_LEFT_OUT: f64 = 0.25;

/// Why a record has no rate.
pub fn no_rate(why: NoRate) -> Notice {
    match why {
        NoRate::NoOutput => system::no_rate_no_output(),
        NoRate::TooShort => system::no_rate_too_short(),
        NoRate::Constant => system::no_rate_constant(),
        NoRate::ConstantOutput => system::no_rate_constant_output(),
        NoRate::TooSparse => system::no_rate_too_sparse(),
        NoRate::LeftOutByOwner => system::no_rate_left_out_by_owner(),
        NoRate::LeftOutByRules => system::no_rate_left_out_by_rules(),
        NoRate::TooFewReadings => system::no_rate_too_few_readings(),
    }
}

/// Every caution that applies to a rate.
pub fn of_rate(loaded: &Loaded, options: &AnalyzeOptions, measured: &Measured, rates: &[PeriodRate]) -> Vec<Notice> {
    let mut warnings = loaded.weather.as_ref().map_or_else(Vec::new, |weather| of_weather(weather, options, measured));
    warnings.extend(of_fit(&loaded.record, options, measured));
    warnings.extend(PeriodRate::has_changed(rates).then(system::rate_changed));
    warnings
}

/// The caution that the weather is for another place than the system's.
pub fn elsewhere(weather: &Weather, options: &AnalyzeOptions) -> Option<Notice> {
    let apart =
        |given: Option<f64>, file: f64| given.is_some_and(|given| (180.0 - ((given - file).abs() - 180.0).abs()) > FAR);
    weather
        .place
        .filter(|place| apart(options.latitude, place.latitude) || apart(options.longitude, place.longitude))
        .map(|place| place.by_sides())
        .map(|(latitude, parallel, longitude, meridian)| {
            system::weather_far_from_system(latitude, parallel, longitude, meridian)
        })
}

fn of_weather(weather: &Weather, options: &AnalyzeOptions, measured: &Measured) -> Vec<Notice> {
    let elsewhere = elsewhere(weather, options);
    let jump = measured.weather_jump.map(|jump| system::weather_jump(jump.day, jump.size.percent().abs()));
    let unused = match measured.unused_weather {
        // Weather from elsewhere is cause enough for a jump or a disagreement, so no sensor is blamed.
        None => return elsewhere.or(jump).or_else(|| disagreement(&measured.headline)).into_iter().collect(),
        Some(UnusedWeather::NotNeeded) => return Vec::new(),
        Some(UnusedWeather::TypicalYear) => return vec![system::weather_unused_typical_year()],
        Some(UnusedWeather::NoSunshine) => system::weather_unused_no_sunshine(),
        Some(UnusedWeather::ShortOverlap) => system::weather_unused_short_overlap(),
        Some(UnusedWeather::Gaps) => system::weather_unused_gaps(),
        Some(UnusedWeather::TooFewReadings) => system::weather_unused_too_few_readings(),
        Some(UnusedWeather::TooCoarse) => system::weather_unused_too_coarse(),
        Some(UnusedWeather::NoNarrower) => system::weather_unused_no_narrower(),
    };
    elsewhere.or(jump).into_iter().chain([unused]).collect()
}

/// Only the method that combines the two rates widens its interval when they disagree.
fn disagreement(headline: &Headline) -> Option<Notice> {
    let (own, sun) = headline.envelope.zip(headline.per_sunshine)?;
    ((own.value - sun.value).abs() > DISAGREEMENT * own.error.hypot(sun.error)).then(|| match headline.method {
        Method::EnvelopeAndWeather => system::weather_disagrees_interval_wider(),
        _ => system::weather_disagrees(),
    })
}

/// Where the record ends in points far under the fit, the middle of the first.
fn late_fall(headline: &Headline) -> Option<Day> {
    let trend = &headline.trend;
    let is_low = |&i: &usize| trend.residuals()[i] < -LATE_FALL.max(3.0 * trend.noise.deviations[i]);
    let first = (0..trend.points.len()).rev().take_while(is_low).last()?;
    let point = trend.points[first];
    Some(point.first + (point.last - point.first) / 2)
}

fn of_fit(record: &Record, options: &AnalyzeOptions, measured: &Measured) -> Vec<Notice> {
    let headline = &measured.headline;
    let mut warnings = Vec::new();
    warnings.extend(headline.clipping.map(|(_, share)| system::rate_corrected_for_clipping(100.0 * share)));
    warnings.extend(headline.doubtful_step.map(system::step_unclear));
    warnings.extend(late_fall(headline).map(system::recent_fall));
    warnings.extend(measured.unused_steps.iter().map(|&step| match step {
        UnusedStep::NearEnd(day) => system::added_step_near_end(day),
        UnusedStep::NearAnother { day, other } => system::added_step_near_another(day, other),
    }));
    warnings.extend((!options.steps.remove.is_empty()).then(system::step_removed_by_owner));
    warnings.extend((!options.ranges.is_empty()).then(system::days_edited_by_owner));
    warnings.extend((headline.rate.value > FAST).then(system::loss_unusually_fast));
    let since =
        record.readings().iter().zip(&headline.left_out).filter(|(reading, _)| reading.first >= headline.origin);
    let (left_out, all) =
        since.fold((0, 0), |(out, all), (r, reason)| (out + reason.map_or(0, |_| r.days), all + r.days));
    let share = f64::from(left_out) / f64::from(all);
    warnings.extend((share > MANY_LEFT_OUT).then(|| system::many_days_left_out(100.0 * share)));
    warnings
}
