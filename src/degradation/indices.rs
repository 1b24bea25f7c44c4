//! The performance indices of IEC 61724.

use serde::{Deserialize, Serialize};

use super::enlargement::{Enlargement, share_built};
use super::sunshine::Sky;
use crate::series::{Day, Quantity, Record, by_month};

/// The size of an array, as far as it is known.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    /// Rated power in kW.
    pub kw: Option<f64>,
    /// The panels' area in m².
    pub area: Option<f64>,
}

/// The indices of one month or year, over its recorded days. Each is `None` where what it needs is unknown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Indices {
    /// `YYYY-MM` or `YYYY`.
    pub period: String,
    /// How many days were recorded.
    pub days: u32,
    /// Their energy.
    pub energy_kwh: Option<f64>,
    /// Energy over rated power, in hours a day.
    pub final_yield: Option<f64>,
    /// Irradiation over 1 kW/m², in hours a day.
    pub reference_yield: Option<f64>,
    /// Final over reference yield in percent, on the days that have both.
    pub performance_ratio: Option<f64>,
    /// Energy over the sunshine on the panels' area, in percent.
    pub system_efficiency: Option<f64>,
    /// Energy over rated power all day and night, in percent.
    pub capacity_factor: Option<f64>,
}

#[derive(Clone, Copy, Default)]
struct Sums {
    days: u32,
    output: f64,
    /// What the array at its last size would have made.
    full_output: f64,
    lit_days: u32,
    lit_output: f64,
    irradiation: f64,
}

/// The indices by month and by year. A ratio series has none.
pub fn by_month_and_year(record: &Record, sky: Option<&Sky>, size: Size) -> (Vec<Indices>, Vec<Indices>) {
    of_enlarged(record, sky, size, &[])
}

/// The same for an array that reached `size` only with the last of its `enlargements`.
pub(crate) fn of_enlarged(
    record: &Record,
    sky: Option<&Sky>,
    size: Size,
    enlargements: &[Enlargement],
) -> (Vec<Indices>, Vec<Indices>) {
    let (kwh, per_kw) = match record.quantity() {
        Quantity::Energy => (Some(1.0), size.kw.map(f64::recip)),
        Quantity::SpecificYield => (size.kw, Some(1.0)),
        Quantity::Ratio => return (Vec::new(), Vec::new()),
    };
    let mut days: Vec<(Day, f64, f64, Option<f64>)> = Vec::new();
    for reading in record.readings() {
        let each = (0..reading.days as i32).map(|i| reading.first + i);
        let (level, sun) = (record.level(reading), |day| sky.and_then(|sky| sky.irradiation(day)));
        days.extend(each.map(|day| (day, level, level / share_built(enlargements, day), sun(day))));
    }
    let indices = |period: String, days: &[(Day, f64, f64, Option<f64>)]| {
        let sums = days.iter().fold(Sums::default(), |sums, &(_, level, full, sun)| Sums {
            days: sums.days + 1,
            output: sums.output + level,
            full_output: sums.full_output + full,
            lit_days: sums.lit_days + u32::from(sun.is_some()),
            lit_output: sums.lit_output + sun.map_or(0.0, |_| full),
            irradiation: sums.irradiation + sun.unwrap_or(0.0),
        });
        let per_sun = (sums.irradiation > 0.0).then(|| 100.0 * sums.lit_output / sums.irradiation);
        let final_yield = per_kw.map(|scale| scale * sums.full_output / f64::from(sums.days));
        Indices {
            period,
            days: sums.days,
            energy_kwh: kwh.map(|scale| scale * sums.output),
            final_yield,
            reference_yield: (sums.lit_days > 0).then(|| sums.irradiation / f64::from(sums.lit_days)),
            performance_ratio: per_sun.zip(per_kw).map(|(ratio, scale)| ratio * scale),
            system_efficiency: per_sun.zip(kwh).zip(size.area).map(|((ratio, scale), area)| ratio * scale / area),
            capacity_factor: final_yield.map(|hours| 100.0 * hours / 24.0),
        }
    };
    let months = Vec::from_iter(by_month(&days, |day| day.0));
    let years = months.chunk_by(|a, b| a[0].0.year() == b[0].0.year());
    (
        months.iter().map(|days| indices(days[0].0.month().to_string(), days)).collect(),
        years.map(|months| indices(months[0][0].0.year().to_string(), &months.concat())).collect(),
    )
}
