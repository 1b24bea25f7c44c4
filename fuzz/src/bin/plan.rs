//! A plan's scenario, load and weather files, through to the simulation.
#![no_main]

use sunfade::api::plan::{Scenario, simulate};
use sunfade_fuzz::{check, unpack};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (scenario, files) = unpack::<Scenario>(input);
    check(simulate(&files, &scenario.unwrap_or_else(Scenario::hatiya), &mut |_| ()));
});
