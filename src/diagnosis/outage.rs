//! Days with the system off, or partly off.

use super::spells::{Spell, Spells};
use super::{Action, Cause, CauseKind};
use crate::notice::health as say;

/// The weather of the lost days is not known, and moves their sum by about a quarter.
const REACH: [f64; 2] = [0.75, 1.25];
/// An outage of this many days went unnoticed, so an alert would pay.
const UNNOTICED: i32 = 14;
/// Where one year holds this share of what was lost, days a year would mislead.
const ONE_YEAR: f64 = 0.75;

/// What outages have cost, if that is worth a word.
pub(crate) fn cause(spells: &Spells) -> Option<Cause> {
    let outages: Vec<Spell> = spells.all.iter().filter(|spell| !spell.is_snow).copied().collect();
    let longest = outages.iter().max_by_key(|spell| spell.days())?;
    let lost = |spells: &[Spell]| spells.iter().map(|it| it.lost).sum::<f64>();
    let year_from = |i: usize| &outages[i..outages.partition_point(|it| it.first - outages[i].first < 365)];
    let worst = (0..outages.len()).map(year_from).max_by(|a, b| lost(a).total_cmp(&lost(b)))?;
    let is_once = spells.years >= 2.0 && lost(worst) >= ONE_YEAR * lost(&outages);
    let word = |days_a_year, percent| {
        if is_once {
            let main = worst.iter().max_by_key(|it| it.days()).unwrap_or(longest);
            say::outage_mostly_once(outages.iter().map(Spell::days).sum::<i32>(), main.first, percent)
        } else {
            say::outage_found(days_a_year, percent)
        }
    };
    let cause = spells.cause(CauseKind::Outage, &outages, REACH, word, say::outage_chart_title())?;
    let mut details = vec![say::outage_longest(longest.first, longest.days()), say::outage_may_be_logger()];
    let needs_alert = cause.until.is_none() && longest.days() >= UNNOTICED;
    details.extend(needs_alert.then(say::outage_set_alert));
    Some(Cause { details, action: if needs_alert { Action::Check } else { Action::Nothing }, ..cause })
}
