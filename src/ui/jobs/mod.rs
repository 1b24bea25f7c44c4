//! Running the engine in workers.

mod lane;
mod protocol;
mod reading;
mod thread;

pub use lane::Lane;
pub use protocol::{Files, from_js, to_js};
pub use reading::{LongList, append};
