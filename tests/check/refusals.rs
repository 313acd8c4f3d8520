//! Never a false all-clear.

use super::common::workbook::zipped;
use super::writers::{ods_of, pdf_of, xlsx_of};
use super::*;

#[test]
fn a_damaged_cell_is_unread_and_placed() {
    for damage in ["-1O8.2", "-l08.2", "-108.", "#REF!", "about -108.2", ""] {
        let audit = audit(MONOGRAPH.replace("-108.2", damage), "");
        assert_eq!((audit.status, audit.count("checked"), audit.count("unread")), (1, 98, 1), "{damage}: {audit}");
        assert_eq!(audit.json["unread_cells"][0]["where"], "line 12: zone 3, 160 mph, Exposure B, 15 ft");
    }
    let spaced = audit(MONOGRAPH.replace('\t', " ").replace("-108.2", "-1O8.2"), "");
    assert_eq!((spaced.status, spaced.count("exact"), spaced.count("unread")), (1, 98, 1), "{spaced}");
}

#[test]
fn a_damaged_heading_or_row_leaves_its_cells_unread() {
    let lost_row =
        MONOGRAPH.lines().map(|line| if line.starts_with("30\t") { "30" } else { line }).collect::<Vec<_>>().join("\n");
    let damaged = [
        (DALLAS_7_16.replace("\n30\t", "\n3O\t"), 12),
        (DALLAS_7_16.replacen("Per.", "Pcr.", 1), 6),
        (DALLAS_7_16.replace("EXPOSURE B", "EXPOSURE 8"), 24),
        (lost_row, 12),
        (DALLAS_7_16.replace('\t', " ").replace("-94.2", "#REF!"), 1),
        (
            DALLAS_7_10
                .lines()
                .map(|line| if line.starts_with("30") { line.replace('\t', ";") } else { line.to_owned() } + "\n")
                .collect(),
            9,
        ),
        (MONOGRAPH.replace('\t', " ").replace(" -108.2", ""), 12),
        (MONOGRAPH[..MONOGRAPH.find("\t-190.4").unwrap()].to_owned(), 2),
    ];
    for (table, unread) in damaged {
        let audit = audit(&table, "");
        assert_eq!((audit.status, audit.count("unread"), audit.count("differing")), (1, unread, 0), "{table}\n{audit}");
    }
}

#[test]
fn a_second_table_that_has_lost_its_heads_fails_the_file() {
    let audit = audit(format!("{DALLAS_7_10}\nTable 2\n15\t-20.1\t-30.2\n20\t-21.1\t-31.2\n"), "");
    assert_eq!((audit.status, audit.count("exact"), audit.count("unread")), (1, 54, 4), "{audit}");
}

#[test]
fn a_word_in_its_title_does_not_excuse_a_table_of_pressures() {
    for title in ["Design pressures with no safety factor", "Roofs in rain and snow country", "Example pressures"] {
        let second = DALLAS_7_16.replace("Low-Slope Roof Wind Pressures", title).replace("-46.6", "-16.6");
        audit(format!("{DALLAS_7_10}\nTable 2. {second}"), "").failed_once("a wrong digit");
    }
}

