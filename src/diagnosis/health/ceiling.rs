//! A fall in daily output, found with no weather. Cloud lowers some days, but a fault lowers the best ones too. So the
//! test is how unlikely it is, in this season, that every day since some date has stayed under a ceiling.

use super::clear::{CLEAR, ClearDays, SEASONS, season};
use super::winter::Winter;
use super::{Fall, Status, young};
use crate::series::{Day, Reading};
use crate::stats::summary::quantile;

/// A ceiling above this share of a clear day could be haze or dirt.
const HIGHEST_CEILING: f64 = 0.85;
/// No run of fewer days is judged.
const LEAST_RUN: usize = 7;
/// A shorter run than this is not worth a doubt: most summers have a dull week.
const LEAST_WATCHED: usize = 10;
/// The level before a fall is that of the clear days among this many.
const BEFORE: usize = 75;
/// A day in the snow season counts for this much, as fog and half-covered panels last long...
const WINTER_WEIGHT: f64 = 0.8;
/// ...and for this much if it is under [`COVERED`] of a clear day, as under snow.
const COVERED_WEIGHT: f64 = 0.15;
const COVERED: f64 = 0.25;
/// No day is taken as less likely than this to be dull: once a spell has begun, even a desert's may go on.
const LEAST_CHANCE: f64 = 0.2;
/// The surprise, as minus the log of the chance if days were independent, from which a run is watched, and from which
/// it is a fault. Weather lingers, so they are set on simulated roofs: see `docs/health.md`.
const WATCH: f64 = 8.5;
const FAULT: f64 = 11.5;
/// A few earlier years may all have been bright in that season. So under this surprise...
const BEYOND_DOUBT: f64 = 20.0;
/// ...a fault also needs this chance by the model that knows no earlier year.
const BACKED: f64 = 0.05;
/// A day with this share of the best in a run's first month is a fair one...
const FAIR: f64 = 0.8;
/// ...and the dull days that open a run are at most this many.
const LEAD_IN: usize = 12;

/// A day's output as a share of a clear day's.
#[derive(Clone, Copy)]
struct Share {
    day: Day,
    share: f64,
    clear: f64,
}

/// The likeliest fall that lasts to the end of `days`.
pub(super) fn fall(days: &[Reading], winter: &Winter) -> Option<Fall> {
    let (first, last) = (days.first()?.first, days.last()?.first);
    let split = (first + 365).max(last + -365);
    let days = &days[days.partition_point(|day| day.first < split + -6 * 365)..];
    let known = days.partition_point(|day| day.first < split);
    let clear = ClearDays::fit(&days[..known]);
    let seasonal = if last >= split { against_earlier_years(days, split, &clear, winter) } else { None };
    let is_young = last - first < 2 * 365 || clear.on(last).is_none();
    let two_years = &days[days.partition_point(|day| last - day.first >= 2 * 365)..];
    let needs_backing = seasonal.as_ref().is_some_and(|it| (FAULT..BEYOND_DOUBT).contains(&it.0));
    let (chance, by_weeks) = if is_young || needs_backing { young::fall(two_years, winter) } else { (0.0, None) };
    let is_backed = !needs_backing || chance >= BACKED;
    let seasonal = seasonal.map(|(_, fall)| if is_backed { fall } else { Fall { status: Status::Watch, ..fall } });
    // A fall in the first year is part of the clear days, so only the weeks before it can date it.
    let rank = |fall: &Fall| (fall.status, fall.since < split);
    by_weeks.filter(|_| is_young).into_iter().chain(seasonal).max_by_key(rank)
}

