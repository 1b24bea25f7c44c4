//! The list of views, and the state that they share.

use leptos::prelude::*;
use web_sys::File;

use super::{cost, embed, fleet, plan, system};

/// One tab of the page.
pub struct Tab {
    /// Its name in code, and in the test id `tab-<id>`.
    pub id: &'static str,
    /// Its name for the user.
    pub label: &'static str,
    /// Builds its content, each time that it is shown. What must outlast that belongs in [`App`].
    pub view: fn() -> AnyView,
    /// Takes the files that are dropped or chosen while it shows. With `None` they go to the first tab that does.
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
    /// What a page that embeds this one has set.
    pub host: embed::Host,
    /// The ids of the tabs on offer, in order. There is at least one.
    offered: RwSignal<Vec<&'static str>>,
}

impl App {
    /// Makes the state, and puts it in context.
    pub fn provide() -> Self {
        let system = system::State::new();
        let (fleet, plan) = (fleet::State::new(), plan::State::new());
        let fleet_rate = move || fleet.report.get()?.degradation.as_ref().map(|it| [it.rate, it.low, it.high]);
        let cost = cost::State::new(system.report, Signal::derive(fleet_rate));
        let (host, offered) = (embed::Host::default(), RwSignal::new(TABS.iter().map(|tab| tab.id).collect()));
        let app = Self { tab: RwSignal::new(TABS[0].id), system, cost, fleet, plan, host, offered };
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

    /// The tabs on offer: all of them, unless a host has chosen.
    pub fn tabs(self) -> Vec<&'static Tab> {
        self.offered.read().iter().filter_map(|&id| TABS.iter().find(|tab| tab.id == id)).collect()
    }

    /// Whether this tab is on offer. Nothing should lead to one that is not.
    pub fn offers(self, id: &str) -> bool {
        self.offered.read().contains(&id)
    }

    /// Offers only these tabs, and shows the first, unless the user has moved to one that stays.
    pub fn offer(self, ids: &[String]) {
        let ids: Vec<_> = ids.iter().filter_map(|id| Some(TABS.iter().find(|tab| tab.id == id)?.id)).collect();
        let (before, now) = (self.offered.get_untracked(), self.tab.get_untracked());
        if ids.is_empty() || ids == before {
            return;
        }
        if now != ids[0] && (now == before[0] || !ids.contains(&now)) {
            self.tab.set(ids[0]);
        }
        self.offered.set(ids);
    }

    /// The promise of privacy, in words that hold for where the page is.
    pub fn privacy(self) -> &'static str {
        match (self.host.is_present(), self.host.asks()) {
            (false, _) => "Your data never leaves this device",
            (true, false) => "What you add stays on this device",
            (true, true) => "What you add stays here unless you share it",
        }
    }

    /// Shows a tab from its top, if it is on offer.
    pub fn show(self, id: &'static str) {
        if !untrack(|| self.offers(id)) {
            return;
        }
        if self.tab.get_untracked() != id {
            self.tab.set(id);
            self.host.scroll_to_top();
        }
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }

    /// Hands the user's files to the tab that takes them.
    pub fn open(self, files: Vec<File>) {
        let mut tabs = untrack(|| std::iter::once(self.current()).chain(self.tabs()));
        if let Some((id, open)) = tabs.find_map(|tab| Some((tab.id, tab.open?))).filter(|_| !files.is_empty()) {
            self.show(id);
            open(self, files);
        }
    }
}
