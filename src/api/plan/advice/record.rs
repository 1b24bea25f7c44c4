//! "My system as it is": a home whose output, ageing and use come from its owner's record.

use std::sync::Arc;

use super::Basis;
use super::home::{Matching, Modelled, other_shape};
use crate::api::plan::inputs::Prepared;
use crate::api::reading::Loaded;
use crate::api::{self, AnalyzeOptions, ArraySource, Error, Progress, Reason, Report};
use crate::notice::{Notice, advice as say, system};
use crate::series::{Place, Quantity, Reading};
use crate::simulation::consumption::Consumption;
use crate::simulation::demand;
use crate::simulation::measured::MeasuredYear;
use crate::simulation::rates::Rates;
use crate::simulation::run::Setting;
use crate::simulation::scenario::{Ageing, Load, Pv, RoofPlane, Scenario, Shape};
use crate::solar::plane::Mounting;
use crate::solar::sky::Sky;
use crate::solar::sun::{self, SunPath};
use crate::solar::synthetic::{self, Climate};
use crate::solar::typical::{ASSUMED_TEMPERATURE, typical_year};
use crate::solar::year;

/// The share of a job that analysing the record is given.
pub(super) const ANALYSIS_SHARE: f64 = 0.5;
/// The share of the light above the atmosphere that reaches the ground at a place with no weather: about the world's
/// mean. It only shapes the hours, since the record gives each day's energy.
const USUAL_CLEARNESS: f64 = 0.5;
/// A year with more days than this taken from others is worth a word.
const MANY_BORROWED: usize = 30;
/// A rate whose interval is wider than this, in percent a year, says less of the future than a usual rate does.
const WIDEST_RANGE: f64 = 3.0;
/// A measured share of own use is held against the model's if it rests on this many days...
const NEARLY_A_YEAR: u32 = 330;
/// ...and is worth a word if it is this many points from it. Hourly means alone move it by a few.
const OWN_USE_MISFIT: f64 = 10.0;
/// The mixes of a home's day and a working day that are tried, to find the measured share of own use.
const MIXES: u8 = 20;

/// A system's files, read and analysed.
pub(super) struct Analysed {
    options: AnalyzeOptions,
    loaded: Arc<Loaded>,
    report: Report,
}

impl Analysed {
    /// Analyses what was read, unless `kept` is of that with these options. Says too whether it did.
    pub fn once<'a>(
        kept: &'a mut Option<Self>,
        loaded: Arc<Loaded>,
        options: &AnalyzeOptions,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<(&'a Self, bool), Error> {
        if let Some(same) = kept.take().filter(|it| Arc::ptr_eq(&it.loaded, &loaded) && it.options == *options) {
            return Ok((kept.insert(same), false));
        }
        progress(Progress::new(system::stage_measuring_trend(), 0.9 * ANALYSIS_SHARE));
        let report = api::analyze_loaded(&loaded, options)
            .map_err(|error| Error { field: error.field.as_ref().map(|key| format!("system.{key}")), ..error })?;
        Ok((kept.insert(Self { options: options.clone(), loaded, report }), true))
    }

    /// What had to be assumed in reading the files.
    pub fn reading_notices(&self) -> Vec<Notice> {
        self.loaded.report.notices.clone()
    }

    /// The last year's output in kWh. Dull spells count, since snow and weather will come again.
    fn output(&self) -> Result<MeasuredYear, Error> {
        let record = &self.loaded.record;
        let to_kwh = match record.quantity() {
            Quantity::Energy => 1.0,
            Quantity::SpecificYield => self.options.kw.ok_or_else(needs_kw)?,
            Quantity::Ratio => return Err(Error::from(say::record_not_energy()).in_field("system")),
        };
        let spells = &self.report.left_out;
        let is_sound = |reading: &&Reading| {
            let spell = spells.get(spells.partition_point(|spell| spell.last_day < reading.first));
            spell.is_none_or(|spell| spell.first_day > reading.first || spell.reason == Reason::LowSpell)
        };
        let in_kwh = |reading: &Reading| Reading { value: reading.value * to_kwh, ..*reading };
        let sound: Vec<_> = record.readings().iter().filter(is_sound).map(in_kwh).collect();
        MeasuredYear::of(&sound, &self.loaded.profiles, record.last_day())
            .ok_or_else(|| Error::from(say::record_lacks_season()).in_field("system"))
    }

