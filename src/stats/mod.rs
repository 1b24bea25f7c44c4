//! Mathematics that knows nothing of solar.

pub mod classical;
pub mod distribution;
pub mod line;
pub mod mixed;
pub mod random;
pub mod summary;
