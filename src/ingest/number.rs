//! Numbers, with either decimal mark, marks for thousands, and a unit after them.

use super::choices::{Decimal, Guess, Unit};
use super::table::{Row, Table};
use super::{header, vocabulary};

/// A number as written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Number<'t> {
    value: f64,
    /// The decimal mark that its spelling proves, as `1,5` and `1.234.567` do.
    pub proves: Option<Decimal>,
    /// Its mark, where that may as well set off thousands, as in `1,234`.
    pub doubt: Option<Decimal>,
    /// What follows it, such as a unit.
    pub suffix: &'t str,
}

impl Number<'_> {
    /// Its value in a column with this decimal mark.
    pub fn value(&self, decimal: Decimal) -> f64 {
        if self.doubt.is_some_and(|mark| mark != decimal) { (self.value * 1000.0).round() } else { self.value }
    }

    /// Whether it is a logger's mark for no value, such as -999.
    pub fn is_mark(&self) -> bool {
        self.value <= -99.0 && [-99.0, -99.9, -999.0, -999.9, -9999.0, -9900.0, -99999.0].contains(&self.value)
    }
}

/// Whether a cell says that there is no value: it is empty, or `NaN`, `--`, `n/a` or the like.
pub fn is_missing(cell: &str) -> bool {
    !cell.ends_with(|c: char| c.is_ascii_digit())
        && (!cell.chars().any(char::is_alphanumeric)
            || cell.starts_with('#')
            || vocabulary::MISSING.split('|').any(|mark| mark.eq_ignore_ascii_case(cell)))
}

/// Reads a finite number. Nothing but a unit or `%` may follow it.
///
/// ```
/// use sunfade::ingest::{choices::Decimal, number};
/// assert_eq!(number::parse("1.234,5 kWh").unwrap().value(Decimal::Point), 1234.5);
/// assert_eq!(number::parse("1,234").unwrap().value(Decimal::Comma), 1.234);
/// ```
pub fn parse(cell: &str) -> Option<Number<'_>> {
    let (sign, text) = match cell.as_bytes().first()? {
        b'-' => (-1.0, &cell[1..]),
        b'+' => (1.0, &cell[1..]),
        0xE2 => (-1.0, cell.strip_prefix('−')?),
        _ => (1.0, cell),
    };
    let digits = Digits::scan(text)?;
    let (mut number, mut rest) = (digits.interpret()?, &text[digits.end..]);
    if let Some(Ok(power)) = rest.strip_prefix(['e', 'E']).map(str::parse::<i16>) {
        (number.value, number.doubt, rest) = (number.value * 10_f64.powi(power.into()), None, "");
    }
    number.value *= sign;
    if !rest.is_empty() {
        number.suffix = rest.trim_start();
        if !matches!(number.suffix, "%" | "°C" | "°F") && header::cell_unit(number.suffix).is_none() {
            return None;
        }
    }
    (number.value.abs() < 1e15).then_some(number)
}

/// The commonest cell, a few digits with at most a point among them, and its places after the point.
#[inline]
fn plain(cell: &str) -> Option<(f64, usize)> {
    const POWERS: [f64; 9] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8];
    if !(1..=POWERS.len()).contains(&cell.len()) {
        return None;
    }
    let (mut whole, mut places) = (0_u32, 0);
    for (i, byte) in cell.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => whole = whole * 10 + u32::from(byte - b'0'),
            b'.' if places == 0 && i + 1 < cell.len() => places = cell.len() - i - 1,
            _ => return None,
        }
    }
    Some((if places == 0 { whole.into() } else { f64::from(whole) / POWERS[places] }, places))
}

/// A run of digits and marks.
#[derive(Default)]
struct Digits {
    /// All the digits as one whole number.
    whole: f64,
    /// The digits before the first mark, and after the last.
    lead: u32,
    tail: u32,
    marks: u32,
    first: u8,
    last: u8,
    end: usize,
}

impl Digits {
    fn scan(text: &str) -> Option<Self> {
        let (mut digits, bytes) = (Self::default(), text.as_bytes());
        while let Some(&byte) = bytes.get(digits.end) {
            if byte.is_ascii_digit() {
                digits.whole = digits.whole * 10.0 + f64::from(byte - b'0');
                digits.tail += 1;
                digits.end += 1;
                continue;
            }
            let (mark, width) = match bytes[digits.end..] {
                [b'.' | b',', ..] => (byte, 1),
                [b' ' | b'\'', b'0'..=b'9', ..] => (b' ', 1),
                [0xC2, 0xA0, b'0'..=b'9', ..] => (b' ', 2),
                [0xE2, 0x80, 0xAF | 0x89 | 0x99, b'0'..=b'9', ..] => (b' ', 3),
                _ => break,
            };
            if digits.marks == 0 {
                (digits.lead, digits.first) = (digits.tail, mark);
            } else if digits.tail != 3 || digits.last != digits.first {
                return None;
            }
            (digits.marks, digits.last, digits.tail) = (digits.marks + 1, mark, 0);
            digits.end += width;
        }
        (digits.lead + digits.tail > 0 && digits.end < 60).then_some(digits)
    }