    /// The owner's place, or else the weather's.
    fn place(&self) -> Option<Place> {
        let typed = self.options.latitude.zip(self.options.longitude);
        let typed = typed.map(|(latitude, longitude)| Place { latitude, longitude });
        typed.or(self.loaded.weather.as_ref().and_then(|weather| weather.place))
    }

    /// A year of weather at the system's place. Without a place, the scenario's stands in, on the side of the equator
    /// that the output's seasons show.
    fn sky(&self, output: &MeasuredYear, scenario_sky: Sky) -> Sky {
        let season = |months: [usize; 3]| months.map(|month| output.month_kwh(month)).iter().sum::<f64>();
        let usual = scenario_sky.place;
        let is_mirrored = (season([4, 5, 6]) > season([10, 11, 0])) != (usual.latitude > 0.0);
        let mirrored = is_mirrored.then_some(Place { latitude: -usual.latitude, ..usual });
        let Some(place) = self.place().or(mirrored) else { return scenario_sky };
        let temperature = [ASSUMED_TEMPERATURE; 12];
        if let Some(mut year) = self.loaded.weather.as_ref().and_then(|it| typical_year(it, place, &temperature).ok()) {
            year.sky.set_clock(sun::nearest_zone(place));
            return year.sky;
        }
        let above = |month: usize| SunPath::new(place, year::days(month).start + 14).extraterrestrial_day();
        let climate = Climate { irradiation: std::array::from_fn(|month| USUAL_CLEARNESS * above(month)), temperature };
        synthetic::sky(place, sun::nearest_zone(place), &climate).unwrap_or(scenario_sky)
    }

    /// Gives the scenario the system's roof and rate, and says whether the rate is measured.
    fn describe(&self, scenario: &mut Scenario, is_mirrored: bool) -> bool {
        let pv = &mut scenario.pv;
        if let Some(array) = &self.report.array {
            let plane = |it: api::Face| RoofPlane { kw: it.share, tilt: Some(it.tilt), azimuth: Some(it.azimuth) };
            (pv.planes, pv.mounting) = (array.faces().into_iter().map(plane).collect(), Mounting::Fixed);
        } else {
            pv.tilt = self.options.tilt.or(pv.tilt);
            pv.azimuth = self.options.azimuth.or(pv.azimuth.filter(|_| !is_mirrored));
        }
        // The panels that are there are not replaced.
        pv.life_years = scenario.finance.years;
        let Some(found) = self.report.degradation.as_ref().filter(|it| it.high - it.low <= WIDEST_RANGE) else {
            return false;
        };
        // Panels do not improve with age.
        let [rate, low, high] = [found.rate, found.low, found.high].map(|rate| rate.max(0.0));
        (pv.degradation, pv.degradation_range, pv.ageing) = (rate, Some([low, high]), Ageing::Linear);
        true
    }
}

pub(super) fn needs_kw() -> Error {
    Error::from(say::record_needs_kw()).in_field("system.kw")
}

