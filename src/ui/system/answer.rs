//! The answer in plain words, and the figures beside it.

use leptos::prelude::*;
use sunfade::api::{Degradation, Input, Panels, Report, Status, VerdictKind, YearlyEnergy};

use super::finding::Worth;
use super::{health, verdict};
use crate::ui::format;
use crate::ui::kit::{self, text};
use crate::ui::words::{rich, say, t};

/// Beyond this, a count of years says nothing more.
const CENTURY: f64 = 100.0;

/// A loss that is at most this, in percent a year, is too slow to matter.
const STEADY: f64 = 0.6;

/// What the interval allows us to say.
#[derive(Clone, Copy)]
enum Finding {
    Loss,
    /// The interval holds zero, but is narrow.
    Steady,
    Unclear,
    Gain,
}

impl Finding {
    fn of(rate: &Degradation) -> Self {
        Self::between(rate.low, rate.high)
    }

    fn between(low: f64, high: f64) -> Self {
        match (low > 0.0, high < 0.0) {
            (true, _) => Self::Loss,
            (_, true) => Self::Gain,
            _ if high < STEADY => Self::Steady,
            _ => Self::Unclear,
        }
    }
}

/// The card that gives the rate: one, or the whole system's and the panels' where they differ. Without a rate, it
/// gives a year's energy.
pub fn view(report: &Report, worth: Worth) -> AnyView {
    let normal = report.verdict.as_ref().is_some_and(|verdict| verdict.kind == VerdictKind::Normal);
    let lasting = report.verdict.as_ref().is_some_and(|verdict| verdict.waiting_will_not_settle);
    let (sentence, support, mut tiles) = match (&report.degradation, report.panels_apart()) {
        (Some(rate), None) => (sentence(rate, normal, lasting), support(rate), vec![years_to_80(rate)]),
        (Some(rate), Some(panels)) => (both(rate, panels, normal), both_ranges(rate, panels), vec![years_to_80(rate)]),
        (None, _) => match &report.yearly_energy {
            Some(year) => {
                let ageing = kit::stat(&t!("answer-ageing"), text(t!("answer-ageing-unknown")), no_rate(report));
                (yearly(year, report), yearly_range(year, worth), vec![ageing])
            }
            None => (vec![text(t!("answer-no-rate"))], kit::paragraph("lead", vec![no_rate(report)]), Vec::new()),
        },
    };
    tiles.extend(record(&report.input));
    kit::answer(
        sentence,
        vec![
            support,
            verdict::view(report).unwrap_or_else(kit::nothing),
            // The card below already asks for the weather that a place waits for.
            kit::notices(report.other_cautions().filter(|it| it.unused_field() != Some("latitude"))),
            kit::group("stats small", tiles),
        ],
    )
}

/// What is wrong and the answer in brief, for a screen reader to announce.
pub fn spoken(report: &Report) -> String {
    let panels =
        report.panels_apart().map(|it| t!("answer-spoken-panels", low = signed(it.low), high = signed(it.high)));
    health::spoken(report).into_iter().chain([spoken_rate(report)]).chain(panels).collect::<Vec<_>>().join(" ")
}

/// An end of a range, as a loss or a gain.
fn signed(rate: f64) -> String {
    let size = format::percent(rate.abs(), 2);
    if rate < 0.0 { t!("answer-a-gain", rate = size) } else { t!("answer-a-loss", rate = size) }
}

fn spoken_rate(report: &Report) -> String {
    let Some(rate) = &report.degradation else {
        let yearly = report.yearly_energy.as_ref().map(|year| t!("answer-spoken-yearly", energy = kwh(year.kwh)));
        return yearly.unwrap_or_else(|| t!("answer-spoken-no-rate"));
    };
    let [low, high] = [rate.low, rate.high].map(|rate| format::percent(rate.abs(), 2));
    match (rate.low < 0.0, rate.high < 0.0) {
        (false, _) => t!("answer-spoken-loss", low = low, high = high),
        (true, false) => t!("answer-spoken-either", low = low, high = high),
        (true, true) => t!("answer-spoken-gain", low = low, high = high),
    }
}

