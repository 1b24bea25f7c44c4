//! From a system's files to its report.

use serde::{Deserialize, Serialize};

use super::reading::{self, ReadOptions, ReadReport};
use super::report::*;
use super::{Error, InputFile, Progress};
use crate::degradation::monthly::MonthlySeries;
use crate::degradation::seasonal::{self, SeasonalFit};
use crate::degradation::{Rate, textbook};
use crate::series::{DAYS_PER_YEAR, Record};
use crate::stats::classical::{Form, decompose};
use crate::stats::line::Line;

/// Optional refinements of an analysis.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct AnalyzeOptions {
    /// The array's rated power in kW.
    pub kw: Option<f64>,
    /// Corrections to how the files are read.
    pub reading: ReadOptions,
}

/// Reads one system's files and measures its ageing.
///
/// # Errors
/// A file that cannot be read, with its line and the cause.
pub fn analyze(
    files: &[InputFile],
    options: &AnalyzeOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Report, Error> {
    let loaded = reading::load(files, &options.reading, progress)?;
    progress(Progress { stage: "Measuring the trend".into(), done: 0.5 });
    Ok(report(&loaded.record, loaded.report))
}

fn report(record: &Record, reading: ReadReport) -> Report {
    let series = MonthlySeries::of(record);
    let parts = decompose(&series.values, Form::Additive);
    let long_enough = record.years() >= 1.995;
    let fit = seasonal::fit(&series).filter(|_| long_enough);
    let classical = Line::through(&parts.trend).and_then(|line| textbook::rate(&line)).filter(|_| long_enough);
    let label = "Classical decomposition";
    let method = |rate: Rate| MethodReport {
        name: "csd".into(),
        label: label.into(),
        rate: rate.value,
        low: rate.low,
        high: rate.high,
        textbook: true,
    };
    let no_rate = if long_enough {
        "Too few months show any output to give a rate."
    } else {
        "No rate can be given yet: that takes at least two years of data."
    };
    Report {
        version: env!("CARGO_PKG_VERSION").into(),
        input: Input {
            first_day: record.first_day(),
            last_day: record.last_day(),
            total_kwh: record.total_kwh(),
            quantity: record.quantity(),
            resolution: record.resolution(),
            years: record.years(),
        },
        degradation: fit.map(|fit| headline(fit.rate)),
        no_rate: fit.is_none().then(|| no_rate.into()),
        methods: classical.map(method).into_iter().collect(),
        events: Vec::new(),
        warnings: reading.warnings.clone(),
        reading,
        first_year_kwh: fit.map(|fit| fit.initial * DAYS_PER_YEAR * (1.0 - fit.rate.value / 200.0)),
        history: record.readings().to_vec(),
        monthly: Monthly {
            unit: "kWh/day".into(),
            months: (0..series.values.len()).map(|i| series.first + i as i32).collect(),
            line: fit.map(|fit| fitted_line(&fit, series.values.len())),
            observed: series.values,
            decompositions: vec![Decomposition {
                name: "csd".into(),
                label: label.into(),
                multiplicative: false,
                trend: parts.trend,
                seasonal: parts.seasonal,
                residual: parts.residual,
            }],
        },
    }
}

fn headline(rate: Rate) -> Degradation {
    Degradation {
        rate: rate.value,
        low: rate.low,
        high: rate.high,
        method: "seasonal".into(),
        method_label: "Seasonal model of monthly output".into(),
        years_to_80: YearsTo80 {
            years: Rate::years_to_80(rate.value),
            soonest: Rate::years_to_80(rate.high),
            latest: Rate::years_to_80(rate.low),
        },
    }
}

/// The band turns the line about the middle of the record, through the rate's interval.
fn fitted_line(fit: &SeasonalFit, months: usize) -> FittedLine {
    let years = || (0..months).map(|i| (i as f64 + 0.5) / 12.0);
    let value = |t: f64| fit.initial * (1.0 - fit.rate.value / 100.0 * t);
    let reach = |t: f64| fit.initial * (fit.rate.high - fit.rate.value) / 100.0 * (t - months as f64 / 24.0).abs();
    FittedLine {
        value: years().map(value).collect(),
        low: years().map(|t| value(t) - reach(t)).collect(),
        high: years().map(|t| value(t) + reach(t)).collect(),
    }
}
