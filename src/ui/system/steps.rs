//! Lasting steps, which the owner can add and remove.

use leptos::prelude::*;
use sunfade::api::Event;

use super::State;
use super::options::Draft;
use super::quality::day_field;
use crate::ui::{format, kit};

/// Each step in a sentence, with a way to disown it.
pub fn list(state: State, draft: Draft) -> AnyView {
    kit::live(move || {
        let Some(report) = state.report.get() else { return kit::nothing() };
        let mut rows: Vec<_> = report.events.iter().map(|step| row(step, draft)).collect();
        if state.inputs.read().options.steps != Default::default() {
            let undo = move || draft.change(&|options| options.steps = Default::default());
            rows.push(kit::group("row", vec![kit::button("link", "Undo my changes to the steps", undo)]));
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
        (true, _) => "You added this step",
        (_, true) => "Panels may have been added or repaired",
        (_, false) => "A string, a panel or a microinverter may have failed",
    };
    let head = format!(
        "Output {} by {} around {}",
        if step.change > 0.0 { "rose" } else { "fell" },
        format::percent(step.change.abs(), 0),
        format::day(day)
    );
    let rest = format!(" ({} to {}). {cause}. It is kept out of the rate.", signed(step.low), signed(step.high));
    view! {
        <div class="step" data-testid="step" data-value=day.to_string()>
            <p><strong>{head}</strong>{rest}</p>
            {kit::button("link", if added { "Remove" } else { "Not a step" }, remove)}
        </div>
    }
    .into_any()
}

/// A way to add a step.
pub fn add(draft: Draft) -> AnyView {
    kit::disclosure("Add a change that you know of", move || {
        let (day, missing) = (RwSignal::new(None), RwSignal::new(false));
        let add = move || {
            missing.set(day.get_untracked().is_none());
            if let Some(day) = day.get_untracked() {
                draft.change(&|options| options.steps.add.push(day));
            }
        };
        view! {
            {kit::remark("If panels were added, lost or repaired, give the day. The change is then measured, and kept out of the rate.")}
            <div class="row">
                {day_field("step_day", "Day of the change", day)}
                {kit::button("button", "Add step", add)}
                <span role="status">{move || if missing.get() { "Choose a day first." } else { "" }}</span>
            </div>
        }
        .into_any()
    })
}
