//! How the files were read, and how to get them.

mod controls;
mod guide;
mod preview;
mod question;

use leptos::prelude::*;
use sunfade::api::notices::{Message, Notice};
use sunfade::api::reading::{ReadReport, Role, Source};

use super::State;
use crate::ui::kit::{self, Tone};
use crate::ui::words::{say, t};
use crate::ui::{files, format};

pub use guide::guide;

/// More groups of files than this are counted, not shown.
const MOST_SOURCES: usize = 12;

/// More questions and offers than this wait for the first to be answered.
const MOST_QUESTIONS: usize = 3;

/// How much the panel asks of the owner.
#[derive(Clone, Copy, PartialEq)]
enum Status {
    Settled,
    Assumed,
    /// There is weather, and production is still to come.
    Waiting,
    Refused,
}

/// What was understood of the open files, with corrections. It is one line, unless a file was refused or left more
/// than its unit open.
pub fn panel(state: State) -> AnyView {
    let report = Memo::new(move |_| {
        state.refused.get().or_else(|| state.report.read().as_ref().map(|report| report.reading.clone()))
    });
    let status =
        Memo::new(move |_| report.read().as_ref().map(|report| status(report, state.refused.read().is_some())));
    let open = RwSignal::new(false);
    Effect::new(move |before: Option<Option<Status>>| {
        let doubtful = |source: &Source| {
            source.assumed.iter().any(|name| name != "unit" && !(name == "columns" && question::is_open(source)))
        };
        let asks = report
            .read_untracked()
            .iter()
            .any(|report| report.combine.is_some() || report.sources.iter().any(doubtful));
        match status.get() {
            Some(Status::Refused) => open.set(true),
            Some(Status::Assumed) if asks => open.set(true),
            None | Some(Status::Waiting) => open.set(false),
            _ if before == Some(Some(Status::Refused)) => open.set(false),
            _ => {}
        }
        status.get()
    });
    // Weather that comes first is no failure.
    Effect::new(move || {
        if state.refused.read().as_ref().is_some_and(|report| self::status(report, true) == Status::Waiting)
            && state.report.read_untracked().is_none()
        {
            state.queue.error.set(None);
        }
    });
    let line = kit::live(move || {
        report.read().as_ref().zip(status.get()).map_or_else(kit::nothing, |(report, status)| line(report, status))
    });
    let questions = kit::live(move || {
        let report = report.read();
        let asking = report.iter().flat_map(|report| &report.sources).filter(|source| !source.candidates.is_empty());
        kit::join(asking.take(MOST_QUESTIONS).map(|source| question::of(state, source)).collect())
    });
    let body = kit::live(move || match report.get().filter(|_| open.get()) {
        Some(report) => body(state, &report),
        None => kit::nothing(),
    });
    let class = move || {
        if matches!(status.get(), Some(Status::Assumed | Status::Refused)) { "reading doubtful" } else { "reading" }
    };
    view! {
        <section class=class hidden=move || status.get().is_none() data-testid="reading" aria-label=t!("reading-title")>
            <div class="reading-line">
                {line}
                <button type="button" class="link" aria-expanded=move || open.get().to_string() on:click=move |_| open.update(|open| *open = !*open)>
                    {move || if open.get() { t!("reading-hide") } else { t!("reading-check") }}
                </button>
            </div>
            {questions}
            {body}
        </section>
    }
    .into_any()
}

fn status(report: &ReadReport, refused: bool) -> Status {
    match refused {
        true if report.sources.iter().all(|source| source.role == Some(Role::Weather)) => Status::Waiting,
        true => Status::Refused,
        false if report.sources.iter().any(|source| !source.assumed.is_empty()) || report.combine.is_some() => {
            Status::Assumed
        }
        false => Status::Settled,
    }
}

