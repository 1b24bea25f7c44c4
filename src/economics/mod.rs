//! Money: the levelized cost of energy.

pub mod lcoe;
pub mod project;
