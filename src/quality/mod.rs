//! Which days to trust, and why not.

pub mod clipping;
mod screen;

use serde::{Deserialize, Serialize};

pub use screen::screen;

/// Why a reading is left out of the rate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    /// It is zero, negative or next to nothing.
    NoOutput,
    /// It follows a gap or an outage, and may hold the energy of the days before.
    CatchUp,
    /// Its rows miss some hours of sunshine.
    PartDay,
    /// It is more than any clear day near it gave.
    Spike,
    /// It is one of a run of equal values, too long for chance.
    Repeated,
    /// It is part of a spell far below the usual: snow, a fault or very dull weather.
    LowSpell,
}
