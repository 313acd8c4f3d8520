//! The kinds of table. Each is one calculation with its inputs, which are at once
//! the keys of a book file, the flags of `lookup` and the columns of a list of buildings.

pub mod answer;
pub mod doubts;
pub mod format;
pub mod input;
pub mod severity;
pub mod typed;
pub mod wind;

mod aggregate;
mod comparison;
mod dead;
mod downward;
pub mod fasteners;
pub mod fm;
mod frame;
mod grid;
mod kind;
mod loads;
mod monoslope;
mod parapet;
mod ponding;
mod rain;
mod rating;
mod rating_limit;
mod snow;
pub mod specified;
mod ubc;
mod uplift;
mod wall;
mod wind_rain;

pub use kind::{Kind, Tables};

use crate::error::{Error, Result, nearest, quoted};
use crate::text::{series, slug};
use answer::Answer;
use input::Key;
use typed::TypedInputs;
use wind::inputs::SPEED_ASD;

/// Every kind. The first is the default of `lookup`.
pub const KINDS: &[&Kind] = &[
    &uplift::KIND,
    &rating::KIND,
    &rating_limit::KIND,
    &comparison::KIND,
    &downward::KIND,
    &wall::KIND,
    &monoslope::KIND,
    &frame::KIND,
    &rain::KIND,
    &snow::KIND,
    &loads::KIND,
    &wind_rain::KIND,
    &dead::KIND,
    &ponding::KIND,
    &ubc::KIND,
    &aggregate::KIND,
    &parapet::KIND,
    &fm::KIND,
    &specified::KIND,
    &fasteners::KIND,
];

impl Kind {
    pub fn named(name: &str) -> Result<&'static Kind> {
        let names = || KINDS.iter().map(|kind| kind.name);
        KINDS.iter().copied().find(|kind| kind.name == slug(name)).ok_or_else(|| {
            let guess = nearest(name, names()).map(|name| format!("Did you mean {name}? ")).unwrap_or_default();
            Error::new(format!("{} is not a kind of table", quoted(name)))
                .advise(format!("{guess}The kinds are {}.", series(names(), "and")))
        })
    }

    /// Wherever a lookup takes a speed from the maps of ASCE 7, it also takes an allowable-stress one.
    pub fn lookup_keys(&self) -> impl Iterator<Item = &'static Key> + use<> {
        let with_allowable =
            |key| [key].into_iter().chain(doubts::speed::is_mapped_speed(key).then_some(&SPEED_ASD.key));
        self.book_keys().chain(self.lookup_inputs.iter().copied()).flat_map(with_allowable)
    }

    /// Answers what a user typed, and warns where that can be read two ways.
    pub fn look_up(&self, typed: &TypedInputs) -> Result<Answer> {
        doubts::answer(self.answer, typed)
    }
}
