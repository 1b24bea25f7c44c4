//! Running the engine in workers.

mod lane;
mod protocol;
mod thread;

pub use lane::Lane;
pub use protocol::{Files, from_js, to_js};
