//! Every layout of a fleet's files gives the same fleet, and bad ones get a clear answer.

use std::process::Command;

use sunfade::api::InputFile;
use sunfade::api::fleet::{self, Edit, FleetReport, FleetRequest, Model};

use super::street::{analyse, long, months, roofs};
use crate::support::{assert_close, file};

const SIZES: &str = "Site name;Rated power (Wp);brand\nROOF 0;6000;b\nRoof 1;6000;a\nroof-2;6000;b\nroof 3;6000;a\n";

fn street() -> Vec<Vec<(String, f64)>> {
    roofs(1, 4.0, &[0.5, 1.0, 0.8, 0.6]).iter().map(|days| months(days)).collect()
}

fn plain() -> InputFile {
    long(&roofs(1, 4.0, &[0.5, 1.0, 0.8, 0.6]), true)
}

/// A long file of the street, with this header and these rows.
fn rows(header: &str, row: impl Fn(usize, &str, f64) -> String) -> InputFile {
    let street = street();
    let by_date = (0..48).flat_map(|n| (0..4).map(move |i| (i, n)));
    let lines: Vec<_> = by_date.map(|(i, n)| row(i, &street[i][n].0, street[i][n].1)).collect();
    file("rows.csv", format!("{header}\n{}\n", lines.join("\n")))
}

fn model(model: Model) -> FleetRequest {
    FleetRequest { model, ..FleetRequest::default() }
}

#[track_caller]
fn assert_same_fleet(files: &[InputFile]) {
    let request = FleetRequest { group: Some("brand".into()), ..FleetRequest::default() };
    let (found, expected) = (analyse(files, &request), analyse(&[plain()], &request));
    assert_eq!(found.systems.iter().map(|it| &it.name).collect::<Vec<_>>(), ["roof 0", "roof 1", "roof 2", "roof 3"]);
    assert_close(found.input.total_kwh.unwrap(), street().iter().flatten().map(|month| month.1).sum(), 1e-6);
    assert_close(found.degradation.unwrap().rate, expected.degradation.unwrap().rate, 1e-6);
    assert_close(found.model.unwrap().log_likelihood, expected.model.unwrap().log_likelihood, 1e-5);
}

#[test]
fn a_long_file_may_have_other_names_units_and_dates() {
    let row = |i, month: &str, kwh: f64| format!("roof {i};01.{}.{};{:.0}", &month[5..], &month[..4], kwh * 1000.0);
    assert_same_fleet(&[file("sizes.csv", SIZES), rows("Anlage;Datum;Ertrag (Wh)", row)]);
    let row = |i, month: &str, kwh| format!("roof {i},{},\"1, High St\",{},{},{kwh}", 70 + i, &month[..4], &month[5..]);
    assert_same_fleet(&[rows("facility_name,id,address,year,month,solar_kwh", row), file("sizes.csv", SIZES)]);
}

#[test]
fn a_long_file_may_be_in_any_order() {
    let street = street();
    // The first month names the systems in order. After it, each 39th row is taken, round and round.
    let order = (0..4).chain((0..188).map(|row| 4 + row * 39 % 188)).map(|row| (row % 4, row / 4));
    let shuffled = order.map(|(i, n)| format!("roof {i},{},{}\n", street[i][n].0, street[i][n].1));
    let text = shuffled.fold("system,month,energy_kwh\n".to_owned(), |text, row| text + &row);
    assert_same_fleet(&[file("rows.csv", text), file("sizes.csv", SIZES)]);
}

#[test]
fn a_list_may_have_titles_and_its_groups_any_case() {
    let production = || rows("system,month,energy_kwh", |i, month, kwh| format!("roof {i},{month},{kwh}"));
    for above in ["sep=;\n", "Our roofs;;\n;;\n", "# Exported: 2022-04-03\nDetails;Values\n"] {
        assert_same_fleet(&[production(), file("sizes.csv", format!("{above}{SIZES}"))]);
    }
    assert_same_fleet(&[production(), file("sizes.csv", SIZES.replace("roof 3;6000;a", "roof 3;6000;A"))]);
}

