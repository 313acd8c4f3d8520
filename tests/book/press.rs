//! What a printer asks of the PDF: its inks, fonts, pictures and structure.

use crate::common::{Desk, project};
use crate::{SMALL, built, tool};
use serde_json::Value;

fn jpeg() -> Vec<u8> {
    let mut file = std::io::Cursor::new(Vec::new());
    let picture = image::RgbImage::from_fn(120, 80, |x, y| image::Rgb([2 * x as u8, 3 * y as u8, 90]));
    picture.write_to(&mut file, image::ImageFormat::Jpeg).unwrap();
    file.into_inner()
}

/// The plates on which Ghostscript finds any ink, over all pages.
fn inked_plates(desk: &Desk) -> Vec<String> {
    std::fs::create_dir(desk.path("plates")).unwrap();
    tool(desk, "gs -q -sDEVICE=tiffsep -sCompression=none -r24 -o plates/%d.tif output/book.pdf");
    let has_ink = |file: &[u8]| {
        let pixels = tiff::decoder::Decoder::new(std::io::Cursor::new(file)).unwrap().read_image().unwrap();
        matches!(pixels, tiff::decoder::DecodingResult::U8(pixels) if pixels.iter().any(|&pixel| pixel < 255))
    };
    let files = desk.files("plates");
    let plates = files.iter().filter_map(|(name, file)| Some((name.split_once('(')?.1.split_once(')')?.0, file)));
    let inked: std::collections::BTreeSet<&str> =
        plates.filter(|(_, file)| has_ink(file)).map(|(name, _)| name).collect();
    inked.into_iter().map(str::to_owned).collect()
}

#[test]
#[ignore = "needs Ghostscript and poppler"]
fn the_associations_book_has_two_plates_and_starts_appendix_e_on_page_213() {
    assert!(!project("examples/association/templates").exists());
    let desk = Desk::built_from("examples/association");
    assert_eq!(inked_plates(&desk), ["Black", "PANTONE 342 C"]);
    assert!(tool(&desk, "pdfinfo output/book.pdf").contains("504 x 720 pts"));
    let text = tool(&desk, "pdftotext -layout output/book.pdf -");
    let pages: Vec<&str> = text.split('\u{c}').collect();
    assert!(pages[1].contains("ISBN 978-0-00-000000-2") && pages[2].trim_end().ends_with("iii"));
    let first = pages.iter().position(|page| page.contains("Table E-1. ")).unwrap();
    assert!(first % 2 == 0 && pages[first].trim_end().ends_with("213") && pages[first].contains("local code governs"));
}

#[test]
#[ignore = "needs Ghostscript and poppler"]
fn a_color_picture_adds_no_plate_to_a_two_color_book() {
    let keys = "color = \"PANTONE 286 C\"\nlogo = \"logo.jpg\"\nchapters = [\"a.md\"]\nfront-matter = [\"title-page\"]";
    let desk = Desk::with_book(&format!("{keys}\n{SMALL}"));
    desk.write("logo.jpg", jpeg());
    desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    desk.write("a.md", "![A mark](logo.png)");
    assert!(desk.run("build").succeeded().stderr.contains("in gray"));
    assert_eq!(inked_plates(&desk), ["Black", "PANTONE 286 C"]);
    assert!(tool(&desk, "pdfimages -list output/book.pdf").contains("jpeg"));
}

#[test]
#[ignore = "needs Ghostscript"]
fn a_book_takes_only_the_inks_of_its_color() {
    assert_eq!(inked_plates(&built(SMALL)), ["Black"]);
    assert_eq!(inked_plates(&built(&format!("color = \"cmyk(100, 0, 60, 0)\"\n{SMALL}"))), ["Black", "Cyan", "Yellow"]);
}

#[test]
fn a_color_is_read_in_its_usual_forms_and_reaches_the_html() {
    let accent = |color: &str| {
        let desk = Desk::with_book(&format!("color = {color}\n{SMALL}"));
        desk.run("build --format html").succeeded();
        desk.read("output/pages/style.css").split_once("--accent: ").unwrap().1[..7].to_owned()
    };
    for color in ["'#0B5D4B'", "'rgb(11, 93, 75)'", "{ rgb = [11, 93, 75] }", "'PMS 342, #0b5d4b'"] {
        assert_eq!(accent(color), "#0b5d4b");
    }
    // Links in a pale color could not be read.
    assert!(accent("'#ffff00'").as_str() < "#800000");
    for color in
        ["'green'", "'cmyk(1, 0, 0.6, 0.4)'", "'rgb(300, 0, 0)'", "{ spot = 'All' }", "{ cmyk = [1, 2] }", "{}"]
    {
        Desk::with_book(&format!("color = {color}\n{SMALL}")).run("build").refused(&["book.toml:1: "]);
    }
}

