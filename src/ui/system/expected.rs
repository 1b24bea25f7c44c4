//! What the system made, against what was to be expected of it.

use leptos::prelude::*;
use sunfade::api::notices::{Level, Notice};
use sunfade::api::{ComparedMonth, Expected, ExpectedBasis, Report, Standing};

use super::charts;
use crate::ui::chart::{Chart, Color, Layer, Scale, month_x};
use crate::ui::format;
use crate::ui::kit::{self, text};
use crate::ui::words::{rich, say, t};

/// The id of the card's heading.
pub const HEADING: &str = "expected";

/// The chart shows this many last months.
const MONTHS: usize = 24;

/// Whether the comparison is one click deeper. Beside a rate, earlier years say little, and a shortfall that lasts
/// is among the findings on health.
pub fn is_aside(report: &Report) -> bool {
    report.degradation.is_some() && report.expected.as_ref().is_some_and(|it| it.basis == ExpectedBasis::EarlierYears)
}

/// The comparison, where it [`is_aside`].
pub fn aside(report: &Report) -> AnyView {
    report.expected.as_ref().map_or_else(kit::nothing, |expected| content(expected, report, false))
}

/// The card: one sentence over a chart by month, which is folded beside a rate.
pub fn view(report: &Report) -> AnyView {
    let Some(expected) = report.expected.as_ref().filter(|_| !is_aside(report)) else { return kit::nothing() };
    // Earlier years cannot tell what it should make: a system that ages fast still matches last year.
    let is_earlier = expected.basis == ExpectedBasis::EarlierYears;
    let title = if is_earlier { t!("expected-title-earlier") } else { t!("expected-title") };
    view! {
        <section class="card stack">
            <h2 id=HEADING tabindex="-1">{title}</h2>
            {content(expected, report, report.degradation.is_some())}
        </section>
    }
    .into_any()
}

fn content(expected: &Expected, report: &Report, is_folded: bool) -> AnyView {
    let (cautions, notes): (Vec<&Notice>, Vec<&Notice>) =
        expected.details.iter().partition(|it| it.level != Level::Note);
    let notes = notes.iter().map(|notice| say(&notice.message())).collect::<Vec<_>>().join(" ");
    let (months, unit) =
        (expected.months[expected.months.len().saturating_sub(MONTHS)..].to_vec(), charts::unit(report));
    let basis = expected.basis;
    let detail = move || kit::join(vec![chart(&months, basis, unit), kit::remark(&notes)]);
    let standing = match expected.standing {
        Standing::Short => "short",
        Standing::Above => "above",
        _ => "usual",
    };
    let lead = view! { <p class="lead" data-testid="expected-sentence" data-value=standing>{sentence(expected)}</p> };
    let detail = if is_folded { kit::appendix(&t!("finding-chart"), detail) } else { detail() };
    kit::join(vec![lead.into_any(), kit::notices(cautions), detail])
}

fn sentence(expected: &Expected) -> Vec<AnyView> {
    let [percent, low, high] = expected.percents();
    let ratio = kit::figure("expected-ratio", &expected.ratio, format::percent(percent, 0));
    let (low, high) = (format::number(low, 0), format::percent(high, 0));
    let mut words = match expected.basis {
        ExpectedBasis::Sunshine => rich!("expected-sunshine", ratio = ratio, low = low, high = high),
        ExpectedBasis::TypicalYear => rich!("expected-typical-year", ratio = ratio, low = low, high = high),
        _ => rich!("expected-earlier-years", ratio = ratio, low = low, high = high),
    };
    words.extend((expected.standing == Standing::Short).then(|| text(format!(" {}", t!("expected-short")))));
    words
}

/// It shows a day's mean, so that a month with few compared days does not look like a bad one.
fn chart(months: &[ComparedMonth], basis: ExpectedBasis, unit: &str) -> AnyView {
    let daily = |it: &ComparedMonth, energy: f64| energy / f64::from(it.days);
    let made = months.iter().map(|it| (month_x(it.month), daily(it, it.made))).collect();
    let usual = |it: &ComparedMonth| (month_x(it.month), daily(it, it.expected), daily(it, it.low), daily(it, it.high));
    let name = if basis == ExpectedBasis::EarlierYears { t!("expected-earlier") } else { t!("expected-series") };
    Chart {
        id: "chart-expected",
        title: t!("expected-by-month"),
        about: t!("expected-about"),
        x: Scale::Months,
        unit: t!("expected-unit", unit = unit),
        digits: 1,
        layers: vec![
            Layer::bars(&t!("expected-made"), Color::Sun, made),
            Layer::intervals(&name, Color::Sky, months.iter().map(usual).collect()),
        ],
        ..Chart::default()
    }
    .view()
}
