//! Arithmetic on long slices, two numbers at a time. Code that is compiled for size is not vectorised by itself.

use wide::f64x2;

/// `f64x2::splat`, which compiled for size goes by way of memory and stalls the processor.
#[inline(always)]
pub(crate) fn twice(value: f64) -> f64x2 {
    f64x2::from_array([value, value])
}

/// The sum of the products, as far as the shorter slice goes.
///
/// ```
/// assert_eq!(sunfade::stats::vector::dot(&[1.0, 2.0, 3.0, 4.0, 5.0], &[5.0, 4.0, 3.0, 2.0, 1.0, 9.0]), 35.0);
/// ```
#[inline(never)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let ((a, a_rest), (b, b_rest)) = (a[..length].as_chunks::<8>(), b[..length].as_chunks::<8>());
    let (mut first, mut second) = (f64x2::ZERO, f64x2::ZERO);
    for (a, b) in a.iter().zip(b) {
        let (a, b) = (a.as_chunks::<2>().0, b.as_chunks::<2>().0);
        first += f64x2::from_array(a[0]) * f64x2::from_array(b[0]) + f64x2::from_array(a[1]) * f64x2::from_array(b[1]);
        second += f64x2::from_array(a[2]) * f64x2::from_array(b[2]) + f64x2::from_array(a[3]) * f64x2::from_array(b[3]);
    }
    let [even, odd] = (first + second).to_array();
    a_rest.iter().zip(b_rest).fold(even + odd, |sum, (a, b)| sum + a * b)
}

/// Adds to `sum` each column times its factor. The columns are as long as `sum`, and lie one after another.
///
/// ```
/// let mut sum = [1.0, 1.0, 1.0];
/// sunfade::stats::vector::add_columns(&mut sum, &[1.0, 2.0, 3.0, 0.0, 1.0, 0.0], &[10.0, -1.0]);
/// assert_eq!(sum, [11.0, 20.0, 31.0]);
/// ```
#[inline(never)]
pub fn add_columns(sum: &mut [f64], columns: &[f64], factors: &[f64]) {
    for (column, &factor) in columns.chunks_exact(sum.len().max(1)).zip(factors) {
        let ((pairs, last), (terms, last_term)) = (sum.as_chunks_mut::<2>(), column.as_chunks::<2>());
        let factors = twice(factor);
        for (pair, term) in pairs.iter_mut().zip(terms) {
            *pair = (f64x2::from_array(*pair) + f64x2::from_array(*term) * factors).to_array();
        }
        last.iter_mut().zip(last_term).for_each(|(sum, term)| *sum += term * factor);
    }
}

/// Sets `product` to each of `a` times each of `b`, as far as the shortest slice goes.
#[inline(never)]
pub(crate) fn multiply(product: &mut [f64], a: &[f64], b: &[f64]) {
    let length = product.len().min(a.len()).min(b.len());
    for ((product, a), b) in product.as_chunks_mut::<2>().0.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0) {
        *product = (f64x2::from_array(*a) * f64x2::from_array(*b)).to_array();
    }
    if let Some(last) = length.checked_sub(1) {
        product[last] = a[last] * b[last];
    }
}
