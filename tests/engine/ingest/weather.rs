//! Each weather service's units, marks and clock.

use sunfade::api::reading::{ReadOptions, is_weather, read_weather};
use sunfade::series::Weather;

use super::{daily, day, load, read, refusal, values};
use crate::support::{assert_close, file};

#[track_caller]
fn weather(text: &str) -> Weather {
    assert!(is_weather(&file("w", text)));
    read_weather(&file("w", text)).unwrap()
}

fn place(weather: &Weather) -> (f64, f64, Option<f64>) {
    (weather.place.unwrap().latitude, weather.place.unwrap().longitude, weather.utc_offset)
}

fn hours(row: impl Fn(i32) -> String) -> String {
    (0..24).map(|hour| row(hour) + "\n").collect()
}

/// A day of 100 W/m² in each hour, the first of which stands for `moment`.
#[track_caller]
fn assert_day(weather: &Weather, date: &str, moment: f64) {
    assert_eq!((weather.hours[0].day, weather.hours.len(), weather.readings[0].first), (day(date), 24, day(date)));
    assert_close(weather.hours[0].hour, moment, 1e-3);
    assert_close(weather.readings[0].horizontal.or(weather.readings[0].plane).unwrap(), 2.4, 1e-9);
}

const NASA: &str = "-BEGIN HEADER-\nNASA/POWER\nLocation: Latitude  -12.5   Longitude 30.25 \nALLSKY_SFC_SW_DWN   Sun";

#[test]
fn nasa_power_has_its_units_above_the_table() {
    let days = weather(&format!(
        "{NASA} (MJ/m^2/day) \n-END HEADER-\nYEAR,DOY,T2M_MAX,T2M,ALLSKY_SFC_SW_DWN\n2020,60,30,21,18\n2020,61,31,22,-999\n"
    ));
    assert_eq!((days.readings[0].first, days.readings[0].temperature), (day("2020-02-29"), Some(21.0)));
    assert_close(days.readings[0].horizontal.unwrap(), 5.0, 1e-9);
    assert_eq!((days.readings[1].horizontal, place(&days).0), (None, -12.5));
    let grid = "PARAMETER,YEAR,JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC,ANN\nALLSKY_SFC_SW_DWN,2020,3,4,5,5,5,5,5,5,5,5,4,3,4.5";
    let months = weather(&format!("{NASA} (kW-hr/m^2/day) \n-END HEADER-\n{grid}\n"));
    assert_eq!((months.readings.len(), months.readings[1].days), (12, 29));
    assert_close(months.readings[1].horizontal.unwrap(), 4.0, 1e-9);
}

#[test]
fn tmy3_and_epw_stamp_the_end_of_each_hour() {
    let top = "1,\"A\",XX,-6.0,40.5,-90.5,10\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),ETRN (W/m^2),GHI (W/m^2),GHI source\n";
    let tmy = weather(&(top.to_owned() + &hours(|h| format!("01/02/1990,{:02}:00,0,0,100,1", h + 1))));
    assert_day(&tmy, "2001-01-02", 0.5);
    assert_eq!((place(&tmy), tmy.typical), ((40.5, -90.5, Some(-6.0)), true));
    let rows = hours(|h| format!("1990,1,2,{},0,?,99.9,1,1,1,9999,9999,1,100,9999,40,1,1,1,1,1,3", h + 1));
    let epw = |comment: &str| {
        weather(&format!("LOCATION,A,-,B,C,1,50.5,9.5,1,10\nDESIGN CONDITIONS,0\nCOMMENTS 2,{comment}\n{rows}"))
    };
    assert_day(&epw(""), "2001-01-02", 0.5);
    assert_eq!(
        (place(&epw("")), epw("").hours[0].dni, epw("").hours[0].temperature),
        ((50.5, 9.5, Some(1.0)), None, None)
    );
    let pvgis = epw("Irradiance Time Offset (h):-0.75");
    assert_day(&pvgis, "2001-01-02", 0.25);
    assert_eq!(pvgis.utc_offset, Some(0.0));
}