fn line(report: &ReadReport, status: Status) -> AnyView {
    let used = report.sources.iter().filter(|source| matches!(source.role, Some(Role::Production | Role::Weather)));
    let used: Vec<_> = used.take(3).collect();
    let understood = || t!("reading-understood", sources = used.iter().copied().map(brief).collect::<Vec<_>>());
    let (head, rest) = match status {
        Status::Settled => (t!("reading-settled"), understood()),
        Status::Assumed => (t!("reading-assumed"), understood()),
        Status::Waiting => {
            let origin = |source: &&Source| {
                source.format.clone().unwrap_or_else(|| t!("reading-column-names", columns = source.columns.clone()))
            };
            (t!("reading-waiting"), t!("reading-weather-kept", origins = used.iter().map(origin).collect::<Vec<_>>()))
        }
        Status::Refused => (t!("reading-refused"), t!("reading-refused-advice")),
    };
    view! { <p role="status"><strong>{head + " "}</strong>{rest}</p> }.into_any()
}

/// What a source was taken for. Of many columns only the ends are named, or they would push the answer off a phone.
fn brief(source: &Source) -> Message {
    match &source.columns[..] {
        [first, _, _, .., last] => {
            Source { columns: vec![first.clone(), "…".into(), last.clone()], ..source.clone() }.description()
        }
        _ => source.description(),
    }
}

fn body(state: State, report: &ReadReport) -> AnyView {
    let mut sources: Vec<_> = report.sources.iter().collect();
    sources.sort_by_key(|source| source.role.map(|role| role as u8));
    let mut parts: Vec<_> = sources.iter().take(MOST_SOURCES).map(|source| self::source(state, source)).collect();
    if sources.len() > MOST_SOURCES {
        parts.push(kit::remark(&t!("reading-more-groups", count = sources.len() - MOST_SOURCES)));
    }
    if report
        .sources
        .iter()
        .filter(|source| source.role == Some(Role::Production))
        .flat_map(|source| &source.files)
        .count()
        > 1
    {
        parts.push(controls::combine(state, report.combine));
    }
    if state.refused.read_untracked().is_some() && state.report.read_untracked().is_some() {
        let back = move || {
            state.forget_attempt();
            state.queue.error.set(None);
        };
        parts.push(kit::group("row", vec![kit::button("button", &t!("reading-back"), back)]));
    }
    parts.push(file_list(state));
    parts.push(guide::paste(state));
    kit::group("stack reading-body", parts)
}

fn source(state: State, source: &Source) -> AnyView {
    let mut facts = Vec::new();
    facts.extend(
        source
            .first_day
            .zip(source.last_day)
            .map(|(first, last)| t!("reading-period", first = format::day(first), last = format::day(last))),
    );
    facts.extend(source.total_kwh.map(|kwh| format::with_unit(kwh, 0, "kWh")));
    let title =
        view! { <h3>{say(&Notice::name_files(&source.files))}<span class="muted">{facts.join(" · ")}</span></h3> }
            .into_any();
    let mut parts = vec![title];
    parts.extend(
        source
            .problem
            .as_ref()
            .filter(|_| source.role.is_some())
            .map(|problem| kit::notice(Tone::Note, kit::text(say(&problem.cause())))),
    );
    parts.extend([controls::of(state, source), preview::of(source)]);
    kit::group("stack reading-source", parts)
}

/// The open files, each with a way to take it out.
fn file_list(state: State) -> AnyView {
    let item = |file: &web_sys::File| {
        let name = file.name();
        let (shown, label) = (name.clone(), t!("reading-remove-file", file = &name));
        view! { <li>{shown}<button type="button" class="link" aria-label=label on:click=move |_| state.remove(&name)>{t!("reading-remove")}</button></li> }
            .into_any()
    };
    let items: Vec<_> = untrack(|| state.current()).files.iter().rev().take(300).map(item).collect();
    let actions = vec![kit::button("button", &t!("reading-add-files"), files::choose)];
    kit::join(vec![
        view! { <ul class="reading-files" aria-label=t!("reading-open-files")>{items}</ul> }.into_any(),
        kit::group("row", actions),
    ])
}
