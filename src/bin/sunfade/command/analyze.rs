//! `sunfade analyze`

use std::path::PathBuf;

use sunfade::api::{self, AnalyzeOptions, Error, Report};

use super::{io, reading};

#[derive(clap::Args)]
pub struct Arguments {
    /// The system's production files
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The array's rated power in kW
    #[arg(long)]
    kw: Option<f64>,
    #[command(flatten)]
    reading: reading::Flags,
}

pub fn run(arguments: Arguments, json: bool) -> Result<String, Error> {
    let files = arguments.files.iter().map(|path| io::read(path)).collect::<Result<Vec<_>, _>>()?;
    let report =
        api::analyze(&files, &AnalyzeOptions { kw: arguments.kw, reading: arguments.reading.options() }, &mut |_| ())?;
    io::render(&report, json, summary)
}

fn summary(report: &Report) -> Vec<String> {
    let input = &report.input;
    let total = input.total_kwh.map(|kwh| format!(" {kwh:.1} kWh")).unwrap_or_default();
    let mut lines = vec![format!("Read{total} from {} to {}.", input.first_day, input.last_day)];
    lines.extend(reading::summary(&report.reading));
    if let Some(found) = &report.degradation {
        let years = |years: Option<f64>| years.map_or("never".into(), |years| format!("{years:.0}"));
        let to_80 = found.years_to_80;
        lines.push(format!("Loss: {:.2} % a year (95 % interval {:.2} to {:.2}).", found.rate, found.low, found.high));
        lines.push(format!("Method: {}.", found.method_label));
        lines.push(format!(
            "Years to 80 %: {} ({} to {}).",
            years(to_80.years),
            years(to_80.soonest),
            years(to_80.latest)
        ));
    }
    lines.extend(report.no_rate.iter().chain(&report.warnings).cloned());
    lines
}
