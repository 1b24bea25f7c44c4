//! Results as tiles, each with its range.

use leptos::prelude::*;
use sunfade::api::cost::{Possible, Ranged, Returns};

use super::money::Currency;
use super::state::Outcome;
use crate::ui::format;
use crate::ui::kit::{self, text};

/// A figure with its unit in small type.
pub fn value(test_id: &str, value: f64, shown: String, unit: &str) -> AnyView {
    kit::join(vec![kit::figure(test_id, &value, shown), view! { <small>{format!(" {unit}")}</small> }.into_any()])
}

/// A result's range, or `otherwise` if both ends read the same.
pub fn range(result: Ranged, show: &dyn Fn(f64) -> String, otherwise: &str) -> String {
    let (low, high) = (show(result.low), show(result.high));
    if low == high { otherwise.into() } else { format!("Range {low} to {high}") }
}

/// The simple and the discounted cost of a kWh.
pub fn costs(Outcome { request, report }: &Outcome, currency: &Currency) -> Vec<AnyView> {
    let tile = |label: &str, test_id, cost: Ranged, about| {
        let detail = range(cost, &|value| currency.price(value), about);
        kit::stat(label, value(test_id, cost.value, currency.price(cost.value), "per kWh"), text(detail))
    };
    let discounted = format!("Discounted at {}\u{a0}%", format::plain(request.discount));
    vec![
        tile("Simple cost", "lcoe-simple", report.lcoe_simple, "All costs over all energy"),
        tile(&discounted, "lcoe-discounted", report.lcoe_discounted, "Later years count for less"),
    ]
}

/// Payback, net present value, the rate of return and the lifetime's energy.
pub fn returns(outcome: &Outcome, returns: &Returns, currency: &Currency) -> Vec<AnyView> {
    let (npv, energy) = (returns.npv, outcome.report.energy_kwh);
    let discounted = match returns.discounted_payback.value {
        Some(years) => format!("{} once discounted", format::with_unit(years, 1, "years")),
        None => "Never, once discounted".into(),
    };
    vec![
        possible("Payback", "payback", &returns.payback, "years", "never", &discounted),
        kit::stat(
            "Net present value",
            kit::figure("npv", &npv.value, currency.sum(npv.value)),
            text(range(npv, &|value| currency.sum(value), "Discounted savings less costs")),
        ),
        possible("Rate of return", "irr", &returns.irr, "% a year", "none", "The internal rate (IRR)"),
        kit::stat(
            "Lifetime energy",
            value("lifetime-kwh", energy.value, format::number(energy.value, 0), "kWh"),
            text(range(energy, &|value| format::number(value, 0), "After ageing")),
        ),
    ]
}

/// A result that need not exist. `missing` stands for an end of the range that does not.
fn possible(label: &str, test_id: &str, result: &Possible, unit: &str, missing: &str, about: &str) -> AnyView {
    let shown = match result.value {
        Some(found) => value(test_id, found, format::number(found, 1), unit),
        None => kit::figure(test_id, &"", format::MISSING.into()),
    };
    let [low, high] = [result.low, result.high].map(|end| end.map_or(missing.into(), |end| format::number(end, 1)));
    let detail = match (&result.note, low == high) {
        (Some(note), true) => note.clone(),
        (Some(note), false) => format!("{note} Range {low} to {high}."),
        (None, true) => about.into(),
        (None, false) => format!("Range {low} to {high}"),
    };
    kit::stat(label, shown, text(detail))
}
