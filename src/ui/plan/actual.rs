//! What the plan expects, beside what the system in My system made.

use std::sync::Arc;

use leptos::prelude::*;
use sunfade::api::plan::{ExpectedMonth, ExpectedReport, ExpectedRequest};

use super::inputs::has_example_sunshine;
use super::state::Plan;
use crate::ui::chart::{Chart, Color, Layer, Scale, month_x};
use crate::ui::format;
use crate::ui::kit::{self, Tone, text};
use crate::ui::words::{rich, t};

/// The comparison, worked out once it is opened.
pub(super) fn card(plan: Plan) -> AnyView {
    let content = kit::live(move || {
        if plan.system.files.read().is_empty() {
            return kit::remark(&t!("plan-actual-no-system"));
        }
        kit::disclosure(&t!("plan-actual-open"), move || comparison(plan))
    });
    kit::card(&t!("plan-actual-title"), vec![content])
}

fn comparison(plan: Plan) -> AnyView {
    let (queue, result) = (plan.state.checking, RwSignal::new(None::<Arc<ExpectedReport>>));
    Effect::new(move || match plan.request.get() {
        Some(scenario) => {
            let files = [plan.state.files_of(&scenario), plan.system.files.get()].concat();
            let request = ExpectedRequest { scenario, reading: plan.system.inputs.get().options.reading };
            queue.run("expected", &request, &files, move |report| _ = result.try_set(Some(Arc::new(report))));
        }
        None => queue.cancel(),
    });
    on_cleanup(move || queue.release());
    let outcome = kit::live(move || match (queue.error.read().is_some(), result.get()) {
        (true, _) if !plan.is_blocked() => kit::failure(queue, Vec::new()),
        (_, Some(report)) => outcome(&report, plan.request.read().as_ref().is_some_and(has_example_sunshine)),
        _ => kit::nothing(),
    });
    kit::join(vec![kit::progress(queue), outcome])
}

fn outcome(report: &ExpectedReport, is_example: bool) -> AnyView {
    let percent = |test_id, value: f64| kit::figure(test_id, &value, format::percent(value, 0));
    let (expected, possible) =
        (percent("plan-actual", report.percent_of_expected), percent("plan-utilization", report.utilization));
    let lead = rich!("plan-actual-lead", expected = expected, possible = possible);
    let line = |name: &str, color, value: fn(&ExpectedMonth) -> f64| {
        Layer::line(name, color, report.months.iter().map(|it| (month_x(it.month), value(it))).collect())
    };
    let about = match (report.months_with_weather, report.months.len()) {
        (0, _) => {
            t!("plan-actual-typical")
        }
        (real, all) => t!("plan-actual-scaled", scaled = real, months = all),
    };
    let chart = Chart {
        id: "plan-expected",
        title: t!("plan-actual-chart"),
        about,
        x: Scale::Months,
        unit: "kWh".into(),
        from_zero: true,
        layers: vec![
            line(&t!("plan-actual-loss-free"), Color::Grey, |it| it.loss_free_kwh).dashed(),
            line(&t!("plan-actual-expected"), Color::Sky, |it| it.expected_kwh),
            line(&t!("plan-actual-made"), Color::Sun, |it| it.actual_kwh),
        ],
        ..Chart::default()
    };
    let cautions = if is_example {
        kit::notice(Tone::Caution, text(t!("plan-actual-example")))
    } else {
        kit::notices(&report.notices)
    };
    kit::join(vec![kit::paragraph("lead", lead), cautions, chart.view()])
}
