//! What a system that exists costs and earns.

use super::Error;

/// Not built yet.
pub fn cost(_: &()) -> Result<(), Error> {
    Err(Error::new("Not built yet."))
}
