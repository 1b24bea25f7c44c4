//! Finding separators and line ends, many bytes at a time.

use wide::u8x16;

/// The place of the next separator or line end. Cells are too short for a call to `memchr` to pay, so this looks at
/// eight bytes at a time: taking one from each byte of a word borrows first at the lowest byte that is zero.
#[inline]
pub fn next_mark(bytes: &[u8], mut at: usize, separator: u8) -> usize {
    const ONES: u64 = u64::MAX / 255;
    let zeros = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    while let Some(chunk) = bytes[at..].first_chunk() {
        let equal = |mark: u8| zeros(u64::from_le_bytes(*chunk) ^ (ONES * u64::from(mark)));
        let found = equal(separator) | equal(b'\n') | equal(b'\r');
        if found != 0 {
            return at + found.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    at + bytes[at..].iter().take_while(|&&byte| byte != separator && byte != b'\n' && byte != b'\r').count()
}

/// Puts where each cell of the line at `at` ends into `ends`, as far as there is room. Gives how many were put, and
/// where the line ends. `None` if the line has a quote, or ends in the text's last few bytes.
#[inline(never)]
pub fn line(bytes: &[u8], mut at: usize, separator: u8, ends: &mut [usize]) -> Option<(usize, usize)> {
    let mut count = 0;
    loop {
        let chunk = u8x16::from_array(*bytes.get(at..)?.first_chunk()?);
        let equal = |mark: u8| chunk.simd_eq(u8x16::splat(mark));
        let stops = (equal(b'\n') | equal(b'\r') | equal(b'"')).to_bitmask();
        // The first stop ends a cell too, and what follows it is another line's.
        let mut marks = (equal(separator).to_bitmask() | stops) & (stops ^ stops.wrapping_sub(1));
        while marks != 0 && count < ends.len() {
            ends[count] = at + marks.trailing_zeros() as usize;
            (marks, count) = (marks & (marks - 1), count + 1);
        }
        if stops != 0 {
            let end = at + stops.trailing_zeros() as usize;
            return (bytes[end] != b'"').then_some((count, end));
        }
        at += 16;
    }
}
