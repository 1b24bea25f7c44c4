//! Hatiya and its comparisons, against Masrur et al.

use sunfade::api::Error;
use sunfade::api::plan::{self, Ageing, Appliance, Comparison, Losses, Scenario, SweepReport, SweepRequest};

use super::{assert_within_percent, hatiya, try_with};
use crate::support::assert_close;

fn sweep(scenario: Scenario, compare: Comparison, values: &[f64], second: &[f64]) -> Result<SweepReport, Error> {
    let request = SweepRequest { scenario, compare, values: values.into(), second_values: second.into() };
    plan::sweep(&[], &request, &mut |_| {})
}

fn usual(compare: Comparison) -> SweepReport {
    sweep(Scenario::hatiya(), compare, &[], &[]).unwrap()
}

#[test]
fn c4_makes_what_the_paper_says() {
    let report = hatiya(|_| {});
    assert_within_percent(report.pv_kwh, 29341.0, 3.0);
    assert_close(report.load_kwh, 120.88 * 365.0, 1e-6);
    assert_within_percent(report.peak_load_kw, 14.95, 10.0);
    assert_close(report.component_npc.pv, 17166.48, 0.05);
    assert_close(report.component_npc.converter, 10581.95, 0.05);
    // The paper's capital recovery factor, to seven decimals.
    assert_close(report.grid_only.npc, 120.88 * 365.0 * 0.066 / 0.077_354_4, 0.05);
}

#[test]
fn the_best_tilts_match_an_independent_calculation() {
    // The paper's algorithm 1 with its misprints mended, worked out apart from this code.
    let best = hatiya(|_| {}).best_tilt;
    for (found, expected) in best.monthly.iter().zip([49, 38, 23, 6, 0, 0, 0, 0, 14, 32, 45, 52]) {
        assert_close(*found, expected.into(), 1.0);
    }
    assert_close(best.yearly, 25.0, 1.0);
    assert_close(best.flat_mean, 4.55, 0.01);
    assert_close(best.yearly_mean, 4.88, 0.01);
    assert_close(best.monthly_mean, 5.14, 0.01);
}

#[test]
fn table_4s_losses_multiply() {
    let report = hatiya(|it| (it.pv.derating, it.pv.losses) = (None, Some(Losses::default())));
    assert_close(report.array.derating, 85.9, 0.05);
    assert_within_percent(report.pv_kwh / hatiya(|_| {}).pv_kwh, 85.9 / 88.0, 0.1);
}

#[test]
fn table_2s_appliances_add_up() {
    let report = hatiya(|it| (it.load.appliances, it.load.homes) = (Some(Appliance::hatiya()), 10.0));
    assert_close(report.load_kwh / 365.0, 10.0 * (0.3 + 1.44 + 0.8 + 9.6 + 0.006), 1e-9);
    let night = Appliance { name: String::new(), watts: 1000.0, count: 2.0, hours: 2.0, start: 22.5 };
    let report = hatiya(|it| (it.load.appliances, it.load.variability) = (Some(vec![night]), 0.0));
    for (hour, kw) in [(21, 0.0), (22, 1.0), (23, 2.0), (0, 1.0), (1, 0.0)] {
        assert_close(report.typical_days[0][hour].load_kwh, kw, 1e-9);
    }
}

#[test]
fn the_six_cases_rank_as_in_table_5() {
    let report = usual(Comparison::Derating);
    for (case, expected) in report.cases.iter().zip([26006.54, 26006.54, 29340.71, 29340.71, 32674.89, 32674.89]) {
        assert_within_percent(case.pv_kwh, expected, 3.0);
    }
    assert_eq!((report.cases.len(), report.best), (6, 5));
    assert_close(report.cases[2].npc - report.cases[3].npc, 51651.35 - 49023.73, 0.05);
    assert_eq!(report.cases[3].npc, hatiya(|_| {}).npc);
}

#[test]
fn a_fixed_array_is_cheapest_and_two_axes_dearest() {
    let report = usual(Comparison::Mounting);
    assert_eq!((report.cases.len(), report.best), (7, 0));
    assert!(report.cases[..6].iter().all(|case| case.npc < report.cases[6].npc));
    // The more freely a horizontal axis moves, the more light it gets.
    let output: Vec<_> = [0, 1, 3, 4, 6].map(|i| report.cases[i].pv_kwh).into();
    assert!(output.is_sorted(), "{output:?}");
    assert_within_percent(report.cases[2].pv_kwh, report.cases[3].pv_kwh, 0.1);
}

#[test]
fn heat_costs_what_the_paper_says() {
    let cases = sweep(Scenario::hatiya(), Comparison::Temperature, &[20.0, 25.38, 30.0], &[]).unwrap().cases;
    assert_within_percent(cases[0].pv_kwh - cases[1].pv_kwh, 675.0, 5.0);
    assert_within_percent(cases[1].pv_kwh - cases[2].pv_kwh, 580.0, 5.0);
}

