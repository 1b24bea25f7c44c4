//! The form, as data. A field's name is its path in a scenario, so that the engine's errors find it.

use leptos::prelude::*;
use sunfade::api::plan::{Ageing, Metering, Mounting, PlanReport, Pv, Shape};

use super::state::{Inputs, Plan, measured};
use super::{appliances, form};
use crate::ui::kit::{Field, Slot};

/// One entry of the form.
pub(super) enum Item {
    /// A number. Emptied, it goes back to the preset's.
    Number(Field, fn(&mut Inputs) -> &mut f64),
    /// A number that may be left empty, with what the engine then takes.
    Optional(Field, Slot<Inputs>, fn(&PlanReport) -> Option<f64>),
    /// A choice among names, read and set by its place in the list.
    Choice(Field, fn() -> Vec<&'static str>, fn(&Inputs) -> usize, fn(&mut Inputs, usize)),
    /// Entries that show only while a condition holds.
    When(fn(&Inputs, Plan) -> bool, &'static [Item]),
    /// Entries one click deeper.
    Folded(&'static str, &'static [Item]),
    /// Anything else.
    Other(fn(Plan) -> AnyView),
}

use Item::{Choice, Folded, Optional, Other, When};

const fn field(name: &'static str, label: &'static str, unit: &'static str, hint: &'static str) -> Field {
    Field { name, label, unit, hint }
}

/// An [`Item::Number`] at a path of the scenario.
macro_rules! number {
    ($section:ident $(. $key:ident)+, $label:literal, $unit:literal $(, $hint:literal)?) => {
        Item::Number(
            field(concat!(stringify!($section) $(, ".", stringify!($key))+), $label, $unit, concat!($($hint)?)),
            |it| &mut it.scenario.$section$(.$key)+,
        )
    };
}

/// An [`Item::Number`] among the itemised losses.
macro_rules! loss {
    ($key:ident, $label:literal) => {
        Item::Number(field(concat!("pv.losses.", stringify!($key)), $label, "%", ""), |it| {
            &mut it.scenario.pv.losses.get_or_insert_default().$key
        })
    };
}

/// The groups: a title, a line on what is set, and the entries.
pub(super) type Group = (&'static str, fn(&PlanReport) -> String, &'static [Item]);

pub(super) const GROUPS: &[Group] = &[
    ("Place and weather", form::about_site, SITE),
    ("Array", form::about_array, ARRAY),
    ("Losses and ageing", form::about_losses, LOSSES),
    ("Load", form::about_load, LOAD),
    ("Equipment prices", form::about_prices, PRICES),
    ("Grid and finance", form::about_grid, GRID),
];

/// The title of the group that holds a field, and the field's label.
pub(super) fn locate(name: &str) -> Option<(&'static str, &'static str)> {
    fn label(entries: &[Item], name: &str) -> Option<&'static str> {
        entries.iter().find_map(|entry| match entry {
            Item::Number(field, _) | Optional(field, ..) => (field.name == name).then_some(field.label),
            When(_, entries) | Folded(_, entries) => label(entries, name),
            Choice(..) | Other(_) => None,
        })
    }
    match name.rsplit_once('.')?.0 {
        "site.irradiation" => Some((GROUPS[0].0, "Sunshine")),
        "site.temperature" => Some((GROUPS[0].0, "Air temperature")),
        list if list.starts_with("load.appliances") => Some((GROUPS[3].0, "Appliance list")),
        _ => GROUPS.iter().find_map(|&(title, _, entries)| Some((title, label(entries, name)?))),
    }
}

const SITE: &[Item] = &[
    Other(form::weather_file),
    When(
        |it, _| it.scenario.site.weather_file.is_none() || !it.place_in_file,
        &[
            Item::Number(field("site.latitude", "Latitude", "°N", "South is negative."), |it| {
                it.scenario.site.latitude.get_or_insert(0.0)
            }),
            Item::Number(field("site.longitude", "Longitude", "°E", "West is negative."), |it| {
                it.scenario.site.longitude.get_or_insert(0.0)
            }),
        ],
    ),
    When(|it, _| it.scenario.site.weather_file.is_none(), &[Other(form::months)]),
    number!(site.albedo, "Albedo", "", "Grass 0.2, snow 0.7."),
    Optional(
        field("site.mean_temperature", "Mean air", "°C", "Shifts the whole year."),
        |it| &mut it.scenario.site.mean_temperature,
        |report| Some(report.weather.mean_temperature),
    ),
    Optional(
        field("site.utc_offset", "Time zone", "h", "From UTC, in winter."),
        |it| &mut it.scenario.site.utc_offset,
        |report| Some(report.weather.utc_offset),
    ),
];

const ARRAY: &[Item] = &[
    number!(pv.kw, "Array size", "kW", "Rated DC power."),
    number!(converter.kw, "Converter size", "kW", "The inverter’s AC limit."),
    Choice(
        field("pv.mounting", "Mounting", "", ""),
        || Mounting::ALL.map(Mounting::label).into(),
        |it| it.scenario.pv.mounting as usize,
        |it, i| it.scenario.pv.mounting = Mounting::ALL[i],
    ),
    When(
        |it, _| it.scenario.pv.mounting.has_tilt(),
        &[Optional(
            field("pv.tilt", "Tilt", "°", "Empty for the best."),
            |it| &mut it.scenario.pv.tilt,
            |report| Some(report.best_tilt.yearly),
        )],
    ),
    When(
        |it, _| it.scenario.pv.mounting.has_azimuth(),
        &[Optional(
            field("pv.azimuth", "Facing", "°", "East 90, south 180."),
            |it| &mut it.scenario.pv.azimuth,
            |report| Some(report.array.azimuth),
        )],
    ),
];

const LOSSES: &[Item] = &[
    Choice(
        field("pv.losses", "Losses", "", ""),
        || vec!["One derating factor", "Itemised"],
        |it| it.itemised.into(),
        |it, i| it.itemised = i == 1,
    ),
    When(
        |it, _| !it.itemised,
        &[Item::Number(field("pv.derating", "Derating factor", "%", "What losses leave."), |it| {
            it.scenario.pv.derating.get_or_insert(Pv::DERATING)
        })],
    ),
    When(
        |it, _| it.itemised,
        &[
            loss!(soiling, "Soiling"),
            loss!(shading, "Shading"),
            loss!(snow, "Snow"),
            loss!(mismatch, "Mismatch"),
            loss!(wiring, "Wiring"),
            loss!(connections, "Connections"),
            loss!(light_induced, "Light-induced"),
            loss!(nameplate, "Nameplate"),
            loss!(availability, "Downtime"),
        ],
    ),
    number!(converter.efficiency, "Converter", "%", "Its efficiency."),
    number!(pv.temperature_coefficient, "Heat coefficient", "%/°C", "From the data sheet."),
    number!(pv.noct, "NOCT", "°C", "From the data sheet."),
    When(
        |_, plan| measured(plan.system).is_some(),
        &[Choice(
            field("pv.degradation_range", "Rate of ageing", "", ""),
            || vec!["Typed here", "Measured in My system"],
            |it| it.measured_rate.into(),
            |it, i| it.measured_rate = i == 1,
        )],
    ),
    When(|it, _| it.measured_rate, &[Other(form::measured_rate)]),
    When(
        |it, plan| !it.measured_rate || measured(plan.system).is_none(),
        &[
            Item::Number(field("pv.degradation", "Ageing", "% a year", "About 0.5 is usual."), |it| {
                // A scenario file's range belongs to the rate that came with it.
                it.scenario.pv.degradation_range = None;
                &mut it.scenario.pv.degradation
            }),
            Choice(
                field("pv.ageing", "Each year’s loss is a share of", "", ""),
                || vec!["The year before (compound)", "The first year (linear)"],
                |it| it.scenario.pv.ageing as usize,
                |it, i| it.scenario.pv.ageing = [Ageing::Compound, Ageing::Linear][i],
            ),
        ],
    ),
];

const LOAD: &[Item] = &[
    Other(form::load_file),
    When(
        |it, _| it.scenario.load.file.is_none(),
        &[
            Choice(
                field("load.shape", "Pattern of use", "", ""),
                || {
                    vec![
                        "Village: evening peak",
                        "Home: morning and evening",
                        "Business hours",
                        "Flat",
                        "Appliance list",
                    ]
                },
                |it| if it.listed { 4 } else { it.scenario.load.shape as usize },
                |it, i| match [Shape::Village, Shape::Home, Shape::Business, Shape::Flat].get(i) {
                    Some(&shape) => (it.scenario.load.shape, it.listed) = (shape, false),
                    None => it.listed = true,
                },
            ),
            When(|it, _| !it.listed, &[number!(load.daily_kwh, "Daily use", "kWh")]),
            When(|it, _| it.listed, &[Other(appliances::view), number!(load.homes, "Homes", "", "With this list.")]),
            number!(load.variability, "Variation", "%", "By day and by hour."),
        ],
    ),
];

const PRICES: &[Item] = &[
    number!(pv.capital_per_kw, "Panels", "per kW", "In any one currency."),
    number!(converter.capital_per_kw, "Converter", "per kW"),
    number!(pv.replacement_per_kw, "New panels", "per kW", "At the end of their life."),
    number!(converter.replacement_per_kw, "New converter", "per kW", "At the end of its life."),
    number!(pv.upkeep_per_kw, "Panels’ upkeep", "per kW", "Each year."),
    number!(converter.upkeep_per_kw, "Converter’s upkeep", "per kW", "Each year."),
    number!(pv.life_years, "Panels’ life", "years"),
    number!(converter.life_years, "Converter’s life", "years"),
    Folded(
        "What each mounting adds (examples)",
        &[
            number!(pv.mounting_cost_per_kw.fixed, "Fixed", "per kW"),
            number!(pv.mounting_cost_per_kw.horizontal_monthly, "Set monthly", "per kW"),
            number!(pv.mounting_cost_per_kw.horizontal_weekly, "Set weekly", "per kW"),
            number!(pv.mounting_cost_per_kw.horizontal_daily, "Set daily", "per kW"),
            number!(pv.mounting_cost_per_kw.horizontal_continuous, "Horizontal tracker", "per kW"),
            number!(pv.mounting_cost_per_kw.vertical_axis, "Vertical tracker", "per kW"),
            number!(pv.mounting_cost_per_kw.two_axis, "Two-axis tracker", "per kW"),
        ],
    ),
];

const GRID: &[Item] = &[
    Choice(
        field("grid.metering", "Metering", "", ""),
        || vec!["Feed-in: every kWh is priced", "Net metering, monthly", "Net metering, yearly"],
        |it| it.scenario.grid.metering as usize,
        |it, i| it.scenario.grid.metering = [Metering::FeedIn, Metering::NetMonthly, Metering::NetYearly][i],
    ),
    number!(grid.price, "Buying price", "per kWh"),
    number!(grid.export_price, "Selling price", "per kWh"),
    Optional(
        field("grid.export_limit_kw", "Export limit", "kW", "Empty for none."),
        |it| &mut it.scenario.grid.export_limit_kw,
        |_| None,
    ),
    number!(finance.years, "Project life", "years"),
    number!(finance.discount, "Discount rate", "% a year", "Including inflation."),
    number!(finance.inflation, "Inflation", "% a year"),
    Folded(
        "The grid’s emissions",
        &[
            number!(grid.co2_g_per_kwh, "CO₂", "g/kWh"),
            number!(grid.so2_g_per_kwh, "SO₂", "g/kWh"),
            number!(grid.nox_g_per_kwh, "NOx", "g/kWh"),
        ],
    ),
];
