//! Reports as CSV, read back as a spreadsheet would.

use std::mem::take;

use serde_json::{Value, json};
use sunfade::api;
use sunfade::api::export::{CsvRequest, csv};

use crate::project::{example, typed};

/// The rows that are not empty. As in a spreadsheet, a quote counts only where it opens a cell.
fn records(view: &str, report: Value, delimiter: u8) -> Vec<Vec<String>> {
    let text = String::from_utf8(csv(&CsvRequest { view: view.into(), report }).unwrap().bytes).unwrap();
    let (mut rows, mut row, mut cell, mut quoted) = (Vec::new(), Vec::new(), String::new(), false);
    let mut signs = text.chars().peekable();
    while let Some(sign) = signs.next() {
        match sign {
            '"' if quoted && signs.next_if_eq(&'"').is_some() => cell.push('"'),
            '"' if quoted || cell.is_empty() => quoted = !quoted,
            '\r' | '\n' if !quoted => {
                row.push(take(&mut cell));
                rows.push(take(&mut row));
            }
            _ if !quoted && sign == char::from(delimiter) => row.push(take(&mut cell)),
            _ => cell.push(sign),
        }
    }
    rows.retain(|row| row != &[""]);
    rows
}

/// Whether a report has a field at this dotted path, or a null on the way to it.
fn has(value: &Value, path: &[&str]) -> bool {
    match (value, path) {
        (Value::Null, _) | (_, []) => true,
        (Value::Array(items), [index, ..]) => index.parse().is_ok_and(|index: usize| index < items.len()),
        (_, [key, rest @ ..]) => value.get(key).is_some_and(|inner| has(inner, rest)),
    }
}

#[test]
fn every_view_writes_its_figures_under_their_own_names() {
    let (contents, files) = example();
    let (inputs, quiet) = (contents.inputs, &mut |_| {});
    let reports = [
        ("system", json!(api::analyze(&files[..1], &typed(&inputs["system"]["options"]), quiet).unwrap())),
        ("cost", json!(api::cost::cost(&typed(&inputs["cost"])).unwrap())),
        ("fleet", json!(api::fleet::fleet(&files[1..2], &typed(&inputs["fleet"]["request"]), quiet).unwrap())),
        ("plan", json!(api::plan::simulate(&[], &api::plan::Scenario::hatiya(), quiet).unwrap())),
    ];
    let checks = [
        ("degradation.rate", "Readings", "history"),
        ("lcoe_simple.value", "Years", "years"),
        ("degradation.rate", "Systems", "systems"),
        ("pv_kwh", "Months", "months"),
    ];
    for ((view, report), (headline, title, list)) in reports.into_iter().zip(checks) {
        let rows = records(view, report.clone(), b',');
        let expected = headline.split('.').fold(&report, |value, key| &value[key]);
        assert_eq!(rows[2], [headline.into(), expected.to_string()]);
        for row in rows[2..].iter().take_while(|row| row.len() == 2) {
            assert!(has(&report, &row[0].split('.').collect::<Vec<_>>()), "{view} has no {}", row[0]);
        }
        let start = rows.iter().position(|row| row == &[title]).unwrap() + 1;
        for name in rows[start].iter().filter(|name| *name != "number") {
            assert!(has(&report[list][0], &name.split('.').collect::<Vec<_>>()), "{view}'s {list} have no {name}");
        }
        let count = rows[start + 1..].iter().take_while(|row| row.len() == rows[start].len()).count();
        assert_eq!(count, report[list].as_array().unwrap().len(), "{view}");
    }
}

#[test]
fn no_text_starts_a_formula_whatever_the_separator() {
    let names = ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "\r=1", "a;=1", "a\t@b", "a\n=1", "a;\"=1", "＝1"];
    let report = json!({"systems": names.map(|name| json!({"name": name})), "warnings": names});
    for delimiter in *b",;\t" {
        for cell in records("fleet", report.clone(), delimiter).concat() {
            assert!(!cell.trim_start().starts_with(['=', '+', '-', '@', '＝']), "{cell:?}");
        }
    }
}

#[test]
fn plain_text_and_negative_numbers_are_left_alone() {
    let rows = records("fleet", json!({"systems": [{"name": "Süd-West, \"old\"", "rate": {"rate": -0.25}}]}), b',');
    let row = rows.last().unwrap();
    assert_eq!((row[0].as_str(), row[5].as_str()), ("Süd-West, \"old\"", "-0.25"));
}
