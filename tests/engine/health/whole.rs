//! Stops and falls of a whole system.

use sunfade::api::notices::Level;
use sunfade::api::{Action, Status};

use super::*;
use crate::accuracy::by_month;
use crate::support::assert_close;

#[test]
fn sound_roofs_are_clear_at_any_length() {
    let ends = ["2015-01-01", "2015-01-14", "2015-04-20", "2015-11-30", "2016-01-20", "2016-10-05", "2018-02-11"];
    for (seed, last) in (1..).zip(ends) {
        let health = analyze(until(seed, last)).health;
        assert_eq!(health.status, Status::Ok, "{last}: {:?}", health.findings);
        assert!(health.all_clear.is_some());
    }
}

#[test]
fn a_stop_is_dated_priced_and_leads_the_notices() {
    let sound = until(1, "2017-09-20");
    let report = analyze(from(sound.clone(), "2017-06-10", 0.0));
    let found = &report.health.findings[0];
    assert_eq!((codes(&report), found.since), (vec!["health_no_output"], day("2017-06-10")));
    assert_eq!((found.status, found.action, found.loss), (Status::Fault, Action::CallInstaller, Some(100.0)));
    assert_close(found.kwh_per_month.unwrap() / (30.44 * mean(&sound[161..891])), 1.0, 0.03);
    assert_eq!((&report.notices[0], report.notices[0].level), (&found.notice, Level::Act));
    assert_eq!(found.evidence.as_ref().unwrap().series.len(), 3);
}

#[test]
fn a_third_lost_is_found_within_a_month() {
    for (seed, first, last) in
        [(1, "2017-06-01", "2017-06-30"), (2, "2016-09-01", "2016-09-30"), (3, "2015-06-01", "2015-06-30")]
    {
        let report = analyze(from(until(seed, last), first, 2.0 / 3.0));
        assert_eq!(codes(&report), ["health_fall"], "{first}");
        let found = &report.health.findings[0];
        assert!((found.since - day(first)).abs() <= 7, "{first}: {}", found.since);
        assert_close(found.loss.unwrap(), 33.3, 6.0);
    }
}

#[test]
fn an_old_fall_is_a_fault_until_it_is_made_good() {
    let fallen = from(until(1, "2019-08-20"), "2017-05-01", 0.75);
    let report = analyze(fallen.clone());
    assert_eq!(codes(&report), ["health_step_down"]);
    assert_close(report.health.findings[0].loss.unwrap(), 25.0, 3.0);
    for mended in ["2018-06-01", "2019-08-01"] {
        assert_eq!(analyze(from(fallen.clone(), mended, 1.0 / 0.75)).health.status, Status::Ok, "{mended}");
    }
}

#[test]
fn a_winter_stop_may_be_snow_until_it_has_lasted_too_long() {
    let stopped = |last| analyze(from(until(1, last), "2017-01-10", 0.0));
    assert_eq!(codes(&stopped("2017-01-18")), ["health_no_output_may_be_snow"]);
    assert_eq!(stopped("2017-01-18").health.status, Status::Watch);
    assert_eq!(stopped("2017-03-05").health.status, Status::Fault);
}

#[test]
fn a_part_day_and_days_still_to_come_are_no_fault() {
    for factor in [0.0, 0.1] {
        assert_eq!(analyze(from(until(1, "2016-06-17"), "2016-06-17", factor)).health.status, Status::Ok);
    }
    let padded = from(until(1, "2016-06-30"), "2016-06-12", 0.0);
    assert_eq!(codes(&analyze(padded.clone())), ["health_zeros_may_be_padding"]);
    let options = AnalyzeOptions { as_of: Some(day("2016-06-12")), ..AnalyzeOptions::default() };
    assert_eq!(api::analyze_loaded(&loaded(padded), &options).unwrap().health.status, Status::Ok);
    let months = by_month(&from(until(1, "2017-12-31"), "2017-08-01", 0.0));
    assert_eq!(analyze(months).health.status, Status::Watch);
}

#[test]
fn days_still_to_come_are_in_no_account() {
    let expected = analyze(until(1, "2018-08-11"));
    for (last, as_of) in [("2018-08-31", None), ("2018-12-31", Some(day("2018-08-12")))] {
        let padded = loaded(from(until(1, last), "2018-08-12", 0.0));
        let report = api::analyze_loaded(&padded, &AnalyzeOptions { as_of, ..AnalyzeOptions::default() }).unwrap();
        // 11 August is the 223rd day of the year.
        assert_eq!((report.accounts[3].days, report.ownership_years.len()), (223, 3), "{last}");
        assert_close(report.accounts[3].outages, expected.accounts[3].outages, 1.0);
    }
    let stopped = analyze(from(until(1, "2018-12-31"), "2018-08-12", 0.0));
    assert!(stopped.accounts[3].outages < -1000.0);
}

#[test]
fn monthly_totals_show_a_fall_but_one_low_month_may_be_unfinished() {
    let halved = |first| analyze(by_month(&from(until(1, "2018-08-31"), first, 0.5)));
    assert_eq!(halved("2018-05-01").health.status, Status::Fault);
    assert_eq!(halved("2018-05-01").health.findings[0].since, day("2018-05-01"));
    assert_eq!(codes(&halved("2018-08-01")), ["health_last_reading_low"]);
}

#[test]
fn sunshine_tells_a_dull_month_from_a_fault() {
    let days = from(until(1, "2017-07-31"), "2017-07-01", 0.6);
    let sky = |factor: f64| {
        let mut readings = Roof::new(1).weather();
        for it in readings.iter_mut().filter(|it| it.first >= day("2017-07-01")) {
            it.horizontal = it.horizontal.map(|sun| sun * factor);
        }
        Weather { readings, ..Weather::default() }
    };
    assert_eq!(with_weather(days.clone(), sky(1.0)).health.status, Status::Fault);
    assert_eq!(codes(&with_weather(days, sky(0.6))), [""; 0]);
}
