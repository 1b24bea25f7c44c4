//! Shade in daily totals. Shadows are longest in winter, so a growing tree makes winters fall faster than summers.

use std::f64::consts::TAU;

use nalgebra::DMatrix;

use crate::degradation::trend::Point;
use crate::diagnosis::clear_days::ClearDays;
use crate::diagnosis::months::{Explained, Months};
use crate::diagnosis::scale::Scale;
use crate::diagnosis::{Action, Axis, Cause, CauseKind, Evidence, SeriesRole};
use crate::notice::causes as say;
use crate::series::Day;

/// Shade is named where the winters' excess is this many standard errors...
const SURE: f64 = 3.3;
/// ...and this many without the last winter, which a fault or snow may have spoiled...
const GRADUAL: f64 = 2.0;
/// ...and adds up to this share of a year's output.
const LEAST_LOSS: f64 = 0.025;

/// How much faster midwinter falls than midsummer.
pub struct Seasons {
    /// That excess, as a share of output a year.
    excess: f64,
    error: f64,
    /// The excess in standard errors, with the last winter set aside.
    earlier: f64,
    /// The share of the excess that the straight line holds.
    likeness: f64,
    /// The share of it that a whole year's energy suffers.
    yearly: f64,
    years: f64,
    /// The shortest day of some year.
    midwinter: Day,
}

/// How low the sun is on a day, from 0 at midsummer to 1 at midwinter. Shadows lengthen faster than it sinks.
fn lowness(midwinter: Day, day: Day) -> f64 {
    (TAU / 2.0 * day.years_since(midwinter)).cos().abs().powi(3)
}

fn middle(point: &Point) -> Day {
    point.first + (point.last - point.first) / 2
}

/// Lets the loss differ between winter and summer.
pub fn compare(clear: &ClearDays, months: &Months) -> Option<Seasons> {
    let (december, days) = (Day::new(2000, 12, 21)?, &clear.days);
    let seasons = days.days.iter().zip(&clear.curve.season);
    let mean = clear.curve.season.iter().sum::<f64>() / days.days.len() as f64;
    let northern =
        seasons.map(|(day, season)| (season - mean) * (TAU * day.years_since(december)).cos()).sum::<f64>() < 0.0;
    let midwinter = if northern { december } else { december + 182 };
    let lowness_of = |point: &Point| lowness(midwinter, middle(point));
    let end = months.points.last()?.last;
    let excess = months.points.iter().map(|it| -it.time * lowness_of(it));
    let last_winter = months.points.iter().map(|it| if end - it.first < 365 { lowness_of(it) } else { 0.0 });
    let Explained { squares, pulls, overlaps, likeness } =
        months.explain(&DMatrix::from_iterator(months.points.len(), 2, excess.chain(last_winter)));
    let (pull, overlap) = (pulls[0], overlaps[(0, 0)]);
    let scatter = (squares - pull * pull / overlap) / (months.df - 1.0);
    let variance = scatter / overlap;
    let shared = overlaps[(0, 1)] / overlaps[(1, 1)];
    let earlier = (pull - shared * pulls[1]) / (scatter * (overlap - shared * overlaps[(0, 1)])).sqrt();
    let energy = || days.values.iter().map(|value| value.exp());
    let yearly = energy().zip(&days.days).map(|(energy, &day)| energy * lowness(midwinter, day)).sum::<f64>()
        / energy().sum::<f64>();
    let (years, likeness) = (*days.times.last()?, likeness[0]);
    (variance > 0.0).then(|| Seasons {
        excess: pull / overlap,
        error: variance.sqrt(),
        earlier,
        likeness,
        yearly,
        years,
        midwinter,
    })
}

impl Seasons {
    /// Whether the winters surely fall faster.
    pub fn is_shaded(&self) -> bool {
        self.excess > SURE * self.error && self.earlier > GRADUAL && self.excess * self.years * self.yearly > LEAST_LOSS
    }

    /// By how much the straight line's yearly loss overstates the summers'.
    pub fn relief(&self) -> f64 {
        self.excess * self.likeness
    }

    /// By how much it understates the whole year's.
    pub fn unseen(&self) -> f64 {
        self.excess * (self.yearly - self.likeness)
    }

    pub fn cause(&self, months: &Months, scale: &Scale) -> Cause {
        let share = |excess: f64| -(-excess * self.yearly * self.years).exp_m1();
        // Shade that falls on summers too cannot be told from ageing, so the range reaches further up.
        let loss = [self.excess, self.excess - 2.0 * self.error, 1.5 * self.excess + 2.0 * self.error].map(share);
        let notice = say::shade_in_winter(100.0 * loss[0]);
        let mut cause = scale.cause(CauseKind::Shade, months.points[0].first, loss, notice, Action::Trim);
        cause.details = vec![say::shade_winters(100.0 * self.excess), say::shade_look()];
        let season = |is_in: fn(f64) -> bool| {
            let points = months
                .points
                .iter()
                .zip(&months.residuals)
                .filter(move |it| is_in(lowness(self.midwinter, middle(it.0))));
            points.map(|(it, residual)| (f64::from(middle(it).number()), 100.0 * residual.exp()))
        };
        let picture = Evidence::new(
            say::shade_seasons_chart(),
            say::shade_seasons_chart_about(),
            Axis::Day,
            say::cause_unit_trend(),
        );
        let picture = picture.with(say::shade_summer(), SeriesRole::Measured, season(|lowness| lowness < 0.15));
        cause.evidence = Some(picture.with(say::shade_winter(), SeriesRole::Affected, season(|lowness| lowness > 0.6)));
        cause
    }
}
