//! Fleet: how fast many systems are ageing, who falls behind, and how groups differ.

mod answer;
mod charts;
mod controls;
mod editor;
mod source;
mod state;
mod statistics;

use leptos::prelude::*;
use sunfade::api::fleet::FleetReport;

use super::app::App;
use super::kit;
pub use state::State;

/// The view: a welcome, until there is a report to show.
pub fn view() -> AnyView {
    let app = App::get();
    let state = app.fleet;
    let measured = Memo::new(move |_| state.report.read().is_some());
    Effect::new(move |before: Option<bool>| {
        if measured.get() && before == Some(false) {
            request_animation_frame(|| kit::focus("answer"));
        }
        measured.get()
    });
    kit::join(vec![
        kit::progress(state.lane),
        kit::failure(state.lane, Vec::new()),
        kit::live(move || if measured.get() { results(app) } else { source::welcome(state) }),
    ])
}

/// The answer, the pictures that show why, the groups, then the systems and the statistics.
fn results(app: App) -> AnyView {
    let state = app.fleet;
    let part = move |build: fn(&FleetReport) -> AnyView| {
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| build(&report)))
    };
    let deeper = |content: AnyView| kit::group("card", vec![content]);
    kit::join(vec![
        source::bar(state),
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| answer::view(&report, app))),
        part(charts::yields),
        kit::card("Is any system falling behind?", vec![part(answer::behind), part(charts::rates)]),
        kit::card("Compare groups", vec![controls::model(state), part(answer::findings), part(charts::groups)]),
        deeper(kit::disclosure("Systems, sizes and groups", move || editor::view(state))),
        deeper(kit::appendix("Statistics", move || part(statistics::view))),
        deeper(kit::appendix("How the files were read", move || {
            kit::join(vec![part(source::reading), controls::reading(state)])
        })),
    ])
}
