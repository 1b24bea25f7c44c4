//! From a scenario and its files to a year of weather and load.

use super::scenario_file::{json_text, read_scenario};
use super::{Impossible, Prices, Scenario, Site, prices, unused, weather};
use crate::api::{Error, InputFile, reading};
use crate::ingest::load::HourlyLoad;
use crate::ingest::{self, Fault};
use crate::notice::{Notice, advice, plan as say};
use crate::series::{Place, Weather};
use crate::simulation::demand;
use crate::simulation::run::Setting;
use crate::solar::sky::Sky;
use crate::solar::sun;
use crate::solar::synthetic::{self, Climate};
use crate::solar::typical::{ASSUMED_TEMPERATURE, typical_year};

/// More than this share of the light falling at night means a wrong place or clock.
const LIGHT_AT_NIGHT: f64 = 0.005;

/// A checked scenario that is ready to run.
pub(super) struct Prepared {
    /// The scenario, with each file in its role, and a market's prices listed by the hour.
    pub scenario: Scenario,
    /// Its prices as they were given.
    pub given_prices: Prices,
    pub setting: Setting,
    /// Whether the hours of weather are a file's own.
    pub hourly: bool,
    pub place_from_file: bool,
    /// Cautions about the inputs, in the order in which they arose.
    pub notices: Vec<Notice>,
}

/// What has been read from one set of files, each with its file's name.
#[derive(Default)]
pub(super) struct Read {
    weather: Option<(String, (Weather, Vec<Notice>))>,
    load: Option<(String, HourlyLoad)>,
    pub markets: prices::Markets,
}

/// One of a request's files, with its id.
#[derive(Clone, Copy)]
struct Given<'a> {
    id: usize,
    file: &'a InputFile,
}

impl<'a> Given<'a> {
    fn all(files: &'a [InputFile]) -> impl Iterator<Item = Self> {
        files.iter().enumerate().map(|(id, file)| Self { id, file })
    }

    fn refuse(self, cause: impl Into<Fault>) -> Error {
        Error::from(cause.into()).in_file(self.id, &self.file.name)
    }

    /// Gives this file's id to an error from reading it alone.
    fn claim(self, error: Error) -> Error {
        Error { file_id: Some(self.id), ..error }
    }

    /// Gives this file's id to a notice whose wording names it.
    fn tag(self, notice: Notice) -> Notice {
        Notice { file_ids: vec![self.id], ..notice }
    }
}

impl From<Impossible> for Error {
    fn from(Impossible { field, message, code, values }: Impossible) -> Self {
        Self { message, code, values, ..Self::default() }.in_field(field)
    }
}

/// The names of a scenario's files.
pub(super) fn names(scenario: &Scenario) -> impl Iterator<Item = &String> {
    let market = scenario.prices.market.iter().map(|market| &market.file);
    [&scenario.site.weather_file, &scenario.load.file].into_iter().flatten().chain(market)
}

pub(super) fn prepare(files: &[InputFile], scenario: &Scenario) -> Result<Prepared, Error> {
    prepare_with(files, scenario, &mut Read::default())
}

/// `read` must have seen no other files than these.
pub(super) fn prepare_with(files: &[InputFile], scenario: &Scenario, read: &mut Read) -> Result<Prepared, Error> {
    let mut scenario = adopt(files, scenario)?;
    scenario.check()?;
    let mut notices = unused::beside_planes(&scenario.pv).notices();
    scenario.pv.kw = scenario.pv.planes.kw().unwrap_or(scenario.pv.kw);
    let listed = read.markets.list(files, "grid", &scenario.prices, &mut notices)?;
    let (given_prices, site) = (std::mem::replace(&mut scenario.prices, listed), &scenario.site);
    let (sky, hourly, place_from_file) = match named(files, "site.weather_file", site.weather_file.as_deref())? {
        Some(file) => {
            let (weather, remarks) = once(&mut read.weather, file, weather::read)?;
            notices.extend(remarks.iter().map(|remark| file.tag(remark.clone())));
            let (sky, hourly) = sky_from_file(file, weather, site, &mut notices)?;
            (sky, hourly, weather.place.is_some())
        }
        None => (sky_from_months(site, &mut notices)?, false, false),
    };
    let load = match named(files, "load.file", scenario.load.file.as_deref())? {
        Some(file) => load_from_file(file, once(&mut read.load, file, read_load)?, &mut notices),
        None => demand::hourly(&scenario.load),
    };
    let setting = Setting::new(sky, load, site.albedo);
    Ok(Prepared { setting, scenario, given_prices, hourly, place_from_file, notices })
}

