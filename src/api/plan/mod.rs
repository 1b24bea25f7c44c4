//! Planning a grid-tied system: one scenario, sweeps over it, and what it expects of a real system.
//!
//! ```
//! use sunfade::api::plan::{Scenario, simulate};
//! let report = simulate(&[], &Scenario::hatiya(), &mut |_| {}).unwrap();
//! assert!(report.pv_kwh > 28_000.0 && report.import_kwh < report.load_kwh);
//! ```

mod advice;
mod expected;
mod inputs;
mod planner;
mod prices;
mod production;
mod report;
mod scenario_file;
mod simulate;
mod subset;
mod sweep;
mod unused;
mod weather;

pub use advice::*;
pub use expected::*;
pub use planner::Planner;
pub use report::*;
pub use scenario_file::{read_scenario, read_tariff};
pub use simulate::simulate;
pub use sweep::*;

pub use crate::economics::project::{ByPart, Costs, Emissions, Metering, Trade};
pub use crate::simulation::dispatch::Flows;
pub use crate::simulation::scenario::*;
pub use crate::simulation::sweep::{Comparison, MOST_CASES};
pub use crate::solar::plane::Mounting;
pub use crate::solar::tilt::BestTilt;
