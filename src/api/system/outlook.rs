//! What can be said from the first month: expected against made, a year's energy, and the installer's promise.

use super::array::{self, Array, ArraySource};
use super::health::{Checked, case};
use super::{AnalyzeOptions, Expected, ExpectedBasis, Guarantee, GuaranteeReport, Standing, YearlyEnergy, warnings};
use crate::api::Error;
use crate::api::reading::Loaded;
use crate::degradation::enlargement;
use crate::degradation::headline::Headline;
use crate::diagnosis::expected::{self, Roofs, System};
use crate::diagnosis::health::{Case, mended_spans};
use crate::diagnosis::season::Season;
use crate::notice::inputs::Unused;
use crate::notice::{Notice, expected as say};
use crate::quality::Reason;

/// No contract for a roof is older than this year.
const EARLIEST_CONTRACT: i32 = 1970;

/// The parts of a report that need no rate.
pub(super) struct Outlook {
    pub expected: Option<Expected>,
    pub yearly_energy: Option<YearlyEnergy>,
    pub guarantee: Option<GuaranteeReport>,
    /// What it could not use.
    pub notices: Vec<Notice>,
}

/// Refuses an impossible promise, at its field.
pub(super) fn check(guarantee: &Guarantee) -> Result<(), Error> {
    for (field, value, least, most) in [
        ("guarantee.kwh", guarantee.kwh, 1.0, 1e12),
        ("guarantee.decline", guarantee.decline, 0.0, 10.0),
        ("guarantee.price", guarantee.price, 0.0, 1e9),
    ] {
        value.map(|value| Error::within(field, value, least, most)).transpose()?;
    }
    if guarantee.start.is_some_and(|start| start.year() < EARLIEST_CONTRACT) {
        return Err(Error::from(say::guarantee_start_too_early(EARLIEST_CONTRACT)).in_field("guarantee.start"));
    }
    Ok(())
}

/// Works them out, and adds a shortfall to what was `checked`.
pub(super) fn assess(
    loaded: &Loaded,
    options: &AnalyzeOptions,
    headline: Option<&Headline>,
    left_out: &[Option<Reason>],
    roof: Option<&Array>,
    checked: &mut Checked,
) -> Outlook {
    let record = &loaded.record;
    let elsewhere = loaded.weather.as_ref().and_then(|weather| warnings::elsewhere(weather, options));
    let weather = loaded.weather.as_ref().filter(|_| elsewhere.is_none());
    let latitude = options.latitude.or(weather.and_then(|weather| weather.place).map(|place| place.latitude));
    let case = Case { weather, latitude, ..case(loaded, options, left_out) };
    let started = record.readings().iter().zip(left_out).find(|(_, why)| **why != Some(Reason::BeforeCommissioning));
    let installed = options.installed.or(started.map(|(reading, _)| reading.first)).unwrap_or(record.first_day());

    let enlargements = headline.map(|headline| enlargement::among(&headline.steps)).unwrap_or_default();
    let site = array::place(loaded, options).zip(roof.map(roofs));
    let ageing = headline.map_or(0.0, |headline| (headline.rate.value / 100.0).clamp(0.0, 0.5));
    let mended = headline.map(|headline| mended_spans(&headline.steps)).unwrap_or_default();
    let system = System { kw: options.kw, installed, enlargements: &enlargements, ageing, mended: &mended, site };
    let (expected, shortfall) = expected::compare(&case, &system).unzip();
    shortfall.flatten().into_iter().for_each(|finding| checked.add_shortfall(finding));
    if expected.as_ref().is_some_and(|it| it.basis != ExpectedBasis::EarlierYears && it.standing != Standing::Short) {
        checked.vouch_for_level(record.last_day());
    }

    let (promise, start) = (options.guarantee, options.guarantee.start.unwrap_or(installed));
    let guarantee = promise.check(&case, start, checked.padded_from());
    let mut unused = Unused::default();
    unused.note("guarantee", guarantee.is_none() && promise != Guarantee::default(), || {
        match (promise.kwh, case.to_kwh) {
            (None, _) => say::unused_guarantee_without_kwh(),
            (_, None) => say::unused_guarantee_without_energy(),
            _ => say::unused_guarantee_without_readings(start),
        }
    });
    Outlook {
        expected,
        yearly_energy: case.to_kwh.filter(|_| headline.is_none()).and_then(|it| Season::new(&case).yearly(it)),
        guarantee,
        // A rate has its own word on weather from elsewhere.
        notices: elsewhere.filter(|_| headline.is_none()).into_iter().chain(unused.notices()).collect(),
    }
}

fn roofs(array: &Array) -> Roofs {
    let faces: Vec<_> = array.faces().iter().map(|face| [face.tilt, face.azimuth, face.share]).collect();
    let (tilt_off, azimuth_off) =
        (array.tilt_range.map(|it| it - array.tilt), array.azimuth_range.map(|it| it - array.azimuth));
    Roofs::new(&faces, tilt_off, azimuth_off, array.source == ArraySource::Assumed)
}
