//! Whether anything is wrong now.

use leptos::prelude::*;
use sunfade::api::{Action, HealthFinding, Report, Status};

use super::finding::{self, Worth};
use crate::ui::format;
use crate::ui::kit::{self, text};
use crate::ui::words::{id, rich, say, t};

/// The id of the card's heading. A sound system has none.
pub const HEADING: &str = "health";
/// No snow or dull spell lasts this many days.
const LASTING_DAYS: i32 = 180;

/// A card of what is wrong or in doubt, or else one quiet line.
pub fn view(report: &Report, worth: Worth) -> AnyView {
    let health = &report.health;
    if health.findings.is_empty() {
        return health.all_clear.as_ref().map_or_else(kit::nothing, |notice| {
            view! { <p class="all-clear" data-testid="health" data-value="ok">{say(&notice.message())}</p> }.into_any()
        });
    }
    let (status, sign) = if health.status == Status::Fault { ("fault", "!") } else { ("watch", "?") };
    let steps: Vec<_> = health.findings.iter().map(|it| (it.action, has_lasted(it, report))).collect();
    let shown = |(i, found)| {
        let (action, lasted) = steps[i];
        let check = if lasted { id!("action-check-lasting") } else { id!("action-check") };
        let step = if steps[..i].contains(&steps[i]) { kit::nothing() } else { finding::next_step(action, check) };
        one(found, i == 0, step, worth)
    };
    let findings: Vec<_> = health.findings.iter().enumerate().map(shown).collect();
    view! {
        <section class="card stack health" data-testid="health" data-value=status>
            <h2 id=HEADING tabindex="-1"><span class="health-sign" aria-hidden="true">{sign}</span>{title(report)}</h2>
            {findings}
        </section>
    }
    .into_any()
}

/// The worst finding, for a screen reader to announce.
pub fn spoken(report: &Report) -> Option<String> {
    Some([title(report), say(&report.health.findings.first()?.notice.message())].join(" "))
}

fn title(report: &Report) -> String {
    if report.health.status == Status::Fault { t!("health-fault") } else { t!("health-watch") }
}

/// Whether it is a fall to be checked that is too old for a few more weeks to tell anything.
fn has_lasted(found: &HealthFinding, report: &Report) -> bool {
    let is_fall = found.loss.is_some_and(|loss| loss < 100.0);
    found.action == Action::Check && is_fall && report.input.last_day - found.since > LASTING_DAYS
}

/// Only the `worst` finding, and only if it is a fault, has its figures large and its chart open.
fn one(found: &HealthFinding, worst: bool, next_step: AnyView, worth: Worth) -> AnyView {
    let leads = worst && found.status == Status::Fault;
    let since = kit::figure("health-since", &found.since, format::day(found.since));
    let mut facts = vec![(t!("health-since"), since, String::new())];
    if let Some(loss) = found.loss {
        facts.push((t!("health-loss"), kit::figure("health-loss", &loss, format::percent(loss, 0)), String::new()));
    }
    if let Some(kwh) = found.kwh_per_month {
        let energy = kit::join(rich!("health-per-month", energy = finding::kwh("health-kwh", kwh)));
        facts.push((t!("health-cost"), energy, worth.run(kwh).unwrap_or_default()));
    }
    let tiles = facts.into_iter().map(|(label, value, detail)| kit::stat(&label, value, text(detail))).collect();
    let chart = match found.evidence.clone() {
        Some(evidence) if leads => finding::chart("chart-health", &evidence),
        Some(evidence) => kit::appendix(&t!("finding-chart"), move || finding::chart("chart-health", &evidence)),
        None => kit::nothing(),
    };
    let sentence = kit::paragraph("lead", vec![text(say(&found.notice.message()))]);
    let tiles = kit::group(if leads { "stats" } else { "stats small" }, tiles);
    kit::group("found stack", vec![sentence, tiles, next_step, chart])
}
