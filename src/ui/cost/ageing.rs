//! What ageing costs over the lifetime, beside the warranty's case.

use leptos::prelude::*;
use sunfade::api::cost::{Ageing, Year};

use super::answer::years;
use super::money::Currency;
use super::state::Outcome;
use super::tiles;
use crate::ui::chart::{Chart, Color, Layer, Scale};
use crate::ui::format;
use crate::ui::kit::{self, text};

/// The card.
pub fn view(outcome: &Outcome, currency: &Currency) -> AnyView {
    let Outcome { request, report } = outcome;
    let own = format!("At {} a year", format::percent(request.rate, 2));
    let tiles = vec![
        tile(&own, "ageing-cost", &report.ageing, currency),
        tile("Warranty’s limit", "warranty-cost", &report.warranty_ageing, currency),
    ];
    let beyond = if report.years.iter().all(|year| year.under_warranty) {
        String::new()
    } else {
        format!(
            " The warranty ends after {}, and its line is only carried on from there.",
            years(request.warranty_term)
        )
    };
    let about = format!(
        "Savings lost over {}, against panels that never age. With those, a kWh would cost {} once discounted.{beyond}",
        years(request.years),
        currency.price(report.lcoe_without_ageing),
    );
    kit::card("What ageing costs", vec![kit::remark(&about), kit::group("stats", tiles), chart(&report.years).view()])
}

fn tile(label: &str, test_id: &str, ageing: &Ageing, currency: &Currency) -> AnyView {
    let Some(lost) = ageing.lost_income else { return kit::nothing() };
    let unit = if lost.value < 0.0 { "(a gain)" } else { "lost" };
    let energy = format::with_unit(ageing.lost_kwh.value, 0, "kWh");
    let detail = [
        format!("{energy}, and {} per kWh", currency.price(ageing.lcoe.value)),
        tiles::range(lost, &|value| currency.sum(value), ""),
    ];
    let detail = detail.map(|line| kit::group("", vec![text(line)]));
    kit::stat(label, tiles::value(test_id, lost.value, currency.sum(lost.value), unit), kit::join(detail.into()))
}

fn chart(years: &[Year]) -> Chart {
    let x = |year: &Year| f64::from(year.year);
    let energy = |measured: bool| {
        let value = |year: &Year| if year.measured == measured { year.energy_kwh.value } else { f64::NAN };
        years.iter().map(|year| (x(year), value(year))).collect()
    };
    let mut layers = Vec::new();
    if years.iter().any(|year| year.energy_kwh.low < year.energy_kwh.high) {
        let edges =
            |year: &Year| if year.measured { [f64::NAN; 2] } else { [year.energy_kwh.low, year.energy_kwh.high] };
        let band = years.iter().map(|year| (x(year), edges(year)[0], edges(year)[1]));
        layers.push(Layer::band("Range", Color::Sky, band.collect()));
    }
    let warranty = years.iter().map(|year| (x(year), year.warranty_kwh));
    layers.push(Layer::line("Warranty’s case", Color::Rose, warranty.collect()).dashed());
    if years.iter().any(|year| !year.measured) {
        layers.push(Layer::line("Projected", Color::Sky, energy(false)));
    }
    let mut about = String::new();
    if years.iter().any(|year| year.measured) {
        layers.push(Layer::points("Measured", Color::Sun, energy(true)));
        about = "In measured years the warranty’s case has the same weather as your system had.".into();
    }
    let (title, x) = ("Energy in each year".into(), Scale::Numbers("Year".into()));
    Chart { id: "chart-energy", title, about, x, unit: "kWh".into(), layers, ..Chart::default() }
}
