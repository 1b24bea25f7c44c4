//! A fleet's files, and the report made from them.

use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use sunfade::api::fleet::{FleetReport, FleetRequest, SAMPLE};
use web_sys::File;

use crate::ui::files::saved_on;
use crate::ui::jobs::{Files, JobQueue, LongList, append};

/// What the user supplied, besides files.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Inputs {
    /// The model, the groups, and every correction.
    pub request: FleetRequest,
    /// Whether the files are the simulated sample.
    pub sample: bool,
}

/// New files replace the current ones only on success, so a bad file leaves the last result whole.
#[derive(Clone, Copy)]
pub struct State {
    /// The files behind the report.
    pub files: RwSignal<Vec<File>, LocalStorage>,
    /// The other inputs.
    pub inputs: RwSignal<Inputs>,
    /// The latest result.
    pub report: RwSignal<Option<Arc<FleetReport>>>,
    /// Where analyses run.
    pub queue: JobQueue,
}

impl State {
    pub(in crate::ui) fn new() -> Self {
        Self {
            files: RwSignal::new_local(Vec::new()),
            inputs: RwSignal::default(),
            report: RwSignal::new(None),
            queue: JobQueue::lasting(),
        }
    }

    /// Starts afresh with the user's files, as of the day on which the newest was saved.
    pub fn open(self, files: Vec<File>) {
        let request = FleetRequest { as_of: files.iter().map(saved_on).max(), ..FleetRequest::default() };
        self.analyze(files, Inputs { request, sample: false });
    }

    /// Adds files to the current ones. A file takes the place of one with its name.
    pub fn add(self, added: Vec<File>) {
        let mut files = self.files.get_untracked();
        files.retain(|file| added.iter().all(|other| other.name() != file.name()));
        let mut inputs = self.inputs.get_untracked();
        // With no day for the earlier files, that of the added ones might be too early, and hide a stop.
        let request = &mut inputs.request;
        request.as_of = request.as_of.map(|held| added.iter().map(saved_on).fold(held, Ord::max));
        files.extend(added);
        self.analyze(files, inputs);
    }

    /// Starts afresh with the simulated sample.
    pub fn open_sample(self) {
        self.queue.run("sample", SAMPLE, &[], move |files: Files| {
            let request = FleetRequest { group: Some("shading".into()), ..FleetRequest::default() };
            self.analyze(files.to_vec(), Inputs { request, sample: true });
        });
    }

    /// Changes the request at once, so that a quick second change builds on the first, and analyses again.
    pub(super) fn change(self, change: &dyn Fn(&mut FleetRequest)) {
        self.inputs.update(|inputs| change(&mut inputs.request));
        self.analyze(self.files.get_untracked(), self.inputs.get_untracked());
    }

    /// Analyses the files, and on success makes them and `inputs` the current ones.
    pub fn analyze(self, files: Vec<File>, inputs: Inputs) {
        let list =
            LongList::<FleetReport> { name: "systems", extend: |report, more| append(&mut report.systems, more) };
        self.queue.run_long("fleet", &inputs.request.clone(), &files.clone(), list, move |report: FleetReport| {
            self.files.set(files.clone());
            self.inputs.set(inputs.clone());
            self.report.set(Some(Arc::new(report)));
        });
    }
}
