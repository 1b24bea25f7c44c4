//! Many systems at once.
