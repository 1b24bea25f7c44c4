//! Whether anything is wrong now, how the parts compare, and what outages and snow have cost.

use super::AnalyzeOptions;
use crate::api::reading::Loaded;
use crate::degradation::headline::Step;
use crate::degradation::steps::LASTING;
use crate::diagnosis::health::{self, Case};
use crate::diagnosis::spells::Spells;
use crate::diagnosis::{Cause, Faults, Health, HealthFinding, PartReport, Status, outage, parts, snow};
use crate::notice::{Notice, expected as say};
use crate::quality::Reason;
use crate::series::{Day, Quantity, Reading};

/// The code of the rate's caution that its last points are low.
const RECENT_FALL: &str = "recent_fall";
/// That of the all-clear for a record too short to judge by itself.
const OUTPUT_ONLY: &str = "health_all_clear_output_only";
/// That of the finding that the last zeros may be days still to come.
const PADDING: &str = "health_zeros_may_be_padding";

/// What the checks of one system found.
pub(super) struct Checked {
    pub health: Health,
    of_parts: Vec<HealthFinding>,
    pub parts: Vec<PartReport>,
    /// The days on which a part died or weakened for good, each with the share of the system that was lost.
    pub deaths: Vec<(Day, f64)>,
    /// Outages and snow, where they are worth a word.
    pub causes: Vec<Cause>,
}

/// A system's record with all that is known about it, but for its steps.
pub(super) fn case<'a>(loaded: &'a Loaded, options: &AnalyzeOptions, left_out: &'a [Option<Reason>]) -> Case<'a> {
    Case {
        record: &loaded.record,
        left_out,
        steps: &[],
        step_errors: &[],
        weather: loaded.weather.as_ref(),
        neighbours: None,
        latitude: options.latitude,
        to_kwh: match loaded.record.quantity() {
            Quantity::Energy => Some(1.0),
            Quantity::SpecificYield => options.kw,
            Quantity::Ratio => None,
        },
        as_of: options.as_of,
    }
}

/// Checks a system whose rate has these `steps`, of which the one on the day `doubtful` may not be there.
pub(super) fn check(base: &Case, loaded: &Loaded, steps: &[Step], doubtful: Option<Day>) -> Checked {
    let case = Case { steps: &factors(steps), ..*base };
    let (compared, spells) = (parts::compare(&case, &loaded.report.parts), Spells::find(&case));
    Checked {
        health: judge(base, steps, doubtful, compared.findings.clone()),
        of_parts: compared.findings,
        parts: compared.reports,
        deaths: compared.deaths,
        causes: outage::cause(&spells).into_iter().chain(snow::cause(&spells)).collect(),
    }
}

fn judge(base: &Case, steps: &[Step], doubtful: Option<Day>, of_parts: Vec<HealthFinding>) -> Health {
    let case = Case { steps: &factors(steps), step_errors: &health::step_errors(steps, doubtful), ..*base };
    health::check(&case, of_parts)
}

fn factors(steps: &[Step]) -> Vec<(Day, f64)> {
    steps.iter().map(|step| (step.day, step.size.exp())).collect()
}

impl Checked {
    /// What the search for causes must allow for, besides these steps.
    pub fn faults(&self, steps: &[Step]) -> Faults<'_> {
        let is_step = |day: &Day| steps.iter().any(|step| step.day > *day + -LASTING);
        let faults = self.health.findings.iter().filter(|it| it.status == Status::Fault && !self.of_parts.contains(it));
        Faults { deaths: &self.deaths, recent: faults.map(|it| it.since).filter(|day| !is_step(day)).min() }
    }

    /// Judges health anew, by other steps.
    pub fn judge_by(&mut self, base: &Case, steps: &[Step], doubtful: Option<Day>) {
        self.health = judge(base, steps, doubtful, self.of_parts.clone());
    }

    /// Adds a shortfall against the expected output, unless findings that name their cause account for half of it.
    /// What they have been charged with is not charged again.
    pub fn add_shortfall(&mut self, mut shortfall: HealthFinding) {
        let findings = &mut self.health.findings;
        let named: f64 = findings.iter().filter(|it| it.status >= shortfall.status).filter_map(|it| it.loss).sum();
        if named <= shortfall.loss.unwrap_or(100.0) / 2.0 {
            let left = shortfall.loss.filter(|&loss| loss > 0.0).map_or(1.0, |loss| 1.0 - named / loss);
            shortfall.loss.iter_mut().chain(&mut shortfall.kwh_per_month).for_each(|amount| *amount *= left);
            self.health.status = self.health.status.max(shortfall.status);
            self.health.all_clear = None;
            findings.insert(findings.partition_point(|it| it.status >= shortfall.status), shortfall);
        }
    }

    /// Says that output is as high as it should be, where the record alone could not tell.
    pub fn vouch_for_level(&mut self, last_day: Day) {
        if let Some(notice) = self.health.all_clear.as_mut().filter(|notice| notice.code == OUTPUT_ONLY) {
            *notice = say::health_all_clear_as_expected(last_day);
        }
    }

    /// The day from which the record's zeros may be no readings at all.
    pub fn padded_from(&self) -> Option<Day> {
        self.health.findings.iter().find(|finding| finding.notice.code == PADDING).map(|finding| finding.since)
    }

    /// The first of the last zeros that stand for days still to come: likely so, or surely by the day of the export.
    pub fn unreached_from(&self, case: &Case) -> Option<Day> {
        let is_unreached = |it: &&Reading| it.value == 0.0 && case.as_of.is_some_and(|today| it.last() >= today);
        let unreached = case.record.readings().iter().rev().take_while(is_unreached).last();
        let padded = self.health.findings.iter().find(|it| it.notice.code == PADDING && it.status != Status::Fault);
        padded.map(|finding| finding.since).or(unreached.map(|reading| reading.first))
    }

    /// Puts the findings at the head of the rate's cautions, in place of its own word on a recent fall.
    pub fn lead(&self, cautions: &mut Vec<Notice>) {
        cautions.retain(|caution| caution.code != RECENT_FALL || self.health.status == Status::Ok);
        cautions.splice(..0, self.health.findings.iter().map(|finding| finding.notice.clone()));
    }
}
