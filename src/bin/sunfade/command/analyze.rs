//! `sunfade analyze`

use std::path::PathBuf;

use sunfade::api::reading::{Corrections, Role};
use sunfade::api::{
    self, AnalyzeOptions, Degradation, Error, RangeEdit, Report, Status, StepEdits, Verdict, VerdictKind, Warranty,
};
use sunfade::series::Day;

use super::words::{figure, fixed, say, t, width};
use super::{array, diagnosis, io, outlook, reading};

#[derive(clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    #[arg(required = true, help = t!("cli-analyze-help-files"))]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "FILE", help = t!("cli-analyze-help-weather"))]
    weather: Vec<PathBuf>,
    #[arg(long, help = t!("cli-analyze-help-kw"))]
    kw: Option<f64>,
    #[arg(long, help = t!("cli-analyze-help-area"))]
    area: Option<f64>,
    #[arg(long, help = t!("cli-analyze-help-lat"))]
    lat: Option<f64>,
    #[arg(long, help = t!("cli-analyze-help-lon"))]
    lon: Option<f64>,
    #[command(flatten)]
    array: array::Flags,
    #[arg(long, value_name = "PERCENT", default_value_t = Warranty::default().first_year_drop, help = t!("cli-analyze-help-first-year-drop"))]
    first_year_drop: f64,
    #[arg(long, value_name = "PERCENT", default_value_t = Warranty::default().yearly_loss, help = t!("cli-analyze-help-yearly-loss"))]
    yearly_loss: f64,
    #[arg(long, value_name = "YEARS", default_value_t = Warranty::default().term, help = t!("cli-analyze-help-term"))]
    term: f64,
    #[arg(long, conflicts_with_all = ["first_year_drop", "yearly_loss", "term"], help = t!("cli-analyze-help-older-warranty"))]
    older_warranty: bool,
    #[arg(long, value_name = "DATE", value_parser = day, help = t!("cli-analyze-help-installed"))]
    installed: Option<Day>,
    #[arg(long, value_name = "DATE", value_parser = day, help = t!("cli-analyze-help-add-step"))]
    add_step: Vec<Day>,
    #[arg(long, value_name = "DATE", value_parser = day, help = t!("cli-analyze-help-remove-step"))]
    remove_step: Vec<Day>,
    #[arg(long, value_name = "FIRST..LAST", value_parser = range, help = t!("cli-analyze-help-leave-out"))]
    leave_out: Vec<(Day, Day)>,
    #[arg(long, value_name = "FIRST..LAST", value_parser = range, help = t!("cli-analyze-help-restore"))]
    restore: Vec<(Day, Day)>,
    #[arg(long, value_name = "DATE", value_parser = day, help = t!("cli-analyze-help-as-of"))]
    as_of: Option<Day>,
    #[command(flatten)]
    promise: outlook::Flags,
    #[command(flatten)]
    reading: reading::Flags,
}

pub fn day(text: &str) -> Result<Day, String> {
    Day::from_iso(text).ok_or_else(|| t!("cli-analyze-bad-date"))
}

fn range(text: &str) -> Result<(Day, Day), String> {
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    Ok((day(first)?, day(last)?))
}

pub fn run(it: Arguments, json: bool) -> Result<String, Error> {
    let files = it.files.iter().chain(&it.weather).map(|path| io::read(path)).collect::<Result<Vec<_>, _>>()?;
    let edit = |keep| move |(first_day, last_day)| RangeEdit { first_day, last_day, keep };
    let typed = Warranty { first_year_drop: it.first_year_drop, yearly_loss: it.yearly_loss, term: it.term };
    let mut reading = it.reading.options();
    let weather = files[it.files.len()..].iter().map(|file| file.name.clone());
    let as_weather = |name| Corrections { files: vec![name], role: Some(Role::Weather), ..Corrections::default() };
    reading.corrections.extend(weather.map(as_weather));
    let options = AnalyzeOptions {
        kw: it.kw,
        area: it.area,
        latitude: it.lat,
        longitude: it.lon,
        tilt: it.array.tilt,
        azimuth: it.array.azimuth,
        east_west: it.array.east_west(),
        warranty: if it.older_warranty { Warranty::OLDER } else { typed },
        installed: it.installed,
        guarantee: it.promise.guarantee(),
        steps: StepEdits { add: it.add_step, remove: it.remove_step },
        ranges: it.leave_out.into_iter().map(edit(false)).chain(it.restore.into_iter().map(edit(true))).collect(),
        reading,
        as_of: it.as_of,
    };
    io::render(&api::analyze(&files, &options, &mut |_| ())?, json, summary)
}

