//! The offer of a newer release, which never reloads away unsaved work.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;

use super::Project;
use crate::ui::kit::{self, Tone};

#[wasm_bindgen(raw_module = "./web/offline.js")]
extern "C" {
    #[wasm_bindgen(js_name = keepOffline)]
    fn keep_offline(announce: JsValue);
    #[wasm_bindgen(js_name = switchRelease)]
    async fn switch_release() -> JsValue;
}

/// Starts keeping the site for use offline, and says when a newer release is ready.
pub fn offer(project: Project) -> AnyView {
    let (ready, refused) = (RwSignal::new(false), RwSignal::new(false));
    keep_offline(Closure::<dyn Fn()>::new(move || ready.set(true)).into_js_value());
    let unsaved = Memo::new(move |_| project.has_unsaved_work());
    let switch = move || spawn_local(async move { refused.set(switch_release().await.is_falsy()) });
    kit::live(move || {
        if !ready.get() {
            return kit::nothing();
        }
        let (advice, action) = match (unsaved.get(), refused.get()) {
            (true, _) => ("Save your work first.", kit::button("link", "Save the project", move || project.save())),
            (_, true) => ("Close Sunfade’s other tabs first.", kit::button("link", "Update now", switch)),
            _ => ("It starts the next time you open this page.", kit::button("link", "Update now", switch)),
        };
        let words = kit::text(format!("A new version of Sunfade is ready. {advice}"));
        kit::notice(Tone::Note, kit::group("row", vec![words, action]))
    })
}
