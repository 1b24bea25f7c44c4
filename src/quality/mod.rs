//! Which days to trust, and why not.
