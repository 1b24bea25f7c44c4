//! Means and quantiles.

/// The mean, if there is any value.
pub fn mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    (count > 0.0).then(|| sum / count)
}

/// The quantile `q` (0 to 1) by linear interpolation, as R's default. It reorders `values`.
///
/// ```
/// // R: quantile(c(4, 1, 3, 2), 0.25)
/// assert_eq!(sunfade::stats::summary::quantile(&mut [4.0, 1.0, 3.0, 2.0], 0.25), Some(1.75));
/// ```
pub fn quantile(values: &mut [f64], q: f64) -> Option<f64> {
    let place = q.clamp(0.0, 1.0) * values.len().checked_sub(1)? as f64;
    let (_, &mut below, higher) = values.select_nth_unstable_by(place as usize, f64::total_cmp);
    let above = || higher.iter().copied().min_by(f64::total_cmp).unwrap_or(below);
    Some(if place.fract() > 0.0 { below + place.fract() * (above() - below) } else { below })
}

/// The median. It reorders `values`.
pub fn median(values: &mut [f64]) -> Option<f64> {
    quantile(values, 0.5)
}
