//! From what was read of a system's files to its report.

use serde::{Deserialize, Serialize};

use super::report::*;
use super::{
    RangeEdit, Reason, StepEdits, Verdict, Warranty, array, causes, health, methods, outlook, unused, warnings,
};
use crate::api::Error;
use crate::api::reading::{self, Loaded, ReadOptions};
use crate::degradation::account::Expectation;
use crate::degradation::established::MonthlySeries;
use crate::degradation::headline::{self, Context, Estimate, Headline, Method, Step};
use crate::degradation::indices::{self, Size};
use crate::degradation::sunshine::Sky;
use crate::degradation::{Rate, periods};
use crate::notice::{self, system};
use crate::series::{DAYS_PER_YEAR, Day, Month, Quantity, Reading, Record};
use crate::stats::distribution::t_95;
use crate::{diagnosis, quality};

/// The owner may add or remove this many steps.
const MOST_EDITS: usize = 24;

/// And leave out or restore this many runs of days.
const MOST_RANGES: usize = 1000;

/// Optional refinements of an analysis.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct AnalyzeOptions {
    /// The array's rated power in kW, for the indices. The rate does not need it.
    pub kw: Option<f64>,
    /// The panels' area in m², for the system's efficiency.
    pub area: Option<f64>,
    /// Degrees north. Without a latitude and a longitude, the place is the weather file's own.
    pub latitude: Option<f64>,
    /// Degrees east.
    pub longitude: Option<f64>,
    /// The panels' tilt in degrees from the horizontal, in place of the one found or assumed.
    pub tilt: Option<f64>,
    /// The way they face, in degrees clockwise from north. Of an east-west pair, either face's.
    pub azimuth: Option<f64>,
    /// Whether they are on two faces that lean opposite ways. Without it, the output decides.
    pub east_west: Option<bool>,
    /// The warranty that the rate is judged by.
    pub warranty: Warranty,
    /// The day on which the panels were installed, from which the warranty runs. Without it, the first day with output.
    pub installed: Option<Day>,
    /// The energy that the installer promised.
    pub guarantee: super::Guarantee,
    /// Steps to add or remove.
    pub steps: StepEdits,
    /// Runs of days to leave out or restore. Where they overlap, the later holds.
    pub ranges: Vec<RangeEdit>,
    /// Corrections to how the files are read.
    pub reading: ReadOptions,
    /// Today. Readings from then on are not yet over, so their zeros are no fault.
    pub as_of: Option<Day>,
}

impl AnalyzeOptions {
    pub(super) fn check(&self) -> Result<(), Error> {
        let Warranty { first_year_drop, yearly_loss, term } = self.warranty;
        for (field, value, least, most) in [
            ("kw", self.kw, 0.001, 1e8),
            ("area", self.area, 0.001, 1e9),
            ("latitude", self.latitude, -90.0, 90.0),
            ("longitude", self.longitude, -180.0, 180.0),
            ("tilt", self.tilt, 0.0, 90.0),
            ("azimuth", self.azimuth, 0.0, 360.0),
            ("first_year_drop", Some(first_year_drop), 0.0, 50.0),
            ("yearly_loss", Some(yearly_loss), 0.0, 10.0),
            ("term", Some(term), 1.0, 60.0),
        ] {
            value.map(|value| Error::within(field, value, least, most)).transpose()?;
        }
        outlook::check(&self.guarantee)?;
        if self.steps.add.len().max(self.steps.remove.len()) > MOST_EDITS {
            return Err(Error::from(system::too_many_step_edits(MOST_EDITS)).in_field("steps"));
        }
        if self.ranges.len() > MOST_RANGES || self.ranges.iter().any(|range| range.last_day < range.first_day) {
            return Err(Error::from(system::ranges_invalid(MOST_RANGES)).in_field("ranges"));
        }
        Ok(())
    }

    /// Judges a rate that was measured from `origin` to `last_day`.
    fn judge(&self, estimate: Estimate, origin: Day, last_day: Day) -> Verdict {
        let years_since = |day: Day| (last_day + 1).years_since(day);
        self.warranty.judge_at_age(estimate, years_since(origin), years_since(self.installed.unwrap_or(origin)))
    }
}

