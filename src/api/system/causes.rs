//! The diagnosis as the report gives it.

use crate::api::reading::Loaded;
use crate::degradation::headline::Headline;
use crate::diagnosis::{Cause, CauseKind, Diagnosis, Panels};
use crate::notice::{Notice, causes as say, reading};

/// Two rates with one verdict are one to an owner if they differ by less than this in percent a year...
const SAME: f64 = 0.1;
/// ...or by less than this share of the whole system's interval.
const SAME_SHARE: f64 = 0.2;

/// Whether the output is metered behind a battery, which flattens hours and days just as the causes do.
pub fn passes_a_battery(loaded: &Loaded) -> bool {
    let battery = reading::night_output("battery", 0, loaded.record.first_day());
    loaded
        .report
        .notices
        .iter()
        .any(|it| it.code == battery.code && it.values.get("cause") == battery.values.get("cause"))
}

/// Puts the shade of every season into the headline.
pub fn count_shade(headline: &mut Headline, diagnosis: &Diagnosis) {
    if let Some((estimate, rate)) = diagnosis.with_shade.and_then(|it| Some((it, it.rate()?))) {
        (headline.estimate, headline.rate) = (estimate, rate);
    }
}

/// The panels' own rate, against the whole system's. `is_judged_apart` says that their verdicts would differ.
pub fn panels(whole: &Headline, diagnosis: &Diagnosis, is_judged_apart: bool) -> Option<Panels> {
    let mixture = diagnosis.panels.as_ref()?;
    let (rate, [low, high], whole) = (mixture.mean(), mixture.interval(), whole.rate);
    let is_apart = |gap: f64| gap.abs() > SAME.max(SAME_SHARE * (whole.high - whole.low));
    let differs = is_apart(rate - whole.value);
    // A suspected limit moves only the upper end.
    let is_only_hidden = diagnosis.is_limit_suspected && !differs && is_apart((high - whole.high).max(0.0));
    let difference = match is_only_hidden {
        true => Some(say::panels_may_be_hidden()),
        false => (differs || is_judged_apart).then(|| difference(diagnosis)),
    };
    (low.is_finite() && high.is_finite()).then(|| Panels { rate, low, high, se: mixture.deviation(), difference })
}

fn difference(diagnosis: &Diagnosis) -> Notice {
    let is_dirt_out = diagnosis.steps_without_dirt.is_some();
    let taken_out = diagnosis.causes.iter().filter(|it| it.kind != CauseKind::Soiling || is_dirt_out);
    match taken_out.max_by(|a, b| a.loss.total_cmp(&b.loss)).map(|cause| cause.kind) {
        Some(CauseKind::Shade) => say::panels_without_shade(),
        Some(CauseKind::Soiling) => say::panels_without_soiling(),
        Some(CauseKind::Clipping | CauseKind::Curtailment) => say::panels_without_limit(),
        Some(CauseKind::PanelLoss) => say::panels_without_failures(),
        _ if diagnosis.is_limit_suspected => say::panels_may_be_hidden(),
        _ => say::panels_may_be_failures(),
    }
}

/// Each cause's own notice, and what the days only hint at.
pub fn notices(diagnosis: &Diagnosis) -> impl Iterator<Item = Notice> {
    let hint = diagnosis.is_limit_suspected.then(say::limit_may_hide_ageing);
    diagnosis.causes.iter().map(|cause| cause.notice.clone()).chain(hint)
}

/// The causes in the report's order.
pub fn largest_first(mut causes: Vec<Cause>) -> Vec<Cause> {
    causes.sort_by(|a, b| b.loss.total_cmp(&a.loss));
    causes
}
