//! Screening that needs no model. Every rule compares a reading with its neighbours, so none depends on the unit, and
//! a lasting step passes untouched.

use super::{RangeEdit, Reason, owners_say};
use crate::series::{Day, Reading, Record};
use crate::stats::cycle::CycleMean;
use crate::stats::summary::quantile;

/// Below this share of the record's good readings, a reading is no output.
const NEXT_TO_NOTHING: f64 = 0.004;
/// How many days on each side a day is compared with.
const NEIGHBOURS: usize = 45;
/// A spike is this many times the second best day on both sides.
const SPIKE: f64 = 1.3;
/// A spike of this many times the good readings is no measurement at all.
pub(super) const IMPOSSIBLE: f64 = 5.0;
/// A low spell stays under this share of the best days on both sides...
const LOW: f64 = 0.62;
/// ...for at least this many days...
const LOW_DAYS: usize = 8;
/// ...and is no likelier than this in its season.
const LOW_CHANCE: f64 = 0.05;

/// For each reading, why it cannot be trusted, or `None` if it can. `part_days` are known to miss some hours.
pub fn screen(record: &Record, part_days: &[Day], edits: &[RangeEdit]) -> Vec<Option<Reason>> {
    let readings = record.readings();
    let levels: Vec<f64> = readings.iter().map(|reading| record.level(reading)).collect();
    let good = quantile(&mut levels.iter().copied().filter(|&level| level > 0.0).collect::<Vec<_>>(), 0.8);
    let good = good.unwrap_or(0.0);
    let least = good * NEXT_TO_NOTHING;
    let mut reasons: Vec<_> = levels.iter().map(|&level| (level <= least).then_some(Reason::NoOutput)).collect();
    for i in part_days.iter().filter_map(|day| readings.binary_search_by_key(day, |reading| reading.first).ok()) {
        reasons[i].get_or_insert(Reason::PartDay);
    }
    mark_catch_up(readings, &mut reasons);
    mark_repeats(readings, &mut reasons);
    for rule in [spikes, low_spells] {
        let days: Vec<usize> = (0..readings.len()).filter(|&i| reasons[i].is_none() && readings[i].days == 1).collect();
        if days.is_empty() {
            break;
        }
        let (times, levels): (Vec<f64>, Vec<f64>) =
            days.iter().map(|&i| (readings[i].first.years_since(record.first_day()), levels[i])).unzip();
        let found = rule(&times, &levels);
        days.iter().zip(found).for_each(|(&i, reason)| reasons[i] = reason);
    }
    let started = levels.iter().position(|&level| level > least).unwrap_or(0);
    for (i, reason) in reasons.iter_mut().enumerate() {
        *reason = match (owners_say(edits, &readings[i]), *reason) {
            (Some(false), _) => Some(Reason::ByOwner),
            (Some(true), _) if levels[i] > 0.0 => None,
            _ if i < started => Some(Reason::BeforeCommissioning),
            _ if levels[i] < -least => Some(Reason::Impossible),
            (_, Some(Reason::Spike)) if levels[i] > IMPOSSIBLE * good => Some(Reason::Impossible),
            (_, reason) => reason,
        };
    }
    reasons
}

/// Where gaps are the rule, as in a log kept on weekdays, a day after one is not suspect.
fn mark_catch_up(readings: &[Reading], reasons: &mut [Option<Reason>]) {
    let after_break =
        |&i: &usize| reasons[i - 1] == Some(Reason::NoOutput) || readings[i].first - readings[i - 1].last() > 1;
    let suspects: Vec<usize> =
        (1..readings.len()).filter(|&i| readings[i].days == 1 && reasons[i].is_none()).filter(after_break).collect();
    if suspects.len() * 10 < readings.len() {
        suspects.into_iter().for_each(|i| reasons[i] = Some(Reason::CatchUp));
    }
}

/// Whole kWh repeat by chance, so the run that is too long is judged by how often this record repeats.
fn mark_repeats(readings: &[Reading], reasons: &mut [Option<Reason>]) {
    let count = readings.len() as f64;
    let repeats = readings.windows(2).filter(|pair| pair[0].value > 0.0 && pair[0].value == pair[1].value).count();
    let chance = (repeats as f64 + 1.0) / count;
    let mut start = 0;
    for run in readings.chunk_by(|a, b| a.value == b.value) {
        if run.len() >= 3 && count * chance.powf(run.len() as f64 - 1.0) < 0.5 {
            reasons[start..start + run.len()].iter_mut().for_each(|reason| _ = reason.get_or_insert(Reason::Repeated));
        }
        start += run.len();
    }
}

/// The days before and after day `i`.
fn sides(levels: &[f64], i: usize) -> [&[f64]; 2] {
    [&levels[i.saturating_sub(NEIGHBOURS)..i], &levels[i + 1..levels.len().min(i + 1 + NEIGHBOURS)]]
}

fn spikes(_times: &[f64], levels: &[f64]) -> Vec<Option<Reason>> {
    let is_spike = |i: usize| {
        let rivalled = |side: &[f64]| side.iter().filter(|&&level| level * SPIKE >= levels[i]).nth(1).is_some();
        levels.len() > NEIGHBOURS && !sides(levels, i).into_iter().any(rivalled)
    };
    (0..levels.len()).map(|i| is_spike(i).then_some(Reason::Spike)).collect()
}

/// A dark winter is not a fault. So days are measured against their season's good days, and a spell must be too long
/// for how often its season has low days.
fn low_spells(times: &[f64], levels: &[f64]) -> Vec<Option<Reason>> {
    let by_season =
        |value: &dyn Fn(usize) -> f64| CycleMean::new((0..times.len()).map(|i| (times[i], value(i), 1.0)), 0.04);
    // The mean of fourth powers lies among the good days.
    let good = by_season(&|i| levels[i].powi(4)).map(|mean| mean.sqrt().sqrt());
    let shares: Vec<f64> = times.iter().zip(levels).map(|(&time, level)| level / good.at(time)).collect();
    let is_low = |i: usize| sides(&shares, i).into_iter().all(|side| side.iter().any(|&share| share * LOW > shares[i]));
    let low: Vec<bool> = (0..shares.len()).map(is_low).collect();
    let usual = by_season(&|i| f64::from(low[i]));
    let mut reasons = Vec::with_capacity(low.len());
    for run in low.chunk_by(|a, b| a == b) {
        // Weather lingers, so two days count as one chance.
        let chance = || usual.at(times[reasons.len() + run.len() / 2]).powf(run.len() as f64 / 2.0);
        let is_spell = run[0] && run.len() >= LOW_DAYS && chance() < LOW_CHANCE;
        reasons.extend(std::iter::repeat_n(is_spell.then_some(Reason::LowSpell), run.len()));
    }
    reasons
}
