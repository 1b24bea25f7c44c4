//! A simulated roof with a planted rate of loss, for the samples and for tests.

use std::f64::consts::TAU;

use crate::series::{DAYS_PER_YEAR, Day, Reading};
use crate::stats::random::Random;

/// What to simulate. The same values always give the same days.
#[derive(Clone, Debug, PartialEq)]
pub struct Roof {
    /// Names the weather.
    pub seed: u64,
    /// The first day.
    pub start: Day,
    /// The length of the record.
    pub years: f64,
    /// The rated power.
    pub kw: f64,
    /// Percent of initial output lost per year.
    pub rate: f64,
}

impl Roof {
    /// A 6 kW roof at a middle northern latitude, over five years from 2015.
    pub fn new(seed: u64) -> Self {
        Self { seed, start: Day::from_number(16_436), years: 5.0, kw: 6.0, rate: 0.5 }
    }

    /// Daily energy in kWh: a clear-sky season, dimmed by haze that lasts months and cloud that lasts days.
    pub fn days(&self) -> Vec<Reading> {
        let mut random = Random::new(self.seed);
        let (mut haze, mut cloud) = (random.normal(), random.normal());
        let day = |i: i32| {
            let day = self.start + i;
            let summer = -(TAU * (f64::from(day.day_of_year()) + 10.0) / DAYS_PER_YEAR).cos();
            haze = 0.99 * haze + 0.14 * random.normal();
            cloud = 0.45 * cloud + 0.89 * random.normal();
            let overcast = (cloud + 0.3 * haze + 0.5 - 0.35 * summer).max(0.0);
            let sky = (0.1 + 0.9 * (-0.45 * overcast.powf(1.5)).exp()) * (1.0 - 0.007 * haze + 0.02 * random.normal());
            let clear = 5.1 + 1.5 * summer - 0.35 * summer * summer;
            Reading::daily(day, self.kw * clear * sky * (1.0 - self.rate / 100.0 * day.years_since(self.start)))
        };
        (0..(self.years * DAYS_PER_YEAR).round() as i32).map(day).collect()
    }
}
