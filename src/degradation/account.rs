//! Where the energy went: what a new system would have made in usual weather, less ageing, steps, outages and weather.

use serde::{Deserialize, Serialize};

use super::headline::Headline;
use crate::quality::{self, Reason};
use crate::series::{DAYS_PER_YEAR, Day, Record};
use crate::stats::cycle::CycleMean;
use crate::stats::summary::median;

/// A low spell with under this share of its season's mean is no weather.
const DARKEST_WEATHER: f64 = 0.25;
/// Nor is one that lies this many standard errors under that mean, which the dullest of some years' spells seldom does...
const SPELL_ERRORS: f64 = 4.0;
/// ...where weather lingers for this many days. All three are judgements, and move no rate.
const LINGERING: f64 = 3.0;
/// The widths, in years, over which a season's mean and its variance are averaged. A variance needs more days.
const SEASON_WIDTHS: [f64; 2] = [0.025, 0.04];

/// One calendar year's recorded days, in the record's unit. Losses are negative, and
/// `usual + ageing + steps + outages + weather = produced`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct YearAccount {
    /// The year.
    pub year: i32,
    /// How many of its days were recorded.
    pub days: u32,
    /// What the system as it first was makes on those days in usual weather.
    pub usual: f64,
    /// The change due to ageing.
    pub ageing: f64,
    /// The change due to steps in capacity.
    pub steps: f64,
    /// The change on days that were left out: outages, snow and faults, less what a logger caught up with. A spell that
    /// dull weather can explain is not among them.
    pub outages: f64,
    /// The rest: sunnier or duller weather than usual, and dirt.
    pub weather: f64,
    /// What was recorded.
    pub produced: f64,
}

/// The low spells that weather can explain, each as its first and last day. The rate leaves them out all the same.
pub(crate) struct DullSpells(Vec<(Day, Day)>);

impl DullSpells {
    /// From days in order, each with its output as a share of its season's mean, and why it was left out.
    pub(crate) fn among(days: impl Iterator<Item = (Day, f64, Option<Reason>)>) -> Self {
        let days: Vec<_> = days.filter(|day| day.1.is_finite()).collect();
        let time = |day: Day| f64::from(day.number()) / DAYS_PER_YEAR;
        let trusted = days.iter().filter(|day| day.2.is_none());
        let variance = CycleMean::new(trusted.map(|day| (time(day.0), (day.1 - 1.0).powi(2), 1.0)), SEASON_WIDTHS[1]);
        let is_dull = |spell: &&[(Day, f64, Option<Reason>)]| {
            let count = spell.len() as f64;
            let share = spell.iter().map(|day| day.1).sum::<f64>() / count;
            let error = (variance.at(time(spell[spell.len() / 2].0)) * LINGERING / count).sqrt();
            share > DARKEST_WEATHER && 1.0 - share < SPELL_ERRORS * error
        };
        let spells = days.chunk_by(|a, b| a.2 == b.2).filter(|spell| spell[0].2 == Some(Reason::LowSpell));
        Self(spells.filter(is_dull).map(|spell| (spell[0].0, spell[spell.len() - 1].0)).collect())
    }

    /// Whether a day is in one of them.
    pub(crate) fn hold(&self, day: Day) -> bool {
        self.0.get(self.0.partition_point(|spell| spell.1 < day)).is_some_and(|spell| spell.0 <= day)
    }
}

/// The fitted model of a record's mean output, day by day.
pub struct Expectation<'a> {
    record: &'a Record,
    headline: &'a Headline,
    season: CycleMean,
    dull: DullSpells,
    /// The last day that counts as recorded.
    last: Day,
}

impl<'a> Expectation<'a> {
    /// Averages the trusted days by season, with ageing and steps taken out.
    pub fn new(record: &'a Record, headline: &'a Headline) -> Self {
        let trusted = days(record, headline).filter(|(_, _, reason)| reason.is_none());
        let renewed =
            trusted.map(|(day, level, _)| (day.years_since(headline.origin), level / headline.share(day), 1.0));
        let season = CycleMean::new(renewed, SEASON_WIDTHS[0]);
        let share = |day: Day, level: f64| level / season.at(day.years_since(headline.origin)) / headline.share(day);
        let dull = DullSpells::among(days(record, headline).map(|(day, level, why)| (day, share(day, level), why)));
        Self { record, headline, season, dull, last: record.last_day() }
    }

