//! The messages between the page and its workers. Both binaries include this file.
//!
//! Each goes by `postMessage`, as [`to_js`] writes it: a [`Job`] to the worker, and a [`Reply`] back.

use js_sys::Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_wasm_bindgen::{Serializer, preserve};
use sunfade::api::notices::Message;
use sunfade::api::{Error, Progress};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::File;

/// One call of the engine.
#[derive(Clone, Serialize, Deserialize)]
pub struct Job {
    /// The call's name in the worker's table.
    pub name: String,
    /// Its request.
    #[serde(with = "preserve")]
    pub request: JsValue,
    /// Its files, which only the worker reads.
    pub files: Files,
    /// Whether they are the very files of this worker's last job, which it then need not read again.
    pub same_files: bool,
    /// What a worker has said to [`Reply::Keep`] of these very files, or else `null`.
    #[serde(with = "preserve")]
    pub kept: JsValue,
}

/// What a worker says: `Ready` once, and for each job any of the next three, then `Done` or `Refused`.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// It has loaded, and can be sent a job.
    Ready,
    /// The job goes on.
    Progress(Progress),
    /// What it has made of the job's files. The page holds that unread, for whichever worker is next given them.
    Keep(#[serde(with = "preserve")] JsValue),
    /// It holds much memory, which only its end gives back.
    Swollen,
    /// The job's answer.
    Done(#[serde(with = "preserve")] JsValue),
    /// Why there is no answer.
    Refused(Error),
}

/// File handles, which cross between threads without their content.
#[derive(Clone, Serialize, Deserialize)]
pub struct Files(#[serde(with = "preserve")] Array);

impl Files {
    /// Wraps the handles for sending.
    pub fn new(files: &[File]) -> Self {
        Self(files.iter().collect())
    }

    /// The handles.
    pub fn to_vec(&self) -> Vec<File> {
        self.0.iter().map(JsCast::unchecked_into).collect()
    }
}

/// A value as JSON would hold it, but in JavaScript's own objects.
pub fn to_js<T: Serialize + ?Sized>(value: &T) -> Result<JsValue, Error> {
    value.serialize(&Serializer::json_compatible()).map_err(mismatch)
}

/// The reverse of [`to_js`]. It fails where the value has another shape than `T`.
pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, Error> {
    serde_wasm_bindgen::from_value(value).map_err(mismatch)
}

/// An error with a code but no `message`, which the page words when it shows it. English would bring Fluent and the
/// whole catalogue into the page's module.
pub fn unworded(Message { code, values }: Message) -> Error {
    Error { code, values, ..Error::default() }
}

fn mismatch(cause: serde_wasm_bindgen::Error) -> Error {
    unworded(message!("engine_mismatch", cause = cause.to_string()))
}
