//! The worker's entry point: the engine's calls, by name.

#[macro_use]
mod message;
#[path = "worker/files.rs"]
mod files;
#[path = "worker/fleet.rs"]
mod fleet;
#[path = "worker/post.rs"]
mod post;
#[path = "../ui/jobs/protocol.rs"]
mod protocol;

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use serde::de::DeserializeOwned;
use sunfade::api::plan::Planner;
use sunfade::api::{self, AnalyzeOptions, Error, ReadSystem};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::MessageEvent;

use files::to_handles;
use post::{post, progress};
use protocol::{Job, Reply, from_js, to_js, unworded};

/// A worker's memory never shrinks, so one that has read more than this many bytes asks to be ended after its job.
const LARGE_FILES: usize = 30_000_000;

thread_local! {
    /// The last job's files, with what a plan has made of them, once a call has needed them.
    static OPEN: Cell<Option<Planner>> = const { Cell::new(None) };
    /// Whether a fleet has been given those files.
    static FLEET_KNOWS: Cell<bool> = const { Cell::new(false) };
    /// The calls of Fleet and Plan, once they are here.
    static TOOLS: Cell<Option<Calls>> = const { Cell::new(None) };
}

/// Answers a job, or gives `None` and leaves the reply to what it has set going.
type Calls = fn(&Job, &mut Open) -> Result<Option<JsValue>, Error>;

/// The calls that come with the worker. A new one needs a line here and nothing else.
fn call(job: &Job, open: &mut Open) -> Result<Option<JsValue>, Error> {
    let answer = match job.name.as_str() {
        "analyze" => analyze(job, open),
        "inspect" => to_js(&api::reading::inspect(open.get()?.files(), &request(job)?, &mut progress)?),
        "cost" => to_js(&api::cost::cost(&request(job)?)?),
        "lcoe" => to_js(&api::lcoe(&request(job)?)?),
        "sample" => to_js(&to_handles(&api::sample(&request::<String>(job)?)?)?),
        "csv" => to_js(&to_handles(&[api::export::csv(&request(job)?)?])?),
        "save_project" => to_js(&to_handles(&[api::project::write(open.get()?.files(), &request(job)?)?])?),
        "open_project" => {
            let (contents, files) = api::project::read(open.get()?.files())?;
            to_js(&(contents, to_handles(&files)?))
        }
        _ => match TOOLS.get() {
            Some(tool) => return tool(job, open),
            None => {
                wasm_bindgen_futures::spawn_local(reply_with_tools(job.clone()));
                return Ok(None);
            }
        },
    };
    answer.map(Some)
}

/// The calls of Fleet and Plan. In a release, whatever only they reach is fetched with the first of them.
fn tool(job: &Job, open: &mut Open) -> Result<Option<JsValue>, Error> {
    let answer = match job.name.as_str() {
        "fleet" => return fleet::start(open.get()?.files(), FLEET_KNOWS.replace(true), &job.request).map(|()| None),
        "fleet_briefing" => fleet::brief(&job.request),
        "fleet_share" => fleet::help(&job.request),
        "simulate" => to_js(&open.get()?.simulate(&request(job)?)?),
        "advise" => to_js(&open.get()?.advise(&request(job)?, &mut progress)?),
        "sweep" => to_js(&api::plan::sweep(open.get()?.files(), &request(job)?, &mut progress)?),
        "expected" => to_js(&open.get()?.expected(&request(job)?, &mut progress)?),
        name => Err(unworded(message!("call_unknown", name = name))),
    };
    answer.map(Some)
}

/// The macro makes this `async`: it first fetches `worker-tools.wasm`.
#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(worker_tools, fallible)]
fn fetch_tools() -> Result<Calls, wasm_split_helpers::SplitLoaderError> {
    Ok(tool)
}

#[cfg(not(feature = "split"))]
async fn fetch_tools() -> Result<Calls, std::convert::Infallible> {
    Ok(tool)
}

/// The files are read only if the page holds nothing that was read from them in the same way.
fn analyze(job: &Job, open: &mut Open) -> Result<JsValue, Error> {
    let options: AnalyzeOptions = request(job)?;
    let system = match post::unwrap(&job.kept).and_then(|packed| ReadSystem::unpack(packed, &options)) {
        Some(system) => system,
        None => {
            let system = ReadSystem::new(open.get()?.files(), &options, &mut progress)?;
            post(&Reply::Keep(post::wrap(&system.pack())?));
            system
        }
    };
    to_js(&system.analyze(&options, &mut progress)?)
}

fn request<T: DeserializeOwned>(job: &Job) -> Result<T, Error> {
    from_js(job.request.clone())
}

/// A job's files, which are read when a call first asks for them.
struct Open<'a> {
    job: &'a Job,
    held: Option<Planner>,
}

impl Open<'_> {
    fn get(&mut self) -> Result<&mut Planner, Error> {
        let read = || files::read_all(&self.job.files, &mut progress).map(Planner::new);
        let open = self.held.take().map_or_else(read, Ok)?;
        if open.files().iter().map(|file| file.bytes.len()).sum::<usize>() > LARGE_FILES {
            post(&Reply::Swollen);
        }
        Ok(self.held.insert(open))
    }
}

fn reply(job: &Job) {
    let mut open = Open { job, held: OPEN.take().filter(|_| job.same_files) };
    FLEET_KNOWS.set(FLEET_KNOWS.get() && open.held.is_some());
    let answer = call(job, &mut open);
    OPEN.set(open.held);
    answer.transpose().into_iter().for_each(post::answer);
}

/// The page sends no other job until it has the reply.
async fn reply_with_tools(job: Job) {
    let tools = fetch_tools().await.ok();
    // An error reaches the page only if it is thrown outside a promise. The page then offers to try again.
    let reply = move || {
        TOOLS.set(Some(tools.unwrap_throw()));
        reply(&job);
    };
    Timeout::new(0, reply).forget();
}

fn main() {
    // The page sees the thrown error, tells the user, and starts a new worker.
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
    EventListener::new(&post::scope(), "message", |event| {
        match from_js::<Job>(event.unchecked_ref::<MessageEvent>().data()) {
            Ok(job) => reply(&job),
            Err(error) => post(&Reply::Refused(error)),
        }
    })
    .forget();
    post(&Reply::Ready);
}
