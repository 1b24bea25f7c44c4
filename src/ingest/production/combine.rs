//! Merges series of one system, and adds those of several inverters.

use std::collections::{BTreeMap, BTreeSet};

use super::Tally;
use super::hours::HOUR;
use super::periods::{Series, Slot};
use crate::ingest::clock::day_of;
use crate::series::{Day, DayProfile, Part, Reading};

/// Readings in order that do not overlap, with what is known of their hours.
#[derive(Clone, Default)]
pub struct Days {
    pub readings: Vec<Reading>,
    pub profiles: Vec<DayProfile>,
    /// Days whose rows miss some of the hours of sunshine.
    pub partial: BTreeSet<Day>,
}

/// What merging met with.
#[derive(Default)]
pub struct Overlaps {
    /// Readings or hours that were there already, with the same value.
    pub same: usize,
    pub conflicts: Tally,
}

impl Overlaps {
    fn compare(&mut self, day: Day, a: f64, b: f64) {
        if (a - b).abs() > 0.01 * a.max(b) + 0.005 {
            self.conflicts.add(day);
        } else if a > 0.0 {
            self.same += 1;
        }
    }
}

/// Counts each time once. The finer of two readings wins, then the larger: an export's last day is often unfinished.
pub fn merge(mut series: Series, is_ratio: bool, overlaps: &mut Overlaps) -> Days {
    series.slots.sort_by(|a, b| a.from.cmp(&b.from).then(b.to.cmp(&a.to)));
    series.slots.dedup_by(|later, kept| {
        let same_hour = later.from.div_euclid(HOUR) == kept.from.div_euclid(HOUR);
        if same_hour && later.from > kept.to {
            (kept.to, kept.value) = (later.to, kept.value + later.value);
        } else if same_hour {
            if (later.from, later.to) == (kept.from, kept.to) {
                overlaps.compare(day_of(kept.from), kept.value, later.value);
            }
            (kept.to, kept.value) = (kept.to.max(later.to), kept.value.max(later.value));
        }
        same_hour
    });
    let mut days = sum_hours(&series.slots);
    let of_days = series.readings.iter().filter(|reading| reading.days == 1 && !days.partial.is_empty());
    let mut whole = BTreeSet::new();
    whole.extend(of_days.map(|reading| reading.first));
    days.readings.retain(|reading| !(days.partial.contains(&reading.first) && whole.contains(&reading.first)));
    days.partial.retain(|day| !whole.contains(day));
    series.readings.append(&mut days.readings);
    series.readings.sort_by(|a, b| (a.days, a.first).cmp(&(b.days, b.first)).then(b.value.total_cmp(&a.value)));
    let is_apart = |a: &Reading, b: &Reading| a.last() < b.first;
    if series.readings.is_sorted_by(is_apart) && series.readings.iter().all(|it| it.value >= 0.0 && it.days > 0) {
        return Days { readings: series.readings, ..days };
    }
    let mut kept = BTreeMap::new();
    for reading in series.readings {
        fit_in(&mut kept, reading, is_ratio, overlaps);
    }
    Days { readings: kept.into_values().collect(), ..days }
}

/// Gives the days that finer readings leave free what those leave of the value.
fn fit_in(kept: &mut BTreeMap<Day, Reading>, reading: Reading, is_ratio: bool, overlaps: &mut Overlaps) {
    let (mut free, mut end, mut taken) = (Vec::new(), reading.last() + 1, 0.0);
    for other in kept.range(..end).rev().map(|(_, other)| other).take_while(|other| other.last() >= reading.first) {
        let (from, to) = (other.first.max(reading.first), end.min(other.last() + 1));
        taken += other.value * f64::from(to - from) / f64::from(if is_ratio { reading.days } else { other.days });
        free.extend((to < end).then_some((to, end - to)));
        end = from;
    }
    free.extend((reading.first < end).then_some((reading.first, end - reading.first)));
    let free_days: i32 = free.iter().map(|(_, days)| days).sum();
    if free_days == 0 || taken > reading.value && !is_ratio {
        return overlaps.compare(reading.first, taken, reading.value);
    }
    for (first, days) in free {
        let share = f64::from(days) / f64::from(free_days);
        let value = if is_ratio { reading.value } else { (reading.value - taken) * share };
        kept.insert(first, Reading { first, days: days as u32, value });
    }
}

