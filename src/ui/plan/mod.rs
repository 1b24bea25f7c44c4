//! The plan view.

use leptos::prelude::*;
use web_sys::File;

#[derive(Clone, Copy)]
pub struct State;

impl State {
    pub(in crate::ui) fn new() -> Self {
        Self
    }
    pub fn open(self, _: Vec<File>) {}
}

pub fn view() -> AnyView {
    super::kit::nothing()
}
