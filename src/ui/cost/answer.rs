//! The cost of energy in words and figures.

use leptos::prelude::*;
use sunfade::api::{LcoeReport, LcoeRequest, Levelized};

use super::State;
use crate::ui::format;
use crate::ui::kit::{self, Tone, text};

const LCOE: &str = "Everything that the system costs over its life, divided by all the energy that it makes. The \
                    discounted version counts later costs and later energy for less, as a lender would.";

/// The Cost view's answer. Without a result it keeps its shape, so that the form does not jump under the user's hands.
pub fn full(state: State) -> AnyView {
    let result = current(state);
    let explanation = vec![
        text("This is the "),
        kit::term("levelized cost of energy", LCOE),
        text(" (LCOE), in your own currency. Compare it with what you pay for a kWh from the grid."),
    ];
    let energy = result.as_ref().map_or(f64::NAN, |(_, report)| report.simple.energy_kwh);
    let energy = kit::stat("Lifetime energy", text(format::with_unit(energy, 0, "kWh")), text("After ageing"));
    let (sentence, mut tiles, caveats) = parts(state, result);
    tiles.push(energy);
    kit::answer(sentence, vec![kit::paragraph("lead", explanation), kit::group("stats", tiles), caveats])
}

/// The same in brief, for another view.
pub fn brief(state: State) -> AnyView {
    let (sentence, tiles, caveats) = parts(state, current(state));
    kit::join(vec![kit::paragraph("lead", sentence), kit::group("stats", tiles), caveats])
}

/// The answer in brief, for a screen reader to announce.
pub fn spoken(state: State) -> String {
    current(state).map(|(_, report)| format!("Simple cost {} per kWh.", money(report.simple.value))).unwrap_or_default()
}

fn current(state: State) -> Option<(LcoeRequest, LcoeReport)> {
    state.result.get().filter(|_| !state.is_blocked())
}

/// The sentence, the tiles and the caveats.
fn parts(state: State, result: Option<(LcoeRequest, LcoeReport)>) -> (Vec<AnyView>, Vec<AnyView>, AnyView) {
    if let Some((request, report)) = result {
        return (sentence(&request, &report), tiles(&request, &report), caveats(state, &request, &report));
    }
    let words = match (state.is_blocked(), state.lane.died.get() && state.lane.error.read().is_some()) {
        (_, true) => "The cost of each kWh could not be worked out.",
        (true, _) => "Correct the calculator’s marked field to see the cost.",
        _ => "Working out what each kWh costs you…",
    };
    let blank = |label| kit::stat(label, text(format::MISSING), text("No result yet"));
    (vec![text(words)], vec![blank("Simple cost"), blank("Discounted")], kit::nothing())
}

fn sentence(request: &LcoeRequest, report: &LcoeReport) -> Vec<AnyView> {
    let years = if request.years == 1.0 { "one year".into() } else { format::with_unit(request.years, 0, "years") };
    let cost = view! { <span class="figure">{money(report.simple.value)}</span> }.into_any();
    vec![text(format!("Over {years}, each kWh costs about ")), cost, text(".")]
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
