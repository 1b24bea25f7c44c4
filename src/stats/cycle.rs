//! Things that repeat with a period of one: harmonics, and means around the cycle.

use std::f64::consts::TAU;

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
        let mut sums = [(0.0, 0.0); BINS];
        for (time, value, weight) in points {
            let sum = &mut sums[bin(time)];
            *sum = (sum.0 + weight * value, sum.1 + weight);
        }
        let kernel: [f64; BINS] =
            std::array::from_fn(|i| 1e-9 + (-0.5 * (i.min(BINS - i) as f64 / BINS as f64 / width).powi(2)).exp());
        Self(std::array::from_fn(|centre| {
            let near = sums[centre..].iter().chain(&sums[..centre]).zip(&kernel);
            let (sum, weight) = near.fold((0.0, 0.0), |total, (bin, k)| (total.0 + k * bin.0, total.1 + k * bin.1));
            if weight > 0.0 { sum / weight } else { 0.0 }
        }))
    }

    /// Every mean raised to a power.
    pub fn powf(&self, power: f64) -> Self {
        Self(self.0.map(|mean| mean.powf(power)))
    }

    /// The mean at this time's place in the cycle.
    pub fn at(&self, time: f64) -> f64 {
        self.0[bin(time)]
    }
}

fn bin(time: f64) -> usize {
    ((time - time.floor()) * BINS as f64) as usize % BINS
}
