//! Classical decomposition by a centred moving average, as R's `decompose`.

use super::summary::mean;

/// The length of the season.
pub const PERIOD: usize = 12;

/// How a series' parts combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// trend + seasonal + residual
    Additive,
    /// trend x seasonal x residual
    Multiplicative,
}

impl Form {
    /// Takes `part` out of `whole`.
    fn remove(self, whole: f64, part: f64) -> Option<f64> {
        match self {
            Form::Additive => Some(whole - part),
            Form::Multiplicative => (part > 0.0).then(|| whole / part),
        }
    }
}

/// A series split into three, each part as long as the series.
#[derive(Clone, Debug, PartialEq)]
pub struct Parts {
    /// The slow part.
    pub trend: Vec<Option<f64>>,
    /// The part that repeats.
    pub seasonal: Vec<Option<f64>>,
    /// What is left.
    pub residual: Vec<Option<f64>>,
}

/// The 2x12 moving average. It has no value within six steps of an end or a gap.
pub fn moving_average(series: &[Option<f64>]) -> Vec<Option<f64>> {
    let average = |centre: usize| {
        let window = series.get(centre.checked_sub(PERIOD / 2)?..=centre + PERIOD / 2)?;
        let sum: f64 = window.iter().copied().sum::<Option<f64>>()?;
        Some((sum - (window[0]? + window[PERIOD]?) / 2.0) / PERIOD as f64)
    };
    (0..series.len()).map(average).collect()
}

/// Splits a monthly series. The seasonal part needs the trend at every place in the year, which takes two years.
pub fn decompose(series: &[Option<f64>], form: Form) -> Parts {
    let trend = moving_average(series);
    let detrended: Vec<_> = series.iter().zip(&trend).map(|(y, trend)| form.remove((*y)?, (*trend)?)).collect();
    let figure: Option<Vec<f64>> =
        (0..PERIOD).map(|place| mean(detrended.iter().skip(place).step_by(PERIOD).flatten().copied())).collect();
    let centre = figure.as_ref().and_then(|figure| mean(figure.iter().copied()));
    let seasonal: Vec<_> = (0..series.len()).map(|i| form.remove(figure.as_ref()?[i % PERIOD], centre?)).collect();
    let residual = detrended.iter().zip(&seasonal).map(|(y, seasonal)| form.remove((*y)?, (*seasonal)?)).collect();
    Parts { trend, seasonal, residual }
}
