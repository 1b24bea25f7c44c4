//! Weather, load and production files in a plan. All are invented.

use std::fmt::Write;

use sunfade::api::InputFile;
use sunfade::api::plan::{self, ExpectedRequest, Planner, Scenario, Site};
use sunfade::series::{Day, Month};

use super::{hatiya, try_with};
use crate::support::{assert_close, file};

/// An EPW file at 40° N, 75° W, whose days all have 4 kWh/m² between 8:00 and 16:00.
pub fn epw() -> String {
    let mut text = String::from("LOCATION,Nowhere,-,USA,invented,0,40.0,-75.0,-5.0,10\n");
    for name in ["DESIGN CONDITIONS", "TYPICAL/EXTREME PERIODS", "GROUND TEMPERATURES", "HOLIDAYS/DAYLIGHT SAVING"] {
        writeln!(text, "{name},0").unwrap();
    }
    text += "COMMENTS 1,\nCOMMENTS 2,\nDATA PERIODS,1,1,Data,Monday,1/1,12/31\n";
    for i in 0..8760 {
        let (day, hour) = (Day::new(2001, 1, 1).unwrap() + i / 24, i % 24 + 1);
        let (month, day, light) =
            (day.month().index() + 1, day.day_of_month(), if (9..=16).contains(&hour) { 500 } else { 0 });
        let rest = "0,0,0,0,180,2.0,5,5,20,77777,9,999999999,10,0.1,0,88,0.2,0,1";
        writeln!(text, "2001,{month},{day},{hour},0,?,12.0,5.0,60,101000,0,0,300,{light},0,{light},{rest}").unwrap();
    }
    text
}

/// A year from July 2023, with a leap day, in rows of so many minutes. `cell` is given the hour of the day.
fn dated(header: &str, minutes: i32, cell: impl Fn(i32) -> String) -> InputFile {
    let row = |i: i32| {
        let (day, minute) = (Day::new(2023, 7, 1).unwrap() + i * minutes / 1440, i * minutes % 1440);
        format!("{day} {:02}:{:02};{}\n", minute / 60, minute % 60, cell(minute / 60))
    };
    file("meter.csv", format!("Time;{header}\n{}", (0..366 * 1440 / minutes).map(row).collect::<String>()))
}

#[test]
fn a_weather_file_gives_the_place_and_the_hours() {
    let report = try_with(&[file("site.epw", epw())], |it| it.site = Site::default()).unwrap();
    assert_eq!(report.scenario.site.weather_file.as_deref(), Some("site.epw"));
    assert_eq!((report.weather.place.latitude, report.weather.utc_offset, report.weather.hourly), (40.0, -5.0, true));
    assert_close(report.weather.irradiation[3], 4.0, 1e-9);
    assert_close(report.weather.mean_temperature, 12.0, 1e-9);
    assert!(report.typical_days[0][7].pv_kwh == 0.0 && report.typical_days[0][8].pv_kwh > 0.0);

    let elsewhere = try_with(&[file("site.epw", epw())], |_| {}).unwrap();
    assert!(elsewhere.warnings[0].contains("own place"), "{:?}", elsewhere.warnings);
    let winter: String = epw().lines().take(8 + 59 * 24).flat_map(|line| [line, "\n"]).collect();
    let error = try_with(&[file("winter.epw", winter)], |_| {}).unwrap_err();
    assert!(error.to_string().starts_with("winter.epw") && error.message.contains("March"), "{error}");
}

#[test]
fn an_hourly_load_is_read_in_each_usual_form() {
    let kw = |hour: i32| if hour % 24 == 19 { 6.0 } else { 1.5 };
    let bare: String = (0..8760).map(|hour| format!("{}\n", kw(hour))).collect();
    let numbered: String = (0..8784).map(|hour| format!("{},{}\n", hour + 1, 1000.0 * kw(hour))).collect();
    let forms = [
        file("bare.txt", bare),
        file("numbered.csv", format!("Hour,Load (W)\n{numbered}")),
        dated("Consumption (kWh)", 60, |hour| kw(hour).to_string().replace('.', ",")),
        dated("Consumption (Wh)", 15, |hour| (250.0 * kw(hour)).to_string()),
        dated("Production (kW);Load (kW)", 30, |hour| format!("9;{}", kw(hour))),
    ];
    for (index, form) in forms.into_iter().enumerate() {
        let report = try_with(&[form], |_| {}).unwrap_or_else(|error| panic!("form {index}: {error}"));
        assert_close(report.load_kwh, 365.0 * (23.0 * 1.5 + 6.0), 1e-6);
        assert_close(report.typical_days[2][19].load_kwh, 6.0, 1e-9);
    }
}

