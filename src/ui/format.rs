//! Numbers and dates in the page's locale. What is not a finite number shows as a dash.

use std::cell::RefCell;

use js_sys::{Array, Function, Intl, JSON};
use sunfade::series::{Day, Month};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./web/words.js")]
extern "C" {
    fn locale() -> Array;
}

// Formatters are slow to make, so each is kept, by its options.
thread_local!(static KEPT: RefCell<Vec<(String, Function)>> = const { RefCell::new(Vec::new()) });

/// What stands for a missing value.
pub const MISSING: &str = "–";

const MILLISECONDS_PER_DAY: f64 = 86_400_000.0;

/// A number with exactly `digits` decimals.
pub fn number(value: f64, digits: u8) -> String {
    // A value that rounds to zero has no sign.
    let value = if value.abs() < 0.5 / 10_f64.powi(digits.into()) { 0.0 } else { value };
    intl(false, &format!(r#""minimumFractionDigits":{digits},"maximumFractionDigits":{digits}"#), value)
}

/// A number rounded to `digits` significant digits, all of them shown.
pub fn significant(value: f64, digits: u8) -> String {
    intl(false, &format!(r#""minimumSignificantDigits":{digits},"maximumSignificantDigits":{digits}"#), value + 0.0)
}

/// A number with as many decimals as it needs.
pub fn plain(value: f64) -> String {
    intl(false, r#""maximumSignificantDigits":12"#, value + 0.0)
}

/// An estimate, to two significant digits.
pub fn rough(value: f64) -> String {
    intl(false, r#""maximumSignificantDigits":2"#, value + 0.0)
}

/// A [`rough`] number and its unit.
pub fn roughly(value: f64, unit: &str) -> String {
    format!("{}\u{a0}{unit}", rough(value))
}

/// A number in little room, such as 1.5M.
pub fn compact(value: f64) -> String {
    intl(false, r#""notation":"compact","maximumSignificantDigits":4"#, value + 0.0)
}

/// A number and its unit, which never part at the end of a line.
pub fn with_unit(value: f64, digits: u8, unit: &str) -> String {
    let number = number(value, digits);
    if unit.is_empty() || !value.is_finite() { number } else { format!("{number}\u{a0}{unit}") }
}

/// A value that is already in percent.
pub fn percent(value: f64, digits: u8) -> String {
    with_unit(value, digits, "%")
}

/// A day, such as 2 Jan 2024.
pub fn day(day: Day) -> String {
    date(r#""year":"numeric","month":"short","day":"numeric""#, day)
}

/// A day without its year, such as 2 Jan.
pub fn day_and_month(day: Day) -> String {
    date(r#""month":"short","day":"numeric""#, day)
}

/// A month, such as Jan 2024.
pub fn month(month: Month) -> String {
    date(r#""year":"numeric","month":"short""#, month.first_day())
}

/// The short name of a month of the year, from 0 for January.
pub fn month_name(index: usize) -> String {
    date(r#""month":"short""#, Day::from_number(index as i32 * 30 + 14))
}

/// Has the browser load the locale, which is slow the first time, so that the first result need not wait for it.
pub fn prepare() {
    _ = (number(0.0, 0), day(Day::from_number(0)));
}

/// Reads a typed number. The locale's grouping mark counts as one only where it groups thousands, so that "2.7" is
/// read rightly everywhere, and "52.000" as the locale means it.
pub fn parse(text: &str) -> Option<f64> {
    let (decimal, group) = if plain(0.5).contains(',') { (',', '.') } else { ('.', ',') };
    let is_spacing =
        |c: &char| c.is_whitespace() || matches!(c, '\'' | '’' | '\u{200e}' | '\u{200f}' | '\u{61c}' | '٬');
    let text: String = text.chars().filter(|c| !is_spacing(c)).map(|c| latin(c, decimal)).collect();
    let (sign, text) = text.strip_prefix(['-', '−']).map_or((1.0, text.as_str()), |rest| (-1.0, rest));
    let (whole, fraction) = match text.split_once(decimal) {
        Some(parts) => parts,
        None if is_grouped(text, group) => (text, ""),
        None => text.split_once(group).unwrap_or((text, "")),
    };
    let whole = if is_grouped(whole, group) { whole.replace(group, "") } else { whole.into() };
    let digits_only = whole.chars().chain(fraction.chars()).all(|c| c.is_ascii_digit());
    let value = js_sys::parse_float(&format!("{whole}.{fraction}"));
    (digits_only && value.is_finite()).then_some(sign * value)
}

/// The Latin form of a digit or mark from another script's keyboard.
fn latin(sign: char, decimal: char) -> char {
    /// The zeros of Arabic, Persian, Devanagari, Bengali, Thai and Burmese, and the full-width one.
    const ZEROS: [u32; 7] = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50, 0x1040, 0xff10];
    match sign {
        '٫' => decimal,
        '．' => '.',
        '，' => ',',
        '－' => '-',
        _ => ZEROS.iter().find_map(|&zero| char::from_digit(u32::from(sign).checked_sub(zero)?, 10)).unwrap_or(sign),
    }
}

/// Whether `mark` splits `text` into thousands, or into lakhs and crores.
fn is_grouped(text: &str, mark: char) -> bool {
    let sizes: Vec<_> = text.split(mark).map(str::len).collect();
    !text.starts_with('0')
        && matches!(&sizes[..], [1..=3, middle @ .., 3] if middle.iter().all(|size| matches!(size, 2 | 3)))
}

fn date(options: &str, day: Day) -> String {
    let options = format!(r#"{options},"timeZone":"UTC","calendar":"gregory""#);
    intl(true, &options, f64::from(day.number()) * MILLISECONDS_PER_DAY)
}

/// A number by `options` of `Intl.NumberFormat`, written as the members of a JSON object.
pub fn by_options(options: &str, value: f64) -> String {
    intl(false, options, value + 0.0)
}

/// Has later numbers and dates follow a new locale.
pub fn forget_locale() {
    KEPT.with_borrow_mut(Vec::clear);
}

/// Formats by `options`, the members of a JSON object.
fn intl(is_date: bool, options: &str, value: f64) -> String {
    if !value.is_finite() {
        return MISSING.into();
    }
    KEPT.with_borrow_mut(|kept| {
        let at = kept.iter().position(|(key, _)| key == options).unwrap_or_else(|| {
            kept.push((options.into(), formatter(is_date, options)));
            kept.len() - 1
        });
        let text = kept[at].1.call1(&JsValue::NULL, &value.into()).ok().and_then(|text| text.as_string());
        text.unwrap_or_default().replace('-', if is_date { "-" } else { "−" })
    })
}

fn formatter(is_date: bool, options: &str) -> Function {
    let options = JSON::parse(&format!(r#"{{"numberingSystem":"latn",{options}}}"#)).unwrap_or_default();
    if is_date {
        Intl::DateTimeFormat::new(&locale(), options.unchecked_ref()).format()
    } else {
        Intl::NumberFormat::new(&locale(), options.unchecked_ref()).format()
    }
}
