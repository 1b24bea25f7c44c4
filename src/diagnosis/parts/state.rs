//! What is the matter with each part.

use super::history::{History, date_fall, season};
use super::peers::{Compared, Row};
use crate::diagnosis::Status;
use crate::diagnosis::health::shift::{RATIO_DRIFT, Ratios};
use crate::diagnosis::health::winter::Winter;
use crate::series::Day;
use crate::stats::summary::{mean, median, quantile};

/// Under this share of what is due, a part is off.
const OFF: f64 = 0.03;
/// A day shows that only if this share of the part's mean is due.
const BRIGHT: f64 = 0.15;
/// The bright days off from which a part is watched, and from which it is dead: in summer, where snow may lie on it
/// alone, and where it only lacks readings.
const DAYS_OFF: (u32, u32) = (2, 4);
const DAYS_IN_SNOW: (u32, u32) = (5, 21);
const DAYS_UNREAD: (u32, u32) = (7, 30);
/// A part that starts within these days of another's end has replaced it.
const HANDOVER: std::ops::RangeInclusive<i32> = -14..=120;
/// A lasting loss of this share is watched, and of this share is a fault. Either needs this many standard errors.
const WATCH: f64 = 0.06;
const FAULT: f64 = 0.12;
const ERRORS: f64 = 4.0;
/// A part whose own best days rise by this share has taken panels over. Weather moves them far less.
const TAKEN_OVER: f64 = 0.2;
/// Ageing this much faster than the others, a year, is worth a word.
const FAST: f64 = 0.008;
/// Parts are of one kind if most of at least this many lie within this share of their median size.
const ALIKE: (usize, f64) = (4, 0.12);
/// One of a kind is low under this share of the others.
const LOW: f64 = 0.78;
/// No panel makes more than this many kWh on a mean day.
const PANEL_KWH: f64 = 3.5;

/// What is the matter with a part. Losses are shares of what it should make.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum State {
    Sound,
    /// It has never had output.
    Unused,
    /// It ended, and this other part began.
    Replaced {
        since: Day,
        by: usize,
    },
    /// It makes nothing, or has no readings.
    Off {
        since: Day,
        is_read: bool,
        status: Status,
    },
    /// It fell at a stroke.
    Weak {
        since: Day,
        loss: f64,
        status: Status,
    },
    /// It has always made less than others of its kind. A string may just be shorter.
    Low {
        loss: f64,
        status: Status,
    },
    /// It loses more and more in one season, or has always lost in one.
    Shaded {
        loss: f64,
        is_growing: bool,
    },
    /// It loses this much more a year than the others.
    Ageing {
        rate: f64,
        loss: f64,
        status: Status,
    },
}

/// The state of each part as far as it is a matter of running or not.
pub(super) fn running(parts: &[Compared], winter: &Winter) -> Vec<State> {
    let mut taken = Vec::new();
    let mut state = |part: &Compared| {
        let Some(start) = part.start else { return State::Unused };
        let is_off = |row: &&Row| row.made.is_none_or(|made| made < OFF * row.due);
        let run: Vec<&Row> = part.rows.iter().rev().take_while(is_off).collect();
        let last_output =
            part.part.readings.iter().rfind(|it| it.value > OFF * BRIGHT * part.size * f64::from(it.days));
        let Some(since) = run.last().map(|row| row.first) else { return State::Sound };
        // Readings that do not line up with the system's are not missing.
        if run[0].made.is_none() && last_output.is_some_and(|it| it.last() >= run[0].first) {
            return State::Sound;
        }
        let ended = last_output.map_or(since, |it| since.min(it.last() + 1));
        let follows = |&by: &usize| parts[by].start.is_some_and(|day| day > start && HANDOVER.contains(&(day - ended)));
        if let Some(by) = (0..parts.len()).filter(follows).find(|by| !taken.contains(by)) {
            taken.push(by);
            return State::Replaced { since: ended, by };
        }
        let is_read = run[0].made.is_some();
        let bright: u32 = run.iter().filter(|row| row.due > BRIGHT * part.size).map(|row| row.days).sum();
        let (watch, fault) = match () {
            () if !is_read => DAYS_UNREAD,
            () if winter.may_snow(since) && winter.may_snow(run[0].first) => DAYS_IN_SNOW,
            () => DAYS_OFF,
        };
        let status = if bright >= fault && (is_read || run.len() > 1) { Status::Fault } else { Status::Watch };
        if bright >= watch { State::Off { since, is_read, status } } else { State::Sound }
    };
    parts.iter().map(&mut state).collect()
}

