//! The headline from daily readings.

use std::ops::Range;

use super::{Candidate, Estimate, Headline, Method, Screened, clipping_gain, is_long_enough, worth_telling};
use crate::degradation::envelope::{self, Curve, Days, Envelope, dull_spell};
use crate::degradation::trend::Trend;
use crate::degradation::{sunshine, weather_jump};
use crate::quality::{Reason, clipping};
use crate::series::{DAYS_PER_YEAR, Day, DayProfile, Quantity};

/// Fewer trusted days than this have no envelope: it is one day in three of the shortest record.
const LEAST_DAYS: usize = 250;
/// A fault that is repaired within this many days, a third of a year, is an outage.
const LONGEST_DIP: i32 = 125;
/// The correction for clipping is itself uncertain by about this share. A judgement.
const CORRECTION_ERROR: f64 = 0.25;

/// The envelope, combined with sunshine and corrected for clipping where those are known.
pub(super) fn measure(screened: &Screened, profiles: &[DayProfile]) -> Option<Candidate> {
    let readings = screened.record.readings();
    let mut left_out = screened.reasons.clone();
    let (mut trusted, mut days, mut found) = fit(screened, &left_out)?;
    let spells = low_spells(&days, &found, screened);
    if !spells.is_empty() {
        let mut fewer = left_out.clone();
        for &i in trusted.iter().filter(|&&i| spells.iter().any(|spell| spell.contains(&readings[i].first))) {
            fewer[i] = (!screened.is_restored(&readings[i])).then_some(Reason::LowSpell);
        }
        if let Some(again) = fit(screened, &fewer) {
            (left_out, (trusted, days, found)) = (fewer, again);
        }
    }
    let Envelope { curve, trend, doubtful } = found;
    let mut own = Estimate::of(&trend);
    let per_sun = |curve: &Curve| {
        let trend = sunshine::fit_days(&days, curve, screened.sky.as_ref()?, screened.origin).filter(is_long_enough)?;
        Some(
            weather_jump::find(&trend)
                .map_or((Estimate::of(&trend), None), |(jump, it)| (Estimate::of(&it), Some(jump))),
        )
    };
    let (per_sunshine, jump) = per_sun(&curve).unzip();
    let mut estimate = per_sunshine.map_or(own, |other| own.combine(other));
    if let Some(call) = doubtful
        && let Some(curve) = Curve::fit(&days, &call.otherwise(&trend.steps))
        && let Some(other) = envelope::along(&days, &curve, trend.recipe.reshaping).as_ref().map(Estimate::of)
    {
        own = own.model_average(other, call.chance);
        estimate = estimate.model_average(per_sun(&curve).map_or(other, |(sun, _)| other.combine(sun)), call.chance);
    }
    let clipping = clipping::detect(profiles).map(|found| (found.limit, clipped_share(&found, &days, &curve, &trend)));
    if let Some((_, share)) = clipping {
        let gain = clipping_gain(share);
        let error = gain * estimate.error.hypot(CORRECTION_ERROR * (gain - 1.0) * estimate.value);
        estimate = Estimate { value: gain * estimate.value, error, ..estimate };
    }
    let method = if per_sunshine.is_some() { Method::EnvelopeAndWeather } else { Method::Envelope };
    let headline = Headline::new(method, estimate, trend, screened)?;
    for (_, &i) in trusted.iter().enumerate().filter(|(k, _)| curve.is_spike(&days, *k)) {
        left_out[i] = Some(Reason::Spike);
    }
    let headline = Headline {
        envelope: Some(own),
        left_out,
        per_sunshine,
        clipping,
        doubtful_step: worth_telling(doubtful),
        ..headline
    };
    Some(Candidate { headline, weather_jumps: Vec::from_iter(jump.flatten()), top: Some((days, curve)) })
}

/// The places of the trusted days among the readings, those days, and their envelope.
fn fit(screened: &Screened, left_out: &[Option<Reason>]) -> Option<(Vec<usize>, Days, Envelope)> {
    let readings = screened.record.readings();
    let trusted: Vec<usize> = (0..readings.len()).filter(|&i| readings[i].days == 1 && left_out[i].is_none()).collect();
    if screened.record.quantity() == Quantity::Ratio || trusted.len() < LEAST_DAYS {
        return None;
    }
    let mut days = Days::default();
    for reading in trusted.iter().map(|&i| &readings[i]) {
        days.days.push(reading.first);
        days.restored.push(screened.is_restored(reading));
        days.times.push(reading.first.years_since(screened.origin) + 0.5 / DAYS_PER_YEAR);
        days.values.push(reading.value.ln() + screened.sky.as_ref().map_or(0.0, |sky| sky.heat_loss(reading.first)));
    }
    let envelope = envelope::fit(&days, &screened.edits).filter(|it| is_long_enough(&it.trend))?;
    Some((trusted, days, envelope))
}

/// A fall that is soon made good is an outage, and a season with no clear day is weather. As steps, either would cut
/// the record in two and throw away the comparison of before with after.
fn low_spells(days: &Days, found: &Envelope, screened: &Screened) -> Vec<Range<Day>> {
    let is_added = |spell: &Range<Day>| screened.edits.add.iter().any(|day| (spell.start..=spell.end).contains(day));
    let dips = found.trend.repaired().filter(|dip| dip.end - dip.start <= LONGEST_DIP);
    dips.chain(dull_spell::find(days, &found.curve)).filter(|spell| !is_added(spell)).collect()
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
