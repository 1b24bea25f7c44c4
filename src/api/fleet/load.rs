//! From a fleet's files to its systems.

use std::collections::{BTreeMap, BTreeSet};

use super::files::{Source, concerning, each_table, stem};
use super::notes::some_of;
use super::report::FleetInput;
use super::{Edit, FleetLayout, FleetRequest, reference, unused};
use crate::api::reading::{self, Corrections, DateOrder, ReadOptions, ReadReport, Unit};
use crate::api::{Error, InputFile, Progress};
use crate::fleet::{Reference, System};
use crate::ingest::fleet::{self, Choices, Details, Found, List, MOST_SYSTEM_MONTHS, MOST_SYSTEMS, Member, Production};
use crate::ingest::grid;
use crate::ingest::table::Table;
use crate::ingest::unpack::Origin;
use crate::notice::{self, Catalogue, Message, Notice, fleet as say};
use crate::quality;
use crate::series::{ModelledOutput, Record, Weather, name_key};

/// A fleet as a request has it.
pub struct Fleet<'a> {
    pub systems: &'a [System],
    pub input: FleetInput,
    pub warnings: Vec<Notice>,
}

/// What the files hold, sorted by role.
#[derive(Default)]
struct Loader {
    systems: Vec<System>,
    /// Each system's place, by the key of its name.
    places: BTreeMap<String, usize>,
    /// The months that the systems span between them.
    months: usize,
    /// Tables of production that name no system in a column, with their files' ids: one system's, or one with a column
    /// for each.
    plain: Vec<(usize, InputFile)>,
    lists: Vec<(Source, List)>,
    pvwatts: Vec<(Source, ModelledOutput)>,
    weather: Option<(Source, Weather)>,
    /// Systems with no value, and systems that two files give the same days of.
    empty: Vec<String>,
    overlapping: Vec<String>,
    reading: Vec<Message>,
    warnings: Vec<Notice>,
}

/// A fleet's files as read, for any request that reads them the same way.
pub struct Loaded {
    loader: Loader,
    way: Way,
    /// What a request may change of each system, as the files have it.
    described: Vec<(Option<f64>, BTreeMap<String, String>, Reference)>,
}

/// All of a request that bears on the reading.
type Way = (Option<String>, Option<FleetLayout>, Option<Unit>, Option<DateOrder>);

fn way(request: &FleetRequest) -> Way {
    (request.systems_file.clone(), request.layout, request.unit, request.date_order)
}

impl Loaded {
    pub fn new(files: &[InputFile], request: &FleetRequest, progress: &mut dyn FnMut(Progress)) -> Result<Self, Error> {
        let mut loader = Loader::default();
        for (i, file) in files.iter().enumerate() {
            if i % files.len().div_ceil(20) == 0 {
                progress(Progress::new(notice::reading::reading_file(&file.name), 0.2 * i as f64 / files.len() as f64));
            }
            each_table(i, file, &mut |origin, table| loader.sort(i, file, origin, table, request))?;
        }
        loader.read_plain(request)?;
        loader.check_size(files)?;
        loader.read_lists()?;
        spell_alike(&mut loader.systems);
        loader.empty.retain(|name| !loader.places.contains_key(&name_key(name)));
        let described = loader.systems.iter().map(|it| (it.kw, it.properties.clone(), it.reference.clone())).collect();
        Ok(Self { loader, way: way(request), described })
    }

    pub fn suits(&self, request: &FleetRequest) -> bool {
        self.way == way(request)
    }

    pub fn systems(&self) -> &[System] {
        &self.loader.systems
    }

    /// The systems with this request's edits and loss-free energy, and no earlier one's.
    pub fn fleet(&mut self, request: &FleetRequest) -> Result<Fleet<'_>, Error> {
        let loader = &mut self.loader;
        for (system, described) in loader.systems.iter_mut().zip(&self.described) {
            (system.kw, system.properties, system.reference) = described.clone();
        }
        request.edits.iter().try_for_each(|edit| loader.edit(edit))?;
        let mut warnings = loader.warnings.clone();
        warnings.extend(reference::from_pvwatts(&mut loader.systems, &loader.pvwatts));
        let unused = unused::notices(request, &loader.held(request));
        if let Some(weather) = &loader.weather {
            warnings.extend(reference::from_weather(&mut loader.systems, weather, request.place)?);
        }
        let mut fleet = loader.finish(warnings);
        fleet.warnings.extend(unused);
        Ok(fleet)
    }
}

