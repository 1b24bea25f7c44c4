//! The flags that correct how files are read.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use sunfade::api::reading::{
    Choice, Combine, Corrections, DateOrder, Decimal, Kind, ReadOptions, ReadReport, Role, Unit,
};
use sunfade::series::Day;

#[derive(clap::Args)]
#[group(id = "reading")]
pub struct Flags {
    /// The production column, by name or by number from 1. Repeat it to add several
    #[arg(long, value_name = "COLUMN")]
    column: Vec<String>,
    /// The column of dates, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    date_column: Option<String>,
    /// The production's unit
    #[arg(long, value_parser = choice::<Unit>(), ignore_case = true)]
    unit: Option<Unit>,
    /// What a row's value is
    #[arg(long, value_parser = choice::<Kind>(), ignore_case = true)]
    kind: Option<Kind>,
    /// The order of the dates
    #[arg(long, value_parser = choice::<DateOrder>(), ignore_case = true)]
    date_order: Option<DateOrder>,
    /// The decimal mark
    #[arg(long, value_parser = choice::<Decimal>(), ignore_case = true)]
    decimal: Option<Decimal>,
    /// What to do where files cover the same days
    #[arg(long, value_parser = choice::<Combine>(), ignore_case = true)]
    combine: Option<Combine>,
    /// What one file is used for: production, weather or ignored
    #[arg(long, value_name = "FILE=ROLE", value_parser = role)]
    role: Vec<(String, Role)>,
    /// Pass over rows that cannot be read, and count them, instead of refusing the file
    #[arg(long)]
    skip_bad_rows: bool,
    /// The day of the download, for a logger that keeps no dates
    #[arg(long, value_name = "YYYY-MM-DD", value_parser = |text: &str| Day::from_iso(text).ok_or("expected YYYY-MM-DD"))]
    downloaded: Option<Day>,
}

impl Flags {
    pub fn options(self) -> ReadOptions {
        let Self { column, date_column, unit, kind, date_order, decimal, combine, role, skip_bad_rows, downloaded } =
            self;
        let all = Corrections {
            columns: column,
            date_column,
            unit,
            kind,
            date_order,
            decimal,
            skip_bad_rows,
            downloaded,
            ..Corrections::default()
        };
        let roles = role.into_iter().map(|(file, role)| Corrections {
            files: vec![file],
            role: Some(role),
            ..Corrections::default()
        });
        ReadOptions { corrections: [all].into_iter().chain(roles).collect(), combine }
    }
}

fn named<T: Choice>(text: &str) -> Result<T, String> {
    let found = T::ALL.iter().find(|(_, key, _)| key.eq_ignore_ascii_case(text));
    found.map(|(choice, ..)| *choice).ok_or_else(|| format!("\"{text}\" is not one of the choices"))
}

fn choice<T: Choice + Send + Sync>() -> impl TypedValueParser<Value = T> {
    let values = T::ALL.iter().map(|(_, key, label)| PossibleValue::new(key).help(label));
    PossibleValuesParser::new(values).try_map(|text| named::<T>(&text))
}

fn role(text: &str) -> Result<(String, Role), String> {
    let (file, role) = text.rsplit_once('=').ok_or("expected FILE=ROLE")?;
    Ok((file.into(), named(role)?))
}

/// What was understood, as lines of a summary.
pub fn summary(report: &ReadReport) -> Vec<String> {
    report.sources.iter().map(|source| format!("{}: {}.", source.title(), source.describe())).collect()
}
