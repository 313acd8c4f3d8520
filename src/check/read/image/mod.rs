//! Pages as pixels: decoding them, and turning them upright. Nothing here knows of letters.

mod gray;
mod source;
mod straightening;
mod tiff_page;

pub use gray::{Gray, WHITE, refuse_too_large};
pub use source::{Bytes, ImageKind, PageSource};
pub use straightening::{Straightening, stretched};
