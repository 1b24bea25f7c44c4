//! Cards, figures, buttons and the other small blocks.

use leptos::prelude::*;
use sunfade::api::notices::{Level, Notice};

use super::{is_printing, live, nothing};
use crate::ui::words::{say, t};

/// A `div` of a class. `stack`, `row`, `columns`, `stats` and `fields` are ready-made layouts.
pub fn group(class: &'static str, parts: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{parts}</div> }.into_any()
}

/// A paragraph of a class: `""`, `lead` or `muted`.
pub fn paragraph(class: &'static str, parts: Vec<AnyView>) -> AnyView {
    view! { <p class=class>{parts}</p> }.into_any()
}

/// A paragraph of quiet text.
pub fn remark(text: &str) -> AnyView {
    paragraph("muted", vec![super::text(text)])
}

/// A titled section on its own surface.
pub fn card(title: &str, parts: Vec<AnyView>) -> AnyView {
    view! { <section class="card stack"><h2>{title.to_owned()}</h2>{parts}</section> }.into_any()
}

/// The card that opens a view: the answer in one sentence, then what supports it.
pub fn answer(sentence: Vec<AnyView>, parts: Vec<AnyView>) -> AnyView {
    view! { <section class="card stack answer"><h2 id="answer" tabindex="-1">{sentence}</h2>{parts}</section> }
        .into_any()
}

/// A figure as `shown`, which carries its exact `value` for tests and scripts.
pub fn figure(test_id: &str, value: &dyn std::fmt::Display, shown: String) -> AnyView {
    view! { <span class="figure" data-testid=test_id.to_owned() data-value=value.to_string()>{shown}</span> }.into_any()
}

/// A tile with one large value. Tiles go in a `stats` group.
pub fn stat(label: &str, value: AnyView, detail: AnyView) -> AnyView {
    view! {
        <dl class="stat">
            <dt>{label.to_owned()}</dt>
            <dd class="stat-value">{value}</dd>
            <dd class="stat-detail">{detail}</dd>
        </dl>
    }
    .into_any()
}

/// How much a [`notice`] matters.
#[derive(Clone, Copy, PartialEq)]
pub enum Tone {
    /// Good to know.
    Note,
    /// A reason for care.
    Caution,
    /// Something failed.
    Error,
}

/// A message set apart. Its tone is given by a sign and a word as well as by colour.
pub fn notice(tone: Tone, content: AnyView) -> AnyView {
    let (class, sign, word) = match tone {
        Tone::Note => ("notice", "i", t!("tone-note")),
        Tone::Caution => ("notice caution", "!", t!("tone-caution")),
        Tone::Error => ("notice error", "×", t!("tone-error")),
    };
    view! {
        <div class=class><span class="notice-sign" role="img" aria-label=word>{sign}</span><div>{content}</div></div>
    }
    .into_any()
}

/// Each of a report's notices, in the tone of its level.
pub fn notices<'a>(notices: impl IntoIterator<Item = &'a Notice>) -> AnyView {
    let tone = |level| if level == Level::Note { Tone::Note } else { Tone::Caution };
    super::join(notices.into_iter().map(|it| notice(tone(it.level), super::text(say(&it.message())))).collect())
}

/// A button of a class: `button`, `button primary` or `link`.
pub fn button(class: &'static str, label: &str, click: impl Fn() + 'static) -> AnyView {
    fn erased(class: &'static str, label: String, click: Box<dyn Fn()>) -> AnyView {
        view! { <button type="button" class=class on:click=move |_| click()>{label}</button> }.into_any()
    }
    erased(class, label.into(), Box::new(click))
}

/// Content one click deeper, built when it is first opened.
pub fn disclosure(title: &str, content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fold(title.into(), false, Box::new(content))
}

/// A [`disclosure`] that the printed report always holds.
pub fn appendix(title: &str, content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    fold(title.into(), true, Box::new(content))
}

/// A card that is all one [`appendix`]. Such cards go in a `folded` group.
pub fn section(title: &str, content: impl Fn() -> AnyView + Send + 'static) -> AnyView {
    group("card", vec![appendix(title, content)])
}

fn fold(title: String, printed: bool, content: Box<dyn Fn() -> AnyView + Send>) -> AnyView {
    let opened = RwSignal::new(false);
    let element = NodeRef::<leptos::html::Details>::new();
    let check = move || {
        if element.get().is_some_and(|element| element.has_attribute("open")) && !opened.get_untracked() {
            opened.set(true);
        }
    };
    // A view that is built again reuses its elements, so this one may be open from the start.
    Effect::new(move |was_forced: Option<bool>| {
        let Some(details) = element.get() else { return false };
        let forced = printed && is_printing() && !details.has_attribute("open");
        if forced || was_forced == Some(true) {
            _ = details.toggle_attribute_with_force("open", forced);
        }
        check();
        forced
    });
    let class = if printed { "disclosure appendix" } else { "disclosure" };
    view! {
        <details class=class node_ref=element on:toggle=move |_| untrack(check)>
            <summary>{title}</summary>
            <div class="stack">{live(move || if opened.get() { content() } else { nothing() })}</div>
        </details>
    }
    .into_any()
}

/// A term within a sentence, which shows its meaning when pressed.
pub fn term(word: impl Into<String>, meaning: impl Into<String>) -> AnyView {
    let (word, meaning): (String, String) = (word.into(), meaning.into());
    let open = RwSignal::new(false);
    let toggle = move |_| open.update(|open| *open = !*open);
    view! {
        <button type="button" class="term" aria-expanded=move || open.get().to_string() on:click=toggle>{word}</button>
        <span class="term-meaning" role="note" hidden=move || !open.get() && !is_printing()>{meaning}</span>
    }
    .into_any()
}
