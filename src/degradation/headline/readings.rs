//! The headline from monthly or irregular readings.

use super::outcome::{NoRate, Unfit, UnusedWeather};
use super::{
    Candidate, Estimate, Headline, Method, Screened, cover_enough, is_long_enough, span_enough, worth_telling,
};
use crate::degradation::seasonal::{self, Seasonal};
use crate::degradation::sunshine::{self, Sky};
use crate::degradation::trend::{Point, Trend};
use crate::degradation::weather_jump;
use crate::quality::Reason;
use crate::series::Reading;

/// The seasonal model of output.
pub(super) fn plain(screened: &Screened) -> Result<Candidate, NoRate> {
    let points = |spared: fn(Reason) -> bool| seasonal::points(&levels(screened, spared), screened.origin);
    let fit = |points| seasonal::fit(points, &screened.edits, screened.ranges);
    measure(screened, Method::Seasonal, points(|_| false), fit, None).map_err(|unfit| match unfit {
        Unfit::Undetermined => NoRate::TooFewReadings,
        Unfit::Faulty => NoRate::LeftOutByRules,
        Unfit::Short if cover_enough(&points(|reason| reason == Reason::ByOwner)) => NoRate::LeftOutByOwner,
        Unfit::Short if cover_enough(&points(|reason| !reason.is_void())) => NoRate::LeftOutByRules,
        Unfit::Short => NoRate::TooSparse,
    })
}

/// The seasonal model of output per sunshine. Its steps are checked against the fit of `output` alone.
pub(super) fn per_sunshine(screened: &Screened, sky: &Sky, output: Option<&Trend>) -> Result<Candidate, UnusedWeather> {
    let (first, last) = sky.sunshine_span().ok_or(UnusedWeather::NoSunshine)?;
    let levels = levels(screened, |_| false);
    let shared = levels.first().zip(levels.last()).map(|(a, b)| (first.max(a.first), last.min(b.last())));
    let points = sunshine::points(&levels, sky, screened.origin);
    let fit = |points| sunshine::fit_points(points, &screened.edits, screened.ranges);
    let mut found =
        measure(screened, Method::SeasonalAndWeather, points, fit, output).map_err(|unfit| match unfit {
            Unfit::Short if !shared.is_some_and(|(first, last)| span_enough(first, last)) => {
                UnusedWeather::ShortOverlap
            }
            Unfit::Short if cover_enough(&seasonal::points(&levels, screened.origin)) => UnusedWeather::Gaps,
            Unfit::Short | Unfit::Faulty | Unfit::Undetermined => UnusedWeather::TooFewReadings,
        })?;
    found.headline.per_sunshine = Some(found.headline.estimate);
    Ok(found)
}

/// The level of each trusted reading, and of each with output whose reason for being left out is `spared`.
fn levels(screened: &Screened, spared: fn(Reason) -> bool) -> Vec<Reading> {
    let record = screened.record;
    let all = record.readings().iter().zip(&screened.reasons);
    let kept = all.filter(|(reading, reason)| reason.is_none_or(|reason| spared(reason) && reading.value > 0.0));
    kept.map(|(reading, _)| Reading { value: record.level(reading), ..*reading }).collect()
}

fn measure(
    screened: &Screened,
    method: Method,
    points: Vec<Point>,
    fit: impl FnOnce(Vec<Point>) -> Option<Seasonal>,
    output: Option<&Trend>,
) -> Result<Candidate, Unfit> {
    if !cover_enough(&points) {
        return Err(Unfit::Short);
    }
    let Seasonal { mut trend, doubtful, faults } = fit(points).ok_or(Unfit::Undetermined)?;
    if !is_long_enough(&trend) {
        return Err(Unfit::Faulty);
    }
    let (mut estimate, mut jumps) = (Estimate::of(&trend), Vec::new());
    if method == Method::SeasonalAndWeather
        && let Some(found) = weather_jump::separate(&trend, output, &screened.edits.add)
    {
        (estimate, jumps, trend) = (Estimate::of(&found.with), found.jumps, found.without);
    }
    let doubtful = doubtful.filter(|call| jumps.iter().all(|jump| jump.day != call.day));
    if let Some(call) = doubtful
        && let Some(other) = Trend::fit_with_repairs(trend.points.clone(), &call.otherwise(&trend.steps), &trend.recipe)
    {
        estimate = estimate.model_average(Estimate::of(&other), call.chance);
    }
    let mut headline = Headline::new(method, estimate, trend, screened).ok_or(Unfit::Undetermined)?;
    for (fault, residual) in faults {
        let inside =
            screened.record.readings().iter().map(|reading| (fault.first..=fault.last).contains(&reading.first));
        for (reason, _) in headline.left_out.iter_mut().zip(inside).filter(|(_, inside)| *inside) {
            reason.get_or_insert(if residual < 0.0 { Reason::LowSpell } else { Reason::Spike });
        }
    }
    Ok(Candidate {
        headline: Headline { doubtful_step: worth_telling(doubtful), ..headline },
        weather_jumps: jumps,
        top: None,
    })
}
