//! A long page description as several short ones, since its parsed tree is many times its size.
//!
//! It is cut as the template writes it, so that it is never held twice.

use std::io::{self, Write};

const LEAST_BYTES: usize = 32 << 10;
const ROOT_START: &str = "<document";
const ROOT_END: &str = "</document>";
/// Tables stand right under the root, so the description can be cut after any of them.
const TABLE_END: &str = "</table>";

/// Each has the root's own tags around its share of the elements. A cut inside a comment leaves an
/// installment that does not parse, and the caller must then take the description whole.
#[derive(Default)]
pub struct Installments {
    finished: Vec<String>,
    /// What has been written since the last cut, after the root's start tag.
    open: Vec<u8>,
}

impl Installments {
    pub fn finish(mut self) -> Vec<String> {
        self.finished.push(String::from_utf8_lossy(&self.open).into_owned());
        self.finished
    }

    fn cut(&mut self) {
        let xml = String::from_utf8_lossy(&self.open);
        let Some(root_tag_end) = xml.find(ROOT_START).and_then(|start| Some(start + xml[start..].find('>')? + 1))
        else {
            return;
        };
        self.finished.push([&xml, ROOT_END].concat());
        self.open.truncate(root_tag_end);
    }
}

impl Write for Installments {
    /// Takes no more than the bytes up to a cut.
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let find = || str::from_utf8(bytes).ok()?.find(TABLE_END).map(|start| start + TABLE_END.len());
        let table_end = (self.open.len() >= LEAST_BYTES).then(find).flatten();
        let taken = table_end.unwrap_or(bytes.len());
        self.open.extend_from_slice(&bytes[..taken]);
        if table_end.is_some() {
            self.cut();
        }
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_element_is_in_one_installment() {
        let tables: Vec<String> = (0..4000).map(|place| format!("<table ref=\"′{place}\"></table><p/>")).collect();
        let mut installments = Installments::default();
        installments.write_all(b"<document width=\"9\">").unwrap();
        tables.iter().for_each(|table| installments.write_all(table.as_bytes()).unwrap());
        installments.write_all(b"</document>\n").unwrap();
        let (mut count, mut elements) = (0, String::new());
        for installment in installments.finish() {
            let tree = roxmltree::Document::parse(&installment).unwrap();
            assert_eq!(tree.root_element().attribute("width"), Some("9"));
            elements.extend(tree.root_element().children().map(|child| &installment[child.range()]));
            count += 1;
        }
        assert!(count > 2 && elements == tables.concat());
    }
}
