//! Planning a system.
