//! Open-Meteo's downloads, which may hold several tables and several places.
//!
//! The places come first, a row each. Then there is a block with its own header for each of the current, quarter-hourly,
//! hourly and daily values. With several places, every row starts with its `location_id`.

use std::ops::Range;

use crate::ingest::Fault;
use crate::ingest::table::{Row, Table};
use crate::notice::{Notice, reading, weather as say};
use crate::series::Place;

/// A download has no more blocks than this.
const MOST_BLOCKS: usize = 6;
/// The provider answers for no more places at once.
const MOST_PLACES: usize = 1000;
/// So many of those left out are named.
const NAMED_PLACES: usize = 5;

/// A download, taken apart.
pub struct Blocks {
    /// For each block, a download of that block and one place alone. Every row keeps its line.
    pub texts: Vec<String>,
    /// The places left out, where there are several.
    pub notice: Option<Notice>,
}

/// The blocks of the first place. `None` if there is one block and one place.
pub fn split(table: &Table) -> Result<Option<Blocks>, Fault> {
    let starts = block_starts(table);
    let mut top = table.take(0, MOST_PLACES + 1)?;
    top.retain(|row| starts.first().is_some_and(|&first| row.offset < first));
    let Some((header, places)) = top.split_first() else { return Ok(None) };
    if starts.len() < 2 && places.len() < 2 {
        return Ok(None);
    }
    let number = |row: &Row, name: &str| {
        row.get(header.cells.iter().position(|cell| *cell == name)?).replace(',', ".").parse::<f64>().ok()
    };
    let chosen = places.first().filter(|_| places.len() > 1 && header.get(0) == "location_id");
    let id = chosen.map(|row| row.get(0));

    let ends = starts.iter().skip(1).copied().chain([table.text().len()]);
    let blocks = starts.iter().zip(ends).map(|(&start, end)| only(table, [0..starts[0], start..end], id));
    // The current weather is a single instant, and says nothing of its day.
    let texts = blocks.filter(|(_, rows)| *rows > 2 || starts.len() == 1).map(|(text, _)| text).collect();
    let name = |row: &Row| {
        let place = Place { latitude: number(row, "latitude")?, longitude: number(row, "longitude")? };
        let (latitude, parallel, longitude, meridian) = place.by_sides();
        Some(say::weather_place(latitude, parallel, longitude, meridian))
    };
    let others = || places.iter().skip(1).take(NAMED_PLACES).filter_map(name).collect();
    let notice = id.map(|_| reading::places_left_out(others(), places.len() - 1));
    Ok(Some(Blocks { texts, notice }))
}

/// Where each block's header starts.
fn block_starts(table: &Table) -> Vec<usize> {
    let text = table.text();
    let header = |at: usize| {
        let before = &text.as_bytes()[at.saturating_sub(20)..at];
        let start = at - before.iter().rev().position(|byte| matches!(byte, b'\n' | b'\r'))?;
        let row = table.take(start, 1).ok()?.pop()?;
        matches!(row.cells[..], ["time", ..] | ["location_id", "time", ..]).then_some(start)
    };
    let mut starts: Vec<_> = memchr::memmem::find_iter(text.as_bytes(), "time").take(200).filter_map(header).collect();
    starts.dedup();
    starts.truncate(MOST_BLOCKS);
    starts
}

/// The text with only the header and the rows of the place `id` in each of `parts`, and how many rows the last keeps.
fn only(table: &Table, parts: [Range<usize>; 2], id: Option<&str>) -> (String, usize) {
    let (text, mut kept, mut copied, mut count) = (table.text(), String::new(), 0, 0);
    for part in parts {
        let (mut rows, mut row) = (table.rows(part.start), Row::default());
        count = 0;
        while rows.next(&mut row) && row.offset < part.end {
            if count == 0 || id.is_none_or(|id| row.get(0) == id) {
                let end = rows.offset().min(text.len());
                kept.extend(text[copied.min(row.offset)..row.offset].matches('\n'));
                kept += &text[row.offset..end];
                (copied, count) = (end, count + 1);
            }
        }
    }
    (kept, count)
}
