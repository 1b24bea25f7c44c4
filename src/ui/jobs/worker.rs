//! The page's end of one worker. It holds the browser's own `Worker`, so as to end a busy one and notice a dead one.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{File, MessageEvent, Worker, WorkerOptions, WorkerType};

use super::protocol::{Job, Reply, from_js, to_js};

/// Relative, so that the site works from any path.
const LOADER: &str = "web/worker-loader.js";

/// What happens to a worker.
pub enum WorkerEvent {
    /// It says something.
    Reply(Reply),
    /// It failed to load, panicked or ran out of memory.
    Died,
}

/// A running worker. Dropping it ends the worker at once, and nothing more is heard from it.
pub struct WorkerHandle {
    worker: Worker,
    /// The files of the last job that was sent.
    pub files: Vec<File>,
    /// Whether it holds much memory, which only its end gives back.
    pub is_swollen: bool,
    _listeners: [EventListener; 2],
}

impl WorkerHandle {
    /// Starts a worker, unless the browser refuses.
    pub fn spawn(notify: impl Fn(WorkerEvent) + Copy + 'static) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(LOADER, &options).ok()?;
        let messages = EventListener::new(&worker, "message", move |event| {
            let reply = from_js(event.unchecked_ref::<MessageEvent>().data());
            notify(WorkerEvent::Reply(reply.unwrap_or_else(Reply::Refused)));
        });
        let errors = EventListener::new(&worker, "error", move |_| notify(WorkerEvent::Died));
        Some(Self { worker, files: Vec::new(), is_swollen: false, _listeners: [messages, errors] })
    }

    /// Sends a job, and says whether it went.
    pub fn send(&mut self, job: &mut Job) -> bool {
        let files = job.files.to_vec();
        job.same_files = files == self.files;
        self.files = files;
        to_js(job).is_ok_and(|message| self.worker.post_message(&message).is_ok())
    }
}

impl Drop for WorkerHandle {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
