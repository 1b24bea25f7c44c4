//! What takes energy besides ageing.

use leptos::prelude::*;
use sunfade::api::{Action, Cause, CauseKind, Report, Status};

use super::finding::{self, Worth};
use crate::ui::format;
use crate::ui::kit::{self, text};
use crate::ui::words::{id, rich, say, t};

/// The code of the detail that an outage's next step already says.
const SET_ALERT: &str = "outage_set_alert";

/// The card, where any cause is found. One chart at most is open from the start, and a fault's comes first.
pub fn view(report: &Report, worth: Worth) -> AnyView {
    if report.causes.is_empty() {
        return kit::nothing();
    }
    let calm = report.health.status != Status::Fault;
    let open = |i: usize, cause: &Cause| calm && i == 0 && !matches!(cause.kind, CauseKind::Outage | CauseKind::Snow);
    kit::card(
        &t!("causes-title"),
        report.causes.iter().enumerate().map(|(i, it)| one(it, open(i, it), worth)).collect(),
    )
}

fn one(cause: &Cause, open: bool, worth: Worth) -> AnyView {
    let (kind, title) = match cause.kind {
        CauseKind::Shade => ("shade", t!("cause-shade")),
        CauseKind::Soiling => ("soiling", t!("cause-soiling")),
        CauseKind::Clipping => ("clipping", t!("cause-clipping")),
        CauseKind::Curtailment => ("curtailment", t!("cause-curtailment")),
        CauseKind::PanelLoss => ("panel_loss", t!("cause-panel-loss")),
        CauseKind::Snow => ("snow", t!("cause-snow")),
        _ => ("outage", t!("cause-outage")),
    };
    // What acting would be worth stands before the step, and otherwise among the details.
    let mut worth = cause.kwh_per_year.and_then(|kwh| worth.run(kwh));
    let check = if cause.kind == CauseKind::Outage { id!("action-alert") } else { id!("action-check") };
    let mut parts = vec![
        kit::paragraph("", vec![text(say(&cause.notice.message()))]),
        kit::remark(&worth.take_if(|_| cause.action != Action::Nothing).unwrap_or_default()),
        finding::next_step(cause.action, check),
    ];
    let mut deeper = cause.clone();
    deeper.details.retain(|detail| detail.code != SET_ALERT);
    parts.extend(deeper.evidence.take_if(|_| open).map(|evidence| finding::chart("chart-cause", &evidence)));
    let label = if deeper.evidence.is_some() { t!("cause-details-and-chart") } else { t!("cause-details") };
    parts.push(kit::appendix(&label, move || details(&deeper, worth.clone())));
    let class = if cause.action == Action::Nothing { "found cause" } else { "found cause pressing" };
    view! {
        <div class=class data-testid="cause" data-value=kind>
            <div class="cause-head"><h3>{title}</h3>{amount(cause)}</div>
            {kit::group("stack", parts)}
        </div>
    }
    .into_any()
}

/// Its kWh a year with their range, or its share where the record is not of energy.
fn amount(cause: &Cause) -> AnyView {
    let size = match cause.kwh_per_year {
        Some(kwh) => rich!("cause-per-year", energy = finding::kwh("cause-kwh", kwh)),
        None => rich!("cause-share", percent = kit::figure("cause-loss", &cause.loss, format::percent(cause.loss, 1))),
    };
    let range = cause.low.zip(cause.high).map(|(low, high)| (format::rough(low), format::rough(high)));
    let range = range.filter(|(low, high)| low != high).map(|(low, high)| t!("cause-range", low = low, high = high));
    kit::join(vec![kit::paragraph("cause-amount", size), kit::remark(&range.unwrap_or_default())])
}

fn details(cause: &Cause, worth: Option<String>) -> AnyView {
    let percent = format::percent(cause.loss, 1);
    let mut facts = vec![match cause.until {
        Some(until) => t!("cause-seen-until", since = cause.since, until = until, percent = percent),
        None => t!("cause-seen-since", since = cause.since, percent = percent),
    }];
    facts.extend(worth);
    let said: Vec<_> = cause.details.iter().map(|notice| say(&notice.message())).chain(facts).collect();
    let chart = cause.evidence.as_ref().map_or_else(kit::nothing, |evidence| finding::chart("chart-cause", evidence));
    kit::join(vec![kit::remark(&said.join(" ")), chart])
}
