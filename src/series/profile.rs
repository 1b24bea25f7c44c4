//! What is kept of rows finer than a day.

use super::Day;

/// One day's energy by the hour, from hourly or finer rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DayProfile {
    /// The day.
    pub day: Day,
    /// The energy of each clock hour, in the record's unit. An hour with no row holds zero.
    pub hours: [f32; 24],
}
