//! Whole reports on simulated roofs, whose truth is planted.

use std::f64::consts::PI;

use sunfade::api::reading::{Loaded, ReadReport};
use sunfade::api::{self, AnalyzeOptions, InputFile, RangeEdit, Reason, Report, StepEdits, VerdictKind, Warranty};
use sunfade::degradation::headline::Estimate;
use sunfade::series::{Day, DayProfile, Reading, Weather, WeatherReading};
use sunfade::simulation::roof::Roof;

use crate::accuracy::record;
use crate::support::{assert_close, file};

pub fn analyze(files: &[InputFile]) -> Report {
    api::analyze(files, &AnalyzeOptions::default(), &mut |_| ()).unwrap()
}

fn loaded(readings: Vec<Reading>) -> Loaded {
    Loaded { record: record(readings), profiles: Vec::new(), weather: None, report: ReadReport::default() }
}

pub fn report(readings: Vec<Reading>) -> Report {
    api::analyze_loaded(&loaded(readings), &AnalyzeOptions::default()).unwrap()
}

#[test]
fn each_simulated_sample_holds_its_planted_rate() {
    for (id, planted, method, steps) in [
        ("healthy", 0.5, "envelope", 0),
        ("fading", 2.0, "envelope", 0),
        ("monthly", 0.8, "seasonal", 0),
        ("steps", 0.7, "envelope", 2),
        ("weather", 1.2, "envelope_weather", 0),
    ] {
        let report = analyze(&api::sample(id).unwrap());
        let found = report.degradation.unwrap();
        assert!(found.low < planted && planted < found.high, "{id}: {found:?}");
        assert_eq!((found.method.as_str(), report.events.len()), (method, steps), "{id}");
    }
}

#[test]
fn under_two_years_there_are_charts_but_no_rate() {
    let text = String::from_utf8(api::sample("healthy").unwrap().remove(0).bytes).unwrap();
    let report = analyze(&[file("short.csv", text.lines().take(701).collect::<Vec<_>>().join("\n"))]);
    assert_eq!((report.degradation, report.verdict, report.methods.len()), (None, None, 0));
    assert!(report.no_rate.unwrap().contains("two years"));
    assert_eq!((report.history.len(), report.monthly.observed.len()), (700, 23));
}

#[test]
fn two_calendar_years_are_enough_and_zeros_before_them_do_not_count() {
    let mut days = Roof { years: 3.0, start: Day::new(2016, 1, 1).unwrap(), ..Roof::new(1) }.days();
    days[..366].iter_mut().for_each(|day| day.value = 0.0);
    assert_eq!(report(days.clone()).trend.unwrap().origin, Day::new(2017, 1, 1).unwrap());
    days[..400].iter_mut().for_each(|day| day.value = 0.0);
    assert_eq!(report(days).degradation, None);
}

#[test]
fn planted_faults_are_left_out_with_their_reasons() {
    let mut days = Roof::new(2).days();
    days[150..160].iter_mut().for_each(|day| day.value = 0.0);
    days[500].value = 90.0;
    days[870..890].iter_mut().for_each(|day| day.value *= 0.4);
    days[1200..1206].iter_mut().for_each(|day| day.value = 21.5);
    let spells = report(days.clone()).left_out;
    let reason =
        |i: usize| spells.iter().find(|it| (it.first_day..=it.last_day).contains(&days[i].first)).map(|it| it.reason);
    let expected = [Reason::NoOutput, Reason::CatchUp, Reason::Spike, Reason::LowSpell, Reason::Repeated].map(Some);
    assert_eq!([155, 160, 500, 880, 1203].map(reason), expected);
    assert_eq!([149, 161, 501, 1207].map(reason), [None; 4]);
}

