//! What every finding has: a next step, and the one chart that shows it.

use leptos::prelude::*;
use sunfade::api::{Action, Axis, Evidence, EvidenceSeries, SeriesRole};

use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::words::{Id, say, t};
use crate::ui::{format, kit};

/// Says what some kWh are worth in money, where the prices allow.
pub type Worth = Callback<f64, Option<String>>;

/// An estimated energy, to no more digits than it deserves.
pub fn kwh(test_id: &str, value: f64) -> AnyView {
    kit::figure(test_id, &value, format::roughly(value, "kWh"))
}

/// What to do, in a sentence. `check` is that for [`Action::Check`], which depends on what was found.
pub fn next_step(action: Action, check: Id) -> AnyView {
    let (name, words) = match action {
        Action::Nothing => ("nothing", t!("action-nothing")),
        Action::Wash => ("wash", t!("action-wash")),
        Action::Trim => ("trim", t!("action-trim")),
        Action::CallInstaller => ("call_installer", t!("action-call-installer")),
        Action::Claim => ("claim", t!("action-claim")),
        _ => ("check", check.text()),
    };
    view! { <p class="next-step" data-testid="next-step" data-value=name><strong>{t!("action")}</strong>" "{words}</p> }
        .into_any()
}

/// The chart of a finding. `id` is its test id.
pub fn chart(id: &'static str, evidence: &Evidence) -> AnyView {
    let points = || evidence.series.iter().flat_map(|series| &series.points);
    let (first, last) = points().fold((f64::MAX, f64::MIN), |(first, last), [x, _]| (first.min(*x), last.max(*x)));
    let (x, origin) = match evidence.axis {
        Axis::Hour => (Scale::Numbers(t!("hours-hour")), 0.0),
        Axis::Month => (Scale::Categories((0..12).map(format::month_name).collect()), 0.0),
        Axis::Year => (Scale::Categories((first as i32..=last as i32).map(|year| year.to_string()).collect()), first),
        _ => (Scale::Days, 0.0),
    };
    let layer = |series: &EvidenceSeries| {
        let (name, data) = (say(&series.name), series.points.iter().map(|&[x, y]| (x - origin, y)).collect());
        match series.role {
            SeriesRole::Affected => Layer::points(&name, Color::Rose, data),
            SeriesRole::Usual => Layer::line(&name, Color::Sky, data).dashed(),
            SeriesRole::Found => Layer::line(&name, Color::Rose, data),
            SeriesRole::Lost => Layer::stacked(&name, Color::Rose, data),
            _ => Layer::points(&name, Color::Sun, data),
        }
    };
    Chart {
        id,
        title: say(&evidence.title),
        about: say(&evidence.about),
        x,
        unit: say(&evidence.unit),
        digits: if points().any(|[_, y]| y.abs() >= 20.0) { 1 } else { 2 },
        layers: evidence.series.iter().map(layer).collect(),
        ..Chart::default()
    }
    .view()
}
