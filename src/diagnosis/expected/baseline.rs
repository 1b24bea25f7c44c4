//! What a day was expected to give, and how far off that may be. Errors are standard deviations, as shares.

use std::collections::BTreeMap;
use std::ops::Range;

use super::ExpectedBasis;
use super::roofs::{COUNT, GIVEN, Roofs};
use crate::degradation::enlargement::{Enlargement, share_built};
use crate::degradation::sunshine::Sky;
use crate::diagnosis::health::Case;
use crate::diagnosis::running::{CLOUD, level_on};
use crate::series::{DAYS_PER_YEAR, Day, Month, Place, Quantity, Reading, Weather, WeatherReading, by_month};
use crate::solar::daily::{DaySky, DayWeather, output_on_plane};
use crate::solar::sun::SunPath;
use crate::solar::year;
use crate::stats::summary::mean;

/// The share of output that usual panels lose in a year: the median of Jordan and Kurtz (2013).
const AGEING: f64 = 0.005;
/// Sound systems differ by this much in their rating, wiring, dirt, heat and inverter.
const SYSTEM: f64 = 0.04;
/// A satellite's or a sensor's sunshine is off by this much for good...
const SUNSHINE_BIAS: f64 = 0.02;
/// ...and by this many kWh/m² a day more, which matters in dark months...
const SUNSHINE_OFFSET: f64 = 0.04;
/// ...and by this much from day to day, with the model's own error, as if days were independent.
const SUNSHINE_NOISE: f64 = 0.2;
/// The skyline shades most roofs while the noon sun is lower than 35°, of which this is the sine...
const LOW_SUN: f64 = 0.574;
/// ...and by this much where it barely rises.
const SKYLINE: f64 = 0.3;
/// Snow may lie on a day colder than this, in °C...
const FROST: f64 = 1.0;
/// ...and takes this much.
const SNOW: f64 = 0.2;
/// A year whose weather is not known may be this far from usual. It suits the most changeable, maritime climates, so that
/// a dull year after a bright one accuses nobody.
const DULL_YEAR: f64 = 0.055;
/// The air temperature where the weather has none, in °C.
const MILD: f64 = 15.0;
/// Output is set against at most this many earlier years.
const EARLIER_YEARS: i32 = 3;

/// What is known of the system itself.
pub(crate) struct System<'a> {
    /// Its rated power at the record's end.
    pub kw: Option<f64>,
    /// The day from which it has aged.
    pub installed: Day,
    pub enlargements: &'a [Enlargement],
    /// The share of output that it was measured to lose in a year.
    pub ageing: f64,
    /// The days between a fall and its repair.
    pub mended: &'a [Range<Day>],
    pub site: Option<(Place, Roofs)>,
}

/// One day's expectation, in the record's unit.
pub(super) struct DayExpected {
    pub energy: f64,
    /// The same for each roof that the system might have.
    pub roofs: [f64; COUNT],
    /// The error that all days share.
    pub lasting: f64,
    /// The error that averages out.
    pub passing: f64,
}

/// Where expectations come from.
pub(super) struct Baseline<'a> {
    system: &'a System<'a>,
    source: Source<'a>,
}

enum Source<'a> {
    Weather {
        weather: &'a Weather,
        /// The sun's paths and the roofs, unless the sunshine is on the panels' own plane.
        site: Option<(Vec<SunPath>, &'a Roofs)>,
        /// The rated power, or 1 for a record of yields.
        size: f64,
    },
    EarlierYears {
        /// Readings whose values are levels.
        levels: &'a [Reading],
        /// The mean irradiation of their days in each month, where the weather tells it.
        sunshine: BTreeMap<Month, f64>,
    },
}

impl<'a> Baseline<'a> {
    /// `None` without sunshine or the size, or without the place where the sunshine is on the horizontal.
    pub fn of_weather(case: &Case<'a>, system: &'a System) -> Option<Self> {
        let weather = case.weather?;
        let size = if case.record.quantity() == Quantity::SpecificYield { 1.0 } else { system.kw? };
        let has_horizontal = weather.readings.iter().any(|reading| reading.horizontal.is_some());
        let site = if !has_horizontal || Sky::new(weather).is_some_and(|sky| sky.on_plane) {
            None
        } else {
            Some(system.site.as_ref().map(|(place, roofs)| (SunPath::all(*place), roofs))?)
        };
        Some(Self { system, source: Source::Weather { weather, site, size } })
    }

    pub fn of_earlier_years(case: &Case, levels: &'a [Reading], system: &'a System) -> Option<Self> {
        let (first, last) = (levels.first()?.first, levels.last()?.last());
        let monthly = |sky: Sky| {
            let days: Vec<_> = (0..=last - first).map(|i| first + i).collect();
            let month = |days: &[Day]| {
                let known: Vec<_> = days.iter().filter_map(|&day| sky.irradiation(day)).collect();
                let sun = mean(known.iter().copied()).filter(|&sun| sun > 0.0 && 2 * known.len() > days.len())?;
                Some((days[0].month(), sun))
            };
            by_month(&days, |&day| day).filter_map(month).collect()
        };
        let sunshine = case.weather.and_then(Sky::new).map(monthly).unwrap_or_default();
        Some(Self { system, source: Source::EarlierYears { levels, sunshine } })
    }

    pub fn basis(&self) -> ExpectedBasis {
        match self.source {
            Source::Weather { weather, .. } if weather.typical => ExpectedBasis::TypicalYear,
            Source::Weather { .. } => ExpectedBasis::Sunshine,
            Source::EarlierYears { .. } => ExpectedBasis::EarlierYears,
        }
    }

