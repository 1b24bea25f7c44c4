//! Round places along an axis, and their labels.

use sunfade::series::{DAYS_PER_YEAR, Day, Month};

use super::frame::Span;
use super::spec::day_x;
use crate::ui::format;

/// A value and its label.
pub type Tick = (f64, String);

/// At most about `most` round numbers.
pub fn numbers(span: Span, most: f64) -> Vec<Tick> {
    let large = span.0.abs().max(span.1.abs()) >= 1e5 && span.length() >= 1e4;
    let label = if large { format::compact } else { format::plain };
    multiples(span, round_step(span.length() / most)).map(|value| (value, label(value))).collect()
}

/// Round dates for an axis that is `pixels` long: years, months or days.
pub fn dates(span: Span, pixels: f64) -> Vec<Tick> {
    let days_per_pixel = span.length() / pixels.max(1.0);
    let day = |x: f64| Day::from_number(x as i32);
    let (first, last) = (day(span.0).month(), day(span.1).month());
    let starts = |keep: &dyn Fn(Month) -> bool, label: fn(Month) -> String| -> Vec<Tick> {
        let months = (0..=last - first).map(|i| first + i).filter(|&month| keep(month));
        months.map(|month| (day_x(month.first_day()), label(month))).filter(|tick| tick.0 >= span.0).collect()
    };
    let months_per_label = days_per_pixel * 76.0 / 30.4;
    if span.length() < 75.0 {
        let step = round_step(days_per_pixel * 64.0).max(1.0);
        multiples(span, step).map(|x| (x, format::day_and_month(day(x)))).collect()
    } else if let Some(step) = [1, 2, 3, 4, 6].into_iter().find(|&step| step as f64 >= months_per_label) {
        starts(&|month| month.index() % step == 0, format::month)
    } else {
        let step = round_step(days_per_pixel * 38.0 / DAYS_PER_YEAR).max(1.0) as i32;
        starts(&|month| month.index() == 0 && month.year() % step == 0, |month| month.year().to_string())
    }
}

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.log10().floor());
    power * [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= least).unwrap_or(10.0)
}

fn multiples(span: Span, step: f64) -> impl Iterator<Item = f64> {
    ((span.0 / step).ceil() as i64..=(span.1 / step).floor() as i64).take(100).map(move |i| i as f64 * step)
}
