//! The fleet's results in plain words.

use leptos::prelude::*;
use sunfade::api::Status;
use sunfade::api::fleet::{FleetRate, FleetReport, RateRange, SystemReport};
use sunfade::api::notices::Notice;

use crate::ui::format;
use crate::ui::kit::{self, Tone, text};
use crate::ui::navigation::Navigation;
use crate::ui::words::{rich, say, t};

/// A list of names stops here.
const MOST_NAMES: usize = 8;
const CENTURY: f64 = 100.0;

/// The card that opens the report.
pub fn view(report: &FleetReport, navigation: Navigation, price: Callback<()>) -> AnyView {
    let Some(rate) = &report.degradation else {
        let why = kit::paragraph("lead", vec![text(t!("fleet-too-early-why"))]);
        let parts = vec![why, warnings(report), kit::group("stats", vec![size(report)])];
        return kit::answer(vec![text(t!("fleet-too-early"))], parts);
    };
    let figure = |id: &str, rate: f64| kit::figure(id, &rate, format::percent(rate.abs(), 2));
    let (best, low, high) =
        (figure("fleet-rate", rate.rate), figure("fleet-low", rate.low), figure("fleet-high", rate.high));
    let interval = kit::term(t!("fleet-interval"), t!("fleet-interval-meaning"));
    let (sentence, words) = if rate.low > 0.0 {
        (rich!("fleet-loss", rate = best), rich!("fleet-loss-range", low = low, high = high, interval = interval))
    } else if rate.high < 0.0 {
        (rich!("fleet-gain", rate = best), rich!("fleet-gain-range", low = low, high = high, interval = interval))
    } else {
        let range = if rate.rate < 0.0 {
            rich!("fleet-unclear-gain", rate = best, low = low, high = high, interval = interval)
        } else {
            rich!("fleet-unclear-loss", rate = best, low = low, high = high, interval = interval)
        };
        (vec![text(t!("fleet-unclear"))], range)
    };
    let tiles = [years_to_80(rate), size(report)].into_iter().chain(report.paper_rate.map(paper)).collect();
    let to_cost = move || {
        price.run(());
        navigation.show("cost");
    };
    let button = move || kit::button("button", &t!("fleet-see-cost"), to_cost);
    let parts = vec![
        kit::paragraph("lead", words),
        kit::group("stats", tiles),
        report.paper_rate.map_or_else(kit::nothing, |_| kit::remark(&t!("fleet-paper-why"))),
        warnings(report),
        left_out(report),
        kit::live(move || if navigation.offers("cost") { kit::group("row", vec![button()]) } else { kit::nothing() }),
    ];
    kit::answer(sentence, parts)
}

fn warnings(report: &FleetReport) -> AnyView {
    kit::join(report.warning_notices().into_iter().map(caution).collect())
}

fn caution(notice: &Notice) -> AnyView {
    kit::notice(Tone::Caution, text(say(&notice.message())))
}

fn years_to_80(rate: &FleetRate) -> AnyView {
    let until = rate.years_to_80;
    let count = |years: Option<f64>| years.filter(|years| *years < CENTURY).map(f64::round);
    let value = match count(until.years) {
        Some(years) if rate.low > 0.0 => t!("fleet-until-about", years = years),
        Some(years) => t!("fleet-until-perhaps", years = years),
        None => t!("fleet-until-never"),
    };
    let range = match (count(until.soonest), count(until.latest)) {
        (Some(soonest), Some(latest)) => t!("fleet-until-range", soonest = soonest, latest = latest),
        (Some(soonest), None) => t!("fleet-until-soonest", soonest = soonest),
        (None, _) => t!("fleet-until-century"),
    };
    kit::stat(&t!("fleet-until-title"), text(value), text(range))
}

fn size(report: &FleetReport) -> AnyView {
    let (all, input) = (report.systems.len(), &report.input);
    let used = report.degradation.as_ref().map_or(0, |rate| rate.systems);
    let (first, last) = (format::month(input.first_day.month()), format::month(input.last_day.month()));
    let value = kit::figure("fleet-systems", &all, format::plain(all as f64));
    kit::stat(&t!("fleet-systems"), value, text(t!("fleet-span", first = first, last = last, used = used)))
}

