//! What changed between two books.
//!
//! Each book, whether a book file or an output folder, is read into a list of tables in the words
//! of its CSV files (`source`, `snapshot`, `csv_table`). Tables are paired by what they are about and
//! never by number (`pairing`). Each pair is compared (`compare`), and the `Differences` are printed
//! (`outline`, `report`). Nothing here calculates.

mod compare;
mod csv_table;
mod differences;
mod outline;
mod pairing;
pub mod report;
mod snapshot;
mod source;

pub use compare::compare;
pub use source::open;
