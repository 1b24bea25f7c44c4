//! Cost: what a system costs and earns over its life.

mod ageing;
mod answer;
mod cash;
mod decisions;
mod fields;
mod form;
mod inputs;
mod sensitivity;
mod state;
mod tiles;
mod worth;

use leptos::prelude::*;

use super::navigation::Navigation;
use super::{kit, money};
use crate::ui::words::t;
use money::Currency;
use state::Outcome;
pub use state::State;

/// The view: the answer beside the calculator, and the charts below.
pub fn view(state: State) -> AnyView {
    state.follow();
    let (current, currency) = (state.current(), Memo::new(move |_| state.currency()));
    let answer = kit::live(move || match current.get() {
        Some(outcome) => answer::full(state, &outcome, &currency.get()),
        None => answer::absent(state),
    });
    let details = kit::trailing(move || current.get());
    let card = |build: fn(&Outcome, &Currency) -> AnyView| {
        kit::live(move || details.get().map_or_else(kit::nothing, |outcome| build(&outcome, &currency.get())))
    };
    let spoken =
        move || current.get().map(|it| t!("cost-spoken", cost = currency.get().price(it.report.lcoe_simple.value)));
    kit::join(vec![
        kit::failure(state.queue, fields::all().map(|(field, _)| field.name).collect()),
        view! { <p class="unseen" role="status">{move || spoken().unwrap_or_default()}</p> }.into_any(),
        kit::group("calculator", vec![answer, form::view(state)]),
        card(cash::view),
        decisions::view(state, details),
        kit::group("calculator", vec![card(ageing::view), card(sensitivity::view)]),
    ])
}

/// A folded card that gives the cost in brief and leads to the view, unless a host has left that out.
pub fn summary(state: State, navigation: Navigation) -> AnyView {
    kit::live(
        move || if navigation.offers("cost") { untrack(|| summary_card(state, navigation)) } else { kit::nothing() },
    )
}

fn summary_card(state: State, navigation: Navigation) -> AnyView {
    let current = state.current();
    state.follow();
    kit::section(&t!("cost-summary-title"), move || {
        let brief = kit::live(move || match current.get() {
            Some(outcome) => answer::brief(state, &outcome, &state.currency()),
            None => kit::paragraph("lead", vec![kit::text(answer::why_absent(state))]),
        });
        let open = kit::button("button primary", &t!("cost-open"), move || {
            navigation.show("cost");
            kit::focus("tab-cost");
        });
        kit::join(vec![brief, kit::group("row", vec![open])])
    })
}
