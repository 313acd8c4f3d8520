//! What can go wrong while the page description is read and set.

/// A fault in the page description, at a byte of it.
pub struct Fault {
    pub offset: usize,
    pub what: String,
    pub hint: String,
}

pub type Laid<T> = Result<T, Fault>;
