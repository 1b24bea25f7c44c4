//! A year of sun, light and air temperature, hour by hour.

use super::sun::{Direction, SunPath};
use super::year;
use crate::series::Place;

/// Below this cosine of the zenith angle (87°), global irradiance says too little to tell a beam from it.
const LOWEST_BEAM: f64 = 0.0523;

/// One hour's sun and weather.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SkyHour {
    /// Where the sun is.
    pub sun: Direction,
    /// Irradiance above the atmosphere, facing the sun.
    pub extraterrestrial: f64,
    /// Global horizontal irradiance.
    pub ghi: f64,
    /// Direct normal irradiance.
    pub dni: f64,
    /// Diffuse horizontal irradiance.
    pub dhi: f64,
    /// Air temperature in °C.
    pub temperature: f64,
}

impl SkyHour {
    /// Sets global irradiance, and splits it into beam and diffuse by the hourly correlation of Erbs, Klein and
    /// Duffie (1982).
    pub fn split(&mut self, ghi: f64) {
        (self.ghi, self.dni, self.dhi) = (ghi, 0.0, ghi);
        if self.sun.up < LOWEST_BEAM {
            return;
        }
        let k = ghi / (self.extraterrestrial * self.sun.up.max(0.065));
        let diffuse = match k {
            ..=0.22 => 1.0 - 0.09 * k,
            ..=0.8 => 0.9511 + k * (-0.1604 + k * (4.388 + k * (-16.638 + k * 12.336))),
            _ => 0.165,
        };
        self.dni = (ghi * (1.0 - diffuse) / self.sun.up).min(self.extraterrestrial);
        self.dhi = ghi - self.dni * self.sun.up;
    }
}

/// The weather of a year at one place.
#[derive(Clone, Debug, PartialEq)]
pub struct Sky {
    /// Where.
    pub place: Place,
    /// Hours by which the clock of `hours` is ahead of UTC.
    pub utc_offset: f64,
    /// The sun's path on each of the 365 days.
    pub paths: Vec<SunPath>,
    /// The 8,760 hours, from midnight on 1 January.
    pub hours: Vec<SkyHour>,
}

impl Sky {
    /// Each month's mean irradiation on the horizontal, in kWh/m² a day.
    pub fn monthly_irradiation(&self) -> [f64; 12] {
        self.monthly_means(|hour| hour.ghi).map(|watts| watts * 24.0 / 1000.0)
    }

    /// Each month's mean air temperature.
    pub fn monthly_temperature(&self) -> [f64; 12] {
        self.monthly_means(|hour| hour.temperature)
    }

    /// Moves the hours onto another clock, by the nearest whole number of hours.
    pub fn set_clock(&mut self, utc_offset: f64) {
        let ahead = (utc_offset - self.utc_offset).round();
        self.hours.rotate_right(ahead.rem_euclid(year::HOURS as f64) as usize);
        self.utc_offset += ahead;
    }

    /// The share of the year's light that falls while the sun is more than 9° below the horizon. More than a trace
    /// means that the weather belongs to another place or clock.
    pub fn light_at_night(&self) -> f64 {
        let sum = |lowest: f64| self.hours.iter().filter(|hour| hour.sun.up < lowest).map(|hour| hour.ghi).sum::<f64>();
        sum(-0.16) / sum(2.0).max(1.0)
    }

    fn monthly_means(&self, value: impl Fn(&SkyHour) -> f64) -> [f64; 12] {
        std::array::from_fn(|month| {
            let hours = &self.hours[year::hours(month)];
            hours.iter().map(&value).sum::<f64>() / hours.len() as f64
        })
    }
}