fn choices(request: &FleetRequest) -> Choices {
    Choices { unit: request.unit, date_order: request.date_order }
}

/// The first few of many lines that say much the same.
fn shortened<T>(mut lines: Vec<T>, rest: fn(Notice) -> T) -> Vec<T> {
    let more = lines.len().saturating_sub(12);
    lines.truncate(12);
    lines.extend((more > 0).then(|| rest(say::fleet_more_notes(more))));
    lines
}

impl Loader {
    fn sort(
        &mut self,
        id: usize,
        file: &InputFile,
        origin: &Origin,
        table: &Table,
        request: &FleetRequest,
    ) -> Result<(), Error> {
        let source = &Source::new(id, &origin.name);
        let refuse = |fault| source.refuse(fault);
        let bytes = || if origin.among_others { table.text().into() } else { file.bytes.clone() };
        let alone = || InputFile { name: origin.name.clone(), bytes: bytes() };
        if request.systems_file.as_ref() == Some(&file.name) && !origin.among_others || List::is(table) {
            // With months across its columns, a row for each system is production.
            match grid::unfold(table, None).ok().flatten() {
                Some(turned) => self.take(source, fleet::by_columns(&turned, choices(request)).map_err(refuse)?)?,
                None => self.lists.push((source.clone(), List::read(table).map_err(refuse)?)),
            }
        } else if fleet::is_long(table) {
            match request.layout {
                None | Some(FleetLayout::Long) => {
                    self.take(source, fleet::by_rows(table, choices(request)).map_err(refuse)?)?
                }
                Some(_) => self.plain.push((id, alone())),
            }
        } else if let Some(file) = Some(alone()).filter(reading::is_weather) {
            let (weather, notices) = reading::read_weather_with_notices(&file).map_err(|error| source.refuse(error))?;
            self.warnings.extend(notices.into_iter().map(|notice| concerning(notice, [id])));
            match weather.modelled {
                Some(result) => self.pvwatts.push((source.clone(), result)),
                None if self.weather.is_some() => {
                    self.warnings.push(concerning(say::fleet_weather_unused(&source.name), [id]))
                }
                None => self.weather = Some((source.clone(), weather)),
            }
        } else if request.layout == Some(FleetLayout::Long) {
            self.take(source, fleet::by_rows(table, choices(request)).map_err(refuse)?)?;
        } else {
            self.plain.push((id, alone()));
        }
        Ok(())
    }

    /// One table that is the whole fleet has a column for each system. Otherwise each table is one system's.
    fn read_plain(&mut self, request: &FleetRequest) -> Result<(), Error> {
        let files = std::mem::take(&mut self.plain);
        let alone = files.len() == 1 && self.systems.is_empty();
        if request.layout.map_or(alone, |layout| layout == FleetLayout::Columns) {
            return files.iter().try_for_each(|(id, file)| {
                let source = Source::new(*id, &file.name);
                each_table(*id, file, &mut |_, table| {
                    let members = fleet::by_columns(table, choices(request));
                    self.take(&source, members.map_err(|fault| source.refuse(fault))?)
                })
            });
        }
        let mut stems = BTreeMap::<&str, usize>::new();
        files.iter().for_each(|(_, file)| *stems.entry(stem(&file.name)).or_default() += 1);
        let (mut failures, before) = (Vec::new(), self.systems.len());
        for (id, file) in &files {
            // Files of one name in different folders are told apart by their paths.
            let name = Some(stem(&file.name)).filter(|stem| stems[stem] == 1).unwrap_or(&file.name);
            match self.single(*id, file, &options(request)) {
                Ok(record) => self.add(name.into(), record, None, Details::default()),
                Err(error) => failures.push(error),
            }
        }
        let read = self.systems.len() - before;
        self.reading.extend((read > 0).then(|| say::fleet_file_each(read)));
        let left_out = |error: &Error| concerning(say::fleet_file_left_out(error.located()), error.file_id);
        match failures.first() {
            Some(error) if self.systems.len() < 2 => return Err(error.clone()),
            _ => self.warnings.extend(failures.iter().map(left_out)),
        }
        Ok(())
    }

