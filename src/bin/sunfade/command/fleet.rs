//! `sunfade fleet`

use sunfade::api::Error;

#[derive(clap::Args)]
pub struct Arguments {}

pub fn run(_: Arguments, _: bool) -> Result<String, Error> {
    Err(Error::new("Not built yet."))
}
