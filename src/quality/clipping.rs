//! Inverter clipping: hours in which output is held at a limit, and so cannot show ageing.

use crate::series::{Day, DayProfile};
use crate::stats::summary::quantile;

/// Hours within this share of a day's peak are level with it. Without a limit, the hours beside noon are 3 % down.
const LEVEL: f32 = 0.012;
/// A flat top is at least this many level hours.
const FLAT_HOURS: usize = 3;
/// A flat top counts only within this share of the record's highest hours.
const NEAR_LIMIT: f64 = 0.03;
/// The record clips if this share of its days, and at least ten, have a flat top.
const LEAST_SHARE_OF_DAYS: f64 = 0.01;

/// A limit that output often reaches.
#[derive(Clone, Debug, PartialEq)]
pub struct Clipping {
    /// The limit, in the record's unit per hour: kW for energy.
    pub limit: f64,
    /// Each day, in order, with the share of its energy that came in hours at the limit.
    pub shares: Vec<(Day, f64)>,
}

/// Looks for flat tops at one level.
pub fn detect(profiles: &[DayProfile]) -> Option<Clipping> {
    let peak = |profile: &DayProfile| profile.hours.iter().copied().fold(0.0, f32::max);
    let highest = quantile(&mut profiles.iter().map(|profile| f64::from(peak(profile))).collect::<Vec<_>>(), 0.98)?;
    let flat_top = |profile: &DayProfile| {
        let peak = peak(profile);
        let level_hours = profile.hours.iter().filter(|&&hour| hour > peak * (1.0 - LEVEL)).count();
        (level_hours >= FLAT_HOURS && f64::from(peak) > highest * (1.0 - NEAR_LIMIT)).then_some(f64::from(peak))
    };
    let mut tops: Vec<f64> = profiles.iter().filter_map(flat_top).collect();
    if (tops.len() as f64) < (LEAST_SHARE_OF_DAYS * profiles.len() as f64).max(10.0) {
        return None;
    }
    let limit = quantile(&mut tops, 0.5)?;
    let share = |profile: &DayProfile| {
        let hours = || profile.hours.iter().map(|&hour| f64::from(hour));
        let held: f64 = hours().filter(|&hour| hour > limit * (1.0 - f64::from(LEVEL))).sum();
        (profile.day, if held > 0.0 { (held / hours().sum::<f64>()).clamp(0.0, 1.0) } else { 0.0 })
    };
    Some(Clipping { limit, shares: profiles.iter().map(share).collect() })
}
