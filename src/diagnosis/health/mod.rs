//! Whether anything is wrong at a record's end. `docs/health.md` gives the method and its measured figures.

mod ceiling;
pub(super) mod clear;
mod neighbours;
pub(super) mod shift;
mod silence;
mod sky;
mod steps;
pub(super) mod winter;
mod words;
mod young;

pub(crate) use neighbours::Neighbours;
use shift::{OUTPUT_DRIFT, RATIO_DRIFT, Ratios};
pub(crate) use steps::{errors as step_errors, mended_spans};
use winter::Winter;

use super::{Health, HealthFinding, Status};
use crate::degradation::sunshine::Sky;
use crate::notice::health as say;
use crate::quality::Reason;
use crate::series::{Day, Quantity, Reading, Record, Resolution, Weather};

/// A step down within this many days of the end must pass the tests for a recent fall, as it may be snow or cloud.
const RECENT: i32 = 120;
/// Failing those, it is watched if it takes this share.
const LATE_STEP: f64 = 0.12;
/// A step by more than this factor leaves another system, with seasons of its own once it has run for two years.
const REBUILT: f64 = 1.5;
/// A reference is of use only if it reaches to within this many days of the record's end.
const STALE: i32 = 7;
/// A fall against sunshine is the system's own if output shows this share of it: nearer the whole than none.
/// Monthly totals must also be low by this many standard errors, as two dull months are common.
const BORNE_OUT: (f64, f64) = (0.5, 1.5);
/// The rate itself tells a larger step than this from a jump in the weather file.
const LARGEST_JUMP: f64 = 0.3;
/// The same value for this many last days is no measurement.
const STUCK_DAYS: u32 = 7;
/// A record of fewer days shows only whether there is output.
const LEAST_DAYS: usize = 17;

/// A record, and all that is known about it.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub record: &'a Record,
    /// For each reading, why it is not trusted.
    pub left_out: &'a [Option<Reason>],
    /// Its lasting changes of capacity, oldest first: the day, and the new level over the old.
    pub steps: &'a [(Day, f64)],
    /// The standard error of each step's logarithm.
    pub step_errors: &'a [f64],
    pub weather: Option<&'a Weather>,
    pub neighbours: Option<&'a Neighbours>,
    pub latitude: Option<f64>,
    /// The kWh in a unit of the record, where that is known.
    pub to_kwh: Option<f64>,
    /// Today, if it is known.
    pub as_of: Option<Day>,
}

/// A fall in output that lasts to the record's end.
#[derive(Clone, Debug)]
pub(super) struct Fall {
    pub since: Day,
    /// The share of output that is lost.
    pub loss: f64,
    pub status: Status,
    /// What it was measured against, on some days around it.
    pub usual: Vec<(Day, f64)>,
}

impl Case<'_> {
    /// The readings that are over and that the owner has not left out, each with its level as its value.
    pub(super) fn readings(&self) -> Vec<(Reading, Option<Reason>)> {
        let mut all: Vec<_> = self.record.readings().iter().zip(self.left_out).collect();
        all.retain(|(it, reason)| it.value == 0.0 || !matches!(reason, Some(Reason::Impossible)));
        all.retain(|(_, reason)| **reason != Some(Reason::ByOwner));
        // A record with output after today has wrong dates, or today is wrong.
        let today = self.as_of.filter(|&today| all.iter().all(|(it, _)| it.first <= today + 1 || it.value <= 0.0));
        all.retain(|(it, _)| today.is_none_or(|today| it.last() < today));
        all.into_iter().map(|(it, &reason)| (Reading { value: self.record.level(it), ..*it }, reason)).collect()
    }
}

/// The readings that measure what was made, with `steps` taken out so that all are at the last one's capacity.
pub(super) fn levels(readings: &[(Reading, Option<Reason>)], steps: &[(Day, f64)]) -> Vec<Reading> {
    let measured = readings.iter().filter(|(it, why)| it.value > 0.0 && why.is_none_or(|why| why == Reason::LowSpell));
    measured.map(|(it, _)| Reading { value: it.value * later_steps(steps, it.first), ..*it }).collect()
}

