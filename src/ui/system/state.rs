//! One system's files, and the report made from them.

use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use sunfade::api::{AnalyzeOptions, Report};
use web_sys::File;

use crate::ui::jobs::{Files, Lane};

/// What the user supplied, besides files.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Inputs {
    /// Refinements of the analysis.
    pub options: AnalyzeOptions,
    /// The id of the sample that the files came from.
    pub sample: Option<String>,
}

/// `files`, `inputs` and `report` change together and only on success, so a bad file leaves the last result whole.
#[derive(Clone, Copy)]
pub struct State {
    /// The files behind the report.
    pub files: RwSignal<Vec<File>, LocalStorage>,
    /// The other inputs behind the report.
    pub inputs: RwSignal<Inputs>,
    /// The latest result.
    pub report: RwSignal<Option<Arc<Report>>>,
    /// Where analyses run.
    pub lane: Lane,
}

impl State {
    pub(in crate::ui) fn new() -> Self {
        Self {
            files: RwSignal::new_local(Vec::new()),
            inputs: RwSignal::default(),
            report: RwSignal::new(None),
            lane: Lane::default(),
        }
    }

    /// Starts afresh with the user's files.
    pub fn open(self, files: Vec<File>) {
        self.analyze(files, Inputs::default());
    }

    /// Starts afresh with one of `api::SAMPLES`.
    pub fn open_sample(self, id: &'static str) {
        self.lane.run("sample", id, &[], move |files: Files| {
            self.analyze(files.to_vec(), Inputs { sample: Some(id.into()), ..Inputs::default() });
        });
    }

    /// Analyses the files, and on success makes them and `inputs` the current ones.
    pub fn analyze(self, files: Vec<File>, inputs: Inputs) {
        self.lane.run("analyze", &inputs.options.clone(), &files.clone(), move |report: Report| {
            self.files.set(files.clone());
            self.inputs.set(inputs.clone());
            self.report.set(Some(Arc::new(report)));
        });
    }
}
