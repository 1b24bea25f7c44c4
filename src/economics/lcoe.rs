//! The levelized cost of energy (Le et al. 2021, eq. 14 and 15), with optional discounting.

use super::cash::present_value;

/// The one price per kWh that is worth as much as `upfront` money plus the `yearly` amounts.
///
/// Money and energy count at the end of their year. `discount` is a fraction, and 0 gives the simple cost.
///
/// ```
/// use sunfade::economics::lcoe::levelize;
/// assert_eq!(levelize(900.0, &[50.0, 50.0], &[6000.0, 4000.0], 0.0), 0.1);
/// ```
pub fn levelize(upfront: f64, yearly: &[f64], kwh: &[f64], discount: f64) -> f64 {
    (upfront + present_value(yearly, discount)) / present_value(kwh, discount)
}
