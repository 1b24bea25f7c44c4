//! Finds, in the top of a table, the header, the columns of time, and the first row of data.

mod title;

use std::collections::BTreeSet;

use super::choices::{DateOrder, Guess};
use super::clock::Clock;
use super::date::{self, Span, Written};
use super::header::{self, Name};
use super::table::{Row, Table};
use super::{Fault, excerpt, limits, number, spelling, vocabulary as words};
use crate::notice::reading as say;
pub use title::date_in;
pub(super) use title::{finer, title_date};

/// How a table with a row for each time is laid out.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// Each column's name, joined from all the header's rows. It is empty where there is none.
    pub names: Vec<String>,
    /// How many columns the header has.
    pub named: usize,
    /// The columns of time.
    pub clock: Clock,
    /// The [`Row::offset`] of the first row of data.
    pub start: usize,
    /// The text above the header.
    pub preamble: String,
}

impl Layout {
    /// Finds the layout. `given` is the date that the file's name or format supplies, and `date_column` the owner's.
    ///
    /// # Errors
    /// There are no dates, or the table passes a limit.
    pub fn find(table: &Table, given: Option<Written>, date_column: Option<&str>) -> Result<Self, Fault> {
        let head = table.take(0, limits::HEAD_ROWS)?;
        let found = match date_column {
            Some(wanted) => chosen_dates(&head, wanted),
            None => written_dates(&head)
                .or_else(|| date_parts(&head, given))
                .or_else(|| numeric_dates(&head))
                .or_else(|| partial_dates(&head, given))
                .or_else(|| counted_dates(&head, given)),
        };
        let (mut clock, first) = found.ok_or_else(|| no_dates(table, &head))?;
        add_month(&mut clock, &head, first);
        let key = clock.columns().next().unwrap_or(0);
        let first = with_faulty_rows(&head, first, key);
        let top = header_top(&head[..first], key);
        let mut names = join_names(&head[top..first]);
        let named = names.len();
        names.resize(head[first..].iter().map(|row| row.cells.len()).fold(names.len(), usize::max), String::new());
        add_time(&mut clock, &names, &head[first..]);
        Ok(Self { names, named, clock, start: head[first].offset, preamble: table.text()[..head[top].offset].into() })
    }

    /// A column's name for people, which is its number if it has no other.
    pub fn label(&self, column: usize) -> String {
        match self.names.get(column).filter(|name| !name.is_empty()) {
            Some(name) if self.names.iter().filter(|other| *other == name).count() == 1 => name.clone(),
            Some(name) => format!("{name} (column {})", column + 1),
            None => format!("Column {}", column + 1),
        }
    }

    /// The column with this label, name or number from 1.
    pub fn column(&self, wanted: &str) -> Option<usize> {
        let (name, all) = (Name::new(wanted), || 0..self.names.len());
        let numbered = name.words().rsplit("column ").next()?.parse::<usize>().ok();
        all()
            .find(|&column| Name::new(&self.names[column]) == name)
            .or(all().find(|column| Some(column + 1) == numbered))
    }

    /// The order of the dates, from the whole column. `None` if their spelling leaves no choice.
    pub fn date_order(&self, table: &Table) -> Option<Guess<DateOrder>> {
        let Some(column) = self.clock.date else {
            // The title's date is all that there is.
            return self.clock.given.filter(|given| given.open).and_then(|_| self.clock.order(table, self.start, None));
        };
        let name = Name::new(&self.names[column]);
        let first = table.take(self.start, 1).ok()?.pop()?.get(column).to_lowercase();
        let patterns = [
            (" yy mm dd ", DateOrder::YearFirst),
            (" dd mm | tt mm | jj mm | gg mm | d m y", DateOrder::DayFirst),
            (" mm dd | m d y", DateOrder::MonthFirst),
        ];
        let hint = match patterns.into_iter().find(|(pattern, _)| name.has(pattern)) {
            Some((_, order)) => Some(Guess::sure(order)),
            None if first.split(' ').next().is_some_and(|date| date.contains('.')) => {
                Some(Guess::assumed(DateOrder::DayFirst))
            }
            None if first.ends_with("am") || first.ends_with("pm") => Some(Guess::assumed(DateOrder::MonthFirst)),
            None => None,
        };
        let order = self.clock.order(table, self.start, hint)?;
        if order.sure || !name.is(words::DATE_PARTS[1]) {
            return Some(order);
        }
        // Under "Month", the number that stays the same is the day.
        let sample = table.sample(self.start);
        let firsts = BTreeSet::from_iter(sample.iter().filter_map(|row| Some(self.clock.written(row)?.parts[0])));
        Some(Guess::assumed(if firsts.len() == 1 { DateOrder::DayFirst } else { DateOrder::MonthFirst }))
    }

