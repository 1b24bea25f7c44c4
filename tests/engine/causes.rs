//! Causes on simulated roofs. The expected values are those planted.

use std::f64::consts::{PI, TAU};

use sunfade::api::reading::{Loaded, ReadReport};
use sunfade::api::{self, Action, AnalyzeOptions, Cause, CauseKind, Report, VerdictKind};
use sunfade::series::{Day, DayProfile, Reading};
use sunfade::simulation::roof::Roof;
use sunfade::stats::random::Random;

use crate::accuracy::record;
use crate::analysis::report;
use crate::support::{assert_close, file};

fn roof(seed: u64, years: f64, rate: f64) -> Roof {
    Roof { years, rate, ..Roof::new(seed) }
}

fn summer(day: Day) -> f64 {
    -(TAU * (f64::from(day.day_of_year()) + 10.0) / 365.25).cos()
}

/// A roof's days under an arc of sun, each hour changed by `cause(years, day, hour, kWh)`, and the kWh that it took in the last year.
fn hourly(roof: &Roof, mut cause: impl FnMut(f64, Day, usize, f64) -> f64) -> (Vec<DayProfile>, f64) {
    let (days, mut taken) = (roof.days(), 0.0);
    let spread = |reading: &Reading| {
        let (day, half) = (reading.first, 6.0 + 1.7 * summer(reading.first));
        let arc = |hour: usize| (PI / 2.0 * ((hour as f64 - 11.5) / half).clamp(-1.0, 1.0)).cos().max(0.0).powf(1.3);
        let scale = reading.value / (0..24).map(arc).sum::<f64>();
        let hours = std::array::from_fn(|hour| cause(day.years_since(roof.start), day, hour, scale * arc(hour)) as f32);
        if days[days.len() - 1].first - day < 365 {
            taken += reading.value - f64::from(hours.iter().sum::<f32>());
        }
        DayProfile { day, hours }
    };
    (days.iter().map(spread).collect(), taken)
}

fn analyze(profiles: Vec<DayProfile>) -> Report {
    let days = profiles.iter().map(|it| Reading::daily(it.day, it.hours.iter().sum::<f32>().into())).collect();
    let loaded = Loaded { record: record(days), profiles, weather: None, report: ReadReport::default() };
    api::analyze_loaded(&loaded, &AnalyzeOptions::default()).unwrap()
}

fn named(report: &Report) -> Vec<&Cause> {
    report.causes.iter().filter(|it| !matches!(it.kind, CauseKind::Outage | CauseKind::Snow)).collect()
}

/// The one cause, whose range must hold the planted kWh, with the panels' interval about their planted rate.
#[track_caller]
fn only(report: &Report, kind: CauseKind, kwh: f64, rate: f64) -> &Cause {
    let [cause] = named(report)[..] else { panic!("{:?}", named(report).iter().map(|it| it.kind).collect::<Vec<_>>()) };
    assert_eq!(cause.kind, kind);
    assert!(
        (cause.low.unwrap()..cause.high.unwrap()).contains(&kwh),
        "{kwh} not in {:?} to {:?}",
        cause.low,
        cause.high
    );
    assert!(cause.evidence.as_ref().is_some_and(|it| it.series.len() == 2));
    assert!(report.notices.contains(&cause.notice));
    let panels = report.panels.as_ref().unwrap();
    assert!((panels.low..panels.high).contains(&rate), "{panels:?}");
    cause
}

#[test]
fn a_sound_roof_has_no_cause_and_one_rate() {
    for seed in 1..=6 {
        let report = analyze(hourly(&roof(seed, 8.0, 0.4), |_, _, _, kwh| kwh).0);
        assert!(named(&report).is_empty(), "{seed}: {:?}", named(&report));
        let (panels, whole) = (report.panels.unwrap(), report.degradation.unwrap());
        assert_close(panels.rate, whole.rate, 0.05);
        assert_eq!(panels.difference, None);
    }
}

fn tree(years: f64, _: Day, hour: usize, kwh: f64) -> f64 {
    kwh * if (13..16).contains(&hour) { 1.0 - 0.07 * years } else { 1.0 }
}

#[test]
fn afternoon_shade_is_not_the_panels_fault() {
    let (profiles, taken) = hourly(&roof(2, 8.0, 0.3), tree);
    let report = analyze(profiles);
    let cause = only(&report, CauseKind::Shade, taken, 0.3);
    assert_eq!((cause.action, &cause.notice.values["time"]), (Action::Trim, &"afternoon".into()));
    assert!(report.degradation.unwrap().low > 1.5 && report.panels.unwrap().difference.is_some());
    assert_eq!(report.verdict.unwrap().kind, VerdictKind::Normal);
}

