//! The panels' DC output, from the light on them and the air around them.

use super::sky::Sky;

/// How a panel answers to heat.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Module {
    /// The change of power in percent for each °C of cell temperature above 25 °C.
    pub temperature_coefficient: f64,
    /// The nominal operating cell temperature: that in 800 W/m² and air at 20 °C.
    pub noct: f64,
}

impl Module {
    /// A monocrystalline silicon panel: that of Masrur et al.
    pub const TYPICAL: Self = Self { temperature_coefficient: -0.39, noct: 45.0 };

    /// The cell temperature in °C.
    pub fn cell_temperature(&self, irradiance: f64, air: f64) -> f64 {
        air + (self.noct - 20.0) / 800.0 * irradiance
    }

    /// DC power in kW for each kW of rating, before any loss but that to heat.
    ///
    /// ```
    /// use sunfade::solar::array::Module;
    /// // At 800 W/m² and 20 °C the cells are at 45 °C: 0.8 × (1 − 20 × 0.0039).
    /// assert!((Module::TYPICAL.output(800.0, 20.0) - 0.7376).abs() < 1e-12);
    /// ```
    pub fn output(&self, irradiance: f64, air: f64) -> f64 {
        let heat = 1.0 + self.temperature_coefficient / 100.0 * (self.cell_temperature(irradiance, air) - 25.0);
        irradiance / 1000.0 * heat.max(0.0)
    }

    /// [`Module::output`] in each hour, with the air `warmer` by so many °C than the sky says.
    pub fn hourly_output(&self, irradiance: &[f64], sky: &Sky, warmer: f64) -> Vec<f64> {
        irradiance.iter().zip(&sky.hours).map(|(&light, hour)| self.output(light, hour.temperature + warmer)).collect()
    }
}
