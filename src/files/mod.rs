//! Care with users' files: writing them whole, leaving no scratch behind, expanding `*.pdf`, and
//! knowing which of them a build has read.

mod patterns;
mod reads;
mod scratch;
mod write;

pub use patterns::expand_patterns;
pub use reads::{ReadLog, note_contents, note_read};
pub use scratch::{Scratch, stop_writing, uninterrupted};
pub use write::{checksum, file_checksum, is_replaceable, write_whole};
