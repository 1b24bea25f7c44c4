//! The one error type that leaves the engine.

use std::fmt;

use serde::{Deserialize, Serialize};

/// Why a request was refused. It prints as "file, line N: cause".
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Error {
    /// The cause, and where possible the cure, in words for the user.
    pub message: String,
    /// The file at fault.
    pub file: Option<String>,
    /// The line at fault, from 1.
    pub line: Option<u64>,
    /// The request's field at fault, by its JSON name.
    pub field: Option<String>,
}

impl Error {
    /// An error that belongs to no file or field.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), ..Self::default() }
    }

    /// An error in one field of a request.
    pub fn at_field(field: impl Into<String>, message: impl Into<String>) -> Self {
        Self { field: Some(field.into()), ..Self::new(message) }
    }

    /// Passes a number from `least` to `most`, and refuses any other at its field.
    pub(crate) fn within(field: &str, value: f64, least: f64, most: f64) -> Result<f64, Self> {
        if (least..=most).contains(&value) {
            Ok(value)
        } else if value > most {
            Err(Self::at_field(field, format!("Enter a number no larger than {most}.")))
        } else {
            Err(Self::at_field(field, format!("Enter a number of at least {least}.")))
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line, &self.field) {
            (Some(file), Some(line), _) => write!(f, "{file}, line {line}: ")?,
            (Some(name), None, _) | (None, _, Some(name)) => write!(f, "{name}: ")?,
            (None, _, None) => {}
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
