//! Dates, numbers, units, counters and clocks.

use sunfade::api::reading::{Corrections, DateOrder, Decimal, Unit};
use sunfade::series::{Quantity, Resolution};

use super::{corrected, daily, day, read, refusal, values, warns};
use crate::command_line::{json, scratch};
use crate::support::assert_close;

#[test]
fn a_date_has_many_spellings() {
    let spellings = "2021-05-20|20.05.2021|5/20/21|20-May-21|May 20th, 2021|20. Mai 2021|20 de mayo de 2021|20 maja 2021|\
                     Thu 20 May 2021|20210520|44336|44336.5|1621512000|1621512000000|2021/5/20 12:00 AM|2021-05-20T06:00+0200";
    for date in spellings.split('|') {
        assert_eq!(read(&format!("Date;kWh\n{date};5\n")).record.first_day(), day("2021-05-20"), "{date}");
    }
    for month in ["2021-05", "05/2021", "May-21", "mei 2021", "202105"] {
        let reading = read(&format!("Month;kWh\n{month};500\n")).record.readings()[0];
        assert_eq!((reading.first, reading.days), (day("2021-05-01"), 31), "{month}");
    }
}

#[test]
fn an_open_date_order_is_said_and_can_be_corrected() {
    let text = "Date,kWh\n01/01/2021,5\n02/01/2021,9\n03/01/2021,7\n";
    assert!(warns(&read(text), "more than one order"));
    let told =
        corrected(text, Corrections { date_order: Some(DateOrder::MonthFirst), ..Corrections::default() }).unwrap();
    assert_eq!((told.record.first_day(), told.record.resolution()), (day("2021-01-01"), Resolution::Monthly));
    assert!(told.report.warnings.is_empty());
}

#[test]
fn the_firsts_of_years_of_months_are_not_twelve_days_of_each_january() {
    let rows: String =
        (0..36).map(|i| format!("{:02}/01/{},{}\n", i % 12 + 1, 2019 + i / 12, 300 + i * 37 % 200)).collect();
    let loaded = read(&format!("Date,kWh\n{rows}"));
    assert_eq!((loaded.record.resolution(), loaded.record.last_day()), (Resolution::Monthly, day("2021-12-31")));
}

#[test]
fn the_last_row_can_settle_the_order_and_the_decimal_mark() {
    let row = |i: i32| format!("01/{:02}/2021 {:02}:{:02};1,500\n", i / 1440 + 1, i % 1440 / 60, i % 60);
    let text = format!("Time;Power (W)\n{}01/13/2021 12:00;2,5\n", (0..2880).map(row).collect::<String>());
    let loaded = read(&text);
    assert_eq!((loaded.record.first_day() + 1, values(&loaded)[1]), (loaded.record.readings()[1].first, 0.036));
    assert!(loaded.report.warnings.is_empty());
}

#[test]
fn an_open_decimal_mark_is_said_and_can_be_corrected() {
    let text = "Month;kWh\n2021-05;1,250\n2021-06;1,125\n";
    assert!(values(&read(text)) == [1.25, 1.125] && warns(&read(text), "two ways"));
    let told = corrected(text, Corrections { decimal: Some(Decimal::Point), ..Corrections::default() });
    assert_eq!(values(&told.unwrap()), [1250.0, 1125.0]);
}

#[test]
fn units_come_from_cells_sizes_or_the_owner() {
    assert_eq!(
        values(&read(&daily("Date,Yield", "2021-05-20", &["950 Wh", "12.5 kWh", "0.02 MWh"]))),
        [0.95, 12.5, 20.0]
    );
    let text = daily("Date,Yield", "2021-05-20", &[21000, 9000]);
    assert!(values(&read(&text)) == [21.0, 9.0] && warns(&read(&text), "Wh was assumed"));
    let told = corrected(&text, Corrections { unit: Some(Unit::Kwh), ..Corrections::default() });
    assert_eq!(values(&told.unwrap()), [21000.0, 9000.0]);
    let ratio = read(&daily("Date,Performance ratio", "2021-05-20", &[0.81, 0.79]));
    assert_eq!((ratio.record.quantity(), values(&ratio)), (Quantity::Ratio, vec![81.0, 79.0]));
    assert_eq!(read(&daily("Date,kWh/kWp", "2021-05-20", &[4, 3])).record.quantity(), Quantity::SpecificYield);
}

#[test]
fn nothing_is_lost_silently() {
    let loaded = read(&daily("Date,kWh", "2021-05-20", &["5", "", "n/a", "-999", "-3", "7"]));
    assert!(values(&loaded) == [5.0, 7.0] && warns(&loaded, "Negative energy was left out (1 row, on 2021-05-24)"));
    let text = "Date,kWh\n\nsoon,4\n2021-05-21,lots\n2021-05-22,6\n2021-05-23,8\n";
    assert_eq!(refusal(text), "a.csv, line 3: \"soon\" is not a date.");
    let far = "a.csv, line 3: \"9999-01-03\" is not a date from 1940 to 2100.";
    assert_eq!(refusal(text.replace("soon", "9999-01-03")), far);
    let skipped = corrected(text, Corrections { skip_bad_rows: true, ..Corrections::default() }).unwrap();
    assert!(values(&skipped) == [6.0, 8.0] && warns(&skipped, "Passed over 2 rows"));
    assert!(refusal("Date,kWh\n2021-05-20,12,5\n2021-05-21,9,5\n").contains("line 2"));
}

