//! The headline from monthly or irregular readings.

use super::{Estimate, Headline, Method, Screened, is_long_enough, worth_telling};
use crate::degradation::seasonal::{self, Seasonal};
use crate::degradation::sunshine::{self, Sky};
use crate::degradation::trend::Trend;
use crate::quality::Reason;
use crate::series::{Quantity, Reading};

/// The seasonal model, of output per sunshine where there is a `sky`.
pub(super) fn measure(screened: &Screened, sky: Option<&Sky>) -> Option<Headline> {
    let record = screened.record;
    let trusted = record.readings().iter().zip(&screened.reasons).filter(|(_, reason)| reason.is_none());
    let levels: Vec<Reading> =
        trusted.map(|(reading, _)| Reading { value: record.level(reading), ..*reading }).collect();
    let (method, fit) = match sky {
        None => (
            Method::Seasonal,
            seasonal::fit(seasonal::points(&levels, screened.origin), &screened.edits, screened.ranges),
        ),
        Some(_) if record.quantity() == Quantity::Ratio => return None,
        Some(sky) => (
            Method::SeasonalAndWeather,
            sunshine::fit_readings(&levels, sky, screened.origin, &screened.edits, screened.ranges),
        ),
    };
    let Seasonal { trend, doubtful, faults } = fit.filter(|fit| is_long_enough(&fit.trend))?;
    let mut estimate = Estimate::of(&trend);
    if let Some(doubt) = doubtful
        && let Some(other) = Trend::fit(trend.points.clone(), &doubt.otherwise(&trend.steps), &trend.recipe)
    {
        estimate = estimate.hedge(Estimate::of(&other), doubt.chance);
    }
    let mut headline = Headline::new(method, estimate, trend, screened)?;
    for (fault, residual) in faults {
        let inside = record.readings().iter().map(|reading| (fault.first..=fault.last).contains(&reading.first));
        for (reason, _) in headline.left_out.iter_mut().zip(inside).filter(|(_, inside)| *inside) {
            reason.get_or_insert(if residual < 0.0 { Reason::LowSpell } else { Reason::Spike });
        }
    }
    Some(Headline { per_sunshine: sky.map(|_| estimate), doubtful_step: worth_telling(doubtful), ..headline })
}
