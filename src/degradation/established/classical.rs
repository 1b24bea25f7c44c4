//! Classical seasonal decomposition (CSD): the trend is a 2x12 moving average.

use super::MonthlySeries;
use crate::stats::classical::{self, Form, Parts};

/// Both forms have the same trend, and so the same rate.
pub fn decompose(series: &MonthlySeries, form: Form) -> Option<Parts> {
    series.split(|values| Some(classical::decompose(&values.iter().copied().map(Some).collect::<Vec<_>>(), form)))
}
