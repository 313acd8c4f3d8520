//! The page setup of the front matter and of each appendix, as XML: docx-rs has no roman page numbers.

use super::styles::ParagraphStyle;
use super::xml::twips;
use crate::model::About;

/// The name of the one footer in the package.
pub const FOOTER_LINK: &str = "rIdFooter1";

#[derive(Clone, Copy)]
pub enum BookPart {
    Front,
    FirstAppendix { opens_book: bool },
    LaterAppendix,
}

/// Ends `part`, when another follows it.
pub fn section_break(part: BookPart, about: &About) -> String {
    let (style, settings) = (ParagraphStyle::TableGap.id(), settings(part, about));
    format!(r#"<w:p><w:pPr><w:pStyle w:val="{style}" />{settings}</w:pPr></w:p>"#)
}

pub fn settings(part: BookPart, about: &About) -> String {
    let page = about.page;
    let from_first = format!(r#"<w:pgNumType w:start="{}" />"#, page.first_number);
    let numbers = match part {
        BookPart::Front if page.has_roman_front_matter => r#"<w:pgNumType w:fmt="lowerRoman" w:start="1" />"#,
        BookPart::Front => &from_first,
        BookPart::FirstAppendix { opens_book } if opens_book || page.has_roman_front_matter => &from_first,
        BookPart::FirstAppendix { .. } | BookPart::LaterAppendix => "",
    };
    let is_front = matches!(part, BookPart::Front);
    let start = if page.opens_right && !is_front { "oddPage" } else { "nextPage" };
    let title_page = if is_front && about.has_title_page { "<w:titlePg />" } else { "" };
    let [width, height, top, bottom, inner, outer] =
        [page.width, page.height, page.margin_top, page.margin_bottom, page.margin_inner, page.margin_outer].map(twips);
    let (head, foot) = (top / 2, bottom / 2);
    format!(
        r#"<w:sectPr><w:footerReference w:type="default" r:id="{FOOTER_LINK}" /><w:type w:val="{start}" /><w:pgSz w:w="{width}" w:h="{height}" /><w:pgMar w:top="{top}" w:right="{outer}" w:bottom="{bottom}" w:left="{inner}" w:header="{head}" w:footer="{foot}" w:gutter="0" />{numbers}{title_page}</w:sectPr>"#
    )
}
