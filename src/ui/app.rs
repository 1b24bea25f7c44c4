//! The list of views, and the state that they share.

use leptos::prelude::*;
use web_sys::File;

use super::{cost, fleet, plan, system};

/// One tab of the page.
pub struct Tab {
    /// Its name in code, and in the test id `tab-<id>`.
    pub id: &'static str,
    /// Its name for the user.
    pub label: &'static str,
    /// Builds its content, each time that it is shown. What must outlast that belongs in [`App`].
    pub view: fn() -> AnyView,
    /// Takes the files that are dropped or chosen while it shows. With `None` they go to the first tab.
    pub open: Option<fn(App, Vec<File>)>,
}

/// The tabs, in order.
pub const TABS: &[Tab] = &[
    Tab { id: "system", label: "My system", view: system::view, open: Some(|app, files| app.system.open(files)) },
    Tab { id: "cost", label: "Cost", view: cost::view, open: None },
    Tab { id: "fleet", label: "Fleet", view: fleet::view, open: Some(|app, files| app.fleet.open(files)) },
    Tab { id: "plan", label: "Plan", view: plan::view, open: Some(|app, files| app.plan.open(files)) },
];

/// The state of the whole page. Each view's part keeps what the user supplied (`files`, and `inputs` as plain serde
/// data) apart from results, which can always be worked out again.
#[derive(Clone, Copy)]
pub struct App {
    /// The id of the tab that shows.
    pub tab: RwSignal<&'static str>,
    /// One system's files and report.
    pub system: system::State,
    /// Prices, and the cost of energy.
    pub cost: cost::State,
    /// Many systems' files and report.
    pub fleet: fleet::State,
    /// A planned system, and its simulation.
    pub plan: plan::State,
}

impl App {
    /// Makes the state, and puts it in context.
    pub fn provide() -> Self {
        let system = system::State::new();
        let (fleet, plan) = (fleet::State::new(), plan::State::new());
        let fleet_rate = move || fleet.report.get()?.degradation.as_ref().map(|it| [it.rate, it.low, it.high]);
        let cost = cost::State::new(system.report, Signal::derive(fleet_rate));
        let app = Self { tab: RwSignal::new(TABS[0].id), system, cost, fleet, plan };
        provide_context(app);
        app
    }

    /// The state in context. Call it while building a view, and move the copy into event handlers.
    pub fn get() -> Self {
        expect_context()
    }

    /// The tab that shows.
    pub fn current(self) -> &'static Tab {
        let id = self.tab.get();
        TABS.iter().find(|tab| tab.id == id).unwrap_or(&TABS[0])
    }

    /// Shows a tab from its top.
    pub fn show(self, id: &'static str) {
        if self.tab.get_untracked() != id {
            self.tab.set(id);
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Hands the user's files to the tab that takes them.
    pub fn open(self, files: Vec<File>) {
        let tab = Some(untrack(|| self.current())).filter(|tab| tab.open.is_some()).unwrap_or(&TABS[0]);
        if let Some(open) = tab.open.filter(|_| !files.is_empty()) {
            self.show(tab.id);
            open(self, files);
        }
    }
}
