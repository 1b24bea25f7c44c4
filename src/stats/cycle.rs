//! Things that repeat with a period of one: harmonics, and means around the cycle.

use std::f64::consts::TAU;

use super::vector::{combine, dot};

const BINS: usize = 48;

/// The sine and cosine of each of the first `count` harmonics at `times`, as columns.
pub fn harmonics(times: &[f64], count: usize) -> Vec<Vec<f64>> {
    let (sines, cosines): (Vec<f64>, Vec<f64>) = times.iter().map(|time| (TAU * time).sin_cos()).unzip();
    let mut columns = vec![sines, cosines];
    while columns.len() < 2 * count {
        let (last, first) = (&columns[columns.len() - 2..], &columns[..2]);
        let turn = |i: usize| {
            (last[0][i] * first[1][i] + last[1][i] * first[0][i], last[1][i] * first[1][i] - last[0][i] * first[0][i])
        };
        let (sines, cosines) = (0..times.len()).map(turn).unzip();
        columns.extend([sines, cosines]);
    }
    columns.truncate(2 * count);
    columns
}

/// A smooth mean for every place in the cycle.
#[derive(Clone, Debug)]
pub struct CycleMean([f64; BINS]);

impl CycleMean {
    /// Averages `(time, value, weight)` with a Gaussian kernel whose standard deviation is `width`, as a share of the
    /// cycle. Far from all data it tends to the overall mean.
    pub fn new(points: impl Iterator<Item = (f64, f64, f64)>, width: f64) -> Self {
        let (mut sums, mut weights) = ([0.0; BINS], [0.0; BINS]);
        for (time, value, weight) in points {
            let bin = bin(time);
            (sums[bin], weights[bin]) = (sums[bin] + weight * value, weights[bin] + weight);
        }
        let kernel = kernel(width);
        Self(std::array::from_fn(|centre| {
            let [sum, weight] = [&sums, &weights].map(|bins| dot(bins, &kernel[BINS - centre..]));
            if weight > 0.0 { sum / weight } else { 0.0 }
        }))
    }

    /// The means, which must be above zero, raised to each of some powers.
    pub fn powers<const N: usize>(&self, powers: [f64; N]) -> [Self; N] {
        let logarithms = self.0.map(f64::ln);
        powers.map(|power| Self(logarithms.map(|logarithm| (power * logarithm).exp())))
    }

    /// A function of each mean.
    pub(crate) fn map(&self, function: impl Fn(f64) -> f64) -> Self {
        Self(self.0.map(function))
    }

    /// The mean at this time's place in the cycle.
    pub fn at(&self, time: f64) -> f64 {
        self.0[bin(time)]
    }
}

/// The [`CycleMean`] of evenly weighted values at fixed times, for many sets of values. Months fill only a quarter of
/// the bins, and it works on those alone.
pub(crate) struct Smoother {
    /// Each time's place among the filled bins.
    pub places: Vec<usize>,
    /// A column for each filled bin, with the share of its sum that goes to each.
    shares: Vec<f64>,
}

impl Smoother {
    pub fn new(times: &[f64], width: f64) -> Self {
        let (mut filled, mut counts, mut found) = (Vec::new(), Vec::new(), [None; BINS]);
        let place = |&time: &f64| {
            let place = *found[bin(time)].get_or_insert_with(|| {
                filled.push(bin(time));
                counts.push(0.0);
                filled.len() - 1
            });
            counts[place] += 1.0;
            place
        };
        let (places, kernel) = (times.iter().map(place).collect(), kernel(width));
        let mut shares = Vec::with_capacity(filled.len().pow(2));
        filled.iter().for_each(|from| shares.extend(filled.iter().map(|to| kernel[BINS + from - to])));
        let totals = combine(&shares, &counts);
        shares.iter_mut().zip(totals.iter().cycle()).for_each(|(share, total)| *share /= total);
        Self { places, shares }
    }

    /// The mean at each place, of a value for each time.
    pub fn means(&self, values: &[f64]) -> Vec<f64> {
        let mut sums = vec![0.0; self.shares.len().isqrt()];
        self.places.iter().zip(values).for_each(|(&place, value)| sums[place] += value);
        combine(&self.shares, &sums)
    }
}

/// The kernel's heights twice round the cycle, so that a slice of them is the kernel about any bin.
fn kernel(width: f64) -> [f64; 2 * BINS] {
    let mut kernel = [0.0; 2 * BINS];
    for apart in 0..=BINS / 2 {
        let height = 1e-9 + (-0.5 * (apart as f64 / BINS as f64 / width).powi(2)).exp();
        for at in [apart, BINS - apart, BINS + apart, (2 * BINS - apart) % (2 * BINS)] {
            kernel[at] = height;
        }
    }
    kernel
}

fn bin(time: f64) -> usize {
    ((time - time.floor()) * BINS as f64) as usize % BINS
}
