//! Lasting steps, which the owner can add and remove.

use leptos::prelude::*;
use sunfade::api::Event;

use super::State;
use super::day_field::day_field;
use super::options::Draft;
use crate::ui::words::{rich, t};
use crate::ui::{format, kit};

/// Output that changes by this factor is more than a few panels or a string.
const HUGE: f64 = 3.0;

/// Each step in a sentence, with a way to remove it.
pub fn list(state: State, draft: Draft) -> AnyView {
    kit::live(move || {
        let Some(report) = state.report.get() else { return kit::nothing() };
        let mut rows: Vec<_> = report.events.iter().map(|step| row(step, draft)).collect();
        rows.extend((!rows.is_empty()).then(|| kit::remark(&t!("steps-about"))));
        if state.inputs.read().options.steps != Default::default() {
            let undo = move || draft.change(&|options| options.steps = Default::default());
            rows.push(kit::group("row", vec![kit::button("link", &t!("steps-undo"), undo)]));
        }
        kit::join(rows)
    })
}

fn row(step: &Event, draft: Draft) -> AnyView {
    let (day, added) = (step.date, step.added);
    let remove = move || {
        draft.change(&|options| {
            options.steps.add.retain(|&other| other != day);
            options.steps.remove.extend((!added).then_some(day));
        });
    };
    let signed = |change: f64| format!("{}{}", if change > 0.0 { "+" } else { "" }, format::percent(change, 0));
    let cause = match (added, step.change > 0.0) {
        (true, _) => t!("steps-cause-added"),
        _ if !(1.0 / HUGE..HUGE).contains(&(1.0 + step.change / 100.0)) => t!("steps-cause-huge"),
        _ if step.low < 0.0 && 0.0 < step.high => t!("steps-cause-reshaped"),
        (_, true) => t!("steps-cause-rise"),
        (_, false) => t!("steps-cause-fall"),
    };
    let size = format::percent(step.change.abs(), 0);
    let change = if step.change > 0.0 {
        t!("steps-rose", size = size, day = day)
    } else {
        t!("steps-fell", size = size, day = day)
    };
    let change = view! { <strong>{change}</strong> }.into_any();
    let (low, high) = (signed(step.low), signed(step.high));
    let words = if low == high {
        rich!("steps-step-exact", change = change, cause = cause)
    } else {
        rich!("steps-step", change = change, low = low, high = high, cause = cause)
    };
    let action = if added { t!("steps-remove") } else { t!("steps-reject") };
    view! {
        <div class="step" data-testid="step" data-value=day.to_string()>
            <p>{words}</p>
            {kit::button("link", &action, remove)}
        </div>
    }
    .into_any()
}

/// A way to add a step.
pub fn add(draft: Draft) -> AnyView {
    kit::disclosure(&t!("steps-add-title"), move || {
        let (day, missing) = (RwSignal::new(None), RwSignal::new(false));
        let add = move || {
            missing.set(day.get_untracked().is_none());
            if let Some(day) = day.get_untracked() {
                draft.change(&|options| options.steps.add.push(day));
            }
        };
        view! {
            {kit::remark(&t!("steps-add-about"))}
            <div class="row">
                {day_field("step_day", t!("steps-day"), day)}
                {kit::button("button", &t!("steps-add"), add)}
                <span role="status">{move || if missing.get() { t!("steps-day-missing") } else { String::new() }}</span>
            </div>
        }
        .into_any()
    })
}