fn paper(rate: RateRange) -> AnyView {
    let [low, high] = [rate.low, rate.high].map(|end| format::number(end, 2));
    let value = kit::figure("fleet-paper-rate", &rate.rate, format::percent(rate.rate, 2));
    kit::stat(&t!("fleet-paper-title"), value, text(t!("fleet-paper-claims", low = low, high = high)))
}

/// The two ends of an interval.
pub fn range(rate: RateRange) -> String {
    t!("fleet-range", low = format::number(rate.low, 2), high = format::number(rate.high, 2))
}

fn names(mut names: Vec<String>) -> String {
    let more = names.len().saturating_sub(MOST_NAMES);
    names.truncate(MOST_NAMES);
    if more > 0 { t!("fleet-list-and-more", names = names, more = more) } else { t!("fleet-list", names = names) }
}

/// Names the systems that lack something, reason by reason.
fn left_out(report: &FleetReport) -> AnyView {
    let mut reasons: Vec<(&[Notice], Vec<String>)> = Vec::new();
    for system in report.systems.iter().filter(|system| !system.notices.is_empty()) {
        let problem = system.notices.as_slice();
        match reasons.iter_mut().find(|(reason, _)| *reason == problem) {
            Some((_, systems)) => systems.push(system.name.clone()),
            None => reasons.push((problem, vec![system.name.clone()])),
        }
    }
    let lines: Vec<_> =
        reasons.into_iter().map(|(reason, systems)| labelled(sentences(reason), names(systems))).collect();
    if lines.is_empty() { kit::nothing() } else { kit::notice(Tone::Note, kit::group("fleet-words left-out", lines)) }
}

/// Notices, one after another.
pub fn sentences(notices: &[Notice]) -> String {
    notices.iter().map(|notice| say(&notice.message())).collect::<Vec<_>>().join(" ")
}

fn labelled(label: String, words: String) -> AnyView {
    view! { <p><strong>{label}</strong>" "{words}</p> }.into_any()
}

/// Who falls behind, and who lost capacity at a stroke.
pub fn behind(report: &FleetReport) -> AnyView {
    let compared = report.systems.iter().filter(|system| system.rate.is_some()).count();
    let rated = |system: &SystemReport| {
        Some(t!("fleet-behind-system", system = &system.name, rate = format::percent(system.rate?.rate, 2)))
    };
    let behind: Vec<_> = report.systems.iter().filter(|system| system.behind).filter_map(rated).collect();
    let count = behind.len();
    let verdict = match count {
        _ if compared < 3 => t!("fleet-behind-too-few"),
        0 => t!("fleet-behind-none"),
        _ => t!("fleet-behind-some", systems = names(behind)),
    };
    let dropped = |system: &SystemReport| {
        let left: f64 = system.steps.iter().map(|(_, change)| 1.0 + change / 100.0).product();
        let (day, _) = system.steps.iter().rfind(|(_, change)| *change < 0.0).filter(|_| left < 0.95)?;
        let loss = format::percent(100.0 * (1.0 - left), 0);
        Some(t!("fleet-dropped-system", system = &system.name, loss = loss, month = format::month(day.month())))
    };
    // The card of faults has named the others.
    let unnamed = report.systems.iter().filter(|system| system.health.status != Status::Fault);
    let dropped: Vec<_> = unnamed.filter_map(dropped).collect();
    let mut parts = vec![
        view! { <p class="lead" data-testid="fleet-behind" data-value=count.to_string()>{verdict}</p> }.into_any(),
    ];
    parts.extend((compared > 2).then(|| kit::remark(&t!("fleet-behind-about", systems = compared))));
    if !dropped.is_empty() {
        let label = t!("fleet-dropped");
        parts.push(kit::notice(Tone::Caution, labelled(label, names(dropped))));
    }
    kit::group("stack fleet-words", parts)
}

/// How the groups differ.
pub fn findings(report: &FleetReport) -> AnyView {
    let finding = |it: &sunfade::api::fleet::Finding| {
        kit::paragraph(if it.clear { "finding clear" } else { "finding" }, vec![text(sentences(it.notice.as_slice()))])
    };
    let mut parts: Vec<_> = report.no_model_notice.iter().map(caution).collect();
    parts.extend(report.findings.iter().map(finding));
    if report.group.is_none() && report.properties.is_empty() {
        parts.push(kit::remark(&t!("fleet-no-groups")));
    }
    kit::group("stack fleet-words", parts)
}