#[test]
fn brighter_ground_adds_a_little() {
    let cases = sweep(Scenario::hatiya(), Comparison::Albedo, &[0.2, 0.4], &[]).unwrap().cases;
    let gain = cases[1].pv_kwh / cases[0].pv_kwh;
    assert!(gain > 1.005 && gain < 1.01, "{gain}");
}

#[test]
fn ageing_costs_what_the_paper_says_and_new_panels_start_afresh() {
    let report = hatiya(|it| it.pv.degradation = 0.5);
    assert_within_percent(1.0 - report.years[19].pv_kwh / report.pv_kwh, 2665.0 / 29341.0, 0.05);
    assert_eq!(report.years[20], report.years[0]);
    assert!(report.years[19].import_kwh > report.import_kwh && report.npc > hatiya(|_| {}).npc);
    assert_eq!(usual(Comparison::Degradation).cases[2].aged_pv_kwh, report.years[19].pv_kwh);
}

#[test]
fn a_measured_rate_brings_its_range_and_its_cautions() {
    let measured = |rate, range| {
        hatiya(|it| (it.pv.degradation, it.pv.degradation_range, it.pv.ageing) = (rate, Some(range), Ageing::Linear))
    };
    let report = measured(1.0, [0.5, 1.5]);
    assert_close(report.years[10].pv_kwh / report.pv_kwh, 0.9, 1e-12);
    let [low, high] = report.npc_range.unwrap();
    assert!(low < report.npc && report.npc < high);
    let warnings = measured(-0.5, [-2.0, 1.0]).warnings.join(" ");
    assert!(warnings.contains("negative") && warnings.contains("very uncertain"), "{warnings}");
}

#[test]
fn the_search_finds_the_size_that_pays() {
    let report = usual(Comparison::Size);
    assert_eq!(report.cases[report.best].value, 0.0, "at 0.066 a kWh no array pays");

    // Energy beyond the year's load earns nothing, so the best array just covers it.
    let mut dear = Scenario::hatiya();
    (dear.grid.price, dear.grid.export_price) = (0.3, 0.0);
    let mut told = Vec::new();
    let request = SweepRequest { scenario: dear.clone(), compare: Comparison::Size, ..SweepRequest::default() };
    let report = plan::sweep(&[], &request, &mut |progress| told.push(progress.done)).unwrap();
    let best = &report.cases[report.best];
    assert_close(best.import_kwh - best.export_kwh, 0.0, 0.05 * 120.88 * 365.0);
    assert!(report.warnings.is_empty() && told.len() > 3 && told.is_sorted());
    (dear.pv.kw, dear.converter.kw) = (best.value, best.second_value.unwrap());
    assert_eq!(plan::simulate(&[], &dear, &mut |_| {}).unwrap().npc, best.npc);

    dear.grid.export_price = 0.3;
    assert!(sweep(dear, Comparison::Size, &[], &[]).unwrap().warnings[0].contains("largest that was tried"));
}

#[test]
fn a_sweep_refuses_too_many_cases_and_impossible_ones() {
    let refusal =
        |compare, values: &[f64], second: &[f64]| sweep(Scenario::hatiya(), compare, values, second).unwrap_err();
    assert!(refusal(Comparison::Size, &[1.0; 51], &[1.0; 50]).message.contains("2500"));
    assert!(refusal(Comparison::Albedo, &[2.0], &[]).message.contains("site.albedo"));
    assert_eq!(refusal(Comparison::Albedo, &[], &[1.0]).field.unwrap(), "second_values");
}

#[test]
fn an_impossible_input_is_refused_at_its_field() {
    type Change = fn(&mut Scenario);
    let cases: [(&str, Change); 10] = [
        ("site.latitude", |it| it.site.latitude = Some(91.0)),
        ("site.latitude", |it| it.site.latitude = None),
        ("site.irradiation", |it| it.site.irradiation = None),
        ("site.irradiation.0", |it| it.site.latitude = Some(70.0)),
        ("site.weather_file", |it| it.site.weather_file = Some("absent.epw".into())),
        ("pv.kw", |it| it.pv.kw = f64::NAN),
        ("pv.derating", |it| it.pv.derating = Some(0.88)),
        ("pv.derating", |it| it.pv.losses = Some(Losses::default())),
        ("converter.life_years", |it| it.converter.life_years = 0.0),
        ("finance.years", |it| it.finance.years = 2.5),
    ];
    for (field, change) in cases {
        assert_eq!(try_with(&[], change).unwrap_err().field.as_deref(), Some(field));
    }
}
