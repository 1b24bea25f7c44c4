//! The frame around the views: name, tabs and the promise of privacy.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::app::{App, TABS, Tab};
use super::project::{self, Project};
use super::{export, files, kit, report};

/// The whole page.
pub fn shell() -> AnyView {
    let app = App::provide();
    let project = Project::new(app);
    let tabs: Vec<_> = TABS.iter().map(|tab| tab_button(app, tab)).collect();
    view! {
        <header class="masthead">
            <h1 class="brand"><img src="web/icon.svg" alt="" width="28" height="28" />"Sunfade"</h1>
            <p class="privacy">"Your data never leaves this device"</p>
            <div class="tabs" role="tablist" aria-label="Views" on:keydown=move |event| step(app, &event)>{tabs}</div>
            {export::shortcut(app, project)}
        </header>
        <main>
            {project::notices(project)}
            {report::heading(app)}
            <div id="view" class="view" role="tabpanel" aria-labelledby=move || format!("tab-{}", app.tab.get())>
                {kit::live(move || untrack(app.current().view))}
            </div>
            {report::appendix(app)}
            {export::card(app, project)}
        </main>
        <footer class="colophon">
            {concat!("Sunfade ", env!("CARGO_PKG_VERSION"), " runs in your browser. No upload, no account, no tracking.")}
        </footer>
        {files::receiver(project)}
    }
    .into_any()
}

fn tab_button(app: App, tab: &'static Tab) -> AnyView {
    let id = format!("tab-{}", tab.id);
    let selected = move || app.tab.get() == tab.id;
    view! {
        <button
            id=id.clone()
            data-testid=id
            type="button"
            role="tab"
            aria-controls="view"
            aria-selected=move || selected().to_string()
            tabindex=move || if selected() { "0" } else { "-1" }
            on:click=move |_| app.show(tab.id)
        >
            {tab.label}
        </button>
    }
    .into_any()
}

/// Moves among the tabs by keyboard.
fn step(app: App, event: &KeyboardEvent) {
    let now = TABS.iter().position(|tab| tab.id == app.tab.get_untracked()).unwrap_or(0);
    let next = match event.key().as_str() {
        "ArrowRight" => now + 1,
        "ArrowLeft" => now + TABS.len() - 1,
        "Home" => 0,
        "End" => TABS.len() - 1,
        _ => return,
    };
    event.prevent_default();
    let id = TABS[next % TABS.len()].id;
    app.show(id);
    kit::focus(&format!("tab-{id}"));
}
