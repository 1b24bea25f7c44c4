//! Reads weather rows into hours and days.

use std::collections::{BTreeMap, BTreeSet};

use super::columns::{Column, Measure, Sunshine, guess_sunshine};
use super::{Format, Found};
use crate::ingest::choices::{Corrections, DateOrder, Decimal};
use crate::ingest::clock::{Stamp, day_of};
use crate::ingest::date::Span;
use crate::ingest::layout::Layout;
use crate::ingest::number::{self, NumberColumn};
use crate::ingest::table::{Row, Table};
use crate::ingest::{Fault, count, excerpt, quantile};
use crate::series::{Day, Weather, WeatherHour, WeatherReading};

/// What to read, and how.
pub struct Plan<'a> {
    pub table: &'a Table<'a>,
    pub layout: &'a Layout,
    pub format: Format,
    pub columns: &'a [Column],
    pub corrections: &'a Corrections,
}

type Values = [Option<f64>; Measure::COUNT];

/// The rows of one hour, or one row of a day or more.
#[derive(Default)]
struct Bin {
    sums: [f64; Measure::COUNT],
    counts: [u32; Measure::COUNT],
    /// The sum of the rows' seconds into the hour, and how many rows there are.
    seconds: i64,
    rows: i64,
}

/// Fills in the hours and readings.
pub fn read(plan: &Plan, found: &mut Found) -> Result<(), Fault> {
    let Plan { table, layout, format, columns, .. } = *plan;
    let order = found.order.map_or(DateOrder::YearFirst, |order| order.value);
    let stamps: Vec<_> =
        table.take(layout.start, 400)?.iter().filter_map(|row| layout.clock.stamp(row, order)).collect();
    let gaps = stamps.windows(2).map(|pair| (pair[1].second - pair[0].second).abs() as f64 / 3600.0);
    let span = stamps.first().map_or(Span::Day, |stamp| stamp.span);
    let step = match span {
        Span::Year => 8760.0,
        Span::Month => 730.0,
        _ => quantile(gaps.filter(|gap| *gap > 0.0), 0.3).unwrap_or(24.0),
    };
    let fine = step < 20.0;
    let instant = columns[0].name.has("instant");
    let lag = if fine { (format.lag(layout, step, instant).clamp(-24.0, 24.0) * 3600.0).round() as i64 } else { 0 };
    let bins = gather(plan, order, lag, &mut found.remarks)?;
    let mut days: Vec<_> = bins.keys().map(|hour| day_of(hour * 3600)).collect();
    days.dedup();
    let years: BTreeSet<_> = days.iter().map(|day| day.year()).collect();
    let weather = &mut found.weather;
    weather.typical |= format != Format::Plain && fine && bins.len() <= 8784 && years.len() > 2;
    if format == Format::Plain && stamps.first().is_some_and(|stamp: &Stamp| stamp.offset.is_some()) {
        weather.utc_offset = stamps[0].offset.map(|minutes| f64::from(minutes) / 60.0);
    }
    let units = units(plan, &bins, step, &mut found.remarks);
    let mut impossible = 0;
    let redated: Vec<_> = days.iter().map(|&day| redate(day, weather.typical)).collect();
    let mut at = 0;
    for (hour, bin) in &bins {
        at += usize::from(days[at] != day_of(hour * 3600));
        let Some(day) = redated[at] else { continue };
        let (first, days) = match step {
            8000.0.. => (day + (1 - day.day_of_year() as i32), 365),
            600.0.. => (day.month().first_day(), day.month().days()),
            _ => (day, (step / 24.0).round().max(1.0) as u32),
        };
        let values = means(bin, &units, if fine { step } else { 24.0 * f64::from(days) }, &mut impossible);
        let [ghi, dni, dhi, plane, temperature, wind, output] = values;
        if let Some(modelled) = &mut weather.modelled {
            modelled.monthly_kwh[day.month().index()] += output.unwrap_or(0.0);
        }
        if fine {
            let hour = hour.rem_euclid(24) as f64 + bin.seconds as f64 / bin.rows as f64 / 3600.0;
            weather.hours.push(WeatherHour { day, hour, ghi, dni, dhi, plane, temperature, wind });
        } else if ghi.or(plane).or(temperature).is_some() {
            let [horizontal, plane] = [ghi, plane].map(|watts| watts.map(|watts| watts * 0.024));
            weather.readings.push(WeatherReading { first, days, horizontal, plane, temperature });
        }
    }
    if impossible > 0 {
        found
            .remarks
            .push(format!("Left out {} that no weather can have. Check the unit.", count(impossible, "value")));
    }
    finish(weather);
    Ok(())
}

