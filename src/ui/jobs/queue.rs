//! A worker of its own for one kind of work, in which the latest request wins.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use sunfade::api::{Error, Progress};
use wasm_bindgen::JsValue;
use web_sys::File;

use super::decoding::{self, Decoder, LongList};
use super::protocol::{Files, Job, Reply, to_js, unworded};
use super::worker::{WorkerEvent, WorkerHandle};

/// Starts to read an answer.
type Finish = Box<dyn FnOnce(JsValue) -> Decoder>;

/// Runs engine calls one at a time, on a worker that starts with the first. Queues never wait for each other.
#[derive(Clone, Copy)]
pub struct JobQueue {
    /// How far the latest request has come. `None` when the queue is idle.
    pub progress: RwSignal<Option<Progress>>,
    /// Why the latest finished request failed, if it did.
    pub error: RwSignal<Option<Error>>,
    /// Whether that error was the worker's death, so that [`JobQueue::retry`] may help.
    pub died: RwSignal<bool>,
    inner: StoredValue<Inner, LocalStorage>,
    /// The latest answer to each call.
    answers: StoredValue<js_sys::Map, LocalStorage>,
    /// The last files that a worker has read, and what it made of them.
    kept: StoredValue<(Vec<File>, JsValue), LocalStorage>,
    /// Whether a swollen worker is kept until it is released.
    is_lasting: bool,
}

#[derive(Default)]
struct Inner {
    worker: Option<WorkerHandle>,
    phase: Phase,
    latest: Option<(Job, Finish)>,
    /// Whether `latest` is still to be sent, which makes stale whatever the worker is doing.
    waiting: bool,
    /// The next step towards showing an answer. Dropping it forgets the answer.
    step: Option<Timeout>,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Loading,
    Idle,
    Busy,
    /// Busy with a job that has reported progress. Once stale, such a job is ended rather than waited for.
    Long,
}

impl Default for JobQueue {
    fn default() -> Self {
        Self {
            progress: RwSignal::new(None),
            error: RwSignal::new(None),
            died: RwSignal::new(false),
            inner: StoredValue::new_local(Inner::default()),
            answers: StoredValue::new_local(js_sys::Map::new()),
            kept: StoredValue::new_local((Vec::new(), JsValue::NULL)),
            is_lasting: false,
        }
    }
}

impl JobQueue {
    /// A queue that keeps its worker after files of any size, for what only the worker holds.
    pub fn lasting() -> Self {
        Self { is_lasting: true, ..Self::default() }
    }

