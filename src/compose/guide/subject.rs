//! What the guide explains: the book's uplift tables.

use crate::calc::wind::Edition;
use crate::kinds::Tables;
use crate::kinds::wind::Sweep;

pub struct GuideSubject<'a> {
    pub appendices: &'a [Tables],
    /// Never empty.
    pub sweeps: Vec<&'a Sweep>,
    /// Newest first.
    pub editions: Vec<Edition>,
}
