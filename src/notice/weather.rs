//! What the engine says of weather files.

use super::declare::declare;

/// The code of the caution that a file's days are those of another time zone.
pub(crate) const DAYS_NOT_LOCAL: &str = "weather_days_not_local";

declare! {
    phrase weather_place(latitude: Number, parallel: Text, longitude: Number, meridian: Text);
    caution weather_days_not_local(hours: Number);
    note weather_from_plane(file: Text, tilt: Number, azimuth: Number);
}