    fn interpret<'t>(&self) -> Option<Number<'t>> {
        let number = |value, proves, doubt| Some(Number { value, proves, doubt, suffix: "" });
        if self.marks == 0 {
            return number(self.whole, None, None);
        }
        let (mark, other) =
            if self.last == b',' { (Decimal::Comma, Decimal::Point) } else { (Decimal::Point, Decimal::Comma) };
        let fraction = self.whole / 10_f64.powi(self.tail as i32);
        let grouped = (1..=3).contains(&self.lead);
        match (self.marks, self.first == self.last) {
            (_, true) if self.last == b' ' => number(self.whole, None, None).filter(|_| grouped && self.tail == 3),
            (1, _) if grouped && self.tail == 3 && fraction >= 1.0 => number(fraction, None, Some(mark)),
            (1, _) => number(fraction, Some(mark), None),
            (_, true) => number(self.whole, Some(other), None).filter(|_| grouped && self.tail == 3),
            (_, false) => number(fraction, Some(mark), None).filter(|_| grouped && self.last != b' '),
        }
    }
}

/// Decides the decimal mark of a column that has cells like `1,234`, from its rows at `offset` and on. It reads as far
/// as it must, so call it only on meeting a number with a [`Number::doubt`].
pub fn decimal_mark(table: &Table, offset: usize, column: usize, unit: Option<Unit>) -> Guess<Decimal> {
    let (mut rows, mut row) = (table.rows(offset), Row::default());
    let (mut votes, mut doubted, mut doubts, mut short, mut long) = (Votes::default(), Decimal::Point, 0, 0, 0);
    while votes.0.abs() < 20 && rows.next(&mut row) {
        let Some(number) = parse(row.get(column)).filter(|number| !number.is_mark()) else { continue };
        votes.add(&number);
        match (number.doubt, number.proves) {
            (Some(mark), _) => (doubted, doubts) = (mark, doubts + 1),
            (None, None) if number.value.abs() >= 1000.0 => long += 1,
            (None, None) if number.value != 0.0 => short += 1,
            _ => {}
        }
    }
    if let Some(mark) = votes.winner().or_else(|| declared(&table.text()[..offset])) {
        return Guess::sure(mark);
    }
    let as_thousands = if doubted == Decimal::Point { Decimal::Comma } else { Decimal::Point };
    let small_unit = matches!(unit, Some(Unit::Wh | Unit::W));
    if long > 0 {
        return Guess::sure(doubted);
    }
    // Decimals that drop their zeros would show one or two places somewhere, and fixed ones have no whole numbers.
    if short > 0 && (doubts >= 30 || small_unit) {
        return Guess::sure(as_thousands);
    }
    table.sample(offset).iter().flat_map(|row| &row.cells).filter_map(|cell| parse(cell)).for_each(|n| votes.add(&n));
    match (votes.winner(), table.separator, doubted) {
        (Some(mark), ..) => Guess::sure(mark),
        (None, b',', Decimal::Comma) => Guess { value: Decimal::Point, sure: small_unit },
        (None, b',', Decimal::Point) => Guess { value: Decimal::Point, sure: !small_unit },
        _ if small_unit || short >= 2 => Guess::assumed(as_thousands),
        _ => Guess::assumed(doubted),
    }
}

/// Proofs of a point, less proofs of a comma.
#[derive(Default)]
struct Votes(i32);

impl Votes {
    fn add(&mut self, number: &Number) {
        self.0 += number.proves.map_or(0, |mark| if mark == Decimal::Point { 1 } else { -1 });
    }

    fn winner(&self) -> Option<Decimal> {
        (self.0 != 0).then_some(if self.0 > 0 { Decimal::Point } else { Decimal::Comma })
    }
}

/// SMA's files name their mark.
fn declared(preamble: &str) -> Option<Decimal> {
    let preamble = preamble.to_ascii_lowercase();
    let (_, rest) = preamble.split_once("decimalpoint ")?;
    Some(if rest.starts_with("comma") { Decimal::Comma } else { Decimal::Point })
}

/// Reads one column's numbers, and decides its decimal mark when the first cell needs it.
pub struct NumberColumn {
    /// The column.
    pub column: usize,
    /// The decimal mark, once given, decided or seen.
    pub decimal: Option<Guess<Decimal>>,
    /// The mark that the latest cell with a plain fraction had.
    pub seen: Option<Decimal>,
    offset: usize,
    unit: Option<Unit>,
}

impl NumberColumn {
    /// A column whose rows start at `offset`, with the unit and the decimal mark if they are known.
    pub fn new(column: usize, offset: usize, unit: Option<Unit>, decimal: Option<Decimal>) -> Self {
        Self { column, decimal: decimal.map(Guess::sure), seen: None, offset, unit }
    }

    /// The row's value and what follows it, or `None` where it is missing.
    ///
    /// # Errors
    /// The cause, to give to [`Table::fault`], if the cell is no number.
    #[inline]
    pub fn read<'t>(&mut self, table: &Table, row: &Row<'t>) -> Result<Option<(f64, &'t str)>, String> {
        let cell = row.get(self.column);
        if let Some((value, places)) = plain(cell)
            .filter(|(_, places)| *places != 3 || self.decimal.is_some_and(|mark| mark.value == Decimal::Point))
        {
            self.seen = if places > 0 { Some(Decimal::Point) } else { self.seen };
            return Ok(Some((value, "")));
        }
        self.read_any(table, cell)
    }

    #[inline(never)]
    fn read_any<'t>(&mut self, table: &Table, cell: &'t str) -> Result<Option<(f64, &'t str)>, String> {
        let Some(number) = parse(cell) else {
            return if is_missing(cell) {
                Ok(None)
            } else {
                Err(format!("\"{}\" is not a number.", super::excerpt(cell)))
            };
        };
        if number.doubt.is_some() && self.decimal.is_none() {
            self.decimal = Some(decimal_mark(table, self.offset, self.column, self.unit));
        }
        self.seen = number.proves.or(self.seen);
        let value = number.value(self.decimal.map_or(Decimal::Point, |mark| mark.value));
        Ok((!number.is_mark()).then_some((value, number.suffix)))
    }
}