#[test]
fn a_clock_that_is_moved_makes_no_shade_and_hides_none() {
    let shifted = |mut profiles: Vec<DayProfile>| {
        profiles.iter_mut().skip(1500).for_each(|it| it.hours.rotate_right(1));
        analyze(profiles)
    };
    assert!(named(&shifted(hourly(&roof(2, 8.0, 0.3), |_, _, _, kwh| kwh).0)).is_empty());
    let (profiles, taken) = hourly(&roof(2, 8.0, 0.3), tree);
    only(&shifted(profiles), CauseKind::Shade, taken, 0.3);
}

#[test]
fn winter_shade_counts_in_the_whole_system_and_not_in_the_panels() {
    let roof = roof(3, 10.0, 0.4);
    let shade = |day: Day| 0.035 * day.years_since(roof.start) * (-summer(day)).max(0.0);
    let days = roof.days();
    let taken: f64 = days[days.len() - 365..].iter().map(|it| it.value * shade(it.first)).sum();
    let report = report(days.iter().map(|it| Reading { value: it.value * (1.0 - shade(it.first)), ..*it }).collect());
    only(&report, CauseKind::Shade, taken, 0.4);
    let yearly = 100.0 * taken / days[..365].iter().map(|it| it.value).sum::<f64>() / 9.5;
    let whole = report.degradation.unwrap();
    assert!((whole.low..whole.high).contains(&(0.4 + yearly)), "{whole:?} against {yearly}");
}

#[test]
fn an_export_limit_under_a_changing_load_hides_no_ageing() {
    let mut random = Random::new(7);
    let (profiles, taken) = hourly(&roof(4, 8.0, 1.4), |_, _, _, kwh| kwh.min(2.9 + random.between(0.0, 0.4)));
    let report = analyze(profiles);
    let cause = only(&report, CauseKind::Clipping, taken, 1.4);
    assert_eq!((cause.since, cause.action), (report.input.first_day, Action::Nothing));
    assert_eq!(report.verdict.unwrap().kind, VerdictKind::FasterThanWarranty);
}

#[test]
fn a_limit_that_starts_or_ends_is_dated_and_is_no_ageing() {
    let roof = roof(5, 8.0, 0.3);
    let (profiles, taken) = hourly(&roof, |years, _, _, kwh| if years > 4.5 { kwh.min(3.2) } else { kwh });
    let report = analyze(profiles);
    let cause = only(&report, CauseKind::Clipping, taken, 0.3);
    assert_close(cause.since.years_since(roof.start), 4.5, 0.1);
    assert_eq!((cause.until, cause.action), (None, Action::CallInstaller));

    let report = analyze(hourly(&roof, |years, _, _, kwh| if years < 4.5 { kwh.min(3.2) } else { kwh }).0);
    assert_close(named(&report)[0].until.unwrap().years_since(roof.start), 4.5, 0.1);
    assert_close(report.panels.unwrap().rate, 0.3, 0.3);
}

#[test]
fn a_limit_is_named_before_there_is_a_rate() {
    let report = analyze(
        hourly(&Roof { start: Day::new(2024, 4, 1).unwrap(), ..roof(6, 0.4, 0.5) }, |_, _, _, kwh| kwh.min(3.2)).0,
    );
    assert_eq!((named(&report)[0].kind, &report.panels), (CauseKind::Clipping, &None));
}

#[test]
fn curtailment_on_some_days_is_found_and_left_out() {
    let roof = roof(7, 8.0, 0.4);
    let is_held = |years: f64, day: Day, hour| years > 5.4 && day.number() % 3 != 0 && (10..14).contains(&hour);
    let (profiles, taken) =
        hourly(&roof, |years, day, hour, kwh| if is_held(years, day, hour) { kwh.min(1.5) } else { kwh });
    let report = analyze(profiles);
    assert_close(only(&report, CauseKind::Curtailment, taken, 0.4).since.years_since(roof.start), 5.4, 0.1);
}

#[test]
fn a_battery_that_shaves_the_noon_is_no_cause() {
    let stored = |years: f64, _, hour, kwh: f64| match hour {
        _ if years < 2.0 => kwh,
        7..18 => kwh.min(2.5),
        _ => kwh + 0.4,
    };
    let rows =
        |it: &DayProfile| (0..24).map(|hour| format!("{} {hour:02}:00,{:.3}\n", it.day, it.hours[hour])).collect();
    let rows: Vec<String> = hourly(&roof(7, 4.0, 0.4), stored).0.iter().map(rows).collect();
    let files = [file("roof.csv", format!("Time,Production (kWh)\n{}", rows.concat()))];
    let report = api::analyze(&files, &AnalyzeOptions::default(), &mut |_| ()).unwrap();
    assert!(report.notices.iter().any(|notice| notice.code == "night_output"));
    assert!(named(&report).is_empty() && report.verdict.is_some());
}

