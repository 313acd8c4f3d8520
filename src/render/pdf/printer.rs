//! Draws pages while later ones are still being set, so that a long book's marks are never all held at once.
//!
//! printpdf holds every operation of a document in memory and compresses on one thread. So it draws a few
//! pages at a time, in parallel, and only their compressed streams are kept.

use super::draw::Painter;
use super::encoder::Encoder;
use super::glyphs::{Repertoire, Subsets};
use super::pager::FinalPage;
use super::resources::Deflater;
use crate::model::HouseColor;
use crate::render::fonts::Fonts;
use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// Few enough that their operations stay in the processor's cache.
const PAGES_AT_ONCE: usize = 2;
/// For each thread. With more batches than this waiting, the thread that sets pages stops to draw one.
const MOST_WAITING: usize = 2;

pub struct Printer<'a> {
    fonts: &'a Fonts,
    color: Option<&'a HouseColor>,
    /// By the page's place.
    streams: Mutex<BTreeMap<usize, Vec<u8>>>,
    waiting: AtomicUsize,
    /// Kept from batch to batch, since one remembers what it wrote and the other is slow to set up.
    idle: Mutex<Vec<(Encoder, Deflater)>>,
}

impl<'a> Printer<'a> {
    pub fn new(fonts: &'a Fonts, color: Option<&'a HouseColor>) -> Self {
        Self { fonts, color, streams: Mutex::default(), waiting: AtomicUsize::new(0), idle: Mutex::default() }
    }

    /// Draws every page that `set` hands to its argument, and gives back each one's stream, in order.
    /// `finish` gets what `set` returns, and works while the last pages are drawn.
    pub fn print<Set, Finished: Send>(
        self,
        set: impl FnOnce(&mut dyn FnMut(FinalPage)) -> Set + Send,
        finish: impl FnOnce(Set, &mut Repertoire) -> Finished + Send,
    ) -> (Finished, Vec<Vec<u8>>) {
        let mut repertoire = Repertoire::new(self.fonts);
        let outcome = rayon::scope(|scope| {
            let mut batch = Vec::new();
            let outcome = set(&mut |page| {
                repertoire.add(&page.marks);
                batch.push(page);
                if batch.len() == PAGES_AT_ONCE {
                    self.start(std::mem::take(&mut batch), &mut repertoire, scope);
                }
            });
            self.start(batch, &mut repertoire, scope);
            finish(outcome, &mut repertoire)
        });
        let streams = self.streams.into_inner().unwrap_or_else(PoisonError::into_inner);
        (outcome, streams.into_values().collect())
    }

    fn start<'s>(&'s self, batch: Vec<FinalPage>, repertoire: &mut Repertoire, scope: &rayon::Scope<'s>) {
        // A font that cannot be cut fails again, and is reported, when the pages are bound.
        let Ok(subsets) = repertoire.subsets() else { return };
        let is_behind = self.waiting.fetch_add(1, Ordering::Relaxed) >= MOST_WAITING * rayon::current_num_threads();
        let draw = move || {
            self.waiting.fetch_sub(1, Ordering::Relaxed);
            self.draw(&batch, &subsets);
        };
        if is_behind { draw() } else { scope.spawn(move |_| draw()) }
    }

    fn draw(&self, batch: &[FinalPage], subsets: &Subsets) {
        let paint = |page: &FinalPage| {
            Painter { fonts: self.fonts, subsets, color: self.color, page_height: page.height }.paint(&page.marks)
        };
        let (mut encoder, mut deflater) =
            lock(&self.idle).pop().unwrap_or_else(|| (Encoder::default(), Deflater::new()));
        // Pages that fail here are missed, and reported, when they are bound.
        let contents = encoder.encode(batch.iter().map(paint)).unwrap_or_default();
        let streams: Vec<_> =
            batch.iter().zip(contents).map(|(page, content)| (page.place, deflater.deflate(&content))).collect();
        lock(&self.streams).extend(streams);
        lock(&self.idle).push((encoder, deflater));
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
