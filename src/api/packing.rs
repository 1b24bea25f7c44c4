//! Long series as one flat list of numbers, which crosses between the page's threads as one block, exact to the bit.

use crate::fleet::headline::{Anomaly, Own};
use crate::series::{
    Day, DayProfile, Flow, Meter, ModelledOutput, Month, Part, Place, Quantity, Reading, Record, Weather, WeatherHour,
    WeatherReading,
};

/// Something on its way to another thread of the same build. It is no format for storage.
#[derive(Clone, Debug, PartialEq)]
pub struct Packed<Rest> {
    /// Its series.
    pub numbers: Vec<f64>,
    /// What is short, and goes by serde.
    pub rest: Rest,
}

pub(super) type Numbers<'a> = std::slice::Iter<'a, f64>;

pub(super) trait Pack: Sized {
    fn put(&self, numbers: &mut Vec<f64>);
    /// `None` if the numbers are not those of `put`.
    fn take(numbers: &mut Numbers) -> Option<Self>;
}

/// Puts items as a `Vec` of them would be put.
pub(super) fn put_all<'a, T: Pack + 'a>(items: impl ExactSizeIterator<Item = &'a T>, numbers: &mut Vec<f64>) {
    items.len().put(numbers);
    items.for_each(|item| item.put(numbers));
}

/// For types that one number holds: how each becomes it, and comes back.
macro_rules! as_number {
    ($($name:ty: $put:expr, $take:expr;)*) => {$(
        impl Pack for $name {
            fn put(&self, numbers: &mut Vec<f64>) {
                let put: fn(Self) -> f64 = $put;
                numbers.push(put(*self));
            }
            fn take(numbers: &mut Numbers) -> Option<Self> {
                let take: fn(f64) -> Option<Self> = $take;
                take(*numbers.next()?)
            }
        }
    )*};
}

as_number! {
    f64: |it| it, Some;
    f32: f64::from, |it| Some(it as f32);
    u32: f64::from, |it| Some(it as u32);
    usize: |it| it as f64, |it| Some(it as usize);
    bool: f64::from, |it| Some(it != 0.0);
    char: |it| u32::from(it).into(), |it| char::from_u32(it as u32);
    Day: |it| it.number().into(), |it| Some(Day::from_number(it as i32));
    Month: |it| it.first_day().number().into(), |it| Some(Day::from_number(it as i32).month());
}

/// For enums and structs. A variant or a field that is not listed fails to compile.
macro_rules! by_parts {
    ($(enum $name:ident { $($variant:ident),* })*) => {$(
        impl Pack for $name {
            fn put(&self, numbers: &mut Vec<f64>) {
                match self { $(Self::$variant)|* => (*self as usize).put(numbers) }
            }
            fn take(numbers: &mut Numbers) -> Option<Self> {
                let place = usize::take(numbers)?;
                [$(Self::$variant),*].into_iter().find(|it| *it as usize == place)
            }
        }
    )*};
    ($(struct $name:ident { $($field:ident),* })*) => {$(
        impl Pack for $name {
            fn put(&self, numbers: &mut Vec<f64>) {
                $(self.$field.put(numbers);)*
            }
            fn take(numbers: &mut Numbers) -> Option<Self> {
                Some(Self { $($field: Pack::take(numbers)?),* })
            }
        }
    )*};
}

by_parts! {
    enum Quantity { Energy, SpecificYield, Ratio }
    enum Flow { Used, Imported, Exported, OwnUse }
}

by_parts! {
    struct Reading { first, days, value }
    struct DayProfile { day, hours }
    struct Part { name, readings }
    struct Meter { flow, readings, profiles }
    struct Place { latitude, longitude }
    struct Weather { place, utc_offset, typical, readings, hours, modelled }
    struct WeatherReading { first, days, horizontal, plane, temperature }
    struct WeatherHour { day, hour, ghi, dni, dhi, plane, temperature, wind }
    struct ModelledOutput { kw, tilt, azimuth, losses, inverter_efficiency, monthly_kwh }
    struct Anomaly { month, value, weight, segment }
    struct Own { rate, error, df, anomalies, steps, from_days }
}

impl Pack for Record {
    fn put(&self, numbers: &mut Vec<f64>) {
        self.quantity().put(numbers);
        put_all(self.readings().iter(), numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        Self::new(Pack::take(numbers)?, Pack::take(numbers)?)
    }
}

impl Pack for String {
    fn put(&self, numbers: &mut Vec<f64>) {
        Vec::from_iter(self.chars()).put(numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        Vec::<char>::take(numbers).map(Self::from_iter)
    }
}

impl<T: Pack> Pack for Vec<T> {
    fn put(&self, numbers: &mut Vec<f64>) {
        put_all(self.iter(), numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        let count = usize::take(numbers).filter(|&count| count <= numbers.len())?;
        let mut items = Self::with_capacity(count);
        for _ in 0..count {
            items.push(T::take(numbers)?);
        }
        Some(items)
    }
}

impl<T: Pack, const N: usize> Pack for [T; N] {
    fn put(&self, numbers: &mut Vec<f64>) {
        put_all(self.iter(), numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        Vec::take(numbers)?.try_into().ok()
    }
}

impl<T: Pack> Pack for Option<T> {
    fn put(&self, numbers: &mut Vec<f64>) {
        put_all(self.iter(), numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        if bool::take(numbers)? { T::take(numbers).map(Some) } else { Some(None) }
    }
}

impl<A: Pack, B: Pack> Pack for (A, B) {
    fn put(&self, numbers: &mut Vec<f64>) {
        self.0.put(numbers);
        self.1.put(numbers);
    }
    fn take(numbers: &mut Numbers) -> Option<Self> {
        Some((A::take(numbers)?, B::take(numbers)?))
    }
}
