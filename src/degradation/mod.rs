//! One system's rate of ageing: a file per method, and the choice among them in [`headline`].
//!
//! A constant that is called tuned was chosen for the least error on simulated roofs, as docs/method.md describes.

pub mod account;
pub(crate) mod enlargement;
pub mod envelope;
pub mod established;
mod fitter;
pub mod headline;
pub mod indices;
pub mod noise;
pub mod periods;
mod rate;
mod recovery;
pub mod seasonal;
pub mod steps;
pub mod sunshine;
pub mod trend;
pub(crate) mod units;
pub mod warranty;
pub(crate) mod weather_jump;

pub use rate::Rate;
