//! The levelized cost of energy.

use serde::{Deserialize, Serialize};

use super::Error;

/// What the levelized cost is worked out from. Money is in any one currency.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LcoeRequest {
    /// What the system cost.
    pub capital: f64,
    /// Upkeep per year.
    pub upkeep: f64,
    /// The first year's energy in kWh.
    pub energy: f64,
    /// Percent of the first year's energy lost per year.
    pub rate: f64,
    /// The slow end of the rate's interval.
    pub rate_low: Option<f64>,
    /// The fast end of the rate's interval.
    pub rate_high: Option<f64>,
    /// The lifetime in whole years.
    pub years: f64,
    /// The discount rate in percent per year.
    pub discount: Option<f64>,
}

/// The levelized cost, in money per kWh.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LcoeReport {
    /// The discounted cost where a discount rate was given, else the simple one.
    pub lcoe: f64,
    /// Costs over energy, with no discounting.
    pub simple: Levelized,
    /// Discounted costs over discounted energy.
    pub discounted: Option<Levelized>,
    /// Cautions to show beside the result.
    pub warnings: Vec<String>,
}

/// One levelized cost, with the range that the rate's interval gives it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Levelized {
    /// At the rate itself.
    pub value: f64,
    /// At the slow end of the interval.
    pub low: f64,
    /// At the fast end of the interval.
    pub high: f64,
    /// The lifetime's energy in kWh at the rate itself, discounted where the cost is.
    pub energy_kwh: f64,
}

/// Works out the levelized cost of energy.
pub fn lcoe(_: &LcoeRequest) -> Result<LcoeReport, Error> {
    Err(Error::new("not built yet"))
}
