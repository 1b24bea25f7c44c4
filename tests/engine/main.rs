//! The engine's integration tests, in one binary.

mod analysis;
mod command_line;
mod cost;
mod fleet;
mod ingest;
mod lcoe;
mod plan;
mod support;
mod trends;
