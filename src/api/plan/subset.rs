//! Parts a request's files into a scenario's and a real system's.

use std::borrow::Cow;

use crate::api::{Error, InputFile};
use crate::notice::Notice;

/// Some of a request's files, with their ids in it.
pub(super) struct Subset<'a> {
    pub files: Cow<'a, [InputFile]>,
    ids: Vec<usize>,
}

impl<'a> Subset<'a> {
    /// A record may be a hundred megabytes, so files that lie together are not copied.
    fn new(all: &'a [InputFile], ids: Vec<usize>) -> Self {
        let first = ids.first().copied().unwrap_or(0);
        let files = if ids.iter().copied().eq(first..first + ids.len()) {
            Cow::Borrowed(&all[first..first + ids.len()])
        } else {
            ids.iter().map(|&id| all[id].clone()).collect()
        };
        Self { files, ids }
    }

    /// An error about one of these files, with the id that the file has in the request.
    pub fn restore_id(&self, error: Error) -> Error {
        Error { file_id: error.file_id.and_then(|at| self.ids.get(at).copied()), ..error }
    }

    /// The same for notices.
    pub fn restore_ids(&self, notices: &mut [Notice]) {
        notices.iter_mut().flat_map(|notice| &mut notice.file_ids).for_each(|id| *id = self.ids[*id]);
    }
}

/// The first file of each name that is wanted, and the others.
pub(super) fn part<'a>(files: &'a [InputFile], mut wanted: Vec<&String>) -> (Subset<'a>, Subset<'a>) {
    let is_wanted = |&id: &usize| {
        wanted.iter().position(|name| **name == files[id].name).map(|at| wanted.swap_remove(at)).is_some()
    };
    let (planned, produced) = (0..files.len()).partition(is_wanted);
    (Subset::new(files, planned), Subset::new(files, produced))
}