/// Reads a file, unless `kept` is from it.
fn once<'a, T>(
    kept: &'a mut Option<(String, T)>,
    given: Given,
    read: fn(&InputFile) -> Result<T, Error>,
) -> Result<&'a T, Error> {
    let file = given.file;
    let entry = match kept.take().filter(|(name, _)| *name == file.name) {
        Some(entry) => entry,
        None => (file.name.clone(), read(file).map_err(|error| given.claim(error))?),
    };
    Ok(&kept.insert(entry).1)
}

/// Gives each file that the scenario does not name the role that its content shows.
fn adopt(files: &[InputFile], given: &Scenario) -> Result<Scenario, Error> {
    let (scenarios, mut tables): (Vec<_>, Vec<_>) =
        Given::all(files).partition(|it| json_text(it.file).is_some() && !reading::is_weather(it.file));
    let mut scenario = match only(&scenarios, |first| say::second_scenario(first))? {
        Some(found) => read_scenario(found.file).map_err(|error| found.claim(error))?,
        None => given.clone(),
    };
    // A file that the old scenario named has no role in a new one, unless that names it too.
    tables.retain(|Given { file, .. }| !names(given).chain(names(&scenario)).any(|name| *name == file.name));
    let (weather, tables): (Vec<_>, Vec<_>) = tables.into_iter().partition(|it| reading::is_weather(it.file));
    let (markets, loads): (Vec<_>, Vec<_>) =
        tables.into_iter().partition(|it| ingest::prices::are_in(&it.file.name, &it.file.bytes));
    if let Some(Given { file, .. }) = only(&markets, |first| advice::second_market(first))? {
        scenario.prices.market.get_or_insert_default().file.clone_from(&file.name);
    }
    if let Some(Given { file, .. }) = only(&weather, |first| say::second_plan_weather(first))? {
        scenario.site.weather_file = Some(file.name.clone());
    }
    if let Some(Given { file, .. }) = only(&loads, |first| say::second_load(first))? {
        (scenario.load.file, scenario.load.appliances) = (Some(file.name.clone()), None);
    }
    Ok(scenario)
}

/// The one file of a role. A second is refused, with the name of the first.
fn only<'a>(files: &[Given<'a>], refusal: fn(&str) -> Notice) -> Result<Option<Given<'a>>, Error> {
    match files {
        [first, second, ..] => Err(second.refuse(refusal(&first.file.name))),
        _ => Ok(files.first().copied()),
    }
}

fn named<'a>(files: &'a [InputFile], field: &str, name: Option<&str>) -> Result<Option<Given<'a>>, Error> {
    let missing = |name| Error::from(say::scenario_file_not_open(name)).in_field(field);
    name.map(|name| Given::all(files).find(|it| it.file.name == name).ok_or_else(|| missing(name))).transpose()
}

fn typed_place(site: &Site) -> Result<Place, Error> {
    let need = |field, value: Option<f64>| value.ok_or_else(|| Error::from(say::site_place_missing()).in_field(field));
    Ok(Place { latitude: need("site.latitude", site.latitude)?, longitude: need("site.longitude", site.longitude)? })
}

