//! One system of a fleet, measured alone.

use crate::degradation::headline::{self, Context, Headline};
use crate::series::{Day, Month, Record};
use crate::stats::summary::mean;

/// A month's log output, with the season and the steps taken out and the ageing left in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anomaly {
    /// The month.
    pub month: Month,
    /// Its value.
    pub value: f64,
    /// How much it counts. Steady seasons count most.
    pub weight: f64,
    /// How many steps came before it.
    pub segment: usize,
}

/// One system, measured alone.
#[derive(Clone, Debug, PartialEq)]
pub struct Own {
    /// Its rate.
    pub rate: f64,
    /// The rate's standard error.
    pub error: f64,
    /// The degrees of freedom of that error.
    pub df: f64,
    /// Two or more of its months, oldest first.
    pub anomalies: Vec<Anomaly>,
    /// Its lasting changes of capacity: the day, and the new level over the old.
    pub steps: Vec<(Day, f64)>,
    /// Whether it was measured by the clear-day envelope.
    pub from_days: bool,
}

impl Own {
    /// Cleans and measures one record. `None` if it has under two years of output.
    pub fn measure(record: &Record) -> Option<Self> {
        Self::of(&headline::measure(record, &Context::default())?)
    }

    /// The same, of a record that is already measured.
    pub(crate) fn of(found: &Headline) -> Option<Self> {
        let points = found.anomalies();
        let month = |run: &[headline::Anomaly]| {
            let total: f64 = run.iter().map(|point| point.weight).sum();
            let value = run.iter().map(|point| point.weight * point.value).sum::<f64>() / total;
            Anomaly { month: run[0].month, value, weight: total / run.len() as f64, segment: run[0].segment }
        };
        let months = points.chunk_by(|a, b| (a.month, a.segment) == (b.month, b.segment)).map(month);
        let mut anomalies: Vec<_> = months.filter(|it| it.value.is_finite() && it.weight > 0.0).collect();
        anomalies.dedup_by_key(|it| it.month);
        (anomalies.len() > 1).then(|| Self {
            rate: found.estimate.value,
            error: found.estimate.error,
            df: found.estimate.df,
            anomalies,
            steps: found.steps.iter().map(|step| (step.day, step.size.exp())).collect(),
            from_days: found.envelope.is_some(),
        })
    }

    /// How many times its errors are widened. One step is an enlargement or a lost string. Several mark a system that
    /// fails and is mended, and a slope between steps that were fitted to it says little of its ageing.
    pub fn unsteadiness(&self) -> f64 {
        self.steps.len().max(1) as f64
    }

    /// How far the weather of each month moves its rate, scaled to a unit sum of squares.
    pub(super) fn levers(&self, first: Month) -> impl Iterator<Item = (usize, f64)> {
        let times = move || self.anomalies.iter().map(move |it| f64::from(it.month - first));
        let centre = mean(times()).unwrap_or(0.0);
        let size = times().map(|time| (time - centre).powi(2)).sum::<f64>().sqrt();
        times().map(move |time| (time as usize, (time - centre) / size))
    }
}
