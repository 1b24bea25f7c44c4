//! Systems that exist only in the computer.

pub mod roof;
