//! The card that asks for the place and the size, and gets the weather. It starts folded beside a rate, and
//! folds once its work is done.

use leptos::prelude::*;
use sunfade::api::Report;
use sunfade::api::reading::{Role, Source};
use sunfade::series::Day;

use super::options::Draft;
use super::{State, expected};
use crate::ui::format;
use crate::ui::kit::{self, Tone};
use crate::ui::place::{self, Wanted};
use crate::ui::words::t;

const SUMMARY: &str = "place-summary";
/// Fetched weather that lacks more days than this at an end of the record is worth fetching again.
const LACKING_DAYS: i32 = 31;

/// The card.
pub fn view(state: State, draft: Draft) -> AnyView {
    let has_weather =
        Signal::derive(move || state.report.read().as_deref().is_some_and(|it| weather(it).next().is_some()));
    let is_rated = state.has(|it| it.degradation.is_some());
    let is_sample = Memo::new(move |_| state.inputs.read().sample.is_some());
    let is_done = Signal::derive(move || has_weather.get() && state.inputs.read().options.kw.is_some());
    let spot = Signal::derive(move || draft.spot());
    let caution = Memo::new(move |_| outdated(state));

    // Only other files fold or unfold it, so that it does not close while the size is typed.
    let (details, files) = (NodeRef::<leptos::html::Details>::new(), Memo::new(move |_| dates_of_files(state)));
    Effect::new(move || {
        _ = files.read();
        let Some(details) = details.get() else { return };
        let is_idle =
            untrack(|| (is_done.get() && caution.read().is_none()) || (is_sample.get() && !has_weather.get()));
        if is_idle && details.matches(":focus-within") == Ok(true) {
            kit::focus(SUMMARY);
            // The answer that was asked for stands above this card, and may be out of sight.
            request_animation_frame(|| kit::focus(expected::HEADING));
        }
        let can_wait = untrack(|| is_rated.get() && caution.read().is_none()) && !details.has_attribute("open");
        _ = details.toggle_attribute_with_force("open", !is_idle && !can_wait);
    });

    let title = kit::live(move || {
        let is_inviting = !is_done.get() && (has_weather.get() || !is_sample.get());
        let title = if is_inviting { t!("place-title-invite") } else { t!("place-title-done") };
        // A verdict may send the owner here for the weather.
        let hint = if is_inviting { Some(t!("place-title-done")) } else { is_done.get().then(|| facts(state)) };
        view! { {title}<small>{hint}</small> }.into_any()
    });
    let about = kit::live(move || {
        kit::remark(&match (has_weather.get(), is_sample.get()) {
            (true, _) if state.inputs.read().options.kw.is_some() => t!("place-about-done"),
            (true, _) => t!("place-about-size"),
            (false, true) => t!("place-about-sample"),
            _ if is_rated.get() => t!("place-about-rated"),
            _ => t!("place-about"),
        })
    });
    let wanted = Wanted {
        spot,
        days: Signal::derive(move || state.report.get().map(|it| [it.input.first_day, it.input.last_day])),
        may_fetch: Signal::derive(move || state.host.may_fetch_weather()),
        receive: Callback::new(move |file| state.take_weather(file)),
    };
    let picker = place::picker(spot, Callback::new(move |spot| draft.move_to(spot)));
    let content = vec![
        about,
        kit::group("place-fields", vec![picker, draft.size()]),
        kit::live(move || if is_sample.get() { kit::nothing() } else { untrack(|| place::weather(wanted)) }),
        kit::live(move || caution.get().map_or_else(kit::nothing, |it| kit::notice(Tone::Caution, kit::text(it)))),
    ];
    let card = view! {
        <details class="disclosure place-card" data-testid="place-card" node_ref=details>
            <summary id=SUMMARY>{title}</summary>
            {kit::group("stack", content)}
        </details>
    };
    kit::group("card", vec![card.into_any()])
}

fn weather(report: &Report) -> impl Iterator<Item = &Source> {
    report.reading.sources.iter().filter(|it| it.role == Some(Role::Weather) && it.problem.is_none())
}

/// What tells one set of files from another.
fn dates_of_files(state: State) -> Vec<f64> {
    state.files.read().iter().map(|file| file.last_modified()).collect()
}

/// The town and the size, for the folded card.
fn facts(state: State) -> String {
    let inputs = state.inputs.get();
    let town = inputs.town.split(',').next().filter(|name| !name.is_empty()).map(String::from);
    let size = inputs.options.kw.map(|kw| format!("{}\u{a0}kW", format::plain(kw)));
    town.into_iter().chain(size).collect::<Vec<_>>().join(" · ")
}

/// Why fetched weather no longer fits the place or the record.
fn outdated(state: State) -> Option<String> {
    let report = state.report.get()?;
    let name = weather(&report).flat_map(|source| &source.files).find(|name| place::is_fetched(name))?;
    if state.inputs.read().spot().is_some_and(|spot| !place::is_fetched_for(name, &spot)) {
        return Some(t!("place-weather-elsewhere"));
    }
    let first: Day = weather(&report).filter_map(|source| source.first_day).min()?;
    let last: Day = weather(&report).filter_map(|source| source.last_day).max()?;
    let [from, to] = place::covered([report.input.first_day, report.input.last_day])?;
    let is_short = from + LACKING_DAYS < first || last + LACKING_DAYS < to;
    is_short.then(|| t!("place-weather-short"))
}
