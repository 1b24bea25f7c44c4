//! How far days fall short of a clear one under each kind of sky, and the seasons that a roof of unknown place may have.
//!
//! The skies were fitted to tell falls from cloud on the tuning places of `docs/health.md`, and then rounded.

use crate::series::{DAYS_PER_YEAR, Day, Place};
use crate::solar::clear::{Light, USUAL_DEPTH};
use crate::solar::sun::{Direction, SunPath, towards_equator};

/// Levels and shortfalls are logarithms, on a grid this fine.
pub(super) const GRID: f64 = 0.04;
/// Sunny, changeable and overcast spells.
pub(super) const SKIES: usize = 3;
/// For each, the share of clear days, and the mean and the gamma shape of the other days' shortfall.
const CLOUD: [(f64, f64, f64); SKIES] = [(0.6, 0.2, 1.0), (0.22, 0.6, 1.0), (0.04, 1.2, 2.5)];
/// The standard deviation of a clear day's output, from haze and warmth.
const HAZE: f64 = 0.025;
/// A day under snow, or with a stop, has a shortfall of this mean and shape.
const DARK: (f64, f64) = (2.0, 2.0);
/// Such days are this share of any spell, and this share of an overcast one in the snow season.
const DARK_SHARE: (f64, f64) = (0.08, 0.8);
/// The density left for a day that fits nothing, such as a logger's spike.
const STRAY: f64 = 0.001;
/// Shortfalls are tabled from this far above a clear day to this far under it, in steps of the grid.
const REACH: (usize, usize) = (5, 150);

/// The latitudes whose seasons are tried, north and south. A flat or shaded roof has those of a higher one.
const LATITUDES: [f64; 7] = [10.0, 25.0, 37.0, 46.0, 53.0, 60.0, 64.0];
const TILT: f64 = 25.0;
/// The weight of a southern roof beside a northern one: there are fewer.
const SOUTHERN: f64 = 0.3;
/// Nearer the equator than this, in degrees, the tilt and the rains decide which half of the year is the better.
const TROPIC: f64 = 23.4;
/// A clear day is worked out once in this many days.
const KNOT_DAYS: usize = 10;

/// The density of a day's shortfall under each sky: outside the snow season, and in it.
pub(super) struct Shortfalls([Vec<[f64; SKIES]>; 2]);

impl Shortfalls {
    pub fn new() -> Self {
        let dark = hazy(&gamma(DARK.0, DARK.1));
        let clear = hazy(&[1.0]);
        let cloudy = CLOUD.map(|(_, mean, shape)| hazy(&gamma(mean, shape)));
        let density = |i: usize, sky: usize, may_snow: bool| {
            let lit = CLOUD[sky].0 * clear[i] + (1.0 - CLOUD[sky].0) * cloudy[sky][i];
            let dark_share = if may_snow && sky == SKIES - 1 { DARK_SHARE.1 } else { DARK_SHARE.0 };
            (1.0 - dark_share) * lit + dark_share * dark[i] + STRAY
        };
        let table = |may_snow| (0..dark.len()).map(|i| std::array::from_fn(|sky| density(i, sky, may_snow))).collect();
        Self([false, true].map(table))
    }

    /// The densities of a shortfall of so many steps of the grid.
    pub fn at(&self, steps: f64, may_snow: bool) -> [f64; SKIES] {
        let place = (steps + REACH.0 as f64).max(0.0);
        match self.0[usize::from(may_snow)].get(place as usize..) {
            Some([low, high, ..]) => {
                let part = place - place as usize as f64;
                std::array::from_fn(|sky| low[sky] + part * (high[sky] - low[sky]))
            }
            _ => [STRAY; SKIES],
        }
    }
}

/// The chance of each step of shortfall, by a gamma distribution.
fn gamma(mean: f64, shape: f64) -> Vec<f64> {
    let density = |x: f64| x.powf(shape - 1.0) * (-x * shape / mean).exp();
    // The step about zero is half as wide as the others.
    let step = |i: usize| if i == 0 { density(GRID / 4.0) / 2.0 } else { density(i as f64 * GRID) };
    let total: f64 = (0..REACH.1).map(step).sum();
    (0..REACH.1).map(|i| step(i) / total).collect()
}

/// The density of those chances with haze on top.
fn hazy(chances: &[f64]) -> Vec<f64> {
    let mut density = vec![0.0; REACH.1 + 2 * REACH.0];
    for offset in 0..=2 * REACH.0 {
        let errors = (offset as f64 - REACH.0 as f64) * GRID / HAZE;
        let normal = (-errors * errors / 2.0).exp() / (HAZE * std::f64::consts::TAU.sqrt());
        density[offset..].iter_mut().zip(chances).for_each(|(sum, chance)| *sum += normal * chance);
    }
    density
}

/// A clear day's output through the year on one plausible roof.
pub(super) struct Seasons {
    /// How plausible.
    pub weight: f64,
    logs: Vec<f64>,
}

impl Seasons {
    /// All that fit a roof's latitude, if that is known.
    pub fn plausible(latitude: Option<f64>) -> Vec<Self> {
        let fits = |tried: &f64| latitude.is_none_or(|known| known.abs() < TROPIC || known * tried > 0.0);
        LATITUDES.iter().flat_map(|&it| [it, -it]).filter(fits).map(Self::at).collect()
    }

    fn at(latitude: f64) -> Self {
        let place = Place { latitude, longitude: 0.0 };
        let normal = Direction::new(TILT, towards_equator(place));
        let log = |knot: usize| {
            let path = SunPath::new(place, knot * KNOT_DAYS);
            let hours = path.hours(path.noon_utc + 0.5);
            let lights = hours[..12].iter().filter_map(|hour| Light::new(&path, hour.0, USUAL_DEPTH));
            lights.map(|light| light.output(normal, 15.0)).sum::<f64>().ln()
        };
        Self { weight: if latitude < 0.0 { SOUTHERN } else { 1.0 }, logs: (0..=366 / KNOT_DAYS + 1).map(log).collect() }
    }

    /// The logarithm of a clear day's output, but for a constant.
    pub fn log_on(&self, day: Day) -> f64 {
        let place = f64::from(day.number()).rem_euclid(DAYS_PER_YEAR) / KNOT_DAYS as f64;
        let (before, after) = (self.logs[place as usize], self.logs[place as usize + 1]);
        before + place.fract() * (after - before)
    }
}