/// Measures the ageing of a record that is already read.
///
/// # Errors
/// An impossible option, with its field.
pub fn analyze_loaded(loaded: &Loaded, options: &AnalyzeOptions) -> Result<Report, Error> {
    options.check()?;
    let record = &loaded.record;
    if let Some(day) = options.installed.filter(|&day| day > record.last_day()) {
        return Err(Error::from(system::installed_after_record(day, record.last_day())).in_field("installed"));
    }
    let survey = array::survey(loaded, options);
    let context = Context {
        weather: loaded.weather.as_ref(),
        profiles: &survey.profiles,
        part_days: &loaded.report.part_days,
        ranges: &options.ranges,
        edits: options.steps.clone(),
    };
    let to_kwh = if record.quantity() == Quantity::Energy { Some(1.0) } else { options.kw };
    let mut measured = headline::measure_with_reasons(record, &context);
    let first = measured.as_ref().ok().map(|measured| &measured.headline);
    let left_out =
        first.map_or_else(|| quality::screen(record, context.part_days, context.ranges), |it| it.left_out.clone());
    let (case, doubtful) = (health::case(loaded, options, &left_out), first.and_then(|it| it.doubtful_step));
    let mut checked = health::check(&case, loaded, first.map_or(&[], |it| &it.steps), doubtful);
    let diagnosis = if causes::passes_a_battery(loaded) {
        diagnosis::Diagnosis::without_causes(first)
    } else {
        let faults = checked.faults(first.map_or(&[], |it| &it.steps));
        diagnosis::diagnose(record, &context, &left_out, measured.as_ref().ok(), &faults, to_kwh)
    };
    if let Some(steps) = &diagnosis.steps_without_dirt {
        checked.judge_by(&case, steps, doubtful);
    }
    let outlook = outlook::assess(loaded, options, first, &left_out, survey.array.as_ref(), &mut checked);
    measured.iter_mut().for_each(|measured| causes::count_shade(&mut measured.headline, &diagnosis));
    let headline = measured.as_ref().ok().map(|measured| &measured.headline);
    let expectation = headline.map(|headline| Expectation::new(record, headline).before(checked.unreached_from(&case)));
    let summed = expectation.as_ref().filter(|_| record.quantity() != Quantity::Ratio);
    let in_kwh = summed.zip(to_kwh);
    let first_year_kwh = in_kwh.zip(headline).map(|((expected, scale), headline)| {
        scale
            * expected.initial_level()
            * expected.availability()
            * DAYS_PER_YEAR
            * headline.remaining(headline.origin + 182)
    });

    let possible = quality::without_impossible(record, &left_out);
    let wanted = without_owners_ranges(&possible, &options.ranges);
    let series = MonthlySeries::of(&wanted);
    let months: Vec<Month> = (0..series.values.len() as i32).map(|i| series.first + i).collect();
    let (methods, decompositions) = methods::compare(&wanted, &series, headline);
    let sky = loaded.weather.as_ref().and_then(Sky::new);
    let (size, enlargements) =
        (Size { kw: options.kw, area: options.area }, unused::enlargements(record, options, headline));
    let (by_month, by_year) = indices::of_enlarged(&possible, sky.as_ref(), size, &enlargements);
    let periods = headline.map(periods::rates).unwrap_or_default();
    let (mut cautions, no_rate) = match &measured {
        Ok(measured) => (warnings::of_rate(loaded, options, measured, &periods), None),
        Err(why) => (Vec::new(), Some(warnings::no_rate(*why))),
    };
    cautions.extend(causes::notices(&diagnosis));
    checked.lead(&mut cautions);
    let of_options = [unused::notices(loaded, options, headline, &by_year), outlook.notices].concat();
    let notices = no_rate.iter().chain(&loaded.report.notices).chain(&cautions).chain(&of_options).cloned().collect();
    let judge = |estimate| Some(options.judge(estimate, headline?.origin, record.last_day()));
    let verdict = diagnosis.panels.as_ref().and_then(|it| judge(it.towards(options.warranty.allowed_rate())));
    let is_judged_apart = verdict.map(|it| it.kind) != headline.and_then(|it| Some(judge(it.estimate)?.kind));
    Ok(Report {
        version: env!("CARGO_PKG_VERSION").into(),
        input: input(record),
        reading: reading::ReadReport { parts: Vec::new(), meters: Vec::new(), ..loaded.report.clone() },
        degradation: headline.map(degradation),
        no_rate: no_rate.map(|notice| notice.text),
        verdict,
        mendable: crate::diagnosis::mendable::mendable(&checked.health, &diagnosis.causes),
        health: checked.health,
        panels: headline.and_then(|whole| causes::panels(whole, &diagnosis, is_judged_apart)),
        causes: causes::largest_first([diagnosis.causes, checked.causes].concat()),
        parts: checked.parts,
        array: survey.array,
        clock: survey.clock,
        own_use: super::OwnUse::of(loaded),
        warranty: options.warranty,
        methods,
        events: headline.iter().flat_map(|it| &it.steps).map(|step| event(step, options)).collect(),
        warnings: [loaded.report.warnings.clone(), notice::texts(&cautions)].concat(),
        notices: notice::by_urgency(notices),
        first_year_kwh: first_year_kwh.or(outlook.yearly_energy.as_ref().map(|year| year.kwh)),
        yearly_energy: outlook.yearly_energy,
        expected: outlook.expected,
        guarantee: outlook.guarantee,
        ownership_years: in_kwh
            .map_or_else(Vec::new, |(it, scale)| it.ownership_years().iter().map(|sum| scale * sum).collect()),
        future_scale: headline.map_or(1.0, |headline| headline.capacity(record.last_day())),
        clipping: headline.and_then(|it| it.clipping).map(|(limit, share)| Clipping { limit, share: 100.0 * share }),
        trend: headline.map(|headline| trend(headline, record)),
        periods,
        accounts: summed.map(Expectation::accounts).unwrap_or_default(),
        indices: IndexTables { on_plane: sky.map(|sky| sky.on_plane), months: by_month, years: by_year },
        left_out: spells(record.readings(), &left_out),
        history: record.readings().to_vec(),
        hours: super::Hours::of(&survey.profiles, headline.map_or(&[], |it| &it.steps)),
        monthly: Monthly {
            unit: unit(record.quantity()).into(),
            line: headline.zip(expectation.as_ref()).map(|(it, expected)| line(it, expected.initial_level(), &months)),
            months,
            observed: series.values,
            decompositions,
        },
    })
}

