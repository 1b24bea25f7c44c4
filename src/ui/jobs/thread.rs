//! The page's end of one gloo worker.
//!
//! gloo's own bridge hides the browser's `Worker`, so it can neither end a busy worker nor notice a dead one. This
//! holds the `Worker` itself, and wraps messages as the bridge would.

use gloo::events::EventListener;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{File, MessageEvent, Worker, WorkerOptions, WorkerType};

use super::protocol::{Job, Reply, from_js, to_js};

/// Relative, so that the site works from any path.
const LOADER: &str = "web/worker-loader.js";

#[derive(Serialize)]
enum ToWorker<'a> {
    ProcessInput(u32, &'a Job),
}

#[derive(Deserialize)]
enum FromWorker {
    WorkerLoaded,
    ProcessOutput(serde::de::IgnoredAny, Reply),
}

/// What happens to a worker.
pub enum News {
    /// It can now be sent a job.
    Ready,
    /// It says something about its job.
    Reply(Reply),
    /// It failed to load, panicked or ran out of memory.
    Died,
}

/// A running worker. Dropping it ends the worker at once, and nothing more is heard from it.
pub struct Thread {
    worker: Worker,
    /// The files of the last job that was sent.
    files: Vec<File>,
    _listeners: [EventListener; 2],
}

impl Thread {
    /// Starts a worker, unless the browser refuses.
    pub fn spawn(tell: impl Fn(News) + Copy + 'static) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(LOADER, &options).ok()?;
        let messages = EventListener::new(&worker, "message", move |event| {
            tell(match from_js(event.unchecked_ref::<MessageEvent>().data()) {
                Ok(FromWorker::WorkerLoaded) => News::Ready,
                Ok(FromWorker::ProcessOutput(_, reply)) => News::Reply(reply),
                Err(error) => News::Reply(Reply::Refused(error)),
            });
        });
        let errors = EventListener::new(&worker, "error", move |_| tell(News::Died));
        Some(Self { worker, files: Vec::new(), _listeners: [messages, errors] })
    }

    /// Sends a job, and says whether it went.
    pub fn send(&mut self, job: &mut Job) -> bool {
        let files = job.files.to_vec();
        job.same_files = files == self.files;
        self.files = files;
        to_js(&ToWorker::ProcessInput(0, job)).is_ok_and(|message| self.worker.post_message(&message).is_ok())
    }
}

impl Drop for Thread {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
