//! The system as it is, and the measured share of own use. The expected values are sums of the planted hours.

use serde_json::json;
use sunfade::api::plan::{self, AdviceRequest, Basis, ExpectedRequest, Planner, Scenario};
use sunfade::api::{self, AnalyzeOptions, InputFile, Progress};

use super::assert_within_percent;
use super::home::{BOUGHT, MADE, SOLD, USED, advise, export, total, try_advise};
use crate::support::{assert_close, file};

fn own_use(file: InputFile) -> Option<(f64, u32)> {
    let report = api::analyze(&[file], &AnalyzeOptions::default(), &mut |_| ()).unwrap();
    assert_close(report.input.total_kwh.unwrap(), total(MADE), 0.1);
    report.own_use.map(|it| (it.percent, it.days))
}

fn planted_share() -> f64 {
    100.0 * (1.0 - total(SOLD) / total(MADE))
}

fn lines(source: InputFile, keep: impl Fn(&str) -> bool) -> InputFile {
    let text = String::from_utf8(source.bytes).unwrap();
    file("export.csv", text.lines().filter(|line| line.starts_with('T') || keep(line)).collect::<Vec<_>>().join("\n"))
}

#[test]
fn own_use_is_read_from_whichever_meters_tell_it() {
    let german = [(0, "Erzeugung [kWh]"), (2, "Netzbezug [kWh]"), (3, "Netzeinspeisung [kWh]")];
    let exports = [
        export(1, &[MADE, USED]),
        export(24, &[USED, MADE, BOUGHT, SOLD]),
        export(24, &[MADE, USED, BOUGHT]),
        export(24, &[MADE, SOLD]),
        export(24, &german),
    ];
    for export in exports {
        let (percent, days) = own_use(export).unwrap();
        assert_close(percent, planted_share(), 0.05);
        assert_eq!(days, 365);
    }
}

#[test]
fn own_use_is_not_guessed() {
    // A day's use does not say how much of it came while the sun shone.
    assert_eq!(own_use(export(24, &[MADE, USED])), None);
    assert_eq!(own_use(export(24, &[MADE, BOUGHT])), None);
    // This "consumption" stops when the sun shines, so it is what was bought.
    assert_eq!(own_use(export(1, &[MADE, (2, USED.1)])), None);
    // More is sold than is made.
    assert_eq!(own_use(export(24, &[MADE, (1, SOLD.1)])), None);
}

#[test]
fn stacked_sensors_give_own_use() {
    let sensors = [(0, "sensor.solar_production"), (2, "sensor.grid_consumption"), (3, "sensor.grid_export")];
    let mut text = "entity_id,date,state (kWh)".to_string();
    for sensor in sensors {
        let rows = String::from_utf8(export(24, &[sensor]).bytes).unwrap();
        text.extend(rows.lines().skip(1).map(|row| format!("\n{},{row}", sensor.1)));
    }
    assert_close(own_use(file("history.csv", text)).unwrap().0, planted_share(), 0.05);
}

#[test]
fn measured_hours_give_the_homes_own_purchases_and_sales() {
    for columns in [&[MADE, USED][..], &[MADE, BOUGHT, SOLD]] {
        let home = advise(&[export(1, columns)], json!({ "system": {} })).home;
        assert_eq!((home.output, home.consumption), (Basis::Hours, Basis::Hours));
        for (found, flow) in [(home.output_kwh, MADE), (home.load_kwh, USED), (home.import_kwh, BOUGHT)] {
            assert_within_percent(found, total(flow), 0.01);
        }
    }
}

#[test]
fn days_spread_over_simulated_hours_come_near_the_measured_hours() {
    let request = json!({ "system": {}, "battery": { "sizes": [5] } });
    let [by_hour, by_day] = [1, 24].map(|span| advise(&[export(span, &[MADE, BOUGHT, SOLD])], request.clone()));
    assert_eq!((by_day.home.output, by_day.home.consumption), (Basis::Days, Basis::Days));
    assert_within_percent(by_day.home.output_kwh, total(MADE), 0.01);
    assert_within_percent(by_day.home.load_kwh, total(USED), 0.01);
    assert_close(by_day.home.own_use, planted_share(), 3.0);
    let [hourly, daily] = [by_hour, by_day].map(|report| report.battery.unwrap().sizes[0].worth.saving);
    println!("A battery saves {daily:.1} by days, and {hourly:.1} by hours");
    assert_within_percent(daily, hourly, 10.0);
}

