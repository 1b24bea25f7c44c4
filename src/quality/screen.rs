//! Screening that needs no model. Every rule compares a reading with its neighbours, so none depends on the unit, and
//! a lasting step passes untouched.

use super::Reason;
use crate::series::{Reading, Record};
use crate::stats::summary::quantile;

/// Below this share of the record's good readings, a reading is no output.
const NEXT_TO_NOTHING: f64 = 0.004;
/// How many days on each side a day is compared with.
const NEIGHBOURS: usize = 45;
/// A spike is this many times the second best day on both sides.
const SPIKE: f64 = 1.3;
/// A low spell stays under this share of the best days on both sides...
const LOW: f64 = 0.62;
/// ...for at least this many days.
const LOW_DAYS: usize = 8;

/// For each reading, why it cannot be trusted, or `None` if it can.
pub fn screen(record: &Record) -> Vec<Option<Reason>> {
    let readings = record.readings();
    let levels: Vec<f64> = readings.iter().map(|reading| record.level(reading)).collect();
    let good = quantile(&mut levels.iter().copied().filter(|&level| level > 0.0).collect::<Vec<_>>(), 0.8);
    let least = good.unwrap_or(0.0) * NEXT_TO_NOTHING;
    let mut reasons: Vec<_> = levels.iter().map(|&level| (level <= least).then_some(Reason::NoOutput)).collect();
    mark_catch_up(readings, &mut reasons);
    mark_repeats(readings, &mut reasons);
    for rule in [spikes, low_spells] {
        let days: Vec<usize> = (0..readings.len()).filter(|&i| reasons[i].is_none() && readings[i].days == 1).collect();
        let found = rule(&days.iter().map(|&i| levels[i]).collect::<Vec<_>>());
        days.iter().zip(found).for_each(|(&i, reason)| reasons[i] = reason);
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

fn spikes(levels: &[f64]) -> Vec<Option<Reason>> {
    let is_spike = |i: usize| {
        let rivalled = |side: &[f64]| side.iter().filter(|&&level| level * SPIKE >= levels[i]).nth(1).is_some();
        levels.len() > NEIGHBOURS && !sides(levels, i).into_iter().any(rivalled)
    };
    (0..levels.len()).map(|i| is_spike(i).then_some(Reason::Spike)).collect()
}

fn low_spells(levels: &[f64]) -> Vec<Option<Reason>> {
    let is_low = |i: usize| {
        let outshone = |side: &[f64]| side.iter().any(|&level| level * LOW > levels[i]);
        sides(levels, i).into_iter().all(outshone)
    };
    let low: Vec<bool> = (0..levels.len()).map(is_low).collect();
    let spell =
        |run: &[bool]| std::iter::repeat_n((run[0] && run.len() >= LOW_DAYS).then_some(Reason::LowSpell), run.len());
    low.chunk_by(|a, b| a == b).flat_map(spell).collect()
}