fn summary(report: &Report) -> Vec<String> {
    let (first, last) = (report.input.first_day, report.input.last_day);
    let mut lines = diagnosis::health(&report.health);
    lines.push(match report.input.total_kwh {
        Some(kwh) => t!("cli-analyze-read-energy", kwh = kwh, first = first, last = last),
        None => t!("cli-analyze-read", first = first, last = last),
    });
    lines.extend(reading::summary(&report.reading));
    lines.extend(array::summary(report));
    lines.extend(report.degradation.iter().flat_map(headline));
    lines.extend(report.panels_apart().into_iter().flat_map(diagnosis::panels));
    lines.extend(report.verdict.iter().flat_map(|it| verdict(it, report)));
    lines.extend(report.why_no_rate().map(|notice| say(&notice.message())));
    lines.extend(outlook::summary(report));
    for step in &report.events {
        let [change, low, high] = [step.change, step.low, step.high].map(|percent| figure(format!("{percent:+.1}")));
        lines.push(t!("cli-analyze-step", day = step.date, change = change, low = low, high = high));
    }
    let left_out: i32 = report.left_out.iter().map(|spell| spell.last_day - spell.first_day + 1).sum();
    lines.extend((left_out > 0).then(|| t!("cli-analyze-left-out", days = left_out)));
    lines.extend(report.other_cautions().map(|notice| t!("cli-analyze-caution", text = notice.message())));
    lines.extend(diagnosis::causes(&report.causes));
    lines.extend(diagnosis::parts(&report.parts));
    if !report.methods.is_empty() {
        lines.extend([String::new(), t!("cli-analyze-methods")]);
    }
    let titles: Vec<_> = report.methods.iter().map(|method| say(&method.title())).collect();
    let width = width(26, &titles);
    for (method, title) in report.methods.iter().zip(titles) {
        let (low, high) = (fixed(method.low, 2), fixed(method.high, 2));
        let interval = if method.textbook {
            t!("cli-analyze-interval-textbook", low = low, high = high)
        } else {
            t!("cli-analyze-interval", low = low, high = high)
        };
        lines.push(format!("  {title:width$}{:>7}  {interval}", fixed(method.rate, 2)));
    }
    lines
}

fn headline(found: &Degradation) -> [String; 3] {
    let [rate, low, high] = [found.rate, found.low, found.high].map(|rate| fixed(rate, 2));
    let to_80 = found.years_to_80;
    let [years, soonest, latest] = [to_80.years, to_80.soonest, to_80.latest]
        .map(|years| years.map_or_else(|| t!("cli-analyze-never"), |years| format!("{years:.0}")));
    [
        t!("cli-analyze-loss", rate = rate, low = low, high = high),
        t!("cli-analyze-method", method = found.method_title()),
        t!("cli-analyze-years-to-80", years = years, soonest = soonest, latest = latest),
    ]
}

fn verdict(verdict: &Verdict, report: &Report) -> Vec<String> {
    let answer = match verdict.kind {
        VerdictKind::TooEarly => match verdict.more_years {
            Some(years) => t!("cli-analyze-too-early", years = years),
            None => t!("cli-analyze-cannot-tell"),
        },
        VerdictKind::Normal if verdict.near_limit => t!("cli-analyze-near-limit"),
        VerdictKind::Normal if report.health.status == Status::Fault => t!("cli-analyze-normal-but-fault"),
        VerdictKind::Normal => t!("cli-analyze-normal"),
        VerdictKind::FasterThanWarranty => t!("cli-analyze-faster"),
        VerdictKind::Rising => t!("cli-analyze-rising"),
    };
    let allowed = fixed(verdict.allowed_rate, 2);
    let chance = match 100.0 * verdict.probability {
        ..1.0 => t!("cli-analyze-chance-least", allowed = allowed),
        99.0.. => t!("cli-analyze-chance-most", allowed = allowed),
        percent => t!("cli-analyze-chance", allowed = allowed, percent = percent),
    };
    let scope =
        if report.panels_apart().is_some() { t!("cli-analyze-of-panels") } else { t!("cli-analyze-whole-system") };
    [answer, chance, scope].into_iter().chain(verdict.expired.then(|| t!("cli-analyze-expired"))).collect()
}
