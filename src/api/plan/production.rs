//! A real system's files, read once for any number of plans.

use std::sync::Arc;

use crate::api::reading::{self, Loaded, ReadOptions};
use crate::api::{Error, InputFile, Progress};

/// The latest reading, with the names of its files and how they were read.
#[derive(Default)]
pub(super) struct Production(Option<(Vec<String>, ReadOptions, Arc<Loaded>)>);

impl Production {
    /// Reads the files, unless those of the same names were last read this way.
    pub fn load(
        &mut self,
        files: &[InputFile],
        options: &ReadOptions,
        progress: &mut dyn FnMut(Progress),
    ) -> Result<Arc<Loaded>, Error> {
        let names: Vec<_> = files.iter().map(|file| file.name.clone()).collect();
        let loaded = match self.0.take() {
            Some((known, how, loaded)) if known == names && how == *options => loaded,
            _ => Arc::new(reading::load(files, options, progress)?),
        };
        self.0 = Some((names, options.clone(), loaded.clone()));
        Ok(loaded)
    }
}
