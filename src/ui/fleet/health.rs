//! Which systems have something wrong now.

use leptos::prelude::*;
use sunfade::api::Status;
use sunfade::api::fleet::{FleetReport, SystemReport};

use crate::ui::format;
use crate::ui::kit;
use crate::ui::words::{say, t};

/// The id of the card's heading.
pub const HEADING: &str = "health";
/// Beyond this many, the systems with the smaller faults are one click deeper.
const MOST_LISTED: usize = 4;

/// What leads the view: a card of faults, or else the systems to watch one click deeper, or else one quiet line.
pub fn view(report: &FleetReport) -> AnyView {
    match report.systems.iter().map(|system| system.health.status).max() {
        Some(Status::Fault) => faults(report),
        Some(Status::Watch) => kit::group("card", vec![watched(report)]),
        _ => kit::paragraph("all-clear", vec![kit::text(t!("fleet-no-fault"))]),
    }
}

/// The largest losses come first.
fn faults(report: &FleetReport) -> AnyView {
    let systems = report.with_status(Status::Fault);
    let lost: f64 = systems.iter().filter_map(|system| kwh_per_month(system)).sum();
    let advice = if lost > 0.0 { t!("fleet-faults-cost", kwh = lost) } else { t!("fleet-faults-advice") };
    let title = t!("fleet-faults-title", systems = systems.len());
    let (worst, rest) = systems.split_at(systems.len().min(MOST_LISTED));
    let lists =
        vec![table(&title, worst), folded(t!("fleet-faults-more", systems = rest.len()), rest), watched(report)];
    view! {
        <section class="card stack health" data-value="fault">
            <h2 id=HEADING tabindex="-1"><span class="health-sign" aria-hidden="true">"!"</span>{title}</h2>
            <p class="lead" data-testid="fleet-faults" data-value=systems.len().to_string()>{advice}</p>
            {lists}
        </section>
    }
    .into_any()
}

fn watched(report: &FleetReport) -> AnyView {
    let systems = report.with_status(Status::Watch);
    folded(t!("fleet-watch-title", systems = systems.len()), &systems)
}

fn folded(title: String, systems: &[&SystemReport]) -> AnyView {
    if systems.is_empty() {
        return kit::nothing();
    }
    let systems: Vec<SystemReport> = systems.iter().copied().cloned().collect();
    kit::appendix(&title.clone(), move || table(&title, &systems.iter().collect::<Vec<_>>()))
}

/// A system's status, for a table's cell.
pub fn status(system: &SystemReport) -> String {
    match system.health.status {
        Status::Fault => t!("fleet-status-fault"),
        Status::Watch => t!("fleet-status-watch"),
        _ => t!("fleet-status-ok"),
    }
}

fn kwh_per_month(system: &SystemReport) -> Option<f64> {
    system.health.findings.iter().filter_map(|finding| finding.kwh_per_month).reduce(|a, b| a + b)
}

fn table(caption: &str, systems: &[&SystemReport]) -> AnyView {
    let row = |system: &&SystemReport| {
        let found: Vec<_> = system.health.findings.iter().map(|finding| say(&finding.notice.message())).collect();
        let lost = match (kwh_per_month(system).map(|kwh| format::roughly(kwh, "kWh")), system.health.status) {
            (None, _) => String::new(),
            (Some(energy), Status::Fault) => t!("health-per-month", energy = energy),
            (Some(energy), _) => t!("fleet-perhaps-lost", energy = energy),
        };
        vec![system.name.clone(), found.join(" "), lost]
    };
    let head = [t!("fleet-head-system"), t!("fleet-head-found"), t!("fleet-head-lost")];
    kit::group("fleet-health", vec![kit::table(caption, &head, systems.iter().map(row).collect())])
}
