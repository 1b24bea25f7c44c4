//! A year of hourly load, from a day's shape or a list of appliances.

use super::scenario::{Appliance, Load, Shape};
use crate::solar::year;
use crate::stats::random::Random;

const SEED: u64 = 24;

/// The load of each hour in kW. Days and hours vary by a fixed seed, and the year keeps its total.
pub fn hourly(load: &Load) -> Vec<f64> {
    let day = match &load.appliances {
        Some(appliances) => appliances_day(appliances).map(|kw| kw * load.homes),
        None => shaped_day(load.shape, load.daily_kwh),
    };
    // An even spread has a standard deviation of its half width over √3.
    let spread = load.variability / 100.0 * 3_f64.sqrt();
    let mut random = Random::new(SEED);
    let mut hours = Vec::with_capacity(year::HOURS);
    for _ in 0..year::DAYS {
        let level = 1.0 + random.between(-spread, spread);
        hours.extend(day.iter().map(|kw| kw * level * (1.0 + random.between(-spread, spread))));
    }
    let (total, wanted) = (hours.iter().sum::<f64>(), day.iter().sum::<f64>() * year::DAYS as f64);
    if total > 0.0 {
        hours.iter_mut().for_each(|kw| *kw *= wanted / total);
    }
    hours
}

fn shaped_day(shape: Shape, daily_kwh: f64) -> [f64; 24] {
    let weights: [u8; 24] = match shape {
        Shape::Village => [5, 5, 5, 5, 5, 7, 9, 9, 8, 8, 8, 9, 10, 10, 9, 9, 10, 15, 24, 24, 22, 15, 9, 6],
        Shape::Home => [6, 5, 5, 5, 5, 6, 10, 14, 12, 8, 7, 7, 8, 8, 7, 8, 11, 16, 20, 20, 18, 15, 11, 8],
        Shape::Business => [4, 4, 4, 4, 4, 4, 6, 10, 17, 20, 20, 20, 19, 20, 20, 20, 18, 13, 8, 6, 5, 4, 4, 4],
        Shape::Flat => [1; 24],
    };
    let sum: f64 = weights.iter().copied().map(f64::from).sum();
    weights.map(|weight| daily_kwh * f64::from(weight) / sum)
}

/// Each appliance runs from its start without a break, past midnight if need be.
fn appliances_day(appliances: &[Appliance]) -> [f64; 24] {
    let mut day = [0.0; 24];
    for appliance in appliances {
        let (start, end) = (appliance.start, appliance.start + appliance.hours);
        for hour in 0..48 {
            let running = (end.min(hour as f64 + 1.0) - start.max(hour as f64)).max(0.0);
            day[hour % 24] += running * appliance.count * appliance.watts / 1000.0;
        }
    }
    day
}
