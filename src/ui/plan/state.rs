//! The planned system as the form holds it, its files, and its report.

use std::sync::Arc;

use leptos::prelude::*;
use sunfade::api::plan::{AdviceReport, Market, PlanReport, Scenario};
use sunfade::api::{Error, Report};
use sunfade::series::Quantity;
use web_sys::File;

use super::inputs::{Inputs, file_names};
use crate::ui::jobs::JobQueue;
use crate::ui::{kit, system};

/// The questions need every season. A record that lacks only a few days of a year has them.
const LEAST_YEARS: f64 = 0.95;

/// The Plan view's state.
#[derive(Clone, Copy)]
pub struct State {
    /// The files of weather, load and prices that `inputs` names.
    pub files: RwSignal<Vec<File>, LocalStorage>,
    /// What the user typed and chose.
    pub inputs: RwSignal<Inputs>,
    /// The latest result.
    pub report: RwSignal<Option<Arc<PlanReport>>>,
    /// Where the simulation runs.
    pub queue: JobQueue,
    /// The answers to the three questions, while they are those to the inputs as they stand.
    pub advice: RwSignal<Option<Arc<AdviceReport>>>,
    /// Where the questions are answered.
    pub advising: JobQueue,
    /// The ordinary home, as the view last offered it.
    pub(super) home: StoredValue<Inputs>,
    /// Whether the next file of prices is for the other tariff.
    pub(super) awaits_offer: StoredValue<bool>,
    /// Where new files are tried, so that a bad one leaves the plan whole.
    pub(super) opening: JobQueue,
    /// Where comparisons run.
    pub(super) sweeping: JobQueue,
    /// Where the plan is set against a real system.
    pub(super) checking: JobQueue,
}

impl State {
    pub(in crate::ui) fn new() -> Self {
        Self {
            files: RwSignal::new_local(Vec::new()),
            inputs: RwSignal::new(Self::unseen()),
            report: RwSignal::new(None),
            queue: JobQueue::default(),
            advice: RwSignal::new(None),
            advising: JobQueue::lasting(),
            home: StoredValue::new(Self::unseen()),
            awaits_offer: StoredValue::new(false),
            opening: JobQueue::default(),
            sweeping: JobQueue::default(),
            checking: JobQueue::lasting(),
        }
    }

    /// The inputs until the view first shows.
    fn unseen() -> Inputs {
        Inputs::home("", [None; 2])
    }

    /// Makes `home` the example, and the plan too unless the user has changed that. It counts as no work to be saved.
    pub(super) fn offer(self, home: Inputs) {
        let inputs = self.inputs.get_untracked();
        if inputs == *self.home.read_value() || inputs == Self::unseen() {
            self.inputs.update_untracked(|inputs| *inputs = home.clone());
        }
        self.home.set_value(home);
    }

    /// The example that the plan started from.
    pub(super) fn preset(self) -> Inputs {
        if self.inputs.read().from_home { self.home.get_value() } else { Inputs::study() }
    }

    /// Whether the view is about the system that this report is of, rather than one that is described.
    pub fn is_of_record(self, record: Option<&Report>) -> bool {
        let (inputs, Some(record)) = (self.inputs.read(), record) else { return false };
        let will_do = record.input.years >= LEAST_YEARS && record.input.quantity != Quantity::Ratio;
        inputs.questions.as_ref().is_some_and(|asked| asked.of_record.unwrap_or(will_do))
    }

    /// The files that a scenario names. The engine would give any other a role in it.
    pub(super) fn files_of(self, scenario: &Scenario) -> Vec<File> {
        self.files.get().into_iter().filter(|file| file_names(scenario).contains(&&file.name())).collect()
    }

