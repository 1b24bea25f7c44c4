//! `sunfade fleet`

use std::path::PathBuf;

use serde::de::DeserializeOwned;
use sunfade::api::fleet::{self, FleetLayout, FleetReport, FleetRequest, Model, ModelReport};
use sunfade::api::notices::Notice;
use sunfade::api::{Error, Status};
use sunfade::ingest::choices::{DateOrder, Unit};
use sunfade::series::{Day, Place};

use super::io;
use super::words::{figure, say, t};

#[derive(clap::Args)]
pub struct Arguments {
    #[arg(required = true, help = t!("cli-fleet-help-files"))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = t!("cli-fleet-help-systems"))]
    systems: Option<PathBuf>,
    #[arg(long, value_parser = choice::<Model>, help = t!("cli-fleet-help-model"))]
    model: Option<Model>,
    #[arg(long, value_name = "COLUMN", help = t!("cli-fleet-help-group"))]
    group: Option<String>,
    #[arg(long, help = t!("cli-fleet-help-year"))]
    year: Option<i32>,
    #[arg(long, value_name = "FILE", help = t!("cli-fleet-help-weather"))]
    weather: Option<PathBuf>,
    #[arg(long, requires = "lon", allow_negative_numbers = true, help = t!("cli-fleet-help-lat"))]
    lat: Option<f64>,
    #[arg(long, requires = "lat", allow_negative_numbers = true, help = t!("cli-fleet-help-lon"))]
    lon: Option<f64>,
    #[arg(long, value_parser = choice::<FleetLayout>, help = t!("cli-fleet-help-layout"))]
    layout: Option<FleetLayout>,
    #[arg(long, value_parser = choice::<Unit>, help = t!("cli-fleet-help-unit"))]
    unit: Option<Unit>,
    #[arg(long, value_parser = choice::<DateOrder>, help = t!("cli-fleet-help-date-order"))]
    date_order: Option<DateOrder>,
    #[arg(long, value_name = "DATE", value_parser = super::analyze::day, help = t!("cli-analyze-help-as-of"))]
    as_of: Option<Day>,
}

/// Reads a choice by its name in JSON.
fn choice<T: DeserializeOwned>(name: &str) -> Result<T, serde_json::Error> {
    serde_json::from_value(name.replace('-', "_").into())
}

pub fn run(arguments: Arguments, json: bool) -> Result<String, Error> {
    let paths = arguments.files.iter().chain(&arguments.systems).chain(&arguments.weather);
    let files = paths.map(|path| io::read(path)).collect::<Result<Vec<_>, _>>()?;
    let request = FleetRequest {
        model: arguments.model.unwrap_or_default(),
        group: arguments.group,
        year: arguments.year,
        edits: Vec::new(),
        systems_file: arguments.systems.map(|path| path.display().to_string()),
        layout: arguments.layout,
        unit: arguments.unit,
        date_order: arguments.date_order,
        place: arguments.lat.zip(arguments.lon).map(|(latitude, longitude)| Place { latitude, longitude }),
        as_of: arguments.as_of,
    };
    let report = fleet::fleet(&files, &request, &mut |_| ())?;
    match report.no_model_notice.clone().filter(|_| arguments.model.is_some()) {
        Some(why) => Err(Error { file: Some(files[0].name.clone()), file_id: Some(0), ..why.into() }),
        None => io::render(&report, json, summary),
    }
}

fn summary(report: &FleetReport) -> Vec<String> {
    let (input, systems) = (&report.input, &report.systems);
    let word = |notice: &Notice| say(&notice.message());
    let mut lines = vec![t!(
        "cli-fleet-read",
        systems = systems.len(),
        first = input.first_day.to_string(),
        last = input.last_day.to_string()
    )];
    lines.extend(input.descriptions.iter().map(say));
    lines.push(String::new());
    lines.extend(health(report));
    lines.push(String::new());
    lines.extend(headline(report));
    lines.extend(report.findings.iter().flat_map(|finding| &finding.notice).map(word));
    lines.push(String::new());
    lines.extend(report.model.iter().flat_map(model));
    lines.extend(report.no_model_notice.iter().chain(report.warning_notices()).map(word));
    for system in systems.iter().filter(|system| !system.notices.is_empty()) {
        let reasons: Vec<_> = system.notices.iter().map(Notice::message).collect();
        lines.push(t!("cli-fleet-left-out", system = &system.name, reasons = reasons));
    }
    lines
}

/// What is wrong now, the faults first.
fn health(report: &FleetReport) -> Vec<String> {
    let mut lines = Vec::new();
    for system in [Status::Fault, Status::Watch].into_iter().flat_map(|status| report.with_status(status)) {
        for finding in &system.health.findings {
            let (name, what) = (&system.name, finding.notice.message());
            lines.push(match (finding.status, finding.kwh_per_month) {
                (Status::Fault, Some(kwh)) => t!("cli-fleet-fault-costing", system = name, what = what, kwh = kwh),
                (Status::Fault, None) => t!("cli-fleet-fault", system = name, what = what),
                _ => t!("cli-fleet-watch", system = name, what = what),
            });
        }
    }
    lines.extend(lines.is_empty().then(|| t!("cli-fleet-no-fault")));
    lines
}

fn headline(report: &FleetReport) -> Vec<String> {
    let Some(found) = &report.degradation else {
        return vec![t!("cli-fleet-no-rate")];
    };
    let to_80 = found.years_to_80;
    let [years, soonest, latest] = [to_80.years, to_80.soonest, to_80.latest]
        .map(|years| years.map_or_else(|| t!("cli-fleet-never"), |it| format!("{it:.0}")));
    let mut lines = vec![
        t!("cli-fleet-loss", rate = found.rate, low = found.low, high = found.high, systems = found.systems),
        t!("cli-fleet-years-to-80", years = years, soonest = soonest, latest = latest),
    ];
    lines.extend(report.paper_rate.map(|it| t!("cli-fleet-paper-rate", rate = it.rate, low = it.low, high = it.high)));
    let behind = report.systems.iter().filter(|system| system.behind).filter_map(|it| Some((&it.name, it.rate?)));
    let behind: Vec<_> = behind
        .map(|(name, it)| t!("cli-fleet-behind", system = name, rate = it.rate, low = it.low, high = it.high))
        .collect();
    lines.extend(behind.is_empty().then(|| t!("cli-fleet-none-behind")));
    [lines, behind].concat()
}

fn model(model: &ModelReport) -> Vec<String> {
    let name = model.name.name();
    let width = model.fixed.iter().map(|effect| effect.name.chars().count()).max().unwrap_or(0);
    let mut lines = vec![
        match model.year {
            Some(year) => t!("cli-fleet-model-of-year", model = name, year = year, formula = &model.formula),
            None => t!("cli-fleet-model", model = name, formula = &model.formula),
        },
        format!(
            "  {:width$} {:>11} {:>11} {:>7} {:>7}",
            "",
            t!("cli-fleet-head-estimate"),
            t!("cli-fleet-head-se"),
            t!("cli-fleet-head-df"),
            t!("cli-fleet-head-p")
        ),
    ];
    let effect = |it: &fleet::Effect| {
        let figures = figure(format!("{:11.6} {:11.6} {:7} {:7.4}", it.estimate, it.se, it.df, it.p));
        format!("  {:width$} {figures}", it.name)
    };
    lines.extend(model.fixed.iter().map(effect));
    let fit = t!("cli-fleet-fit", likelihood = model.log_likelihood, aic = model.aic, pooled = model.pooled_aic);
    lines.push(format!("  {fit}"));
    lines.push(String::new());
    lines
}