    /// Reads one system from a table of the file `id`. The reader is given that table alone, so its ids are replaced.
    fn single(&mut self, id: usize, file: &InputFile, options: &ReadOptions) -> Result<Record, Error> {
        let source = Source::new(id, &file.name);
        let loaded = reading::load(std::slice::from_ref(file), options, &mut |_| ());
        let loaded = loaded.map_err(|error| source.refuse(error))?;
        let ReadReport { mut notices, warnings, .. } = loaded.report;
        // The reader's warnings come weightiest first, and only the first few are kept.
        notices.sort_by_key(|notice| warnings.iter().position(|text| *text == notice.text));
        let named = |it: Notice| if it.files.is_empty() { source.says(it) } else { concerning(it, [id]) };
        self.warnings.extend(notices.into_iter().map(named));
        Ok(loaded.record)
    }

    fn take(&mut self, source: &Source, Found { members, description, notices }: Found) -> Result<(), Error> {
        self.reading.push(say::fleet_read_as(&source.name, description));
        self.warnings.extend(notices.into_iter().map(|notice| source.says(notice)));
        for Member { name, production, reference, details } in members {
            let record = match production {
                Some(Production::Record(record)) => Some(record),
                Some(Production::Table(text)) => self
                    .single(source.id, &InputFile { name: name.clone(), bytes: text.into() }, &ReadOptions::default())
                    .ok(),
                None => None,
            };
            // Each system holds a sum for every month that it spans, so the limit is kept as they are added.
            let months = |record: &Record| (record.years() * 12.0) as usize;
            self.months += record.as_ref().map_or(0, months);
            if self.months > MOST_SYSTEM_MONTHS {
                return Err(source.refuse(say::fleet_too_many_months(MOST_SYSTEM_MONTHS)));
            }
            match record {
                Some(record) => self.add(name, record, reference, details),
                None => self.empty.push(name),
            }
        }
        Ok(())
    }

    /// Adds a system, or more readings to one of the same name.
    fn add(&mut self, name: String, record: Record, reference: Option<Record>, details: Details) {
        let joined = |a: &Record, b: &Record| Record::new(a.quantity(), [a.readings(), b.readings()].concat());
        let place = *self.places.entry(name_key(&name)).or_insert(self.systems.len());
        match self.systems.get_mut(place) {
            None => self.systems.push(System::new(name, None, record)),
            Some(known) => {
                let Some(all) = joined(&known.record, &record).filter(|it| it.quantity() == record.quantity()) else {
                    return self.warnings.push(say::fleet_units_mixed(name));
                };
                let overlaps = all.readings().len() < known.record.readings().len() + record.readings().len();
                self.overlapping.extend(overlaps.then_some(name));
                known.set_record(all);
            }
        }
        let system = &mut self.systems[place];
        let reference = match (&system.reference, reference) {
            (Reference::Dated(known), Some(more)) => joined(known, &more),
            (_, reference) => reference,
        };
        if let Some(reference) = reference {
            system.reference = Reference::Dated(reference);
        }
        describe(system, details);
    }

    fn check_size(&self, files: &[InputFile]) -> Result<(), Error> {
        let cause = match self.systems.len() {
            0 => say::fleet_no_production(),
            1 => say::fleet_one_system(),
            2..=MOST_SYSTEMS => return Ok(()),
            _ => say::fleet_too_many_systems(MOST_SYSTEMS),
        };
        Err(match files.first() {
            Some(file) => Error::from(cause).in_file(0, &file.name),
            None => cause.into(),
        })
    }

    fn read_lists(&mut self) -> Result<(), Error> {
        for (source, list) in &self.lists {
            let names: Vec<&str> = self.systems.iter().map(|system| system.name.as_str()).collect();
            let (found, description) = list.find(&names).map_err(|fault| source.refuse(fault))?;
            self.reading.push(say::fleet_read_as(&source.name, description));
            let strangers = some_of(&found.strangers).map(say::fleet_listed_without_production);
            self.warnings.extend(strangers.map(|notice| concerning(notice, [source.id])));
            let listed = self.systems.iter_mut().zip(found.details);
            listed.for_each(|(system, details)| describe(system, details.unwrap_or_default()));
        }
        Ok(())
    }