#[test]
fn early_zeros_gaps_and_impossible_values_are_marked_and_the_owner_has_the_last_word() {
    let mut days = Roof::new(2).days();
    let day = |i: i32| Roof::new(2).start + i;
    days[..20].iter_mut().for_each(|day| day.value = 0.0);
    (days[300].value, days[400].value) = (-8.0, 4000.0);
    days[870..890].iter_mut().for_each(|day| day.value *= 0.4);
    days.drain(1000..1010);
    let reasons = |ranges: Vec<RangeEdit>| {
        let found =
            api::analyze_loaded(&loaded(days.clone()), &AnalyzeOptions { ranges, ..Default::default() }).unwrap();
        let reason =
            |i| found.left_out.iter().find(|it| (it.first_day..=it.last_day).contains(&day(i))).map(|it| it.reason);
        ([5, 300, 400, 1005, 880, 1300].map(reason), found.monthly.observed[42].is_some())
    };
    let fixed = [Reason::BeforeCommissioning, Reason::Impossible, Reason::Impossible, Reason::Gap].map(Some);
    let (found, has_month) = reasons(Vec::new());
    assert_eq!((&found[..4], &found[4..], has_month), (&fixed[..], &[Some(Reason::LowSpell), None][..], true));

    let edit = |first, last, keep| RangeEdit { first_day: day(first), last_day: day(last), keep };
    let (found, has_month) = reasons(vec![edit(860, 900, true), edit(1250, 1350, false), edit(0, 10, true)]);
    assert_eq!((&found[..4], &found[4..], has_month), (&fixed[..], &[None, Some(Reason::ByOwner)][..], false));
}

#[test]
fn the_owner_can_remove_a_step_and_add_one() {
    let roof = Roof { steps: vec![(2.5, 0.8)], ..Roof::new(3) };
    let with =
        |steps| api::analyze_loaded(&loaded(roof.days()), &AnalyzeOptions { steps, ..Default::default() }).unwrap();
    let found = with(StepEdits::default()).events[0].clone();
    assert_close(found.change, -20.0, 3.0);
    assert!(found.low < found.change && found.change < found.high && !found.added);

    let removed = with(StepEdits { remove: vec![found.date], add: Vec::new() });
    assert_eq!(removed.events, []);
    assert!(removed.degradation.unwrap().rate > 3.0 && removed.warnings.iter().any(|it| it.contains("removed")));

    let added = with(StepEdits { add: vec![roof.start + 400, roof.start + -50], remove: Vec::new() });
    assert_eq!(added.events.iter().map(|step| step.added).collect::<Vec<_>>(), [true, false]);
    assert_close(added.events[0].change, 0.0, 3.0);
    assert!(added.warnings.iter().any(|it| it.contains("is not used")));
}

/// The limits come from the terms: (2 + 24 x 0.55) / 25 = 0.608. The probability is the normal table's for z = 1.
#[test]
fn the_verdict_follows_the_interval() {
    let judge = |value, error| Warranty::default().judge(Estimate { value, error, df: 1e6 }, 5.0);
    assert_eq!(judge(0.4, 0.1).kind, VerdictKind::Normal);
    assert_eq!(judge(1.5, 0.2).kind, VerdictKind::FasterThanWarranty);
    assert_eq!(judge(-5.0, 2.8).kind, VerdictKind::TooEarly);
    assert_eq!(judge(-1.0, 0.2).kind, VerdictKind::Rising);
    assert_eq!((judge(0.4, 0.6).kind, judge(0.908, 0.3).kind), (VerdictKind::TooEarly, VerdictKind::TooEarly));
    assert_close(judge(0.908, 0.3).probability, 0.8413, 1e-4);
    // By five years the warranty allows 4.2 %, which is 0.84 % a year.
    assert_close(judge(0.84, 0.1).probability_already_below, 0.5, 1e-9);
    assert!(judge(0.4, 1.5).more_years > judge(0.4, 0.4).more_years);
}

