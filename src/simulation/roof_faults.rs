//! Simulated roofs that lose energy to something besides age: a growing tree, a limit, dust or a dead panel.

use super::roof::{Roof, Sky};
use crate::series::{DayProfile, Place, Reading};
use crate::solar::sun::{Direction, SunPath};
use crate::stats::random::Random;

/// A middle northern latitude, where the clock keeps the sun's mean time.
const PLACE: Place = Place { latitude: 40.0, longitude: 0.0 };
/// The panels' tilt in degrees. They face south.
const TILT: f64 = 30.0;
/// The share of rated power that is left after heat, wiring and the inverter.
const DERATE: f64 = 0.85;

/// A tree with a round crown, as the panels see it. All in degrees.
pub(crate) struct Tree {
    /// Where it stands, clockwise from north.
    pub azimuth: f64,
    /// How far it reaches to each side.
    pub half_width: f64,
    /// How high it reaches on the first day.
    pub height: f64,
    /// How much higher each year.
    pub growth: f64,
}

impl Tree {
    /// The share of the direct light that it takes. Its shadow crosses the roof while the sun sinks by 6°.
    fn shadow(&self, sun: Direction, years: f64) -> f64 {
        let aside = (sun.east.atan2(sun.north).to_degrees().rem_euclid(360.0) - self.azimuth) / self.half_width;
        let top = (self.height + self.growth * years) * (1.0 - aside * aside).max(0.0).sqrt();
        ((top - sun.up.asin().to_degrees()) / 6.0).clamp(0.0, 1.0)
    }
}

/// The direct and the diffuse light on the panels under a clear sky, in kW/m². The beam follows Meinel and Meinel
/// (1976), and the diffuse light is a tenth of it.
fn clear_sky(sun: Direction) -> (f64, f64) {
    if sun.up <= 0.0 {
        return (0.0, 0.0);
    }
    let beam = 1.353 * 0.7_f64.powf(sun.up.powf(-0.678));
    (beam * Direction::new(TILT, 180.0).dot(sun).max(0.0), 0.1 * beam)
}

impl Roof {
    /// Each hour's kWh, behind `tree` and held to `limit_kw`.
    pub(crate) fn hours(&self, tree: Option<&Tree>, limit_kw: f64) -> Vec<DayProfile> {
        let mut random = Random::new(!self.seed);
        let profile = |Sky { day, clearness, .. }| {
            let (age, path) = (day.years_since(self.start), SunPath::new(PLACE, day.day_of_year() as usize - 1));
            let kw = self.kw * DERATE * (1.0 - self.rate / 100.0 * age);
            // Under thick cloud no light is direct, so nothing casts a shadow.
            let sunny = ((clearness - 0.3) / 0.6).clamp(0.0, 1.0);
            let halves = [path.hours(0.25), path.hours(0.75)];
            let hours = std::array::from_fn(|hour| {
                let passing_cloud = (1.0 + (0.005 + 0.3 * (0.95 - clearness).max(0.0)) * random.normal()).max(0.0);
                let power = |sun| {
                    let (direct, diffuse) = clear_sky(sun);
                    let shadow = tree.map_or(0.0, |tree| tree.shadow(sun, age));
                    (kw * clearness * passing_cloud * (direct * (1.0 - sunny * shadow) + diffuse)).min(limit_kw)
                };
                halves.iter().map(|half| power(half[hour].0) / 2.0).sum::<f64>() as f32
            });
            DayProfile { day, hours }
        };
        self.skies().map(profile).collect()
    }

    /// Daily kWh where dust takes `percent_a_day` more until rain washes it off, which is rarer in summer.
    pub(crate) fn dusty_days(&self, percent_a_day: f64) -> Vec<Reading> {
        let (mut random, mut clean) = (Random::new(!self.seed), 1.0);
        let soiled = |reading: Reading| {
            let rains = random.chance(if (90..300).contains(&reading.first.day_of_year()) { 0.015 } else { 0.03 });
            clean = if rains { 1.0 } else { clean * (1.0 - percent_a_day / 100.0) };
            Reading { value: reading.value * clean, ..reading }
        };
        self.days().into_iter().map(soiled).collect()
    }

    /// The daily kWh of each of `count` panels, which differ a little. That numbered `dead`, from 0, stops at this age.
    pub(crate) fn panel_days(&self, count: usize, dead: usize, dies_at: f64) -> Vec<Vec<Reading>> {
        let (mut random, mut days) = (Random::new(!self.seed), self.days());
        // Heat and wind move all panels together.
        days.iter_mut().for_each(|day| day.value *= 1.0 + 0.02 * random.normal());
        let panel = |number: usize| {
            let share = (1.0 + 0.015 * random.normal()) / count as f64;
            let own = |reading: &Reading| {
                let works = number != dead || reading.first.years_since(self.start) < dies_at;
                let value = reading.value * share * (1.0 + 0.01 * random.normal());
                Reading { value: if works { value } else { 0.0 }, ..*reading }
            };
            days.iter().map(own).collect()
        };
        (0..count).map(panel).collect()
    }
}
