//! A rate of loss with its interval.

/// Percent of initial output lost per year, with its 95 % interval. Positive means loss.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rate {
    /// The best estimate.
    pub value: f64,
    /// The slow end.
    pub low: f64,
    /// The fast end.
    pub high: f64,
}

impl Rate {
    /// A rate with a symmetric interval, if all of it is finite.
    pub fn around(value: f64, half_width: f64) -> Option<Self> {
        (value + half_width).is_finite().then_some(Self { value, low: value - half_width, high: value + half_width })
    }

    /// Years until a steady loss of `rate` leaves 80 % of initial output. `None` if it is no loss.
    ///
    /// ```
    /// // Le 2021: 2.70 %/yr gives 7.4 years.
    /// assert!((sunfade::degradation::Rate::years_to_80(2.70).unwrap() - 7.4).abs() < 0.05);
    /// ```
    pub fn years_to_80(rate: f64) -> Option<f64> {
        Some(20.0 / rate).filter(|years| *years > 0.0 && years.is_finite())
    }
}
