//! `sunfade simulate`

use std::path::{Path, PathBuf};

use sunfade::api::plan::{
    self, Comparison, ExpectedReport, ExpectedRequest, PlanReport, Scenario, SweepReport, SweepRequest,
};
use sunfade::api::{Error, InputFile};

use super::io;

#[derive(clap::Args)]
pub struct Arguments {
    /// The system, as JSON. Files that it names are found beside it
    scenario: PathBuf,
    /// Compare variants: derating, mounting, temperature, albedo, degradation or size
    #[arg(long, value_name = "WHAT", value_parser = comparison)]
    compare: Option<Comparison>,
    /// The values to compare, in place of the usual ones
    #[arg(long, value_name = "N,N", value_delimiter = ',', allow_hyphen_values = true, requires = "compare")]
    values: Vec<f64>,
    /// The panels' lives for derating, or the converter's sizes for size
    #[arg(long, value_name = "N,N", value_delimiter = ',', requires = "compare")]
    second_values: Vec<f64>,
    /// Set the production in these files against what the scenario expects
    #[arg(long, value_name = "FILE", num_args = 1.., conflicts_with = "compare")]
    actual: Vec<PathBuf>,
}

fn comparison(name: &str) -> Result<Comparison, serde_json::Error> {
    serde_json::from_value(name.into())
}

pub fn run(arguments: Arguments, json: bool) -> Result<String, Error> {
    let file = Some(arguments.scenario.display().to_string());
    // A field with a dot is a key of the scenario file.
    report(arguments, json).map_err(|error| match &error.field {
        Some(field) if field.contains('.') => Error { file, message: error.to_string(), ..error },
        _ => error,
    })
}

fn report(arguments: Arguments, json: bool) -> Result<String, Error> {
    let Arguments { scenario: path, compare, values, second_values, actual } = arguments;
    let scenario = plan::read_scenario(&io::read(&path)?)?;
    let mut files = named_files(&path, &scenario)?;
    let progress = &mut |_| {};
    if let Some(compare) = compare {
        let request = SweepRequest { scenario, compare, values, second_values };
        io::render(&plan::sweep(&files, &request, progress)?, json, sweep_summary)
    } else if actual.is_empty() {
        io::render(&plan::simulate(&files, &scenario, progress)?, json, summary)
    } else {
        for path in &actual {
            files.push(io::read(path)?);
        }
        let request = ExpectedRequest { scenario, ..ExpectedRequest::default() };
        io::render(&plan::expected(&files, &request, progress)?, json, expected_summary)
    }
}

fn named_files(path: &Path, scenario: &Scenario) -> Result<Vec<InputFile>, Error> {
    let read = |name: &String| Ok(InputFile { name: name.clone(), ..io::read(&path.with_file_name("").join(name))? });
    [&scenario.site.weather_file, &scenario.load.file].into_iter().flatten().map(read).collect()
}

fn per_kwh(cost: Option<f64>) -> String {
    cost.map_or("none".into(), |cost| format!("{cost:.4}"))
}

fn summary(report: &PlanReport) -> Vec<String> {
    let PlanReport { component_npc: parts, grid_only: grid, emissions, best_tilt: tilt, .. } = report;
    let mut lines = vec![
        format!("Net present cost: {:.2} (grid only: {:.2})", report.npc, grid.npc),
        format!("  array {:.2}, converter {:.2}, grid {:.2}", parts.pv, parts.converter, parts.grid),
        format!("Cost of energy: {} per kWh (grid only: {})", per_kwh(report.coe), per_kwh(grid.coe)),
        format!("The array's own levelized cost: {} per kWh", per_kwh(report.pv_lcoe)),
        format!("Operating cost: {:.2} a year (grid only: {:.2})", report.operating_cost, grid.operating_cost),
        format!("First year: {:.0} kWh of DC, {:.0} curtailed", report.pv_kwh, report.curtailed_kwh),
        format!("  load {:.0} kWh, bought {:.0}, sold {:.0}", report.load_kwh, report.import_kwh, report.export_kwh),
        format!("Renewable fraction: {:.1} %", report.renewable_fraction),
        format!("CO2: {:.0} kg a year (grid only: {:.0})", emissions.co2_kg, grid.emissions.co2_kg),
        format!("SO2: {:.1} kg a year (grid only: {:.1})", emissions.so2_kg, grid.emissions.so2_kg),
        format!("NOx: {:.1} kg a year (grid only: {:.1})", emissions.nox_kg, grid.emissions.nox_kg),
        format!("Best fixed tilt: {}°, {:.1} % more light than flat", tilt.yearly, tilt.yearly_gain),
    ];
    lines.extend(report.npc_range.map(|[low, high]| format!("Across the rate's range: {low:.2} to {high:.2}")));
    lines.extend(report.warnings.iter().cloned());
    lines
}

fn sweep_summary(report: &SweepReport) -> Vec<String> {
    let mut lines = vec![format!("{:36}{:>12}{:>18}{:>10}", "Case", "DC kWh", "Net present cost", "Per kWh")];
    for case in &report.cases {
        lines.push(format!("{:36}{:>12.0}{:>18.2}{:>10}", case.label, case.pv_kwh, case.npc, per_kwh(case.coe)));
    }
    lines.push(format!("Cheapest: {} (grid only: {:.2})", report.cases[report.best].label, report.grid_only.npc));
    lines.extend(report.warnings.iter().cloned());
    lines
}

fn expected_summary(report: &ExpectedReport) -> Vec<String> {
    let mut lines = vec![
        format!("Made {:.0} kWh in {} months", report.actual_kwh, report.months.len()),
        format!("  {:.1} % of the {:.0} kWh expected of new panels", report.percent_of_expected, report.expected_kwh),
        format!("  {:.1} % of the {:.0} kWh possible with no losses", report.utilization, report.loss_free_kwh),
    ];
    lines.extend(report.warnings.iter().cloned());
    lines
}
