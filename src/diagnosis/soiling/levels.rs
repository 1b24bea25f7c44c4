//! The chance of each level of dirt, and what a day does to it. The arithmetic is four levels at a time, since code that
//! is compiled for size is not vectorised by itself.

use wide::f32x4;

/// The levels reach to about a quarter of output, where as much falls off as settles.
pub const LEVELS: usize = 48;
/// The chances of the first levels just after a cleaning, which may leave a little.
const LEFT: [f32x4; 2] = [f32x4::from_array([0.5, 0.25, 0.1, 0.07]), f32x4::from_array([0.05, 0.03, 0.0, 0.0])];
/// The chances that dirt rises by none, one or two levels when it is due to rise by one.
const RISE: [f32; 3] = [0.15, 0.7, 0.15];
/// No chance is less than this, which keeps the numbers out of the range in which processors are slow.
const FLOOR: f32 = 1e-20;

/// The density of one day under each level.
pub type Densities = [f32; LEVELS];

/// A chance for each level, up to a common factor.
#[derive(Clone, Copy)]
pub struct Chances([f32x4; LEVELS / 4]);

/// `f32x4::splat`, which compiled for size goes by way of memory and stalls the processor.
#[inline(always)]
fn all(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

/// In a fixed order, so that every machine gets the same sum.
#[inline(always)]
fn add_lanes(sums: f32x4) -> f32 {
    let [a, b, c, d] = sums.to_array();
    (a + b) + (c + d)
}

/// Each three neighbours among six levels, weighted by [`RISE`], which is the same both ways.
#[inline(always)]
fn blend([a, b, c, d, e, f]: [f32; 6]) -> f32x4 {
    f32x4::from_array([a, b, c, d]) * all(RISE[0])
        + f32x4::from_array([b, c, d, e]) * all(RISE[1])
        + f32x4::from_array([c, d, e, f]) * all(RISE[2])
}

impl Chances {
    /// One for each level.
    pub const EVEN: Self = Self([f32x4::ONE; LEVELS / 4]);

    /// Lets a day pass, in which a share of each chance is `kept` and a cleaning has the chance `cleaned`. Then it
    /// weighs each level by the day's density under it, and gives the new sum.
    #[inline(always)]
    pub fn observe(&mut self, kept: f32, cleaned: f32, densities: &Densities) -> f32 {
        let (kept, cleaned, densities) = (all(kept), all(cleaned), densities.as_chunks::<4>().0);
        let mut weigh = |i: usize, afresh: f32x4| {
            self.0[i] = (self.0[i] * kept + afresh) * f32x4::from_array(densities[i]);
            self.0[i]
        };
        // The levels that a cleaning leaves come last, as only they wait for the sum of the day before.
        let mut sums = f32x4::ZERO;
        for pair in 1..LEVELS / 8 {
            sums += weigh(2 * pair, all(FLOOR)) + weigh(2 * pair + 1, all(FLOOR));
        }
        add_lanes(sums + (weigh(0, LEFT[0] * cleaned + all(FLOOR)) + weigh(1, LEFT[1] * cleaned + all(FLOOR))))
    }

    /// Raises the dirt by about a level. What would pass the last level stays there.
    pub fn build_up(&mut self) {
        let mut below = f32x4::ZERO;
        for four in &mut self.0 {
            let ([_, _, a, b], [c, d, e, f]) = (below.to_array(), four.to_array());
            (below, *four) = (*four, blend([a, b, c, d, e, f]));
        }
        let [_, _, next_to_last, last] = below.to_array();
        let beyond = (RISE[1] + RISE[2]) * last + RISE[2] * next_to_last;
        self.0[LEVELS / 4 - 1] += f32x4::from_array([0.0, 0.0, 0.0, beyond]);
    }

    /// The transpose of [`Chances::build_up`].
    pub fn before_build_up(&mut self) {
        let mut above = all(self.0[LEVELS / 4 - 1].to_array()[3]);
        for four in self.0.iter_mut().rev() {
            let ([a, b, c, d], [e, f, _, _]) = (four.to_array(), above.to_array());
            (above, *four) = (*four, blend([a, b, c, d, e, f]));
        }
    }

    /// Weighs each level by a day's density under it, and gives the mean over the levels that a cleaning leaves.
    pub fn weigh(&mut self, densities: &Densities) -> f32 {
        for (four, density) in self.0.iter_mut().zip(densities.as_chunks().0) {
            *four *= f32x4::from_array(*density);
        }
        add_lanes(self.0[0] * LEFT[0] + self.0[1] * LEFT[1])
    }

    /// Multiplies each chance by a factor, and adds `more` to it. Gives the new sum.
    pub fn rescale(&mut self, factor: f32, more: f32) -> f32 {
        let (factor, more, mut sums) = (all(factor), all(more + FLOOR), f32x4::ZERO);
        for four in &mut self.0 {
            *four = *four * factor + more;
            sums += *four;
        }
        add_lanes(sums)
    }

    /// The sum of the products with other chances, and the mean level by those products.
    pub fn meet(&self, other: &Self) -> (f32, f32) {
        let (mut sums, mut moments, mut levels) = (f32x4::ZERO, f32x4::ZERO, f32x4::from_array([0.0, 1.0, 2.0, 3.0]));
        for (a, b) in self.0.iter().zip(&other.0) {
            let both = *a * *b;
            (sums, moments, levels) = (sums + both, moments + both * levels, levels + all(4.0));
        }
        (add_lanes(sums), add_lanes(moments) / add_lanes(sums))
    }
}