fn sky_from_months(site: &Site, notices: &mut Vec<Notice>) -> Result<Sky, Error> {
    let place = typed_place(site)?;
    let missing = || Error::from(say::site_sunshine_missing()).in_field("site.irradiation");
    let irradiation = site.irradiation.ok_or_else(missing)?;
    if site.temperature.is_none() {
        notices.extend(no_temperature(site));
    }
    let climate = Climate { irradiation, temperature: site.temperature.unwrap_or([ASSUMED_TEMPERATURE; 12]) };
    synthetic::sky(place, site.utc_offset.unwrap_or(sun::nearest_zone(place)), &climate)
        .map_err(|cause| Error::from(cause.notice()).in_field(format!("site.irradiation.{}", cause.month)))
}

fn no_temperature(site: &Site) -> Option<Notice> {
    let unknown = site.temperature.is_none() && site.mean_temperature.is_none();
    unknown.then(|| say::site_temperature_assumed(ASSUMED_TEMPERATURE))
}

/// The sky on the load's clock, and whether its hours are the file's own.
fn sky_from_file(
    given: Given,
    weather: &Weather,
    site: &Site,
    notices: &mut Vec<Notice>,
) -> Result<(Sky, bool), Error> {
    let (name, place) = (&given.file.name, weather.place.map_or_else(|| typed_place(site), Ok)?);
    let apart = |typed: Option<f64>, read: f64| typed.is_some_and(|typed| (typed - read).abs() > 1.0);
    let is_elsewhere = apart(site.latitude, place.latitude) || apart(site.longitude, place.longitude);
    if is_elsewhere {
        let (latitude, parallel, longitude, meridian) = place.by_sides();
        notices.push(given.tag(say::site_weather_elsewhere(name, latitude, parallel, longitude, meridian)));
    } else if weather.place.is_none() {
        notices.push(given.tag(say::site_weather_unplaced(name)));
    }
    let temperature = site.temperature.unwrap_or([ASSUMED_TEMPERATURE; 12]);
    let mut year = typical_year(weather, place, &temperature).map_err(|cause| given.refuse(cause.notice()))?;
    if year.assumed_temperature {
        notices.extend(no_temperature(site));
    }
    let is_placed = weather.place.is_some() && !is_elsewhere;
    notices.extend(unused::beside_weather_file(site, is_placed, !year.assumed_temperature).notices());
    if year.filled_hours > 0 {
        notices.push(given.tag(say::site_weather_hours_filled(name, year.filled_hours)));
    }
    if year.hourly && year.sky.light_at_night() > LIGHT_AT_NIGHT {
        notices.push(given.tag(say::site_sunshine_at_night(name)));
    }
    // A file in UTC says nothing of the clock that people live by.
    let local = if year.sky.utc_offset == 0.0 { sun::nearest_zone(place) } else { year.sky.utc_offset };
    year.sky.set_clock(site.utc_offset.unwrap_or(local));
    Ok((year.sky, year.hourly))
}

fn read_load(file: &InputFile) -> Result<HourlyLoad, Error> {
    ingest::load::read_as_headed(&file.name, &file.bytes).map_err(|fault| Given { id: 0, file }.refuse(fault))
}

fn load_from_file(given: Given, load: &HourlyLoad, notices: &mut Vec<Notice>) -> Vec<f64> {
    let name = &given.file.name;
    let idle = load.kw.chunks(24).filter(|day| day.iter().all(|&kw| kw == 0.0)).count();
    let cautions = [
        load.assumed_unit.then(|| match load.column.as_str() {
            "" => say::load_unit_assumed_no_header(name),
            column => say::load_unit_assumed(name, column),
        }),
        (load.filled_hours > 0).then(|| say::load_hours_filled(name, load.filled_hours)),
        (idle > 0).then(|| say::load_idle_days(name, idle)),
    ];
    notices.extend(cautions.into_iter().flatten().map(|caution| given.tag(caution)));
    load.kw.clone()
}
