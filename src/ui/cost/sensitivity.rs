//! Which inputs matter most.

use leptos::prelude::*;
use sunfade::api::cost::Swing;

use super::fields;
use super::money::Currency;
use super::state::Outcome;
use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::kit;

const SHOWN: usize = 8;

/// The card.
pub fn view(Outcome { request, report }: &Outcome, currency: &Currency) -> AnyView {
    let swings = &report.sensitivity[..report.sensitivity.len().min(SHOWN)];
    let (Some(returns), Some(first)) = (&report.returns, swings.first()) else { return kit::nothing() };
    let label = |swing: &Swing| fields::named(&swing.field).map_or("", |field| field.label).to_owned();
    let change = |side: usize| {
        let bar = |(i, swing): (usize, &Swing)| Some((i as f64, swing.npv?[side] - returns.npv.value));
        swings.iter().enumerate().filter_map(bar).collect()
    };
    let rate = if request.rate_low.or(request.rate_high).is_some() {
        " The loss of output moves across its interval."
    } else {
        ""
    };
    let about =
        format!("“{}” moves the result most. Each figure is made a tenth lower and higher.{rate}", label(first));
    let chart = Chart {
        id: "chart-sensitivity",
        title: "Change in net present value".into(),
        x: Scale::Categories(swings.iter().map(label).collect()),
        unit: currency.code().into(),
        sideways: true,
        tall: true,
        layers: vec![Layer::bars("If lower", Color::Sky, change(0)), Layer::bars("If higher", Color::Sun, change(1))],
        ..Chart::default()
    };
    kit::card("What matters most", vec![kit::remark(&about), chart.view()])
}