/// The capacity at the end over that on `day`.
pub(super) fn later_steps(steps: &[(Day, f64)], day: Day) -> f64 {
    steps.iter().filter(|step| step.0 > day).map(|step| step.1).product()
}

/// Checks a record. `of_parts` are the findings on its parts, which say more than a fall of the whole that they explain.
pub(crate) fn check(case: &Case, of_parts: Vec<HealthFinding>) -> Health {
    let readings = case.readings();
    let Some(end) = readings.last().map(|it| it.0.last()) else { return Health::default() };
    let is_settled = |step: &(Day, f64)| step.1 > 1.0 || end - step.0 > RECENT;
    let recent = case.steps.iter().position(|step| !is_settled(step)).unwrap_or(case.steps.len());
    let steps = &case.steps[..recent];
    let levels = levels(&readings, steps);
    let winter = Winter::new(&levels, case.latitude, case.weather);
    let words = words::Words { case, readings: &readings, levels: &levels, steps };

    let silence = silence::find(case, &readings, &winter);
    let mut findings: Vec<_> = silence.iter().map(|silence| words.silence(silence)).collect();
    let rebuilt = steps.iter().rfind(|step| step.1.max(1.0 / step.1) > REBUILT && end - step.0 > 2 * 365);
    let comparable = &levels[rebuilt.map_or(0, |step| levels.partition_point(|it| it.first < step.0))..];
    let (fall, is_judged) = recent_fall(case, comparable, &winter);
    if silence.is_none_or(|silence| silence.status != Status::Fault) {
        // The rate's own search may see a fall that is too small or too gradual for the tests here.
        let late = case.steps[recent..].iter().map(|step| step.1).product::<f64>();
        let late = case.steps.get(recent).filter(|_| late < 1.0 - LATE_STEP && case.neighbours.is_none());
        let late =
            late.map(|&(since, factor)| Fall { since, loss: 1.0 - factor, status: Status::Watch, usual: Vec::new() });
        let fall = fall.map(|fall| steps::as_step(fall, &case.steps[recent..]));
        let sudden = fall.or(late).map(|fall| words.fall(&fall, winter.may_snow(fall.since)));
        let older = steps::unmended(steps, case.step_errors, &levels)
            .map(|fall| words.step(&unless_of_weather(fall, case, &readings)));
        let is_explained = |whole: &HealthFinding| {
            let near = of_parts.iter().filter(|part| part.status >= whole.status && part.since - whole.since > -RECENT);
            near.filter_map(|part| part.loss).sum::<f64>() > whole.loss.unwrap_or(0.0) / 2.0
        };
        findings.extend(sudden.into_iter().chain(older).filter(|whole| !is_explained(whole)));
    }
    let stuck = readings.iter().rev().take_while(|it| it.1 == Some(Reason::Repeated));
    let (since, days) = stuck.fold((end, 0), |(_, days), it| (it.0.first, days + it.0.days));
    findings.extend((days >= STUCK_DAYS).then(|| words::stuck(since)));
    findings.extend(of_parts);
    findings.sort_by(|a, b| b.status.cmp(&a.status).then(b.loss.unwrap_or(0.0).total_cmp(&a.loss.unwrap_or(0.0))));

    let all_clear = findings.is_empty().then(|| match is_judged {
        Judged::BySeason => say::health_all_clear(end),
        Judged::ByWeeks => say::health_all_clear_first_year(end),
        Judged::Not => say::health_all_clear_output_only(end),
    });
    Health { status: findings.first().map_or(Status::Ok, |worst| worst.status), findings, all_clear }
}

/// What the latest output could be set against.
enum Judged {
    BySeason,
    ByWeeks,
    Not,
}