/// How a running part has changed against the others.
pub(super) fn change(part: &Compared, history: &History, others: &[&Compared], winter: &Winter) -> Option<State> {
    let last = history.0.last()?;
    let is_own = |since: Day| {
        let own = own_change(part, since);
        others.iter().all(|other| {
            let theirs = own_change(other, since);
            // The median of one or two others moves with either, so their rise looks like this part's fall.
            (others.len() > 2 || own + theirs < 0.0)
                && !is_taken_over(-part.size * own.exp_m1(), other, theirs.exp_m1())
        })
    };
    let weak = |about: Day, loss: f64, status: Status| {
        let since = date_fall(part, about);
        is_own(since).then_some(State::Weak { since, loss, status })
    };
    let shaded = |log: f64| State::Shaded { loss: -log.exp_m1(), is_growing: true };
    if let Some(fall) = Ratios::new(part.levels(), RATIO_DRIFT).fall(Some(winter)) {
        let was_falling = history.changes(fall.since)[season(last)].is_some_and(|change| change < -WATCH);
        let is_old =
            history.step().is_some_and(|(day, step)| fall.since - day > 90 && step.size < (1.0 - fall.loss).ln() / 2.0);
        match history.growing_shade(fall.since).filter(|_| was_falling) {
            Some(log) => return Some(shaded(log)),
            None if !is_old => return weak(fall.since, fall.loss, fall.status),
            None => {}
        }
    }
    let (slope, (day, step)) = (history.slope()?, history.step()?);
    let changes = history.changes(last.last);
    let status = |loss: f64| if loss >= FAULT { Status::Fault } else { Status::Watch };
    let lately = mean(
        history.0.iter().rev().take(2).filter_map(|it| Some(it.log - history.seasons(|it| it.last < day)[season(it)]?)),
    );
    let is_step = step.misfit < slope.misfit && lately.is_none_or(|lately| lately < step.size / 2.0);
    if let Some(log) = history.growing_shade(last.last).filter(|_| !is_step || last.last - day > 365) {
        Some(shaded(log))
    } else if is_step {
        let loss = -step.size.exp_m1();
        weak(day, loss, status(loss)).filter(|_| loss >= WATCH && -step.size >= ERRORS * step.error)
    } else {
        let loss = -mean(changes.into_iter().flatten())?.exp_m1();
        let is_fast = -slope.size >= FAST.max(ERRORS * slope.error) && slope.misfit <= step.misfit;
        (is_fast && loss >= WATCH / 2.0).then(|| State::Ageing { rate: -slope.size, loss, status: status(loss) })
    }
}

/// Whether the `rise` of another part makes up what one `lost`, as when strings or a logger's channels are swapped.
fn is_taken_over(lost: f64, other: &Compared, rise: f64) -> bool {
    lost > 0.0 && rise > TAKEN_OVER && other.size * rise > lost / 2.0
}

/// How a part's own best days since a day compare with those a year before, or else with those just before.
fn own_change(part: &Compared, since: Day) -> f64 {
    let end = part.rows.last().map_or(since, |row| row.first).min(since + 364);
    let best = |first: Day, last: Day| {
        let within = part.rows.iter().filter(|row| (first..=last).contains(&row.first));
        quantile(&mut within.filter_map(|row| row.made).collect::<Vec<_>>(), 0.9)
    };
    let year_before = best(since + -365, end + -365).filter(|_| part.start.is_some_and(|start| since - start >= 365));
    let pair = year_before.map_or_else(
        || best(since, since + 30).zip(best(since + -31, since + -1)),
        |before| best(since, end).zip(Some(before)),
    );
    pair.map_or(0.0, |(after, before)| (after / before).ln())
}

/// The median size, if the parts are of one kind.
pub(super) fn usual_size(parts: &[&Compared]) -> Option<f64> {
    let usual = median(&mut parts.iter().map(|part| part.size).collect::<Vec<_>>())?;
    let alike = parts.iter().filter(|part| (part.size / usual - 1.0).abs() <= ALIKE.1).count();
    (parts.len() >= ALIKE.0 && 4 * alike >= 3 * parts.len()).then_some(usual)
}

/// How a part has always differed from others of its kind, whose size is `usual` and `usual_kwh`.
pub(super) fn difference(part: &Compared, history: &History, usual: f64, usual_kwh: Option<f64>) -> Option<State> {
    let size = part.size / usual;
    let seasons = || history.seasons(|_| true).into_iter().flatten().map(|log| size * log.exp());
    if let (Some(best), Some(worst)) = (seasons().reduce(f64::max), seasons().reduce(f64::min))
        && best > 1.0 - ALIKE.1
    {
        return (worst < LOW * best.min(1.0)).then_some(State::Shaded { loss: 1.0 - worst, is_growing: false });
    }
    // Under cloud every direction gets the same light, so a part that is low then too does not just face away.
    let mut levels: Vec<_> = part.levels().collect();
    levels.sort_by(|a, b| a.1.total_cmp(&b.1));
    let share = |days: &[(crate::series::Reading, f64)]| mean(days.iter().map(|(it, due)| size * it.value / due));
    let (dull, bright) = levels.split_at(levels.len() / 4);
    let (dull, bright) = (share(dull).filter(|_| dull.len() >= 3)?, share(bright)?);
    let status = if usual_kwh.is_some_and(is_panel) && dull < bright + WATCH { Status::Fault } else { Status::Ok };
    (bright < LOW).then_some(State::Low { loss: 1.0 - bright, status })
}

/// Whether a part that makes this many kWh on a mean day is one panel.
pub(super) fn is_panel(kwh: f64) -> bool {
    kwh < PANEL_KWH
}
