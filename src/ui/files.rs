//! How files come in (dropped or pasted anywhere on the page, or chosen with a button), and how they go out.

use leptos::ev;
use leptos::prelude::*;
use sunfade::series::Day;
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, DragEvent, File, FileList, HtmlElement, HtmlInputElement};

use super::kit;
use super::words::t;

#[wasm_bindgen(raw_module = "./web/files.js")]
extern "C" {
    /// Hands a file to the browser's downloads.
    pub fn download(file: &File);
    /// Hands a value to the browser's downloads, as a JSON file of this name.
    #[wasm_bindgen(js_name = downloadJson)]
    pub fn download_json(value: &JsValue, name: &str);
    #[wasm_bindgen(js_name = savedOn)]
    fn saved_on_number(file: &File) -> i32;
}

const INPUT: &str = "file-input";

/// The page's one file input, and the veil that shows while files are dragged over it.
pub fn receiver(receive: Callback<Vec<File>>) -> AnyView {
    // Entering a child comes before leaving its parent, so the count is zero only outside the page.
    let depth = RwSignal::new(0_u32);
    window_event_listener(ev::dragenter, move |event| {
        if claim(&event) {
            depth.update(|depth| *depth += 1);
        }
    });
    window_event_listener(ev::dragleave, move |_| depth.update(|depth| *depth = depth.saturating_sub(1)));
    window_event_listener(ev::dragover, |event| _ = claim(&event));
    window_event_listener(ev::drop, move |event| {
        depth.set(0);
        if claim(&event) {
            receive.run(handles(event.data_transfer().and_then(|data| data.files())));
        }
    });
    window_event_listener(ev::paste, move |event| receive.run(pasted(&event)));
    let chosen = move |event: web_sys::Event| {
        let input: HtmlInputElement = event_target(&event);
        receive.run(handles(input.files()));
        // Otherwise choosing the same file again would be no change.
        input.set_value("");
    };
    view! {
        <input id=INPUT data-testid=INPUT type="file" multiple hidden on:change=chosen />
        <div class="veil" hidden=move || depth.get() == 0>
            {kit::worded(|| view! { <p>{t!("drop-title")}<small>{t!("drop-privacy")}</small></p> }.into_any())}
        </div>
    }
    .into_any()
}

/// Opens the browser's file chooser. The files go to the [`receiver`].
pub fn choose() {
    if let Some(input) = document().get_element_by_id(INPUT) {
        input.unchecked_into::<HtmlElement>().click();
    }
}

/// The day on which a file was last written, or today if it has no likely one.
pub fn saved_on(file: &File) -> Day {
    Day::from_number(saved_on_number(file))
}

/// Text as a file, so that it takes the same path as a dropped one.
pub fn from_text(text: &str) -> Vec<File> {
    File::new_with_str_sequence(&js_sys::Array::of1(&text.into()), &t!("pasted-name")).into_iter().collect()
}

/// The table, or else the files, pasted anywhere but in a field. A spreadsheet offers a picture beside its text.
fn pasted(event: &ClipboardEvent) -> Vec<File> {
    let target = event.target().and_then(|target| target.dyn_into::<HtmlElement>().ok());
    let in_field = target.is_some_and(|target| matches!(target.tag_name().as_str(), "INPUT" | "TEXTAREA"));
    let Some(data) = event.clipboard_data().filter(|_| !in_field) else { return Vec::new() };
    let text = data.get_data("text/plain").unwrap_or_default();
    if text.trim().contains('\n') { from_text(&text) } else { handles(data.files()) }
}

/// Whether files are being dragged. If so, stops the browser from opening them itself.
fn claim(event: &DragEvent) -> bool {
    let files = event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0));
    if files {
        event.prevent_default();
    }
    files
}

fn handles(list: Option<FileList>) -> Vec<File> {
    list.map(|list| (0..list.length()).filter_map(|i| list.get(i)).collect()).unwrap_or_default()
}
