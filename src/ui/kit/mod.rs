//! The parts that views are made of. Each is a plain function that returns an `AnyView`.

mod blocks;
mod field;
mod print;
mod question;
mod status;
mod table;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

pub use blocks::*;
pub use field::*;
pub use print::*;
pub use question::*;
pub use status::*;
pub use table::*;

/// A part that is built again whenever a signal that `build` reads changes. All such parts share one copy of the
/// reactive machinery, which a closure written straight into `view!` would not.
pub fn live(build: impl FnMut() -> AnyView + Send + 'static) -> AnyView {
    let build: Box<dyn FnMut() -> AnyView + Send> = Box::new(build);
    build.into_any()
}

/// A part that is built again when the language changes, and for no other reason.
pub fn worded(build: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    live(move || {
        super::words::follow_language();
        untrack(&build)
    })
}

/// A value that follows `source` by about a frame. Details that are built from it do not hold back the answer above.
pub fn trailing<T: Send + Sync + 'static>(source: impl Fn() -> T + 'static) -> RwSignal<T> {
    const DELAY_MS: u32 = 20;
    let value = RwSignal::new(untrack(&source));
    // Each run drops the timer of the one before.
    Effect::new(move |_: Option<Timeout>| {
        let next = source();
        Timeout::new(DELAY_MS, move || _ = value.try_set(next))
    });
    value
}

/// Whether the page is in a frame of another page.
pub fn is_framed() -> bool {
    window().parent().ok().flatten().is_some_and(|parent| parent != window())
}

/// Nothing.
pub fn nothing() -> AnyView {
    ().into_any()
}

/// Plain text.
pub fn text(text: impl Into<String>) -> AnyView {
    text.into().into_any()
}

/// Parts one after another, with no element around them.
pub fn join(parts: Vec<AnyView>) -> AnyView {
    parts.into_any()
}

/// Moves the keyboard's focus to the element with this id. In a frame, it never takes the focus from the host's page.
pub fn focus(id: &str) {
    if let Some(element) =
        document().get_element_by_id(id).filter(|_| !is_framed() || document().has_focus() == Ok(true))
    {
        _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}
