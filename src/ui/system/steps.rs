//! Lasting steps, which the owner can add and remove, and the days that were left out.

use leptos::prelude::*;
use sunfade::api::{Event, Reason, Report};
use sunfade::series::Day;

use super::State;
use super::options::Draft;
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
            <div class="row step-form">
                <label for="step-day">"Day of the change"</label>
                <input id="step-day" name="step_day" type="date" on:input=move |event| day.set(Day::from_iso(&event_target_value(&event))) />
                {kit::button("button", "Add step", add)}
                <span role="status">{move || if missing.get() { "Choose a day first." } else { "" }}</span>
            </div>
        }
        .into_any()
    })
}

/// Every day left out, with its reason.
pub fn left_out(report: &Report) -> AnyView {
    let days = |first: Day, last: Day| f64::from(last - first + 1);
    let total: f64 = report.left_out.iter().map(|spell| days(spell.first_day, spell.last_day)).sum();
    if total == 0.0 {
        return kit::nothing();
    }
    let spells = report.left_out.clone();
    kit::appendix(&format!("Days left out of the rate: {}", format::plain(total)), move || {
        let spells = spells.clone();
        let head = ["From", "To", "Days", "Why"].map(String::from).into();
        let count = spells.len();
        let row = move |i: usize| {
            let (first, last) = (spells[i].first_day, spells[i].last_day);
            vec![format::day(first), format::day(last), format::plain(days(first, last)), why(spells[i].reason).into()]
        };
        kit::long_table("Days left out", head, count, Box::new(row))
    })
}

fn why(reason: Reason) -> &'static str {
    match reason {
        Reason::NoOutput => "No output",
        Reason::CatchUp => "After a gap: may hold earlier days’ energy",
        Reason::PartDay => "Some hours are missing",
        Reason::Spike => "More than a clear day gives",
        Reason::Repeated => "The same value, repeated",
        Reason::LowSpell => "Low spell: snow, a fault or very dull weather",
    }
}