/// The planted truths are the weather's 12 °C and the load's 2 kW.
#[test]
fn a_planner_gives_each_scenario_what_fresh_files_would() {
    let load = file("use.csv", format!("Load\n{}", "2\n".repeat(8760)));
    let (mut planner, mut scenario) = (Planner::new(vec![file("site.epw", epw()), load]), Scenario::hatiya());
    for (kw, utc_offset) in [(20.0, None), (-1.0, None), (7.0, Some(-3.0)), (7.0, None)] {
        (scenario.pv.kw, scenario.site.utc_offset) = (kw, utc_offset);
        let report = planner.simulate(&scenario);
        assert_eq!(report, plan::simulate(planner.files(), &scenario, &mut |_| {}));
        assert_eq!(report.is_ok(), kw > 0.0);
    }
    let report = planner.simulate(&scenario).unwrap();
    assert_close(report.weather.mean_temperature, 12.0, 1e-9);
    assert_close(report.load_kwh, 8760.0 * 2.0, 1e-6);

    // What was read as the weather must not stand in for another file.
    (scenario.site.weather_file, scenario.load.file) = (Some("use.csv".into()), Some("site.epw".into()));
    assert!(planner.simulate(&scenario).unwrap_err().to_string().starts_with("use.csv"));
}

#[test]
fn what_a_load_file_lacks_is_said() {
    let text = format!("Load\n{}n/a\n{}", "0\n".repeat(48), "1\n".repeat(8760 - 49));
    let warnings = try_with(&[file("load.csv", text)], |_| {}).unwrap().warnings.join(" ");
    assert!(["kW is assumed", "lacks 1 hour", "2 days"].iter().all(|words| warnings.contains(words)), "{warnings}");
}

#[test]
fn a_bad_load_file_is_refused_with_its_cause() {
    let refusal = |form| try_with(&[form], |_| {}).unwrap_err().to_string();
    let column = |rows: usize, odd: &str| file("load.csv", format!("kW\n1\n{odd}\n{}", "1\n".repeat(rows - 2)));
    assert!(refusal(column(100, "1")).contains("8,760"));
    assert!(refusal(column(8760, "-2")).starts_with("load.csv, line 3: "));
    assert!(refusal(column(8760, "much")).starts_with("load.csv, line 3: "));
    assert!(refusal(dated("Load", 15, |_| "1".into())).contains("unit"));
    assert!(refusal(dated("Load (kWh)", 1440, |_| "1".into())).contains("hour"));
    assert!(refusal(dated("Energy produced (kWh)", 60, |_| "1".into())).contains("production"));
    let late = dated("Load (kW)", 60, |_| "1".into());
    let late = file("meter.csv", String::from_utf8(late.bytes).unwrap().replace("2024-03-01 05:00", "soon"));
    assert!(refusal(late).contains("\"soon\" is not a date"));
    assert!(refusal(file("empty.csv", "")).starts_with("empty.csv"));
}

#[test]
fn a_system_that_makes_nine_tenths_is_told_so() {
    let planned = hatiya(|_| {});
    let row = |i: i32| {
        let month = Month::new(2021, 1).unwrap() + i;
        format!("{month},{:.4}\n", 0.9 * planned.months[month.index()].ac_kwh())
    };
    let production = file("months.csv", format!("month,energy_kwh\n{}", (0..24).map(row).collect::<String>()));
    let request = ExpectedRequest { scenario: Scenario::hatiya(), ..ExpectedRequest::default() };
    let report = plan::expected(&[production], &request, &mut |_| {}).unwrap();
    assert_eq!((report.months.len(), report.warnings.len()), (24, 0));
    assert_close(report.percent_of_expected, 90.0, 1e-4);
    assert_close(report.utilization, 90.0 * planned.ac_kwh / (planned.pv_kwh / 0.88), 1e-4);
}
