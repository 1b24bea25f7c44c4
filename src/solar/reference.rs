//! What an array would make with no losses: the yardstick for real systems.

use super::array::Module;
use super::plane::{Mounting, Plane};
use super::typical::{ASSUMED_TEMPERATURE, Unusable, typical_year};
use super::year;
use crate::series::{Place, Weather};

/// The share of light that ordinary ground reflects.
pub const ALBEDO: f64 = 0.2;

/// The DC energy of a fixed array in a typical year of `weather`, in kWh for each kW of rating, January to December.
/// February has 28 days. Cell temperature counts, as for [`Module::TYPICAL`]; there is no derating and no converter.
/// Azimuth is in degrees clockwise from north.
///
/// # Errors
/// The weather lacks a calendar month, or does not fit the place.
pub fn monthly_loss_free(weather: &Weather, place: Place, tilt: f64, azimuth: f64) -> Result<[f64; 12], Unusable> {
    let sky = typical_year(weather, place, &[ASSUMED_TEMPERATURE; 12])?.sky;
    let irradiance = Plane { mounting: Mounting::Fixed, tilt, azimuth, albedo: ALBEDO }.irradiance(&sky);
    Ok(year::monthly_sums(&Module::TYPICAL.hourly_output(&irradiance, &sky, 0.0)))
}
