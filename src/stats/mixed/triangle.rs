//! Cholesky factors of small matrices held row by row. They allocate nothing, since they run once a block.

/// A pivot this small beside its diagonal entry marks a column that the earlier ones explain.
const DEPENDENT: f64 = 1e-11;

#[inline(always)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Turns the lower triangle of `a` into `L`, where `L L' = a`. A dependent column becomes zero.
#[inline(always)]
pub fn factor(a: &mut [f64], n: usize) {
    for i in 0..n {
        let (above, row) = a.split_at_mut(i * n);
        for j in 0..i {
            let pivot = above[j * n + j];
            row[j] = if pivot > 0.0 { (row[j] - dot(&row[..j], &above[j * n..][..j])) / pivot } else { 0.0 };
        }
        let rest = row[i] - dot(&row[..i], &row[..i]);
        row[i] = if rest > DEPENDENT * row[i].abs() { rest.sqrt() } else { 0.0 };
        row[i + 1..n].fill(0.0);
    }
}

/// Turns `b` into `L⁻¹ b`, with zero at dependent columns.
#[inline(always)]
pub fn solve(l: &[f64], b: &mut [f64]) {
    let n = b.len();
    for i in 0..n {
        let pivot = l[i * n + i];
        b[i] = if pivot > 0.0 { (b[i] - dot(&l[i * n..][..i], &b[..i])) / pivot } else { 0.0 };
    }
}

/// Runs `work` with `size`, as a constant where it is 1 or 2. Loops of a known length unroll, which makes the usual
/// models several times quicker.
#[inline(always)]
pub fn unrolled<T>(size: usize, work: impl FnOnce(usize) -> T) -> T {
    match size {
        1 => work(1),
        2 => work(2),
        _ => work(size),
    }
}
