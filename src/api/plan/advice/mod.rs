//! The questions that an owner asks next: a battery, another tariff, more panels.

mod battery;
mod check;
mod home;
mod outlook;
mod panels;
mod record;
mod report;
mod request;
mod tariff;

pub use report::*;
pub use request::*;

use super::inputs::{Read, names, prepare_with};
use super::production::Production;
use super::subset::part;
use crate::api::{Error, InputFile, Progress};
use crate::notice;
use outlook::Outlook;

/// What has been made of one set of files.
#[derive(Default)]
pub(super) struct Kept {
    read: Read,
    production: Production,
    system: Option<record::Analysed>,
}

/// Describes a home's coming year, and answers each question that the request asks.
///
/// `files` holds those that the scenario and the other tariff name. With `system`, the rest are the owner's record.
/// Without it, they take roles as they do in [`simulate`](super::simulate).
///
/// # Errors
/// An impossible value, at its field, a file that is missing or cannot be used, or a record of less than a year.
///
/// ```
/// use sunfade::api::plan::{AdviceRequest, BatteryQuestion, advise};
/// let dear = BatteryQuestion { price_per_kwh: 2000.0, ..BatteryQuestion::default() };
/// let report = advise(&[], &AdviceRequest { battery: Some(dear), ..AdviceRequest::default() }, &mut |_| ())?;
/// assert_eq!(report.battery.unwrap().answer.code, "battery_does_not_pay");
/// # Ok::<(), sunfade::api::Error>(())
/// ```
pub fn advise(
    files: &[InputFile],
    request: &AdviceRequest,
    progress: &mut dyn FnMut(Progress),
) -> Result<AdviceReport, Error> {
    advise_with(files, request, &mut Kept::default(), progress)
}

/// `kept` must have seen no other files than these.
pub(super) fn advise_with(
    files: &[InputFile],
    request: &AdviceRequest,
    kept: &mut Kept,
    progress: &mut dyn FnMut(Progress),
) -> Result<AdviceReport, Error> {
    let scenario = check::scenario(request)?;
    let offered = request.tariff.iter().flat_map(|offer| &offer.market).map(|market| &market.file);
    let is_offered = |file: &&InputFile| offered.clone().any(|name| *name == file.name);
    let (named, others) = match &request.system {
        Some(_) => {
            let (named, _) = part(files, names(&scenario).collect());
            let mut all: Vec<_> = names(&scenario).chain(offered.clone()).collect();
            all.dedup();
            (named, part(files, all).1)
        }
        None => {
            let wanted = files.iter().filter(|file| !is_offered(file) || names(&scenario).any(|it| *it == file.name));
            part(files, wanted.map(|file| &file.name).collect())
        }
    };
    let mut prepared = prepare_with(&named.files, &scenario, &mut kept.read)
        .map_err(|error| check::in_scenario(named.restore_id(error)))?;
    let mut notices = std::mem::take(&mut prepared.notices);
    named.restore_ids(&mut notices);

    let (home, start) = match &request.system {
        Some(options) => {
            let mut reading = |step: Progress| progress(Progress { done: step.done * record::ANALYSIS_SHARE, ..step });
            let loaded = kept.production.load(&others.files, &options.reading, &mut reading);
            let (system, is_new) = loaded
                .and_then(|loaded| record::Analysed::once(&mut kept.system, loaded, options, progress))
                .map_err(|error| others.restore_id(error))?;
            let mut of_files = system.reading_notices();
            others.restore_ids(&mut of_files);
            notices.append(&mut of_files);
            (record::home(prepared, system, &mut notices)?, if is_new { record::ANALYSIS_SHARE } else { 0.0 })
        }
        None => (home::Modelled::of_scenario(prepared), 0.0),
    };
    let outlook = Outlook::new(&home);
    let progress = &mut |step: Progress| progress(Progress { done: start + (1.0 - start) * step.done, ..step });
    let mut tariff = None;
    if let Some(offer) = &request.tariff {
        let prices = kept.read.markets.list(files, "tariff", &offer.prices(), &mut notices)?;
        tariff = Some(tariff::answer(&home, &outlook, offer, &prices));
    }
    let panels =
        request.panels.as_ref().map(|asked| panels::answer(&home, &outlook, asked, &mut notices)).transpose()?;
    let battery = request.battery.as_ref().map(|asked| battery::answer(&home, &outlook, asked, &mut notices, progress));
    notices.extend(check::unused(request, &home).notices());
    Ok(AdviceReport { home: home.report(), battery, tariff, panels, notices: notice::by_urgency(notices) })
}