fn against_earlier_years(days: &[Reading], split: Day, clear: &ClearDays, winter: &Winter) -> Option<(f64, Fall)> {
    let share = |it: &Reading| clear.on(it.first).map(|clear| Share { day: it.first, share: it.value / clear, clear });
    let shares: Vec<Share> = days.iter().filter_map(share).collect();
    shares.last().filter(|it| Some(it.day) == days.last().map(|day| day.first))?;
    let known = shares.partition_point(|it| it.day < split);
    let runs = runs(&shares).filter(|&(start, _)| start + BEFORE / 2 >= known).filter_map(|(start, ceiling)| {
        // Above the usual, it may be that earlier years had snow or a fault in that season.
        let level = clear_share(&shares[start.saturating_sub(BEFORE)..start])?.min(1.0);
        let mut counts = [(0.0, 0.0); SEASONS];
        for it in &shares[..known.min(start)] {
            let count = &mut counts[season(it.day)];
            *count = (count.0 + f64::from(it.share * level <= ceiling), count.1 + 1.0);
        }
        let chance = |day: Day| {
            let near = (SEASONS - 2..=SEASONS + 2).map(|step| counts[(season(day) + step) % SEASONS]);
            let (under, all) = near.fold((0.0, 0.0), |sum, count| (sum.0 + count.0, sum.1 + count.1));
            (under + 2.0) / (all + 3.0)
        };
        judge(&shares, start, ceiling, level, &chance, winter)
    });
    runs.max_by(|a, b| a.0.total_cmp(&b.0))
}

/// Each run to the end that follows a day better than all of its own: its start and its best share.
fn runs(shares: &[Share]) -> impl Iterator<Item = (usize, f64)> {
    let mut best = 0.0;
    let ends = shares.iter().enumerate().rev().filter(move |(_, it)| {
        it.share > best && {
            best = it.share;
            true
        }
    });
    let mut ceiling = 0.0;
    let runs = ends.map(move |(i, it)| (i + 1, std::mem::replace(&mut ceiling, it.share)));
    runs.filter(|&(start, _)| shares.len() - start >= LEAST_RUN)
}

fn clear_share(shares: &[Share]) -> Option<f64> {
    quantile(&mut shares.iter().map(|it| it.share).collect::<Vec<_>>(), CLEAR)
}

/// A run's surprise, and the fall that it shows from `level`, if it is worth a word.
fn judge(
    shares: &[Share],
    start: usize,
    ceiling: f64,
    level: f64,
    chance: &dyn Fn(Day) -> f64,
    winter: &Winter,
) -> Option<(f64, Fall)> {
    let run = shares.get(start..).filter(|_| ceiling <= HIGHEST_CEILING * level)?;
    let (mut surprise, mut if_snowless) = (0.0, 0.0);
    for it in run {
        let of_day = -chance(it.day).max(LEAST_CHANCE).ln();
        let in_winter = if it.share < COVERED * level { COVERED_WEIGHT } else { WINTER_WEIGHT };
        surprise += of_day * if winter.may_snow(it.day) { in_winter } else { 1.0 };
        if_snowless += of_day;
    }
    let status = if surprise >= FAULT { Status::Fault } else { Status::Watch };
    let is_doubtful = (surprise >= WATCH || if_snowless >= 1.5 * FAULT) && run.len() >= LEAST_WATCHED;
    (status == Status::Fault || is_doubtful).then_some(())?;
    let shown = &shares[start.saturating_sub(run.len().max(BEFORE))..];
    let top = (clear_share(run)? + ceiling) / 2.0;
    let fall = Fall {
        since: onset(run),
        loss: 1.0 - top / level,
        status,
        usual: shown.iter().map(|it| (it.day, it.clear * level)).collect(),
    };
    Some((surprise, fall))
}

/// A run takes in the dull days that came before the fault, so it is dated from its first two fair days.
fn onset(run: &[Share]) -> Day {
    let top = clear_share(&run[..run.len().min(30)]).unwrap_or(0.0);
    let mut opening = run.windows(2).take(LEAD_IN.min(run.len() / 3));
    opening.find(|pair| pair.iter().all(|it| it.share >= FAIR * top)).map_or(run[0].day, |pair| pair[0].day)
}