#[test]
fn a_precise_rate_near_the_limit_is_about_what_the_warranty_allows() {
    let judge = |value, reach: f64| Warranty::default().judge(Estimate { value, error: reach / 1.96, df: 1e6 }, 11.0);
    let answer = |value, reach| (judge(value, reach).kind, judge(value, reach).near_limit);
    assert_eq!(answer(0.64, 0.26), (VerdictKind::Normal, true));
    assert_eq!(answer(0.3, 0.35), (VerdictKind::Normal, false));
    // Normal tables: 1.645 standard errors are 95 % sure on one side, and the margin ends at 1.008.
    assert_eq!((answer(0.3, 0.83).0, answer(0.3, 0.86).0), (VerdictKind::Normal, VerdictKind::TooEarly));
    assert_eq!(answer(0.64, 0.6), (VerdictKind::TooEarly, false));
    assert_eq!(answer(0.9, 0.35), (VerdictKind::TooEarly, false));
    assert_eq!(answer(0.8, 0.1), (VerdictKind::FasterThanWarranty, false));
    assert_eq!((judge(0.64, 0.6).more_years, judge(0.64, 0.6).waiting_will_not_settle), (Some(4.0), false));
    assert_eq!((judge(0.64, 3.0).more_years, judge(0.64, 3.0).waiting_will_not_settle), (None, true));
}

/// By 3 years the warranty allows 1.03 % a year, and by 28 years 0.60.
#[test]
fn the_warranty_runs_from_the_day_of_installation() {
    let roof = Roof { years: 3.0, rate: 0.8, ..Roof::new(4) };
    let with =
        |installed| api::analyze_loaded(&loaded(roof.days()), &AnalyzeOptions { installed, ..Default::default() });
    let [new, old] = [None, Some(roof.start + -25 * 365)].map(|day| with(day).unwrap().verdict.unwrap());
    assert!(old.probability_already_below > new.probability_already_below);
    assert_eq!((new.expired, old.expired, old.probability), (false, true, new.probability));
    assert_eq!(with(Some(roof.start + 4 * 365)).unwrap_err().field.as_deref(), Some("installed"));
}

/// Planted: halfway through, the weather file starts to read 6 or 50 % higher. Left in, 6 % adds 1.8 % a year.
#[test]
fn a_jump_in_the_weather_file_is_not_ageing() {
    let roof = Roof::new(5);
    let with = |factor: f64, readings: Vec<Reading>| {
        let mut weather = Weather { readings: roof.weather(), ..Weather::default() };
        weather.readings[912..].iter_mut().for_each(|day| day.horizontal = day.horizontal.map(|sun| sun * factor));
        api::analyze_loaded(&Loaded { weather: Some(weather), ..loaded(readings) }, &AnalyzeOptions::default()).unwrap()
    };
    let has_notice = |report: &Report| report.notices.iter().any(|notice| notice.code == "weather_jump");
    for readings in [crate::accuracy::by_month(&roof.days()), roof.days()] {
        assert!(!has_notice(&with(1.0, readings.clone())));
        for factor in [1.06, 1.5] {
            let report = with(factor, readings.clone());
            assert!(has_notice(&report) && report.events.is_empty(), "{factor}: {:?}", report.notices);
            let found = report.degradation.unwrap();
            assert!(found.low < 0.5 && 0.5 < found.high, "{found:?}");
        }
    }
}

#[test]
fn the_account_adds_up_and_finds_what_was_planted() {
    let roof = Roof { years: 6.0, rate: 2.0, steps: vec![(4.0, 1.5)], ..Roof::new(4) };
    let mut days = roof.days();
    let outage: f64 = days[520..550].iter_mut().map(|day| std::mem::take(&mut day.value)).sum();
    let found = report(days);
    for year in &found.accounts {
        assert_close(year.usual + year.ageing + year.steps + year.outages + year.weather, year.produced, 1e-6);
    }
    assert_close(found.accounts.iter().map(|year| year.produced).sum(), found.input.total_kwh.unwrap(), 1e-6);
    assert_close(found.accounts[1].outages / outage, -1.0, 0.2);
    assert_close(found.accounts[3].ageing / found.accounts[3].usual, -0.07, 0.015);
    assert_close(found.accounts[5].steps / found.accounts[5].usual, 0.5, 0.04);
    assert_close(found.future_scale, 1.5, 0.04);
    assert_eq!(found.ownership_years.len(), 6);
    assert_close(found.ownership_years[0], found.accounts[0].produced, 1e-6);
}

