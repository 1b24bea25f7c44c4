//! A comparison in sentences, and a shortfall as a finding.

use super::baseline::{Baseline, System};
use super::range::Total;
use super::{Expected, ExpectedBasis, Standing};
use crate::diagnosis::health::Case;
use crate::diagnosis::{Action, HealthFinding, Status};
use crate::notice::{Notice, expected as say};
use crate::series::DAYS_PER_YEAR;

/// Under this ratio, a wrong size or unit is likelier than any fault that leaves the system running.
const IMPLAUSIBLE: f64 = 0.25;
/// A shortfall is a fault only over this many days.
const FAULT_DAYS: u32 = 28;

impl Expected {
    /// The ratio and the two ends of its usual range in percent, to be shown with no decimals. A ratio outside the
    /// range never shows as equal to its end.
    pub fn percents(&self) -> [f64; 3] {
        percents(self.ratio, [self.low, self.high])
    }
}

/// Two numbers that would round alike are rounded away from each other.
fn percents(ratio: f64, [low, high]: [f64; 2]) -> [f64; 3] {
    let [percent, low, high] = [ratio, low, high].map(|share| 100.0 * share);
    if percent < low && percent.round() == low.round() {
        [percent.floor(), low.ceil(), high]
    } else if percent > high && percent.round() == high.round() {
        [percent.ceil(), low, high.floor()]
    } else {
        [percent, low, high]
    }
}

pub(super) fn sentence(basis: ExpectedBasis, ratio: f64, usual: [f64; 2]) -> Notice {
    let [percent, low, high] = percents(ratio, usual);
    match basis {
        ExpectedBasis::Sunshine => say::expected_by_sunshine(percent, low, high),
        ExpectedBasis::TypicalYear => say::expected_by_typical_year(percent, low, high),
        ExpectedBasis::EarlierYears => say::expected_by_earlier_years(percent, low, high),
    }
}

pub(super) fn details(expected: &Expected, system: &System, baseline: &Baseline) -> Vec<Notice> {
    let Expected { first_day, last_day, basis, standing, .. } = *expected;
    let left_out = last_day - first_day + 1 - expected.days as i32;
    let mut details = vec![say::expected_span(first_day, last_day)];
    details.extend((left_out > 0).then(|| say::expected_days_left_out(left_out)));
    if basis == ExpectedBasis::EarlierYears {
        details.extend(baseline.scales_to_sunshine(last_day).then(say::expected_scaled_to_sunshine));
        details.push(say::expected_earlier_years_limit());
        return details;
    }
    details.extend((basis == ExpectedBasis::TypicalYear).then(say::expected_typical_year_limit));
    details.extend(baseline.assumes_roof().then(say::expected_roof_assumed));
    details.extend(system.kw.filter(|_| standing == Standing::Above).map(say::expected_above));
    details
}

/// Only the sunshine of the very days can show a fault. Anything else may be a dull year.
pub(super) fn shortfall(expected: &Expected, total: &Total, case: &Case) -> HealthFinding {
    let Expected { first_day: since, ratio, basis, days, .. } = *expected;
    let [percent, low, _] = expected.percents();
    let is_plausible = ratio >= IMPLAUSIBLE || basis == ExpectedBasis::EarlierYears;
    let (status, notice) = match basis {
        _ if !is_plausible => (Status::Watch, say::health_short_implausibly(percent)),
        ExpectedBasis::Sunshine if total.is_far_short() && days >= FAULT_DAYS => {
            (Status::Fault, say::health_far_short(percent, low))
        }
        ExpectedBasis::Sunshine => (Status::Watch, say::health_short(percent, low)),
        ExpectedBasis::TypicalYear => (Status::Watch, say::health_short_of_typical_year(percent, low)),
        ExpectedBasis::EarlierYears => (Status::Watch, say::health_short_of_earlier_years(percent, low)),
    };
    // The loss is against the median sound system, which may have a worse roof than the one assumed.
    let lost = is_plausible.then(|| total.centre() * total.expected - total.made);
    let per_month = |(lost, to_kwh): (f64, f64)| lost * to_kwh / f64::from(days) * DAYS_PER_YEAR / 12.0;
    HealthFinding {
        status,
        notice,
        since,
        loss: lost.map(|lost| 100.0 * lost / (lost + total.made)),
        kwh_per_month: lost.zip(case.to_kwh).map(per_month),
        action: if status == Status::Fault { Action::CallInstaller } else { Action::Check },
        evidence: None,
    }
}

#[cfg(test)]
mod tests {
    use super::percents;

    #[test]
    fn a_ratio_outside_its_range_is_shown_outside_it() {
        let shown = |ratio, usual| percents(ratio, usual).map(f64::round);
        assert_eq!(shown(0.876, [0.879, 1.13]), [87.0, 88.0, 113.0]);
        assert_eq!(shown(0.881, [0.884, 1.13]), [88.0, 89.0, 113.0]);
        assert_eq!(shown(1.134, [0.88, 1.131]), [114.0, 88.0, 113.0]);
        assert_eq!(shown(0.884, [0.881, 1.13]), [88.0, 88.0, 113.0]);
        assert_eq!(shown(0.826, [0.881, 1.13]), [83.0, 88.0, 113.0]);
    }
}
