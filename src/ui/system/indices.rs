//! The IEC 61724 indices, as tables.

use leptos::prelude::*;
use sunfade::api::{Indices, Report};

use crate::ui::{format, kit};

type Column = (&'static str, u8, fn(&Indices) -> Option<f64>);

const COLUMNS: [Column; 7] = [
    ("Days", 0, |it| Some(it.days.into())),
    ("Energy, kWh", 0, |it| it.energy_kwh),
    ("Final yield, h/day", 2, |it| it.final_yield),
    ("Reference yield, h/day", 2, |it| it.reference_yield),
    ("Performance ratio, %", 1, |it| it.performance_ratio),
    ("System efficiency, %", 1, |it| it.system_efficiency),
    ("Capacity factor, %", 1, |it| it.capacity_factor),
];
const MEANING: &str = "Final yield is energy over rated power, and reference yield the sunshine in hours of full sun. \
                       The performance ratio is the one over the other. The capacity factor is energy as a share of \
                       rated power all day and night.";

/// By year, and by month one click deeper. Only the indices that the inputs allow have a column.
pub fn view(report: &Report) -> AnyView {
    let tables = &report.indices;
    if tables.years.is_empty() {
        return kit::remark("The indices need energy, and this record is of ratios.");
    }
    let sunshine = match tables.on_plane {
        None => "The reference yield, performance ratio and efficiency need a weather file.",
        Some(false) => {
            "The sunshine is that on the horizontal, not on the panels, so a tilted array’s ratio reads high in winter."
        }
        Some(true) => "The sunshine is that on the panels’ plane.",
    };
    let months = tables.months.clone();
    kit::join(vec![
        table("Year", &tables.years),
        kit::remark(&format!("{MEANING} {sunshine}")),
        kit::disclosure("By month", move || table("Month", &months)),
    ])
}

fn table(period: &str, rows: &[Indices]) -> AnyView {
    let columns: Vec<_> = COLUMNS.iter().filter(|(.., value)| rows.iter().any(|row| value(row).is_some())).collect();
    let head: Vec<_> = [period].into_iter().chain(columns.iter().map(|column| column.0)).collect();
    let cells = |row: &Indices| {
        let numbers = columns.iter().map(|(_, digits, value)| format::number(value(row).unwrap_or(f64::NAN), *digits));
        [row.period.clone()].into_iter().chain(numbers).collect()
    };
    kit::table(&format!("Indices by {}", period.to_lowercase()), &head, rows.iter().map(cells).collect())
}
