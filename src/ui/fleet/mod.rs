//! Fleet: how fast many systems are ageing, who falls behind, and how groups differ.

mod answer;
mod charts;
mod controls;
mod editor;
mod health;
mod source;
mod state;
mod statistics;

use leptos::prelude::*;
use sunfade::api::fleet::FleetReport;

use super::kit;
use super::navigation::Navigation;
use super::words::t;
pub use state::State;

/// The view: a welcome, until there is a report to show. `price` has the Cost view use the fleet's rate.
pub fn view(state: State, navigation: Navigation, price: Callback<()>) -> AnyView {
    let measured = Memo::new(move |_| state.report.read().is_some());
    Effect::new(move |before: Option<bool>| {
        if measured.get() && before == Some(false) {
            request_animation_frame(|| ["answer", health::HEADING].into_iter().for_each(kit::focus));
        }
        measured.get()
    });
    kit::join(vec![
        kit::progress(state.queue),
        kit::failure(state.queue, Vec::new()),
        kit::live(move || if measured.get() { results(state, navigation, price) } else { source::welcome(state) }),
    ])
}

/// Any faults, the answer, the pictures that show why, the groups, then the systems and the statistics.
fn results(state: State, navigation: Navigation, price: Callback<()>) -> AnyView {
    let part = move |build: fn(&FleetReport) -> AnyView| {
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| build(&report)))
    };
    let deeper = |content: AnyView| kit::group("card", vec![content]);
    kit::join(vec![
        source::bar(state),
        part(health::view),
        kit::live(move || {
            state.report.get().map_or_else(kit::nothing, |report| answer::view(&report, navigation, price))
        }),
        part(charts::yields),
        kit::card(&t!("fleet-behind-title"), vec![part(answer::behind), part(charts::rates)]),
        kit::card(
            &t!("fleet-groups-title"),
            vec![controls::model(state), part(answer::findings), part(charts::groups)],
        ),
        deeper(kit::disclosure(&t!("fleet-systems-title"), move || editor::view(state))),
        deeper(kit::appendix(&t!("fleet-statistics-title"), move || part(statistics::view))),
        deeper(kit::appendix(&t!("fleet-reading-title"), move || {
            kit::join(vec![part(source::reading), controls::reading(state)])
        })),
    ])
}
