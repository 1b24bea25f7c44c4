//! A record's hours, made small enough to draw.

use serde::{Deserialize, Serialize};

use crate::degradation::headline::Step;
use crate::diagnosis::health::mended_spans;
use crate::series::{DAYS_PER_YEAR, Day, DayProfile};

/// About as many columns as a chart can tell apart.
const MOST_COLUMNS: i32 = 400;
/// A clear day is set against the days this near to it, which have much the same sun.
const NEIGHBOURS: i32 = 15;
/// It makes at least this share of what the best of them does.
const NEARLY_BEST: f64 = 0.95;
/// Its output rises once and falls once, give or take this share of its peak.
const WOBBLE: f64 = 0.05;
/// Two days are of one season if their dates are at most this many days apart.
const SAME_SEASON: f64 = 5.0;

/// Output by the hour, on the corrected [`Clock`](super::Clock). Values are mean power: kW for a record of energy, and kW/kWp for one of yields.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct Hours {
    /// The first day of the first column.
    pub first_day: Day,
    /// How many days each column covers.
    pub days_per_column: u32,
    /// The highest output of each of the 24 clock hours in each run of days. A run with no rows is empty.
    pub columns: Vec<Vec<f64>>,
    /// A clear day of the first year and one of the same season in the last, or else nothing.
    pub clear_days: Vec<ClearDay>,
}

/// One cloudless day of [`Hours`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[non_exhaustive]
pub struct ClearDay {
    /// The day.
    pub day: Day,
    /// The output of each of its 24 clock hours.
    pub hours: Vec<f64>,
}

impl Hours {
    /// `profiles` are oldest first. `None` if none has any output.
    pub(super) fn of(profiles: &[DayProfile], steps: &[Step]) -> Option<Self> {
        let profiles = &profiles[profiles.iter().position(|it| total(it) > 0.0)?..];
        let (first_day, span) = (profiles[0].day, profiles.last()?.day - profiles[0].day);
        let width = span / MOST_COLUMNS + 1;
        let mut columns = vec![Vec::new(); usize::try_from(span / width + 1).ok()?];
        for profile in profiles {
            let column = columns.get_mut(((profile.day - first_day) / width) as usize)?;
            column.resize(24, 0.0);
            column.iter_mut().zip(profile.hours).for_each(|(best, value)| *best = rounded(value).max(*best));
        }
        let shown = |it: &DayProfile| ClearDay { day: it.day, hours: it.hours.map(rounded).into() };
        let clear_days = clear_pair(profiles, steps).into_iter().flatten().map(shown).collect();
        Some(Self { first_day, days_per_column: width as u32, columns, clear_days })
    }
}

/// To the watt, for a record of energy.
fn rounded(value: f32) -> f64 {
    if value.is_finite() { (f64::from(value) * 1e3).round().max(0.0) / 1e3 } else { 0.0 }
}

fn total(profile: &DayProfile) -> f64 {
    profile.hours.into_iter().map(rounded).sum()
}

/// The smoothest two clear days of one season, from the first year and the last. How far they differ plays no part,
/// but none is taken from a fault that was mended.
fn clear_pair<'a>(profiles: &'a [DayProfile], steps: &[Step]) -> Option<[&'a DayProfile; 2]> {
    let mended = mended_spans(steps);
    let clear_near = |end: Day| -> Vec<_> {
        let year = profiles.iter().filter(|it| (it.day - end).abs() < 365);
        let year = year.filter(|it| !mended.iter().any(|span| span.contains(&it.day)));
        year.filter(|it| is_clear(it, profiles)).map(|it| (it, roughness(it))).collect()
    };
    let (early, late) = (clear_near(profiles.first()?.day), clear_near(profiles.last()?.day));
    let pairs = early.iter().flat_map(|a| late.iter().map(move |b| ([a.0, b.0], a.1 + b.1)));
    let alike = pairs.filter(|([a, b], _)| {
        let years = b.day.years_since(a.day);
        years > 0.5 && (years - years.round()).abs() * DAYS_PER_YEAR <= SAME_SEASON
    });
    alike.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(pair, _)| pair)
}

fn is_clear(profile: &DayProfile, all: &[DayProfile]) -> bool {
    let from = all.partition_point(|it| profile.day - it.day > NEIGHBOURS);
    let best = all[from..].iter().take_while(|it| it.day - profile.day <= NEIGHBOURS).map(total).fold(0.0, f64::max);
    let hours = profile.hours.map(rounded);
    let travel: f64 = hours.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum();
    best > 0.0
        && total(profile) >= NEARLY_BEST * best
        && travel <= (2.0 + WOBBLE) * hours.into_iter().fold(0.0, f64::max)
}

/// How sharply the day's curve bends, for its size.
fn roughness(profile: &DayProfile) -> f64 {
    profile.hours.map(rounded).windows(3).map(|it| (it[0] - 2.0 * it[1] + it[2]).abs()).sum::<f64>() / total(profile)
}
