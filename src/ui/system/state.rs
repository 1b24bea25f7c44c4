//! One system's files, and the report made from them.

use std::collections::BTreeMap;
use std::sync::Arc;

use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use sunfade::api::reading::{ReadReport, Role};
use sunfade::api::{AnalyzeOptions, Report, Warranty};
use sunfade::series::Day;
use web_sys::File;

use crate::ui::files::saved_on;
use crate::ui::host::Host;
use crate::ui::jobs::{Files, JobQueue, LongList, append};
use crate::ui::place::{self, Spot};

/// What the user supplied, besides files.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Inputs {
    /// Refinements of the analysis.
    pub options: AnalyzeOptions,
    /// The id of the sample that the files came from.
    pub sample: Option<String>,
    /// The name of the place in `options`, if it has one.
    pub town: String,
}

impl Inputs {
    /// The place, if it is known.
    pub fn spot(&self) -> Option<Spot> {
        Some(Spot { name: self.town.clone(), latitude: self.options.latitude?, longitude: self.options.longitude? })
    }

    /// Whether the place is this one, by whatever name.
    pub fn is_at(&self, spot: Option<&Spot>) -> bool {
        (self.options.latitude, self.options.longitude) == spot.map(|it| (it.latitude, it.longitude)).unzip()
    }

    /// Sets the place.
    pub fn move_to(&mut self, spot: Option<Spot>) {
        (self.options.latitude, self.options.longitude) = spot.as_ref().map(|it| (it.latitude, it.longitude)).unzip();
        self.town = spot.map(|it| it.name).unwrap_or_default();
    }
}

/// Files and inputs that were sent to be analysed, and have not given a report.
#[derive(Clone)]
pub struct Attempt {
    /// The files.
    pub files: Vec<File>,
    /// The other inputs.
    pub inputs: Inputs,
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
    /// The warranty that a fresh start is judged by. The page's host may set it.
    pub warranty: RwSignal<Warranty>,
    /// What else the page's host has set.
    pub host: Host,
    /// Where analyses run.
    pub queue: JobQueue,
    /// The latest analysis, until it succeeds. A refused one can still be corrected.
    pub attempt: RwSignal<Option<Attempt>, LocalStorage>,
    /// How the files of a refused attempt were read.
    pub refused: RwSignal<Option<ReadReport>>,
    /// The files that the ids in `refused` stand for. A later attempt may have others, or these in other places.
    inspected: StoredValue<Vec<File>, LocalStorage>,
    /// Where refused files are inspected.
    inspector: JobQueue,
}

impl State {
    pub(in crate::ui) fn new(host: Host) -> Self {
        let state = Self {
            files: RwSignal::new_local(Vec::new()),
            inputs: RwSignal::default(),
            report: RwSignal::new(None),
            warranty: RwSignal::default(),
            host,
            queue: JobQueue::default(),
            attempt: RwSignal::new_local(None),
            refused: RwSignal::new(None),
            inspected: StoredValue::new_local(Vec::new()),
            inspector: JobQueue::default(),
        };
        Effect::new(move || {
            if state.queue.error.read().as_ref().is_some_and(|error| error.file.is_some()) {
                untrack(|| state.inspect());
            }
        });
        state
    }

    /// Whether there is a report, and it passes a test.
    pub(super) fn has(self, test: fn(&Report) -> bool) -> Memo<bool> {
        Memo::new(move |_| self.report.read().as_deref().is_some_and(test))
    }

    /// Adds the user's files to those that are open, unless they are there already. They take a sample's place.
    /// Of a refused attempt it keeps the files that could be read, such as weather that waits for production.
    pub fn open(self, files: Vec<File>) {
        let Attempt { files: mut all, inputs } = untrack(|| self.current());
        if inputs.sample.is_some() {
            return self.analyze_dated(files, self.fresh());
        }
        let bad = untrack(|| self.unreadable());
        let same =
            |a: &File, b: &File| a.name() == b.name() && (a.size(), a.last_modified()) == (b.size(), b.last_modified());
        all.retain(|open| !bad.contains(open));
        let mut names = BTreeMap::new();
        names.extend(all.iter().map(|file| (file.name(), file.clone())));
        for file in files {
            // Portals give each month's download the same name, and corrections go by name.
            let free = |name: &String| names.get(name).is_none_or(|open| same(open, &renamed(&file, name)));
            let numbered = (2..).map(|number| format!("{} ({number})", file.name()));
            let name = std::iter::once(file.name()).chain(numbered).find(free).unwrap_or_default();
            let file = renamed(&file, &name);
            all.extend(names.insert(name, file.clone()).is_none().then_some(file));
        }
        self.analyze_dated(all, inputs);
    }

    /// Analyses files as of the day on which the newest production was saved, since zeros from then on are days
    /// still to come. That day stays among the inputs, so a project that is opened later says the same.
    fn analyze_dated(self, files: Vec<File>, mut inputs: Inputs) {
        let (open, held) = untrack(|| (self.files.get(), self.inputs.read().options.as_of));
        // A project gives its files new dates, so those that are open keep the day that they had.
        let saved: Vec<_> =
            files.iter().map(|file| if open.contains(file) { held } else { Some(saved_on(file)) }).collect();
        inputs.options.as_of = saved.iter().copied().max().flatten();
        self.run(files, inputs, saved);
    }

    /// Adds fetched weather, in the place of any that was fetched before.
    pub fn take_weather(self, file: File) {
        let Attempt { mut files, inputs } = untrack(|| self.latest());
        files.retain(|open| !place::is_fetched(&open.name()));
        files.push(file);
        self.analyze(files, inputs);
    }

