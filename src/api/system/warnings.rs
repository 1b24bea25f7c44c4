//! What the owner must know before trusting a rate, in words.

use super::{AnalyzeOptions, PeriodRate};
use crate::api::reading::Loaded;
use crate::degradation::headline::{Headline, LEAST_YEARS};
use crate::series::{Day, Quantity, Record, Weather};

/// A weather file for a place more than this many degrees away is for somewhere else.
const FAR: f64 = 1.5;
/// A loss faster than this, in percent a year, is rarely ageing.
const FAST: f64 = 4.0;
/// A fall of this much log output at the end of a record is worth a word, however short.
const LATE_FALL: f64 = 0.25;
/// More than this share of days left out is worth a word.
const MANY_LEFT_OUT: f64 = 0.25;

/// Why a record has no rate.
pub fn no_rate(record: &Record) -> &'static str {
    let readings = record.readings();
    if readings.iter().all(|reading| reading.value <= 0.0) {
        "No rate can be given: the record shows no output at all."
    } else if record.years() < LEAST_YEARS {
        "No rate can be given yet: that takes at least two years of data."
    } else if readings.iter().all(|reading| reading.value == readings[0].value) {
        "No rate can be given: every reading is the same, which no real system's are."
    } else {
        "No rate can be given yet: that takes at least two years of data, with output in most of their months."
    }
}

/// Every caution that applies.
pub fn all(
    loaded: &Loaded,
    options: &AnalyzeOptions,
    headline: Option<&Headline>,
    rates: &[PeriodRate],
) -> Vec<String> {
    let mut warnings = loaded.report.warnings.clone();
    if let Some(headline) = headline {
        warnings
            .extend(loaded.weather.iter().filter_map(|weather| of_weather(weather, &loaded.record, options, headline)));
        warnings.extend(of_fit(&loaded.record, options, headline));
    }
    if PeriodRate::has_changed(rates) {
        warnings.push(
            "The rate has changed during the record, so the headline is an average. See the rate over time.".into(),
        );
    }
    warnings
}

fn of_weather(weather: &Weather, record: &Record, options: &AnalyzeOptions, headline: &Headline) -> Option<String> {
    let apart =
        |given: Option<f64>, file: f64| given.is_some_and(|given| (180.0 - ((given - file).abs() - 180.0).abs()) > FAR);
    let elsewhere = weather
        .place
        .filter(|place| apart(options.latitude, place.latitude) || apart(options.longitude, place.longitude));
    match (headline.envelope, headline.per_sunshine, elsewhere) {
        _ if record.quantity() == Quantity::Ratio => None,
        _ if weather.typical => Some("The weather file is a typical year, not your own days, so the rate does not use it.".into()),
        (_, _, Some(place)) => {
            Some(format!("The weather file is for {:.2}° N, {:.2}° E, which is far from the place given.", place.latitude, place.longitude))
        }
        (_, None, _) => Some("The rate does not use the weather file: it covers under two years of this record.".into()),
        (Some(own), Some(sun), _) if (own.value - sun.value).abs() > 2.5 * own.error.hypot(sun.error) => {
            Some("The clear days and the weather file disagree on the rate, so the interval is wider. A sunshine sensor may have drifted.".into())
        }
        _ => None,
    }
}

/// Where the record ends in points far under the fit, the middle of the first.
fn late_fall(headline: &Headline) -> Option<Day> {
    let trend = &headline.trend;
    let is_low = |&i: &usize| trend.residuals()[i] < -LATE_FALL.max(3.0 * trend.noise.deviations[i]);
    let first = (0..trend.points.len()).rev().take_while(is_low).last()?;
    let point = trend.points[first];
    Some(point.first + (point.last - point.first) / 2)
}

fn of_fit(record: &Record, options: &AnalyzeOptions, headline: &Headline) -> Vec<String> {
    let mut warnings = Vec::new();
    if let Some((_, share)) = headline.clipping {
        let share = 100.0 * share;
        warnings.push(format!("The inverter reaches its limit, in hours that hold {share:.0} % of a clear day's energy. That hides ageing, so the rate is scaled up to allow for it."));
    }
    if let Some(day) = headline.doubtful_step {
        warnings.push(format!("It is not clear whether output changed suddenly near {day}, so the rate and its interval allow for both. If you know, add or remove that step."));
    }
    if let Some(day) = late_fall(headline) {
        warnings.push(format!("Since about {day} output has been far under its trend. That is too recent to call a step, and is not ageing: check the system for a fault or snow."));
    }
    for day in options.steps.add.iter().filter(|day| headline.steps.iter().all(|step| step.day != **day)) {
        warnings.push(format!("The step added on {day} is not used: it needs a month of output on each side."));
    }
    if !options.steps.remove.is_empty() {
        warnings.push("A step was removed by hand. If it was real, it now counts as ageing.".into());
    }
    if !options.ranges.is_empty() {
        warnings.push("Some days were left out or restored by hand, which can change the rate.".into());
    }
    if headline.rate.value > FAST {
        warnings.push(
            "Panels rarely age this fast. Look first for growing shade, dirt, or panels that have failed one by one."
                .into(),
        );
    }
    let since =
        record.readings().iter().zip(&headline.left_out).filter(|(reading, _)| reading.first >= headline.origin);
    let (left_out, all) =
        since.fold((0, 0), |(out, all), (r, reason)| (out + reason.map_or(0, |_| r.days), all + r.days));
    let share = f64::from(left_out) / f64::from(all);
    if share > MANY_LEFT_OUT {
        warnings.push(format!("{:.0} % of the days were left out.", 100.0 * share));
    }
    warnings
}
