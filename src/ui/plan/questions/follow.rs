//! Keeps the answers up to date, and knows when they are not.

use std::sync::Arc;

use gloo::timers::callback::Timeout;
use leptos::prelude::*;
use sunfade::api::plan::{AdviceReport, AdviceRequest, Basis};
use sunfade::api::{AnalyzeOptions, Error};

use super::fields;
use crate::ui::plan::answer;
use crate::ui::plan::state::Plan;
use crate::ui::words::{say, t};

/// A newer request ends a worker that is at work, and with it the analysis of the record. So typing is waited for.
const PAUSE_MS: u32 = 250;

/// The questions, while they show.
#[derive(Clone, Copy)]
pub(super) struct Asking {
    /// The view, with the errors of the questions' own fields.
    pub plan: Plan,
    /// The last answers that there were.
    pub latest: RwSignal<Option<Arc<AdviceReport>>>,
    /// Whether the user stopped the work, which leaves those out of date.
    pub is_cancelled: Memo<bool>,
    /// Fires to ask once more.
    repeat: Trigger,
}

impl Asking {
    pub fn follow(plan: Plan) -> Self {
        let (state, queue) = (plan.state, plan.state.advising);
        let (latest, error, is_sent, repeat) =
            (RwSignal::new(None), RwSignal::new(None), RwSignal::new(false), Trigger::new());
        let request = Memo::new(move |_| request(plan));
        Effect::new(move || {
            let named = |it: Error| Error { field: it.field.as_ref().map(|field| format!("ask.{field}")), ..it };
            error.set(queue.error.get().map(named));
        });
        // Each run drops the timer of the one before.
        Effect::new(move |before: Option<Option<Timeout>>| {
            repeat.track();
            state.advice.set(None);
            is_sent.set(false);
            let Some(request) = request.get() else {
                queue.cancel();
                return None;
            };
            let record = if request.system.is_some() { plan.system.files.get() } else { Vec::new() };
            let files = [state.files.get(), record].concat();
            let send = move || {
                is_sent.try_set(true);
                queue.run("advise", &request, &files, move |report: AdviceReport| {
                    let (home, is_wanted) = (&report.home, is_sent.try_get_untracked() == Some(true));
                    if is_wanted {
                        plan.knows_use.set(home.output != Basis::Simulated && home.consumption != Basis::Simulated);
                        latest.set(Some(Arc::new(report)));
                        state.advice.set(latest.get_untracked());
                    }
                });
            };
            Some(Timeout::new(if before.is_some() { PAUSE_MS } else { 0 }, send))
        });
        on_cleanup(move || queue.release());
        let is_idle = move || queue.progress.read().is_none() && queue.error.read().is_none();
        let is_cancelled = Memo::new(move |_| is_sent.get() && is_idle() && state.advice.read().is_none());
        Self { plan: Plan { error, ..plan }, latest, is_cancelled, repeat }
    }

    /// Takes up the work that was cancelled.
    pub fn again(self) {
        self.repeat.notify();
    }

    /// What keeps the answers from being worked out, in a sentence that names the field.
    pub fn obstacle(self) -> Option<String> {
        let Some(error) = self.plan.state.advising.error.get().filter(|_| self.plan.request.read().is_some()) else {
            let typing = self.plan.request.read().is_none().then(|| t!("plan-type-a-number"));
            return typing.or_else(|| self.is_cancelled.get().then(|| t!("plan-ask-cancelled")));
        };
        let Some(field) = error.field.as_deref() else { return Some(t!("plan-ask-failed")) };
        let own = fields::locate(field)
            .map(|(card, label)| t!("plan-correct-field", field = String::from(label), group = card.text()));
        Some(
            own.or_else(|| answer::correction(field.strip_prefix("scenario.")?)).unwrap_or_else(|| say(&error.cause())),
        )
    }
}

fn request(plan: Plan) -> Option<AdviceRequest> {
    let (scenario, asked) = (plan.request.get()?, plan.state.inputs.get().questions?);
    let system = plan.of_record.get().then(|| plan.system.inputs.get().options);
    let system = system.map(|options| AnalyzeOptions { kw: options.kw.or(asked.system_kw), ..options });
    // The scenario's own figures are given again, so that an error in one names the field among the questions.
    Some(AdviceRequest {
        price: Some(scenario.grid.price),
        export_price: Some(scenario.grid.export_price),
        yearly_use_kwh: Some(fields::yearly_kwh(scenario.load.daily_kwh)),
        battery: Some(asked.battery),
        tariff: Some(asked.tariff),
        panels: Some(asked.panels).filter(|_| system.as_ref().is_none_or(|options| options.kw.is_some())),
        system,
        scenario,
    })
}
