//! The shared vocabulary: days, dated energy and calendar sums.

mod calendar;
mod day;
mod record;

pub use calendar::MonthSum;
pub use day::{DAYS_PER_YEAR, Day, Month};
pub use record::{Quantity, Reading, Record, Resolution};
