//! One system's analysis: its request, its report, and the work between them.

mod analyze;
mod array;
mod causes;
mod clock;
mod health;
mod hours;
mod kept;
mod methods;
mod outlook;
mod own_use;
mod report;
mod shown;
mod unused;
mod warnings;

pub(super) use warnings::no_rate;

pub use analyze::{AnalyzeOptions, analyze_loaded};
pub use array::{Array, ArraySource, Face};
pub use clock::{Clock, ClockShift};
pub use hours::{ClearDay, Hours};
#[doc(hidden)]
pub use kept::ReadSystem;
pub use kept::analyze;
pub use own_use::OwnUse;
pub use report::*;

pub use crate::degradation::account::YearAccount;
pub use crate::degradation::indices::Indices;
pub use crate::degradation::periods::PeriodRate;
pub use crate::degradation::steps::StepEdits;
pub use crate::degradation::warranty::{Verdict, VerdictKind, Warranty};
pub use crate::diagnosis::expected::{ComparedMonth, Expected, ExpectedBasis, Standing};
pub use crate::diagnosis::guarantee::{ContractYear, Guarantee, GuaranteeReport, Shortfall};
pub use crate::diagnosis::season::YearlyEnergy;
pub use crate::diagnosis::{
    Action, Axis, Cause, CauseKind, Evidence, EvidenceSeries, Health, HealthFinding, Panels, PartReport, SeriesRole,
    Status,
};
pub use crate::quality::{RangeEdit, Reason};
