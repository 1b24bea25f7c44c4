//! What else takes energy: a file per cause, each giving its evidence, its energy and the readings that it touches.

mod causes;
mod clear_days;
mod clipping;
pub(crate) mod clock;
mod curtailment;
pub(crate) mod expected;
mod findings;
pub(crate) mod guarantee;
pub(crate) mod health;
mod hours;
pub(crate) mod mendable;
mod mixture;
mod months;
pub(crate) mod outage;
mod panel_loss;
pub(crate) mod parts;
pub(crate) mod roof;
mod running;
mod scale;
pub(crate) mod season;
mod shade;
pub(crate) mod snow;
mod soiling;
pub(crate) mod spells;

pub(crate) use causes::{Diagnosis, Faults, diagnose};
pub use findings::*;
