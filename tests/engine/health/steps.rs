//! Older steps, and what only looks like one.

use sunfade::api::Status;

use super::*;
use crate::accuracy::by_month;
use crate::support::assert_close;

#[test]
fn a_jump_in_a_weather_file_is_no_fault_but_the_same_fall_in_output_is() {
    let mut found = 0;
    for (seed, first) in (1..=12).zip(["2017-05-01", "2018-11-01", "2019-02-01", "2019-06-01"].into_iter().cycle()) {
        let (days, readings) = (until(seed, "2019-08-31"), Roof { years: 8.0, ..Roof::new(seed) }.weather());
        let mut jumped = Weather { readings: readings.clone(), ..Weather::default() };
        for it in jumped.readings.iter_mut().filter(|it| it.first >= day(first)) {
            it.horizontal = it.horizontal.map(|sun| 1.25 * sun);
        }
        assert_ne!(with_weather(by_month(&days), jumped).health.status, Status::Fault, "{seed} {first}");
        let fallen = with_weather(by_month(&from(days, first, 0.7)), Weather { readings, ..Weather::default() });
        found += usize::from(fallen.health.status == Status::Fault);
    }
    assert!(found >= 10, "{found}");
}

#[test]
fn a_step_that_its_interval_leaves_in_doubt_is_only_watched() {
    let status = |factor: f64| {
        let mut options = AnalyzeOptions::default();
        options.steps.add.push(day("2017-01-01"));
        let months = by_month(&from(until(14, "2018-12-31"), "2017-01-01", factor));
        let report = api::analyze_loaded(&loaded(months), &options).unwrap();
        assert!(report.events[0].change < -10.0, "{:?}", report.events);
        (report.events[0].high > -6.0, report.health.status)
    };
    assert_eq!([status(0.94), status(0.7)], [(true, Status::Watch), (false, Status::Fault)]);
}

#[test]
fn a_recent_fall_has_one_date_and_size() {
    let report = analyze(from(until(1, "2019-09-20"), "2019-06-10", 0.7));
    let (found, step) = (&report.health.findings[0], &report.events[0]);
    assert_eq!((found.since, found.loss.unwrap().round()), (step.date, -step.change.round()));
}

#[test]
fn earlier_years_allow_for_ageing_and_pass_over_a_mended_fault() {
    let aged = analyze(Roof { years: 8.0, rate: 4.0, ..Roof::new(1) }.days()).expected.unwrap();
    let sound = analyze(until(1, "2022-12-31")).expected.unwrap();
    assert!(aged.ratio < 0.93 && aged.low < sound.low - 0.05, "{} {}", aged.ratio, aged.low);
    let mended = |left| analyze(between(until(1, "2020-10-31"), "2019-05-01", "2020-04-30", left)).expected.unwrap();
    assert_close(mended(0.4).ratio, mended(0.6).ratio, 0.02);
}
