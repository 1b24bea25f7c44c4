//! What the worker says, and how packed series travel.

use js_sys::{Array, Float64Array};
use serde::Serialize;
use serde::de::DeserializeOwned;
use sunfade::api::{Error, Packed, Progress};
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::DedicatedWorkerGlobalScope;

use crate::protocol::{Reply, from_js, to_js};

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn post(reply: &Reply) {
    scope().post_message(&to_js(reply).unwrap_throw()).unwrap_throw();
}

pub fn progress(progress: Progress) {
    post(&Reply::Progress(progress));
}

pub fn answer(answer: Result<JsValue, Error>) {
    post(&answer.map_or_else(Reply::Refused, Reply::Done));
}

pub fn numbers(value: &JsValue) -> Option<Vec<f64>> {
    value.dyn_ref().map(Float64Array::to_vec)
}

pub fn wrap<Rest: Serialize>(packed: &Packed<Rest>) -> Result<JsValue, Error> {
    Ok(Array::of2(&Float64Array::from(packed.numbers.as_slice()), &to_js(&packed.rest)?).into())
}

/// The reverse of [`wrap`], if that made the value.
pub fn unwrap<Rest: DeserializeOwned>(value: &JsValue) -> Option<Packed<Rest>> {
    let pair: &Array = value.dyn_ref()?;
    Some(Packed { numbers: numbers(&pair.get(0))?, rest: from_js(pair.get(1)).ok()? })
}
