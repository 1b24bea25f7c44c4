//! When a projection needs a word of caution.

use super::{Request, Year};

/// An interval wider than this, in percent per year, spans everything from good panels to poor ones.
const WIDE_INTERVAL: f64 = 1.5;
/// A loss above this, in percent per year, is several times what sound panels show.
const FAST_LOSS: f64 = 3.0;

/// The cautions for a result with these `years`.
pub fn warnings(request: &Request, years: &[Year]) -> Vec<String> {
    let [rate, slow, fast] = request.rates();
    let projected = years.iter().any(|year| !year.measured);
    let runs_out = years.iter().any(|year| !year.measured && year.energy_kwh.value == 0.0);
    let wide = (fast - slow).abs() > WIDE_INTERVAL;
    let cautions = [
        (
            projected && rate < 0.0,
            "This rate is a gain, and it is carried on to the end of the lifetime. Panels do not improve with age, so \
             the true cost is likely higher. The warranty’s case is a safer guide.",
        ),
        (
            projected && wide,
            "The rate is very uncertain, and projecting it magnifies that. Go by the ranges, not by the single figures.",
        ),
        (
            projected && !wide && rate >= 0.0 && slow.min(fast) < 0.0,
            "The hopeful end of each range has the panels improving with age, which is not to be expected.",
        ),
        (runs_out, "At this rate output reaches zero before the lifetime ends."),
        (
            projected && !runs_out && rate > FAST_LOSS,
            "A loss this fast often comes from a fault, dirt or shade, and may not go on as it is projected here.",
        ),
        (
            request.years_before as usize + request.measured_years.len() > years.len(),
            "The record is longer than the lifetime, so its last years are not counted.",
        ),
    ];
    let cautions = cautions.into_iter().filter(|(applies, _)| *applies).map(|(_, words)| words.into());
    changed_capacity(request.future_scale).filter(|_| projected).into_iter().chain(cautions).collect()
}

fn changed_capacity(scale: f64) -> Option<String> {
    let advice = if scale < 1.0 {
        "If that is a fault which will be mended, set the future capacity to 1."
    } else {
        "If panels were added, include them in the system’s price."
    };
    let percent = (100.0 * scale).round();
    (percent != 100.0).then(|| format!("The years ahead assume {percent}\u{a0}% of the first capacity. {advice}"))
}
