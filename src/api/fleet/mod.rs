//! From a fleet's files to its report.

mod files;
mod load;
mod measure;
mod notes;
mod pictures;
mod reference;
mod report;
mod sample;
mod sharing;
mod unused;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

pub use crate::fleet::RateRange;
pub use crate::fleet::findings::Finding;
pub use crate::fleet::paper::{Effect, Model, ModelReport, Test, TestKind, Variance};
pub use report::*;
pub use sample::SAMPLE;
pub(super) use sample::sample;
#[doc(hidden)]
pub use sharing::{Helper, OpenFleet};

use super::{Error, Health, InputFile, Progress, YearsTo80};
use crate::degradation::Rate;
use crate::fleet::headline::{self, Headline, Own};
use crate::fleet::paper::{self, Outcome};
use crate::fleet::{Grouping, MOST_LEVELS, System, findings};
use crate::ingest::choices::{DateOrder, Unit};
use crate::notice::{self, fleet as say};
use crate::series::{Day, Place, name_key};

/// What to do with a fleet's files. Each file's role is told from its content.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct FleetRequest {
    /// The paper's model to show.
    pub model: Model,
    /// The property by which to compare systems.
    pub group: Option<String>,
    /// The year of the profile model. By default it is the latest of the years with most readings.
    pub year: Option<i32>,
    /// Sizes and properties that replace those in the files.
    pub edits: Vec<Edit>,
    /// The name of a file that is the list of systems, whatever it looks like.
    pub systems_file: Option<String>,
    /// How production is laid out, if that should not be guessed.
    pub layout: Option<FleetLayout>,
    /// The unit of production, likewise.
    pub unit: Option<Unit>,
    /// The order of the dates, likewise.
    pub date_order: Option<DateOrder>,
    /// Where the fleet stands, if its weather file does not say.
    pub place: Option<Place>,
    /// Today. Readings from then on are not yet over, so their zeros are no fault.
    pub as_of: Option<Day>,
}

/// How a fleet's production is laid out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum FleetLayout {
    /// A row for each system and time.
    Long,
    /// A column for each system.
    Columns,
    /// A file for each system.
    Files,
}

/// One changed cell of the table of systems.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Edit {
    /// The system's name.
    pub system: String,
    /// The property that changes. With none, the size does.
    pub property: Option<String>,
    /// The property's new level. Empty for none.
    pub level: String,
    /// The new size in kW, or none.
    pub kw: Option<f64>,
}

/// Reads a fleet's files, measures its ageing, and fits one of the papers' models.
///
/// A system that lacks a size or enough data is named in the report, and so is the reason why a model has no fit.
///
/// # Errors
/// A file that cannot be read, with its line and the cause; fewer than two systems; or a group that no system has.
pub fn fleet(
    files: &[InputFile],
    request: &FleetRequest,
    progress: &mut dyn FnMut(Progress),
) -> Result<FleetReport, Error> {
    FleetCache::default().fleet(files, request, progress)
}

/// Keeps each system's own rate, which is most of the work, for as long as the production stays the same. A change of
/// size, group or model is then quick.
///
/// ```
/// use sunfade::api::fleet::{FleetCache, FleetRequest, Model, SAMPLE};
/// let (files, mut cache) = (sunfade::api::sample(SAMPLE).unwrap(), FleetCache::default());
/// let annual = cache.fleet(&files, &FleetRequest::default(), &mut |_| ()).unwrap();
/// let trend = FleetRequest { model: Model::Trend, ..FleetRequest::default() };
/// assert_eq!(cache.fleet(&files, &trend, &mut |_| ()).unwrap().degradation, annual.degradation);
/// ```
#[derive(Debug, Default)]
pub struct FleetCache(measure::Measured);

