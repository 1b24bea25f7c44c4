//! Dated rows of many systems: one system a row, or one a column.

use std::collections::{BTreeMap, BTreeSet};

use super::columns::{Header, rated_kw};
use super::sensors;
use super::series::{Period, Value, tidy};
use super::{Choices, Details, Found, MOST_SYSTEMS, Member, Members};
use crate::ingest::choices::{self, Choice, DateOrder, Guess, Unit};
use crate::ingest::date::{self, Span};
use crate::ingest::layout::Layout;
use crate::ingest::number::{self, NumberColumn};
use crate::ingest::table::{Row, Table};
use crate::ingest::{Fault, excerpt, header};
use crate::notice::inputs::{self, Unused};
use crate::notice::{Notice, fleet as say};
use crate::series::name_key;

/// No system makes this much in any unit, and sums of smaller values stay exact enough.
const LARGEST_VALUE: f64 = 1e15;
/// The columns of a long table that are kept as properties.
const MOST_PROPERTIES: usize = 50;

/// A serial number in a column whose name does not say so has at least this many digits.
const SHORTEST_SERIAL: usize = 6;

/// Words that mark one home's export, which is easily dropped here by mistake.
const HOUSEHOLD: &str = "consum|export|import|verbrauch|einspeis";

/// One system's rows so far.
#[derive(Default)]
struct Gathered {
    name: String,
    values: Vec<Value>,
    reference: Vec<Value>,
    unit: Option<Unit>,
    details: Details,
}

/// A table with its dates found.
struct Dated<'t> {
    table: &'t Table<'t>,
    layout: Layout,
    header: Header,
    choices: Choices,
}

/// Whether a table has dates, a column of energy, and a column that names two or more systems.
pub fn is_long(table: &Table) -> bool {
    let Ok(dated) = Dated::new(table, Choices::default()) else { return false };
    let Some(system) = dated.header.system().filter(|&system| dated.energy(system).is_some()) else { return false };
    let sample = dated.sample();
    let names = distinct(&sample, system);
    // One system's export may have a column with its name, or with a number for each row.
    name_key(&dated.layout.names[system]) == "system"
        || names > 1 && (names * 2 <= sample.len() || dated.repeats_times(&sample))
}

/// Reads a table with a row for each system and time.
///
/// # Errors
/// A column is missing, a row cannot be read, or there are too many systems.
pub fn read_long(table: &Table, choices: Choices) -> Result<Members, Fault> {
    by_rows(table, choices).map(Members::from)
}

/// What [`read_long`] reads, with its notices.
pub(crate) fn by_rows(table: &Table, choices: Choices) -> Result<Found, Fault> {
    let dated = Dated::new(table, choices)?;
    // The panels of one site are told apart by another column than the site's.
    let named = dated.header.system();
    let system = named.filter(|&column| distinct(&dated.sample(), column) > 1).or_else(|| dated.unnamed_system());
    let system = system.or(named).ok_or_else(say::fleet_columns_missing)?;
    let energy = dated.energy(system).ok_or_else(say::fleet_columns_missing)?;
    let mut long = Long::new(&dated, system, energy);
    let (span, mut notices) = dated.each_row(&mut |row, second| long.add(row, second))?;
    let names = &dated.layout.names;
    if let Some(name) = long.resized {
        notices.push(say::fleet_size_varies(name));
    }
    for &column in &long.varying {
        long.systems.iter_mut().for_each(|system| _ = system.details.properties.remove(&names[column]));
    }
    Ok(dated.members(long.systems, span, Some([system, energy]), notices))
}

/// Reads a table with a row for each time and a column for each system. A column of totals is passed over. One that
/// turns out to repeat its times for different names is read as a long table.
///
/// # Errors
/// There are no dates, or a row cannot be read.
pub fn read_columns(table: &Table, choices: Choices) -> Result<Members, Fault> {
    by_columns(table, choices).map(Members::from)
}

