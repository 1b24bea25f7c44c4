//! What the rate means for the warranty, in words.

use leptos::prelude::*;
use sunfade::api::{Report, Verdict, VerdictKind};
use sunfade::series::Resolution;

use crate::ui::format;

/// The verdict, where there is a rate.
pub fn view(report: &Report) -> Option<AnyView> {
    let verdict = report.verdict?;
    let (kind, sign, title) = match verdict.kind {
        VerdictKind::Normal => ("normal", "✓", "Ageing normally"),
        VerdictKind::FasterThanWarranty => ("faster_than_warranty", "!", "Faster than the warranty allows"),
        VerdictKind::TooEarly => ("too_early", "?", "Too early to tell whether that is within the warranty"),
        VerdictKind::Rising => ("rising", "?", "Ageing cannot be judged"),
    };
    let odds = format!(
        "The chance that the loss is faster than the warranty’s {} a year is {}.",
        format::percent(verdict.allowed_rate, 2),
        chance(verdict.probability),
    );
    let view = view! {
        <div class="verdict" data-testid="verdict" data-value=kind>
            <span class="verdict-sign" aria-hidden="true">{sign}</span>
            <p><strong>{title}"."</strong>" "{odds}" "{advice(report, &verdict)}</p>
        </div>
    };
    Some(view.into_any())
}

/// No record makes anything certain.
fn chance(probability: f64) -> String {
    match 100.0 * probability {
        ..1.0 => format!("under {}", format::percent(1.0, 0)),
        99.0.. => format!("over {}", format::percent(99.0, 0)),
        percent => format!("about {}", format::percent(percent, 0)),
    }
}

fn advice(report: &Report, verdict: &Verdict) -> String {
    match verdict.kind {
        VerdictKind::FasterThanWarranty if verdict.probability_already_below < 0.95 => {
            "But it is not yet clear that output has fallen under the guaranteed level, which a claim needs.".into()
        }
        VerdictKind::FasterThanWarranty => {
            "Output is very likely under the guaranteed level already. Ask your installer to inspect the system.".into()
        }
        VerdictKind::TooEarly => {
            let years = match verdict.more_years.unwrap_or(1.0) {
                ..1.5 => "About one more year".into(),
                15.0.. => "Many more years".into(),
                years => format!("About {} more years", format::number(years, 0)),
            };
            let has_weather = report.methods.iter().any(|method| method.name == "per_sunshine");
            let sooner = match (report.input.resolution == Resolution::Daily, has_weather) {
                _ if report.input.total_kwh.is_none() => "",
                (true, true) => "",
                (true, false) => " A weather file would help now.",
                (false, true) => " Daily readings would help now.",
                (false, false) => " Daily readings or a weather file would help now.",
            };
            format!("{years} of data should settle it, unless the true rate is very near that limit.{sooner}")
        }
        VerdictKind::Normal | VerdictKind::Rising => String::new(),
    }
}
