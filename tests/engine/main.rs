//! The engine's integration tests, in one binary.

mod analysis;
mod command_line;
mod lcoe;
mod support;
mod trends;