    /// Runs the worker's call `name`, and gives its answer to `done` unless a newer request has been made. A failure
    /// goes to [`JobQueue::error`] instead.
    pub fn run<Req: Serialize + ?Sized, Rep: DeserializeOwned + 'static>(
        self,
        name: &str,
        request: &Req,
        files: &[File],
        done: impl Fn(Rep) + 'static,
    ) {
        self.submit(name, to_js(request), files, Box::new(move |answer| decoding::whole(answer, Rc::new(done))));
    }

    /// Like [`JobQueue::run`], for an answer with a list of any length.
    pub fn run_long<Req: Serialize + ?Sized, Rep: DeserializeOwned + 'static>(
        self,
        name: &str,
        request: &Req,
        files: &[File],
        list: LongList<Rep>,
        done: impl Fn(Rep) + 'static,
    ) {
        let finish = move |answer| decoding::in_slices(&answer, &list, Rc::new(done));
        self.submit(name, to_js(request), files, Box::new(finish));
    }

    /// The latest answer to the call `name`, as the worker sent it.
    pub fn answer(self, name: &str) -> Option<JsValue> {
        Some(self.answers.read_value().get(&name.into())).filter(|answer| !answer.is_undefined())
    }

    /// Runs the latest request again.
    pub fn retry(self) {
        self.error.set(None);
        self.start();
    }

    /// Forgets the latest request, and ends the worker if it is at work.
    pub fn cancel(self) {
        self.inner.update_value(|inner| {
            if inner.phase == Phase::Idle {
                (inner.latest, inner.step) = (None, None);
            } else {
                *inner = Inner::default();
            }
        });
        self.progress.set(None);
    }

    /// Cancels, and gives back the memory of a worker that holds much.
    pub fn release(self) {
        self.cancel();
        self.end_if_swollen();
    }

    fn end_if_swollen(self) {
        if self.inner.with_value(|inner| inner.worker.as_ref().is_some_and(|worker| worker.is_swollen)) {
            self.inner.set_value(Inner::default());
        }
    }

    fn submit(self, name: &str, request: Result<JsValue, Error>, files: &[File], finish: Finish) {
        match request {
            Ok(request) => {
                let job = Job {
                    name: name.into(),
                    request,
                    files: Files::new(files),
                    same_files: false,
                    kept: JsValue::NULL,
                };
                self.inner.update_value(|inner| inner.latest = Some((job, finish)));
                self.start();
            }
            Err(error) => {
                self.cancel();
                self.error.set(Some(error));
            }
        }
    }

    fn start(self) {
        if self.inner.with_value(|inner| inner.latest.is_some()) {
            self.inner.update_value(|inner| (inner.waiting, inner.step) = (true, None));
            self.progress.set(Some(Progress { code: message!("progress-starting").code, ..Progress::default() }));
            self.advance();
        }
    }

    /// Takes the next step towards sending a waiting request.
    fn advance(self) {
        let mut inner = self.inner.write_value();
        if !inner.waiting {
            return;
        }
        let Inner { worker, phase, latest, .. } = &mut *inner;
        let alive = match (worker, *phase, latest) {
            (None, ..) | (_, Phase::Long, _) => {
                inner.phase = Phase::Loading;
                inner.worker = WorkerHandle::spawn(move |event| self.handle(event));
                inner.worker.is_some()
            }
            (Some(worker), Phase::Idle, Some((job, _))) => {
                let (files, kept) = self.kept.get_value();
                job.kept = if files == job.files.to_vec() { kept } else { JsValue::NULL };
                let sent = worker.send(job);
                (inner.phase, inner.waiting) = (Phase::Busy, false);
                sent
            }
            _ => true,
        };
        drop(inner);
        if !alive {
            self.handle(WorkerEvent::Died);
        }
    }

    fn handle(self, event: WorkerEvent) {
        let (before, stale) = self.inner.with_value(|inner| (inner.phase, inner.waiting));
        self.inner.update_value(|inner| match &event {
            WorkerEvent::Reply(Reply::Progress(_)) => inner.phase = Phase::Long,
            WorkerEvent::Reply(Reply::Keep(made)) => {
                inner.worker.iter().for_each(|worker| self.kept.set_value((worker.files.clone(), made.clone())));
            }
            WorkerEvent::Reply(Reply::Swollen) => inner.worker.iter_mut().for_each(|worker| worker.is_swollen = true),
            WorkerEvent::Reply(_) => inner.phase = Phase::Idle,
            WorkerEvent::Died => (inner.worker, inner.phase) = (None, Phase::Loading),
        });
        match event {
            WorkerEvent::Died if before == Phase::Loading => self.fail(unworded(message!("engine_not_loaded")), true),
            _ if stale => self.advance(),
            WorkerEvent::Reply(Reply::Ready | Reply::Keep(_) | Reply::Swollen) => {}
            WorkerEvent::Died => self.fail(unworded(message!("calculation_stopped")), true),
            WorkerEvent::Reply(Reply::Progress(progress)) => self.progress.set(Some(progress)),
            WorkerEvent::Reply(Reply::Refused(error)) => self.fail(error, false),
            WorkerEvent::Reply(Reply::Done(answer)) => self.finish(answer, before == Phase::Long),
        }
    }

    fn finish(self, answer: JsValue, long: bool) {
        let Some((job, read)) = self.inner.write_value().latest.take() else { return self.progress.set(None) };
        if !self.is_lasting {
            self.end_if_swollen();
        }
        self.read(read(answer.clone()), job.name, answer, long);
    }

    /// Takes each step of reading the answer to the call `name`, then shows it.
    fn read(self, mut decoder: Decoder, name: String, answer: JsValue, long: bool) {
        let step = move || match decoder().transpose() {
            None => self.read(decoder, name, answer, long),
            Some(show) => {
                let end = move || {
                    self.progress.set(None);
                    self.error.set(None);
                    self.answers.read_value().set(&name.into(), &answer);
                    show.map_or_else(|error| self.fail(error, false), |show| show());
                };
                self.then(long, Box::new(end));
            }
        };
        self.then(long, Box::new(step));
    }

    /// A long job's answer may be large, so each step towards showing it is a task of its own.
    fn then(self, long: bool, step: Box<dyn FnOnce()>) {
        if long { self.inner.write_value().step = Some(Timeout::new(0, step)) } else { step() }
    }

    fn fail(self, error: Error, died: bool) {
        self.inner.update_value(|inner| inner.waiting = false);
        self.progress.set(None);
        self.died.set(died);
        self.error.set(Some(error));
    }
}
