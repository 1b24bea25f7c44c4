//! Calendar days and months as plain counts, so that differences are subtractions.

use std::fmt;
use std::ops::{Add, Sub};

use jiff::civil::Date;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::notice::constant::message;
use crate::notice::{self, Value};

/// The mean length of a year in days.
pub const DAYS_PER_YEAR: f64 = 365.25;

const EPOCH: Date = Date::constant(1970, 1, 1);
const SECONDS_PER_DAY: i64 = 86_400;

/// A calendar day with no time zone. It prints and serialises as ISO 8601.
///
/// ```
/// use sunfade::series::Day;
/// let day = Day::new(2024, 2, 28).unwrap();
/// assert_eq!((day + 2).to_string(), "2024-03-01");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Day(#[cfg_attr(feature = "types", schemars(with = "String"))] i32);

impl Day {
    /// The day with this year, month and day of the month, if there is one.
    pub fn new(year: i32, month: u32, day: u32) -> Option<Self> {
        let date = Date::new(year.try_into().ok()?, month.try_into().ok()?, day.try_into().ok()?).ok()?;
        Some(Self::from(date))
    }

    /// The day this many days after 1970-01-01.
    pub const fn from_number(days: i32) -> Self {
        Self(days)
    }

    /// Days since 1970-01-01.
    pub const fn number(self) -> i32 {
        self.0
    }

    /// Reads `YYYY-MM-DD`.
    pub fn from_iso(text: &str) -> Option<Self> {
        let mut parts = text.splitn(3, '-').map(|part| part.parse::<u16>().ok());
        Self::new(parts.next()??.into(), parts.next()??.into(), parts.next()??.into())
    }

    /// The calendar year.
    pub fn year(self) -> i32 {
        self.date().year().into()
    }

    /// The month that holds this day.
    pub fn month(self) -> Month {
        let date = self.date();
        Month(i32::from(date.year()) * 12 + i32::from(date.month()) - 1)
    }

    /// The day of the month, from 1.
    pub fn day_of_month(self) -> u32 {
        self.date().day().unsigned_abs().into()
    }

    /// The day of the year, from 1.
    pub fn day_of_year(self) -> u32 {
        self.date().day_of_year().unsigned_abs().into()
    }

    /// Years from `origin` to this day.
    pub fn years_since(self, origin: Day) -> f64 {
        f64::from(self - origin) / DAYS_PER_YEAR
    }

    fn date(self) -> Date {
        EPOCH.saturating_add(jiff::SignedDuration::from_secs(i64::from(self.0) * SECONDS_PER_DAY))
    }
}

impl From<Date> for Day {
    fn from(date: Date) -> Self {
        Self((date.duration_since(EPOCH).as_secs() / SECONDS_PER_DAY) as i32)
    }
}

impl Add<i32> for Day {
    type Output = Day;
    fn add(self, days: i32) -> Day {
        Day(self.0.saturating_add(days))
    }
}

impl Sub for Day {
    type Output = i32;
    fn sub(self, earlier: Day) -> i32 {
        self.0.saturating_sub(earlier.0)
    }
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}", self.month(), self.day_of_month())
    }
}

impl fmt::Debug for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<Day> for Value {
    fn from(date: Day) -> Self {
        Self::Date { date: date.to_string() }
    }
}

impl notice::Date for Day {}

impl Serialize for Day {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        // A report has thousands of days, and `fmt` takes longer than all else that is done with them.
        let date = self.date();
        let (year, month, day) = (date.year(), i16::from(date.month()), i16::from(date.day()));
        let digit = |number: i16| b'0' + number.rem_euclid(10) as u8;
        let [a, b, c, d, e, f, g, h] =
            [year / 1000, year / 100, year / 10, year, month / 10, month, day / 10, day].map(digit);
        match std::str::from_utf8(&[a, b, c, d, b'-', e, f, b'-', g, h]) {
            Ok(text) if year >= 0 => serializer.serialize_str(text),
            _ => serializer.collect_str(self),
        }
    }
}

impl<'de> Deserialize<'de> for Day {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Day::from_iso(&String::deserialize(deserializer)?)
            .ok_or_else(|| serde::de::Error::custom(message!("expected_iso_day")))
    }
}

/// A calendar month. It prints and serialises as `YYYY-MM`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "types", derive(schemars::JsonSchema))]
pub struct Month(#[cfg_attr(feature = "types", schemars(with = "String"))] i32);

impl Month {
    /// The month with this year and number (1 to 12), if there is one.
    pub fn new(year: i32, month: u32) -> Option<Self> {
        Day::new(year, month, 1).map(Day::month)
    }

    /// The calendar year.
    pub fn year(self) -> i32 {
        self.0.div_euclid(12)
    }

    /// The place in the year: 0 for January to 11 for December.
    pub fn index(self) -> usize {
        self.0.rem_euclid(12) as usize
    }

    /// The month's first day.
    pub fn first_day(self) -> Day {
        self.first_date().into()
    }

    /// How many days the month has.
    pub fn days(self) -> u32 {
        self.first_date().days_in_month().unsigned_abs().into()
    }

    fn first_date(self) -> Date {
        let year = self.year().try_into().ok();
        year.and_then(|year| Date::new(year, self.index() as i8 + 1, 1).ok()).unwrap_or(Date::MAX)
    }
}

impl Add<i32> for Month {
    type Output = Month;
    fn add(self, months: i32) -> Month {
        Month(self.0.saturating_add(months))
    }
}

impl Sub for Month {
    type Output = i32;
    fn sub(self, earlier: Month) -> i32 {
        self.0.saturating_sub(earlier.0)
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}", self.year(), self.index() + 1)
    }
}

impl fmt::Debug for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl From<Month> for Value {
    fn from(date: Month) -> Self {
        Self::Date { date: date.to_string() }
    }
}

impl notice::Date for Month {}

impl Serialize for Month {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Month {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Day::from_iso(&(String::deserialize(deserializer)? + "-01"))
            .map(Day::month)
            .ok_or_else(|| serde::de::Error::custom(message!("expected_iso_month")))
    }
}