/// `normal` is whether the verdict below finds the ageing normal, which the sentence must not seem to deny.
/// `lasting` is whether it finds that more years would not end the doubt.
fn sentence(rate: &Degradation, normal: bool, lasting: bool) -> Vec<AnyView> {
    let best = || size("rate", rate.rate);
    match Finding::of(rate) {
        Finding::Loss => rich!("answer-loss", rate = best()),
        Finding::Gain => rich!("answer-gain", rate = best()),
        Finding::Steady => vec![text(t!("answer-steady"))],
        Finding::Unclear if normal => vec![text(t!("answer-slow"))],
        Finding::Unclear if lasting => vec![text(t!("answer-no-clear-change"))],
        Finding::Unclear => vec![text(t!("answer-unclear"))],
    }
}

fn support(rate: &Degradation) -> AnyView {
    let (low, high) = (size("rate-low", rate.low), size("rate-high", rate.high));
    let best = || size("rate", rate.rate);
    let (mut words, caveat) = match Finding::of(rate) {
        Finding::Loss => (rich!("answer-loss-range", low = low, high = high), t!("answer-loss-caveat")),
        Finding::Gain => (rich!("answer-gain-range", least = high, most = low), t!("answer-gain-caveat")),
        _ if rate.rate < 0.0 => {
            (rich!("answer-unclear-gain-range", rate = best(), gain = low, loss = high), t!("answer-unclear-caveat"))
        }
        _ => (rich!("answer-unclear-loss-range", rate = best(), gain = low, loss = high), t!("answer-unclear-caveat")),
    };
    words.push(text(" "));
    words.extend(rich!("answer-weather", interval = kit::term(t!("answer-interval"), t!("answer-interval-meaning"))));
    let method = t!("answer-method", method = &rate.method);
    kit::join(vec![kit::paragraph("lead", words), kit::remark(&[caveat, method].join(" "))])
}

/// A sentence on the whole system, and one on the panels alone.
fn both(rate: &Degradation, panels: &Panels, normal: bool) -> Vec<AnyView> {
    let mut words = match Finding::of(rate) {
        Finding::Loss => rich!("answer-loss", rate = size("system-headline", rate.rate)),
        Finding::Gain => rich!("answer-gain", rate = size("system-headline", rate.rate)),
        Finding::Steady | Finding::Unclear => vec![text(t!("answer-no-clear-change"))],
    };
    words.push(text(" "));
    words.extend(match Finding::between(panels.low, panels.high) {
        Finding::Loss => rich!("answer-panels-loss", rate = size("panels-headline", panels.rate)),
        Finding::Steady => vec![text(t!("answer-panels-slow"))],
        Finding::Unclear if normal => vec![text(t!("answer-panels-slow"))],
        Finding::Unclear | Finding::Gain => vec![text(t!("answer-panels-unclear"))],
    });
    words
}

/// Why the two rates differ, then each with its interval.
fn both_ranges(rate: &Degradation, panels: &Panels) -> AnyView {
    let tile = |label: String, [rate, low, high]: [(&str, f64); 3]| {
        let figure = |(test_id, value): (&str, f64)| kit::figure(test_id, &value, format::percent(value, 2));
        let range = rich!("answer-tile-range", low = figure(low), high = figure(high));
        kit::stat(&label, kit::join(rich!("answer-tile-rate", rate = figure(rate))), kit::join(range))
    };
    let tiles = vec![
        tile(t!("answer-system"), [("rate", rate.rate), ("rate-low", rate.low), ("rate-high", rate.high)]),
        tile(
            t!("answer-panels"),
            [("panels-rate", panels.rate), ("panels-low", panels.low), ("panels-high", panels.high)],
        ),
    ];
    let why = panels.difference.iter().map(|notice| text(say(&notice.message()))).collect();
    let mut remark =
        rich!("answer-weather-both", interval = kit::term(t!("answer-interval"), t!("answer-interval-meaning")));
    let gain = (rate.low.min(panels.low) < 0.0).then(|| t!("answer-minus"));
    let rest = gain.into_iter().chain([t!("answer-both-caveat"), t!("answer-method", method = &rate.method)]);
    remark.extend(rest.map(|sentence| text(format!(" {sentence}"))));
    kit::join(vec![kit::paragraph("lead", why), kit::group("stats", tiles), kit::paragraph("muted", remark)])
}

