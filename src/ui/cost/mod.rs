//! Cost: what each kWh costs over the system's life.

mod answer;
mod form;
mod state;

use leptos::prelude::*;

use super::app::App;
use super::kit;
pub use state::State;

/// The view: the answer beside the calculator.
pub fn view() -> AnyView {
    let state = App::get().cost;
    state.follow();
    kit::join(vec![
        kit::failure(state.lane, form::names()),
        view! { <p class="unseen" role="status">{move || answer::spoken(state)}</p> }.into_any(),
        kit::group("calculator", vec![kit::live(move || answer::full(state)), form::view(state)]),
    ])
}

/// A card that gives the cost in brief and leads to the view.
pub fn summary() -> AnyView {
    let app = App::get();
    app.cost.follow();
    let open = kit::button("button primary", "Use your own prices", move || {
        app.show("cost");
        kit::focus("tab-cost");
    });
    kit::card("What it costs", vec![kit::live(move || answer::brief(app.cost)), kit::group("row", vec![open])])
}
