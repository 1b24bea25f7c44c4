//! Looks for each cause in turn, takes it out, and measures what is left for the panels.

use super::clear_days::ClearDays;
use super::hours::{Hours, SEASONS, Touched};
use super::mixture::Mixture;
use super::months::Months;
use super::scale::Scale;
use super::{Cause, CauseKind, clipping, curtailment, panel_loss, shade, soiling};
use crate::degradation::headline::{self, Context, Estimate, Headline, Measured, Step};
use crate::quality::Reason;
use crate::series::{Day, Record};

/// Taking dirt out also takes out some weather, so the cleaned days' own error is widened by this factor...
const CLEANED_ERROR: f64 = 1.25;
/// ...and the dirt itself is misjudged at the record's ends by about this share of it. Both are from simulated roofs.
const DIRT_ERROR: f64 = 0.35;
/// A limit that daily totals only hint at hides up to this share of ageing, as an array a third larger than its
/// inverter would.
const HIDDEN: f64 = 0.6;
/// The weight of that case, with which the 95 % interval ends just at it.
const HIDING: f64 = 0.05;
/// An excess that was picked for being large is overstated, so only this share of it is taken off.
const SHADE_RELIEF: f64 = 0.75;
/// Panels do not gain, and weather seldom makes summers seem to by more than this, in percent a year.
const MOST_GAIN: f64 = 1.5;
/// A step that reshapes the year and is larger than this, in log output, changed the array. A shadow's are smaller.
const LARGEST_SHADOW: f64 = 0.2;

/// Why output is falling.
#[derive(Default)]
pub(crate) struct Diagnosis {
    /// Each cause, in the order in which they were taken out.
    pub causes: Vec<Cause>,
    /// The panels' own rate, where the whole system has one.
    pub panels: Option<Mixture>,
    /// The whole system's rate, where shade takes more than the headline's clear seasons show.
    pub with_shade: Option<Estimate>,
    /// The steps that are left where heavy dirt is taken out, as long dry spells and washes pass for steps too.
    pub steps_without_dirt: Option<Vec<Step>>,
    /// Whether daily totals look as they do under a limit.
    pub is_limit_suspected: bool,
    /// Whether daily totals have fewer bright days than they had.
    has_lost_bright_days: bool,
}

/// A record with some causes taken out, and its rate.
struct Rest {
    headline: Headline,
    estimate: Estimate,
    clear: Option<ClearDays>,
}

impl Rest {
    fn of(record: &Record, measured: &Measured) -> Self {
        let headline = measured.headline.clone();
        Self { estimate: headline.estimate, clear: ClearDays::new(record, measured), headline }
    }

    fn measure(record: Option<Record>, context: &Context) -> Option<Self> {
        let record = record?;
        Some(Self::of(
            &record,
            &headline::measure_with_reasons(&record, &Context { profiles: &[], ..context.clone() }).ok()?,
        ))
    }
}

/// What the health checks have found already.
pub(crate) struct Faults<'a> {
    /// The days on which parts are seen to fail.
    pub deaths: &'a [(Day, f64)],
    /// The start of a fault that lasts to the record's end, and is too recent to be a step.
    pub recent: Option<Day>,
}

/// Diagnoses a record of any length. `measured` holds its headline, and `to_kwh` turns its unit into kWh.
pub(crate) fn diagnose(
    record: &Record,
    context: &Context,
    left_out: &[Option<Reason>],
    measured: Option<&Measured>,
    &Faults { deaths, recent }: &Faults,
    to_kwh: Option<f64>,
) -> Diagnosis {
    let (mut found, scale) = (Diagnosis::default(), Scale::new(record, left_out, to_kwh));
    let hours = Hours::new(record, context.profiles, left_out);
    let touched = hours.as_ref().and_then(|hours| Some((hours, found.look_at_hours(hours, &scale)?)));
    let Some(measured @ Measured { headline: whole, .. }) = measured else { return found };
    // A failure that the parts show is a step, however small it is in their sum.
    let mut context = context.clone();
    context.edits.add.extend(deaths.iter().map(|death| death.0));
    let context = &context;
    let untouched = touched.and_then(|(hours, touched)| Rest::measure(hours.untouched(record, &touched), context));
    // Where too few hours are left to give a rate, the whole system's stands, with all that the causes took in doubt.
    let unmeasured =
        found.causes.iter().filter(|_| untouched.is_none()).map(|it| it.loss).sum::<f64>() / record.years();
    let stepped = || Rest::measure((!deaths.is_empty()).then(|| record.clone()), context);
    let mut rest = untouched.or_else(stepped).unwrap_or_else(|| Rest::of(record, measured));
    rest.estimate.error = rest.estimate.error.hypot(unmeasured);
    if let Some(shade) = found.causes.iter().find(|cause| cause.kind == CauseKind::Shade) {
        found.count_shade(whole, rest.estimate.value + shade.loss / (record.years() - 1.0) - unmeasured);
    }

    let soiling = rest.clear.as_ref().and_then(soiling::find);
    found.causes.extend(soiling.as_ref().map(|soiling| soiling.cause(&scale)));
    if let Some(soiling) = soiling.as_ref().filter(|soiling| soiling.is_heavy())
        && let Some(clean) = Rest::measure(soiling.cleaned(record), context)
    {
        rest = clean;
        let misjudged = 100.0 * DIRT_ERROR * soiling.loss() / record.years().powf(1.5);
        rest.estimate.error = (CLEANED_ERROR * rest.estimate.error).hypot(misjudged).hypot(unmeasured);
        found.steps_without_dirt = Some(rest.headline.steps.clone());
    }

    let falls: Vec<Day> = panel_loss::falls(&rest.headline).iter().map(|step| step.day).collect();
    let months = rest.clear.as_ref().and_then(|clear| Months::new(clear, &falls, recent));
    if let (None, Some(clear), Some(months)) = (&hours, &rest.clear, &months) {
        rest.estimate = found.look_at_days(whole, clear, months, rest.estimate, &scale);
    }
    let Estimate { value, error, .. } = rest.estimate;
    // Shade that cannot be taken out leaves steps of its own, and so do dry spells and bright days that go missing.
    let is_shaded = hours.is_none() && found.has(CauseKind::Shade);
    let staircases = months.as_ref().filter(|_| !is_shaded).and_then(|months| {
        panel_loss::weigh(months, panel_loss::last_repair(&rest.headline), value / 100.0, error / 100.0)
    });
    if !is_shaded && soiling.is_none() && !found.has_lost_bright_days {
        found.causes.extend(panel_loss::cause(&rest.headline, months.as_ref(), staircases.as_ref(), &scale));
    }
    rest.estimate.error = staircases.as_ref().map_or(error, |it| 100.0 * it.error);
    let mut reliefs = staircases.map_or(vec![(0.0, 1.0)], |it| it.reliefs);
    reliefs.iter_mut().for_each(|(relief, _)| *relief *= 100.0);
    if found.is_limit_suspected {
        // The estimate stands, as the limit is not proved, but its interval must hold what one would hide.
        let hidden = value.max(error) * HIDDEN / (1.0 - HIDDEN);
        reliefs.iter_mut().for_each(|(_, chance)| *chance *= 1.0 - HIDING);
        reliefs.push((-hidden, HIDING));
    }
    let panels = Mixture { estimate: rest.estimate, reliefs };
    // If the panels seem sure to gain and the system does not, too much was taken out.
    let is_overdone = panels.interval()[1] < 0.0 && whole.rate.high > 0.0;
    Diagnosis { panels: Some(if is_overdone { Mixture::only(whole.estimate) } else { panels }), ..found }
}

