//! The methods of the literature, as published. They take the record as it is, with its weather and its steps, and
//! stand beside the headline for comparison.

pub mod classical;
pub mod holt_winters;
pub mod least_squares;
mod monthly;
pub mod stl;
mod textbook;
pub mod year_on_year;

pub use monthly::MonthlySeries;
pub use textbook::TrendLine;