/// What [`read_columns`] reads, with its notices.
pub(crate) fn by_columns(table: &Table, choices: Choices) -> Result<Found, Fault> {
    let dated = Dated::new(table, choices)?;
    if dated.unnamed_system().is_some_and(|system| dated.energy(system).is_some()) {
        return by_rows(table, choices);
    }
    let (layout, sample) = (&dated.layout, dated.sample());
    let is_other =
        |column: usize| layout.clock.columns().any(|used| used == column) || dated.header.days() == Some(column);
    let chosen =
        (0..layout.names.len()).filter(|&it| !is_other(it) && !dated.header.is_total(it) && !is_text(&sample, it));
    let (named, chosen): (Vec<_>, Vec<_>) = chosen.partition(|&column| sensors::is_named(&layout.names[column]));
    let mut columns: Vec<_> = chosen.into_iter().map(|column| dated.numbers(column)).collect();
    let system = |numbers: &NumberColumn| {
        let unit = dated.header.unit(numbers.column).filter(|unit| !unit.is_power() && *unit != Unit::Ratio);
        let name = layout.label(numbers.column);
        let bare = name
            .rsplit_once(['(', '['])
            .filter(|(name, rest)| !name.is_empty() && header::Name::new(rest).unit().is_some());
        Gathered { name: bare.map_or(&*name, |(name, _)| name).trim().into(), unit, ..Gathered::default() }
    };
    let mut systems: Vec<_> = columns.iter().map(system).collect();
    let (span, mut notices) = dated.each_row(&mut |row, second| {
        for (numbers, system) in columns.iter_mut().zip(&mut systems) {
            system.values.extend(dated.amount(numbers, row)?.map(|value| Value { second, value, days: None }));
        }
        Ok(())
    })?;
    let mut left_out: Vec<_> = named.into_iter().map(|column| layout.label(column)).collect();
    let acts_as_sensor = |system: &mut Gathered| system.unit.is_none() && sensors::is_no_output(&system.values);
    left_out.extend(systems.extract_if(.., acts_as_sensor).map(|system| system.name));
    let shown: Vec<_> = left_out.iter().take(5).map(|name| excerpt(name)).collect();
    notices.extend((!left_out.is_empty()).then(|| say::fleet_sensors_left_out(left_out.len(), shown)));
    // Where every column is an export meter's, they are plants and no household.
    let is_household = |system: &Gathered| header::Name::new(&system.name).has(HOUSEHOLD);
    let is_export = |system: &Gathered| header::Name::new(&system.name).has("export|einspeis");
    if systems.iter().any(is_household) && !systems.iter().all(is_export) {
        notices.push(say::fleet_household_columns());
    }
    Ok(dated.members(systems, span, None, notices))
}

/// How many different cells a column has.
fn distinct(sample: &[Row], column: usize) -> usize {
    BTreeSet::from_iter(sample.iter().map(|row| row.get(column))).len()
}

/// Whether a column's cells are all long runs of digits of one length, as no measurement's are.
fn is_serial(sample: &[Row], column: usize) -> bool {
    let length = sample.first().map_or(0, |row| row.get(column).len());
    let fits = |cell: &str| cell.len() == length && cell.bytes().all(|byte| byte.is_ascii_digit());
    length >= SHORTEST_SERIAL && sample.iter().all(|row| fits(row.get(column)))
}

fn is_text(sample: &[Row], column: usize) -> bool {
    let cells = || sample.iter().map(|row| row.get(column)).filter(|cell| !number::is_missing(cell));
    cells().next().is_some() && cells().all(|cell| number::parse(cell).is_none())
}

impl<'t> Dated<'t> {
    fn new(table: &'t Table<'t>, choices: Choices) -> Result<Self, Fault> {
        // Sorted by date, a large fleet's first rows all have one date, which does not look like a column of them.
        let top = table.take(0, 2)?;
        let named = top.first().and_then(|row| Some((row, Header::new(row.cells.iter().copied()).date()?)));
        let named = named.filter(|(_, column)| top.get(1).is_some_and(|row| date::parse(row.get(*column)).is_some()));
        let layout = Layout::find(table, None, named.map(|(row, column)| row.get(column)))?;
        Ok(Self { table, header: Header::new(layout.names.iter().map(String::as_str)), layout, choices })
    }

