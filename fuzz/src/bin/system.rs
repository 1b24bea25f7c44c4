//! One system's production and weather files, in any container, through to the analysis.
#![no_main]

use sunfade::api::{AnalyzeOptions, analyze};
use sunfade_fuzz::{check, unpack};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let (options, files) = unpack::<AnalyzeOptions>(input);
    check(analyze(&files, &options.unwrap_or_default(), &mut |_| ()));
});