    /// Starts afresh with one of `api::SAMPLES`.
    pub fn open_sample(self, id: &'static str) {
        self.forget_attempt();
        self.queue.run("sample", id, &[], move |files: Files| {
            let mut inputs = Inputs { sample: Some(id.into()), ..self.fresh() };
            inputs.move_to(None);
            self.analyze(files.to_vec(), inputs);
        });
    }

    /// Analyses the files, and on success makes them and `inputs` the current ones.
    pub fn analyze(self, files: Vec<File>, inputs: Inputs) {
        self.run(files, inputs, Vec::new());
    }

    /// `saved` is the day of each file, if some are new. Only the report shows which are weather, and do not count.
    fn run(self, files: Vec<File>, inputs: Inputs, saved: Vec<Option<Day>>) {
        self.attempt.set(Some(Attempt { files: files.clone(), inputs: inputs.clone() }));
        let history = LongList::<Report> { name: "history", extend: |report, days| append(&mut report.history, days) };
        self.queue.run_long("analyze", &inputs.options.clone(), &files.clone(), history, move |report: Report| {
            let mut inputs = inputs.clone();
            let production = report.reading.sources.iter().filter(|source| source.role == Some(Role::Production));
            let newest = production.flat_map(|source| &source.file_ids).filter_map(|&id| saved.get(id)).max();
            if let Some(&as_of) = newest.filter(|&&day| day != inputs.options.as_of) {
                let earlier = as_of.or(inputs.options.as_of);
                inputs.options.as_of = as_of;
                if earlier.is_some_and(|day| day <= report.input.last_day) {
                    return self.analyze(files.clone(), inputs);
                }
            }
            self.files.set(files.clone());
            self.inputs.set(inputs);
            self.report.set(Some(Arc::new(report)));
            self.forget_attempt();
        });
    }

    /// The files and inputs that a change starts from: those being analysed or shown as refused, or else the report's.
    pub fn current(self) -> Attempt {
        let live = self.queue.progress.read().is_some()
            || self.refused.read().is_some()
            || self.inspector.progress.read().is_some();
        self.attempt
            .get()
            .filter(|_| live)
            .unwrap_or_else(|| Attempt { files: self.files.get(), inputs: self.inputs.get() })
    }

    /// The files and inputs being analysed, or else the report's.
    pub fn latest(self) -> Attempt {
        let running = self.attempt.get().filter(|_| self.queue.progress.read().is_some());
        running.unwrap_or_else(|| Attempt { files: self.files.get(), inputs: self.inputs.get() })
    }

    /// Takes a file out of the record.
    pub fn remove(self, name: &str) {
        let Attempt { mut files, mut inputs } = untrack(|| self.current());
        files.retain(|file| file.name() != name);
        inputs.options.reading.corrections.retain(|corrections| corrections.files != [name]);
        if files.is_empty() { self.clear() } else { self.analyze(files, inputs) }
    }

    /// Goes back to no files at all.
    pub fn clear(self) {
        self.queue.cancel();
        self.queue.error.set(None);
        self.forget_attempt();
        self.report.set(None);
        self.files.set(Vec::new());
        self.inputs.set(self.fresh());
    }

    /// Drops a refused attempt, so that only the last result is left.
    pub fn forget_attempt(self) {
        self.inspector.cancel();
        self.attempt.set(None);
        self.refused.set(None);
        self.inspected.set_value(Vec::new());
    }

    /// The inputs of a fresh start.
    fn fresh(self) -> Inputs {
        let mut inputs = Inputs::default();
        inputs.options.warranty = self.warranty.get_untracked();
        inputs.move_to(self.host.place.get_untracked());
        inputs
    }

    fn inspect(self) {
        if let Some(Attempt { files, inputs }) = self.attempt.get() {
            let inspected = files.clone();
            let show = move |report: ReadReport| {
                self.inspected.set_value(inspected.clone());
                self.refused.set(Some(report));
            };
            self.inspector.run("inspect", &inputs.options.reading, &files, show);
        }
    }

    /// The files that stand in the way of a report.
    fn unreadable(self) -> Vec<File> {
        let Some(Attempt { mut files, .. }) = self.attempt.get() else { return Vec::new() };
        let bad = self.inspected_as(None);
        if !bad.is_empty() {
            return bad;
        }
        // With no one file to blame, all that are new are, unless they are weather.
        let failed = self.queue.error.read().is_some() || self.refused.read().is_some();
        let weather = self.inspected_as(Some(Role::Weather));
        files.retain(|file| failed && !weather.contains(file) && !self.files.read().contains(file));
        files
    }

    /// The files of a refused attempt that hold a table in this role. A table that cannot be read has none.
    fn inspected_as(self, role: Option<Role>) -> Vec<File> {
        let (refused, files) = (self.refused.read(), self.inspected.read_value());
        let sources = refused.iter().flat_map(|report| &report.sources).filter(|source| source.role == role);
        sources.flat_map(|source| &source.file_ids).filter_map(|&id| files.get(id).cloned()).collect()
    }
}

/// The same content under another name.
fn renamed(file: &File, name: &str) -> File {
    let options = web_sys::FilePropertyBag::new();
    options.set_last_modified(file.last_modified());
    let copy = || File::new_with_blob_sequence_and_options(&js_sys::Array::of1(file), name, &options).ok();
    (file.name() != name).then(copy).flatten().unwrap_or_else(|| file.clone())
}
