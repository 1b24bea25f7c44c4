//! Panels that fail one by one. Each takes the same share of output, so they leave a staircase of equal steps.
//!
//! Such steps are often too small to prove, and together they look like a slope. So every staircase is weighed by how
//! well it fits, and the panels' rate is the mixture of what each leaves.

mod staircases;

pub use staircases::{Staircases, weigh};

use super::months::Months;
use super::scale::Scale;
use super::{Action, Axis, Cause, CauseKind, Evidence, SeriesRole};
use crate::degradation::headline::{Headline, Step};
use crate::degradation::trend::Point;
use crate::notice::causes as say;
use crate::series::Day;
use crate::stats::summary::mean;
use staircases::SIZES;

/// Failures are named above this probability.
const LIKELY: f64 = 0.75;
/// A proved fall beyond this, in log output, is more than a panel or three. It is left to the health check.
const LARGEST: f64 = 0.2;

/// The steps that are of a panel or three, and are never made good.
pub fn falls(headline: &Headline) -> Vec<&Step> {
    let lasts = |fall: &&Step| {
        let later = headline.steps.iter().filter(|step| step.day > fall.day);
        (-LARGEST..-SIZES[0]).contains(&fall.size)
            && later.map(|step| step.size).all(|size| size < 0.0 || size > 2.0 * -fall.size)
    };
    headline.steps.iter().filter(lasts).collect()
}

/// The day on which a fault was last mended. Whoever did that will have mended failed panels too.
pub fn last_repair(headline: &Headline) -> Option<Day> {
    headline.trend.repaired().map(|fault| fault.end).max()
}

/// The falls that are proved and never made good, and those of a likely staircase, as a cause.
pub fn cause(
    headline: &Headline,
    months: Option<&Months>,
    staircases: Option<&Staircases>,
    scale: &Scale,
) -> Option<Cause> {
    let proved = falls(headline);
    let likely = staircases.filter(|it| it.chance > LIKELY);
    let (more, spread) = likely.map_or((0.0, 0.0), |it| it.taken);
    let taken = more - proved.iter().map(|step| step.size).sum::<f64>();
    let reach = 2.0 * proved.iter().map(|step| step.error).fold(spread, f64::hypot);
    let days = || proved.iter().map(|step| step.day).chain(likely.iter().flat_map(|it| it.days.clone()));
    let (since, count) = (days().min()?, days().count());
    let [loss, low, high] = [taken, (taken - reach).max(0.0), taken + reach].map(|size| -(-size).exp_m1());
    let notice = if proved.is_empty() {
        say::panel_loss_likely(100.0 * loss, since.month())
    } else {
        say::panel_loss(count, 100.0 * loss, since.month())
    };
    let mut cause = scale.cause(CauseKind::PanelLoss, since, [loss, low, high], notice, Action::CallInstaller);
    cause.details.extend(proved.iter().map(|step| say::panel_loss_step(step.day, -100.0 * step.size.exp_m1())));
    cause.details.push(say::panel_loss_check());
    cause.evidence = months.map(|months| picture(headline, months, likely));
    Some(cause)
}

/// The months with the ageing and the steps left in, under the staircase.
fn picture(headline: &Headline, months: &Months, likely: Option<&Staircases>) -> Evidence {
    let middle = |point: &Point| point.first + (point.last - point.first) / 2;
    let line = |point: &Point| headline.share(middle(point));
    let failed =
        |day: Day| likely.map_or(0.0, |it| it.size * it.days.iter().filter(|&&fall| fall <= day).count() as f64);
    // The staircase takes the place of as much of the line as it explains.
    let stairs = |point: &Point| likely.map_or(0.0, |it| it.relief) * point.time - failed(middle(point));
    let level = mean(months.points.iter().map(stairs)).unwrap_or(0.0);
    let x = |point: &Point| f64::from(middle(point).number());
    let measured =
        months.points.iter().zip(&months.residuals).map(|(it, residual)| (x(it), 100.0 * line(it) * residual.exp()));
    let found = months.points.iter().map(|it| (x(it), 100.0 * line(it) * (stairs(it) - level).exp()));
    Evidence::new(say::panel_loss_chart(), say::panel_loss_chart_about(), Axis::Day, say::cause_unit_initial())
        .with(say::cause_clear_days(), SeriesRole::Measured, measured)
        .with(say::panel_loss_staircase(), SeriesRole::Found, found)
}