    /// Whether it knows each day's own sunshine.
    pub fn is_daily_sunshine(&self) -> bool {
        matches!(self.source, Source::Weather { weather, .. } if Sky::new(weather).is_some_and(|sky| sky.is_daily()))
    }

    /// Whether it scales earlier years to the sunshine of this day's month.
    pub fn scales_to_sunshine(&self, day: Day) -> bool {
        let is_known =
            |sunshine: &BTreeMap<Month, f64>| [0, -12].iter().all(|&it| sunshine.contains_key(&(day.month() + it)));
        matches!(&self.source, Source::EarlierYears { sunshine, .. } if is_known(sunshine))
    }

    /// Whether it rests on a roof that is only assumed.
    pub fn assumes_roof(&self) -> bool {
        matches!(self.source, Source::Weather { site: Some((_, roofs)), .. } if roofs.is_assumed)
    }

    pub fn on(&self, day: Day) -> Option<DayExpected> {
        match &self.source {
            Source::Weather { weather, site, size } => {
                let age = day.years_since(self.system.installed).max(0.0);
                let size = size * share_built(self.system.enlargements, day) * (1.0 - AGEING).powf(age);
                by_weather(day, weather, site.as_ref(), size)
            }
            Source::EarlierYears { levels, sunshine } => by_earlier_years(day, levels, sunshine, self.system),
        }
    }
}

fn by_weather(day: Day, weather: &Weather, site: Option<&(Vec<SunPath>, &Roofs)>, size: f64) -> Option<DayExpected> {
    let of_year = (day.day_of_year() as usize).min(year::DAYS) - 1;
    let reading = if weather.typical { typical_month(weather, year::month_of(of_year)) } else { real(weather, day) }?;
    let irradiation = if site.is_some() { reading.horizontal } else { reading.plane }.filter(|&it| it > 0.0)?;
    let air = reading.temperature.unwrap_or(MILD);
    let today = DayWeather { irradiation, air, is_mean: reading.days > 1 };
    let (outputs, skyline) = match site {
        Some((paths, roofs)) => {
            let path = &paths[of_year];
            (roofs.outputs(&DaySky::new(path, today)), SKYLINE * (1.0 - path.noon().up / LOW_SUN).max(0.0))
        }
        None => ([output_on_plane(today); COUNT], 0.0),
    };
    let sunshine = SUNSHINE_BIAS + (SUNSHINE_OFFSET / irradiation).min(1.0);
    let (year, passing) = if weather.typical { (DULL_YEAR, CLOUD) } else { (0.0, SUNSHINE_NOISE) };
    let errors = [SYSTEM, sunshine, skyline, if air < FROST { SNOW } else { 0.0 }, year];
    let roofs = outputs.map(|output| size * output);
    Some(DayExpected { energy: roofs[GIVEN], roofs, lasting: errors.into_iter().fold(0.0, f64::hypot), passing })
}

/// The weather of a day, or of the month that holds it.
fn real(weather: &Weather, day: Day) -> Option<WeatherReading> {
    let reading = weather.readings[..weather.readings.partition_point(|it| it.first <= day)].last()?;
    (day - reading.first < reading.days as i32 && reading.days <= 31).then_some(*reading)
}

/// The mean weather of a typical year's month, whose single days say nothing of real ones.
fn typical_month(weather: &Weather, month: usize) -> Option<WeatherReading> {
    let (new_year, days) = (Day::new(Weather::TYPICAL_YEAR, 1, 1)?, year::days(month));
    let [from, to] =
        [days.start, days.end].map(|i| weather.readings.partition_point(|it| it.first < new_year + i as i32));
    let readings = &weather.readings[from..to];
    let mean = |value: fn(&WeatherReading) -> Option<f64>| mean(readings.iter().filter_map(value));
    Some(WeatherReading {
        first: readings.first()?.first,
        days: days.len() as u32,
        horizontal: mean(|it| it.horizontal),
        plane: mean(|it| it.plane),
        temperature: mean(|it| it.temperature),
    })
}

fn by_earlier_years(
    day: Day,
    levels: &[Reading],
    sunshine: &BTreeMap<Month, f64>,
    system: &System,
) -> Option<DayExpected> {
    let (mut sum, mut aged, mut years) = (0.0, 0.0, 0.0_f64);
    let sun = |day: Day| if sunshine.is_empty() { None } else { sunshine.get(&day.month()) };
    let (built, mut left) = (share_built(system.enlargements, day), 1.0);
    for back in 1..=EARLIER_YEARS {
        let then = day + -((f64::from(back) * DAYS_PER_YEAR + 0.5) as i32);
        left *= 1.0 - system.ageing;
        if let Some(level) = level_on(levels, then) {
            let brighter = sun(day).zip(sun(then)).map_or(1.0, |(now, then)| now / then);
            let level = brighter * level * built / share_built(system.enlargements, then);
            (sum, aged, years) = (sum + level, aged + level * left, years + 1.0);
        }
    }
    // The earlier years had their weather too.
    let both = (1.0 + 1.0 / years).sqrt();
    (years > 0.0).then_some(DayExpected {
        energy: sum / years,
        // Ageing is the rate's to judge, so it moves the usual range.
        roofs: [aged / years; COUNT],
        lasting: both * DULL_YEAR,
        passing: both * CLOUD,
    })
}
