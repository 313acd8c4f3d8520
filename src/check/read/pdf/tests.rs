use super::read;
use crate::check::read::document::{Certainty, FileContents, FilePart, Medium, WordPage};
use crate::check::read::options::Options;
use lopdf::{Dictionary, Object, Stream, dictionary};

/// Two figures. The second stands between x = 100 and 123, on the line y = 100.
const ROW: &str = "BT /F 10 Tf 20 100 Td (-34.6) Tj 80 0 Td (-60.2) Tj ET";
const CORRECTION: &str = "1 g 98 97 30 12 re f 0 g BT /F 10 Tf 100 100 Td (-80.2) Tj ET";
const IMAGE: &str = "BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI";

fn rectangle(corners: [i64; 4]) -> Vec<Object> {
    corners.map(Object::from).to_vec()
}

/// A page of 200 by 200 points. `change` may add to its dictionary.
fn document(content: &str, change: impl FnOnce(&mut lopdf::Document, &mut Dictionary)) -> FileContents {
    let mut pdf = lopdf::Document::with_version("1.5");
    let pages = pdf.new_object_id();
    let font = dictionary! { "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "Helvetica" };
    let half_clear = dictionary! { "H" => dictionary! { "ca" => 0.5 } };
    let mut page = dictionary! {
        "Type" => "Page", "Parent" => pages, "MediaBox" => rectangle([0, 0, 200, 200]),
        "Contents" => pdf.add_object(Stream::new(dictionary! {}, content.into())),
        "Resources" => dictionary! { "Font" => dictionary! { "F" => font }, "ExtGState" => half_clear },
    };
    change(&mut pdf, &mut page);
    let kids = vec![pdf.add_object(page).into()];
    pdf.objects.insert(pages, dictionary! { "Type" => "Pages", "Kids" => kids, "Count" => 1 }.into());
    let catalog = pdf.add_object(dictionary! { "Type" => "Catalog", "Pages" => pages });
    pdf.trailer.set("Root", catalog);
    let mut bytes = Vec::new();
    pdf.save_to(&mut bytes).unwrap();
    read(bytes, &Options::default()).unwrap()
}

fn annotated(subtype: &str, corners: [i64; 4], appearance: Option<&str>) -> FileContents {
    document(ROW, |pdf, page| {
        let mut annotation = dictionary! { "Subtype" => subtype, "Rect" => rectangle(corners) };
        if let Some(appearance) = appearance {
            let form = dictionary! { "Subtype" => "Form", "BBox" => rectangle(corners) };
            annotation.set("AP", dictionary! { "N" => pdf.add_object(Stream::new(form, appearance.into())) });
        }
        page.set("Annots", vec![pdf.add_object(annotation).into()]);
    })
}

fn page(document: &FileContents) -> &WordPage {
    let [FilePart::Page(page)] = &document.parts[..] else { panic!("not one page") };
    page
}

fn text(document: &FileContents) -> String {
    page(document).words.iter().map(|word| word.text.as_str()).collect::<Vec<_>>().join(" ")
}

fn seen(content: &str) -> String {
    text(&document(content, |_, _| {}))
}

fn may_pass(document: &FileContents) -> bool {
    document.omissions.iter().all(|omission| !omission.may_hide_figures)
}

#[test]
fn text_that_is_painted_over_is_not_read() {
    assert_eq!(seen(&format!("{ROW} {CORRECTION}")), "-34.6 -80.2");
    assert_eq!(seen(&format!("{ROW} 90 90 m 150 90 l 110 140 l f")), "-34.6");
}

#[test]
fn text_under_a_tint_or_within_a_frame_is_read() {
    assert_eq!(seen(&format!("{ROW} /H gs 0 90 200 30 re f")), "-34.6 -60.2");
    assert_eq!(seen(&format!("{ROW} 0 90 200 30 re 2 92 196 26 re f*")), "-34.6 -60.2");
    assert_eq!(seen(&format!("{ROW} 0 0 200 50 re W n 1 g 0 0 200 200 re f")), "-34.6 -60.2");
}

#[test]
fn text_that_is_invisible_or_the_color_of_its_ground_is_not_read() {
    let word = "BT /F 10 Tf 150 100 Td (9) Tj ET";
    assert_eq!(seen(&format!("{ROW} 3 Tr {word}")), "-34.6 -60.2");
    assert_eq!(seen(&format!("{ROW} 1 g {word}")), "-34.6 -60.2");
    assert_eq!(seen(&format!("{ROW} 140 90 40 30 re f 1 g {word}")), "-34.6 -60.2 9");
}

#[test]
fn text_that_is_cropped_or_clipped_is_not_read() {
    assert_eq!(text(&document(ROW, |_, page| page.set("CropBox", rectangle([90, 0, 200, 200])))), "-60.2");
    assert_eq!(seen(&format!("0 0 90 200 re W n {ROW}")), "-34.6");
}

#[test]
fn a_line_strikes_out_a_word_only_if_it_ends_with_it() {
    assert_eq!(seen(&format!("{ROW} 100 103 m 123 103 l S")), "-34.6");
    assert_eq!(seen(&format!("{ROW} 0 103 m 200 103 l S 100 98 m 123 98 l S")), "-34.6 -60.2");
}

#[test]
fn an_annotation_is_read_as_it_shows() {
    let corrected = annotated("FreeText", [98, 97, 128, 109], Some(CORRECTION));
    assert_eq!((text(&corrected).as_str(), may_pass(&corrected)), ("-34.6 -80.2", true));
    let highlighted = annotated("Highlight", [98, 97, 128, 109], Some("1 1 0 rg 98 97 30 12 re f"));
    assert_eq!((text(&highlighted).as_str(), may_pass(&highlighted)), ("-34.6 -60.2", true));
}

#[test]
fn an_annotation_that_cannot_be_read_names_its_page() {
    for subtype in ["FreeText", "Ink", "StrikeOut", "Stamp"] {
        let marked = annotated(subtype, [98, 97, 128, 109], None);
        assert_eq!((marked.omissions[0].place.as_str(), may_pass(&marked)), ("page 1", false), "{subtype}");
    }
    assert!(may_pass(&annotated("Ink", [20, 20, 90, 40], None)), "a signature far from the figures");
    assert!(may_pass(&annotated("Link", [98, 97, 128, 109], None)));
}

#[test]
fn a_picture_over_a_figure_does_not_pass() {
    let pasted = document(&format!("{ROW} 30 0 0 12 98 97 cm {IMAGE}"), |_, _| {});
    assert_eq!((text(&pasted).as_str(), may_pass(&pasted)), ("-34.6", false));
}

#[test]
fn a_scanners_text_is_read_but_not_trusted() {
    let image = format!("q 200 0 0 200 0 0 cm {IMAGE} Q");
    for content in [format!("{image} 3 Tr {ROW}"), format!("{ROW} {image}")] {
        let scanned = document(&content, |_, _| {});
        assert_eq!(text(&scanned), "-34.6 -60.2");
        assert_eq!(
            (page(&scanned).medium, page(&scanned).words[0].certainty),
            (Medium::ScannerText, Certainty::Unconfirmed)
        );
    }
}