fn gather(plan: &Plan, order: DateOrder, lag: i64, remarks: &mut Vec<String>) -> Result<BTreeMap<i64, Bin>, Fault> {
    let Plan { table, layout, format, columns, corrections } = *plan;
    let decimal =
        corrections.decimal.or((format != Format::Plain && table.separator == b',').then_some(Decimal::Point));
    let reader = |column: &Column| {
        (NumberColumn::new(column.place, layout.start, None, decimal), column.converter(), column.measure)
    };
    let mut readers: Vec<_> = columns.iter().map(reader).collect();
    let (mut rows, mut row, mut bins, mut skipped) =
        (table.rows(layout.start), Row::default(), BTreeMap::<_, Bin>::new(), 0);
    let wanted: BTreeSet<_> = layout.clock.columns().chain(columns.iter().map(|column| column.place)).collect();
    let wanted = Vec::from_iter(wanted);
    while rows.next_of(&wanted, &mut row) {
        let mut read = || -> Result<Option<(Stamp, Values)>, String> {
            let Some(stamp) = layout.clock.stamp(&row, order) else {
                let valued = columns.iter().any(|column| number::parse(row.get(column.place)).is_some());
                let text = excerpt(row.get(layout.clock.columns().next().unwrap_or(0)));
                return if valued && !table.take(row.offset, 1).is_ok_and(|all| all.iter().any(|it| layout.is_aside(it)))
                {
                    Err(format!("\"{text}\" is not a date."))
                } else {
                    Ok(None)
                };
            };
            let mut values = Values::default();
            for (numbers, (factor, term), measure) in &mut readers {
                let marked = |value: f64| format == Format::Epw && [99.9, 999.0, 9999.0][epw_mark(*measure)] == value;
                if let Some((value, _)) = numbers.read(table, &row)?.filter(|(value, _)| !marked(*value)) {
                    *values[*measure as usize].get_or_insert(0.0) += value * *factor + *term;
                }
            }
            Ok(Some((stamp, values)))
        };
        match read() {
            Ok(Some((stamp, values))) => {
                let second = stamp.second + lag;
                let bin = bins.entry(second.div_euclid(3600)).or_default();
                (bin.seconds, bin.rows) = (bin.seconds + second.rem_euclid(3600), bin.rows + 1);
                for (i, value) in values.into_iter().enumerate() {
                    bin.sums[i] += value.unwrap_or(0.0);
                    bin.counts[i] += u32::from(value.is_some());
                }
            }
            Ok(None) => {}
            Err(_) if corrections.skip_bad_rows => skipped += 1,
            Err(cause) => return Err(table.fault(&row, cause)),
        }
    }
    remarks.extend(
        (skipped > 0).then(|| format!("Passed over {} of weather that cannot be read.", count(skipped, "row"))),
    );
    Ok(bins)
}

/// Which of EPW's marks for no value a measure has.
fn epw_mark(measure: Measure) -> usize {
    match measure {
        Measure::Temperature => 0,
        Measure::Wind => 1,
        _ => 2,
    }
}

