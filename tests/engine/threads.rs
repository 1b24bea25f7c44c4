//! Work that the page splits between threads or jobs gives the report of the whole call, to the bit.

use sunfade::api::fleet::{self, Edit, FleetLayout, FleetReport, FleetRequest, Helper, Model, OpenFleet};
use sunfade::api::{self, AnalyzeOptions, InputFile, Packed, ReadSystem, Status};
use sunfade::series::Day;

use crate::support::file;

/// Three years of months to 2022. Every tenth roof makes nothing from September 2022, and roof 1 has a month more.
fn street(count: usize) -> [InputFile; 1] {
    let mut text = String::from("system,month,energy_kwh,kw\n");
    for roof in 0..count {
        for n in 0..if roof == 1 { 37 } else { 36 } {
            let (time, own) = (n as f64, ((n + 3) * (roof + 7) * (roof + 7)) as f64);
            let kwh = (500.0 - 200.0 * (time * std::f64::consts::FRAC_PI_6).cos() - time) * (1.0 + 0.01 * own.sin());
            let kwh = if roof % 10 == 0 && n >= 32 { 0.0 } else { kwh };
            text += &format!("roof {roof},{}-{:02},{kwh:.1},4\n", 2020 + n / 12, n % 12 + 1);
        }
    }
    [file("street.csv", text)]
}

fn whole(files: &[InputFile], request: &FleetRequest) -> FleetReport {
    fleet::fleet(files, request, &mut |_| ()).unwrap()
}

fn faults(report: &FleetReport) -> usize {
    report.systems.iter().filter(|system| system.health.status == Status::Fault).count()
}

#[test]
fn a_fleet_that_is_shared_out_has_the_report_of_the_whole() {
    let (files, mut open) = (street(180), OpenFleet::default());
    let request = FleetRequest { as_of: Day::new(2022, 12, 15), ..FleetRequest::default() };
    assert_eq!(open.open(&files, &request, &mut |_| ()), Ok(4));
    let helper = Helper::new(&open.briefing()).unwrap();
    let answers = [2, 0].map(|share| (share, helper.measure(&open.share(share)).unwrap()));
    assert!(!open.accept(3, answers[0].1.clone()), "the last share is shorter");
    assert!(answers.into_iter().all(|(share, answer)| open.accept(share, answer)));
    // The last share is left to the report.
    open.measure(1);
    let report = open.report(&request, &mut |_| ()).unwrap();
    assert_eq!(faults(&report), 18);
    assert_eq!(report, whole(&files, &request));
    assert_eq!(helper.measure(&open.share(0)[..100]), None);
}

#[test]
fn an_open_fleet_is_read_again_only_in_another_way_and_forgets_old_edits() {
    let (files, mut open) = (street(6), OpenFleet::default());
    let edits = vec![Edit { system: "roof 2".into(), kw: Some(9.0), ..Edit::default() }];
    for (request, is_read) in [
        (FleetRequest { edits, ..FleetRequest::default() }, true),
        (FleetRequest { model: Model::Trend, ..FleetRequest::default() }, false),
        (FleetRequest { layout: Some(FleetLayout::Long), ..FleetRequest::default() }, true),
    ] {
        let mut stages = 0;
        open.open(&files, &request, &mut |_| stages += 1).unwrap();
        assert_eq!(stages > 0, is_read);
        assert_eq!(open.report(&request, &mut |_| ()).unwrap(), whole(&files, &request));
    }
}

#[test]
fn a_fleets_zeros_from_today_on_are_no_fault() {
    let (files, mut cache) = (street(6), fleet::FleetCache::default());
    for (as_of, stopped) in [(None, 1), (Day::new(2022, 9, 1), 0), (Day::new(2024, 1, 1), 1)] {
        let request = FleetRequest { as_of, ..FleetRequest::default() };
        assert_eq!(faults(&cache.fleet(&files, &request, &mut |_| ()).unwrap()), stopped, "{as_of:?}");
    }
}

/// A month of hours from two inverters, with the home's use, and its weather.
fn home() -> Vec<InputFile> {
    let mut output = String::from("time,Dach Süd inverter 1 (kWh),inverter 2 (kWh),consumption (kWh)\n");
    let mut weather = String::from("time,ghi (W/m2),air temperature (C)\n");
    for (day, hour) in (1..=30).flat_map(|day| (0..24).map(move |hour| (day, hour))) {
        let sun = (f64::from(hour - 6) / 4.0).sin().max(0.0) * (0.7 + 0.3 * f64::from(day * day).sin());
        let time = format!("2023-06-{day:02} {hour:02}:00");
        output += &format!("{time},{:.3},{:.3},{:.2}\n", 3.0 * sun, 2.0 * sun, 0.3 + 0.02 * f64::from(hour));
        weather += &format!("{time},{:.0},{:.1}\n", 900.0 * sun, 15.0 + 8.0 * sun);
    }
    vec![file("home.csv", output), file("weather.csv", weather)]
}

#[test]
fn a_system_that_was_packed_has_the_report_of_its_files() {
    let files = home();
    let loaded = api::reading::load(&files, &Default::default(), &mut |_| ()).unwrap();
    assert_eq!((loaded.report.parts.len(), loaded.report.meters.len(), loaded.profiles.len()), (2, 1, 30));
    assert!(!loaded.weather.unwrap().hours.is_empty());

    let read = ReadSystem::new(&files, &AnalyzeOptions::default(), &mut |_| ()).unwrap();
    let mut options = AnalyzeOptions { kw: Some(5.0), ..AnalyzeOptions::default() };
    let unpacked = ReadSystem::unpack(read.pack(), &options).unwrap();
    assert_eq!(format!("{unpacked:?}"), format!("{read:?}"));
    assert_eq!(unpacked.analyze(&options, &mut |_| ()), api::analyze(&files, &options, &mut |_| ()));

    assert!(ReadSystem::unpack(Packed { numbers: vec![0.0, 1e18], ..read.pack() }, &options).is_none());
    options.reading.corrections.push(Default::default());
    assert!(ReadSystem::unpack(read.pack(), &options).is_none());
}
