//! The cost of a system that exists.
