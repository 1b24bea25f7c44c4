//! The shared vocabulary: days, dated energy, weather and calendar sums.

mod calendar;
mod day;
mod meters;
mod name;
mod part;
mod profile;
mod record;
mod weather;

pub use calendar::MonthSum;
pub(crate) use calendar::by_month;
pub use day::{DAYS_PER_YEAR, Day, Month};
pub use meters::{Flow, Meter};
pub(crate) use name::name_key;
pub use part::Part;
pub use profile::DayProfile;
pub use record::{Quantity, Reading, Record, Resolution};
pub use weather::{ModelledOutput, Place, Weather, WeatherHour, WeatherReading};