impl Diagnosis {
    /// For a record whose causes cannot be seen. The whole system's rate stands for the panels'.
    pub(crate) fn without_causes(whole: Option<&Headline>) -> Self {
        Self { panels: whole.map(|whole| Mixture::only(whole.estimate)), ..Self::default() }
    }

    fn has(&self, kind: CauseKind) -> bool {
        self.causes.iter().any(|cause| cause.kind == kind)
    }

    /// Finds the causes that show in the hours, and gives the hours that they touch, if any.
    fn look_at_hours(&mut self, hours: &Hours, scale: &Scale) -> Option<Touched> {
        let mut touched = [[false; 24]; SEASONS];
        let mut add = |touched: &mut Touched, more: &Touched, cause: Option<Cause>| {
            touched.as_flattened_mut().iter_mut().zip(more.as_flattened()).for_each(|(it, more)| *it |= more);
            self.causes.extend(cause);
        };
        let held = curtailment::hourly::find(hours);
        if let Some(held) = &held {
            add(&mut touched, &held.touched, held.cause(hours, scale));
        }
        // A day that is held down has a flat top too.
        let is_free = |day: &&(_, _)| held.as_ref().is_none_or(|held| held.days.binary_search(&day.0).is_err());
        if let Some(limit) = clipping::find(&Hours { days: hours.days.iter().filter(is_free).copied().collect() }) {
            add(&mut touched, &limit.touched, Some(limit.cause(hours.days[0].0, scale)));
        }
        if let Some(shade) = shade::hourly::find(hours, &touched) {
            add(&mut touched, &shade.touched, Some(shade.cause(scale)));
        }
        touched.as_flattened().contains(&true).then_some(touched)
    }

    /// Finds what days alone can show of those causes, and gives the estimate that allows for them.
    fn look_at_days(
        &mut self,
        whole: &Headline,
        clear: &ClearDays,
        months: &Months,
        estimate: Estimate,
        scale: &Scale,
    ) -> Estimate {
        let is_dirty = self.has(CauseKind::Soiling);
        let missing = curtailment::daily::find(clear).filter(|_| !is_dirty);
        self.has_lost_bright_days = missing.is_some();
        if let Some(missing) = missing.filter(|it| it.is_sure) {
            self.causes.push(missing.cause(scale));
            // The best of fewer clear days read low, by an amount that the days cannot tell.
            return Estimate { error: 1.5 * estimate.error, ..estimate };
        }
        // After a rebuilding, or where the summers would be gaining, the winters tell nothing of shade.
        let is_rebuilt =
            whole.trend.recipe.reshaping && whole.steps.iter().any(|step| step.size.abs() > LARGEST_SHADOW);
        let is_shade = |it: &shade::daily::Seasons| {
            it.is_shaded() && !is_rebuilt && estimate.value - 100.0 * it.relief() > -MOST_GAIN
        };
        let Some(seasons) = shade::daily::compare(clear, months).filter(is_shade) else {
            self.is_limit_suspected = !is_dirty && clipping::is_suspected(clear);
            return estimate;
        };
        self.causes.push(seasons.cause(months, scale));
        self.count_shade(whole, estimate.value + 100.0 * seasons.unseen());
        let relief = 100.0 * SHADE_RELIEF * seasons.relief();
        Estimate { value: estimate.value - relief, error: estimate.error.hypot(relief / 2.0), ..estimate }
    }

    /// Raises the whole system's rate to `value`, which counts the shade of every season by its energy.
    fn count_shade(&mut self, whole: &Headline, value: f64) {
        let more = value - whole.estimate.value;
        let error = whole.estimate.error.hypot(more / 3.0);
        self.with_shade = (more > 0.0).then_some(Estimate { value, error, ..whole.estimate });
    }
}
