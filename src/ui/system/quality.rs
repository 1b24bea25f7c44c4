//! Which days count: each reason with its count, every day left out, and the owner's say.

use leptos::prelude::*;
use sunfade::api::{LeftOut, RangeEdit, Reason, Report};
use sunfade::series::Day;

use super::options::Draft;
use super::{State, calendar, charts};
use crate::ui::{format, kit};

const REASONS: [(Reason, &str); 10] = [
    (Reason::BeforeCommissioning, "Before the system started"),
    (Reason::Gap, "No reading"),
    (Reason::NoOutput, "No output"),
    (Reason::PartDay, "Some hours are missing"),
    (Reason::CatchUp, "After a gap: may hold earlier days’ energy"),
    (Reason::Spike, "More than a clear day gives"),
    (Reason::Impossible, "An impossible value"),
    (Reason::Repeated, "The same value, repeated"),
    (Reason::LowSpell, "Low spell: snow, a fault or very dull weather"),
    (Reason::ByOwner, "Left out by you"),
];

/// A reason in words.
pub fn why(reason: Reason) -> &'static str {
    REASONS.iter().find(|(other, _)| *other == reason).map_or("", |(_, words)| words)
}

fn days(spell: &LeftOut) -> f64 {
    f64::from(spell.last_day - spell.first_day + 1)
}

/// The card.
pub fn view(state: State, draft: Draft) -> AnyView {
    let facts = kit::live(move || {
        state
            .report
            .get()
            .map_or_else(kit::nothing, |it| kit::join(vec![calendar::view(it.clone()), counts(&it), spells(&it)]))
    });
    kit::card("Which days count", vec![facts, edits(state, draft), form(draft)])
}

fn counts(report: &Report) -> AnyView {
    let row = |&(reason, words): &(Reason, &str)| {
        let count: f64 = report.left_out.iter().filter(|spell| spell.reason == reason).map(days).sum();
        (count > 0.0).then(|| vec![words.to_owned(), format::plain(count)])
    };
    let rows: Vec<_> = REASONS.iter().filter_map(row).collect();
    if rows.is_empty() {
        return kit::remark("No day was left out.");
    }
    let lost = -report.accounts.iter().map(|year| year.outages).sum::<f64>();
    let lost = (lost >= 0.5).then(|| {
        let energy = format::with_unit(lost, 0, charts::unit(report));
        kit::remark(&format!(
            "Outages and low spells cost about {energy}. A day with no reading is not counted as a loss."
        ))
    });
    kit::join(vec![kit::table("Days left out, by reason", &["Why", "Days"], rows), lost.unwrap_or_else(kit::nothing)])
}

fn spells(report: &Report) -> AnyView {
    let (spells, total): (_, f64) = (report.left_out.clone(), report.left_out.iter().map(days).sum());
    if spells.is_empty() {
        return kit::nothing();
    }
    kit::appendix(&format!("Days left out of the rate: {}", format::plain(total)), move || {
        let (spells, count) = (spells.clone(), spells.len());
        let row = move |i: usize| {
            let spell = &spells[i];
            vec![
                format::day(spell.first_day),
                format::day(spell.last_day),
                format::plain(days(spell)),
                why(spell.reason).into(),
            ]
        };
        kit::long_table("Days left out", ["From", "To", "Days", "Why"].map(String::from).into(), count, Box::new(row))
    })
}

/// The owner's ranges, each with a way back.
fn edits(state: State, draft: Draft) -> AnyView {
    let row = move |edit: RangeEdit| {
        let verb = if edit.keep { "restored" } else { "left out" };
        let words = format!("You {verb} {} to {}.", format::day(edit.first_day), format::day(edit.last_day));
        let undo = move || draft.change(&|options| options.ranges.retain(|other| *other != edit));
        kit::group("step", vec![kit::paragraph("", vec![kit::text(words)]), kit::button("link", "Undo", undo)])
    };
    kit::live(move || kit::join(state.inputs.get().options.ranges.into_iter().map(row).collect()))
}

/// A labelled input for a day.
pub fn day_field(name: &'static str, label: &'static str, day: RwSignal<Option<Day>>) -> AnyView {
    let input = move |event| day.set(Day::from_iso(&event_target_value(&event)));
    view! { <label class="day-field">{label}<input name=name type="date" on:input=input /></label> }.into_any()
}

fn form(draft: Draft) -> AnyView {
    kit::disclosure("Leave out or restore some days", move || {
        let (first, last, wrong) = (RwSignal::new(None), RwSignal::new(None), RwSignal::new(false));
        let apply = move |keep: bool| {
            let range = first.get_untracked().zip(last.get_untracked()).filter(|(first, last)| first <= last);
            wrong.set(range.is_none());
            if let Some((first_day, last_day)) = range {
                draft.change(&|options| options.ranges.push(RangeEdit { first_day, last_day, keep }));
            }
        };
        let problem =
            move || if wrong.get() { "Choose a first day, and a last day that is not before it." } else { "" };
        let controls = vec![
            day_field("range_first", "From", first),
            day_field("range_last", "To", last),
            kit::button("button", "Leave out", move || apply(false)),
            kit::button("button", "Restore", move || apply(true)),
            view! { <span role="status">{problem}</span> }.into_any(),
        ];
        let about = "Leave out days that you know were not normal, such as during roof work. Days with no output cannot be restored.";
        kit::join(vec![kit::remark(about), kit::group("row", controls)])
    })
}
