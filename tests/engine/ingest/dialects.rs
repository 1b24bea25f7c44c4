//! Seeded properties: any record reads back from any dialect, and no bytes cause a panic.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use sunfade::api::reading::{self, ReadOptions};
use sunfade::series::Day;

use super::{load, values};
use crate::support::file;

fn date(day: Day, spelling: usize) -> String {
    let (year, month, d) = (day.year(), day.month().index() + 1, day.day_of_month());
    let name = "Jan Feb März Apr Mai Jun Jul Aug Sep Okt Nov Dez".split(' ').nth(month - 1).unwrap();
    match spelling {
        0 => day.to_string(),
        1 => format!("{d:02}.{month:02}.{year}"),
        2 => format!("{month}/{d}/{year}"),
        3 => format!("{d}/{month}/{:02}", year % 100),
        4 => format!("{year}{month:02}{d:02}"),
        5 => format!("{d}. {name} {year}"),
        6 => (day.number() + 25_569).to_string(),
        7 => (i64::from(day.number()) * 86_400).to_string(),
        _ => format!("{day}T00:00:00+02:00"),
    }
}

fn number(wh: u32, spelling: usize) -> (&'static str, String) {
    let grouped = |mark| if wh < 1000 { wh.to_string() } else { format!("{}{mark}{:03}", wh / 1000, wh % 1000) };
    match spelling {
        0 => ("kWh", (f64::from(wh) / 1000.0).to_string()),
        1 => ("kWh", (f64::from(wh) / 1000.0).to_string().replace('.', ",")),
        2 => ("Wh", wh.to_string()),
        3 => ("Wh", grouped(",") + ".0"),
        4 => ("Wh", grouped(".") + ",0"),
        _ => ("Wh", grouped("\u{a0}")),
    }
}

fn encode(text: &str, encoding: usize) -> Vec<u8> {
    match encoding {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.chars().map(|c| c as u8).collect(),
    }
}

fn samples() -> Vec<Vec<u8>> {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/engine/ingest/files")).unwrap();
    let mut samples: Vec<_> = folder.map(|entry| std::fs::read(entry.unwrap().path()).unwrap()).collect();
    samples.sort();
    samples
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_record_reads_back_from_any_dialect(
        (first, wh) in (12_000..20_000, vec(0..60_000_u32, 45..90)),
        (dates, numbers, encoding) in (0..9_usize, 0..6_usize, 0..5_usize),
        (separator, end) in (select(&[",", ";", "\t", "|"][..]), select(&["\n", "\r\n", "\r", "\n\n"][..])),
        (titled, upper, stride) in (any::<bool>(), any::<bool>(), select(&[1, 97, 101][..])),
    ) {
        let first = Day::from_number(first);
        let quoted = |cell: String| if cell.contains(separator) { format!("\"{cell}\"") } else { cell };
        let mut text = if titled { format!("Bericht für Dach Süd{end}{end}") } else { String::new() };
        text += &format!("Datum{separator}Verbrauch (kWh){separator}Erzeugung ({}){end}", number(0, numbers).0);
        for i in (0..wh.len()).map(|i| i * stride % wh.len()) {
            text += &[date(first + i as i32, dates), (i % 7).to_string(), quoted(number(wh[i], numbers).1)].join(separator);
            text += end;
        }
        let text = if upper { text.to_uppercase() } else { text };
        let loaded = load(&[file("a", encode(&text, encoding))], &ReadOptions::default()).unwrap();
        prop_assert_eq!((loaded.record.first_day(), loaded.record.last_day()), (first, first + (wh.len() as i32 - 1)));
        prop_assert_eq!(values(&loaded), wh.iter().map(|&wh| f64::from(wh) / 1000.0).collect::<Vec<_>>());
    }

    #[test]
    fn arbitrary_bytes_are_refused_with_a_cause(bytes in vec(any::<u8>(), 0..300)) {
        let error = load(&[file("a", bytes)], &ReadOptions::default()).unwrap_err();
        prop_assert!(error.file.is_some() && !error.message.is_empty());
    }

    #[test]
    fn a_damaged_file_is_refused_or_finite(
        mut bytes in select(samples()),
        changes in vec((any::<Index>(), prop_oneof![select(&b"0123456789,;.:-/\"\n\t e"[..]), any::<u8>()]), 1..8),
    ) {
        for (place, byte) in changes {
            *place.get_mut(&mut bytes) = byte;
        }
        let files = [file("a", bytes)];
        let report = reading::inspect(&files, &ReadOptions::default(), &mut |_| ()).unwrap();
        prop_assert!(report.sources.iter().filter_map(|source| source.total_kwh).all(|kwh| kwh.is_finite() && kwh >= 0.0));
    }
}

proptest::proptest! {
    #![proptest_config(crate::invariance::seeded(300))]

    /// Expected: the reader of whole rows.
    #[test]
    fn chosen_columns_are_those_of_the_whole_row(text in "([0-9é \"]{0,7}[\t\t\t\t\n\r]){0,60}") {
        use sunfade::ingest::table::{Row, Table};
        let table = Table::made(text, None);
        let (mut all, mut some, mut whole, mut part) = (table.rows(0), table.rows(0), Row::default(), Row::default());
        while all.next(&mut whole) {
            proptest::prop_assert!(some.next_of(&[0, 2, 5], &mut part));
            let chosen = |row: &Row| (row.offset, [0, 2, 5].map(|column| row.get(column).to_owned()));
            proptest::prop_assert_eq!(chosen(&part), chosen(&whole));
        }
        proptest::prop_assert!(!some.next_of(&[0, 2, 5], &mut part));
    }
}
