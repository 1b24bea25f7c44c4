//! A fleet's files, through to its rate and its model.
#![no_main]

use sunfade::api::fleet::{FleetRequest, fleet};
use sunfade_fuzz::{check, unpack};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (request, files) = unpack::<FleetRequest>(input);
    check(fleet(&files, &request.unwrap_or_default(), &mut |_| ()));
});