#[test]
fn a_size_is_found_after_a_name_that_ends_in_a_number_and_under_a_row_of_units() {
    let sizes = |files: &[InputFile]| -> Vec<_> {
        analyse(files, &FleetRequest::default()).systems.iter().map(|system| system.kw).collect()
    };
    let planted = [Some(4.0), Some(5.0), Some(6.0), Some(7.0)];
    for name in [|i| format!("House {i}"), |i| format!("120{i} High St")] {
        let name: fn(usize) -> String = name;
        let list: String = (0..4).map(|i| format!("{},{}\n", name(i), i + 4)).collect();
        let production = rows("system,month,energy_kwh", |i, month, kwh| format!("{},{month},{kwh}", name(i)));
        for comma in [",", ", "] {
            let list = file("sizes.csv", format!("system,kw\n{list}").replace(',', comma));
            assert_eq!(sizes(&[production.clone(), list]), planted);
        }
    }
    let row = |i, month: &str, kwh| format!("roof {i},{month},{kwh},{}", i + 4);
    assert_eq!(sizes(&[rows("system,month,energy,kw\n,,kWh,kW", row)]), planted);
}

#[test]
fn an_export_with_its_name_and_size_among_its_titles_is_no_list() {
    let export = |(i, roof): (usize, &Vec<(String, f64)>)| {
        let rows: String = roof.iter().map(|(month, kwh)| format!("{month},{kwh}\n")).collect();
        file(
            &format!("roof {i}.csv"),
            format!("Report\nNo.,Plant name,Capacity\nA,Roof,Six\n\nMonth,Energy (kWh)\n{rows}"),
        )
    };
    let files: Vec<_> = street().iter().enumerate().map(export).chain([file("sizes.csv", SIZES)]).collect();
    assert_same_fleet(&files);
}

#[test]
fn a_column_for_each_system_and_its_total_are_told_apart() {
    let street = street();
    let row = |n: usize| {
        let values: Vec<_> = street.iter().map(|roof| roof[n].1.to_string()).collect();
        format!("{},{},9999\n", street[0][n].0, values.join(","))
    };
    let text = "Month,roof 0,roof 1,roof 2 (kWh),roof 3,Total\n".to_owned() + &(0..48).map(row).collect::<String>();
    assert_same_fleet(&[file("wide.csv", text), file("sizes.csv", SIZES)]);
}

#[test]
fn systems_may_run_down_the_side_or_stand_in_a_column_of_any_name() {
    let street = street();
    let line = |name: String, cells: Vec<String>| format!("{name},{}\n", cells.join(","));
    let mut text = line("system".into(), street[0].iter().map(|month| month.0.clone()).collect());
    text.extend((0..4).map(|i| line(format!("roof {i}"), street[i].iter().map(|month| month.1.to_string()).collect())));
    assert_same_fleet(&[file("across.csv", text), file("sizes.csv", SIZES)]);
    let row = |i, month: &str, kwh| format!("{month},roof {i},{kwh},6");
    assert_same_fleet(&[rows("month,owner,energy_kwh,kw", row), file("sizes.csv", SIZES)]);
}

#[test]
fn a_file_for_each_system_is_named_after_it_and_a_broken_one_stops_nothing() {
    let one = |(i, roof): (usize, &Vec<(String, f64)>)| {
        let rows: String = roof.iter().map(|(month, kwh)| format!("{month},{kwh},100\n")).collect();
        file(&format!("exports/roof {i}.csv"), format!("Month,Production (kWh),Consumption (kWh)\n{rows}"))
    };
    let mut files: Vec<_> = street().iter().enumerate().map(one).collect();
    files.extend([file("sizes.csv", SIZES), file("notes.txt", "Call the roofer")]);
    assert_same_fleet(&files);
    assert!(analyse(&files, &model(Model::Annual)).warnings.iter().any(|warning| warning.contains("notes.txt")));
}

