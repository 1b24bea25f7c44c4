//! Sunshine and temperature at one place.

use serde::{Deserialize, Serialize};

use super::Day;

/// A place on Earth.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Place {
    /// Degrees north.
    pub latitude: f64,
    /// Degrees east.
    pub longitude: f64,
}

impl Place {
    /// For wording: the degrees from the equator and from Greenwich, each with the keyword of its side.
    pub(crate) fn by_sides(self) -> (f64, &'static str, f64, &'static str) {
        let parallel = if self.latitude < 0.0 { "south" } else { "north" };
        (self.latitude.abs(), parallel, self.longitude.abs(), if self.longitude < 0.0 { "west" } else { "east" })
    }
}

/// What weather files or on-site sensors say. Missing-value marks have become `None`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Weather {
    /// Where, if the file says.
    pub place: Option<Place>,
    /// Hours by which the clock of `hours` is ahead of UTC, if the file or its format says.
    pub utc_offset: Option<f64>,
    /// Whether this is a typical year. Its dates are then those of [`Weather::TYPICAL_YEAR`], and it says nothing of
    /// any real day.
    pub typical: bool,
    /// Whole days or months, oldest first and not overlapping. Finer rows are summed into days.
    pub readings: Vec<WeatherReading>,
    /// Hours, oldest first, where the file has hourly or finer rows. Finer rows are averaged into hours.
    pub hours: Vec<WeatherHour>,
    /// A model's output for a described array, where the file is a PVWatts result.
    pub modelled: Option<ModelledOutput>,
}

impl Weather {
    /// The year of 365 days in which a typical year is dated.
    pub const TYPICAL_YEAR: i32 = 2001;
}

/// The mean weather of a run of whole days.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WeatherReading {
    /// The first day covered.
    pub first: Day,
    /// How many days are covered, at least 1.
    pub days: u32,
    /// Irradiation on the horizontal, in kWh/m² a day.
    pub horizontal: Option<f64>,
    /// Irradiation on the array's plane, in kWh/m² a day.
    pub plane: Option<f64>,
    /// Air temperature in °C.
    pub temperature: Option<f64>,
}

/// The weather of one hour. Irradiance is in W/m².
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct WeatherHour {
    /// The day, on the file's clock.
    pub day: Day,
    /// The moment that the values stand for, in hours from that day's midnight: the middle of an averaged hour, or the
    /// instant of a sample. The sun's position is taken then.
    pub hour: f64,
    /// Global horizontal irradiance.
    pub ghi: Option<f64>,
    /// Direct normal irradiance.
    pub dni: Option<f64>,
    /// Diffuse horizontal irradiance.
    pub dhi: Option<f64>,
    /// Irradiance on the array's plane.
    pub plane: Option<f64>,
    /// Air temperature in °C.
    pub temperature: Option<f64>,
    /// Wind speed in m/s.
    pub wind: Option<f64>,
}

/// What PVWatts expects of an array in a typical year.
#[derive(Clone, Debug, PartialEq)]
pub struct ModelledOutput {
    /// The array's rated power in kW.
    pub kw: Option<f64>,
    /// Its tilt in degrees.
    pub tilt: Option<f64>,
    /// The way it faces, in degrees clockwise from north.
    pub azimuth: Option<f64>,
    /// The system losses that were assumed, in percent.
    pub losses: Option<f64>,
    /// The inverter efficiency that was assumed, in percent.
    pub inverter_efficiency: Option<f64>,
    /// AC energy in kWh, January to December.
    pub monthly_kwh: [f64; 12],
}
