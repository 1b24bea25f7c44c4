//! What changes while the page is being printed.

use leptos::prelude::*;

use super::{live, nothing};

thread_local!(static PAPER: ArcRwSignal<bool> = ArcRwSignal::new(false));

/// Whether the page is being printed.
pub fn on_paper() -> bool {
    PAPER.with(|paper| paper.get())
}

/// Says that printing starts or ends.
pub fn set_paper(on: bool) {
    PAPER.with(|paper| paper.set(on));
}

/// A part of the printed report alone.
pub fn paper_only(build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    live(move || if on_paper() { build() } else { nothing() })
}
