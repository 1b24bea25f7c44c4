//! The fleet's rate, its laggards and its groups, against planted truths.

use sunfade::api::fleet::{FleetReport, FleetRequest, Model, SAMPLE};
use sunfade::series::Reading;
use sunfade::stats::random::Random;

use super::street::{analyse, long, roofs};
use crate::support::assert_close;

fn measure(roofs: &[Vec<Reading>], monthly: bool) -> FleetReport {
    analyse(&[long(roofs, monthly)], &FleetRequest::default())
}

fn behind(report: &FleetReport) -> Vec<&str> {
    report.systems.iter().filter(|system| system.behind).map(|system| system.name.as_str()).collect()
}

#[test]
fn the_interval_holds_the_planted_rate_where_the_papers_does_not() {
    let (mut held, mut paper_held, mut alarms) = (0, 0, 0);
    for seed in 0..60 {
        let mut random = Random::new(seed);
        let rates: Vec<_> = (0..12).map(|_| 1.0 + 0.25 * random.normal()).collect();
        let report = measure(&roofs(seed, 5.0, &rates), true);
        let (ours, paper) = (report.degradation.as_ref().unwrap(), report.paper_rate.unwrap());
        held += usize::from((ours.low..ours.high).contains(&1.0));
        paper_held += usize::from((paper.low..paper.high).contains(&1.0));
        alarms += usize::from(!behind(&report).is_empty());
    }
    assert!(held >= 54 && paper_held < 40 && alarms <= 6, "held {held}, the paper's {paper_held}, alarms {alarms}");
}

#[test]
fn more_systems_do_not_average_shared_weather_away() {
    let [few, many] = [4, 64].map(|count| measure(&roofs(3, 5.0, &vec![1.0; count]), true).degradation.unwrap());
    assert_close(many.weather_half_width / few.weather_half_width, 1.0, 0.1);
    assert!(many.systems_half_width < few.systems_half_width / 2.0);
}

#[test]
fn a_laggard_is_named_even_where_weather_hides_the_fleets_own_rate() {
    let mut rates = [0.5; 10];
    rates[7] = 2.5;
    let report = measure(&roofs(4, 4.0, &rates), true);
    assert_eq!(behind(&report), ["roof 7"]);
    assert_close(report.systems[7].rate.unwrap().rate - report.systems[0].rate.unwrap().rate, 2.0, 0.25);
}

#[test]
fn outages_an_enlargement_and_late_starts_leave_the_rate_alone() {
    let mut street = roofs(5, 8.0, &[1.0; 8]);
    let clean = measure(&street, false).degradation.unwrap();
    street[0][1500..].iter_mut().for_each(|day| day.value *= 1.5);
    street[1][2400..2700].iter_mut().for_each(|day| day.value = 0.0);
    street[2].drain(..700);
    street[3].drain(..2500);
    let report = measure(&street, false);
    let found = report.degradation.as_ref().unwrap();
    assert_close(found.rate, clean.rate, 0.1);
    assert!((found.low..found.high).contains(&1.0));
    assert_eq!((found.systems, found.systems_with_days), (7, 7));
    assert_close(report.systems[0].steps[0].1, 50.0, 5.0);
    assert!(report.systems[3].problem.as_ref().unwrap().contains("two years"));
    assert!(behind(&report).is_empty());
}

#[test]
fn a_short_fleet_gets_no_rate() {
    let report = measure(&roofs(6, 1.5, &[1.0; 4]), true);
    assert!(report.degradation.is_none() && report.model.is_some());
}

#[test]
fn groups_are_said_to_differ_only_when_they_clearly_do() {
    let request = FleetRequest { group: Some("Brand".into()), ..FleetRequest::default() };
    let findings = |rates: [f64; 2]| analyse(&[long(&roofs(7, 6.0, &rates.repeat(5)), true)], &request).findings;
    let (apart, alike) = (findings([1.5, 0.5]), findings([1.0, 1.0]));
    assert!(apart[0].clear && apart[0].sentence.contains("faster than those with “a”"), "{apart:?}");
    assert!(!alike[0].clear && alike[0].sentence.starts_with("No clear difference"), "{alike:?}");
    assert!(alike[0].sentence.contains("does not show they are alike"));
}

#[test]
fn the_sample_shows_what_was_planted_in_it_under_every_model() {
    let files = sunfade::api::sample(SAMPLE).unwrap();
    let report =
        |model| analyse(&files, &FleetRequest { model, group: Some("shading".into()), ..FleetRequest::default() });
    let reports = Model::ALL.map(report);
    for report in &reports {
        assert_eq!(report.degradation, reports[0].degradation);
        assert!(report.model.as_ref().unwrap().converged && report.findings.last().unwrap().clear);
    }
    let found = reports[0].degradation.as_ref().unwrap();
    assert!((found.low..found.high).contains(&0.7));
    assert_eq!(behind(&reports[0]), ["Roof 11"]);
}
