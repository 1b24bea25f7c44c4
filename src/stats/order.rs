//! Sorting by one copy of the sorting code.
//!
//! The standard sorts are compiled anew for each type and comparison, as is collecting into a `BTreeSet` or
//! `BTreeMap`. Each copy adds a kilobyte or two to the download.

use std::cmp::Ordering;

/// Stable sorts, which cost one pass where all is in order already.
///
/// ```
/// use sunfade::stats::order::Arrange;
/// let mut words = ["pear", "fig", "plum", "yam", "apple"];
/// words.arrange_by_key(|word| word.len());
/// assert_eq!(words, ["fig", "yam", "pear", "plum", "apple"]);
/// ```
pub trait Arrange<T> {
    /// Sorts by a comparison.
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Sorts by a key.
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }

    /// Sorts from least to greatest.
    fn arrange(&mut self)
    where
        T: Ord,
    {
        self.arrange_by(T::cmp);
    }
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        for (place, other) in swaps(self.len(), &|a, b| compare(&self[a], &self[b])).into_iter().enumerate() {
            self.swap(place, other);
        }
    }
}

/// The values that differ, in order.
pub fn distinct<T: Ord>(values: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut values = Vec::from_iter(values);
    values.arrange();
    values.dedup();
    values
}

/// Sorts numbers from least to greatest, several times faster than [`Arrange`] does.
#[inline(never)]
pub fn sort_numbers(numbers: &mut [f64]) {
    // Flipping all but the sign of a negative number makes whole numbers of the same order, and flips them back.
    let flip = |bits: i64| bits ^ ((bits >> 63) & i64::MAX);
    let mut keys: Vec<i64> = numbers.iter().map(|number| flip(number.to_bits().cast_signed())).collect();
    keys.sort_unstable();
    numbers.iter_mut().zip(keys).for_each(|(number, key)| *number = f64::from_bits(flip(key).cast_unsigned()));
}

/// The number that belongs at `place` in ascending order. None after it is then smaller.
#[inline(never)]
pub fn select(numbers: &mut [f64], place: usize) -> f64 {
    *numbers.select_nth_unstable_by(place, f64::total_cmp).1
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|i| compare(i - 1, i).is_le()) {
        return Vec::new();
    }
    let mut sources = Vec::from_iter(0..count);
    sources.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    let mut targets = vec![0; count];
    for (target, &source) in sources.iter().enumerate() {
        targets[source] = target;
    }
    for place in 0..count {
        // The swap moves what stood here to the source's place.
        let (source, target) = (sources[place], targets[place]);
        if source != place {
            (sources[target], targets[source]) = (source, target);
        }
    }
    sources
}
