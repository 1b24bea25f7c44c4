//! Falls in a first year, which has no earlier one to show the seasons.

use sunfade::api::Status;

use super::*;
use crate::support::assert_close;

#[test]
fn a_third_lost_is_found_while_the_days_lengthen_and_while_they_shorten() {
    for (first, last) in [("2015-04-01", "2015-04-30"), ("2015-09-01", "2015-09-30")] {
        let mut found = 0;
        for seed in 1..=10 {
            assert_eq!(analyze(until(seed, last)).health.status, Status::Ok, "{seed} {last}");
            let health = analyze(from(until(seed, last), first, 2.0 / 3.0)).health;
            found += usize::from(health.status == Status::Fault && (health.findings[0].since - day(first)).abs() <= 7);
        }
        assert!(found >= 8, "{first}: {found}");
    }
}

#[test]
fn a_steep_autumn_is_no_fault_in_either_hemisphere_nor_across_a_gap() {
    for seed in 1..=5 {
        // Midwinter's clear days give under a tenth of midsummer's, as near 60° of latitude.
        let mut days = until(seed, "2015-11-10");
        let height = |day: Day| (std::f64::consts::TAU * f64::from(day - self::day("2015-06-21")) / 365.0).cos();
        days.iter_mut().for_each(|it| it.value *= 1.0 + 0.7 * height(it.first));
        let southern = days.iter().map(|it| Reading { first: it.first + 182, ..*it }).collect();
        let with_gap = [&days[..240], &days[290..]].concat();
        for days in [days, southern, with_gap] {
            assert_ne!(analyze(days).health.status, Status::Fault, "{seed}");
        }
    }
}

#[test]
fn a_fall_is_a_fault_until_it_is_mended() {
    let fallen = from(until(1, "2015-09-20"), "2015-05-10", 0.5);
    assert_close(analyze(fallen.clone()).health.findings[0].loss.unwrap(), 50.0, 5.0);
    assert_eq!(analyze(from(fallen, "2015-09-10", 2.0)).health.status, Status::Ok);
    assert_eq!(analyze(from(until(1, "2015-07-20"), "2015-06-25", 0.15)).health.status, Status::Fault);
}

#[test]
fn a_first_winters_deep_fall_may_be_snow() {
    assert_eq!(codes(&analyze(from(until(1, "2015-12-28"), "2015-12-01", 0.2))), ["health_fall_may_be_snow"]);
}