fn recent_fall(case: &Case, levels: &[Reading], winter: &Winter) -> (Option<Fall>, Judged) {
    let (Some(first), Some(last)) = (levels.first(), levels.last()) else { return (None, Judged::Not) };
    let is_ratio = case.record.quantity() == Quantity::Ratio;
    let lately = &levels[levels.len().saturating_sub(LEAST_DAYS)..];
    let by_day = case.record.resolution() == Resolution::Daily
        && 2 * lately.iter().filter(|it| it.days == 1).count() > lately.len();
    let (own, judged) = if by_day && !is_ratio {
        let days: Vec<Reading> = levels.iter().filter(|it| it.days == 1).copied().collect();
        let judged = match last.first - first.first {
            365.. => Judged::BySeason,
            _ if days.len() >= LEAST_DAYS => Judged::ByWeeks,
            _ => Judged::Not,
        };
        (ceiling::fall(&days, winter), judged)
    } else {
        let ratios = Ratios::new(levels.iter().map(|&it| (it, 1.0)), if is_ratio { RATIO_DRIFT } else { OUTPUT_DRIFT });
        (ratios.fall(Some(winter)), if ratios.knows_season() { Judged::BySeason } else { Judged::Not })
    };

    let sky = case.weather.and_then(Sky::new).filter(|sky| !is_ratio && (sky.is_daily() || !by_day));
    let reference = |it: &Reading| match (case.neighbours, &sky) {
        (Some(neighbours), _) => neighbours.during(it).filter(|_| !is_ratio),
        (None, Some(sky)) => {
            let sum: Option<f64> = (0..it.days as i32).map(|i| sky.irradiation(it.first + i)).sum();
            Some(sum? / f64::from(it.days))
        }
        (None, None) => None,
    };
    if !levels.iter().rev().take_while(|it| last.last() - it.last() <= STALE).any(|it| reference(it).is_some()) {
        return (own, judged);
    }
    let ratios = Ratios::new(levels.iter().filter_map(|it| Some((*it, reference(it)?))), RATIO_DRIFT);
    let own = own.filter(|fall| !ratios.explains(fall));
    let mut referred = ratios.fall(Some(winter));
    // A weather file may jump, as where its maker changed satellite, so the output itself must bear a fault out.
    if let Some(fall) =
        referred.as_mut().filter(|fall| case.neighbours.is_none() && !shows_in_output(levels, fall, by_day))
    {
        fall.status = Status::Watch;
    }
    // Of two as sure, the last is taken: the reference measures the loss better.
    (own.into_iter().chain(referred).max_by_key(|fall| fall.status), judged)
}

/// Whether output itself bears out a fall that was measured against sunshine. Days with no earlier year cannot say,
/// and are given the benefit, as a file of a few months seldom jumps.
fn shows_in_output(levels: &[Reading], fall: &Fall, by_day: bool) -> bool {
    let output = Ratios::new(levels.iter().map(|&it| (it, 1.0)), OUTPUT_DRIFT);
    let shows = |(loss, errors)| loss >= BORNE_OUT.0 * fall.loss && (by_day || errors >= BORNE_OUT.1);
    output.seasonal_loss(fall.since).map_or(by_day, shows)
}

/// Monthly totals have their steps measured against sunshine, so the year after one must bear it out too.
fn unless_of_weather(step: Fall, case: &Case, readings: &[(Reading, Option<Reason>)]) -> Fall {
    let has_sunshine = case.weather.and_then(Sky::new).is_some() && case.record.quantity() != Quantity::Ratio;
    let may_be_jump = has_sunshine && case.record.resolution() != Resolution::Daily && step.loss < LARGEST_JUMP;
    let until = &readings[..readings.partition_point(|it| it.0.first - step.since < 365)];
    let is_own = !may_be_jump || shows_in_output(&levels(until, &[]), &step, false);
    if is_own { step } else { Fall { status: Status::Watch, ..step } }
}
