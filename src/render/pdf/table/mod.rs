//! A table of figures on the page.
//!
//! Its columns are fitted to the width (`columns`), it is given one page, two or more (`breaks`), and
//! then its heads and rows are set (`panel`) and handed to the pager (`place`).

mod breaks;
mod columns;
mod panel;
mod place;

pub use place::place;
