//! The spells in which a system made far less than the weather allowed, and whether snow or an outage is to blame.

use super::health::winter::Winter;
use super::health::{Case, later_steps, levels};
use super::{Action, Axis, Cause, CauseKind, Evidence, SeriesRole};
use crate::degradation::account::DullSpells;
use crate::degradation::sunshine::Sky;
use crate::notice::{Message, Notice, health as say};
use crate::quality::Reason;
use crate::series::{DAYS_PER_YEAR, Day, Reading};
use crate::stats::cycle::CycleMean;

/// The width of the seasonal mean, as a share of the year.
const SEASON_WIDTH: f64 = 0.025;
/// With no weather, winter days are under snow if this many in a row give under this share of the season's mean.
const BURIED: (usize, f64) = (3, 0.15);
/// With it, a day is lost if it gives under this share of what its sunshine should: a frosty day, and one of a low spell.
const COVERED: f64 = 0.45;
const PARTLY_OFF: f64 = 0.7;
/// A winter's spell of more days than this is an outage, unless such spells are the rule.
const LONGEST_SNOW: i32 = 45;
/// A cause that takes under this share of the energy is not worth a word.
const WORTH_A_WORD: f64 = 0.01;
/// Nor is one in a record of fewer days, whose usual output is not known.
const LEAST_DAYS: i32 = 180;

/// A reading with why it is not trusted, and whether it lost energy.
type Marked<'a> = (&'a (Reading, Option<Reason>), bool);

/// A run of days with energy lost.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spell {
    pub first: Day,
    pub last: Day,
    /// In the record's unit.
    pub lost: f64,
    pub is_snow: bool,
}

impl Spell {
    pub fn days(&self) -> i32 {
        self.last - self.first + 1
    }
}

/// A record's spells. One that lasts to its end is a matter of health, and is not among them.
#[derive(Default)]
pub(crate) struct Spells {
    pub all: Vec<Spell>,
    /// Whether sunshine and frost were known.
    pub by_weather: bool,
    /// What the system would have made without them, and the years in which.
    whole: f64,
    pub years: f64,
    end: Option<Day>,
    to_kwh: Option<f64>,
}

impl Spells {
    pub fn find(case: &Case) -> Self {
        let mut readings = case.readings();
        readings.retain(|it| it.1 != Some(Reason::BeforeCommissioning));
        let levels = levels(&readings, case.steps);
        let (Some(first), Some(last)) = (levels.first(), levels.last()) else { return Self::default() };
        if last.last() - first.first < LEAST_DAYS || case.record.quantity() == crate::series::Quantity::Ratio {
            return Self::default();
        }
        let winter = Winter::new(&levels, case.latitude, case.weather);
        let time = |it: &Reading| (f64::from(it.first.number()) + f64::from(it.days) / 2.0) / DAYS_PER_YEAR;
        let trusted = || readings.iter().filter(|it| it.1.is_none()).map(|it| &it.0);
        let renewed = |it: &Reading| it.value * later_steps(case.steps, it.first);
        let season = CycleMean::new(trusted().map(|it| (time(it), renewed(it), f64::from(it.days))), SEASON_WIDTH);
        let usual = |it: &Reading| season.at(time(it)) / later_steps(case.steps, it.first);
        let dull = DullSpells::among(readings.iter().map(|(it, why)| (it.first, it.value / usual(it), *why)));

        let sky = case.weather.and_then(Sky::new).filter(Sky::is_daily);
        let sun = |it: &Reading| sky.as_ref()?.irradiation(it.first).filter(|&sun| sun > 0.0 && it.days == 1);
        let per_sun = trusted().filter_map(|it| Some((time(it), renewed(it) / sun(it)?, sun(it)?.powi(2))));
        let per_sun = CycleMean::new(per_sun, SEASON_WIDTH);
        let due = |it: &Reading| Some(sun(it)? * per_sun.at(time(it)) / later_steps(case.steps, it.first));
        let is_frosty = |it: &Reading| winter.is_cold(it.first) == Some(true);
        let is_lost = |(it, why): &(Reading, Option<Reason>)| match (why, due(it)) {
            (Some(Reason::NoOutput), _) => true,
            (Some(Reason::LowSpell), Some(due)) => it.value < PARTLY_OFF * due,
            (Some(Reason::LowSpell), None) if !dull.hold(it.first) => true,
            (Some(Reason::PartDay | Reason::Repeated | Reason::Spike), _) => false,
            (_, Some(due)) if is_frosty(it) => it.value < COVERED * due && due > usual(it) / 2.0,
            _ => it.value < BURIED.1 * usual(it) && winter.may_snow(it.first),
        };

        let marked: Vec<_> = readings.iter().map(|it| (it, is_lost(it))).collect();
        let runs: Vec<_> = marked.chunk_by(|a, b| a.1 == b.1 && b.0.0.first - a.0.0.last() <= 1).collect();
        let spell = |pair: &[&[Marked]]| {
            let (run, (next, _)) = (pair[0], pair[1][0].0);
            let (first, last) = (run[0].0.0, run[run.len() - 1].0.0);
            let is_sure = run.iter().any(|it| it.0.1 == Some(Reason::NoOutput) || is_frosty(&it.0.0));
            (run[0].1 && (is_sure || run.len() >= BURIED.0 || first.days > 1)).then_some(())?;
            let short = |it: &Reading| (due(it).unwrap_or_else(|| usual(it)) - it.value) * f64::from(it.days);
            let lost: f64 = run.iter().map(|it| short(&it.0.0)).sum();
            // A logger that was off hands in the missing days with the next one.
            let is_caught_up = -short(next) > (lost / 3.0).max(0.7 * usual(next));
            let is_snow =
                winter.may_snow(first.first) && winter.may_snow(first.first + (last.last() - first.first) / 2);
            (!is_caught_up && lost > 0.0).then_some(Spell { first: first.first, last: last.last(), lost, is_snow })
        };
        let mut all: Vec<Spell> = runs.windows(2).filter_map(spell).collect();
        let years = f64::from(readings.iter().map(|it| it.0.days).sum::<u32>()) / DAYS_PER_YEAR;
        let by_weather = sun(last).is_some() && winter.is_cold(last.first).is_some();
        blame_snow(&mut all, &readings, years);
        let made: f64 = readings.iter().map(|it| it.0.value.max(0.0) * f64::from(it.0.days)).sum();
        let whole = made + all.iter().map(|spell| spell.lost).sum::<f64>();
        Self { all, by_weather, whole, years, end: Some(last.last()), to_kwh: case.to_kwh }
    }

