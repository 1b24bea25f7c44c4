//! How layers of one kind differ by more than their colour: lines by dashes, dots by shape, and bars by hatching.

use super::spec::{Chart, Kind, Layer};

/// The lengths of a line's dashes and gaps.
const DASHES: [&[f64]; 6] =
    [&[], &[5.0, 4.0], &[2.0, 3.0], &[9.0, 3.0, 2.0, 3.0], &[12.0, 4.0], &[2.0, 2.0, 2.0, 2.0, 2.0, 8.0]];
/// A dot's corners, around its centre and in radii. With none it is round.
const OUTLINES: [&[(f64, f64)]; 5] = [
    &[],
    &[(0.0, -1.6), (1.5, 1.1), (-1.5, 1.1)],
    &[(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)],
    &[(0.0, -1.5), (1.5, 0.0), (0.0, 1.5), (-1.5, 0.0)],
    &[(0.0, 1.6), (1.5, -1.1), (-1.5, -1.1)],
];
/// The slopes of a bar's hatching.
const SLOPES: [&[f64]; 6] = [&[], &[-1.0], &[0.0], &[1.0], &[-1.0, 1.0], &[0.0, -1.0]];

/// A layer's place among the patterns.
#[derive(Clone, Copy)]
pub struct Pattern(usize);

impl Pattern {
    /// The pattern of the layer numbered `index`. The first of each kind is plain, and so is a crowd.
    pub fn of(chart: &Chart, index: usize) -> Self {
        let layer = &chart.layers[index];
        if layer.faint || !layer.is_series() {
            return Self(layer.dashed.into());
        }
        let is_peer = |other: &&Layer| other.kind == layer.kind && !other.faint;
        let is_dashed = |layer: &Layer| layer.kind == Kind::Line && layer.dashed;
        let dashed = chart.layers.iter().filter(is_peer).filter(|other| is_dashed(other)).count();
        let earlier = chart.layers[..index].iter().filter(is_peer);
        // Lines that asked for dashes take the first patterns that have some.
        match (is_dashed(layer), earlier.filter(|other| is_dashed(other) == is_dashed(layer)).count()) {
            (true, place) => Self(1 + place),
            (false, 0) => Self(0),
            (false, place) => Self(dashed + place),
        }
    }

    pub fn dashes(self) -> &'static [f64] {
        DASHES[self.0 % DASHES.len()]
    }

    pub fn outline(self) -> &'static [(f64, f64)] {
        OUTLINES[self.0 % OUTLINES.len()]
    }

    pub fn slopes(self) -> &'static [f64] {
        SLOPES[self.0 % SLOPES.len()]
    }
}
