//! How the files were read, and how to get them.

use leptos::prelude::*;

/// What was understood of the open files, with corrections.
pub fn panel() -> AnyView {
    super::kit::nothing()
}

/// How to export from each portal.
pub fn guide() -> AnyView {
    super::kit::nothing()
}
