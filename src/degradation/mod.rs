//! One system's rate of ageing: a file per method, and the choice among them.

pub mod monthly;
mod rate;
pub mod seasonal;
pub mod textbook;

pub use rate::Rate;
