//! `sunfade fleet`

use std::path::PathBuf;

use serde::de::DeserializeOwned;
use sunfade::api::Error;
use sunfade::api::fleet::{self, FleetLayout, FleetReport, FleetRequest, Model, ModelReport};
use sunfade::ingest::choices::{DateOrder, Unit};
use sunfade::series::Place;

use super::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// A long file, a file with a column for each system, or a file for each; and any PVWatts results
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// A list of the systems' sizes and properties
    #[arg(long, value_name = "FILE")]
    systems: Option<PathBuf>,
    /// The paper's model: annual (the default), trend, utilization or profile
    #[arg(long, value_parser = choice::<Model>)]
    model: Option<Model>,
    /// Compare the systems by this property
    #[arg(long, value_name = "COLUMN")]
    group: Option<String>,
    /// The year of the profile model
    #[arg(long)]
    year: Option<i32>,
    /// A weather file, from which the utilization model works out loss-free energy
    #[arg(long, value_name = "FILE")]
    weather: Option<PathBuf>,
    /// Degrees north, if the weather file does not say
    #[arg(long, requires = "lon", allow_negative_numbers = true)]
    lat: Option<f64>,
    /// Degrees east
    #[arg(long, requires = "lat", allow_negative_numbers = true)]
    lon: Option<f64>,
    /// How production is laid out: long, columns or files
    #[arg(long, value_parser = choice::<FleetLayout>)]
    layout: Option<FleetLayout>,
    /// The unit of production, such as wh, kwh, mwh or kwh_per_kwp
    #[arg(long, value_parser = choice::<Unit>)]
    unit: Option<Unit>,
    /// The order of the dates: day_first, month_first or year_first
    #[arg(long, value_parser = choice::<DateOrder>)]
    date_order: Option<DateOrder>,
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
    };
    let report = fleet::fleet(&files, &request, &mut |_| ())?;
    match report.no_model.as_ref().filter(|_| arguments.model.is_some()) {
        Some(why) => Err(Error { file: Some(files[0].name.clone()), ..Error::new(why) }),
        None => io::render(&report, json, summary),
    }
}

fn summary(report: &FleetReport) -> Vec<String> {
    let (input, systems) = (&report.input, &report.systems);
    let mut lines = vec![format!("Read {} systems from {} to {}.", systems.len(), input.first_day, input.last_day)];
    lines.extend(input.reading.iter().cloned());
    lines.push(String::new());
    lines.extend(headline(report));
    lines.extend(report.findings.iter().map(|finding| finding.sentence.clone()));
    lines.push(String::new());
    lines.extend(report.model.iter().flat_map(model));
    lines.extend(report.no_model.iter().chain(&report.warnings).cloned());
    lines.extend(systems.iter().filter_map(|system| Some(format!("{}: {}", system.name, system.problem.as_ref()?))));
    lines
}

fn headline(report: &FleetReport) -> Vec<String> {
    let Some(found) = &report.degradation else {
        return vec!["No rate can be given yet: that takes two years of output from at least one system.".into()];
    };
    let range = |rate: f64, low: f64, high: f64| format!("{rate:.2} % a year (95 % interval {low:.2} to {high:.2})");
    let to_80 = found.years_to_80;
    let [years, soonest, latest] =
        [to_80.years, to_80.soonest, to_80.latest].map(|years| years.map_or("never".into(), |it| format!("{it:.0}")));
    let mut lines = vec![
        format!("Fleet's loss: {}, from {} systems.", range(found.rate, found.low, found.high), found.systems),
        format!("Years to 80 %: {years} ({soonest} to {latest})."),
    ];
    lines.extend(report.paper_rate.map(|it| {
        let why = "It takes raw yield, and each system's weather as its own";
        format!("The papers' model: {}. {why}.", range(it.rate, it.low, it.high))
    }));
    let behind = report.systems.iter().filter(|system| system.behind).filter_map(|it| Some((&it.name, it.rate?)));
    let behind: Vec<_> =
        behind.map(|(name, it)| format!("Falling behind: {name}, {}.", range(it.rate, it.low, it.high))).collect();
    lines.extend(behind.is_empty().then(|| "No system is clearly falling behind the rest.".into()));
    [lines, behind].concat()
}

fn model(model: &ModelReport) -> Vec<String> {
    let width = model.fixed.iter().map(|effect| effect.name.chars().count()).max().unwrap_or(0);
    let mut lines = vec![
        format!(
            "Model {}{}: {}",
            model.name.name(),
            model.year.map(|year| format!(" of {year}")).unwrap_or_default(),
            model.formula
        ),
        format!("  {:width$} {:>11} {:>11} {:>7} {:>7}", "", "estimate", "se", "df", "p"),
    ];
    let effect = |it: &fleet::Effect| {
        format!("  {:width$} {:11.6} {:11.6} {:7} {:7.4}", it.name, it.estimate, it.se, it.df, it.p)
    };
    lines.extend(model.fixed.iter().map(effect));
    lines.push(format!(
        "  Log-likelihood {:.3}, AIC {:.1} (pooled: {:.1}).",
        model.log_likelihood, model.aic, model.pooled_aic
    ));
    lines.push(String::new());
    lines
}
