//! Which days count: each reason with its count, every day left out, and the owner's say.

use leptos::prelude::*;
use sunfade::api::{LeftOut, RangeEdit, Reason, Report};

use super::day_field::day_field;
use super::options::Draft;
use super::reasons::{REASONS, why};
use super::{State, calendar, charts};
use crate::ui::words::{Id, t};
use crate::ui::{format, kit};

fn days(spell: &LeftOut) -> f64 {
    f64::from(spell.last_day - spell.first_day + 1)
}

/// The calendar, the counts and the owner's ranges.
pub fn view(state: State, draft: Draft) -> AnyView {
    let facts = kit::live(move || {
        state
            .report
            .get()
            .map_or_else(kit::nothing, |it| kit::join(vec![calendar::view(it.clone()), counts(&it), spells(&it)]))
    });
    kit::join(vec![facts, edits(state, draft), form(draft)])
}

fn counts(report: &Report) -> AnyView {
    let row = |&(reason, words): &(Reason, Id)| {
        let count: f64 = report.left_out.iter().filter(|spell| spell.reason == reason).map(days).sum();
        (count > 0.0).then(|| vec![words.text(), format::plain(count)])
    };
    let rows: Vec<_> = REASONS.iter().filter_map(row).collect();
    if rows.is_empty() {
        return kit::remark(&t!("quality-none"));
    }
    let lost = -report.accounts.iter().map(|year| year.outages).sum::<f64>();
    let lost = (lost >= 0.5).then(|| {
        let energy = format::roughly(lost, charts::unit(report));
        kit::remark(&t!("quality-lost", energy = energy))
    });
    kit::join(vec![
        kit::table(&t!("quality-counts"), &[t!("quality-why"), t!("quality-days")], rows),
        lost.unwrap_or_else(kit::nothing),
    ])
}

fn spells(report: &Report) -> AnyView {
    let (spells, total): (_, f64) = (report.left_out.clone(), report.left_out.iter().map(days).sum());
    if spells.is_empty() {
        return kit::nothing();
    }
    kit::appendix(&t!("quality-list", days = total), move || {
        let (spells, count) = (spells.clone(), spells.len());
        let row = move |i: usize| {
            let spell = &spells[i];
            vec![
                format::day(spell.first_day),
                format::day(spell.last_day),
                format::plain(days(spell)),
                why(spell.reason),
            ]
        };
        kit::long_table(
            &t!("quality-spells"),
            [t!("quality-from"), t!("quality-to"), t!("quality-days"), t!("quality-why")].into(),
            count,
            Box::new(row),
        )
    })
}

/// The owner's ranges, each with a way back.
fn edits(state: State, draft: Draft) -> AnyView {
    let row = move |edit: RangeEdit| {
        let words = if edit.keep {
            t!("quality-you-restored", first = edit.first_day, last = edit.last_day)
        } else {
            t!("quality-you-left-out", first = edit.first_day, last = edit.last_day)
        };
        let undo = move || draft.change(&|options| options.ranges.retain(|other| *other != edit));
        kit::group(
            "step",
            vec![kit::paragraph("", vec![kit::text(words)]), kit::button("link", &t!("quality-undo"), undo)],
        )
    };
    kit::live(move || kit::join(state.inputs.get().options.ranges.into_iter().map(row).collect()))
}

fn form(draft: Draft) -> AnyView {
    kit::disclosure(&t!("quality-edit"), move || {
        let (first, last, wrong) = (RwSignal::new(None), RwSignal::new(None), RwSignal::new(false));
        let apply = move |keep: bool| {
            let range = first.get_untracked().zip(last.get_untracked()).filter(|(first, last)| first <= last);
            wrong.set(range.is_none());
            if let Some((first_day, last_day)) = range {
                draft.change(&|options| options.ranges.push(RangeEdit { first_day, last_day, keep }));
            }
        };
        let problem = move || if wrong.get() { t!("quality-edit-wrong") } else { String::new() };
        let controls = vec![
            day_field("range_first", t!("quality-from"), first),
            day_field("range_last", t!("quality-to"), last),
            kit::button("button", &t!("quality-leave-out"), move || apply(false)),
            kit::button("button", &t!("quality-restore"), move || apply(true)),
            view! { <span role="status">{problem}</span> }.into_any(),
        ];
        let about = t!("quality-edit-about");
        kit::join(vec![kit::remark(&about), kit::group("row", controls)])
    })
}
