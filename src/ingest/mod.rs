//! Reads a daily or monthly production file: a header, then a date and an energy on each line.

use crate::series::{Day, Month, Reading};

/// Why a file cannot be read.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// The line at fault, from 1.
    pub line: Option<u64>,
    /// The cause, in words for the user.
    pub cause: String,
}

/// The file's readings in kWh.
///
/// # Errors
/// A header with no unit, or a line with no date or no number.
pub fn read(bytes: &[u8]) -> Result<Vec<Reading>, Fault> {
    let fault = |line: u64, cause: String| Fault { line: Some(line), cause };
    let mut rows = Vec::new();
    for row in csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(bytes).byte_records() {
        let row = row.map_err(|error| Fault { line: None, cause: error.to_string() })?;
        let cell = |i: usize| String::from_utf8_lossy(row.get(i).unwrap_or_default()).trim().to_lowercase();
        rows.push((row.position().map_or(0, csv::Position::line), cell(0), cell(1)));
    }
    let ((_, _, header), rows) = rows.split_first().ok_or_else(|| fault(1, "The file is empty.".into()))?;
    let (_, scale) = [("kwh", 1.0), ("mwh", 1000.0), ("wh", 0.001)]
        .into_iter()
        .find(|(unit, _)| header.contains(unit))
        .ok_or_else(|| fault(1, "The second column's header names no unit of energy, such as kWh.".into()))?;
    let day_first = rows.iter().any(|(_, date, _)| matches!(numbers(date)[..], [13..=31, _, _]));
    let reading = |(line, date, value): &(u64, String, String)| {
        let (first, days) =
            period(date, day_first).ok_or_else(|| fault(*line, format!("\"{date}\" is not a date.")))?;
        let energy = number(value).ok_or_else(|| fault(*line, format!("\"{value}\" is not a number.")))?;
        Ok(Reading { first, days, value: energy * scale })
    };
    rows.iter().filter(|(_, date, value)| date != "total" && !value.is_empty()).map(reading).collect()
}

fn numbers(date: &str) -> Vec<u16> {
    date.split(['-', '/', '.']).map(str::parse).collect::<Result<_, _>>().unwrap_or_default()
}

fn period(date: &str, day_first: bool) -> Option<(Day, u32)> {
    let day = |year: u16, month: u16, day: u16| Some((Day::new(year.into(), month.into(), day.into())?, 1));
    match numbers(date)[..] {
        [year @ 1900..=2200, month] => Month::new(year.into(), month.into()).map(|m| (m.first_day(), m.days())),
        [year @ 1900..=2200, month, d] => day(year, month, d),
        [d, month, year @ 1900..=2200] if day_first => day(year, month, d),
        [month, d, year @ 1900..=2200] => day(year, month, d),
        _ => None,
    }
}

/// A number with a decimal point, where a comma may only set off thousands.
fn number(text: &str) -> Option<f64> {
    let grouped = text.split('.').next()?.split(',').skip(1).all(|group| group.len() == 3);
    text.replace(',', "").parse().ok().filter(|value: &f64| grouped && value.is_finite())
}
