//! The flags that correct how files are read.

use sunfade::api::reading::{ReadOptions, ReadReport};

#[derive(clap::Args)]
#[group(id = "reading")]
pub struct Flags {}

impl Flags {
    pub fn options(self) -> ReadOptions {
        ReadOptions::default()
    }
}

/// What was understood, as lines of a summary.
pub fn summary(_: &ReadReport) -> Vec<String> {
    Vec::new()
}
