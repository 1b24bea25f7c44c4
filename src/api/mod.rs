//! Serde requests and reports: the one door for the worker, JavaScript and the command line.

pub mod cost;
pub mod export;
pub mod fleet;
pub mod notices;
pub mod plan;
pub mod project;
pub mod reading;

mod error;
mod lcoe;
mod packing;
mod samples;
mod system;

use serde::{Deserialize, Serialize};

use crate::notice::{Catalogue, Message, Values};
pub use error::Error;
pub use lcoe::*;
#[doc(hidden)]
pub use packing::Packed;
pub use samples::*;
pub use system::*;

/// A file as the user gave it. Reports and errors know it by its id, which is its place in the request, from 0.
#[derive(Clone, Debug, PartialEq)]
pub struct InputFile {
    /// Its name, for messages.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

/// A report of how far a long job has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Progress {
    /// What is being done, in words for the user.
    pub stage: String,
    /// The share of the job that is done, from 0 to 1.
    pub done: f64,
    /// The code of `stage`.
    #[serde(default)]
    pub code: String,
    /// The values that `stage` speaks of.
    #[serde(default)]
    pub values: Values,
}

impl Progress {
    /// A stage that the engine's catalogue has words for, and the share of the job that is done.
    pub fn new(stage: Message, done: f64) -> Self {
        Self { stage: Catalogue::english().word(&stage), done, code: stage.code, values: stage.values }
    }

    /// The stage, for a [`Catalogue`] to word.
    pub fn message(&self) -> Message {
        Message { code: self.code.clone(), values: self.values.clone() }
    }
}
