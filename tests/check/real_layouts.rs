//! Tables in the layouts of code books, specifications, makers' guides and calculation sheets.

use super::*;

fn audit_file(path: &str, flags: &str) -> Audit {
    audit(std::fs::read(common::project(&format!("tests/check/{path}"))).unwrap(), flags)
}

#[test]
fn tables_that_are_right_pass_whole() {
    let tables = [
        ("area-in-label.md", 6),
        ("both-internal-signs.md", 8),
        ("calculator-report.html", 2),
        ("centered-heads.pdf", 16),
        ("centered-labels.txt", 48),
        ("coefficients-beside.md", 4),
        ("cropped.pdf", 20),
        ("dimension-columns.tsv", 9),
        ("doors.tsv", 12),
        ("drawing-sheet.pdf", 24),
        ("four-zones-in-a-cell.md", 4),
        ("hidden-sheet.xlsx", 20),
        ("hidden-text.html", 20),
        ("locked-against-editing.pdf", 20),
        ("overhang-7-05.tsv", 12),
        ("painted-over.pdf", 20),
        ("pasd-heads.tsv", 12),
        ("section-number-in-foot.pdf", 9),
        ("side-by-side.pdf", 24),
        ("spanned-zones.pdf", 32),
        ("spanner-words-apart.pdf", 27),
        ("specification.txt", 3),
        ("struck-out.html", 20),
        ("stubs-on-own-lines.txt", 18),
        ("table-in-comment.html", 20),
        ("truncated-in-part.tsv", 60),
        ("two-line-heads.txt", 24),
        ("wall-height.tsv", 6),
        ("zones-in-brackets.pdf", 30),
    ];
    for (name, cells) in tables {
        let audit = audit_file(&format!("tables/{name}"), "");
        assert_eq!((audit.status, audit.count("checked")), (0, cells), "{name}: {audit}");
    }
}

#[test]
fn misprints_are_found() {
    let tables = [
        ("steep-row-misprint.tsv", "", -13.6),
        ("no-formula.tsv", "", -111.6),
        ("one-column-in-tenths.tsv", "", -33.8),
        ("annotation.pdf", "", -80.2),
        ("conservative-letter.csv", "--speed 170 --exposure D --height 22", -49.0),
    ];
    for (name, flags, printed) in tables {
        assert_eq!(audit_file(&format!("tables/{name}"), flags).failed_once("")["printed"], printed, "{name}");
    }
}

#[test]
fn every_cell_is_judged_and_each_misprint_is_corrected() {
    let tables: [(&str, usize, &[f64]); _] = [
        ("column-of-words.pdf", 16, &[-67.0]),
        ("minimum-in-note.txt", 32, &[-66.3, 16.0]),
        ("notes-in-columns.pdf", 21, &[-28.7, 25.5]),
        ("slope-in-note.pdf", 42, &[-81.4, -71.6]),
        ("scope-before-title.pdf", 120, &[18.8, 47.2, 48.3]),
        ("note-in-capitals.pdf", 14, &[-27.0, 24.7]),
        ("notes-between-rows.pdf", 30, &[-95.0, -50.0]),
        ("numbered-windows.xlsx", 14, &[-31.8, 24.3]),
        ("overhang-note.md", 12, &[-64.6]),
        ("pairs-with-commas.txt", 30, &[23.7]),
        ("unrounded.xlsx", 12, &[-111.6]),
        ("wrapped-group-labels.pdf", 160, &[-28.3, -11.9, 12.1]),
    ];
    for (name, cells, corrections) in tables {
        let audit = audit_file(&format!("tables/{name}"), "");
        let mismatches = audit.json["mismatches"].as_array().unwrap();
        let mut found: Vec<f64> = mismatches.iter().map(|it| it["expected"].as_f64().unwrap()).collect();
        found.sort_by(f64::total_cmp);
        assert_eq!(
            (audit.count("checked"), audit.count("unread"), &found[..]),
            (cells, 0, corrections),
            "{name}: {audit}"
        );
    }
}

#[test]
fn what_is_not_stated_is_asked_for() {
    let tables = [
        ("no-zone.tsv", "--zone"),
        ("hip-in-title.tsv", "--slope"),
        ("misread-slope.txt", "17:12"),
        ("heads-after-body.txt", "scrambled"),
    ];
    for (name, words) in tables {
        let audit = audit_file(&format!("tables/{name}"), "");
        assert!(audit.status == 2 && audit.count("differing") == 0 && audit.stderr.contains(words), "{name}: {audit}");
    }
    assert_eq!(audit_file("tables/no-zone.tsv", "--zone 5").status, 0);
}

/// Each file's name ends in the number of its pressures, which were worked out apart from windbook.
#[test]
fn whole_documents_pass_with_no_flags() {
    for entry in std::fs::read_dir(common::project("tests/check/documents")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        let cells: usize = name.rsplit(['-', '.']).nth(1).unwrap().parse().unwrap();
        let audit = audit_file(&format!("documents/{name}"), "");
        assert_eq!((audit.status, audit.count("checked")), (0, cells), "{name}: {audit}");
    }
}

const SHELTERED: &str = "Uplift, ASCE 7-16, ultimate, 160 mph, Exposure B, h = 30 ft\nZone\tPressure\nField\t-73.4\nEdge\t-96.8\nCorner, sheltered\t";

#[test]
fn a_cell_under_words_that_are_not_understood_is_never_called_wrong() {
    audit(format!("{SHELTERED}-131.9"), "").passed(3);
    let audit = audit(format!("{SHELTERED}-96.8"), "");
    assert_eq!((audit.status, audit.count("differing"), audit.count("unread")), (1, 0, 1), "{audit}");
    assert!(audit.json["unread_cells"][0]["cause"].as_str().unwrap().contains("sheltered"), "{audit}");
}

#[test]
fn the_reading_is_explained() {
    let explained = run(format!("{SHELTERED}-131.9"), "--explain").stdout;
    for words in
        ["Title: ", "160 mph", "\"Edge\" = zone 2", "not understood: \"sheltered\"", "inferred", "3 cells checked"]
    {
        assert!(explained.contains(words), "no {words:?} in {explained}");
    }
}
