//! The papers' models against nlme, lme4 and lmerTest. tests/reference/fleets.R makes the expected values.

use serde::Deserialize;
use sunfade::fleet::paper::{self, Effect, Model, Outcome, TestKind};
use sunfade::fleet::{Grouping, Reference, System};
use sunfade::series::{Month, Quantity, Reading, Record};

use crate::support::assert_close;

#[derive(Debug, Deserialize)]
struct Case {
    model: Model,
    systems: usize,
    years: i32,
    groups: usize,
    late: f64,
    gaps: f64,
    level_sd: f64,
    slope_sd: f64,
    weather_sd: f64,
    noise_sd: f64,
    seed: u64,
}

#[derive(Deserialize)]
struct Fixed {
    estimate: Vec<f64>,
    se: Vec<f64>,
    df: Vec<f64>,
    p: Vec<f64>,
    log_likelihood: f64,
}

#[derive(Deserialize)]
struct Expected {
    case: Case,
    checksum: f64,
    #[serde(flatten)]
    fixed: Fixed,
    aic: f64,
    pooled_aic: f64,
    mse: f64,
    variances: Vec<f64>,
    r2: [f64; 2],
    f: Vec<f64>,
    f_p: Vec<f64>,
    anova_f: f64,
    ratio: Option<f64>,
    first_rate: Option<f64>,
    crossed: Option<Fixed>,
}

/// The R script's generator.
struct Generator(u64);

impl Generator {
    fn uniform(&mut self) -> f64 {
        self.0 = self.0 * 48_271 % 2_147_483_647;
        self.0 as f64 / 2_147_483_647.0
    }

    fn normal(&mut self) -> f64 {
        (0..12).map(|_| self.uniform()).sum::<f64>() - 6.0
    }
}

fn simulate(case: &Case) -> Vec<System> {
    let mut random = Generator(case.seed * 7919);
    let weather: Vec<f64> = (0..case.years).map(|_| random.normal() * case.weather_sd).collect();
    let system = |i: usize| {
        let group = i % case.groups;
        let level = 4.0 + case.level_sd * random.normal() - 0.2 * group as f64;
        let slope = -0.04 + case.slope_sd * random.normal() - 0.01 * group as f64;
        let season = 0.8 + case.level_sd * 0.5 * random.normal();
        let (mut energy, mut reference) = (Vec::new(), Vec::new());
        for n in (random.uniform() * case.late) as i32..12 * case.years {
            let shape = 1.0 - f64::from((n % 12 - 6).abs()) / 3.0;
            let y = level + slope * f64::from(n) / 12.0 + season * shape + weather[n as usize / 12];
            let y = y + case.noise_sd * random.normal();
            let month = Month::new(2010, 1).unwrap() + n;
            let reading = |y: f64| Reading {
                first: month.first_day(),
                days: month.days(),
                value: y * 3.0 * f64::from(month.days()),
            };
            reference.push(reading(5.0));
            energy.extend((random.uniform() >= case.gaps).then(|| reading(y)));
        }
        let mut system = System::new(i.to_string(), Some(3.0), Record::new(Quantity::Energy, energy).unwrap());
        system.reference = Reference::Dated(Record::new(Quantity::Energy, reference).unwrap());
        system.properties.insert("group".into(), ["a", "b", "c", "d"][group].into());
        system
    };
    (0..case.systems).map(system).collect()
}

fn fitted() -> Vec<(Expected, Outcome)> {
    let all: Vec<Expected> = serde_json::from_str(include_str!("../../reference/fleets.json")).unwrap();
    let fit = |expected: Expected| {
        let systems = simulate(&expected.case);
        assert_close(systems.iter().flat_map(System::monthly_yields).flatten().sum(), expected.checksum, 1e-4);
        let grouping = Grouping::by("group", &systems);
        let outcome = paper::fit(&systems, expected.case.model, grouping.as_ref(), Some(2011), &mut |_| ()).unwrap();
        (expected, outcome)
    };
    all.into_iter().map(fit).collect()
}