#[test]
fn a_formula_that_was_never_calculated_is_unread() {
    let text = |text: &str| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#);
    let sheet = format!(
        "<sheetData><row>{}{}</row><row><c><v>-73.4</v></c><c><f>A2*1.3</f><v/></c></row></sheetData>",
        text("Field"),
        text("Edge")
    );
    let cell = |text: &str| {
        format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#)
    };
    let rows = [cell("Field") + &cell("Edge"), cell("-73.4") + r#"<table:table-cell table:formula="of:=A2*1.3"/>"#];
    let rows = rows.map(|cells| format!("<table:table-row>{cells}</table:table-row>")).concat();
    for file in [xlsx_of(&sheet), ods_of(&rows)] {
        let audit = audit(file, "--speed 160 --exposure B --height 30");
        assert_eq!((audit.status, audit.json["unread_cells"][0]["text"].as_str()), (1, Some("=A2*1.3")), "{audit}");
    }
}

#[test]
fn scrambled_cells_are_refused() {
    run(DALLAS_7_16.replace(['\t', '\n'], " ").replacen("mph", "mph\n", 1), "").refused(&["scrambled"]);
    let mut rows = reference::pressures(reference::Site::suction);
    let figures: Vec<String> = rows[3..].iter().flat_map(|cells| cells[1..].to_vec()).collect();
    let cells = rows[3..].iter_mut().flat_map(|cells| &mut cells[1..]);
    cells.enumerate().for_each(|(index, cell)| cell.clone_from(&figures[(index * 29 + 5) % 72]));
    run(writers::tabbed(&rows), "").refused(&["scrambled"]);
}

#[test]
fn a_file_without_a_table_of_pressures_is_refused() {
    run("", "").refused(&["no table"]);
    run("Dear Sir,\nthe roof is fine.\n", "").refused(&["no table"]);
    run("Snow loads (psf)\nZone,1,2,3\n20,14,21,28\n", "").refused(&["no cell was compared"]);
    run("name,price\nnails,4.20\nscrews,6.10\n", "").refused(&["no table"]);
    run(MONOGRAPH.replace("Parapet", "Roof slope 6:12\nParapet"), "").refused(&["too steep"]);
    run(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0", "").refused(&["damaged"]);
    run(pdf_of(&[]), "").refused(&["no text"]);
    Desk::empty().run("check missing.csv").refused(&["cannot read missing.csv"]);
    run(MONOGRAPH, "--speed 999").refused(&["--speed", "out of range"]);
    run(MONOGRAPH, "--edition 7-05 --basis ultimate").refused(&["--basis"]);
}

#[test]
fn one_bad_file_spoils_the_verdict_on_the_rest() {
    let desk = Desk::empty();
    desk.write("good.tsv", MONOGRAPH);
    desk.write("bad.txt", "nothing here");
    let outcome = desk.run("check good.tsv bad.txt");
    assert_eq!(outcome.status, 2);
    assert!(outcome.stdout.contains("NOT CONFIRMED. 99 cells checked") && outcome.stderr.contains("bad.txt"));
}

#[test]
fn damaged_and_encrypted_files_are_refused() {
    let rows = reference::pressures(reference::Site::suction);
    let merging = writers::Merging { heads: 3, stubs: 1 };
    for file in [writers::pdf(&rows), merging.xlsx(&rows), merging.ods(&rows), merging.html(&rows).into()] {
        run(&file[..file.len() * 2 / 3], "").refused(&["damaged"]);
    }
    let mut pdf = writers::pdf(&rows);
    let middle = pdf.len() / 3;
    pdf[middle] ^= 0x10;
    run(pdf, "").refused(&["damaged"]);
    run(zipped(&[("META-INF/manifest.xml", b"<manifest:encryption-data/>")]), "").refused(&["encrypted"]);
    run(zipped(&[("word/document.xml", b"<w/>")]), "").refused(&["not an XLSX"]);
    run(MONOGRAPH.replace("\n40\t", "\n\"40\t").replace('\t', ","), "").refused(&["quotation mark", "line 15"]);
}

#[test]
fn a_page_that_has_lost_its_fonts_is_not_passed_over() {
    let desk = own_books::built("front-matter = []\n[[appendix]]\nkind = 'uplift'\nspeeds = [120]");
    let mut pdf = std::fs::read(desk.path("output/book.pdf")).unwrap();
    let key = pdf.windows(10).rposition(|bytes| bytes == b"/Resources").unwrap();
    pdf[key + 1] = b'X';
    run(pdf, "").refused(&["page 3 cannot be decoded"]);
}

#[test]
fn files_past_the_limits_are_refused() {
    let desk = Desk::empty();
    std::fs::File::create(desk.path("huge")).unwrap().set_len(51 << 20).unwrap();
    desk.run("check huge").refused(&["limit of 50 MB"]);
    run(zipped(&[("xl/workbook.xml", &vec![b' '; 201 << 20])]), "").refused(&["limit of 200 MB"]);

    let cell = r#"<sheetData><row r="1"><c r="A1"><v>1</v></c></row></sheetData>"#;
    let repeated = r#"<table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="90" office:value-type="float" office:value="1"/></table:table-row>"#;
    let merged = format!(r#"{cell}<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>"#);
    let spanned = format!("<table>{}</table>", "<tr><td colspan=1000 rowspan=0>x".repeat(200));
    for file in [xlsx_of(&merged), ods_of(repeated), spanned.into_bytes()] {
        run(file, "").refused(&["limit of 5,000,000 cells"]);
    }
    run(format!("<html>{}", "<div>".repeat(100_000)), "").refused(&["nested"]);
    let far = r#"<sheetData><row r="1"><c r="A1"><v>1</v></c></row><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    run(xlsx_of(far), "").refused(&["no table"]);
}

#[test]
fn a_table_is_not_judged_on_a_guess_that_does_not_fit() {
    let unnamed = "Uplift, 160 mph, Exposure B\n,Field,Edge,Corner\n7,-21.5,-90.1,-33.3\n8,-71.5,-22.1,-53.9\n9,-12.5,-50.4,-99.0";
    run(unnamed, "").refused(&["have no name"]);
    run(unnamed.replace(" 160 mph,", "").replace("\n,", "\nHeight,"), "").refused(&["no one speed fits"]);
}
