//! A long page description as several short ones, since its parsed tree is many times its size.

const LEAST_BYTES: usize = 32 << 10;
const ROOT_START: &str = "<document";
const ROOT_END: &str = "</document>";
/// Tables stand right under the root, so the description can be cut after any of them.
const TABLE_END: &str = "</table>";

/// Each has the root's own tags around its share of the elements. A cut inside a comment leaves an
/// installment that does not parse, and the caller must then take the description whole.
pub fn installments(xml: &str) -> impl Iterator<Item = String> {
    let root_tag_end = xml.find(ROOT_START).and_then(|start| Some(start + xml[start..].find('>')? + 1));
    let (opening, body) = xml.split_at(root_tag_end.unwrap_or(xml.len()));
    let mut rest = Some(body);
    std::iter::from_fn(move || {
        let body = rest.take()?;
        let least = body.ceil_char_boundary(LEAST_BYTES);
        let Some(found) = body[least..].find(TABLE_END) else { return Some([opening, body].concat()) };
        let (share, later) = body.split_at(least + found + TABLE_END.len());
        rest = Some(later);
        Some([opening, share, ROOT_END].concat())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_element_is_in_one_installment() {
        let tables: String = (0..4000).map(|place| format!("<table ref=\"′{place}\"></table>")).collect();
        let xml = format!("<document width=\"9\">{tables}<p/></document>\n");
        let (mut count, mut elements) = (0, String::new());
        for installment in installments(&xml) {
            let tree = roxmltree::Document::parse(&installment).unwrap();
            assert_eq!(tree.root_element().attribute("width"), Some("9"));
            elements.extend(tree.root_element().children().map(|child| &installment[child.range()]));
            count += 1;
        }
        assert!(count > 2 && elements == tables + "<p/>");
    }
}
