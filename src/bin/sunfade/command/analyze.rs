//! `sunfade analyze`

use std::path::PathBuf;

use sunfade::api::{
    self, AnalyzeOptions, Degradation, Error, RangeEdit, Report, StepEdits, Verdict, VerdictKind, Warranty,
};
use sunfade::series::Day;

use super::{io, reading};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// The system's production files
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// A file of irradiation and temperature for the same days
    #[arg(long, value_name = "FILE")]
    weather: Vec<PathBuf>,
    /// The array's rated power in kW, for the indices
    #[arg(long)]
    kw: Option<f64>,
    /// The panels' area in m², for the system's efficiency
    #[arg(long)]
    area: Option<f64>,
    /// Degrees north, to check the weather file against
    #[arg(long)]
    lat: Option<f64>,
    /// Degrees east
    #[arg(long)]
    lon: Option<f64>,
    /// The loss that the warranty allows in the first year
    #[arg(long, value_name = "PERCENT", default_value_t = Warranty::default().first_year_drop)]
    first_year_drop: f64,
    /// The loss that it allows in each later year
    #[arg(long, value_name = "PERCENT", default_value_t = Warranty::default().yearly_loss)]
    yearly_loss: f64,
    /// How long it runs
    #[arg(long, value_name = "YEARS", default_value_t = Warranty::default().term)]
    term: f64,
    /// A day on which capacity is known to have changed
    #[arg(long, value_name = "DATE", value_parser = day)]
    add_step: Vec<Day>,
    /// A day near which no step is to be found
    #[arg(long, value_name = "DATE", value_parser = day)]
    remove_step: Vec<Day>,
    /// Days to leave out of the rate
    #[arg(long, value_name = "FIRST..LAST", value_parser = range)]
    leave_out: Vec<(Day, Day)>,
    /// Days to use whatever the rules, or --leave-out, say
    #[arg(long, value_name = "FIRST..LAST", value_parser = range)]
    restore: Vec<(Day, Day)>,
    #[command(flatten)]
    reading: reading::Flags,
}

fn day(text: &str) -> Result<Day, &'static str> {
    Day::from_iso(text).ok_or("write a date as YYYY-MM-DD")
}

fn range(text: &str) -> Result<(Day, Day), &'static str> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    Ok((day(first)?, day(last)?))
}

pub fn run(it: Arguments, json: bool) -> Result<String, Error> {
    let files = it.files.iter().chain(&it.weather).map(|path| io::read(path)).collect::<Result<Vec<_>, _>>()?;
    let edit = |keep| move |(first_day, last_day)| RangeEdit { first_day, last_day, keep };
    let options = AnalyzeOptions {
        kw: it.kw,
        area: it.area,
        latitude: it.lat,
        longitude: it.lon,
        warranty: Warranty { first_year_drop: it.first_year_drop, yearly_loss: it.yearly_loss, term: it.term },
        steps: StepEdits { add: it.add_step, remove: it.remove_step },
        ranges: it.leave_out.into_iter().map(edit(false)).chain(it.restore.into_iter().map(edit(true))).collect(),
        reading: it.reading.options(),
    };
    io::render(&api::analyze(&files, &options, &mut |_| ())?, json, summary)
}

fn summary(report: &Report) -> Vec<String> {
    let input = &report.input;
    let total = input.total_kwh.map(|kwh| format!(" {kwh:.1} kWh")).unwrap_or_default();
    let mut lines = vec![format!("Read{total} from {} to {}.", input.first_day, input.last_day)];
    lines.extend(reading::summary(&report.reading));
    lines.extend(report.degradation.iter().flat_map(headline));
    lines.extend(report.verdict.iter().flat_map(verdict));
    lines.extend(report.no_rate.clone());
    for step in &report.events {
        lines.push(format!(
            "Step on {}: {:+.1} % ({:+.1} to {:+.1}), kept out of the rate.",
            step.date, step.change, step.low, step.high
        ));
    }
    let left_out: i32 = report.left_out.iter().map(|spell| spell.last_day - spell.first_day + 1).sum();
    lines.extend((left_out > 0).then(|| format!("Days left out: {left_out}. --json lists them with their reasons.")));
    lines.extend(report.warnings.iter().map(|warning| format!("Caution: {warning}")));
    lines.extend((!report.methods.is_empty()).then(|| "\nFor comparison, in percent lost a year:".into()));
    for method in &report.methods {
        let kind = if method.textbook { "  textbook interval" } else { "" };
        lines.push(format!(
            "  {:<26}{:>7.2}  ({:.2} to {:.2}){kind}",
            method.label, method.rate, method.low, method.high
        ));
    }
    lines
}

fn headline(found: &Degradation) -> [String; 3] {
    let years = |years: Option<f64>| years.map_or("never".into(), |years| format!("{years:.0}"));
    let to_80 = found.years_to_80;
    [
        format!("Loss: {:.2} % a year (95 % interval {:.2} to {:.2}).", found.rate, found.low, found.high),
        format!("Method: {}.", found.method_label),
        format!("Years to 80 %: {} ({} to {}).", years(to_80.years), years(to_80.soonest), years(to_80.latest)),
    ]
}

fn verdict(verdict: &Verdict) -> [String; 3] {
    let answer = match verdict.kind {
        VerdictKind::TooEarly => {
            format!("too early to tell; more years needed: about {:.0}", verdict.more_years.unwrap_or(1.0))
        }
        VerdictKind::Normal => "ageing normally".into(),
        VerdictKind::FasterThanWarranty => "faster than the warranty allows".into(),
        VerdictKind::Rising => "output has risen, so something other than ageing has changed".into(),
    };
    let chance = match 100.0 * verdict.probability {
        ..1.0 => "under 1".into(),
        99.0.. => "over 99".into(),
        percent => format!("{percent:.0}"),
    };
    [
        format!("Verdict: {answer}."),
        format!("Chance that the loss is faster than the warranty's {:.2} % a year: {chance} %.", verdict.allowed_rate),
        "This is the whole system's loss, and does not prove a panel fault.".into(),
    ]
}