    /// The cause that `spells` amount to, if it is worth a word. `reach` gives its range, as factors, and `word` its
    /// sentence from the days a year and the percent lost.
    pub(super) fn cause(
        &self,
        kind: CauseKind,
        spells: &[Spell],
        reach: [f64; 2],
        word: impl Fn(f64, f64) -> Notice,
        title: Message,
    ) -> Option<Cause> {
        let (first, last, end) = (spells.first()?, spells.last()?, self.end?);
        let lost = Some(spells.iter().map(|spell| spell.lost).sum::<f64>())
            .filter(|lost| *lost >= WORTH_A_WORD * self.whole)?;
        let (years, loss) = (self.years.max(1.0), 100.0 * lost / self.whole);
        let kwh = self.to_kwh.map(|scale| scale * lost / years);
        let of_year = |year: i32| {
            let lost: f64 =
                spells.iter().filter(|it| (it.first + it.days() / 2).year() == year).map(|it| it.lost).sum();
            (f64::from(year), lost * self.to_kwh.unwrap_or(1.0) + 0.0)
        };
        let unit = if kwh.is_some() { say::spells_unit_kwh() } else { say::spells_unit_yield() };
        let chart = Evidence::new(title, say::spells_chart_about(), Axis::Year, unit);
        Some(Cause {
            kind,
            since: first.first,
            until: (end - last.last > 365).then_some(last.last),
            kwh_per_year: kwh,
            low: kwh.map(|kwh| reach[0] * kwh),
            high: kwh.map(|kwh| reach[1] * kwh),
            loss,
            notice: word(f64::from(spells.iter().map(Spell::days).sum::<i32>()) / years, loss),
            details: Vec::new(),
            action: Action::Nothing,
            evidence: Some(chart.with(
                say::spells_series_lost(),
                SeriesRole::Lost,
                (first.first.year()..=end.year()).map(of_year),
            )),
        })
    }
}

/// Snow comes back, and lets some light through as it comes and goes. So where winters are otherwise clear, a spell of
/// nothing at all is an outage, and so is one far longer than the rest.
fn blame_snow(spells: &mut [Spell], readings: &[(Reading, Option<Reason>)], years: f64) {
    let is_dim = |spell: &Spell| {
        let from = readings.partition_point(|it| it.0.first < spell.first);
        let mut days = readings[from..].iter().take_while(|it| it.0.first <= spell.last);
        days.any(|it| it.0.value > 0.0 && it.0.value.is_finite())
    };
    let dim = spells.iter().filter(|spell| spell.is_snow && is_dim(spell)).count() as f64;
    let long = spells.iter().filter(|spell| spell.is_snow && spell.days() > LONGEST_SNOW).count() as f64;
    let (is_snowy, are_long) = (dim >= (years / 2.0).max(2.0), long >= (years / 2.0).max(2.0));
    spells.iter_mut().for_each(|it| it.is_snow &= are_long || (is_snowy && it.days() <= LONGEST_SNOW));
}
