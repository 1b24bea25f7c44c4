//! The readings that show what a system makes while it runs, and how much weather moves their sum.

use super::health::Case;
use crate::quality::Reason;
use crate::series::{Day, Reading};

/// The standard deviation of a day's output about its season's mean, as a share. It is that of a changeable climate,
/// raised by how long weather lingers so that days can be summed as if they were independent.
pub(super) const CLOUD: f64 = 0.55;
/// A first or last reading of many days may cover only some of them, if it has under this share of its neighbour's level.
const UNFINISHED: f64 = 0.8;

/// The trusted readings with output, each with its level as its value. Low spells count only `with_spells`.
pub(super) fn running(case: &Case, with_spells: bool) -> Vec<Reading> {
    let counts = |why: Option<Reason>| why.is_none_or(|why| with_spells && why == Reason::LowSpell);
    let mut levels: Vec<_> =
        case.readings().into_iter().filter(|(it, why)| it.value > 0.0 && counts(*why)).map(|(it, _)| it).collect();
    let is_unfinished = |end: &Reading, next: &Reading| end.days > 1 && end.value < UNFINISHED * next.value;
    if matches!(&levels[..], [.., next, end] if is_unfinished(end, next)) {
        levels.pop();
    }
    if matches!(&levels[..], [end, next, ..] if is_unfinished(end, next)) {
        levels.remove(0);
    }
    levels
}

/// The value of the reading that holds a day.
pub(super) fn level_on(levels: &[Reading], day: Day) -> Option<f64> {
    // Each reading has a day or more, so in a record of days only as many can hold it as there are days missing.
    let end = levels.len().min(usize::try_from(day - levels.first()?.first).ok()? + 1);
    let near = &levels[(end - 1).saturating_sub((levels[end - 1].first - day).max(0) as usize)..end];
    near[..near.partition_point(|it| it.first <= day)].last().filter(|it| day <= it.last()).map(|it| it.value)
}
