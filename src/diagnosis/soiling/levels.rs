//! The chance of each level of dirt, and what a day does to it. The arithmetic is four levels at a time, since code that
//! is compiled for size is not vectorised by itself.

use wide::f32x4;

/// The levels reach to about a quarter of output, where as much falls off as settles.
pub const LEVELS: usize = 48;
/// The chances of the first levels just after a cleaning, which may leave a little.
pub const LEFT: [f32; 8] = [0.5, 0.25, 0.1, 0.07, 0.05, 0.03, 0.0, 0.0];
/// The chances that dirt rises by none, one or two levels when it is due to rise by one.
const RISE: [f32; 3] = [0.15, 0.7, 0.15];
/// No chance is less than this, which keeps the numbers out of the range in which processors are slow.
const FLOOR: f32 = 1e-20;

pub type State = [f32; LEVELS];

fn fours(values: &[f32]) -> impl Iterator<Item = f32x4> {
    values.as_chunks().0.iter().map(|four| f32x4::from_array(*four))
}

/// `f32x4::splat`, which compiled for size goes by way of memory and stalls the processor.
#[inline(always)]
fn all(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

/// In a fixed order, so that every machine gets the same sum.
fn add_lanes(sums: f32x4) -> f32 {
    let [a, b, c, d] = sums.to_array();
    (a + b) + (c + d)
}

/// Lets a day pass, with its chance of a `cleaning`, and weighs each level by the day's density under it. It takes
/// chances that add up to `sum`, and gives their new sum, which is the day's likelihood.
pub fn observe(state: &mut State, sum: f32, cleaning: f32, densities: &State) -> f32 {
    let (kept, mut sums) = (all((1.0 - cleaning) / sum), f32x4::ZERO);
    let (chances, densities) = (state.as_chunks_mut::<4>().0, densities.as_chunks::<4>().0);
    for (i, (chance, density)) in chances.iter_mut().zip(densities).enumerate() {
        let afresh =
            LEFT.as_chunks().0.get(i).map_or(all(FLOOR), |left| f32x4::from_array(*left) * all(cleaning) + all(FLOOR));
        let next = (f32x4::from_array(*chance) * kept + afresh) * f32x4::from_array(*density);
        (*chance, sums) = (next.to_array(), sums + next);
    }
    add_lanes(sums)
}

/// Raises the dirt by about a level. What would pass the last level stays there.
pub fn build_up(state: &mut State) {
    let mut padded = [0.0; LEVELS + 2];
    padded[2..].copy_from_slice(state);
    let beyond = (RISE[1] + RISE[2]) * state[LEVELS - 1] + RISE[2] * state[LEVELS - 2];
    *state = blend(&padded);
    state[LEVELS - 1] += beyond;
}

/// The transpose of [`build_up`].
pub fn before_build_up(later: &State) -> State {
    let mut padded = [later[LEVELS - 1]; LEVELS + 2];
    padded[..LEVELS].copy_from_slice(later);
    blend(&padded)
}

/// Each three neighbours, weighted by [`RISE`], which is the same both ways.
fn blend(padded: &[f32; LEVELS + 2]) -> State {
    let mut next = [0.0; LEVELS];
    for (i, next) in next.as_chunks_mut::<4>().0.iter_mut().enumerate() {
        let from = |by: usize| f32x4::from_array(*padded[4 * i + by..].first_chunk().unwrap_or(&[0.0; 4]));
        *next = (from(0) * all(RISE[0]) + from(1) * all(RISE[1]) + from(2) * all(RISE[2])).to_array();
    }
    next
}

pub fn times(a: &State, b: &State) -> State {
    let mut product = *a;
    let pairs = product.as_chunks_mut::<4>().0.iter_mut().zip(fours(b));
    pairs.for_each(|(a, b)| *a = (f32x4::from_array(*a) * b).to_array());
    product
}

pub fn total(state: &State) -> f32 {
    add_lanes(fours(state).fold(f32x4::ZERO, |sums, four| sums + four))
}

/// Multiplies each chance by a factor, and adds `more` to it.
pub fn rescale(state: &mut State, factor: f32, more: f32) {
    for four in state.as_chunks_mut::<4>().0 {
        *four = (f32x4::from_array(*four) * all(factor) + all(more)).to_array();
    }
}

/// Scales the chances to a sum of one.
pub fn normalise(state: &mut State) {
    rescale(state, 1.0 / total(state), FLOOR);
}