    /// Takes weather, an hourly load, a market's prices or a scenario, each in the role that its content shows.
    pub fn open(self, mut files: Vec<File>) {
        let (typed, new): (_, Vec<_>) = (self.inputs.get_untracked().scenario, files.iter().map(File::name).collect());
        let is_offer = self.awaits_offer.try_update_value(std::mem::take) == Some(true);
        let is_kept = move |old: &File, new: &[String]| !new.contains(&old.name());
        let given = files.clone();
        files.extend(untrack(|| self.files_of(&typed)).into_iter().filter(|old| is_kept(old, &new)));
        // The form may be half typed, so the files are tried on the preset, with only the form's place and files.
        let mut trial = Scenario::hatiya();
        (trial.site.latitude, trial.site.longitude) = (typed.site.latitude, typed.site.longitude);
        (trial.site.weather_file, trial.load.file) = (typed.site.weather_file, typed.load.file);
        trial.prices.market = typed.prices.market.map(|market| Market { file: market.file, ..Market::default() });
        trial.site.irradiation = Some([0.0; 12]);
        self.opening.run("simulate", &trial, &files, move |report: PlanReport| {
            let Scenario { site, load, prices, .. } = &report.scenario;
            self.files.update(|files| {
                files.retain(|old| is_kept(old, &new));
                files.splice(..0, given.clone());
            });
            self.change(|inputs| {
                // A file that has no role in the scenario was itself a scenario.
                if !new.iter().all(|name| file_names(&report.scenario).contains(&name)) {
                    let questions = inputs.questions.take();
                    *inputs = Inputs { questions, ..Inputs::of(report.scenario.clone()) };
                    inputs.questions.iter_mut().for_each(|asked| asked.of_record = Some(false));
                } else if let Some(market) = prices.market.as_ref().filter(|market| new.contains(&market.file)) {
                    let slot = if is_offer {
                        let offer = &mut inputs.asked().tariff;
                        (offer.price, offer.night) = (None, None);
                        &mut offer.market
                    } else {
                        &mut inputs.scenario.prices.market
                    };
                    slot.get_or_insert_default().file.clone_from(&market.file);
                }
                inputs.scenario.site.weather_file.clone_from(&site.weather_file);
                inputs.scenario.load.file.clone_from(&load.file);
                inputs.place_in_file = report.weather.place_from_file;
            });
        });
    }

    /// Changes the inputs, and lets go of the files that they no longer name.
    pub(super) fn change(self, change: impl FnOnce(&mut Inputs)) {
        self.inputs.update(change);
        let inputs = self.inputs.get_untracked();
        let names: Vec<_> = file_names(&inputs.scenario).into_iter().chain(inputs.offered_file()).collect();
        self.files.update(|files| files.retain(|file| names.contains(&&file.name())));
    }
}

/// What the parts of the view share while it shows.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    pub state: State,
    pub system: system::State,
    /// The fields that hold text that is no number. Their last good values stay in `state.inputs`.
    pub unreadable: RwSignal<Vec<&'static str>>,
    /// Where this part's fields find the engine's error.
    pub error: RwSignal<Option<Error>>,
    /// What the engine is asked. `None` while a field is unreadable.
    pub request: Memo<Option<Scenario>>,
    /// Whether the view is about the system in My system.
    pub of_record: Memo<bool>,
    /// Whether that system's files hold the home's use.
    pub knows_use: RwSignal<bool>,
    /// The report, a moment after the answer has shown it.
    pub details: RwSignal<Option<Arc<PlanReport>>>,
}

impl Plan {
    /// Keeps the report up to date for as long as the view that calls this shows.
    pub fn follow(state: State, system: system::State) -> Self {
        let unreadable = RwSignal::new(Vec::new());
        let request =
            Memo::new(move |_| unreadable.read().is_empty().then(|| state.inputs.get().request(measured(system))));
        Effect::new(move || match request.get() {
            Some(scenario) => {
                state.queue.run("simulate", &scenario, &state.files_of(&scenario), move |report: PlanReport| {
                    state.report.set(Some(Arc::new(report)));
                });
            }
            None => state.queue.cancel(),
        });
        Self {
            state,
            system,
            unreadable,
            error: state.queue.error,
            request,
            of_record: Memo::new(move |_| state.is_of_record(system.report.get().as_deref())),
            knows_use: RwSignal::new(false),
            details: kit::trailing(move || state.report.get()),
        }
    }

    /// Whether something stops the simulation, so that the report is out of date.
    pub fn is_blocked(self) -> bool {
        self.request.read().is_none() || self.state.queue.error.read().is_some()
    }

    /// A part that is built again from each new report.
    pub fn show(self, build: impl Fn(&PlanReport) -> AnyView + Send + 'static) -> AnyView {
        kit::live(move || self.details.get().map_or_else(kit::nothing, |it| build(&it)))
    }
}

/// The rate measured in My system, and the ends of its interval.
pub(super) fn measured(system: system::State) -> Option<[f64; 3]> {
    let report = system.report.get()?;
    report.degradation.as_ref().map(|rate| [rate.rate, rate.low, rate.high])
}
