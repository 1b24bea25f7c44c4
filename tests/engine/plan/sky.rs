//! The sun, and hours made from monthly values.

use solar_positioning::time::JulianDate;
use solar_positioning::{Location, SolarPositions};
use sunfade::series::{Day, Place};
use sunfade::solar::sun::{Direction, SunPath};
use sunfade::solar::synthetic::{self, Climate};
use sunfade::solar::year;

use super::hatiya;
use crate::support::assert_close;

#[test]
fn the_sun_is_within_a_quarter_degree_of_nrels_algorithm() {
    for (latitude, longitude, zone) in [(22.3, 91.1, 6.0), (-33.9, 151.2, 10.0), (69.6, 19.0, 1.0), (0.0, -78.5, -5.0)]
    {
        for day in (0..365).step_by(13) {
            let hours = SunPath::new(Place { latitude, longitude }, day).hours(-zone);
            for (hour, (found, _)) in hours.into_iter().enumerate() {
                let utc = hour as i32 - zone as i32;
                let date = Day::new(2001, 1, 1).unwrap() + (day as i32 + utc.div_euclid(24));
                let (month, utc) = (date.month().index() as u32 + 1, utc.rem_euclid(24) as u32);
                let time = JulianDate::from_utc(date.year(), month, date.day_of_month(), utc, 0, 0.0, 64.0).unwrap();
                let sun =
                    SolarPositions::new().at_from_julian(time, Location { latitude, longitude }, 0.0, None).unwrap();
                let apart = found.dot(Direction::new(sun.zenith_angle(), sun.azimuth())).min(1.0).acos().to_degrees();
                assert!(apart < 0.25, "{apart}° at {latitude} on day {day}");
            }
        }
    }
}

#[test]
fn days_vary_as_real_ones_do() {
    let climate = Climate { irradiation: [4.5; 12], temperature: [25.0; 12] };
    let sky = synthetic::sky(Place { latitude: 5.0, longitude: 0.0 }, 0.0, &climate).unwrap();
    let days = sky.hours.chunks(24).zip(&sky.paths);
    let clearness: Vec<_> = days
        .map(|(hours, path)| hours.iter().map(|it| it.ghi).sum::<f64>() / 1000.0 / path.extraterrestrial_day())
        .collect();
    let mean = clearness.iter().sum::<f64>() / 365.0;
    let moment =
        |lag: usize| clearness.windows(lag + 1).map(|run| (run[0] - mean) * (run[lag] - mean)).sum::<f64>() / 365.0;
    // Bendt's distribution at a mean clearness of 0.45 has a spread of about 0.19.
    assert_close(moment(0).sqrt(), 0.19, 0.03);
    assert_close(moment(1) / moment(0), 0.3, 0.15);
}

#[test]
fn polar_night_is_dark_and_the_midnight_sun_shines() {
    let report = hatiya(|it| {
        (it.site.latitude, it.site.longitude, it.pv.tilt) = (Some(78.2), Some(15.6), None);
        it.site.irradiation = Some([0.0, 0.02, 0.6, 2.6, 4.8, 5.3, 4.2, 2.5, 1.0, 0.1, 0.0, 0.0]);
    });
    assert_eq!([report.months[0].pv_kwh, report.months[11].pv_kwh], [0.0; 2]);
    assert!(report.typical_days[5][0].pv_kwh > 0.0);
    assert_close(report.weather.irradiation[1], 0.02, 1e-9);
    assert!((35.0..65.0).contains(&report.best_tilt.yearly), "{}", report.best_tilt.yearly);
}

#[test]
fn the_south_mirrors_the_north() {
    let north = hatiya(|_| {});
    let south = hatiya(|it| {
        it.site.latitude = Some(-22.2824);
        it.site.irradiation.iter_mut().chain(&mut it.site.temperature).for_each(|months| months.rotate_left(6));
    });
    assert_eq!((north.array.azimuth, south.array.azimuth), (180.0, 0.0));
    super::assert_within_percent(south.pv_kwh, north.pv_kwh, 1.5);
    for month in 0..12 {
        assert_close(south.best_tilt.monthly[(month + 6) % 12], north.best_tilt.monthly[month], 3.0);
    }
}

#[test]
fn the_time_zone_moves_the_sun_against_the_load() {
    let noon = |utc_offset| {
        let day = &hatiya(|it| it.site.utc_offset = Some(utc_offset)).typical_days[year::month_of(100)];
        let sum = |weight: fn(f64) -> f64| (0..24).map(|i| day[i].pv_kwh * weight(i as f64 + 0.5)).sum::<f64>();
        sum(|hour| hour) / sum(|_| 1.0)
    };
    assert_close(noon(6.0), 11.95, 0.15);
    assert_close(noon(7.5), 13.45, 0.15);
}