#[track_caller]
fn assert_effects(found: &[Effect], expected: &Fixed) {
    assert_eq!(found.len(), expected.estimate.len());
    for (j, effect) in found.iter().enumerate() {
        assert_close(effect.estimate, expected.estimate[j], 0.005 * expected.se[j]);
        assert_close(effect.se, expected.se[j], 0.005 * expected.se[j]);
        assert_close(effect.p, expected.p[j], 0.003);
    }
}

fn assert_statistics(outcome: &Outcome, expected: &Expected) {
    let report = &outcome.report;
    assert_close(report.aic, expected.aic, 0.02);
    assert_close(report.mse, expected.mse, 0.005 * expected.mse);
    assert_close(report.marginal_r_squared, expected.r2[0], 0.002);
    assert_close(report.conditional_r_squared, expected.r2[1], 0.002);
    assert_eq!(report.variances.len(), expected.variances.len());
    for (found, variance) in report.variances.iter().zip(&expected.variances) {
        assert_close(found.variance, *variance, 0.01 * variance + 0.005 * expected.mse);
    }
    let tests = |kind| report.tests.iter().filter(move |test| test.kind == kind);
    assert_eq!(tests(TestKind::F).count(), expected.f.len());
    for (test, (f, p)) in tests(TestKind::F).zip(expected.f.iter().zip(&expected.f_p)) {
        assert_close(test.statistic, *f, 0.01 * f + 0.001);
        assert_close(test.p, *p, 0.003);
    }
    assert_close(tests(TestKind::Anova).next().unwrap().statistic, expected.anova_f, 1e-6 * expected.anova_f);
    if let Some(ratio) = expected.ratio {
        assert_close(tests(TestKind::LikelihoodRatio).next().unwrap().statistic, ratio, 0.02);
    }
    if let Some(rate) = expected.first_rate {
        assert_close(outcome.systems[0].unwrap().rate.unwrap(), rate, 0.005);
    }
}

#[test]
fn the_four_models_agree_with_nlme_or_reach_a_better_optimum() {
    let mut agreeing = 0;
    for (expected, outcome) in fitted() {
        let report = &outcome.report;
        let gain = report.log_likelihood - expected.fixed.log_likelihood;
        println!("{:?}: log-likelihood {gain:+e} from nlme's, singular {}", expected.case, report.singular);
        assert!(report.converged && gain > -1e-5);
        assert_eq!(report.fixed.iter().map(|effect| effect.df).collect::<Vec<_>>(), expected.fixed.df);
        assert_close(report.pooled_aic, expected.pooled_aic, 1e-4);
        // nlme cannot reach a zero variance or a perfect correlation, and may stop short of one.
        if gain < 0.01 {
            assert_effects(&report.fixed, &expected.fixed);
            assert_statistics(&outcome, &expected);
            agreeing += 1;
        } else {
            assert!(report.singular);
        }
    }
    assert!(agreeing >= 20, "only {agreeing} fleets agree");
}

#[test]
fn crossed_fits_agree_with_lme4_and_lmertest() {
    let mut compared = 0;
    for (expected, outcome) in fitted() {
        let Some(crossed) = expected.crossed else { continue };
        let found = outcome.report.crossed.unwrap();
        println!("{:?}", expected.case);
        assert!(found.converged);
        assert_close(found.log_likelihood, crossed.log_likelihood, 0.01);
        assert_effects(&found.fixed, &crossed);
        found.fixed.iter().zip(&crossed.df).for_each(|(effect, df)| assert_close(effect.df, *df, 0.005 * df));
        compared += 1;
    }
    assert_eq!(compared, 8);
}

#[test]
fn the_papers_arithmetic_is_reproduced() {
    // Le 2021: slopes of -0.014 and -0.002 a month on 3.64. Le 2019: -0.09 a year on 3.05. Le 2023: two variances.
    assert_close(paper::percent_lost(3.64, -0.014 * 12.0).unwrap(), 4.62, 0.005);
    assert_close(paper::percent_lost(3.64, -0.002 * 12.0).unwrap(), 0.66, 0.005);
    assert_close(paper::percent_lost(3.05, -0.09).unwrap(), 2.95, 0.005);
    assert_close(paper::share_between(102.5, 154.2), 0.40, 0.005);
}
