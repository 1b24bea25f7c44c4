//! The calculator's numbers, in the groups in which they are shown.

use super::inputs::Inputs;
use crate::ui::kit::{Field, Slot};

/// A field, and where its value is kept.
pub type Entry = (Field, Slot<Inputs>);

const fn entry(
    name: &'static str,
    label: &'static str,
    unit: &'static str,
    hint: &'static str,
    slot: Slot<Inputs>,
) -> Entry {
    (Field { name, label, unit, hint }, slot)
}

/// The fields that are always in sight.
pub const MAIN: &[Entry] = &[
    entry("capital", "System price", "", "Installed, before any subsidy.", |it| &mut it.capital),
    entry("upkeep", "Upkeep", "a year", "Cleaning, insurance and repairs.", |it| &mut it.upkeep),
    entry("energy", "Energy, year 1", "kWh", "A full year’s output at the start.", |it| &mut it.energy),
    entry("rate", "Loss of output", "% a year", "A negative rate is a gain.", |it| &mut it.rate),
    entry("years", "Lifetime", "years", "From installation to the end.", |it| &mut it.years),
    entry("discount", "Discount rate", "% a year", "What your money could earn.", |it| &mut it.discount),
    entry("tariff", "Electricity price", "per kWh", "What the grid charges you.", |it| &mut it.tariff),
];

/// What the energy earns.
pub const INCOME: &[Entry] = &[
    entry("self_consumed", "Used at home", "%", "Enter 100 under net metering.", |it| &mut it.self_consumed),
    entry("export_price", "Export price", "per kWh", "What you are paid for the rest.", |it| &mut it.export_price),
    entry("price_growth", "Price growth", "% a year", "Prices are those of year 1, and grow from there.", |it| {
        &mut it.price_growth
    }),
    entry("export_growth", "Export price growth", "% a year", "Enter 0 for a fixed feed-in price.", |it| {
        &mut it.export_growth
    }),
];

/// The other costs.
pub const COSTS: &[Entry] = &[
    entry("subsidy", "Subsidy", "", "Grants and tax credits.", |it| &mut it.subsidy),
    entry("inflation", "Inflation", "% a year", "Raises upkeep and the inverter’s price.", |it| &mut it.inflation),
    entry("inverter_cost", "New inverter", "", "Its price, fitted. 0 leaves it out.", |it| &mut it.inverter_cost),
    entry("inverter_years", "Inverter life", "years", "It is replaced this often.", |it| &mut it.inverter_years),
];

/// The rate's interval, the record's start, the capacity, and the warranty.
pub const AGEING: &[Entry] = &[
    entry("rate_low", "Slowest loss", "% a year", "One end of the rate’s interval.", |it| &mut it.rate_low),
    entry("rate_high", "Fastest loss", "% a year", "The other end.", |it| &mut it.rate_high),
    entry("years_before", "Age when data starts", "years", "If the system ran before your record.", |it| {
        &mut it.years_before
    }),
    entry("future_scale", "Future capacity", "× the first", "Enter 1 if a fault will be mended.", |it| {
        &mut it.future_scale
    }),
    entry("warranty_first_year_drop", "Warranty, year 1", "%", "The loss that it allows at first.", |it| {
        &mut it.warranty_first_year_drop
    }),
    entry("warranty_yearly_loss", "Warranty, later", "% a year", "The loss that it allows after that.", |it| {
        &mut it.warranty_yearly_loss
    }),
    entry("warranty_term", "Warranty term", "years", "How long it runs.", |it| &mut it.warranty_term),
];

/// Every number.
pub fn all() -> impl Iterator<Item = &'static Entry> {
    [MAIN, INCOME, COSTS, AGEING].into_iter().flatten()
}

/// The field with this name.
pub fn named(name: &str) -> Option<Field> {
    all().map(|(field, _)| *field).find(|field| field.name == name)
}

/// `inputs`, with each number that it lacks taken from `fallback`.
pub fn fill(mut inputs: Inputs, mut fallback: Inputs) -> Inputs {
    for (_, slot) in all() {
        let value = slot(&mut inputs);
        *value = value.or(*slot(&mut fallback));
    }
    inputs
}