impl FleetCache {
    /// What [`fleet`] gives, for any files.
    ///
    /// # Errors
    /// Those of [`fleet`].
    pub fn fleet(
        &mut self,
        files: &[InputFile],
        request: &FleetRequest,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<FleetReport, Error> {
        analyze(load::Loaded::new(files, request, progress)?.fleet(request)?, request, &mut self.0, progress)
    }
}

fn analyze(
    fleet: load::Fleet,
    request: &FleetRequest,
    measured: &mut measure::Measured,
    progress: &mut dyn FnMut(Progress),
) -> Result<FleetReport, Error> {
    let load::Fleet { systems, input, mut warnings } = fleet;
    let known = BTreeSet::from_iter(systems.iter().flat_map(|system| system.properties.keys()));
    let groups = |by: &Grouping| by.levels.len() < by.of.iter().flatten().count();
    let usable = known.iter().filter(|name| Grouping::by(name, systems).as_ref().is_some_and(groups));
    let properties: Vec<String> = usable.map(|&name| name.clone()).collect();
    let group = request.group.as_ref().map(|name| property(name, &known, &properties, request)).transpose()?;
    let grouping = group.as_ref().and_then(|name| Grouping::by(name, systems));
    if let Some(name) = group.as_ref().filter(|_| grouping.is_none()) {
        warnings.push(say::groups_not_compared(name, MOST_LEVELS));
    }

    let (own, health) = measured.each(systems, request.as_of, progress);
    let headline = headline::combine(own);
    let mut fitting = |done: f64| progress(Progress::new(say::fleet_fitting(request.model.name()), 0.8 + 0.2 * done));
    fitting(0.0);
    let fit = paper::fit(systems, request.model, grouping.as_ref(), request.year, &mut fitting);
    let no_model = fit.as_ref().err().map(|why| why.notice(request.model));
    let (outcome, by) = (fit.ok(), grouping.as_ref());
    progress(Progress::new(say::fleet_reporting(), 1.0));

    let parts = Parts { own, health, headline: headline.as_ref(), outcome: outcome.as_ref(), group: group.as_ref() };
    let reports: Vec<_> =
        systems.iter().enumerate().map(|(i, system)| parts.system(i, system, request.model)).collect();
    let of_rates = by.zip(headline.as_ref()).map(|(by, headline)| findings::of_rates(by, &headline.standings));
    let of_model = by.zip(outcome.as_ref()).map(|(by, outcome)| findings::of_model(&outcome.report, &by.property));
    let mut report = FleetReport {
        version: env!("CARGO_PKG_VERSION").into(),
        degradation: headline.as_ref().map(|headline| fleet_rate(headline, own)),
        paper_rate: paper_rate(systems, request.model, outcome.as_ref()),
        groups: pictures::groups(systems, &reports, by, outcome.as_ref()),
        findings: of_rates.into_iter().chain(of_model).flatten().collect(),
        curves: pictures::curves(systems, input.first_day.month(), headline.map(|headline| headline.rate)),
        model: outcome.map(|outcome| outcome.report),
        systems: reports,
        input,
        no_model: no_model.as_ref().map(|notice| notice.text.clone()),
        no_model_notice: no_model.clone(),
        properties,
        group,
        warnings: Vec::new(),
        notices: Vec::new(),
    };
    warnings.extend(notes::warnings(&report, systems));
    report.warnings = notice::texts(&warnings);
    let findings = report.findings.iter().filter_map(|finding| finding.notice.clone());
    let all = notes::faults(&report).into_iter().chain(warnings).chain(no_model).chain(findings);
    report.notices = notice::by_urgency(all.collect());
    Ok(report)
}

/// The property that `wanted` names, whatever its case. One that is being typed in may have no values yet.
fn property(
    wanted: &str,
    known: &BTreeSet<&String>,
    usable: &[String],
    request: &FleetRequest,
) -> Result<String, Error> {
    let edited = request.edits.iter().filter_map(|edit| edit.property.as_ref());
    let names = || known.iter().copied().chain(edited.clone());
    let found =
        names().find(|name| *name == wanted).or_else(|| names().find(|name| name_key(name) == name_key(wanted)));
    found.cloned().ok_or_else(|| {
        let refusal = match notes::some_of(usable) {
            Some(names) => say::group_unknown(wanted, names),
            None => say::group_without_columns(wanted),
        };
        Error::from(refusal).in_field("group")
    })
}

/// The whole fleet's rate by a paper's model. A fit with no groups already holds it.
fn paper_rate(systems: &[System], shown: Model, outcome: Option<&Outcome>) -> Option<RateRange> {
    let model = if shown == Model::Trend { Model::Trend } else { Model::Annual };
    match outcome.map(|outcome| &outcome.report) {
        Some(report) if report.name == model && report.levels.is_empty() => *report.rates.first()?,
        _ => paper::rate(systems, model),
    }
}

fn fleet_rate(headline: &Headline, own: &[Option<Own>]) -> FleetRate {
    let RateRange { rate, low, high } = headline.rate;
    let [years, soonest, latest] = [rate, high, low].map(Rate::years_to_80);
    FleetRate {
        rate,
        low,
        high,
        years_to_80: YearsTo80 { years, soonest, latest },
        systems: own.iter().flatten().count(),
        systems_with_days: own.iter().flatten().filter(|own| own.from_days).count(),
        weather_half_width: headline.weather_reach,
        systems_half_width: headline.systems_reach,
        spread: headline.spread,
    }
}

/// The results that each system has a share in.
struct Parts<'a> {
    own: &'a [Option<Own>],
    health: &'a [Health],
    headline: Option<&'a Headline>,
    outcome: Option<&'a Outcome>,
    group: Option<&'a String>,
}

impl Parts<'_> {
    fn system(&self, i: usize, system: &System, model: Model) -> SystemReport {
        let standing = self.headline.and_then(|headline| headline.standings[i]);
        let fit = self.outcome.map(|outcome| outcome.systems[i]);
        let group = self.group.and_then(|name| system.properties.get(name)).cloned();
        let grouped = group.is_some() || self.outcome.is_none_or(|outcome| outcome.report.levels.is_empty());
        let steps = self.own[i].iter().flat_map(|own| &own.steps);
        let notices = notes::problems(system, self.own[i].is_some(), fit.map(|fit| fit.is_some()), grouped, model);
        SystemReport {
            name: system.name.clone(),
            kw: system.kw,
            group,
            years: system.record.years(),
            mean_yield: crate::stats::summary::mean(system.possible_yields().into_iter().flatten()),
            rate: standing.map(|standing| standing.rate),
            model_rate: fit.flatten().and_then(|fit| fit.rate),
            behind: standing.is_some_and(|standing| standing.behind),
            health: measure::in_kwh(&self.health[i], system),
            steps: steps.map(|&(day, factor)| (day, 100.0 * (factor - 1.0))).collect(),
            problem: (!notices.is_empty()).then(|| notice::texts(&notices).join(" ")),
            notices,
        }
    }
}
