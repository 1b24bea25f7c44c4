//! A fleet, with its systems shared among the device's cores. The page's worker leads, and starts the helpers itself,
//! so they end with it.

use std::cell::RefCell;

use js_sys::Float64Array;
use sunfade::api::fleet::{FleetRequest, Helper, OpenFleet};
use sunfade::api::{Error, InputFile};
use wasm_bindgen::prelude::*;

use crate::post::{self, progress};
use crate::protocol::{from_js, to_js, unworded};

#[wasm_bindgen(raw_module = "./web/crew.js")]
extern "C" {
    type Crew;
    #[wasm_bindgen(constructor)]
    fn new(shares: usize) -> Crew;
    #[wasm_bindgen(method, getter)]
    fn size(this: &Crew) -> usize;
    #[wasm_bindgen(method)]
    fn start(this: &Crew, briefing: Float64Array);
    #[wasm_bindgen(method)]
    fn wanted(this: &Crew) -> Option<usize>;
    #[wasm_bindgen(method)]
    fn give(this: &Crew, records: Float64Array);
    #[wasm_bindgen(method)]
    fn answered(this: &Crew) -> Option<usize>;
    #[wasm_bindgen(method, js_name = takeAnswer)]
    fn take_answer(this: &Crew, share: usize) -> JsValue;
    #[wasm_bindgen(method)]
    fn claim(this: &Crew) -> Option<usize>;
    #[wasm_bindgen(method)]
    fn pause(this: &Crew, then: JsValue);
    #[wasm_bindgen(method)]
    fn end(this: &Crew);
}

thread_local! {
    static FLEET: RefCell<OpenFleet> = RefCell::default();
    static HELPER: RefCell<Option<Helper>> = const { RefCell::new(None) };
}

/// Sets the work going, which replies when it is done. `is_known` says that the files are those of the last call.
pub fn start(files: &[InputFile], is_known: bool, request: &JsValue) -> Result<(), Error> {
    if !is_known {
        FLEET.with_borrow_mut(OpenFleet::forget_files);
    }
    let request: FleetRequest = from_js(request.clone())?;
    let crew = Crew::new(FLEET.with_borrow_mut(|fleet| fleet.open(files, &request, &mut progress))?);
    if crew.size() == 0 {
        finish(&crew, &request);
    } else {
        crew.start(FLEET.with_borrow(OpenFleet::briefing).as_slice().into());
        go_on(crew, request);
    }
    Ok(())
}

/// Takes the next turn once the helpers have been heard.
fn go_on(crew: Crew, request: FleetRequest) {
    let same: Crew = JsValue::clone(&crew).unchecked_into();
    same.pause(Closure::once_into_js(move || {
        if FLEET.with_borrow_mut(|fleet| take_turn(fleet, &crew)) {
            go_on(crew, request)
        } else {
            finish(&crew, &request)
        }
    }));
}

/// Keeps the helpers busy, and measures one share here. Says whether there was one.
fn take_turn(fleet: &mut OpenFleet, crew: &Crew) -> bool {
    while let Some(share) = crew.wanted() {
        crew.give(fleet.share(share).as_slice().into());
    }
    while let Some(share) = crew.answered() {
        // What is not accepted is measured with the report.
        _ = post::unwrap(&crew.take_answer(share)).map(|answer| fleet.accept(share, answer));
    }
    progress(fleet.progress());
    crew.claim().map(|share| fleet.measure(share)).is_some()
}

fn finish(crew: &Crew, request: &FleetRequest) {
    crew.end();
    post::answer(FLEET.with_borrow_mut(|fleet| fleet.report(request, &mut progress)).and_then(|report| to_js(&report)));
}

/// Makes this worker a helper.
pub fn brief(briefing: &JsValue) -> Result<JsValue, Error> {
    HELPER.set(post::numbers(briefing).and_then(|numbers| Helper::new(&numbers)));
    Ok(JsValue::TRUE)
}

/// Measures a share, as a helper.
pub fn help(share: &JsValue) -> Result<JsValue, Error> {
    let answer = HELPER.with_borrow(|helper| helper.as_ref()?.measure(&post::numbers(share)?));
    post::wrap(&answer.ok_or_else(|| unworded(message!("calculation_stopped")))?)
}
