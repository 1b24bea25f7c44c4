//! My system: how fast one system is ageing.

mod answer;
mod charts;
mod details;
mod source;
mod state;

use leptos::prelude::*;
use sunfade::api::Report;

use super::app::App;
use super::{cost, kit, reading};
pub use state::State;

/// The view: a welcome, until there is a report to show.
pub fn view() -> AnyView {
    let state = App::get().system;
    let measured = Memo::new(move |_| state.report.read().is_some());
    // The welcome's buttons vanish with it, so the keyboard's place moves on to the answer.
    Effect::new(move |before: Option<bool>| {
        if measured.get() && before == Some(false) {
            request_animation_frame(|| kit::focus("answer"));
        }
        measured.get()
    });
    let spoken = move || state.report.read().as_deref().map(answer::spoken).unwrap_or_default();
    kit::join(vec![
        kit::progress(state.lane),
        kit::failure(state.lane, Vec::new()),
        reading::panel(),
        view! { <p class="unseen" role="status">{spoken}</p> }.into_any(),
        kit::live(move || {
            if measured.get() { results(state) } else { kit::join(vec![source::welcome(state), reading::guide()]) }
        }),
    ])
}

/// The answer, the pictures that show why, the money, then the statistics.
fn results(state: State) -> AnyView {
    let part = move |build: fn(&Report) -> AnyView| {
        kit::live(move || state.report.get().map_or_else(kit::nothing, |report| build(&report)))
    };
    kit::join(vec![
        source::bar(state),
        part(answer::view),
        part(charts::history),
        part(charts::decomposition),
        cost::summary(),
        kit::group("card", vec![kit::disclosure("Statistics", move || part(details::view))]),
        kit::card("Try a sample", vec![source::samples(state)]),
    ])
}
