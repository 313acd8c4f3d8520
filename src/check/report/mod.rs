//! The last stage of `check`: an audit as text, as JSON and as a web page, all from one summary. It judges nothing.

mod as_printed;
mod html;
mod scans;
mod summary;
mod terminal;

pub use html::{SIGNATURE, html};
pub use summary::json;
pub use terminal::terminal;
