//! Each system of a fleet, with its neighbours as the measure of the weather.

use std::fmt::Write;

use sunfade::api::Status;
use sunfade::api::fleet::{FleetReport, FleetRequest, fleet};

use super::*;
use crate::support::file;

/// Five roofs under one sky, each multiplied by its `factor` from `first` on.
fn street(first: &str, last: &str, factor: [f64; 5]) -> FleetReport {
    let mut text = String::from("system,date,energy_kwh\n");
    for (i, factor) in factor.into_iter().enumerate() {
        for it in from(until(1, last), first, factor) {
            let noise = 1.0 + 0.02 * (f64::from(it.first.number() % 997) * (i as f64 + 1.3)).powi(2).sin();
            writeln!(text, "Roof {i},{},{:.3}", it.first, it.value * noise * (1.0 + 0.1 * i as f64)).unwrap();
        }
    }
    fleet(&[file("street.csv", text)], &FleetRequest::default(), &mut |_| ()).unwrap()
}

fn statuses(report: &FleetReport) -> Vec<Status> {
    report.systems.iter().map(|system| system.health.status).collect()
}

#[test]
fn neighbours_show_a_dead_system_and_a_weak_one() {
    let report = street("2016-06-12", "2016-06-30", [1.0, 0.0, 1.0, 0.8, 1.0]);
    assert_eq!(statuses(&report), [Status::Ok, Status::Fault, Status::Ok, Status::Fault, Status::Ok]);
    assert_eq!(report.notices[0].code, "fleet_systems_at_fault");
    assert!(report.warning_notices().iter().all(|notice| report.warnings.contains(&notice.text)));
}

#[test]
fn a_dull_month_that_all_share_is_no_fault() {
    assert_eq!(statuses(&street("2016-06-01", "2016-06-30", [0.6; 5])), [Status::Ok; 5]);
}

#[test]
fn a_record_that_ended_long_ago_loses_nothing_now() {
    let mut text = String::from("system,date,energy_kwh\n");
    let gone = from(until(2, "2016-07-20"), "2016-06-01", 0.5);
    for (name, days) in [("Gone", gone), ("Here", until(1, "2018-07-20"))] {
        days.iter().for_each(|it| writeln!(text, "{name},{},{:.3}", it.first, it.value).unwrap());
    }
    let report = fleet(&[file("two.csv", text)], &FleetRequest::default(), &mut |_| ()).unwrap();
    assert_eq!(statuses(&report), [Status::Watch, Status::Ok]);
    let found = &report.systems[0].health.findings[0];
    assert_eq!((found.notice.code.as_str(), found.kwh_per_month), ("health_record_ended", None));
}
