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
        if field.bytes().any(|byte| matches!(byte, b',' | b'"' | b'\r' | b'\n')) {
            self.text.push_str(&quoted(field));
        } else {
            self.text.push_str(field);
        }
    }

    /// Without a line end. A line with nothing in it is one quoted field, which no reader skips.
    pub fn text(&self) -> &str {
        if self.text.is_empty() { "\"\"" } else { &self.text }
    }

    pub fn clear(&mut self) {
        self.text.clear();
        self.has_fields = false;
    }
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
            assert_eq!(format!("{}\n", line.text()).into_bytes(), writer.into_inner().unwrap());
        }
    }
}