/// The established methods pass over zeros, so that is how they too leave out the owner's ranges.
fn without_owners_ranges(record: &Record, ranges: &[RangeEdit]) -> Record {
    let kept = |it: &Reading| Reading {
        value: if quality::owners_say(ranges, it) == Some(false) { 0.0 } else { it.value },
        ..*it
    };
    Record::new(record.quantity(), record.readings().iter().map(kept).collect()).unwrap_or_else(|| record.clone())
}

fn unit(quantity: Quantity) -> &'static str {
    match quantity {
        Quantity::Energy => "kWh/day",
        Quantity::SpecificYield => "kWh/kWp/day",
        Quantity::Ratio => "%",
    }
}

fn input(record: &Record) -> Input {
    Input {
        first_day: record.first_day(),
        last_day: record.last_day(),
        total_kwh: record.total_kwh(),
        quantity: record.quantity(),
        resolution: record.resolution(),
        years: record.years(),
    }
}

fn degradation(headline: &Headline) -> Degradation {
    let Rate { value, low, high } = headline.rate;
    let method = match headline.method {
        Method::Envelope => "envelope",
        Method::EnvelopeAndWeather => "envelope_weather",
        Method::Seasonal => "seasonal",
        Method::SeasonalAndWeather => "seasonal_weather",
    };
    Degradation {
        rate: value,
        low,
        high,
        se: headline.estimate.error,
        method: method.into(),
        method_label: methods::label(method),
        years_to_80: YearsTo80 {
            years: Rate::years_to_80(value),
            soonest: Rate::years_to_80(high),
            latest: Rate::years_to_80(low),
        },
    }
}

fn event(step: &Step, options: &AnalyzeOptions) -> Event {
    let percent = |size: f64| 100.0 * size.clamp(-10.0, 10.0).exp_m1();
    Event {
        kind: EventKind::Step,
        date: step.day,
        change: percent(step.size),
        low: percent(step.size - 2.0 * step.error),
        high: percent(step.size + 2.0 * step.error),
        added: options.steps.add.contains(&step.day),
    }
}

fn trend(headline: &Headline, record: &Record) -> MeasuredTrend {
    let point = |anomaly: headline::Anomaly| {
        let day = headline.origin + (anomaly.years * DAYS_PER_YEAR) as i32;
        // Sunshine or clipping may have turned the headline's line from the points' own, about their centre.
        let turn = (headline.trend.loss - headline.rate.value / 100.0) * headline.trend.centre();
        TrendPoint { day, output: 100.0 * (anomaly.value.exp() + turn), weight: anomaly.weight }
    };
    MeasuredTrend {
        origin: headline.origin,
        last_day: record.last_day(),
        points: headline.anomalies().into_iter().map(point).collect(),
    }
}

/// The band is narrowest in the middle of the record, where only the level is in doubt.
fn line(headline: &Headline, initial: f64, months: &[Month]) -> FittedLine {
    let mut line = FittedLine::default();
    let (centre, level_error) = (headline.trend.centre(), headline.trend.level_error());
    let errors = t_95(headline.estimate.df);
    for day in months.iter().map(|month| month.first_day() + 14) {
        let error = (headline.estimate.error / 100.0 * (day.years_since(headline.origin) - centre)).hypot(level_error);
        let (value, reach) = (initial * headline.share(day), initial * headline.capacity(day) * errors * error);
        line.value.push(value);
        line.low.push((value - reach).max(0.0));
        line.high.push(value + reach);
    }
    line
}

/// The gaps, and the runs of neighbouring readings that were left out for one reason.
fn spells(readings: &[Reading], reasons: &[Option<Reason>]) -> Vec<LeftOut> {
    let mut spells: Vec<LeftOut> = Vec::new();
    let mut next = readings[0].first;
    for (reading, &reason) in readings.iter().zip(reasons) {
        if next < reading.first {
            spells.push(LeftOut { first_day: next, last_day: reading.first + -1, reason: Reason::Gap });
        }
        next = reading.last() + 1;
        match (spells.last_mut(), reason) {
            (Some(spell), Some(reason)) if spell.reason == reason && spell.last_day + 1 == reading.first => {
                spell.last_day = reading.last()
            }
            (_, Some(reason)) => spells.push(LeftOut { first_day: reading.first, last_day: reading.last(), reason }),
            (_, None) => {}
        }
    }
    spells
}
