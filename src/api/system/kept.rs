//! Reading one system's files and analysing them, at once or with what was read kept in between.

use super::analyze::{AnalyzeOptions, analyze_loaded};
use super::report::Report;
use crate::api::packing::{Pack, Packed};
use crate::api::reading::{self, Loaded, ReadOptions, ReadReport};
use crate::api::{Error, InputFile, Progress};
use crate::notice::system;

/// Reads one system's files, weather among them, and measures its ageing.
///
/// # Errors
/// A file that cannot be read, with its line and the cause, or an impossible option, with its field.
///
/// ```
/// use sunfade::api::{AnalyzeOptions, analyze, sample};
/// let report = analyze(&sample("fading")?, &AnalyzeOptions::default(), &mut |_| ())?;
/// let found = report.degradation.unwrap();
/// assert!(found.low < 2.0 && 2.0 < found.high);
/// # Ok::<(), sunfade::api::Error>(())
/// ```
pub fn analyze(
    files: &[InputFile],
    options: &AnalyzeOptions,
    progress: &mut dyn FnMut(Progress),
) -> Result<Report, Error> {
    ReadSystem::new(files, options, progress)?.analyze(options, progress)
}

/// The two halves of [`analyze`], for the page's worker: files are read once, and analysed under any
/// options that read them the same way.
#[derive(Debug)]
pub struct ReadSystem {
    reading: ReadOptions,
    loaded: Loaded,
}

impl ReadSystem {
    /// Reads the files.
    ///
    /// # Errors
    /// A file that cannot be read, or an impossible option.
    pub fn new(
        files: &[InputFile],
        options: &AnalyzeOptions,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Self, Error> {
        options.check()?;
        Ok(Self { reading: options.reading.clone(), loaded: reading::load(files, &options.reading, progress)? })
    }

    /// The report, for options that read the files as they were read.
    ///
    /// # Errors
    /// An impossible option, with its field.
    pub fn analyze(&self, options: &AnalyzeOptions, progress: &mut dyn FnMut(Progress)) -> Result<Report, Error> {
        options.check()?;
        progress(Progress::new(system::stage_measuring_trend(), 0.9));
        analyze_loaded(&self.loaded, options)
    }

    /// All of it, to send.
    pub fn pack(&self) -> Packed<(ReadOptions, ReadReport)> {
        let (Loaded { record, profiles, weather, report }, mut numbers) = (&self.loaded, Vec::new());
        record.put(&mut numbers);
        profiles.put(&mut numbers);
        weather.put(&mut numbers);
        report.parts.put(&mut numbers);
        report.meters.put(&mut numbers);
        let report = ReadReport { parts: Vec::new(), meters: Vec::new(), ..report.clone() };
        Packed { numbers, rest: (self.reading.clone(), report) }
    }

    /// The reverse of [`ReadSystem::pack`]. `None` if `options` would read the files another way.
    pub fn unpack(packed: Packed<(ReadOptions, ReadReport)>, options: &AnalyzeOptions) -> Option<Self> {
        let (reading, report) = Some(packed.rest).filter(|(reading, _)| *reading == options.reading)?;
        let numbers = &mut packed.numbers.iter();
        let loaded = Loaded {
            record: Pack::take(numbers)?,
            profiles: Pack::take(numbers)?,
            weather: Pack::take(numbers)?,
            report: ReadReport { parts: Pack::take(numbers)?, meters: Pack::take(numbers)?, ..report },
        };
        Some(Self { reading, loaded })
    }
}
