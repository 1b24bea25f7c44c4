//! What the other systems of a fleet made, as a measure of the weather.

use crate::series::{Day, Reading, Record};
use crate::stats::summary::{median, quantile};

/// A day needs this many systems, so that no faulty one is the median.
const LEAST_SYSTEMS: usize = 3;
/// Only this many last days are compared.
const SPAN: i32 = 5 * 365;
/// A day under this share of the fleet's good days is too dark to show that a system is off.
const BRIGHT: f64 = 0.1;

/// The median system's output on each day, as a share of its own good days.
pub(crate) struct Neighbours {
    first: Day,
    shares: Vec<Option<f64>>,
    /// The sum and the count of the shares that are known before each day.
    before: Vec<(f64, u32)>,
}

impl Neighbours {
    /// From all the systems of a small fleet, or a sample of a large one. `None` if they are too few.
    pub fn new(records: &[&Record]) -> Option<Self> {
        let first = records.iter().map(|record| record.last_day()).max()? + -SPAN;
        let mut days = vec![Vec::new(); SPAN as usize + 1];
        for record in records {
            let readings = || record.readings().iter().filter(|it| it.first >= first);
            let mut levels: Vec<f64> = readings().map(|it| record.level(it)).filter(|&level| level > 0.0).collect();
            let Some(good) = quantile(&mut levels, 0.8) else { continue };
            for it in readings() {
                let share = record.level(it) / good;
                let covered = days.iter_mut().skip((it.first - first) as usize).take(it.days as usize);
                covered.for_each(|day| day.push(share));
            }
        }
        let share = |day: &mut Vec<f64>| if day.len() >= LEAST_SYSTEMS { median(day) } else { None };
        let (shares, mut before): (Vec<_>, _) = (days.iter_mut().map(share).collect(), vec![(0.0, 0)]);
        for (i, share) in shares.iter().enumerate() {
            before.push((before[i].0 + share.unwrap_or(0.0), before[i].1 + u32::from(share.is_some())));
        }
        (records.len() >= LEAST_SYSTEMS).then_some(Self { first, shares, before })
    }

    fn on(&self, day: Day) -> Option<f64> {
        *self.shares.get(usize::try_from(day - self.first).ok()?)?
    }

    /// Their mean share during a reading, if every day of it is known.
    pub(super) fn during(&self, reading: &Reading) -> Option<f64> {
        let start = usize::try_from(reading.first - self.first).ok()?;
        let (from, to) = (self.before.get(start)?, self.before.get(start + reading.days as usize)?);
        (to.1 - from.1 == reading.days).then(|| (to.0 - from.0) / f64::from(reading.days))
    }

    /// On how many days from `first` to `last` they made enough to show that the sun was up.
    pub(super) fn bright_days(&self, first: Day, last: Day) -> i32 {
        (0..=last - first).filter(|&i| self.on(first + i).is_some_and(|share| share > BRIGHT)).count() as i32
    }
}