    /// Dated rows from all through the table.
    fn sample(&self) -> Vec<Row<'t>> {
        let mut sample = self.table.sample(self.layout.start);
        sample.retain(|row| self.layout.clock.written(row).is_some());
        sample.dedup_by_key(|row| row.offset);
        sample
    }

    fn repeats_times(&self, sample: &[Row]) -> bool {
        let time = |row: &Row| self.layout.clock.written(row).map(|written| (written.parts, written.time.second));
        BTreeSet::from_iter(sample.iter().map(time)).len() * 20 < sample.len() * 19
    }

    /// Whether a time of the first name in this column comes again with another name. A sample seldom shows that.
    fn is_stacked_by(&self, column: usize) -> bool {
        let (mut rows, mut first, mut row) = (self.table.rows(self.layout.start), Row::default(), Row::default());
        rows.next(&mut first);
        let time = |row: &Row<'t>| self.layout.clock.columns().map(|column| row.get(column)).collect::<Vec<_>>();
        let mut times = BTreeSet::from([time(&first)]);
        while rows.next(&mut row) {
            if row.get(column) == first.get(column) {
                times.insert(time(&row));
            } else if times.contains(&time(&row)) && self.layout.clock.written(&row).is_some() {
                return true;
            }
        }
        false
    }

    /// Where times repeat, the column of text or of serial numbers that tells most rows apart.
    fn unnamed_system(&self) -> Option<usize> {
        let sample = self.sample();
        let names = |column: usize| distinct(&sample, column);
        let free = (0..self.layout.names.len()).rev().filter(|&it| self.layout.clock.columns().all(|used| used != it));
        let recurs = |column: usize| names(column) * 2 <= sample.len();
        let is_numbered = |it: usize| self.header.is_serial(it) || is_serial(&sample, it) && recurs(it);
        let naming = free.filter(|&it| (is_text(&sample, it) || is_numbered(it)) && names(it) > 1);
        let column = naming.max_by_key(|&column| (recurs(column), names(column)))?;
        (self.repeats_times(&sample) || is_numbered(column) && recurs(column) && self.is_stacked_by(column))
            .then_some(column)
    }

    /// The column of energy in a long table.
    fn energy(&self, system: usize) -> Option<usize> {
        let header = &self.header;
        let others = [Some(system), header.size().map(|size| size.0), header.reference(), header.days()];
        header.energy(&others.into_iter().flatten().chain(self.layout.clock.columns()).collect::<Vec<_>>())
    }

    fn numbers(&self, column: usize) -> NumberColumn {
        NumberColumn::new(column, self.layout.start, self.choices.unit.or(self.header.unit(column)), None)
    }

    fn amount(&self, numbers: &mut NumberColumn, row: &Row) -> Result<Option<f64>, Fault> {
        match numbers.number(self.table, row)? {
            Some((value, _)) if value.abs() > LARGEST_VALUE => {
                Err(say::fleet_value_too_large(excerpt(row.get(numbers.column))).into())
            }
            found => Ok(found.map(|(value, _)| value)),
        }
    }

    /// Visits each dated row with its time. Returns the finest span that a date names, and any warning.
    fn each_row(
        &self,
        visit: &mut dyn FnMut(&Row<'t>, i64) -> Result<(), Fault>,
    ) -> Result<(Span, Vec<Notice>), Fault> {
        let (table, layout) = (self.table, &self.layout);
        let order = self.choices.date_order.map(Guess::sure).or_else(|| layout.date_order(table));
        let (mut rows, mut row, mut span) = (table.rows(layout.start), Row::default(), Span::Year);
        while rows.next(&mut row) {
            table.check(&row)?;
            match layout.clock.stamp(&row, order.map_or(DateOrder::YearFirst, |order| order.value)) {
                Some(stamp) => {
                    span = span.min(stamp.span);
                    visit(&row, stamp.second).map_err(|cause| table.refuse(&row, cause))?;
                }
                None if layout.is_aside(&row) => {}
                None => return Err(table.refuse(&row, layout.clock.fault(&row))),
            }
        }
        let doubt =
            order.filter(|order| !order.sure).map(|order| say::fleet_date_order_assumed(choices::key(order.value)));
        let mut unused = Unused::default();
        let is_moot = self.choices.date_order.is_some() && layout.date_order(table).is_none();
        unused.note("date_order", is_moot, inputs::unused_date_order);
        Ok((span, doubt.into_iter().chain(unused.notices()).collect()))
    }

    /// `long` holds the columns of systems and of production, in a long table.
    fn members(
        &self,
        mut systems: Vec<Gathered>,
        span: Span,
        long: Option<[usize; 2]>,
        mut notices: Vec<Notice>,
    ) -> Found {
        let conflicts: usize = systems.iter_mut().map(|it| tidy(&mut it.values).max(tidy(&mut it.reference))).sum();
        if conflicts > 0 {
            notices.push(say::fleet_rows_conflict(conflicts));
        }
        let period = Period::of(span, systems.iter().map(|system| &system.values));
        let unit = |system: &Gathered| self.choices.unit.or(system.unit).unwrap_or(Unit::Kwh);
        let reference_unit = self.header.reference().and_then(|column| self.header.unit(column)).unwrap_or(Unit::Kwh);
        let (shown, (per, days)) = (systems.first().map_or(Unit::Kwh, unit).message(), period.keyword());
        let description = match long.map(|columns| columns.map(|column| &self.layout.names[column])) {
            Some([system, energy]) => say::fleet_long_table(system, energy, shown, per, days),
            None => say::fleet_column_table(shown, per, days),
        };
        let member = |system: Gathered| Member {
            production: period.production(&system.values, unit(&system)),
            reference: period.record(&system.reference, reference_unit),
            name: system.name,
            details: system.details,
        };
        Found { members: systems.into_iter().map(member).collect(), description, notices }
    }
}