#[test]
fn pvgis_and_nsrdb_give_samples() {
    let top = "Latitude (decimal degrees):\t50.500\nLongitude (decimal degrees):\t-3.250\n";
    let pvgis = weather(&format!(
        "{top}time,P,Gb(i),Gd(i),Gr(i),T2m\n{}",
        hours(|h| format!("20190304:{h:02}10,77,60,30,10,5"))
    ));
    assert_day(&pvgis, "2019-03-04", 1.0 / 6.0);
    assert_eq!((place(&pvgis), pvgis.typical), ((50.5, -3.25, Some(0.0)), false));
    let months = weather(&format!("{top}\nyear\t\tmonth\t\tH(h)_m\n2019\t\tApr\t\t120.0\n2019\t\tMay\t\t155.0\n"));
    assert_close(months.readings[1].horizontal.unwrap(), 5.0, 1e-9);
    let top = "Source,Location ID,Latitude,Longitude,Time Zone\nNSRDB,1,35.5,-100.5,-6\nYear,Month,Day,Hour,Minute,Clearsky GHI,GHI\n";
    let nsrdb = weather(&(top.to_owned() + &hours(|h| format!("2019,3,4,{h},0,500,80\n2019,3,4,{h},30,500,120"))));
    assert_day(&nsrdb, "2019-03-04", 0.25);
    assert_eq!(place(&nsrdb), (35.5, -100.5, Some(-6.0)));
}

#[test]
fn open_meteo_gives_the_mean_of_the_hour_before() {
    let top = "latitude,longitude,utc_offset_seconds\n48.5,11.5,3600\n\ntime,shortwave_radiation (W/m²),temperature_2m (°F),wind_speed_10m (km/h)\n";
    let found = weather(
        &(top.to_owned()
            + &hours(|h| format!("{}T{:02}:00,100,50,18", day("2019-03-04") + (h + 1) / 24, (h + 1) % 24))),
    );
    assert_day(&found, "2019-03-04", 0.5);
    assert_eq!(place(&found), (48.5, 11.5, Some(1.0)));
    assert_close(found.hours[0].temperature.unwrap(), 10.0, 1e-9);
    assert_close(found.hours[0].wind.unwrap(), 5.0, 1e-9);
}

#[test]
fn a_pvwatts_result_is_never_production() {
    let top = "PVWatts: Hourly PV Performance Data\nLat (deg S):,20.5\nLong (deg W):,45.5\nDC System Size (kW):,3\n\
               Month,Day,Hour,Plane of Array Irradiance (W/m^2),AC System Output (W)\n";
    let text = top.to_owned() + &hours(|h| format!("2,1,{h},100,250")) + "Totals, , ,2400,6000\n";
    let found = weather(&text);
    assert_day(&found, "2001-02-01", 0.5);
    assert_eq!(place(&found), (-20.5, -45.5, None));
    assert_eq!(found.modelled.map(|model| (model.kw, model.monthly_kwh[1])), Some((Some(3.0), 6.0)));
    assert!(refusal(text).contains("not measured production"));
}

#[test]
fn plain_columns_serve_alone_or_beside_production() {
    let both =
        daily("Date,Energy (kWh),POA irradiation (Wh/m2),Ambient temperature (C)", "2021-05-20", &["20,5000,14"]);
    let reading = read(&both).weather.unwrap().readings[0];
    assert_close(reading.plane.unwrap(), 5.0, 1e-9);
    assert!(reading.temperature == Some(14.0) && !is_weather(&file("a", both)));
    let alone = file("w", daily("date,irradiation,temperature,rain", "2021-05-20", &["5.5,14,0", "3.5,12,4"]));
    let loaded =
        load(&[alone, file("p", daily("Date,kWh", "2021-05-20", &[20, 13]))], &ReadOptions::default()).unwrap();
    assert_eq!(values(&loaded), [20.0, 13.0]);
    assert_close(loaded.weather.unwrap().readings[1].horizontal.unwrap(), 3.5, 1e-9);
}

/// More hours than the reader first makes room for, each in two rows that lie far apart.
#[test]
fn rows_in_any_order_make_the_same_hours() {
    let row = |i: i32| {
        let (hour, minute) = (i * 7919 % 9600, i / 9600 * 30);
        let date = day("2020-01-01") + hour / 24;
        let (year, month) = (date.year(), date.month().index() + 1);
        format!("{year},{month},{},{},{minute},{}\n", date.day_of_month(), hour % 24, hour % 500 + minute)
    };
    let top = "Source,Location ID,Latitude,Longitude,Time Zone\nNSRDB,1,40,-100,-6\nYear,Month,Day,Hour,Minute,GHI\n";
    let read = weather(&(top.to_owned() + &(0..2 * 9600).map(row).collect::<String>()));
    assert_eq!(read.hours.len(), 9600);
    for (i, hour) in (0..).zip(&read.hours) {
        let planted = (day("2020-01-01") + i / 24, f64::from(i % 24) + 0.25, Some(f64::from(i % 500 + 15)));
        assert_eq!((hour.day, hour.hour, hour.ghi), planted);
    }
}