#[test]
fn a_jpeg_keeps_its_bytes_in_the_pdf() {
    let (desk, jpeg) = (Desk::with_book(&format!("logo = \"logo.jpg\"\n{SMALL}")), jpeg());
    desk.write("logo.jpg", &jpeg);
    desk.run("build --format pdf").succeeded();
    assert!(std::fs::read(desk.path("output/book.pdf")).unwrap().windows(jpeg.len()).any(|bytes| bytes == jpeg));
}

/// The built-in bold with only ASCII left in it.
fn ascii_font() -> Vec<u8> {
    use allsorts::subset::{CmapTarget, SubsetProfile, subset};
    let file = std::fs::read(project("assets/fonts/IBMPlexSans_700Bold.ttf")).unwrap();
    let font = printpdf::ParsedFont::from_bytes(&file, 0, &mut Vec::new()).unwrap();
    let glyphs: Vec<u16> = [0].into_iter().chain((32..127).filter_map(|code| font.lookup_glyph_index(code))).collect();
    let data = allsorts::binary::read::ReadScope::new(&file).read::<allsorts::font_data::FontData>().unwrap();
    subset(&data.table_provider(0).unwrap(), &glyphs, &SubsetProfile::Minimal, CmapTarget::Unicode).unwrap()
}

#[test]
#[ignore = "needs poppler"]
fn what_the_house_font_lacks_comes_from_the_built_in_one() {
    let desk = Desk::with_book(&format!("font = \"House.ttf\"\n{SMALL}"));
    desk.write("House.ttf", ascii_font());
    desk.run("build").succeeded();
    let fonts = tool(&desk, "pdffonts output/book.pdf");
    assert!(fonts.contains("+House") && fonts.contains("+IBMPlexSans"), "{fonts}");
    let text = tool(&desk, "pdftotext -layout output/book.pdf -");
    assert!(text.contains("−131.9") && text.contains("1′"));
}

#[test]
fn a_font_is_copied_into_the_html_only_if_the_book_asks() {
    for asks in [false, true] {
        let desk = Desk::with_book(&format!("font = \"House.ttf\"\nfont-in-html = {asks}\n{SMALL}"));
        desk.write("House.ttf", ascii_font());
        desk.run("build --format html").succeeded();
        assert_eq!(desk.files("output").keys().any(|name| name.ends_with(".ttf")), asks);
        assert_eq!(desk.read("output/pages/style.css").contains("regular.ttf"), asks);
    }
}

/// ISO 32000-1: §9.6.4 for the tags, §12.3.3 for the counts and §12.4.2 for the labels.
#[test]
#[ignore = "needs qpdf"]
fn subset_tags_outline_counts_labels_and_page_size_follow_the_specification() {
    let desk = built(&format!("roman-front-matter = true\nfirst-page = 7\n{SMALL}"));
    let pdf: Value = serde_json::from_str(&tool(&desk, "qpdf --json output/book.pdf")).unwrap();
    assert_eq!(pdf["qpdf"][0]["pdfversion"], "1.6");
    let objects: Vec<&Value> = pdf["qpdf"][1].as_object().unwrap().values().map(|object| &object["value"]).collect();
    let of_type = |name: &'static str| objects.iter().filter(move |object| object["/Type"] == name);

    let tags: Vec<&str> = of_type("/FontDescriptor").map(|font| &font["/FontName"].as_str().unwrap()[1..8]).collect();
    assert!(tags.iter().all(|tag| tag[..6].bytes().all(|byte| byte.is_ascii_uppercase()) && tag.ends_with('+')));
    assert!(tags.len() > 1 && tags.iter().collect::<std::collections::BTreeSet<_>>().len() == tags.len());

    let top = pdf["outlines"].as_array().unwrap();
    assert_eq!(of_type("/Outlines").next().unwrap()["/Count"], top.len());
    assert!(top.iter().all(|item| item["open"] == false || item["kids"].as_array().unwrap().is_empty()));

    assert!(of_type("/Page").all(|page| page["/MediaBox"] == serde_json::json!([0.0, 0.0, 612.0, 792.0])));
    let labels = pdf["pagelabels"].as_array().unwrap();
    assert_eq!((&labels[0]["label"]["/S"], &labels[1]["label"]["/St"]), (&"/r".into(), &7.into()));
}
