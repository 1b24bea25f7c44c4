//! Serde requests and reports: the one door for the worker, JavaScript and the command line.

pub mod cost;
pub mod export;
pub mod fleet;
pub mod plan;
pub mod project;
pub mod reading;

mod error;
mod lcoe;
mod samples;
mod system;

use serde::{Deserialize, Serialize};

pub use error::Error;
pub use lcoe::*;
pub use samples::*;
pub use system::*;

/// A file as the user gave it.
#[derive(Clone, Debug, PartialEq)]
pub struct InputFile {
    /// Its name, for messages.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// How far a long job has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// What is being done, in words for the user.
    pub stage: String,
    /// The share of the job that is done, from 0 to 1.
    pub done: f64,
}
