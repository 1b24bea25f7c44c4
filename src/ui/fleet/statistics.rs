//! All that is reported of the headline and of the paper's model.

use leptos::prelude::*;
use sunfade::api::fleet::{Effect, FleetRate, FleetReport, ModelReport, Test, TestKind, Variance};

use super::{answer, charts};
use crate::ui::{format, kit};

const R_SQUARED: &str = "The papers’ “R²” adds variances that have different units, so it changes with the unit of time. \
                         Nakagawa’s does not. An ANOVA takes every value as independent, so its p-value is too small.";
const SINGULAR: &str = "A variance is zero, or a correlation perfect: the data show no separate spread in that term.";
const CROSSED: &str =
    "The same model with a random effect for each year’s weather, and Satterthwaite’s degrees of freedom.";

/// The tables and the diagnostic plots.
pub fn view(report: &FleetReport) -> AnyView {
    let parts = report.degradation.iter().map(headline).chain(report.model.iter().map(model));
    kit::group("stack fleet-statistics", parts.collect())
}

fn heading(words: String) -> AnyView {
    view! { <h3>{words}</h3> }.into_any()
}

fn digits(value: f64) -> String {
    format::significant(value, 4)
}

fn p(value: f64) -> String {
    if value < 1e-4 { format!("<\u{a0}{}", format::plain(1e-4)) } else { format::number(value, 4) }
}

fn degrees(df: f64) -> String {
    format::plain((df * 10.0).round() / 10.0)
}

fn facts(title: &str, rows: &[(&str, String)]) -> AnyView {
    kit::table(title, &[title, "Value"], rows.iter().map(|(name, value)| vec![(*name).into(), value.clone()]).collect())
}

fn headline(rate: &FleetRate) -> AnyView {
    let rows = [
        ("Systems measured", format::plain(rate.systems as f64)),
        ("Of those, by their clear days", format::plain(rate.systems_with_days as f64)),
        ("Half-width from shared weather", format::percent(rate.weather_half_width, 3)),
        ("Half-width from differences between systems", format::percent(rate.systems_half_width, 3)),
        ("Standard deviation of true rates", format::percent(rate.spread, 3)),
    ];
    facts("The fleet’s rate", &rows)
}

fn model(model: &ModelReport) -> AnyView {
    let year = model.year.map(|year| format!(" of {year}")).unwrap_or_default();
    let mut parts = vec![
        heading(format!("The papers’ {} model{year}, by REML", model.name.name())),
        kit::paragraph("fleet-formula", vec![kit::text(&model.formula)]),
        effects(&model.fixed),
    ];
    let name = |i: usize| model.levels.get(i).map_or("All systems", String::as_str).to_owned();
    let rates = model
        .rates
        .iter()
        .enumerate()
        .filter_map(|(i, it)| Some(vec![name(i), format::number((*it)?.rate, 2), answer::range((*it)?)]));
    let rates: Vec<_> = rates.collect();
    parts.extend((!rates.is_empty()).then(|| kit::table("Rates", &["Rate", "% lost a year", "95 % interval"], rates)));
    parts.push(variances(&model.variances));
    parts.extend(model.singular.then(|| kit::remark(SINGULAR)));
    parts.push(tests("Test", &model.tests));
    parts.extend((!model.tests_by_year.is_empty()).then(|| tests("Groups, year by year", &model.tests_by_year)));
    parts.extend([fit(model), kit::remark(R_SQUARED), charts::diagnostics(model)]);
    if let Some(crossed) = &model.crossed {
        parts.extend([heading("With shared weather".into()), kit::remark(CROSSED)]);
        parts.extend((!crossed.converged).then(|| kit::cautions(&["This fit did not converge.".into()])));
        parts.extend([effects(&crossed.fixed), variances(&crossed.variances)]);
    }
    kit::join(parts)
}

fn effects(effects: &[Effect]) -> AnyView {
    let row = |it: &Effect| {
        let interval = format!("{} to {}", digits(it.low), digits(it.high));
        vec![it.name.clone(), digits(it.estimate), digits(it.se), interval, degrees(it.df), p(it.p)]
    };
    let head = ["Fixed effect", "Estimate", "Standard error", "95 % interval", "df", "p"];
    kit::table("Fixed effects", &head, effects.iter().map(row).collect())
}

fn variances(variances: &[Variance]) -> AnyView {
    let row = |it: &Variance| vec![it.name.clone(), digits(it.variance), digits(it.variance.sqrt())];
    kit::table(
        "Variance components",
        &["Variance component", "Variance", "Standard deviation"],
        variances.iter().map(row).collect(),
    )
}

fn tests(title: &str, tests: &[Test]) -> AnyView {
    let row = |it: &Test| {
        let kind = match it.kind {
            TestKind::F => "F test",
            TestKind::LikelihoodRatio => "Likelihood ratio",
            TestKind::Anova => "One-way ANOVA",
        };
        let df = it.denominator_df.map_or(degrees(it.df), |df| format!("{} and {}", degrees(it.df), degrees(df)));
        vec![format!("{kind}: {}", it.name), digits(it.statistic), df, p(it.p)]
    };
    kit::table(title, &[title, "Statistic", "df", "p"], tests.iter().map(row).collect())
}

fn fit(model: &ModelReport) -> AnyView {
    let rows = [
        ("Systems", format::plain(model.systems as f64)),
        ("Values", format::plain(model.observations as f64)),
        ("Converged", if model.converged { "Yes" } else { "No" }.into()),
        ("Restricted log-likelihood", format::number(model.log_likelihood, 2)),
        ("AIC", format::number(model.aic, 1)),
        ("AIC of pooled least squares", format::number(model.pooled_aic, 1)),
        ("Mean squared error", digits(model.mse)),
        ("Mean squared error of pooled least squares", digits(model.pooled_mse)),
        ("Correlation of baseline and slope", format::number(model.correlation.unwrap_or(f64::NAN), 3)),
        ("Nakagawa’s marginal R²", format::number(model.marginal_r_squared, 3)),
        ("Nakagawa’s conditional R²", format::number(model.conditional_r_squared, 3)),
        ("The papers’ “R²”, or share of variance", format::number(model.papers_r_squared, 3)),
    ];
    facts("Fit", &rows)
}