/// The scenario's home, with the system's output and ageing, and its use where the record has a year of that.
pub(super) fn home(mut prepared: Prepared, system: &Analysed, notices: &mut Vec<Notice>) -> Result<Modelled, Error> {
    let output = system.output()?;
    let Setting { sky, load, .. } = prepared.setting;
    let usual = sky.place;
    prepared.setting = Setting::new(system.sky(&output, sky), load, prepared.scenario.site.albedo);
    let new_panels = Pv { life_years: prepared.scenario.finance.years, ..prepared.scenario.pv };
    let rate_measured = system.describe(&mut prepared.scenario, prepared.setting.sky.place != usual);
    let model = prepared.setting.harvest(&prepared.scenario).output;
    let pairing = output.pair(&model);

    let mut home = Modelled { rate_measured, new_panels, ..Modelled::of_scenario(prepared) };
    home.output = if output.is_hourly() { Basis::Hours } else { Basis::Days };
    (home.household.offered, home.household.converter_kw) = (output.hours(pairing.apply(&model)), f64::INFINITY);
    let doubt = match &system.report.array {
        None => Some(say::panels_place_assumed(home.setting.sky.place.latitude)),
        Some(array) => (array.source == ArraySource::Assumed).then(say::panels_roof_assumed),
    };
    home.matching = Some(Matching { pairing, kw: system.options.kw, doubt });
    if home.scenario.load.file.is_none() {
        take_use(&mut home, system);
    }

    let (borrowed, yearly_use) = (output.borrowed_days(), home.household.load.iter().sum::<f64>());
    let is_export = system.report.notices.iter().any(|notice| notice.code == "export_not_production");
    let (measured, modelled) = (system.report.own_use.filter(|own| own.days >= NEARLY_A_YEAR), home.report().own_use);
    let unlike = measured.filter(|own| (own.percent - modelled).abs() > OWN_USE_MISFIT);
    let remarks = [
        unlike.map(|own| say::record_own_use_differs(own.percent, modelled)),
        is_export.then(say::record_is_export),
        (system.report.health.status == api::Status::Fault).then(say::record_has_fault),
        (borrowed > MANY_BORROWED).then(|| say::record_days_borrowed(borrowed)),
        (home.output == Basis::Days).then(say::record_output_spread),
        (home.consumption == Basis::Days).then(say::record_use_spread),
        (home.consumption == Basis::Simulated).then(|| say::record_use_assumed(yearly_use)),
        (!rate_measured).then(|| say::record_rate_assumed(home.scenario.pv.degradation)),
    ];
    notices.extend(remarks.into_iter().flatten());
    Ok(home)
}

/// Takes the record's consumption, if it has a year of it.
fn take_use(home: &mut Modelled, system: &Analysed) {
    let Loaded { record, profiles, report, .. } = &*system.loaded;
    let consumption = Consumption::of(record, profiles, &report.meters);
    let Some(used) = MeasuredYear::of(&consumption.used, &consumption.profiles, record.last_day()) else { return };
    let usual = Load { appliances: None, daily_kwh: 1.0, ..home.scenario.load.clone() };
    let spread = |model: Vec<f64>| used.hours(used.pair(&model).apply(&model));
    let mut load = spread(demand::hourly(&usual));
    home.weekends = used.weekends();
    home.household.rates = Rates::new(&home.scenario.grid, &home.scenario.prices, &home.weekends);
    home.consumption = if used.is_hourly() { Basis::Hours } else { Basis::Days };
    home.other_load = (!used.is_hourly()).then(|| spread(other_shape(&usual)));
    if let Some(own) = consumption.own_share().filter(|_| !used.is_hourly()) {
        let by_day = spread(demand::hourly(&Load { shape: Shape::Business, ..usual }));
        let mixed = with_own_share(&load, &by_day, &home.household.offered, own.share);
        home.other_load = Some(std::mem::replace(&mut load, mixed));
    }
    home.household.load = load;
}

/// The mix of two loads that comes nearest to using this share of the `output`.
fn with_own_share(usual: &[f64], by_day: &[f64], output: &[f64], share: f64) -> Vec<f64> {
    let wanted = share * output.iter().sum::<f64>();
    let mix = |step: u8| {
        let weight = f64::from(step) / f64::from(MIXES);
        usual.iter().zip(by_day).map(move |(usual, by_day)| usual + weight * (by_day - usual))
    };
    let misfit = |step: u8| (mix(step).zip(output).map(|(load, &made)| load.min(made)).sum::<f64>() - wanted).abs();
    let best = (0..=MIXES).map(|step| (misfit(step), step)).min_by(|a, b| a.0.total_cmp(&b.0));
    mix(best.map_or(0, |best| best.1)).collect()
}