    /// Whether a row with no date only sums up others, repeats the header, or is a comment.
    pub fn is_aside(&self, row: &Row) -> bool {
        let key = row.get(self.clock.columns().next().unwrap_or(0));
        let sums_up = |cell: &str| Name::new(cell).has(words::SUMMARY);
        row.get(0).starts_with('#')
            || sums_up(row.get(0))
            || self.clock.columns().any(|column| sums_up(row.get(column)))
            || key.is_empty() && row.cells.iter().any(|cell| sums_up(cell))
            || key.starts_with(char::is_alphabetic) && self.names.iter().any(|name| name == key)
    }
}

/// A clock, and the place in the head of the first row that it reads.
type Found = Option<(Clock, usize)>;

fn is_number(cell: &str) -> bool {
    number::parse(cell).is_some()
}

fn is_text(cell: &str) -> bool {
    !is_number(cell) && !number::is_missing(cell) && date::parse(cell).is_none()
}

/// The first row of the data, if the clock reads a fair share of the rows that have numbers.
fn first_row(head: &[Row], clock: Clock) -> Found {
    let dated: Vec<_> = head.iter().map(|row| clock.written(row).is_some()).collect();
    let valued = |row: &Row| row.cells.len() > 1 && row.cells.iter().take(50).any(|cell| is_number(cell));
    let hits = dated.iter().filter(|&&dated| dated).count();
    // A date in a title has the header below it.
    let is_header =
        |i: usize| !dated[i] && !valued(&head[i]) && head[i].cells.iter().filter(|c| is_text(c)).count() > 1;
    let in_title = |i: usize| !valued(&head[i]) && (i + 1..head.len().min(i + 6)).any(is_header);
    let first = (0..head.len()).find(|&i| dated[i] && !in_title(i))?;
    (hits * 3 >= head[first..].iter().filter(|row| valued(row)).count()).then_some((clock, first))
}

fn in_column(column: usize) -> Clock {
    Clock { date: Some(column), ..Clock::default() }
}

fn chosen_dates(head: &[Row], wanted: &str) -> Found {
    let name = Name::new(wanted);
    let named = head.iter().find_map(|row| row.cells.iter().position(|cell| is_text(cell) && Name::new(cell) == name));
    let numbered = || name.words().rsplit("column ").next()?.parse::<usize>().ok()?.checked_sub(1);
    first_row(head, in_column(named.or_else(numbered)?))
}

/// The column with most distinct dates: others may hold the day of installation or of export.
fn written_dates(head: &[Row]) -> Found {
    let width = head.iter().map(|row| row.cells.len()).max()?.min(60);
    let dates = |column: usize| {
        BTreeSet::from_iter(head.iter().map(|row| row.get(column)).filter(|cell| date::parse(cell).is_some())).len()
    };
    let counts: Vec<_> = (0..width).map(dates).collect();
    let most = counts.iter().copied().max().filter(|&most| most > 0)?;
    let (clock, first) =
        (0..width).filter(|&c| counts[c] * 10 >= most * 8).find_map(|c| first_row(head, in_column(c)))?;
    let timed = || head[first].cells.iter().any(|cell| cell.contains(':'));
    let valued =
        || head[first..].iter().any(|row| clock.written(row).is_some() && row.cells.iter().any(|c| is_number(c)));
    (most > 1 || (head.len() - first < 4 || timed()) && valued()).then_some((clock, first))
}

/// Separate columns for the year, month, day and so on.
fn date_parts(head: &[Row], given: Option<Written>) -> Found {
    head.iter().enumerate().take(100).find_map(|(i, row)| {
        let names: Vec<_> = row.cells.iter().take(60).map(|cell| Name::new(cell)).collect();
        let parts = words::DATE_PARTS.map(|list| names.iter().position(|name| name.is(list)));
        parts[..3].iter().flatten().next()?;
        let given = title_date(&head[..i]).filter(|_| given.is_none_or(|given| given.span != Span::Year)).or(given);
        let needs = if parts[1].is_none() && parts[2].is_some() { Span::Month } else { Span::Year };
        let clock =
            Clock { parts, given: given.filter(|given| !given.open && given.span <= needs), ..Clock::default() };
        let real = |row: &Row| clock.stamp(row, DateOrder::YearFirst).is_some();
        let first = i + 1 + head[i + 1..].iter().take(4).position(real)?;
        Some((clock, first))
    })
}

