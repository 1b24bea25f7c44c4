//! My system: how fast one system is ageing.

mod answer;
mod calendar;
mod causes;
mod charts;
mod day_field;
mod details;
mod energy;
mod entry;
mod expected;
mod finding;
mod guarantee;
mod health;
mod hours;
mod indices;
mod options;
mod parts;
mod place;
mod quality;
mod reading;
mod reasons;
mod roof;
mod source;
mod state;
mod steps;
mod trend;
mod verdict;

use leptos::prelude::*;
use sunfade::api::Report;

use super::host::Host;
use super::kit;
use super::words::{Id, id, t};
use finding::Worth;
use guarantee::Money;
use options::Draft;
pub use reading::panel as reading_panel;
pub use state::State;

/// The view: a welcome, until there is a report to show. It is handed [`reading_panel`] and [`results`], as their code
/// comes after the first screen, and is there once `ready`.
pub fn view(
    state: State,
    host: Host,
    ready: Signal<bool>,
    reading: AnyView,
    results: Callback<(), AnyView>,
) -> AnyView {
    let measured = Memo::new(move |_| state.report.read().is_some() && ready.get());
    // The welcome's buttons vanish with it, so the keyboard's place moves on to the answer, or to a fault above it.
    Effect::new(move |before: Option<bool>| {
        if measured.get() && before == Some(false) {
            request_animation_frame(|| ["answer", health::HEADING].into_iter().for_each(kit::focus));
        }
        measured.get()
    });
    let spoken = move || state.report.read().as_deref().map(answer::spoken).unwrap_or_default();
    kit::join(vec![
        kit::progress(state.queue),
        kit::failure(state.queue, [&options::names()[..], &roof::NAMES, &guarantee::NAMES].concat()),
        reading,
        view! { <p class="unseen" role="status">{spoken}</p> }.into_any(),
        kit::live(move || {
            if measured.get() {
                results.run(())
            } else {
                kit::join(vec![source::welcome(state, host), reading::guide(state)])
            }
        }),
    ])
}

/// What is wrong now, the rate, the causes and one picture. All else is folded. `cost` builds the money's fold.
pub fn results(state: State, cost: Callback<(), AnyView>, worth: Worth, money: Money) -> AnyView {
    let part = move |build: fn(&Report) -> AnyView| {
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| build(&report)))
    };
    let priced = move |build: fn(&Report, Worth) -> AnyView| {
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| build(&report, worth)))
    };
    let draft = Draft::new(state);
    let rated = state.has(|it| it.degradation.is_some());
    let picture = kit::live(move || if rated.get() { trend::against_warranty(state) } else { part(charts::history) });
    let warranty = kit::live(move || if rated.get() { untrack(|| draft.warranty()) } else { kit::nothing() });
    // A section of the printed report, for the records that have it.
    let section = move |title: Id, has: fn(&Report) -> bool, build: fn(&Report) -> AnyView| {
        let has = state.has(has);
        kit::live(move || if has.get() { kit::section(&title.text(), move || part(build)) } else { kit::nothing() })
    };
    let indices = move || kit::join(vec![draft.area(), part(indices::view)]);
    let questions = vec![place::view(state, draft), guarantee::view(state, draft, worth, money), cost.run(())];
    let detail = vec![
        section(id!("history-title"), |it| it.degradation.is_some(), charts::history),
        section(id!("compared-title"), parts::are_alike, parts::aside),
        section(id!("hours-title"), |it| it.hours.is_some(), hours::view),
        section(id!("roof-title-clock"), roof::has_only_clock, roof::found),
        section(id!("expected-title-earlier"), expected::is_aside, expected::aside),
        section(id!("years-title"), |it| it.input.years > 1.0, energy::view),
        section(id!("trend-periods"), |it| it.degradation.is_some() && !it.periods.is_empty(), trend::over_time),
        kit::section(&t!("quality-title"), move || quality::view(state, draft)),
        kit::group("card", vec![kit::disclosure(&t!("parts-title"), move || charts::decomposition(state))]),
        kit::section(&t!("system-statistics"), move || part(details::view)),
        kit::group("card", vec![kit::disclosure(&t!("system-indices"), indices)]),
        kit::group("card", vec![kit::disclosure(&t!("system-samples"), move || source::samples(state))]),
    ];
    kit::join(vec![
        source::bar(state),
        priced(health::view),
        priced(answer::view),
        priced(causes::view),
        part(parts::view),
        part(expected::view),
        roof::view(state, draft),
        kit::group(
            "card stack",
            vec![picture, steps::list(state, draft), kit::group("refinements", vec![warranty, steps::add(draft)])],
        ),
        kit::group("folded", questions),
        kit::group("folded", detail),
    ])
}
