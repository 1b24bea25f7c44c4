//! Mathematics that knows nothing of solar.

pub mod classical;
pub mod cycle;
pub mod distribution;
pub mod gls;
pub mod holt_winters;
pub mod line;
pub mod mixed;
pub mod order;
pub(crate) mod projection;
pub mod random;
pub mod reweighted;
pub mod stl;
pub mod summary;
pub mod vector;
