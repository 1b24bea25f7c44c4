//! The engine's integration tests, in one binary.

mod accuracy;
mod analysis;
mod command_line;
mod cost;
mod fleet;
mod ingest;
mod invariance;
mod lcoe;
mod plan;
mod statistics;
mod support;
mod trends;