#[test]
fn running_counters_and_hourly_rows_become_energy() {
    let days = &roofs(2, 0.5, &[0.0])[0];
    let (mut counter, mut hourly, mut total) = (String::new(), String::new(), 0.0);
    for day in days {
        total += day.value;
        for system in ["a", "b"] {
            counter += &format!("{system},{},{total:.3}\n", day.first);
            let share = |hour| if (10..14).contains(&hour) { day.value / 4.0 } else { 0.0 };
            hourly.extend((0..24).map(|hour| format!("{system},{} {hour:02}:00,{:.4}\n", day.first, share(hour))));
        }
    }
    for (rows, tolerance) in [(counter, 100.0), (hourly, 0.1)] {
        let report = analyse(&[file("f.csv", format!("system,date,energy_kwh\n{rows}"))], &model(Model::Annual));
        assert_close(report.input.total_kwh.unwrap(), 2.0 * total, tolerance);
    }
}

#[test]
fn a_system_with_no_size_is_named_until_it_is_given_one() {
    let files = [rows("system,month,energy_kwh,kw", |i, month, kwh| {
        format!("roof {i},{month},{kwh},{}", ["6", "6", "", "6"][i])
    })];
    let report = analyse(&files, &model(Model::Annual));
    assert!(report.systems[2].problem.as_ref().unwrap().starts_with("No size"));
    assert_eq!((report.model.unwrap().systems, report.degradation.unwrap().systems), (3, 4));
    let edits = vec![Edit { system: "roof 2".into(), kw: Some(6.0), ..Edit::default() }];
    let mended = analyse(&files, &FleetRequest { edits, ..FleetRequest::default() });
    assert_eq!(mended.model, analyse(&[plain()], &model(Model::Annual)).model);
}

fn utilization(report: &FleetReport) -> f64 {
    report.model.as_ref().unwrap().fixed[0].estimate
}

#[test]
fn reference_energy_comes_from_a_column() {
    let row = |i, month: &str, kwh: f64| {
        format!("roof {i},{month},{kwh},{}", kwh / (0.8 + if &month[5..] < "07" { 0.01 } else { -0.01 }))
    };
    let report = analyse(&[rows("system,month,energy_kwh,reference_kwh", row)], &model(Model::Utilization));
    assert_close(utilization(&report), 0.8, 1e-9);
    assert!(analyse(&[plain()], &model(Model::Utilization)).no_model.unwrap().contains("reference_kwh"));
}

#[test]
fn reference_energy_comes_from_pvwatts_without_its_losses() {
    let months: String = (1..=12).map(|month| format!("\"{month}\",\"4.5\",\"140\",\"420\",\"400\"\n")).collect();
    let result = format!(
        "\"PVWatts Monthly PV Performance Data\"\n\"DC System Size (kW):\",\"3\"\n\"System Losses:\",\"20\"\n\n\"Month\",\
         \"Daily Average POA Irradiance (kWh/m2/day)\",\"Plane of Array Irradiance (W/m^2)\",\"DC Array Output (kWh)\",\
         \"AC System Output (kWh)\"\n{months}"
    );
    let mut files: Vec<_> = (0..4).map(|i| file(&format!("pvwatts_roof_{i}.csv"), result.clone())).collect();
    files.push(plain());
    // 400 kWh from 3 kW after 20 % of losses is 1,000 kWh from 6 kW before them.
    let mean_kwh = street().iter().flatten().map(|month| month.1).sum::<f64>() / 192.0;
    assert_close(utilization(&analyse(&files, &model(Model::Utilization))), mean_kwh / 1000.0, 1e-6);
}

#[test]
fn reference_energy_comes_from_weather() {
    let days: String = roofs(1, 1.0, &[0.0])[0].iter().map(|day| format!("{},5.0,10\n", day.first)).collect();
    let weather = file("weather.csv", format!("Date,GHI (kWh/m2),Air temperature (C)\n{days}"));
    let list = file("list.csv", "system,tilt,azimuth\nroof 0,0,180\nroof 1,0,180\nroof 2,0,180\nroof 3,0,180\n");
    let place = Some(sunfade::series::Place { latitude: 5.0, longitude: 0.0 });
    let report = analyse(&[plain(), weather, list], &FleetRequest { place, ..model(Model::Utilization) });
    // A flat array gets the horizontal 5 kWh/m² a day, and in air at 10 °C its cells are within a few degrees of 25.
    let mean_yield = report.systems.iter().map(|system| system.mean_yield.unwrap()).sum::<f64>() / 4.0;
    assert_close(utilization(&report), mean_yield / 5.0, 0.04);
}