/// Serials, Unix time and the like, in the first column or one named as a date.
fn numeric_dates(head: &[Row]) -> Found {
    let above = head.iter().take_while(|row| !row.cells.iter().all(|cell| !is_text(cell))).take(30);
    let named = above.flat_map(|row| (0..row.cells.len().min(60)).filter(|&c| Name::new(row.get(c)).has(words::DATE)));
    named.chain([0]).find_map(|column| {
        let (clock, first) = first_row(head, in_column(column))?;
        let spans: Vec<_> =
            head[first..].iter().filter_map(|row| Some(clock.written(row)?.span.max(Span::Day))).collect();
        (spans.iter().all(|span| *span == spans[0]) && spans.len() * 2 >= head.len() - first).then_some((clock, first))
    })
}

/// Months with no year, or times with no day, which the title or the file's name completes.
fn partial_dates(head: &[Row], given: Option<Written>) -> Found {
    let is_key = |cell: &&str| date::month_name(cell).is_some() || is_time(cell);
    let place =
        |row: &Row| row.cells.iter().take(3).position(is_key).filter(|&at| !row.cells[..at].iter().any(|c| is_text(c)));
    let (first, key) = head.iter().enumerate().find_map(|(i, row)| Some((i, place(row)?)))?;
    let given = finer(title_date(&head[..first]), given)?;
    let mut clock = Clock { given: Some(given), ..Clock::default() };
    if is_time(head[first].get(key)) {
        clock.time = Some(key).filter(|_| given.span <= Span::Day);
        clock.time?;
    } else {
        clock.parts[1] = Some(key).filter(|_| !given.open);
        clock.parts[1]?;
    }
    Some((clock, first))
}

/// Bare hours under a heading that calls them so, or days written as `14日`, which the title or the file's name completes.
fn counted_dates(head: &[Row], given: Option<Written>) -> Found {
    let part = |pair: &[Row]| match pair[1].get(0) {
        cell if spelling::marked(cell, 2).is_some() => Some((2, Span::Month)),
        cell if cell.parse::<u8>().is_ok() && Name::new(pair[0].get(0)).is(words::DATE_PARTS[4]) => {
            Some((4, Span::Day))
        }
        _ => None,
    };
    let (header, (part, span)) = head.windows(2).enumerate().find_map(|(i, pair)| Some((i, part(pair)?)))?;
    let given = finer(title_date(&head[..header]), given).filter(|given| given.span.max(Span::Day) == span)?;
    let mut clock = Clock { given: Some(given), ..Clock::default() };
    clock.parts[part] = Some(0);
    Some((clock, header + 1))
}

/// Where each year comes again and again, a column beside it that runs through the months is of months, whatever it is
/// called. So with the days after them.
fn add_month(clock: &mut Clock, head: &[Row], first: usize) {
    let rows: Vec<_> = head[first..].iter().filter_map(|row| Some((row, clock.written(row)?))).collect();
    let repeats = |key: &dyn Fn(&Row) -> (i32, i32)| {
        BTreeSet::from_iter(rows.iter().map(|(row, _)| key(row))).len() * 3 <= rows.len() * 2
    };
    let year = clock.date.or(clock.parts[0]).filter(|_| rows.iter().all(|(_, written)| written.span == Span::Year));
    let Some(year) = year else { return };
    let number =
        |row: &Row, column: usize| date::month_name(row.get(column)).or(row.get(column).parse().ok()).unwrap_or(0);
    let runs_to = |column: usize, most: i32| {
        let values = BTreeSet::from_iter(rows.iter().map(|(row, _)| number(row, column)));
        let of_devices = first > 0 && Name::new(head[first - 1].get(column)).has(words::DEVICE);
        values.len() > 2 && values.iter().all(|value| (1..=most).contains(value)) && !of_devices
    };
    let month = [year + 1, year.wrapping_sub(1)].into_iter().find(|&column| runs_to(column, 12));
    if let Some(month) = month.filter(|_| repeats(&|row| (number(row, year), 0))) {
        let daily = month > year && runs_to(month + 1, 31) && repeats(&|row| (number(row, year), number(row, month)));
        *clock = Clock {
            parts: [Some(year), Some(month), daily.then_some(month + 1), None, None, None],
            ..Clock::default()
        };
    }
}

pub(super) fn is_time(cell: &str) -> bool {
    !is_number(cell) && date::time(cell).is_some() && date::parse(cell).is_none()
}