/// Sums hours into days. A day is partial if its rows miss hours in which the days about it made a tenth of their energy.
fn sum_hours(slots: &[Slot]) -> Days {
    let hour = |slot: &Slot| slot.from.div_euclid(HOUR).rem_euclid(24) as usize;
    let groups: Vec<_> = slots.chunk_by(|a, b| day_of(a.from) == day_of(b.from)).collect();
    let profile = |slots: &&[Slot]| {
        let mut hours = [0.0; 24];
        slots.iter().for_each(|slot| hours[hour(slot)] = slot.value as f32);
        DayProfile { day: day_of(slots[0].from), hours }
    };
    let profiles: Vec<_> = groups.iter().map(profile).collect();
    let mut days = Days::default();
    for (i, slots) in groups.iter().enumerate() {
        let near = if slots.len() < 24 { &profiles[i.saturating_sub(7)..profiles.len().min(i + 8)] } else { &[] };
        let usual = |hour: usize| near.iter().map(|profile| profile.hours[hour]).sum::<f32>();
        let (all, seen): (f32, f32) = ((0..24).map(usual).sum(), slots.iter().map(|slot| usual(hour(slot))).sum());
        let reading = Reading::daily(profiles[i].day, slots.iter().map(|slot| slot.value).sum());
        let partial = seen < 0.9 * all;
        // A row or two of the night say nothing of the day.
        if !(reading.value == 0.0 && seen < 0.5 * all) {
            days.partial.extend(partial.then_some(reading.first));
            days.readings.push(reading);
            days.profiles.push(profiles[i]);
        }
    }
    days
}

/// Makes one part of those that several files have under one name. One alone is no part.
pub fn by_name(pieces: impl Iterator<Item = Part>) -> Vec<Part> {
    let (mut parts, mut places) = (Vec::<Part>::new(), BTreeMap::new());
    for piece in pieces {
        match *places.entry(piece.name.clone()).or_insert(parts.len()) {
            place if place == parts.len() => parts.push(piece),
            place => parts[place].readings.extend(piece.readings),
        }
    }
    for part in parts.iter_mut().filter(|part| !part.readings.is_sorted_by(|a, b| a.last() < b.first)) {
        let series = Series { readings: std::mem::take(&mut part.readings), ..Series::default() };
        part.readings = merge(series, false, &mut Overlaps::default()).readings;
    }
    if parts.len() > 1 { parts } else { Vec::new() }
}

/// Adds parts. A part counts from its first output to its last, and a day that it misses between them is `lacking`:
/// left out, since missing is not zero. With no `lacking` given, it is zero.
pub fn add(mut parts: Vec<Days>, mut lacking: Option<&mut Tally>) -> Days {
    parts.retain(|part| !part.readings.is_empty());
    if parts.len() < 2 {
        return parts.pop().unwrap_or_default();
    }
    let life = |part: &Days| {
        let lit = || part.readings.iter().filter(|reading| reading.value > 0.0);
        lit().next().zip(lit().next_back()).map(|(first, last)| (first.first, last.last()))
    };
    let lives: Vec<_> = parts.iter().filter_map(life).collect();
    let within = |life: &(Day, Day), run: &Reading| (life.1.min(run.last()) - life.0.max(run.first) + 1).max(0);
    let mut all = Vec::new();
    for (part, life) in parts.iter().map(|part| (part, life(part))) {
        all.extend(part.readings.iter().map(|reading| (*reading, life.map_or(0, |life| within(&life, reading)))));
    }
    all.sort_by_key(|(reading, _)| reading.first);
    let mut sums: Vec<(Reading, i32)> = Vec::new();
    for (reading, alive) in all {
        match sums.last_mut().filter(|(sum, _)| sum.last() >= reading.first) {
            Some((sum, covered)) => {
                sum.days = sum.days.max((reading.last() - sum.first + 1) as u32);
                (sum.value, *covered) = (sum.value + reading.value, *covered + alive);
            }
            None => sums.push((reading, alive)),
        }
    }
    let mut days = Days::default();
    for (sum, covered) in sums {
        let due: i32 = lives.iter().map(|life| within(life, &sum)).sum();
        match &mut lacking {
            Some(lacking) if covered < due => (0..sum.days as i32).for_each(|day| lacking.add(sum.first + day)),
            _ => days.readings.push(sum),
        }
    }
    for part in parts {
        days.profiles.extend(part.profiles);
        days.partial.extend(part.partial);
    }
    days.profiles.sort_by_key(|profile| profile.day);
    days.profiles.dedup_by(|later, kept| {
        if later.day == kept.day {
            kept.hours.iter_mut().zip(later.hours).for_each(|(sum, hour)| *sum += hour);
        }
        later.day == kept.day
    });
    days
}
