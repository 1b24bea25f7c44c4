//! When snow may lie on the panels.

use std::f64::consts::TAU;

use crate::series::{DAYS_PER_YEAR, Day, Reading, Weather};
use crate::stats::line::Line;

/// Days from 1 January to the northern midsummer.
const SOLSTICE: f64 = 171.0;
/// The cold lags the sun: the middle of the snow season is this many days after the shortest day...
const COLD_LAG: f64 = 28.0;
/// ...and it reaches this many days each way, so from mid-November to late March in the north.
const SNOW_REACH: f64 = 68.0;
/// Nearer the equator than this, in degrees, snow does not lie on a lived-in roof.
const SNOWLESS_LATITUDE: f64 = 28.0;
/// Snow lies only if a day's mean temperature has been under this, in °C...
const THAW: f64 = 3.0;
/// ...within this many days.
const THAW_DAYS: i32 = 7;
/// Output tells the hemisphere once the record spans this many days.
const TELLING_SPAN: i32 = 120;

/// What is known of a place's winters.
pub(crate) struct Winter<'a> {
    /// Whether it is north of the equator, if that can be told.
    pub north: Option<bool>,
    /// Degrees north, where the owner or the weather file gives them.
    pub latitude: Option<f64>,
    weather: Option<&'a Weather>,
}

impl<'a> Winter<'a> {
    /// From the latitude where it is known, and otherwise from the season in which `levels` are highest.
    pub fn new(levels: &[Reading], latitude: Option<f64>, weather: Option<&'a Weather>) -> Self {
        let latitude = latitude.or(weather.and_then(|weather| weather.place).map(|place| place.latitude));
        Self {
            north: latitude.map(|latitude| latitude > 0.0).or_else(|| peaks_in_june(levels)),
            latitude,
            weather: weather.filter(|weather| !weather.typical),
        }
    }

    /// Whether snow could lie on this day.
    pub fn may_snow(&self, day: Day) -> bool {
        let from_midsummer = (phase(day) * DAYS_PER_YEAR - COLD_LAG).rem_euclid(DAYS_PER_YEAR);
        let from_midsummer = from_midsummer.min(DAYS_PER_YEAR - from_midsummer);
        let (northern, southern) = (from_midsummer > DAYS_PER_YEAR / 2.0 - SNOW_REACH, from_midsummer < SNOW_REACH);
        // Few southern roofs see snow, so it is no excuse unless the place is known to be there.
        let in_season = if self.north == Some(false) { southern } else { northern };
        self.is_cold(day).unwrap_or(in_season && self.latitude.is_none_or(|it| it.abs() >= SNOWLESS_LATITUDE))
    }

    /// Whether it has lately been near freezing, where daily temperatures are known.
    pub fn is_cold(&self, day: Day) -> Option<bool> {
        let readings = &self.weather?.readings;
        let until = &readings[..readings.partition_point(|reading| reading.first <= day)];
        let lately = until.iter().rev().take_while(|reading| day - reading.first < THAW_DAYS && reading.days == 1);
        lately.filter_map(|reading| reading.temperature).reduce(f64::min).map(|coldest| coldest < THAW)
    }
}

/// The share of a year that has passed since the northern midsummer.
pub(crate) fn phase(day: Day) -> f64 {
    let years = (f64::from(day.number()) - SOLSTICE) / DAYS_PER_YEAR;
    years - years.floor()
}

fn peaks_in_june(levels: &[Reading]) -> Option<bool> {
    let (first, last) = (levels.first()?.first, levels.last()?.last());
    let point = |it: &Reading| ((TAU * phase(it.first + it.days as i32 / 2)).cos(), it.value);
    let line = Line::fit(&levels.iter().map(point).collect::<Vec<_>>())?;
    // Weather lingers, so the textbook error is about half the true one.
    (last - first >= TELLING_SPAN && line.slope.abs() > 4.0 * line.slope_se).then_some(line.slope > 0.0)
}
