//! PDFs and workbooks that other programs made.

use super::own_books::{CELLS_A_SPEED, audit_all, built};
use super::*;
use std::process::Command;

const BOOK: &str = "speeds = [85, 160]\n[[appendix]]\nkind = 'uplift'\n[[appendix]]\nkind = 'rating'";

#[track_caller]
fn tool(desk: &Desk, program: &str, arguments: &[&str]) {
    let output = Command::new(program).args(arguments).current_dir(desk.path("")).output();
    let output = output.unwrap_or_else(|cause| panic!("cannot run {program}: {cause}"));
    assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
}

fn audit_file(desk: &Desk, name: &str) -> Audit {
    desk.run(&format!("check --json {name}")).into()
}

fn print_with_chromium(desk: &Desk, page: &str, pdf: &str) {
    let browser = std::env::var("WINDBOOK_CHROMIUM").unwrap_or("chromium".to_owned());
    let profile = format!("--user-data-dir={}", desk.path("profile").display());
    let flags = ["--headless", "--no-sandbox", "--disable-background-networking", &profile];
    tool(desk, &browser, &[&flags[..], &[&format!("--print-to-pdf={pdf}"), page]].concat());
}

#[test]
#[ignore = "needs Python with reportlab and typst"]
fn pdfs_by_reportlab_and_typst_pass() {
    let (desk, python) = (built(BOOK), std::env::var("WINDBOOK_PYTHON").unwrap_or("python3".to_owned()));
    for peer in ["reportlab", "typst"] {
        let script = common::project(&format!("benches/peer_{peer}.py"));
        tool(&desk, &python, &["-B", script.to_str().unwrap(), "output/csv", "peer.pdf"]);
        audit_file(&desk, "peer.pdf").passed(2 * 2 * CELLS_A_SPEED);
    }
}

#[test]
#[ignore = "needs Chromium"]
fn pages_printed_by_chromium_pass() {
    let desk = built(BOOK);
    let pages = desk.files("output/pages").into_keys().filter(|name| name.contains("85-mph"));
    for page in pages {
        print_with_chromium(&desk, &format!("output/pages/{page}"), &format!("output/{page}.printed.pdf"));
    }
    audit_all(&desk, "output", ".printed.pdf").passed(2 * CELLS_A_SPEED);

    let groups: [(&str, &[&str]); 3] = [
        ("Flat and gable roof 0 to 7 degrees", &["1", "2", "3"]),
        ("Roof > 45 to 60 degrees", &["1", "2"]),
        ("Wall", &["4", "5"]),
    ];
    let rows = reference::by_area(&groups, true, reference::either_way);
    let style = "<style>td { text-align: center; padding: 0 5px; font-size: 10px; max-width: 80px }</style>";
    desk.write("code.html", format!("{}{style}", writers::Merging { heads: 4, stubs: 3 }.html(&rows)));
    print_with_chromium(&desk, "code.html", "code.pdf");
    assert_eq!(audit_file(&desk, "code.pdf").passed(200).count("unjudged"), 80);
}

#[test]
#[ignore = "needs qpdf and poppler"]
fn a_pdf_passes_when_repacked_or_turned_to_text_and_is_refused_when_locked() {
    let desk = built(BOOK);
    let forms: [&[&str]; 3] =
        [&["--object-streams=generate", "--linearize"], &["--rotate=+90"], &["--encrypt", "", "owner", "256", "--"]];
    for form in forms {
        tool(&desk, "qpdf", &[form, &["output/book.pdf", "again.pdf"]].concat());
        audit_file(&desk, "again.pdf").passed(2 * 2 * CELLS_A_SPEED);
    }
    tool(&desk, "qpdf", &["--encrypt", "secret", "owner", "256", "--", "output/book.pdf", "locked.pdf"]);
    desk.run("check locked.pdf").refused(&["encrypted"]);
    tool(&desk, "pdftotext", &["-layout", "output/book.pdf", "book.txt"]);
    audit_file(&desk, "book.txt").passed(2 * 2 * CELLS_A_SPEED);
    tool(&desk, "pdftotext", &["-raw", "output/book.pdf", "raw.txt"]);
    audit_file(&desk, "raw.txt").passed(2 * 2 * CELLS_A_SPEED);
    tool(&desk, "pdftotext", &["output/book.pdf", "plain.txt"]);
    desk.run("check plain.txt").refused(&["one to a line", "-layout"]);
}