#[test]
fn a_change_of_pace_shows_in_the_periods() {
    let roof = Roof { years: 12.0, rate: 0.0, ..Roof::new(5) };
    let late = |day: &Reading| Reading {
        value: day.value * (1.0 - 0.02 * (day.first.years_since(roof.start) - 8.0).max(0.0)),
        ..*day
    };
    let found = report(roof.days().iter().map(late).collect());
    assert_eq!(found.periods.len(), 3);
    for (period, planted) in found.periods.iter().zip([0.0, 0.0, 2.0]) {
        assert!(period.low < planted && planted < period.high, "{period:?}");
    }
    assert!(found.warnings.iter().any(|it| it.contains("has changed")));
}

/// A 6 kW array that loses 1.5 % a year, behind an inverter of `limit` kW.
fn behind_an_inverter(limit: f64) -> Report {
    let profile = |day: &Reading| {
        let power = |hour: usize| (day.value / 7.66 * (PI * (hour as f64 - 5.8) / 12.0).sin()).clamp(0.0, limit) as f32;
        DayProfile { day: day.first, hours: std::array::from_fn(power) }
    };
    let profiles: Vec<_> = Roof { years: 8.0, rate: 1.5, ..Roof::new(6) }.days().iter().map(profile).collect();
    let days = profiles.iter().map(|it| Reading::daily(it.day, it.hours.iter().sum::<f32>().into())).collect();
    api::analyze_loaded(&Loaded { profiles, ..loaded(days) }, &AnalyzeOptions::default()).unwrap()
}

#[test]
fn clipping_is_found_and_allowed_for() {
    assert_eq!(behind_an_inverter(10.0).clipping, None);
    let clipped = behind_an_inverter(3.9);
    assert_close(clipped.clipping.unwrap().limit, 3.9, 0.01);
    let found = clipped.degradation.unwrap();
    assert!(found.low < 1.5 && 1.5 < found.high, "{found:?}");
    let uncorrected = clipped.methods.iter().find(|method| method.name == "envelope").unwrap();
    assert!(uncorrected.high < 1.5, "clipping hides ageing: {uncorrected:?}");
    assert!(clipped.warnings.iter().any(|it| it.contains("inverter")));
}

/// Malvoni et al. 2020: yields of 4.64 and 6.23 h/day give a capacity factor of 19.33 %. The rest follow by definition.
#[test]
fn the_indices_follow_iec_61724() {
    let first = Day::new(2021, 1, 1).unwrap();
    let sun = WeatherReading { first, days: 59, horizontal: None, plane: Some(6.23), temperature: None };
    let weather = Some(Weather { readings: vec![sun], ..Weather::default() });
    let days = loaded((0..59).map(|i| Reading::daily(first + i, 4640.0)).collect());
    let bare = api::analyze_loaded(&days, &AnalyzeOptions::default()).unwrap().indices;
    assert_eq!((bare.years[0].energy_kwh, bare.years[0].final_yield), (Some(59.0 * 4640.0), None));

    let options = AnalyzeOptions { kw: Some(1000.0), area: Some(6770.0), ..Default::default() };
    let tables = api::analyze_loaded(&Loaded { weather, ..days }, &options).unwrap().indices;
    assert_eq!((tables.on_plane, tables.months.len(), tables.years.len()), (Some(true), 2, 1));
    let it = &tables.months[1];
    let found = [it.final_yield, it.reference_yield, it.capacity_factor, it.performance_ratio, it.system_efficiency];
    for (found, expected) in found.into_iter().zip([4.64, 6.23, 19.33, 74.48, 11.0]) {
        assert_close(found.unwrap(), expected, 0.005);
    }
}

#[test]
fn a_fall_too_recent_to_be_a_step_is_still_told() {
    let told = |steps| {
        report(Roof { years: 5.55, steps, ..Roof::new(7) }.days()).warnings.iter().any(|it| it.contains("lower since"))
    };
    assert!(told(vec![(5.42, 0.5)]));
    assert!(!told(Vec::new()));
}
