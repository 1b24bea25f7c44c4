//! The trusted days by the hour, on one clock, and the output of those hours that no cause touches.

use crate::quality::Reason;
use crate::series::{DAYS_PER_YEAR, Day, DayProfile, Reading, Record, by_month};

/// The year is cut into this many seasons.
pub const SEASONS: usize = 24;
/// A value for each hour of a day.
pub type Profile = [f64; 24];
/// Whether a cause touches each hour of each season.
pub type Touched = [[bool; 24]; SEASONS];

/// The brightest days of a month are this share of them.
const BRIGHTEST: f64 = 0.2;
/// A day needs this share of its energy in untouched hours.
const LEAST_UNTOUCHED: f64 = 0.15;

/// Days in order, each with its hours.
pub struct Hours {
    pub days: Vec<(Day, Profile)>,
}

/// The season of a day, from 0 on the first of January.
pub fn season(day: Day) -> usize {
    (phase(day) * SEASONS as f64) as usize % SEASONS
}

fn phase(day: Day) -> f64 {
    (f64::from(day.number()) / DAYS_PER_YEAR).rem_euclid(1.0)
}

/// A day's energy.
pub fn total(profile: &Profile) -> f64 {
    profile.iter().sum()
}

/// A day's highest hour.
pub fn peak(profile: &Profile) -> f64 {
    profile.iter().copied().fold(0.0, f64::max)
}

impl Hours {
    /// `None` unless most of the trusted days have hours. `profiles` are on one [clock](super::clock).
    pub fn new(record: &Record, profiles: &[DayProfile], left_out: &[Option<Reason>]) -> Option<Self> {
        let trusted = || record.readings().iter().zip(left_out).filter(|(_, why)| why.is_none()).map(|it| it.0);
        let hourly = |reading: &Reading| {
            let found = profiles.binary_search_by_key(&reading.first, |profile| profile.day).ok()?;
            let profile = profiles[found].hours.map(|hour| f64::from(hour).max(0.0));
            (reading.days == 1 && peak(&profile) > 0.0 && total(&profile).is_finite())
                .then_some((reading.first, profile))
        };
        let days: Vec<_> = trusted().filter_map(hourly).collect();
        let lit = |(_, profile): &&(Day, Profile)| profile.iter().filter(|&&hour| hour > 0.0).count() >= 5;
        // Rows of several hours each show no shape.
        if days.len() < 30 || 10 * days.iter().filter(lit).count() < 8 * trusted().count() {
            return None;
        }
        Some(Self { days })
    }

    /// Each calendar month's days.
    pub fn months(&self) -> impl Iterator<Item = &[(Day, Profile)]> {
        by_month(&self.days, |day| day.0)
    }

    /// The mean hours of the brightest days of each season, over all years.
    pub fn clear_profiles(&self) -> [Profile; SEASONS] {
        let mut sums = [([0.0; 24], 0.0); SEASONS];
        for days in self.days.chunk_by(|a, b| season(a.0) == season(b.0) && b.0 - a.0 < 100) {
            let (sum, count) = &mut sums[season(days[0].0)];
            sum.iter_mut().zip(brightest(days)).for_each(|(sum, hour)| *sum += hour * days.len() as f64);
            *count += days.len() as f64;
        }
        sums.map(|(sum, count)| sum.map(|hour| hour / f64::max(count, 1.0)))
    }

    /// The record as its untouched hours show it. Each day is scaled up by the share of a clear day that those hours
    /// hold. The same hours are left out in every year, so the scaling cannot make a trend.
    pub fn untouched(&self, record: &Record, touched: &Touched) -> Option<Record> {
        let clear = self.clear_profiles();
        let scaled = |(day, profile): &(Day, Profile)| {
            let place = phase(*day) * SEASONS as f64 - 0.5 + SEASONS as f64;
            let (before, after) = (&clear[place as usize % SEASONS], &clear[(place as usize + 1) % SEASONS]);
            let usual: Profile =
                std::array::from_fn(|hour| before[hour] + place.fract() * (after[hour] - before[hour]));
            let kept = |hours: &Profile| -> f64 {
                hours.iter().zip(touched[season(*day)]).filter(|(_, touched)| !touched).map(|it| it.0).sum()
            };
            let share = kept(&usual) / total(&usual);
            (share > LEAST_UNTOUCHED).then(|| Reading::daily(*day, kept(profile) / share))
        };
        Record::new(record.quantity(), self.days.iter().filter_map(scaled).collect())
    }
}

/// The mean hours of the brightest of some days.
pub fn brightest(days: &[(Day, Profile)]) -> Profile {
    let mut ranked: Vec<_> = days.iter().map(|(_, profile)| (total(profile), profile)).collect();
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.truncate((BRIGHTEST * days.len() as f64).ceil() as usize);
    std::array::from_fn(|hour| ranked.iter().map(|it| it.1[hour]).sum::<f64>() / ranked.len() as f64)
}

/// A day's hours as points of a chart, without the night.
pub fn points(profile: &Profile) -> impl Iterator<Item = (f64, f64)> {
    let is_lit = |hour: &usize| profile[hour.saturating_sub(1)..(hour + 2).min(24)].iter().any(|it| *it > 0.0);
    (0..24).filter(is_lit).map(|hour| (hour as f64 + 0.5, profile[hour]))
}
