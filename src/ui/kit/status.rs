//! What a lane is doing, and what went wrong.

use leptos::prelude::*;
use sunfade::api::Error;

use super::{Tone, button, live, nothing, notice};
use crate::ui::format;
use crate::ui::jobs::Lane;

/// A bar with the lane's progress and a way to cancel, while the lane is at work.
pub fn progress(lane: Lane) -> AnyView {
    let busy = Memo::new(move |_| lane.progress.read().is_some());
    let stage = move || lane.progress.get().map(|progress| progress.stage + "…").unwrap_or_default();
    let done = move || lane.progress.read().as_ref().map_or(0.0, |progress| progress.done);
    let bar = live(move || {
        if !busy.get() {
            return nothing();
        }
        view! {
            <div class="progress" data-testid="progress">
                <span>{stage}</span>
                <progress max="1" value=done aria-label="Progress"></progress>
                {button("link", "Cancel", move || lane.cancel())}
            </div>
        }
        .into_any()
    });
    view! { <div class="announcer" role="status">{bar}</div> }.into_any()
}

/// The lane's error, unless it belongs to one of `fields`, which show their own.
pub fn failure(lane: Lane, fields: Vec<&'static str>) -> AnyView {
    live(move || match lane.error.get() {
        Some(error) if !error.field.as_deref().is_some_and(|field| fields.contains(&field)) => message(lane, error),
        _ => nothing(),
    })
}

fn message(lane: Lane, error: Error) -> AnyView {
    let place = match (error.file.or(error.field), error.line) {
        (Some(name), Some(line)) => format!("{name}, line {line}: "),
        (Some(name), None) => format!("{name}: "),
        (None, _) => String::new(),
    };
    let retry = if lane.died.get() { button("link", "Try again", move || lane.retry()) } else { nothing() };
    let content = view! {
        <p role="alert" data-testid="error"><strong>{place}</strong>{format::sentence(&error.message)}</p>
        <div class="row">{retry}{button("link", "Dismiss", move || lane.error.set(None))}</div>
    };
    notice(Tone::Error, content.into_any())
}