    fn edit(&mut self, edit: &Edit) -> Result<(), Error> {
        let Some(system) = self.places.get(&name_key(&edit.system)).map(|&place| &mut self.systems[place]) else {
            return Ok(());
        };
        match &edit.property {
            None => system.kw = edit.kw.map(|kw| Error::within("kw", kw, 0.001, 1e8)).transpose()?,
            Some(property) if edit.level.is_empty() => _ = system.properties.remove(property),
            Some(property) => _ = system.properties.insert(property.clone(), edit.level.clone()),
        }
        Ok(())
    }

    fn held(&self, request: &FleetRequest) -> unused::Held {
        let named = BTreeSet::from_iter(request.edits.iter().map(|edit| &edit.system));
        unused::Held {
            weather: self.weather.is_some(),
            pvwatts: !self.pvwatts.is_empty(),
            needs_weather: self.systems.iter().any(|it| it.kw.is_some() && it.reference == Reference::Unknown),
            strangers: named.into_iter().filter(|name| !self.places.contains_key(&name_key(name))).cloned().collect(),
        }
    }

    fn finish(&self, warnings: Vec<Notice>) -> Fleet<'_> {
        let mut reading = self.reading.clone();
        reading.extend(self.weather.as_ref().map(|(source, _)| say::fleet_weather_read(&source.name)));
        reading.extend((!self.pvwatts.is_empty()).then(|| say::fleet_pvwatts_read(self.pvwatts.len())));
        let descriptions = shortened(reading, |rest| rest.message());
        let mut warnings = shortened(warnings, |rest| rest);
        warnings.extend(some_of(&self.empty).map(say::fleet_systems_without_values));
        warnings.extend(some_of(&self.overlapping).map(say::fleet_files_overlap));
        let false_days = self.systems.iter().filter(|system| quality::cleared(&system.record).is_some());
        warnings.extend(some_of(false_days.map(|system| &system.name)).map(say::fleet_impossible_days));
        let (records, one) = (|| self.systems.iter().map(|system| &system.record), &self.systems[0].record);
        let input = FleetInput {
            first_day: records().map(Record::first_day).fold(one.first_day(), Ord::min),
            last_day: records().map(Record::last_day).fold(one.last_day(), Ord::max),
            total_kwh: records().map(Record::total_kwh).sum(),
            reading: descriptions.iter().map(|line| Catalogue::english().word(line)).collect(),
            descriptions,
        };
        Fleet { systems: &self.systems, input, warnings }
    }
}

/// Gives each property, and each of its values, the spelling that most systems have.
fn spell_alike(systems: &mut [System]) {
    let names =
        commonest(systems.iter().flat_map(|system| system.properties.keys()).map(|name| (name_key(name), name)));
    let key = |name: &str, value: &str| [name, value].map(name_key);
    let values = commonest(systems.iter().flat_map(|it| &it.properties).map(|(name, value)| (key(name, value), value)));
    for system in systems {
        let respelt =
            |(name, value): (&String, &String)| (names[&name_key(name)].clone(), values[&key(name, value)].clone());
        system.properties = system.properties.iter().map(respelt).collect();
    }
}

/// The commonest spelling of each key.
fn commonest<'a, K: Ord>(spellings: impl Iterator<Item = (K, &'a String)>) -> BTreeMap<K, String> {
    let mut counts = BTreeMap::<_, usize>::new();
    spellings.for_each(|spelling| *counts.entry(spelling).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|(_, count)| *count);
    let mut chosen = BTreeMap::new();
    chosen.extend(counts.into_iter().map(|((key, spelling), _)| (key, spelling.clone())));
    chosen
}

fn describe(system: &mut System, details: Details) {
    system.kw = details.kw.or(system.kw);
    system.properties.extend(details.properties);
}

fn options(request: &FleetRequest) -> ReadOptions {
    let corrections = Corrections { unit: request.unit, date_order: request.date_order, ..Corrections::default() };
    ReadOptions { corrections: vec![corrections], ..ReadOptions::default() }
}
