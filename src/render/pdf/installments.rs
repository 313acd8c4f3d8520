//! A long page description as several short ones, since its parsed tree is many times its size.
//!
//! It is cut as the template writes it, so that it is never held twice, and its pages can be set meanwhile.

use std::io::{self, Write};
use std::sync::Arc;
use std::sync::mpsc::Sender;

const LEAST_BYTES: usize = 32 << 10;
const ROOT_START: &str = "<document";
const ROOT_END: &str = "</document>";
/// Tables stand right under the root, so the description can be cut after any of them.
const TABLE_END: &str = "</table>";

/// Each has the root's own tags around its share of the elements. A cut inside a comment leaves an
/// installment that does not parse, and the caller must then take the description whole.
pub struct Installments {
    /// Gets each as soon as it is cut.
    reader: Sender<Arc<str>>,
    finished: Vec<Arc<str>>,
    /// What has been written since the last cut, after the root's start tag.
    open: Vec<u8>,
}

impl Installments {
    pub fn new(reader: Sender<Arc<str>>) -> Self {
        Self { reader, finished: Vec::new(), open: Vec::new() }
    }

    pub fn finish(mut self) -> Vec<Arc<str>> {
        self.add(String::from_utf8_lossy(&self.open).into());
        self.finished
    }

    fn add(&mut self, installment: Arc<str>) {
        // A reader that has gone has found a fault, which it reports.
        let _ = self.reader.send(installment.clone());
        self.finished.push(installment);
    }

    fn cut(&mut self) {
        let xml = String::from_utf8_lossy(&self.open);
        let Some(root_tag_end) = xml.find(ROOT_START).and_then(|start| Some(start + xml[start..].find('>')? + 1))
        else {
            return;
        };
        self.add([&xml, ROOT_END].concat().into());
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
        let (sender, received) = std::sync::mpsc::channel();
        let mut installments = Installments::new(sender);
        installments.write_all(b"<document width=\"9\">").unwrap();
        tables.iter().for_each(|table| installments.write_all(table.as_bytes()).unwrap());
        installments.write_all(b"</document>\n").unwrap();
        let (mut count, mut elements) = (0, String::new());
        let kept = installments.finish();
        assert_eq!(kept, received.iter().collect::<Vec<_>>());
        for installment in kept {
            let tree = roxmltree::Document::parse(&installment).unwrap();
            assert_eq!(tree.root_element().attribute("width"), Some("9"));
            elements.extend(tree.root_element().children().map(|child| &installment[child.range()]));
            count += 1;
        }
        assert!(count > 2 && elements == tables.concat());
    }
}
