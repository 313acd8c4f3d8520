//! What each format's writer works from.

use super::assets::Assets;
use super::context::Context;
use super::output::Staging;
use super::templates::Templates;
use crate::book::Book;
use crate::model::Document;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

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
    pub cautions: Mutex<BTreeSet<String>>,
}

impl Job<'_> {
    /// Keeps a warning for the publisher, once however many pages give it.
    pub fn caution(&self, caution: String) {
        self.cautions.lock().unwrap_or_else(PoisonError::into_inner).insert(caution);
    }

    pub fn cautions(&self) -> Vec<String> {
        self.cautions.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }
}
