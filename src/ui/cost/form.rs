//! The calculator's fields.

use leptos::prelude::*;

use super::state::{Inputs, State};
use crate::ui::kit::{self, Binding, Field, Slot};

const FIELDS: &[(Field, Slot<Inputs>)] = &[
    (Field { name: "capital", label: "System price", unit: "", hint: "Installed, in any currency." }, |it| {
        &mut it.capital
    }),
    (Field { name: "upkeep", label: "Upkeep", unit: "a year", hint: "Cleaning, insurance and repairs." }, |it| {
        &mut it.upkeep
    }),
    (Field { name: "energy", label: "Energy, year 1", unit: "kWh", hint: "A full year’s output when new." }, |it| {
        &mut it.energy
    }),
    (Field { name: "rate", label: "Loss of output", unit: "% a year", hint: "A negative rate is a gain." }, |it| {
        &mut it.rate
    }),
    (Field { name: "years", label: "Lifetime", unit: "years", hint: "How long the system will run." }, |it| {
        &mut it.years
    }),
    (Field { name: "discount", label: "Discount rate", unit: "% a year", hint: "What your money could earn." }, |it| {
        &mut it.discount
    }),
];

/// The names of the fields, which show their own errors.
pub fn names() -> Vec<&'static str> {
    FIELDS.iter().map(|(field, _)| field.name).collect()
}

/// The form.
pub fn view(state: State) -> AnyView {
    let field = |&(field, slot): &(Field, Slot<Inputs>)| {
        let fallback = Signal::derive(move || {
            let source = if slot(&mut state.measured()).is_some() { "Measured" } else { "Example" };
            slot(&mut state.fallbacks()).map(|value| (value, source))
        });
        kit::number_field(field, Binding { fallback, ..kit::bind(state.inputs, slot) }, state.lane.error)
    };
    let about = "Type over any value. Empty a field to get its measured or example value back.";
    kit::card("Your figures", vec![kit::group("fields", FIELDS.iter().map(field).collect()), kit::remark(about)])
}