/// A long table, part read.
struct Long<'d, 't> {
    dated: &'d Dated<'t>,
    system: usize,
    energy: NumberColumn,
    reference: Option<NumberColumn>,
    size: Option<(NumberColumn, f64)>,
    days: Option<usize>,
    properties: Vec<usize>,
    /// The columns that turned out to change within a system, and so are no properties.
    varying: BTreeSet<usize>,
    /// A system whose size changes.
    resized: Option<&'t str>,
    /// Each system's place, by every spelling of its name and by their key.
    places: BTreeMap<&'t str, usize>,
    keys: BTreeMap<String, usize>,
    /// The place of the last row's system.
    last: usize,
    systems: Vec<Gathered>,
}

impl<'d, 't> Long<'d, 't> {
    fn new(dated: &'d Dated<'t>, system: usize, energy: usize) -> Self {
        let (header, layout) = (&dated.header, &dated.layout);
        let known = [Some(system), Some(energy), header.reference(), header.days(), header.size().map(|size| size.0)];
        let is_free =
            |&column: &usize| !known.contains(&Some(column)) && layout.clock.columns().all(|used| used != column);
        let named = (0..layout.names.len()).filter(|&column| !layout.names[column].is_empty());
        Self {
            dated,
            system,
            energy: dated.numbers(energy),
            reference: header.reference().map(|column| dated.numbers(column)),
            size: header.size().map(|(column, scale)| (NumberColumn::new(column, layout.start, None, None), scale)),
            days: header.days(),
            properties: named.filter(is_free).take(MOST_PROPERTIES).collect(),
            varying: BTreeSet::new(),
            resized: None,
            places: BTreeMap::new(),
            keys: BTreeMap::new(),
            last: 0,
            systems: Vec::new(),
        }
    }

    /// A system's place, which is the next free one if it is new.
    fn place(&mut self, name: &'t str) -> usize {
        // Rows are nearly always in order of system or of time, so it is the last row's system or the one after.
        let is_it = |place: &usize| self.systems.get(*place).is_some_and(|system| system.name == name);
        self.last = (self.last..self.last + 2).find(is_it).unwrap_or_else(|| {
            *self.places.entry(name).or_insert_with(|| *self.keys.entry(name_key(name)).or_insert(self.systems.len()))
        });
        self.last
    }

    fn add(&mut self, row: &Row<'t>, second: i64) -> Result<(), Fault> {
        let (dated, name) = (self.dated, row.get(self.system));
        if name.is_empty() {
            return Err(say::fleet_row_unnamed().into());
        }
        let place = self.place(name);
        if place == MOST_SYSTEMS {
            return Err(say::fleet_too_many_systems(MOST_SYSTEMS).into());
        } else if place == self.systems.len() {
            self.systems.push(Gathered {
                name: name.into(),
                unit: dated.header.unit(self.energy.column),
                ..Gathered::default()
            });
        }
        let system = &mut self.systems[place];
        let days = self.days.and_then(|column| row.get(column).parse().ok());
        system.values.extend(dated.amount(&mut self.energy, row)?.map(|value| Value { second, value, days }));
        if let Some(numbers) = &mut self.reference {
            system.reference.extend(dated.amount(numbers, row)?.map(|value| Value { second, value, days: None }));
        }
        let kw = self
            .size
            .as_mut()
            .and_then(|(numbers, scale)| rated_kw(numbers.number(dated.table, row).ok()??.0 * *scale));
        if kw.is_some_and(|kw| *system.details.kw.get_or_insert(kw) != kw) {
            self.resized = Some(name);
        }
        for &column in self.properties.iter().filter(|&&column| !row.get(column).is_empty()) {
            let property = &dated.layout.names[column];
            match system.details.properties.get(property) {
                Some(value) if value == row.get(column) || name_key(value) == name_key(row.get(column)) => {}
                Some(_) => _ = self.varying.insert(column),
                None => _ = system.details.properties.insert(property.clone(), row.get(column).into()),
            }
        }
        Ok(())
    }
}
