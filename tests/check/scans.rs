//! Scans. The files in examples/scans are simulated from pages of the default book, and each has 477 cells.

use super::common::{Desk, Outcome, program, project, records};
use super::writers::pdf_of;
use super::{Audit, run};
use image::{GrayImage, ImageFormat};
use std::collections::HashSet;
use std::io::Cursor;
use tiff::encoder::{TiffEncoder, colortype};

const CELLS: usize = 477;
/// The heads and the first six rows of the page with six misprints hold this many cells, and one of the six.
const CELLS_AT_TOP: usize = 72;

fn scanned(name: &str) -> Vec<u8> {
    std::fs::read(project("examples/scans").join(name)).unwrap()
}

fn audit_of(name: &str, flags: &str) -> Audit {
    super::audit(scanned(name), flags)
}

fn wrong_figures(audit: &Audit) -> Vec<f64> {
    let mut figures: Vec<f64> = audit.list("mismatches").iter().map(|it| it["printed"].as_f64().unwrap()).collect();
    figures.sort_by(f64::total_cmp);
    figures
}

fn top_of_page() -> GrayImage {
    let mut page =
        image::load_from_memory(&scanned("six-misprints-200dpi.jpg")).unwrap().crop(0, 0, 1701, 600).into_luma8();
    // The page is askew, so the cut follows the rule under the sixth row.
    page.enumerate_pixels_mut().filter(|(x, y, _)| *y > 569 + x / 57).for_each(|(_, _, pixel)| pixel.0 = [242]);
    page
}

fn png(image: &GrayImage) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    image.write_to(&mut bytes, ImageFormat::Png).unwrap();
    bytes.into_inner()
}

fn tiff(pages: &[&GrayImage]) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    let mut encoder = TiffEncoder::new(&mut bytes).unwrap();
    pages.iter().for_each(|page| encoder.write_image::<colortype::Gray8>(page.width(), page.height(), page).unwrap());
    bytes.into_inner()
}

