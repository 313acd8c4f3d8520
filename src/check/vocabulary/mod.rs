//! The words that wind tables use, and what each means.
//!
//! This is a dictionary and not a stage: it reads one text at a time, and knows nothing of rows or columns.
//! The headings stage asks it what a text says. The grid stage asks only what a text looks like, through [`shape`].

mod cutting;
mod filler;
mod measures;
mod name;
mod number;
mod parts;
mod phrases;
mod plain;
mod prose;
mod setting;
pub mod shape;
mod spelling;
mod statement;
mod subject;
mod wording;

pub use cutting::cell_starts;
pub use name::{Name, Sense};
pub use number::{is_bare, is_surely_a_value};
pub use parts::{figures_in, heading_parts};
pub use plain::{pattern, plain};
pub use prose::{has_open_height, is_note_mark, is_proviso, states_a_basis, table_number};
pub use setting::read_settings;
pub use spelling::respelled;
pub use statement::{Statement, Weight, overlay};
pub use subject::{is_working, names_a_subject, speaks_of_a_coefficient, speaks_of_openings, subject_of};
pub use wording::Wording;
