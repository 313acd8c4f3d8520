//! A list's answers, beside the columns that it came with. They are written as they are made.

mod added;
mod csv;
mod json;
mod messages;

pub use added::Detail;
pub use csv::csv;
pub use json::json;
