//! Sums of a record by calendar month.

use super::{Day, Month, Reading, Record};

/// What a record holds for one calendar month.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MonthSum {
    /// The month.
    pub month: Month,
    /// How many of its days were recorded.
    pub days: u32,
    /// The sum of those days' levels: energy, or a ratio times days.
    pub sum: f64,
}

impl MonthSum {
    /// The mean level of the recorded days, if there are any.
    pub fn mean(&self) -> Option<f64> {
        (self.days > 0).then(|| self.sum / f64::from(self.days))
    }

    /// The share of the month that was recorded.
    pub fn coverage(&self) -> f64 {
        f64::from(self.days) / f64::from(self.month.days())
    }
}

/// Things in the order of their days, a calendar month at a time.
pub(crate) fn by_month<T>(mut things: &[T], day: impl Fn(&T) -> Day) -> impl Iterator<Item = &[T]> {
    std::iter::from_fn(move || {
        let next = (day(things.first()?).month() + 1).first_day();
        things.split_off(..1 + things[1..].iter().take_while(|thing| day(thing) < next).count())
    })
}

impl Record {
    /// Every month from the first to the last, summing the readings that `keep` accepts. A reading that spans
    /// several months is shared among them by days.
    pub fn months(&self, keep: impl Fn(&Reading) -> bool) -> Vec<MonthSum> {
        let first = self.first_day().month();
        let count = self.last_day().month() - first + 1;
        let mut sums: Vec<_> = (0..count).map(|i| MonthSum { month: first + i, days: 0, sum: 0.0 }).collect();
        let starts: Vec<_> = (0..=count).map(|i| (first + i).first_day()).collect();
        let mut i = 0;
        for reading in self.readings().iter().filter(|reading| keep(reading)) {
            let (mut day, end) = (reading.first, reading.last() + 1);
            while day < end && i < sums.len() {
                let days = end.min(starts[i + 1]) - day;
                if days > 0 {
                    sums[i].days += days as u32;
                    sums[i].sum += self.level(reading) * f64::from(days);
                    day = day + days;
                } else {
                    i += 1;
                }
            }
        }
        sums
    }
}
