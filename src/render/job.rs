//! What each format's writer works from.

use super::assets::Assets;
use super::context::Context;
use super::output::Staging;
use super::templates::Templates;
use crate::book::Book;
use crate::model::Document;

/// Called each time that a table is done in a format.
pub type Progress<'a> = &'a (dyn Fn() + Sync);

pub struct Job<'a> {
    pub book: &'a Book,
    pub document: &'a Document,
    pub context: Context,
    pub templates: &'a Templates,
    pub assets: Assets,
    pub staging: Staging,
    pub progress: Progress<'a>,
}