fn run_with(desk: &Desk, variable: (&str, &std::path::Path), line: &str) -> Outcome {
    let output =
        program().args(line.split(' ')).current_dir(desk.path("")).env(variable.0, variable.1).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

#[test]
fn without_tesseract_a_scan_is_refused_with_the_command_that_installs_it() {
    let desk = Desk::empty();
    desk.write("scan.png", png(&GrayImage::new(50, 50)));
    desk.write("scan.pdf", scanned("scanner-text-layer.pdf"));
    desk.write("table.tsv", super::MONOGRAPH);
    let run = |line| run_with(&desk, ("WINDBOOK_TESSERACT", &desk.path("absent")), line);
    run("check scan.png").refused(&["scan.png", "Tesseract 5", "WINDBOOK_TESSERACT", "Install it with: "]);
    run("check scan.pdf --ocr").refused(&["Tesseract 5"]);
    assert!(run("check table.tsv").stdout.contains("cells"));
}

#[test]
fn an_image_that_is_too_large_or_damaged_is_refused() {
    let mut huge = scanned("poor-150dpi.jpg");
    let frame = huge.windows(2).position(|mark| mark == [0xff, 0xc0]).unwrap();
    huge[frame + 5..frame + 9].copy_from_slice(&[0x30, 0, 0x30, 0]);
    run(huge, "").refused(&["80 million pixels", "300 dpi"]);
    run(&scanned("poor-150dpi.jpg")[..100_000], "").refused(&["cut short"]);
    run(&png(&GrayImage::new(50, 50))[..40], "").refused(&["damaged"]);
    run(&tiff(&[&GrayImage::new(50, 50)])[..100], "").refused(&["damaged"]);
}

#[test]
fn pages_that_are_not_there_are_refused() {
    run(pdf_of(&[(10, 10, "Text")]), "--pages 1-3").refused(&["no page 3", "ends at page 1"]);
    run(pdf_of(&[(10, 10, "Text")]), "--pages 3-1").refused(&["--pages", "23-40"]);
    run(super::MONOGRAPH, "--pages 1").refused(&["Leave out --pages"]);
}

#[test]
fn a_scanners_own_text_calls_no_cell_wrong_and_leads_to_ocr() {
    let outcome = run(scanned("scanner-text-layer.pdf"), "--json");
    assert!(outcome.status != 0 && [&outcome.stdout, &outcome.stderr].iter().any(|said| said.contains("--ocr")));
    assert_eq!(Audit::from(outcome).count("differing"), 0);
}

#[test]
#[ignore = "needs Tesseract"]
fn with_ocr_a_scanners_text_is_passed_over() {
    audit_of("scanner-text-layer.pdf", "--ocr").passed(CELLS);
}

#[test]
#[ignore = "needs Tesseract"]
fn six_misprints_are_found_and_shown_and_no_file_is_left() {
    let desk = Desk::empty();
    desk.write("scan.jpg", scanned("six-misprints-200dpi.jpg"));
    std::fs::create_dir(desk.path("temporary")).unwrap();
    let audit: Audit =
        run_with(&desk, ("TMPDIR", &desk.path("temporary")), "check scan.jpg --json --report r.html").into();
    assert_eq!((audit.status, audit.count("checked"), audit.count("differing")), (1, CELLS, 6), "{audit}");
    assert_eq!(wrong_figures(&audit), [-311.9, -266.1, -187.7, -165.1, -131.9, -128.1]);
    let report = desk.read("r.html");
    let pictures: HashSet<_> = report.split("jpeg;base64,").skip(1).filter_map(|rest| rest.split('"').next()).collect();
    assert_eq!(pictures.len(), 1 + 6, "the page, and a clipping of each misprint");
    assert_eq!(desk.files(".").into_keys().collect::<Vec<_>>(), ["r.html", "scan.jpg"]);
}

#[test]
#[ignore = "needs Tesseract"]
fn a_poor_scan_raises_no_false_alarm() {
    let audit = audit_of("poor-150dpi.jpg", "");
    assert_eq!((audit.count("checked") + audit.count("unread"), audit.count("differing")), (CELLS, 0), "{audit}");
}

#[test]
#[ignore = "needs Tesseract"]
fn a_table_without_heads_is_refused_but_its_figures_are_written() {
    let desk = Desk::empty();
    desk.write("scan.jpg", scanned("ruled-serif-200dpi.jpg"));
    assert_eq!(desk.run("check scan.jpg --cells cells.csv").status, 2);
    let figures: Vec<String> =
        records(&desk.read("cells.csv")).into_iter().map(|cell| cell["Printed"].clone()).collect();
    let figures: Vec<&String> = figures.iter().filter(|it| it.starts_with('-')).collect();
    assert_eq!((figures.len(), figures[0].as_str(), figures[CELLS - 1].as_str()), (CELLS, "-34.6", "-356.9"));
}

#[test]
#[ignore = "needs Tesseract"]
fn the_pages_of_a_tiff_are_read_however_they_lie() {
    let (top, blank) = (top_of_page(), GrayImage::from_pixel(200, 200, [250].into()));
    let pages = tiff(&[&image::imageops::rotate180(&top), &blank, &image::imageops::rotate90(&top)]);
    let all = super::audit(&pages, "");
    assert_eq!((all.count("checked"), wrong_figures(&all)), (2 * CELLS_AT_TOP, vec![-131.9; 2]), "{all}");
    let last = super::audit(&pages, "--pages 3");
    assert_eq!(last.count("checked"), CELLS_AT_TOP, "{last}");
    assert!(last.json["mismatches"][0]["where"].as_str().unwrap().contains("page 3"), "{last}");
}

#[test]
#[ignore = "needs Tesseract"]
fn a_scan_that_is_too_poor_is_refused_with_advice() {
    let coarse = image::imageops::thumbnail(&top_of_page(), 680, 240);
    run(png(&coarse), "").refused(&["too poor to trust", "300 dpi", "flat"]);
}