    /// The same, where the record's zeros from some day on stand for days that had not come.
    pub(crate) fn before(self, unreached: Option<Day>) -> Self {
        Self { last: unreached.map_or(self.last, |day| day + -1), ..self }
    }

    fn recorded(&self) -> impl Iterator<Item = (Day, f64, Option<Reason>)> {
        days(self.record, self.headline).take_while(|day| day.0 <= self.last)
    }

    fn when_new(&self, day: Day) -> f64 {
        self.season.at(day.years_since(self.headline.origin))
    }

    /// The mean daily level of a whole year, for the system as it first was.
    pub fn initial_level(&self) -> f64 {
        (0..365).map(|i| self.when_new(self.headline.origin + i)).sum::<f64>() / 365.0
    }

    /// An account for each calendar year with a recorded day.
    pub fn accounts(&self) -> Vec<YearAccount> {
        let mut accounts: Vec<YearAccount> = Vec::new();
        let mut year_end = Day::from_number(i32::MIN);
        for (day, level, reason) in self.recorded() {
            if day >= year_end {
                accounts.push(YearAccount { year: day.year(), ..YearAccount::default() });
                year_end = Day::new(day.year() + 1, 1, 1).unwrap_or(day + 1);
            }
            let Some(account) = accounts.last_mut() else { continue };
            let usual = self.when_new(day);
            let (built, expected) = (usual * self.headline.capacity(day), usual * self.headline.share(day));
            account.days += 1;
            account.usual += usual;
            account.steps += built - usual;
            account.ageing += expected - built;
            *(if reason.is_some_and(|reason| reason != Reason::ByOwner) && !self.dull.hold(day) {
                &mut account.outages
            } else {
                &mut account.weather
            }) += level - expected;
            account.produced += level;
        }
        accounts
    }

    /// The share of its energy that the median year keeps after outages and snow.
    pub fn availability(&self) -> f64 {
        let kept = |year: &YearAccount| year.produced / (year.produced - year.outages);
        let mut shares: Vec<f64> =
            self.accounts().iter().filter(|year| year.days > 300).map(kept).filter(|it| it.is_finite()).collect();
        median(&mut shares).unwrap_or(1.0).clamp(0.5, 1.0)
    }

    /// The energy of each whole year from the first day with output. A day with no reading counts as expected.
    pub fn ownership_years(&self) -> Vec<f64> {
        let origin = self.headline.origin;
        let count = f64::from(self.last - origin + 2) / DAYS_PER_YEAR;
        let mut levels: Vec<f64> = (0..(count.floor() * DAYS_PER_YEAR).round() as i32)
            .map(|i| self.when_new(origin + i) * self.headline.share(origin + i))
            .collect();
        for (day, level, _) in self.recorded() {
            if let Some(slot) = levels.get_mut((day - origin) as usize) {
                *slot = level;
            }
        }
        let edge = |year: usize| (year as f64 * DAYS_PER_YEAR).round() as usize;
        (0..count as usize).map(|year| levels[edge(year)..edge(year + 1)].iter().sum()).collect()
    }
}

/// Each recorded day since output began, with its level and why it was left out. An impossible one is not recorded.
fn days<'a>(record: &'a Record, headline: &'a Headline) -> impl Iterator<Item = (Day, f64, Option<Reason>)> + 'a {
    let readings =
        record.readings().iter().zip(&headline.left_out).zip(quality::impossible(record, &headline.left_out));
    let readings = readings.filter(|((reading, _), impossible)| reading.first >= headline.origin && !impossible);
    readings.flat_map(|((reading, &reason), _)| {
        let level = record.level(reading);
        (0..reading.days as i32).map(move |i| (reading.first + i, level, reason))
    })
}
