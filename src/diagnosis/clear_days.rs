//! A record's trusted days against the curve of its clear ones.

use crate::degradation::envelope::{Curve, Days};
use crate::degradation::headline::Measured;
use crate::series::{DAYS_PER_YEAR, Day, Record};
use crate::stats::cycle::CycleMean;

/// The width, in years, over which a season's clear days are pooled: about a month to each side.
const SEASON: f64 = 0.08;
/// No day lies further above the curve than this, in log output, without being a spike.
const HIGHEST: f64 = 0.15;

/// The days that a headline rests on.
#[derive(Clone)]
pub struct ClearDays {
    pub days: Days,
    /// Their upper edge, with the headline's steps.
    pub curve: Curve,
}

impl ClearDays {
    /// `None` unless the headline was measured from days.
    pub fn new(record: &Record, Measured { headline, top, .. }: &Measured) -> Option<Self> {
        headline.envelope?;
        let mut days = Days::default();
        for (reading, _) in
            record.readings().iter().zip(&headline.left_out).filter(|(it, why)| it.days == 1 && why.is_none())
        {
            days.days.push(reading.first);
            days.times.push(reading.first.years_since(headline.origin) + 0.5 / DAYS_PER_YEAR);
            days.values.push(reading.value.ln());
            days.restored.push(false);
        }
        // They are the envelope's own days, unless it found spikes or corrected for heat.
        match top.as_ref().filter(|(own, _)| own.days == days.days && own.values == days.values) {
            Some((_, curve)) => Some(Self { days, curve: curve.clone() }),
            None => Self::fit(days, &headline.trend.steps),
        }
    }

    pub fn fit(days: Days, steps: &[Day]) -> Option<Self> {
        Some(Self { curve: Curve::fit(&days, steps)?, days })
    }

    /// How far the days that are above the curve lie above it, by season: the scatter of clear days.
    pub fn margin(&self) -> CycleMean {
        let above = self.days.times.iter().zip(&self.curve.residuals).filter(|(_, residual)| **residual > 0.0);
        CycleMean::new(above.map(|(&time, residual)| (time, residual.min(HIGHEST), 1.0)), SEASON)
    }
}