#[test]
fn bad_input_is_refused_with_its_file_and_line() {
    let refusal = |files: &[InputFile], request: &FleetRequest| {
        fleet::fleet(files, request, &mut |_| ()).unwrap_err().to_string()
    };
    let text = String::from_utf8(plain().bytes).unwrap();
    let with = |row: &str| refusal(&[file("f.csv", format!("{text}{row}\n"))], &model(Model::Annual));
    assert_eq!(with("roof 1,2019-01,lots,6,a"), "f.csv, line 194: \"lots\" is not a number.");
    assert_eq!(with("roof 1,2019-13,100,6,a"), "f.csv, line 194: \"2019-13\" is not a date.");
    assert_eq!(with(",2019-01,100,6,a"), "f.csv, line 194: The row names no system.");
    assert!(refusal(&[file("sizes.csv", SIZES)], &model(Model::Annual)).contains("no production"));
    assert!(
        refusal(&[plain(), file("s.csv", "system,kw\nx,1\ny,2\n")], &model(Model::Annual)).starts_with("s.csv: No row")
    );
    assert!(
        refusal(&[plain()], &FleetRequest { group: Some("colour".into()), ..FleetRequest::default() })
            .contains("“brand”")
    );
    let crowd: String = (0..20_001).map(|i| format!("s{i},2020-01,1\n")).collect();
    assert!(
        refusal(&[file("f.csv", format!("system,month,energy_kwh\n{crowd}"))], &model(Model::Annual))
            .contains("20000 systems")
    );
}

#[test]
fn constant_zero_and_copied_fleets_get_an_answer_that_survives_json() {
    let values: [fn(usize, f64) -> f64; 4] =
        [|_, _| 0.0, |_, _| 100.0, |i, _| 100.0 * i as f64, |i, kwh| if i == 0 { 0.0 } else { kwh }];
    for value in values {
        let row = |i, month: &str, kwh| format!("roof {i},{month},{},6,{},900", value(i, kwh), i % 2);
        let files = [rows("system,month,energy_kwh,kw,brand,reference_kwh", row)];
        for model in Model::ALL {
            let report =
                analyse(&files, &FleetRequest { model, group: Some("brand".into()), ..FleetRequest::default() });
            assert_ne!(report.model.is_some(), report.no_model.is_some());
            // JSON has no NaN, so a report that holds one does not come back.
            serde_json::from_str::<FleetReport>(&serde_json::to_string(&report).unwrap()).unwrap();
        }
    }
}

#[test]
fn the_command_line_keeps_its_contract() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (production, sizes) = (folder.join("fleet-production.csv"), folder.join("fleet-sizes.csv"));
    std::fs::write(
        &production,
        rows("system,month,energy_kwh", |i, month, kwh| format!("roof {i},{month},{kwh}")).bytes,
    )
    .unwrap();
    std::fs::write(&sizes, SIZES).unwrap();
    let run = |flags: &[&str]| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_sunfade"));
        command.arg("fleet").arg(&production).arg("--systems").arg(&sizes).args(flags).output().unwrap()
    };
    let json: serde_json::Value =
        serde_json::from_slice(&run(&["--model", "trend", "--group", "brand", "--json"]).stdout).unwrap();
    let fixed = json["model"]["fixed"].as_array().unwrap();
    assert_eq!(
        fixed.iter().map(|it| it["name"].as_str().unwrap()).collect::<Vec<_>>(),
        ["(Intercept)", "n", "brandb", "n:brandb"]
    );
    assert!(["estimate", "se", "df", "p"].iter().all(|field| fixed[1][field].is_number()));
    assert!(["rate", "low", "high"].iter().all(|field| json["degradation"][field].is_number()));
    assert!(json["model"]["log_likelihood"].is_number());
    assert!(String::from_utf8(run(&[]).stdout).unwrap().contains("Fleet's loss"));
    assert_eq!(run(&["--model", "utilization"]).status.code(), Some(1));
}
