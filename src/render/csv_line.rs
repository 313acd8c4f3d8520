//! One line of a CSV file.

/// Few fields need quotes, and the csv crate writes those. Its writer costs too much to set up for each line
/// of a template, or to pass every figure of a data file through.
#[derive(Default)]
pub struct CsvLine {
    text: String,
    has_fields: bool,
}

impl CsvLine {
    pub fn with_capacity(bytes: usize) -> Self {
        Self { text: String::with_capacity(bytes), has_fields: false }
    }

    pub fn push(&mut self, field: &str) {
        if std::mem::replace(&mut self.has_fields, true) {
            self.text.push(',');
        }
        if field.bytes().any(needs_quotes) {
            self.text.push_str(&quoted(field));
        } else {
            self.text.push_str(field);
        }
    }

    /// Makes the line of `fields`, and searches it once instead of searching each of them. If its only special
    /// characters are the commas that were put after the fields, none of them needs quotes.
    pub fn set<'a>(&mut self, fields: impl ExactSizeIterator<Item = &'a str> + Clone) {
        self.clear();
        for field in fields.clone() {
            self.text.push_str(field);
            self.text.push(',');
        }
        if self.text.bytes().map(|byte| u32::from(needs_quotes(byte))).sum::<u32>() as usize == fields.len() {
            self.has_fields = self.text.pop().is_some();
        } else {
            self.clear();
            fields.for_each(|field| self.push(field));
        }
    }

    /// Without a line end. A line with nothing in it is one quoted field, which no reader skips.
    pub fn text(&self) -> &str {
        if self.text.is_empty() { "\"\"" } else { &self.text }
    }

    fn clear(&mut self) {
        self.text.clear();
        self.has_fields = false;
    }
}

/// Written without branches, so that a whole line can be searched many bytes at a time.
fn needs_quotes(byte: u8) -> bool {
    (byte == b',') | (byte == b'"') | (byte == b'\r') | (byte == b'\n')
}

fn quoted(field: &str) -> String {
    let mut writer = csv::WriterBuilder::new().buffer_capacity(2 * field.len() + 4).from_writer(Vec::new());
    // Writing to memory cannot fail.
    let record = writer.write_record([field]).ok().and_then(|()| writer.into_inner().ok()).unwrap_or_default();
    String::from_utf8_lossy(record.strip_suffix(b"\n").unwrap_or(&record)).into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_what_the_csv_crate_writes() {
        for fields in [&["a", "", "−1 'x'"][..], &["a,b", "\"", "c\r\nd", " #e;"], &[""], &["", ""]] {
            let (mut line, mut writer) = (CsvLine::default(), csv::Writer::from_writer(Vec::new()));
            fields.iter().for_each(|field| line.push(field));
            writer.write_record(fields).unwrap();
            let written = String::from_utf8(writer.into_inner().unwrap()).unwrap();
            assert_eq!(format!("{}\n", line.text()), written);
            line.set(fields.iter().copied());
            assert_eq!(format!("{}\n", line.text()), written);
        }
    }
}
