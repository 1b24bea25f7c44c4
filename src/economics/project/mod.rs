//! The accounts of a planned project.