/// The units of the four measures of sunshine.
fn units(plan: &Plan, bins: &BTreeMap<i64, Bin>, step: f64, remarks: &mut Vec<String>) -> [Sunshine; 4] {
    let mut units = [Sunshine::Power(1.0); 4];
    for column in plan.columns.iter().filter(|column| column.measure.is_sunshine()) {
        let i = column.measure as usize;
        let means = bins.values().filter(|bin| bin.counts[i] > 0).map(|bin| bin.sums[i] / f64::from(bin.counts[i]));
        let (guess, name) = guess_sunshine(quantile(means, 0.95).unwrap_or(0.0), step);
        units[i] = match column.sunshine(plan.format) {
            // A month's "kWh/m²" is as often its mean day as its sum.
            Some(Sunshine::Sum(1000.0)) if step > 600.0 && guess == Sunshine::Daily(1000.0) => guess,
            Some(unit) => unit,
            None => {
                remarks
                    .push(format!("\"{}\" names no unit. Its size suggests {name}.", plan.layout.label(column.place)));
                guess
            }
        };
    }
    units
}

/// A bin's means in W/m², °C, m/s and kWh.
fn means(bin: &Bin, units: &[Sunshine; 4], hours: f64, impossible: &mut usize) -> Values {
    std::array::from_fn(|i| {
        let mean = (bin.counts[i] > 0).then(|| bin.sums[i] / f64::from(bin.counts[i]))?;
        let (value, least, most) = match units.get(i) {
            Some(unit) => (mean * unit.watts(hours), -50.0, if hours < 20.0 { 1800.0 } else { 700.0 }),
            None if i == Measure::Temperature as usize => (mean, -90.0, 65.0),
            None => (mean, -1.0, f64::MAX),
        };
        *impossible += usize::from(!(least..=most).contains(&value));
        (least..=most).contains(&value).then_some(if i < units.len() { value.max(0.0) + 0.0 } else { value })
    })
}

fn redate(day: Day, typical: bool) -> Option<Day> {
    if typical {
        Day::new(Weather::TYPICAL_YEAR, day.month().index() as u32 + 1, day.day_of_month())
    } else {
        Some(day)
    }
}

/// Puts all in order, and sums whole days of hours.
fn finish(weather: &mut Weather) {
    weather.hours.sort_by_key(|hour| (hour.day, hour.hour as u32));
    weather.hours.dedup_by_key(|hour| (hour.day, hour.hour as u32));
    weather.readings.sort_by_key(|reading| reading.first);
    weather.readings.dedup_by(|later, kept| later.first < kept.first + kept.days as i32);
    let step = quantile(weather.hours.windows(2).map(|pair| (pair[1].hour - pair[0].hour).rem_euclid(24.0)), 0.5)
        .unwrap_or(1.0)
        .round();
    let round_the_clock =
        weather.hours.len() as f64 * step > 20.0 * weather.hours.chunk_by(|a, b| a.day == b.day).count() as f64;
    let days = weather.hours.chunk_by(|a, b| a.day == b.day).count();
    for hours in weather.hours.chunk_by(|a, b| a.day == b.day) {
        let sum = |of: fn(&WeatherHour) -> Option<f64>| {
            let known: Vec<_> = hours.iter().filter_map(|hour| Some((hour.hour, of(hour)?))).collect();
            let (first, last) = (known.first()?, known.last()?);
            let covered = known.len() as f64 * step;
            // A sensor that logs only by day has the whole day if it runs from dawn to dusk.
            let dawn_to_dusk =
                !round_the_clock && days > 1 && covered >= (last.0 - first.0).max(6.0) && first.1.max(last.1) < 100.0;
            (covered >= 23.0 || dawn_to_dusk)
                .then(|| (known.iter().map(|(_, value)| value).sum::<f64>(), known.len() as f64))
        };
        let [horizontal, plane] =
            [sum(|hour| hour.ghi), sum(|hour| hour.plane)].map(|sum| sum.map(|(sum, _)| sum * step / 1000.0));
        let temperature = sum(|hour| hour.temperature).map(|(sum, count)| sum / count);
        if horizontal.or(plane).or(temperature).is_some() {
            weather.readings.push(WeatherReading { first: hours[0].day, days: 1, horizontal, plane, temperature });
        }
    }
}