/// A column of times, or of hours, beside one of bare dates.
fn add_time(clock: &mut Clock, names: &[String], rows: &[Row]) {
    let Some(date) = clock.date else { return };
    let timeless = |row: &Row| clock.written(row).is_none_or(|written| written.time.second == 0);
    let repeats = rows.windows(2).filter(|pair| pair[0].get(date) == pair[1].get(date) || pair[1].get(date).is_empty());
    let repeated = repeats.count() * 3 >= rows.len();
    if !rows.iter().all(timeless) {
        return;
    }
    let mostly_times = |column: usize| rows.iter().filter(|row| is_time(row.get(column))).count() * 2 > rows.len();
    let fits =
        |&column: &usize| (repeated || column.abs_diff(date) == 1) && !Name::new(&names[column]).has(words::OTHER);
    clock.time = (0..names.len().min(60)).filter(fits).find(|&column| mostly_times(column));
    if clock.time.is_none() {
        for part in [4, 5] {
            clock.parts[part] = names.iter().position(|name| Name::new(name).is(words::DATE_PARTS[part]));
        }
    }
}

/// Rows just above the first dated one whose dates are faulty are data too, so that they are refused and not passed over.
fn with_faulty_rows(head: &[Row], first: usize, key: usize) -> usize {
    let like_data = |row: &Row| {
        let others = || row.cells.iter().enumerate().filter(|(column, _)| *column != key).map(|(_, cell)| *cell);
        let named = Name::new(row.get(key)).has(words::DATE);
        !row.get(key).is_empty() && !named && others().any(is_number) && !others().any(is_text)
    };
    first - head[..first].iter().rev().take_while(|row| like_data(row)).count()
}

/// The first of the header's rows: a row of names, with any rows of units about it, or a row of groups above it.
fn header_top(above: &[Row], key: usize) -> usize {
    let only_units = |row: &Row| {
        let is_unit = |cell: &&str| {
            Name::new(cell).words().split(' ').all(|w| w.is_empty() || header::is_among(w, words::UNIT_WORDS))
        };
        let mut others = row.cells.iter().enumerate().filter(|(column, _)| *column != key).map(|(_, cell)| cell);
        row.cells.len() > 1 && others.all(is_unit)
    };
    let is_wide = |row: &Row| row.cells.len() > 1;
    let notes = above.iter().rev().take_while(|row| !is_wide(row)).count();
    let end = if notes <= 2 && notes < above.len() { above.len() - notes } else { return above.len() };
    let units = above[..end].iter().rev().take(3).take_while(|row| only_units(row)).count();
    let Some(names) = (end - units).checked_sub(1).filter(|&i| is_wide(&above[i])) else { return end - units };
    if units > 0
        && Name::new(above[end - units].get(key)).is("date|datum|day|time|month")
        && above[names].cells.len() != above[end - 1].cells.len()
    {
        return end - units;
    }
    let joins = |upper: &Row| {
        let (own, theirs) = (above[names].get(key), upper.get(key));
        only_units(upper)
            || units == 0
                && is_wide(upper)
                && (theirs.is_empty() || theirs == own || own.is_empty() && Name::new(theirs).has(words::DATE))
    };
    names - usize::from(names > 0 && joins(&above[names - 1]))
}

fn join_names(rows: &[Row]) -> Vec<String> {
    let rows: Vec<_> = rows.iter().filter(|row| row.cells.len() > 1).collect();
    let mut names = vec![String::new(); rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)];
    for (i, row) in rows.iter().enumerate() {
        let mut group = "";
        for (column, name) in names.iter_mut().enumerate() {
            // A merged cell's text stands in its first column only.
            let spans = i == 0 && rows.len() > 1 && column > 1 && Name::new(group).unit().is_none();
            let cell = if row.get(column).is_empty() && spans && !rows[1].get(column).is_empty() {
                group
            } else {
                row.get(column)
            };
            group = cell;
            if !cell.is_empty() && cell != name && !cell.eq_ignore_ascii_case("analog") {
                let words = name.split_whitespace().chain(cell.split_whitespace());
                *name = words.collect::<Vec<_>>().join(" ");
            }
        }
    }
    names
}

fn no_dates(table: &Table, head: &[Row]) -> Fault {
    match head.iter().find(|row| row.cells.len() > 1 && row.cells.iter().any(|cell| is_number(cell))) {
        Some(row) => table.refuse(row, say::no_date_column(excerpt(row.get(0)))),
        None => say::no_dated_rows().into(),
    }
}
