//! The formats that a book can be written in.

use crate::units::choice;

choice! {
    OutputFormat, "format", [], {
        Pdf = "pdf",
        Html = "html",
        Csv = "csv",
        Xlsx = "xlsx" | "excel",
        Docx = "docx" | "word",
    }
}

impl OutputFormat {
    /// What is written when neither the command nor the book file names any.
    pub const USUAL: [Self; 3] = [Self::Pdf, Self::Html, Self::Csv];
}
