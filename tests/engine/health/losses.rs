//! What outages and snow have cost.

use sunfade::api::CauseKind;

use super::*;
use crate::support::assert_close;

fn kinds(report: &Report) -> Vec<CauseKind> {
    report.causes.iter().map(|it| it.kind).filter(|kind| matches!(kind, CauseKind::Outage | CauseKind::Snow)).collect()
}

/// The weather of the lost days cannot be known, so one roof's figure is held to its range, and the mean to the truth.
fn assert_costs(kind: CauseKind, spoil: impl Fn(Vec<Reading>) -> Vec<Reading>) {
    let (mut held, mut shares) = (0, 0.0);
    for seed in 1..=10 {
        let sound = until(seed, "2017-12-20");
        let days = spoil(sound.clone());
        let lost_a_year = 365.25 * (mean(&sound) - mean(&days));
        let report = analyze(days);
        assert_eq!(kinds(&report), [kind], "{seed}");
        let cause = report.causes.iter().find(|it| it.kind == kind).unwrap();
        held += usize::from(cause.low.unwrap() < lost_a_year && lost_a_year < cause.high.unwrap());
        shares += cause.kwh_per_year.unwrap() / lost_a_year;
    }
    assert!(held >= 9, "{held}");
    assert_close(shares / 10.0, 1.0, 0.15);
}

#[test]
fn outages_and_snow_are_told_apart_and_priced() {
    (1..=10).for_each(|seed| assert_eq!(kinds(&analyze(until(seed, "2017-12-20"))), [], "{seed}"));
    assert_costs(CauseKind::Outage, |days| between(days, "2016-06-01", "2016-07-05", 0.0));
    let covers = [("2015-01-10", "2015-01-29"), ("2016-02-01", "2016-02-20"), ("2016-12-10", "2016-12-29")];
    let cover = |days, (first, last)| between(days, first, last, 0.05);
    assert_costs(CauseKind::Snow, |days| covers.into_iter().fold(days, cover));
}

#[test]
fn a_gap_and_a_catch_up_are_no_lost_energy() {
    let sound = until(1, "2017-12-20");
    let mut caught_up = sound.clone();
    let owed: f64 = caught_up[520..555].iter_mut().map(|it| std::mem::take(&mut it.value)).sum();
    caught_up[555].value += owed;
    assert_eq!(kinds(&analyze(caught_up)), []);
    assert_eq!(kinds(&analyze([&sound[..520], &sound[555..]].concat())), []);
}

#[test]
fn the_accounts_book_a_dull_spell_as_weather_and_a_dark_one_as_an_outage() {
    let booked = |level: f64| {
        let mut days = until(1, "2018-12-20");
        let usual = mean(&days[670..700]);
        days[680..692].iter_mut().zip(0..).for_each(|(it, i)| it.value = usual * level * (1.0 + 0.01 * f64::from(i)));
        let report = analyze(days);
        assert!(report.left_out.iter().any(|it| (it.first_day..=it.last_day).contains(&day("2016-11-16"))));
        report.accounts[1].outages / (12.0 * usual)
    };
    assert_close(booked(0.65), 0.0, 0.1);
    assert_close(booked(0.1), -0.9, 0.25);
}

#[test]
fn one_long_outage_is_not_spread_over_the_years() {
    let once = between(until(1, "2018-12-20"), "2016-06-01", "2016-08-29", 0.0);
    let notice = |days| analyze(days).causes.into_iter().find(|it| it.kind == CauseKind::Outage).unwrap().notice;
    assert!(notice(once.clone()).text.contains("90 days in all"));
    assert_eq!(notice(between(once, "2018-05-01", "2018-07-15", 0.0)).code, "outage_found");
}