#[test]
fn a_counter_is_followed_through_gaps_dips_resets_and_wraps() {
    let counter =
        |cells: &str| read(&daily("Date,Meter reading (kWh)", "2021-05-10", &cells.split(' ').collect::<Vec<_>>()));
    let gap = counter("500 510 NaN NaN 555 570");
    assert_eq!(values(&gap), [10.0, 45.0, 15.0]);
    assert_eq!((gap.record.readings()[1].first, gap.record.readings()[1].days), (day("2021-05-12"), 3));
    assert_eq!(values(&counter("500 510 530 0 560 575 590")), [10.0, 20.0, 30.0, 15.0, 15.0]);
    assert_eq!(values(&counter("500 510 530 9550 560 575 590")), [10.0, 20.0, 30.0, 15.0, 15.0]);
    assert_eq!(values(&counter("500 510 530 12 30 45")), [10.0, 20.0, 12.0, 18.0, 15.0]);
    assert_eq!(values(&counter("99960 99970 99990 5 25 40")), [10.0, 20.0, 15.0, 20.0, 15.0]);
    let swapped = counter("5000 5010 5030 900 915 935");
    assert!(values(&swapped) == [10.0, 20.0, 15.0, 20.0] && warns(&swapped, "jumps"));
}

/// Rows for each quarter of an hour, from 00:00 on a day.
fn quarters(header: &str, first: &str, rows: std::ops::Range<i32>, cell: impl Fn(i32) -> i32) -> String {
    let row = |i: i32| format!("{} {:02}:{:02},{}\n", day(first) + i / 96, i % 96 / 4, i % 4 * 15, cell(i));
    format!("Time,{header}\n{}", rows.map(row).collect::<String>())
}

/// 2 kW from 08:00 to 16:00.
fn watts(quarter: i32) -> i32 {
    if (32..64).contains(&(quarter % 96)) { 2000 } else { 0 }
}

#[test]
fn power_and_both_kinds_of_counter_give_the_same_days() {
    let since = |from: i32, to: i32| (from..to).map(watts).sum::<i32>() / 4;
    let zero_by_night = |i: i32| if (28..70).contains(&(i % 96)) { 7_000_000 + since(0, i) } else { 0 };
    for text in [
        quarters("Power (W)", "2021-05-20", 0..288, watts),
        quarters("Power", "2021-05-20", 0..288, |i| -watts(i)),
        quarters("Energy (Wh)", "2021-05-20", 0..288, |i| watts(i) / 4),
        quarters("Energy (Wh)", "2021-05-20", 0..288, |i| 7_000_000 + since(0, i)),
        quarters("Energy (Wh)", "2021-05-20", 0..288, zero_by_night),
        quarters("Energy (Wh)", "2021-05-20", 0..288, |i| since(i / 96 * 96, i)),
    ] {
        let loaded = read(&text);
        assert_eq!(values(&loaded), [16.0; 3], "{}", &text[..60]);
        assert_eq!(loaded.profiles[1].hours[7..10], [0.0, 2.0, 2.0]);
    }
}

#[test]
fn part_days_are_named_and_a_closing_midnight_is_no_day() {
    let loaded = read(&quarters("Power (W)", "2021-05-20", 48..289, watts));
    assert_eq!((values(&loaded), loaded.report.part_days), (vec![8.0, 16.0, 16.0], vec![day("2021-05-20")]));
}

#[test]
fn a_change_of_clocks_neither_loses_nor_doubles() {
    for header in ["Power (kW)", "Energy (kWh)"] {
        let hours =
            |date: &str, hours: Vec<i32>| hours.iter().map(|h| format!("{date} {h:02}:00,1\n")).collect::<String>();
        let spring = hours("2021-03-28", (0..2).chain(3..24).collect());
        let autumn = hours("2021-10-31", (0..3).chain(2..24).collect());
        let twice = hours("2021-11-07", (0..24).chain(0..24).collect());
        assert_eq!(values(&read(&format!("Time,{header}\n{spring}{autumn}{twice}"))), [23.0, 25.0, 24.0]);
    }
}

#[test]
fn times_in_utc_do_not_split_a_day_far_from_greenwich() {
    let text =
        quarters("Power (W)", "2021-05-20", 56..344, |i| watts(i + 40)).replace(",", "Z,").replacen("Z,", ",", 1);
    assert_eq!(values(&read(&text)), [16.0; 3]);
}

#[test]
fn flags_make_the_same_corrections() {
    let path = scratch("corrected.csv", "Date;A;B\n01/03/2021;1,250;7\n02/03/2021;1,500;9\n");
    let flags = "--column A --unit kwh --date-order month_first --decimal point --kind interval";
    let report = json(&[&["analyze", &path][..], &flags.split(' ').collect::<Vec<_>>()].concat());
    assert_close(report["input"]["total_kwh"].as_f64().unwrap(), 2750.0, 1e-9);
    assert_eq!(report["input"]["first_day"], "2021-01-03");
    assert_eq!(report["reading"]["warnings"], serde_json::json!([]));
}
