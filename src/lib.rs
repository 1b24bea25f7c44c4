//! Sunfade's engine: how fast solar panels are ageing, how sure that is, and what it costs.
//!
//! Start at [`api`], the one door for the page's worker, JavaScript and the command line. The engine is pure: it
//! touches no DOM, clock or file, and all its randomness is seeded. A rate is always the percent of initial output
//! lost per year, so a positive rate is a loss, and an interval is always 95 %.

pub mod api;
pub mod degradation;
pub mod economics;
pub mod fleet;
pub mod ingest;
pub mod quality;
pub mod series;
pub mod simulation;
pub mod solar;
pub mod stats;
