//! What a fleet's owner should be told beside the figures.

use super::report::FleetReport;
use crate::fleet::System;
use crate::fleet::paper::Model;
use crate::ingest::{count, excerpt};

/// No array on Earth averages outside this, in kWh/kW a day, unless it is broken.
const LIKELY_YIELD: std::ops::Range<f64> = 0.3..10.0;
/// Panels of any make differ by less than this, in percent a year.
const WIDE_SPREAD: f64 = 1.0;
/// A year with fewer recorded days lacks part of a season.
const WHOLE_YEAR: u32 = 330;

/// The first few names, and how many more there are.
pub fn some_of<'a>(names: impl IntoIterator<Item = &'a String>) -> Option<String> {
    let names: Vec<_> = names.into_iter().collect();
    let shown = names.iter().take(5).map(|name| format!("“{}”", excerpt(name))).collect::<Vec<_>>().join(", ");
    match names.len() {
        0 => None,
        1..=5 => Some(shown),
        all => Some(format!("{shown} and {} more", all - 5)),
    }
}

/// What a system lacks, and what follows. `in_model` is `None` if no model could be fitted.
pub fn problem(system: &System, measured: bool, in_model: Option<bool>, grouped: bool, model: Model) -> Option<String> {
    let outside = match in_model {
        _ if system.divisor().is_none() && in_model != Some(true) => Some("No size: not in the model or the yields."),
        Some(false) if !grouped => Some("No group: not in the model."),
        Some(false) if model == Model::Utilization => Some("No reference energy: not in the model."),
        Some(false) if model == Model::Profile => Some("No readings that year: not in the model."),
        Some(false) => Some("Too few months in a row: not in the model."),
        _ => None,
    };
    let short = (!measured).then_some("Under two years of usable output: not in the fleet’s rate.");
    Some(short.into_iter().chain(outside).collect::<Vec<_>>().join(" ")).filter(|words| !words.is_empty())
}

pub fn warnings(report: &FleetReport, systems: &[System]) -> Vec<String> {
    let unlikely = report.systems.iter().filter(|it| it.mean_yield.is_some_and(|value| !LIKELY_YIELD.contains(&value)));
    let mut warnings: Vec<_> = some_of(unlikely.map(|system| &system.name))
        .map(|names| format!("The yield of {names} is not plausible. Check the sizes, and the unit of energy."))
        .into_iter()
        .collect();
    if let Some(rate) = &report.degradation {
        if rate.spread > WIDE_SPREAD {
            warnings.push(
                "These systems differ far more than panels age. Faults, repairs or dirt drive much of the change, so the \
                 fleet’s rate describes whole systems and says little about their panels."
                    .into(),
            );
        }
        if rate.systems == 1 {
            warnings.push("Only one system has enough data, so the rate is that system’s alone.".into());
        }
    }
    let Some(model) = &report.model else { return warnings };
    if !model.converged {
        warnings.push(format!("The {} model did not converge. Do not rely on its figures.", model.name.name()));
    }
    let partial = systems.iter().flat_map(System::yearly_yields).filter(|year| year.2 < WHOLE_YEAR).count();
    if partial > 0 && model.name == Model::Annual {
        warnings.push(format!(
            "The papers’ annual model takes {} of a system as whole, although seasons are missing. That can bias it, but \
             not the fleet’s rate.",
            count(partial, "part-year")
        ));
    }
    warnings
}
