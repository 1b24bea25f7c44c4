//! Each panel, string or inverter against the others.

use leptos::prelude::*;
use sunfade::api::{PartReport, Report, Status};

use crate::ui::words::{say, t};
use crate::ui::{format, kit};

/// Beyond this many, the parts at fault are left to the table.
const MOST_LISTED: usize = 5;

/// Whether there are parts, and none stands out. They are then one click deeper.
pub fn are_alike(report: &Report) -> bool {
    !report.parts.is_empty() && report.parts.iter().all(|part| part.status == Status::Ok)
}

/// The parts, where they [`are_alike`].
pub fn aside(report: &Report) -> AnyView {
    kit::join(vec![count(0, report), table(&report.parts)])
}

/// The card, where some parts stand out: those, and all of them one click deeper.
pub fn view(report: &Report) -> AnyView {
    let with = |status: Status| report.parts.iter().filter(move |part| part.status == status);
    let odd: Vec<_> = with(Status::Fault).chain(with(Status::Watch)).collect();
    if odd.is_empty() {
        return kit::nothing();
    }
    let (mut content, parts) = (vec![count(odd.len(), report)], report.parts.clone());
    content.extend(odd.into_iter().take(MOST_LISTED).map(line));
    content.push(kit::appendix(&t!("compared-all", all = parts.len()), move || table(&parts)));
    kit::card(&t!("compared-title"), content)
}

fn count(odd: usize, report: &Report) -> AnyView {
    kit::remark(&t!("compared-count", odd = odd, all = report.parts.len()))
}

fn status(part: &PartReport) -> String {
    match part.status {
        Status::Ok => t!("compared-ok"),
        Status::Fault => t!("compared-fault"),
        _ => t!("compared-watch"),
    }
}

fn line(part: &PartReport) -> AnyView {
    let words = part.notice.as_ref().map(|notice| say(&notice.message())).unwrap_or_default();
    let words = if words.contains(&part.name) { words } else { t!("compared-named", name = &part.name, text = words) };
    let class = if part.status == Status::Fault { "tag fault" } else { "tag watch" };
    view! {
        <p class="part" data-testid="part" data-value=part.name.clone()>
            <span class=class>{status(part)}</span>" "{words}
        </p>
    }
    .into_any()
}

fn table(parts: &[PartReport]) -> AnyView {
    let number = |value: Option<f64>, digits| format::number(value.unwrap_or(f64::NAN), digits);
    let row = |it: &PartReport| vec![it.name.clone(), status(it), number(it.output, 0), number(it.extra_rate, 2)];
    let head = [t!("compared-name"), t!("compared-status"), t!("compared-output"), t!("compared-extra-rate")];
    kit::table(&t!("compared-title"), &head, parts.iter().map(row).collect())
}
