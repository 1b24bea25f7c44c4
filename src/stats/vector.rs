//! Arithmetic on long slices, two numbers at a time. Code that is compiled for size is not vectorised by itself.

use nalgebra::DMatrix;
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

/// The [`dot`] of each of two slices with each of two others, all of one length. It reads half as much as four would.
#[inline(never)]
fn dots([a, b]: [&[f64]; 2], [c, d]: [&[f64]; 2]) -> [[f64; 2]; 2] {
    let (count, mut sums) = (a.len() / 2, [[f64x2::ZERO; 2]; 2]);
    let pairs = |slice| &<[f64]>::as_chunks::<2>(slice).0[..count];
    let (pairs_a, pairs_b, pairs_c, pairs_d) = (pairs(a), pairs(b), pairs(c), pairs(d));
    for i in 0..count {
        let (a, b) = (f64x2::from_array(pairs_a[i]), f64x2::from_array(pairs_b[i]));
        let (c, d) = (f64x2::from_array(pairs_c[i]), f64x2::from_array(pairs_d[i]));
        sums = [[sums[0][0] + a * c, sums[0][1] + a * d], [sums[1][0] + b * c, sums[1][1] + b * d]];
    }
    let total = |sum: f64x2, x: &[f64], y: &[f64]| {
        let [even, odd] = sum.to_array();
        even + odd + x.get(2 * count).map_or(0.0, |last| last * y[2 * count])
    };
    [[total(sums[0][0], a, c), total(sums[0][1], a, d)], [total(sums[1][0], b, c), total(sums[1][1], b, d)]]
}

/// The symmetric matrix of the products of some `columns` with the same columns `weighted`.
pub(crate) fn products(weighted: &[&[f64]], columns: &[&[f64]]) -> DMatrix<f64> {
    let count = columns.len();
    let (mut products, pair) = (DMatrix::zeros(count, count), |first: usize| [first, (first + 1).min(count - 1)]);
    for [a, b] in (0..count).step_by(2).map(pair) {
        for [c, d] in (0..=a).step_by(2).map(pair) {
            [[products[(a, c)], products[(a, d)]], [products[(b, c)], products[(b, d)]]] =
                dots([weighted[a], weighted[b]], [columns[c], columns[d]]);
        }
    }
    products.fill_upper_triangle_with_lower_triangle();
    products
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

/// The sum of the columns, each times its factor.
pub(crate) fn combine(columns: &[f64], factors: &[f64]) -> Vec<f64> {
    let mut sum = vec![0.0; columns.len() / factors.len().max(1)];
    add_columns(&mut sum, columns, factors);
    sum
}

/// Sets `product` to each of `a` times each of `b`, as far as the shortest slice goes, and gives it back.
#[inline(never)]
pub(crate) fn multiply<'p>(product: &'p mut [f64], a: &[f64], b: &[f64]) -> &'p [f64] {
    let length = product.len().min(a.len()).min(b.len());
    for ((product, a), b) in product.as_chunks_mut::<2>().0.iter_mut().zip(a.as_chunks().0).zip(b.as_chunks().0) {
        *product = (f64x2::from_array(*a) * f64x2::from_array(*b)).to_array();
    }
    if let Some(last) = length.checked_sub(1) {
        product[last] = a[last] * b[last];
    }
    product
}
