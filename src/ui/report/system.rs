//! The method and inputs behind one system's report.

use leptos::prelude::*;
use sunfade::api::notices::Notice;
use sunfade::api::reading::Source;
use sunfade::api::{AnalyzeOptions, Report, SAMPLES, Sample, Warranty};
use sunfade::series::Day;

use crate::ui::system::State;
use crate::ui::words::{say, t};
use crate::ui::{format, kit};

/// The two closing sections.
pub fn appendix(state: State, report: &Report) -> AnyView {
    kit::join(vec![method(report), inputs(state, report)])
}

fn method(report: &Report) -> AnyView {
    let checks = [vec![t!("report-health")], super::outlook::method(report)].concat();
    let Some(rate) = &report.degradation else { return super::method(&checks) };
    let fit = if rate.method.starts_with("envelope") { t!("report-envelope") } else { t!("report-seasonal") };
    let mut account = vec![t!("report-method-name", method = rate.method_title()), fit];
    account.extend(rate.method.ends_with("weather").then(|| t!("report-weather")));
    account.extend(report.panels_apart().map(|_| t!("report-panels")));
    super::method(&[vec![account.join(" "), t!("report-interval")], checks, vec![t!("report-limits")]].concat())
}

fn inputs(state: State, report: &Report) -> AnyView {
    let given = state.inputs.get();
    let file = |source: &Source| vec![say(&Notice::name_files(&source.files)), say(&source.description())];
    let files = report.reading.sources.iter().map(file).collect();
    let mut facts = options(&given.options);
    facts.extend(super::outlook::options(&given.options));
    facts.extend((!given.town.is_empty()).then(|| (t!("place-report"), given.town.clone())));
    let sample = SAMPLES.iter().find(|sample| given.sample.as_deref() == Some(sample.id));
    let origin = |sample: &Sample| {
        let (title, _) = sample.messages();
        if sample.simulated { t!("report-simulated", title = title) } else { t!("report-measured", title = title) }
    };
    facts.extend(sample.map(|sample| (t!("report-data"), origin(sample))));
    facts.extend(report.left_out.is_empty().then(|| (t!("report-left-out"), t!("report-left-out-none"))));
    let facts = facts.into_iter().map(|(name, value)| vec![name, value]).collect();
    let tables = vec![
        kit::table(&t!("report-files"), &[t!("report-file"), t!("report-read-as")], files),
        kit::table(&t!("report-inputs"), &[t!("report-input"), t!("report-value")], facts),
    ];
    kit::group("report-inputs", vec![kit::card(&t!("report-inputs"), tables)])
}

fn options(options: &AnalyzeOptions) -> Vec<(String, String)> {
    let terms = options.warranty;
    let (first, later, term) = (terms.first_year_drop, terms.yearly_loss, terms.term);
    let warranty = if Warranty::PRESETS.contains(&terms) {
        t!("report-terms-typical", first = first, later = later, term = term)
    } else {
        t!("report-terms", first = first, later = later, term = term)
    };
    let number = |value: Option<f64>, unit: &str| value.map(|value| format!("{} {unit}", format::plain(value)));
    let days = |days: &[Day]| {
        (!days.is_empty()).then(|| days.iter().map(|&day| format::day(day)).collect::<Vec<_>>().join("; "))
    };
    let facts = [
        (t!("report-as-of"), options.as_of.map(format::day)),
        (t!("report-warranty"), Some(warranty)),
        (t!("options-installed"), options.installed.map(format::day)),
        (t!("options-kw"), number(options.kw, "kW")),
        (t!("options-area"), number(options.area, "m²")),
        (t!("options-latitude"), number(options.latitude, &t!("options-latitude-unit"))),
        (t!("options-longitude"), number(options.longitude, &t!("options-longitude-unit"))),
        (t!("report-steps-added"), days(&options.steps.add)),
        (t!("report-steps-removed"), days(&options.steps.remove)),
        (t!("report-days-left-out"), ranges(&options.ranges, false)),
        (t!("report-days-restored"), ranges(&options.ranges, true)),
        (t!("report-reading"), (options.reading != Default::default()).then(|| t!("report-reading-corrected"))),
    ];
    facts.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn ranges(edits: &[sunfade::api::RangeEdit], keep: bool) -> Option<String> {
    let chosen = edits.iter().filter(|edit| edit.keep == keep);
    let spans: Vec<_> = chosen.map(|it| t!("system-span", first = it.first_day, last = it.last_day)).collect();
    (!spans.is_empty()).then(|| spans.join("; "))
}
