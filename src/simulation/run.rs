//! One scenario, from its weather to its accounts.

use super::dispatch::{Flows, Plant};
use super::scenario::Scenario;
use crate::economics::project::{Accounts, Part, Trade};
use crate::solar::array::Module;
use crate::solar::plane::Plane;
use crate::solar::sky::Sky;
use crate::solar::tilt::{BestTilt, best_tilt};
use crate::solar::{sun, year};

/// What every variant of a scenario shares: a year of weather and of load, on one clock.
#[derive(Clone, Debug)]
pub struct Setting {
    /// The weather.
    pub sky: Sky,
    /// The load of each hour, in kW.
    pub load: Vec<f64>,
    /// The best tilts under that weather.
    pub best_tilt: BestTilt,
    /// The weather's mean air temperature.
    pub mean_temperature: f64,
}

/// All that decides the output of a kW of panels under a given sky.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Exposure {
    /// Where the panels face.
    pub plane: Plane,
    /// How they answer to heat.
    pub module: Module,
    /// The °C added to every hour's air.
    pub warmer: f64,
}

/// A kW of panels through the year.
#[derive(Clone, Debug)]
pub struct Harvest {
    /// What it follows from.
    pub exposure: Exposure,
    /// Each hour's irradiance on the plane.
    pub irradiance: Vec<f64>,
    /// Each hour's DC output in kW, before derating.
    pub output: Vec<f64>,
}

/// A project from its first year to its last.
#[derive(Clone, Debug)]
pub struct Outcome {
    /// The first year's months.
    pub months: [Flows; 12],
    /// Each year's energy and bill.
    pub years: Vec<Trade>,
    /// The money.
    pub accounts: Accounts,
}

impl Setting {
    /// Joins a sky and a year of hourly load. `albedo` counts for the best tilts.
    pub fn new(sky: Sky, load: Vec<f64>, albedo: f64) -> Self {
        let best_tilt = best_tilt(sky.place.latitude, &sky.monthly_irradiation(), albedo);
        let mean_temperature = year::mean_of_months(&sky.monthly_temperature());
        Self { sky, load, best_tilt, mean_temperature }
    }

    /// The scenario's panels in this setting, with defaults filled in.
    pub fn exposure(&self, scenario: &Scenario) -> Exposure {
        let Scenario { site, pv, .. } = scenario;
        let plane = Plane {
            mounting: pv.mounting,
            tilt: pv.tilt.unwrap_or(self.best_tilt.yearly),
            azimuth: pv.azimuth.unwrap_or(sun::towards_equator(self.sky.place)),
            albedo: site.albedo,
        };
        let warmer = site.mean_temperature.map_or(0.0, |mean| mean - self.mean_temperature);
        Exposure { plane, module: pv.module(), warmer }
    }

    /// What a kW of the scenario's panels makes.
    pub fn harvest(&self, scenario: &Scenario) -> Harvest {
        let exposure = self.exposure(scenario);
        let irradiance = exposure.plane.irradiance(&self.sky);
        let output = exposure.module.hourly_output(&irradiance, &self.sky, exposure.warmer);
        Harvest { exposure, irradiance, output }
    }

    /// Runs every year of a checked scenario hour by hour. Years whose panels are equally aged are run once.
    pub fn run(&self, scenario: &Scenario, harvest: &Harvest) -> Outcome {
        let horizon = scenario.finance.horizon();
        let months = plant(scenario, 1.0).months(&harvest.output, &self.load);
        let mut known = vec![(1.0, trade(scenario, &months))];
        let year = |index| {
            let health = scenario.pv.health(index);
            let at = known.iter().position(|&(other, _)| other == health).unwrap_or_else(|| {
                known.push((health, trade(scenario, &plant(scenario, health).months(&harvest.output, &self.load))));
                known.len() - 1
            });
            known[at].1
        };
        let years: Vec<_> = (0..horizon.years).map(year).collect();
        let accounts = Accounts::new(horizon, scenario.pv.part(), scenario.converter.part(), &years);
        Outcome { months, years, accounts }
    }

    /// The same load with no array and no converter.
    pub fn grid_only(&self, scenario: &Scenario) -> Outcome {
        let horizon = scenario.finance.horizon();
        let months =
            year::monthly_sums(&self.load).map(|kwh| Flows { load_kwh: kwh, import_kwh: kwh, ..Flows::default() });
        let years = vec![trade(scenario, &months); horizon.years];
        Outcome { months, accounts: Accounts::new(horizon, Part::NONE, Part::NONE, &years), years }
    }
}

/// The scenario's equipment, with panels at this share of their first year's output.
pub fn plant(scenario: &Scenario, health: f64) -> Plant {
    Plant {
        effective_kw: scenario.pv.kw * scenario.pv.derating() / 100.0 * health,
        efficiency: scenario.converter.efficiency / 100.0,
        converter_kw: scenario.converter.kw,
        export_limit_kw: scenario.grid.export_limit_kw.unwrap_or(f64::INFINITY),
    }
}

fn trade(scenario: &Scenario, months: &[Flows; 12]) -> Trade {
    let Flows { pv_kwh, load_kwh, import_kwh, export_kwh, .. } = Flows::sum(*months);
    let bill = scenario.grid.tariff().bill(&months.map(|month| (month.import_kwh, month.export_kwh)));
    Trade { pv_kwh, load_kwh, import_kwh, export_kwh, bill }
}
