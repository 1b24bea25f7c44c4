//! The engine's integration tests, in one binary.
#![cfg(not(target_arch = "wasm32"))]

mod accuracy;
mod analysis;
mod causes;
mod command_line;
mod cost;
mod decisions;
mod expected;
mod export;
mod fleet;
mod fuzzed;
mod health;
mod idle_inputs;
mod ingest;
mod invariance;
mod languages;
mod lcoe;
mod money_notices;
mod order;
mod plan;
mod project;
mod project_notices;
mod roof;
mod samples;
mod statistics;
mod support;
mod system_notices;
mod threads;
mod trends;
