//! Where the sun is.
//!
//! Declination and the equation of time come from the Astronomical Almanac's low-precision formulas, taken once a
//! day at local noon. That keeps the sun within a quarter of a degree of its true place. Refraction is left out.

use std::f64::consts::{PI, TAU};

use super::year;
use crate::series::Place;

/// Irradiance above the atmosphere at the mean distance from the sun, in W/m².
pub const SOLAR_CONSTANT: f64 = 1367.0;

/// Days from the Almanac's epoch to noon UTC on the first day of 2001, the year in which typical weather is dated.
const FIRST_NOON: f64 = 366.0;

/// A unit vector.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Direction {
    /// Its part towards the east.
    pub east: f64,
    /// Its part towards the north.
    pub north: f64,
    /// Its part upwards: the cosine of its angle from the zenith.
    pub up: f64,
}

impl Direction {
    /// Straight up.
    pub const UP: Self = Self { east: 0.0, north: 0.0, up: 1.0 };

    /// The direction that leans `tilt` degrees from the zenith towards `azimuth`.
    pub fn new(tilt: f64, azimuth: f64) -> Self {
        let ((lean, up), (east, north)) = (tilt.to_radians().sin_cos(), azimuth.to_radians().sin_cos());
        Self { east: lean * east, north: lean * north, up }
    }

    /// The cosine of the angle between two directions.
    pub fn dot(self, other: Self) -> f64 {
        self.east * other.east + self.north * other.north + self.up * other.up
    }
}

/// The sun's path across one day at one place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SunPath {
    /// Irradiance above the atmosphere, facing the sun.
    pub extraterrestrial: f64,
    /// When the sun is highest, in hours UTC.
    pub noon_utc: f64,
    /// The sine and cosine of the declination.
    declination: (f64, f64),
    /// The sine and cosine of the latitude.
    latitude: (f64, f64),
}

impl SunPath {
    /// The path on a day of the year, from 0.
    pub fn new(place: Place, day: usize) -> Self {
        let since_epoch = FIRST_NOON + day as f64 - place.longitude / 360.0;
        let mean_longitude = (280.460 + 0.985_647_4 * since_epoch).to_radians();
        let (sin_anomaly, cos_anomaly) = (357.528 + 0.985_600_3 * since_epoch).to_radians().sin_cos();
        let longitude = mean_longitude + (sin_anomaly * (1.915 + 0.040 * cos_anomaly)).to_radians();
        let (sin_longitude, cos_longitude) = longitude.sin_cos();
        let (sin_obliquity, cos_obliquity) = 23.439_f64.to_radians().sin_cos();
        let right_ascension = (cos_obliquity * sin_longitude).atan2(cos_longitude);
        let equation_of_time = ((mean_longitude - right_ascension + PI).rem_euclid(TAU) - PI) * 12.0 / PI;
        let sin_declination = sin_obliquity * sin_longitude;
        Self {
            extraterrestrial: SOLAR_CONSTANT * (1.0 + 0.0334 * cos_anomaly),
            noon_utc: 12.0 - place.longitude / 15.0 - equation_of_time,
            declination: (sin_declination, (1.0 - sin_declination * sin_declination).sqrt()),
            latitude: place.latitude.to_radians().sin_cos(),
        }
    }

    /// The path on every day of the year.
    pub fn all(place: Place) -> Vec<Self> {
        (0..year::DAYS).map(|day| Self::new(place, day)).collect()
    }

    /// The sun at noon.
    pub fn noon(&self) -> Direction {
        self.at(0.0, 1.0)
    }

    /// The sun at `first_utc` hours UTC and each of the 23 hours after, with the cosine of its hour angle.
    pub fn hours(&self, first_utc: f64) -> [(Direction, f64); 24] {
        let (step_sin, step_cos) = (TAU / 24.0).sin_cos();
        let (mut sin, mut cos) = ((first_utc - self.noon_utc) * TAU / 24.0).sin_cos();
        std::array::from_fn(|_| {
            let now = (self.at(sin, cos), cos);
            (sin, cos) = (sin * step_cos + cos * step_sin, cos * step_cos - sin * step_sin);
            now
        })
    }

    /// The hour angle of sunset in radians: 0 in polar night, and π under the midnight sun.
    pub fn sunset(&self) -> f64 {
        sunset_angle(self.latitude, self.declination)
    }

    /// The day's irradiation on the horizontal above the atmosphere, in kWh/m².
    pub fn extraterrestrial_day(&self) -> f64 {
        24.0 / PI * self.extraterrestrial / 1000.0 * exposure(self.latitude, self.declination, self.sunset())
    }

    fn at(&self, sin_hour: f64, cos_hour: f64) -> Direction {
        let ((sin_dec, cos_dec), (sin_lat, cos_lat)) = (self.declination, self.latitude);
        Direction {
            east: -cos_dec * sin_hour,
            north: cos_lat * sin_dec - sin_lat * cos_dec * cos_hour,
            up: sin_lat * sin_dec + cos_lat * cos_dec * cos_hour,
        }
    }
}

/// The hour angle of sunset in radians, from the sines and cosines of latitude and declination.
pub(super) fn sunset_angle(latitude: (f64, f64), declination: (f64, f64)) -> f64 {
    (-latitude.0 * declination.0 / (latitude.1 * declination.1).max(1e-12)).clamp(-1.0, 1.0).acos()
}

/// The integral of the cosine of the sun's zenith angle over the hour angle, from noon to `until`.
pub(super) fn exposure(latitude: (f64, f64), declination: (f64, f64), until: f64) -> f64 {
    (latitude.1 * declination.1 * until.sin() + until * latitude.0 * declination.0).max(0.0)
}

/// The clock of the nearest whole-hour time zone, in hours ahead of UTC.
pub fn nearest_zone(place: Place) -> f64 {
    (place.longitude / 15.0).round() + 0.0
}

/// The azimuth that faces the equator.
pub fn towards_equator(place: Place) -> f64 {
    if place.latitude < 0.0 { 0.0 } else { 180.0 }
}