#[test]
fn dust_is_measured_and_taken_out() {
    let (mut days, mut random, mut dirt, mut taken) = (roof(8, 8.0, 0.4).days(), Random::new(8), 0.0_f64, 0.0);
    for day in &mut days {
        dirt = if random.chance(0.012) { 0.0 } else { (dirt + 0.002).min(0.25) };
        taken += day.value * dirt / 8.0;
        day.value *= 1.0 - dirt;
    }
    let report = report(days);
    let cause = only(&report, CauseKind::Soiling, taken, 0.4);
    let api::notices::Value::Number(month) = cause.details[0].values["month"] else { panic!() };
    assert_close(month, 6.0, 2.0);
    assert_eq!(cause.action, Action::Wash);
    let (panels, whole) = (report.panels.unwrap(), report.degradation.unwrap());
    assert!(panels.high - panels.low < whole.high - whole.low);
}

/// Dust that lies for months at its worst, and then is washed off, looks like a fall and a rise.
#[test]
fn long_dry_spells_are_not_taken_for_steps_and_blamed_on_the_panels() {
    let dusty = |seed| {
        let (mut days, mut random, mut dirt) = (roof(seed, 5.0, 0.4).days(), Random::new(seed), 0.0_f64);
        for day in &mut days {
            dirt = if random.chance(0.005) { 0.0 } else { (dirt + 0.0025).min(0.25) };
            day.value *= 1.0 - dirt;
        }
        report(days)
    };
    let reports: Vec<_> = (1..=8).map(dusty).collect();
    assert!(reports.iter().all(|it| it.panels.as_ref().is_some_and(|it| (it.low..it.high).contains(&0.4))));
    // With two washes a year, the dust itself is sometimes not proved.
    assert!(reports.iter().filter(|it| named(it).iter().any(|cause| cause.kind == CauseKind::Soiling)).count() >= 7);
}

#[test]
fn curtailment_shows_in_daily_totals_and_a_lasting_fall_is_not_taken_for_it() {
    let has = |days, kind| named(&report(days)).iter().any(|cause| cause.kind == kind);
    for seed in 1..=4 {
        let (roof, mut random) = (roof(seed, 6.0, 0.4), Random::new(seed));
        let is_held: Vec<bool> = (0..2200).map(|_| random.chance(0.7)).collect();
        let held = |years: f64, day: Day, hour, kwh: f64| match hour {
            10..14 if years > 3.8 && is_held[(day - roof.start) as usize] => kwh.min(1.5),
            _ => kwh,
        };
        let total = |it: &DayProfile| Reading::daily(it.day, it.hours.iter().sum::<f32>().into());
        assert!(has(hourly(&roof, held).0.iter().map(total).collect(), CauseKind::Curtailment), "{seed}");
        assert!(!has(Roof { steps: vec![(3.8, 0.85)], ..roof }.days(), CauseKind::Curtailment), "{seed}");
    }
}

#[test]
fn a_fault_in_the_last_winter_is_no_growing_shade() {
    for seed in 1..=4 {
        let roof = Roof { start: Day::new(2014, 1, 10).unwrap(), steps: vec![(9.75, 0.5)], ..roof(seed, 10.0, 0.4) };
        assert!(named(&report(roof.days())).iter().all(|cause| cause.kind != CauseKind::Shade), "{seed}");
    }
}

#[test]
fn panels_that_fail_one_by_one_are_rarely_taken_for_ageing() {
    let steps = vec![(1.7, 0.95), (4.2, 0.95), (6.4, 0.95)];
    let reports: Vec<_> =
        (1..=10).map(|seed| report(Roof { steps: steps.clone(), ..roof(seed, 8.0, 0.3) }.days())).collect();
    let count = |holds: fn(&Report) -> bool| reports.iter().filter(|it| holds(it)).count();
    assert!(count(|it| it.panels.as_ref().is_some_and(|it| (it.low..it.high).contains(&0.3))) >= 9);
    assert!(count(|it| it.verdict.unwrap().kind == VerdictKind::FasterThanWarranty) <= 1);
    assert!(count(|it| named(it).iter().any(|cause| cause.kind == CauseKind::PanelLoss)) >= 7);
}

#[test]
fn steady_fast_ageing_is_not_excused() {
    for seed in 1..=5 {
        let report = report(roof(seed, 10.0, 1.8).days());
        assert!(named(&report).is_empty());
        assert_eq!(report.verdict.unwrap().kind, VerdictKind::FasterThanWarranty);
    }
}
