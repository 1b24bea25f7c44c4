//! The frame around the views: name, tabs and the promise of privacy.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::app::{App, Tab};
use super::project::{self, Project};
use super::{embed, export, files, kit, report};

/// The whole page.
pub fn shell() -> AnyView {
    let app = App::provide();
    let project = Project::new(app);
    let tabs = kit::live(move || kit::join(app.tabs().into_iter().map(|tab| tab_button(app, tab)).collect()));
    view! {
        <header class="masthead">
            <h1 class="brand"><img src="web/icon.svg" alt="" width="28" height="28" />"Sunfade"</h1>
            <p class="privacy">{move || app.privacy().to_owned()}</p>
            <div class="tabs" role="tablist" aria-label="Views" on:keydown=move |event| step(app, &event)>{tabs}</div>
            {export::shortcut(app, project)}
        </header>
        <main>
            {project::notices(project)}
            {report::heading(app)}
            {embed::panel(app)}
            <div id="view" class="view" role="tabpanel" aria-labelledby=move || format!("tab-{}", app.tab.get())>
                {kit::live(move || untrack(app.current().view))}
            </div>
            {report::appendix(app)}
            {export::card(app, project)}
        </main>
        <footer class="colophon">
            {concat!("Sunfade ", env!("CARGO_PKG_VERSION"), " runs in your browser. ")}
            {move || if app.host.asks() { "No account" } else { "No upload, no account" }.to_owned() + ", no tracking."}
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
    let tabs = untrack(|| app.tabs());
    let now = tabs.iter().position(|tab| tab.id == app.tab.get_untracked()).unwrap_or(0);
    let next = match event.key().as_str() {
        "ArrowRight" => now + 1,
        "ArrowLeft" => now + tabs.len() - 1,
        "Home" => 0,
        "End" => tabs.len() - 1,
        _ => return,
    };
    event.prevent_default();
    let id = tabs[next % tabs.len()].id;
    app.show(id);
    kit::focus(&format!("tab-{id}"));
}
