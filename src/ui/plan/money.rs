//! Where the money goes: by part, by year, and beside the grid alone.

use leptos::prelude::*;
use sunfade::api::plan::{Costs, PlanReport};

use super::state::Plan;
use super::{amount, price, series};
use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::{format, kit};

/// The costs, and the comparison with the grid alone.
pub(super) fn card(plan: Plan) -> AnyView {
    kit::card("Where the money goes", vec![plan.show(|it| kit::join(vec![parts(it), cash_flow(it), beside(it)]))])
}

fn layers(first: f64, costs: &[Costs]) -> Vec<Layer> {
    let bars =
        |name, color, value: fn(&Costs) -> f64| Layer::stacked(name, color, series(first, costs.iter().map(value)));
    vec![
        bars("Capital", Color::Sun, |it| it.capital),
        bars("Replacement", Color::Rose, |it| it.replacement),
        bars("Upkeep", Color::Plum, |it| it.upkeep),
        bars("Grid bill", Color::Sky, |it| it.grid),
        bars("Salvage", Color::Leaf, |it| it.salvage),
    ]
}

fn parts(report: &PlanReport) -> AnyView {
    let costs = report.component_costs;
    let [pv, converter, grid] = [costs.pv, costs.converter, costs.grid].map(|part| amount(part.total()));
    Chart {
        id: "plan-parts",
        title: "Net present cost by part".into(),
        about: format!("The array comes to {pv}, the converter to {converter} and the grid to {grid}."),
        x: Scale::Categories(["Array", "Converter", "Grid"].map(Into::into).into()),
        // Three upright bars are lost in a wide chart, and a phone has no room for sums along the bottom.
        sideways: window().inner_width().ok().and_then(|width| width.as_f64()).is_some_and(|width| width > 600.0),
        layers: layers(0.0, &[costs.pv, costs.converter, costs.grid]),
        ..Chart::default()
    }
    .view()
}

fn cash_flow(report: &PlanReport) -> AnyView {
    let mut layers = layers(0.0, &report.cash_flow);
    let bill = report.cash_flow[1..].iter().map(|_| report.grid_only.operating_cost);
    layers.push(Layer::line("Grid alone", Color::Grey, series(1.0, bill)).dashed());
    Chart {
        id: "plan-cash",
        title: "Cash flow".into(),
        about: "What is paid each year, in today’s money and not discounted. Income is below zero.".into(),
        x: Scale::Numbers("Year".into()),
        layers,
        ..Chart::default()
    }
    .view()
}

fn beside(report: &PlanReport) -> AnyView {
    let grid = &report.grid_only;
    let row = |name: &str, digits, values: [f64; 2]| {
        vec![name.into(), format::number(values[0], digits), format::number(values[1], digits)]
    };
    let rows = vec![
        row("Net present cost", 0, [report.npc, grid.npc]),
        row("Paid at the start", 0, [report.capital, 0.0]),
        row("Operating cost a year", 0, [report.operating_cost, grid.operating_cost]),
        vec!["Cost of energy, per kWh used or sold".into(), price(report.coe), price(grid.coe)],
        vec!["Array’s own cost, per kWh of DC".into(), price(report.pv_lcoe), format::MISSING.into()],
        row("Renewable, %", 1, [report.renewable_fraction, 0.0]),
        row("CO₂, kg a year", 0, [report.emissions.co2_kg, grid.emissions.co2_kg]),
        row("SO₂, kg a year", 1, [report.emissions.so2_kg, grid.emissions.so2_kg]),
        row("NOx, kg a year", 1, [report.emissions.nox_kg, grid.emissions.nox_kg]),
    ];
    kit::table("The plan beside the grid alone", &["Figure", "This plan", "Grid alone"], rows)
}