#[test]
fn a_utilitys_consumption_beside_sales_is_what_was_bought() {
    let home = advise(&[export(1, &[MADE, (2, USED.1), SOLD])], json!({ "system": {} })).home;
    assert_within_percent(home.load_kwh, total(USED), 0.01);
}

#[test]
fn use_that_is_not_measured_is_said_to_be_assumed() {
    let request = json!({ "system": {}, "yearly_use_kwh": 3000 });
    let report = advise(&[export(24, &[MADE])], request.clone());
    assert_close(report.home.load_kwh, 3000.0, 1e-6);
    assert_eq!(report.notices[0].code, "record_use_assumed");
    let report = advise(&[export(24, &[MADE, USED])], request);
    assert!(report.notices.iter().any(|notice| notice.unused_field() == Some("yearly_use_kwh")));
}

#[test]
fn a_home_that_is_unlike_its_meters_gets_a_caution() {
    let differs = |kwh: f64| {
        let report = advise(&[export(24, &[MADE, SOLD])], json!({ "system": {}, "yearly_use_kwh": kwh }));
        report.notices.iter().any(|notice| notice.code == "record_own_use_differs")
    };
    assert!(differs(1000.0) && !differs(total(USED)));
}

#[test]
fn a_gap_is_filled_from_its_season_and_a_missing_season_is_refused() {
    let gap = lines(export(24, &[MADE]), |line| !line.starts_with("2018-06-1"));
    assert_within_percent(advise(&[gap], json!({ "system": {} })).home.output_kwh, total(MADE), 2.0);
    let half = lines(export(24, &[MADE]), |line| line < "2018-07");
    assert_eq!(try_advise(&[half], json!({ "system": {} })).unwrap_err().code, "record_lacks_season");
}

#[test]
fn the_records_rate_ages_the_panels() {
    // The sample loses 2 % a year.
    let home = advise(&api::sample("fading").unwrap(), json!({ "system": {} })).home;
    assert!(home.rate_measured);
    assert_close(home.rate, 2.0, 0.5);
}

#[test]
fn more_panels_like_the_present_ones_yield_as_they_do() {
    let files = [export(1, &[MADE, USED])];
    let asked = json!({ "kw": 2.5, "azimuths": [180, 0] });
    let refusal = try_advise(&files, json!({ "system": {}, "panels": asked })).unwrap_err();
    assert_eq!(refusal.field.as_deref(), Some("system.kw"));
    let answer = advise(&files, json!({ "system": { "kw": 5 }, "panels": asked })).panels.unwrap();
    assert_within_percent(answer.faces[0].output_kwh, total(MADE) / 2.0, 0.01);
    assert!(answer.best == 0 && answer.faces[1].output_kwh < 0.75 * answer.faces[0].output_kwh);
}

/// Expected: the calls that keep nothing.
#[test]
fn a_planner_reads_a_record_again_only_to_read_it_another_way() {
    let files = [export(24, &[MADE, USED])];
    let mut planner = Planner::new(files.to_vec());
    let in_wh = json!({ "corrections": [{ "unit": "wh" }] });
    for (kw, reading, is_read) in [(4.0, json!({}), true), (5.0, json!({}), false), (5.0, in_wh, true)] {
        let mut readings = 0;
        let mut count = |step: Progress| readings += usize::from(step.code == "reading_file" && step.done == 0.0);
        let advice: AdviceRequest =
            serde_json::from_value(json!({ "system": { "kw": kw, "reading": reading } })).unwrap();
        assert_eq!(planner.advise(&advice, &mut count).unwrap(), plan::advise(&files, &advice, &mut |_| ()).unwrap());
        let mut request =
            ExpectedRequest { reading: serde_json::from_value(reading).unwrap(), scenario: Scenario::hatiya() };
        request.scenario.pv.kw = kw;
        assert_eq!(
            planner.expected(&request, &mut count).unwrap(),
            plan::expected(&files, &request, &mut |_| ()).unwrap()
        );
        assert_eq!(readings, if is_read { 2 } else { 0 }, "{kw} kW");
    }
}
