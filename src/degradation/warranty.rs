//! A measured rate against a performance warranty.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::headline::Estimate;
use crate::stats::distribution::{t_95, t_below};

/// A rate is normal if it is within the warranty and surely no more than this past it, in percent a year. Healthy
/// panels age close to what warranties allow, so without a margin they would never be cleared. With the default terms it
/// ends at 1.0, twice the median of 0.5 in Jordan and Kurtz 2013.
const MARGIN: f64 = 0.4;
/// How sure that must be: a one-sided test at 5 %, as in a trial of non-inferiority. To blame panels takes more, namely
/// the whole interval.
const SURE: f64 = 0.95;
/// A rate is near the limit from this far under the allowed one to this far over it, in percent a year. Under it, the
/// band ends at that median, so that an ordinary roof is plainly called normal.
const NEAR: RangeInclusive<f64> = -MARGIN / 4.0..=MARGIN / 2.0;
/// An interval that reaches further than this to each side, in percent a year, clears nothing wherever it lies: it
/// cannot tell no loss from twice the median.
const WIDEST: f64 = 1.0;
/// An interval narrows as the record's length to this power, as the error of a least-squares slope does.
const NARROWING: f64 = 1.5;
/// Nobody is asked to wait more years than this.
const LONGEST_WAIT: f64 = 10.0;

/// What a panel maker promises. All in percent of initial output.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Warranty {
    /// The loss allowed in the first year.
    pub first_year_drop: f64,
    /// The further loss allowed in each later year.
    pub yearly_loss: f64,
    /// How many years it runs.
    pub term: f64,
}

impl Default for Warranty {
    /// The [`CURRENT`](Self::CURRENT) terms.
    fn default() -> Self {
        Self::CURRENT
    }
}

impl Warranty {
    /// Terms that are common for crystalline panels today: 84.8 % after 25 years.
    pub const CURRENT: Self = Self { first_year_drop: 2.0, yearly_loss: 0.55, term: 25.0 };
    /// Terms that are common for older panels: 80 % after 25 years.
    ///
    /// ```
    /// assert!((sunfade::api::Warranty::OLDER.allowed_loss(25.0) - 20.0).abs() < 1e-12);
    /// ```
    pub const OLDER: Self = Self { first_year_drop: 3.2, yearly_loss: 0.7, term: 25.0 };
    /// The terms to offer an owner who does not have the papers at hand, the default first.
    pub const PRESETS: &[Self] = &[Self::CURRENT, Self::OLDER];

    /// The loss allowed by this age, in percent.
    pub fn allowed_loss(&self, years: f64) -> f64 {
        self.first_year_drop + self.yearly_loss * (years - 1.0).max(0.0)
    }

    /// The steady rate that uses up the warranty just as it ends.
    ///
    /// ```
    /// assert!((sunfade::degradation::warranty::Warranty::default().allowed_rate() - 15.2 / 25.0).abs() < 1e-12);
    /// ```
    pub fn allowed_rate(&self) -> f64 {
        self.allowed_loss(self.term) / self.term
    }

    /// Judges a rate that was measured over `years`, which are the panels' whole life.
    pub fn judge(&self, estimate: Estimate, years: f64) -> Verdict {
        self.judge_at_age(estimate, years, years)
    }

    /// Judges a rate that was measured over `years`, on panels that are `age` years old. The rate is taken to have held
    /// since they were installed.
    pub(crate) fn judge_at_age(&self, estimate: Estimate, years: f64, age: f64) -> Verdict {
        let Estimate { value, error, df } = estimate;
        let (allowed, reach) = (self.allowed_rate(), t_95(df) * error);
        let excess = value - allowed;
        let near_limit = reach <= MARGIN && excess.abs() <= reach && NEAR.contains(&excess);
        let kind = if excess > reach {
            VerdictKind::FasterThanWarranty
        } else if value + reach < 0.0 {
            VerdictKind::Rising
        } else if near_limit || (excess <= 0.0 && t_below((MARGIN - excess) / error, df) >= SURE && reach <= WIDEST) {
            VerdictKind::Normal
        } else {
            VerdictKind::TooEarly
        };
        let wait = (kind == VerdictKind::TooEarly).then(|| years_to_settle(excess, reach, years));
        Verdict {
            kind,
            near_limit,
            probability: t_below(excess / error, df),
            allowed_rate: allowed,
            probability_already_below: t_below((value - self.allowed_loss(age) / age) / error, df),
            more_years: wait.filter(|&wait| wait <= LONGEST_WAIT),
            waiting_will_not_settle: wait.is_some_and(|wait| wait > LONGEST_WAIT),
            expired: age > self.term,
        }
    }
}

/// The whole years until the interval is narrow enough to give a verdict on a rate this far over the allowed one.
fn years_to_settle(excess: f64, reach: f64, years: f64) -> f64 {
    let enough = if excess > *NEAR.end() { excess } else { MARGIN - excess.min(0.0) };
    // A rate that lies far from the limit and still has no verdict is mostly noise, and will not stay there.
    let enough = enough.min(MARGIN + *NEAR.end());
    (years * ((reach / enough).powf(1.0 / NARROWING) - 1.0)).ceil().max(1.0)
}

/// What a rate means for the warranty. It does not prove a panel fault.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Verdict {
    /// The answer.
    pub kind: VerdictKind,
    /// Whether the rate is precise, and about what the warranty allows. The kind is then `normal`.
    #[serde(default)]
    pub near_limit: bool,
    /// The probability, from 0 to 1, that the true rate is above `allowed_rate`.
    pub probability: f64,
    /// The steady rate that uses up the warranty just as it ends, in percent a year.
    pub allowed_rate: f64,
    /// The probability that the loss so far is already more than the warranty allows by that age.
    pub probability_already_below: f64,
    /// Where it is too early, about how many more years of such data would settle it. At most 10.
    pub more_years: Option<f64>,
    /// Whether it is too early, and ten more years of such data would not settle it. `more_years` is then `None`.
    #[serde(default)]
    pub waiting_will_not_settle: bool,
    /// Whether the panels are older than the warranty's term.
    #[serde(default)]
    pub expired: bool,
}

/// The kinds of [`Verdict`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum VerdictKind {
    /// The interval is too wide to say.
    TooEarly,
    /// Within the warranty, or about what it allows.
    Normal,
    /// The whole interval is faster than the warranty allows.
    FasterThanWarranty,
    /// The whole interval is a gain, so something other than ageing has changed.
    Rising,
}
