//! What a scenario expects of a real system, beside what that system made.

use serde::{Deserialize, Serialize};

use super::Scenario;
use super::inputs::{Read, names, prepare_with};
use super::production::Production;
use super::subset::part;
use crate::api::reading::ReadOptions;
use crate::api::{Error, InputFile, Progress};
use crate::notice::{self, Notice, plan as say};
use crate::quality;
use crate::series::{Month, MonthSum, Quantity, Weather};
use crate::simulation::run::plant;
use crate::solar::year;

/// A month counts when at least this share of its days was recorded.
const LEAST_COVERAGE: f64 = 0.8;
/// Output outside this percentage of what is expected suggests that the scenario describes another system.
const PLAUSIBLE: std::ops::RangeInclusive<f64> = 60.0..=125.0;

/// A system as it was planned, and how to read its files.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ExpectedRequest {
    /// The system and its site.
    pub scenario: Scenario,
    /// Corrections to how the production files are read.
    pub reading: ReadOptions,
}

/// Expected against actual output, over the months that were recorded nearly whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExpectedReport {
    /// What was made.
    pub actual_kwh: f64,
    /// What new panels would deliver in AC, with the scenario's losses and converter.
    pub expected_kwh: f64,
    /// What they would make with no derating and no converter.
    pub loss_free_kwh: f64,
    /// Actual output in percent of the expected.
    pub percent_of_expected: f64,
    /// Actual output in percent of the loss-free: the utilization ratio.
    pub utilization: f64,
    /// How many months are scaled to the sunshine that they really had. The others assume a typical year's.
    pub months_with_weather: usize,
    /// The months, oldest first.
    pub months: Vec<ExpectedMonth>,
    /// Cautions to show beside the result.
    pub warnings: Vec<String>,
    /// The same cautions as data, the most urgent first.
    #[serde(default)]
    pub notices: Vec<Notice>,
}

/// The recorded days of one month.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct ExpectedMonth {
    /// The month.
    pub month: Month,
    /// What was made.
    pub actual_kwh: f64,
    /// What new panels would deliver.
    pub expected_kwh: f64,
    /// What they would make with no losses.
    pub loss_free_kwh: f64,
}

/// Compares a system's production with its scenario. Every file that the scenario does not name is the system's.
///
/// # Errors
/// Those of [`super::simulate`] and of reading the files, or a record with no energy or no whole month.
pub fn expected(
    files: &[InputFile],
    request: &ExpectedRequest,
    progress: &mut dyn FnMut(Progress),
) -> Result<ExpectedReport, Error> {
    compare(files, request, &mut Default::default(), progress)
}

/// What is kept, of the scenario's files and of the system's, must be of no other files than these.
pub(super) fn compare(
    files: &[InputFile],
    request: &ExpectedRequest,
    (read, production): &mut (Read, Production),
    progress: &mut dyn FnMut(Progress),
) -> Result<ExpectedReport, Error> {
    let (planned, produced) = part(files, names(&request.scenario).collect());
    let mut prepared =
        prepare_with(&planned.files, &request.scenario, read).map_err(|error| planned.restore_id(error))?;
    planned.restore_ids(&mut prepared.notices);
    let (scenario, setting) = (&prepared.scenario, &prepared.setting);
    let loaded =
        production.load(&produced.files, &request.reading, progress).map_err(|error| produced.restore_id(error))?;
    let to_kwh = match loaded.record.quantity() {
        Quantity::Energy => 1.0,
        Quantity::SpecificYield => scenario.pv.kw,
        Quantity::Ratio => return Err(say::expected_needs_energy().into()),
    };
    let output = setting.harvest(scenario).output;
    let (delivered, loss_free) = (plant(scenario, 1.0).months(&output, &setting.load), year::monthly_sums(&output));
    let (typical, mut months_with_weather) = (setting.sky.monthly_irradiation(), 0);
    let month = |sum: MonthSum| {
        let index = sum.month.index();
        let real = loaded.weather.as_ref().and_then(|weather| sunshine(weather, sum.month));
        let brighter = real.filter(|_| typical[index] > 0.05).map(|real| real / typical[index]);
        months_with_weather += usize::from(brighter.is_some());
        let share = brighter.unwrap_or(1.0) * f64::from(sum.days) / year::days(index).len() as f64;
        ExpectedMonth {
            month: sum.month,
            actual_kwh: sum.sum * to_kwh,
            expected_kwh: share * delivered[index].ac_kwh(),
            loss_free_kwh: share * loss_free[index] * scenario.pv.kw,
        }
    };
    let cleared = quality::cleared(&loaded.record);
    let whole = cleared
        .as_ref()
        .unwrap_or(&loaded.record)
        .months(|_| true)
        .into_iter()
        .filter(|sum| sum.coverage() >= LEAST_COVERAGE);
    let months: Vec<_> = whole.map(month).collect();
    let total = |value: fn(&ExpectedMonth) -> f64| months.iter().map(value).sum::<f64>();
    let (actual_kwh, expected_kwh) = (total(|month| month.actual_kwh), total(|month| month.expected_kwh));
    let loss_free_kwh = total(|month| month.loss_free_kwh);
    if months.is_empty() {
        return Err(say::expected_needs_whole_month().into());
    } else if expected_kwh < 1e-6 {
        return Err(say::expected_nothing().into());
    }
    let percent_of_expected = 100.0 * actual_kwh / expected_kwh;
    if !PLAUSIBLE.contains(&percent_of_expected) {
        prepared.notices.push(say::far_from_expected());
    }
    Ok(ExpectedReport {
        actual_kwh,
        expected_kwh,
        loss_free_kwh,
        percent_of_expected,
        utilization: 100.0 * actual_kwh / loss_free_kwh,
        months_with_weather,
        months,
        warnings: notice::texts(&prepared.notices),
        notices: notice::by_urgency(prepared.notices),
    })
}

/// A real month's mean irradiation on the horizontal, where the weather covers it.
fn sunshine(weather: &Weather, month: Month) -> Option<f64> {
    let (first, end) = (month.first_day(), (month + 1).first_day());
    let later = &weather.readings[weather.readings.partition_point(|reading| reading.first < first)..];
    let (mut sum, mut days) = (0.0, 0.0);
    for reading in later.iter().take_while(|reading| reading.first < end).filter(|reading| reading.days <= 31) {
        if let Some(light) = reading.horizontal {
            (sum, days) = (sum + light * f64::from(reading.days), days + f64::from(reading.days));
        }
    }
    (!weather.typical && days >= LEAST_COVERAGE * f64::from(month.days())).then(|| sum / days)
}
