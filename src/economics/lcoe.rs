//! The levelized cost of energy (Le et al. 2021, eq. 14 and 15), with optional discounting.

/// A system's costs and output over its life.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Lifetime {
    /// Money spent at the start.
    pub capital: f64,
    /// Money spent each year.
    pub upkeep: f64,
    /// The first year's energy in kWh.
    pub first_year_kwh: f64,
    /// The fraction of the first year's energy lost per year.
    pub loss: f64,
    /// The number of years.
    pub years: u32,
    /// The discount rate as a fraction. Upkeep and energy count at the end of their year.
    pub discount: f64,
}

impl Lifetime {
    fn present(&self, yearly: impl Fn(f64) -> f64) -> f64 {
        (0..self.years).map(|i| yearly(f64::from(i)) / (1.0 + self.discount).powi(i as i32 + 1)).sum()
    }

    /// The discounted energy in kWh. A year's output never falls below zero.
    pub fn energy_kwh(&self) -> f64 {
        self.present(|age| self.first_year_kwh * (1.0 - age * self.loss).max(0.0))
    }

    /// Discounted costs over discounted energy.
    pub fn lcoe(&self) -> f64 {
        (self.capital + self.present(|_| self.upkeep)) / self.energy_kwh()
    }
}
