//! The cost of energy in words and figures.

use leptos::prelude::*;
use sunfade::api::{LcoeReport, LcoeRequest, Levelized};

use super::State;
use crate::ui::format;
use crate::ui::kit::{self, Tone, text};

const LCOE: &str = "Everything that the system costs over its life, divided by all the energy that it makes. The \
                    discounted version counts later costs and later energy for less, as a lender would.";

/// The Cost view's answer.
pub fn full(state: State) -> AnyView {
    let Some((request, report)) = current(state) else { return pending(state) };
    let explanation = vec![
        text("This is the "),
        kit::term("levelized cost of energy", LCOE),
        text(" (LCOE), in your own currency. Compare it with what you pay for a kWh from the grid."),
    ];
    let energy = text(format::with_unit(report.simple.energy_kwh, 0, "kWh"));
    let mut tiles = tiles(&request, &report);
    tiles.push(kit::stat("Lifetime energy", energy, text("After ageing")));
    let parts =
        vec![kit::paragraph("lead", explanation), kit::group("stats", tiles), caveats(state, &request, &report)];
    kit::answer(sentence(&request, &report), parts)
}

/// The same in brief, for another view.
pub fn brief(state: State) -> AnyView {
    match current(state) {
        Some((request, report)) => kit::join(vec![
            kit::paragraph("lead", sentence(&request, &report)),
            kit::group("stats", tiles(&request, &report)),
            caveats(state, &request, &report),
        ]),
        None if state.is_blocked() => kit::remark("The cost cannot be worked out from the calculator’s figures."),
        None => kit::remark("Working out the cost…"),
    }
}

/// The answer in brief, for a screen reader to announce.
pub fn spoken(state: State) -> String {
    current(state).map(|(_, report)| format!("Simple cost {} per kWh.", money(report.simple.value))).unwrap_or_default()
}

fn current(state: State) -> Option<(LcoeRequest, LcoeReport)> {
    state.result.get().filter(|_| !state.is_blocked())
}

fn pending(state: State) -> AnyView {
    let words = if state.is_blocked() { "The cost cannot be worked out yet." } else { "Working out the cost…" };
    let help = if state.is_blocked() { "See the message on this page for what to change." } else { "" };
    kit::answer(vec![text(words)], vec![kit::remark(help)])
}

fn sentence(request: &LcoeRequest, report: &LcoeReport) -> Vec<AnyView> {
    let years = if request.years == 1.0 { "one year".into() } else { format::with_unit(request.years, 0, "years") };
    let cost = view! { <span class="figure">{money(report.simple.value)}</span> }.into_any();
    vec![text(format!("Over {years}, each kWh costs you about ")), cost, text(".")]
}

fn tiles(request: &LcoeRequest, report: &LcoeReport) -> Vec<AnyView> {
    let tile = |label: &str, test_id, cost: &Levelized| {
        let range = match request.rate_low {
            Some(_) => format!("{} to {} across the rate’s range", money(cost.low), money(cost.high)),
            None => "At exactly this rate of loss".into(),
        };
        let unit = view! { <small>" per kWh"</small> }.into_any();
        kit::stat(label, kit::join(vec![kit::figure(test_id, &cost.value, money(cost.value)), unit]), text(range))
    };
    let mut tiles = vec![tile("Simple cost", "lcoe-simple", &report.simple)];
    let discounted = format!("Discounted at {}\u{a0}%", format::plain(request.discount.unwrap_or(0.0)));
    tiles.extend(report.discounted.as_ref().map(|cost| tile(&discounted, "lcoe-discounted", cost)));
    tiles
}

/// Says which of the figures that matter most are only examples, then gives the engine's warnings.
fn caveats(state: State, request: &LcoeRequest, report: &LcoeReport) -> AnyView {
    let (typed, measured) = (state.inputs.get(), state.measured());
    let examples = [
        (typed.capital, format!("a price of {}", format::plain(request.capital))),
        (typed.energy.or(measured.energy), format!("{} a year", format::with_unit(request.energy, 0, "kWh"))),
        (typed.rate.or(measured.rate), format!("a yearly loss of {}", format::percent(request.rate, 1))),
    ];
    let examples: Vec<_> = examples.into_iter().filter(|(given, _)| given.is_none()).map(|(_, words)| words).collect();
    let note = match &examples[..] {
        [] => None,
        [one] => Some(format!("This rests on an example: {one}. Enter your own for a true cost.")),
        [rest @ .., last] => {
            Some(format!("This rests on examples: {} and {last}. Enter your own for a true cost.", rest.join(", ")))
        }
    };
    kit::join(vec![
        note.map_or_else(kit::nothing, |note| kit::notice(Tone::Note, text(note))),
        kit::cautions(&report.warnings),
    ])
}

/// A price per kWh in a currency of any size.
fn money(value: f64) -> String {
    format::significant(value, if value.abs() < 1.0 { 3 } else { 4 })
}