/// A rate without its sign, which the words around it give.
fn size(test_id: &str, rate: f64) -> AnyView {
    kit::figure(test_id, &rate, format::percent(rate.abs(), 2))
}

/// A year's energy, to the digits that it deserves.
fn kwh(value: f64) -> String {
    format!("{}\u{a0}kWh", format::significant(value, 3))
}

fn yearly(year: &YearlyEnergy, report: &Report) -> Vec<AnyView> {
    let energy = kit::figure("yearly-kwh", &year.kwh, kwh(year.kwh));
    if report.health.status == Status::Fault {
        rich!("answer-yearly-while-sound", energy = energy)
    } else {
        rich!("answer-yearly", energy = energy)
    }
}

fn yearly_range(year: &YearlyEnergy, worth: Worth) -> AnyView {
    let low = kit::figure("yearly-low", &year.low, format::significant(year.low, 3));
    let mut words =
        rich!("answer-yearly-range", low = low, high = kit::figure("yearly-high", &year.high, kwh(year.high)));
    words.extend(year.wants_place.then(|| text(format!(" {}", t!("answer-yearly-wants-place")))));
    kit::join(vec![kit::paragraph("lead", words), worth.run(year.kwh).map_or_else(kit::nothing, |it| kit::remark(&it))])
}

/// Why there is no rate.
fn no_rate(report: &Report) -> AnyView {
    let why = report.why_no_rate().map(|notice| say(&notice.message()));
    view! { <span data-testid="no-rate">{why.unwrap_or_default()}</span> }.into_any()
}

fn years_to_80(rate: &Degradation) -> AnyView {
    let until = rate.years_to_80;
    let is_certain = matches!(Finding::of(rate), Finding::Loss);
    let value = match until.years {
        Some(years @ CENTURY..) => kit::figure("years-to-80", &years, t!("answer-80-century")),
        Some(years) if is_certain => kit::figure("years-to-80", &years, t!("answer-80-about", years = years)),
        Some(years) => kit::figure("years-to-80", &years, t!("answer-80-perhaps", years = years)),
        None => kit::figure("years-to-80", &"", t!("answer-80-never")),
    };
    let range = match (until.soonest.filter(|&years| years < CENTURY), until.latest) {
        (Some(soonest), Some(CENTURY..)) => t!("answer-80-range-long", soonest = soonest),
        (Some(soonest), Some(latest)) => t!("answer-80-range", soonest = soonest, latest = latest),
        (Some(soonest), None) => t!("answer-80-range-open", soonest = soonest),
        (None, _) => t!("answer-80-range-never"),
    };
    kit::stat(&t!("answer-80"), value, text(range))
}

fn record(input: &Input) -> Vec<AnyView> {
    let day = |test_id, day| kit::figure(test_id, &day, format::day(day));
    let (first, last) = (day("first-day", input.first_day), day("last-day", input.last_day));
    let span = kit::join(rich!("system-span", first = first, last = last));
    let days = input.last_day - input.first_day + 1;
    let length = if days < 365 { t!("answer-days", days = days) } else { t!("answer-years", years = input.years) };
    let mut tiles = vec![kit::stat(&t!("answer-length"), text(length), span)];
    tiles.extend(input.total_kwh.map(|total| {
        let value = kit::figure("total-kwh", &total, format::with_unit(total, u8::from(total < 1000.0), "kWh"));
        kit::stat(&t!("answer-energy"), value, text(t!("answer-energy-detail")))
    }));
    tiles
}
