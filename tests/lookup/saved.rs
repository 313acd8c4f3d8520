//! `--from`: workbooks as their owners see them, and text in other code pages.

use crate::common::workbook::zipped;
use crate::{answer_list, cells};
use rust_xlsxwriter::{Format, Workbook, Worksheet};

fn depot(name: &str, height: f64, format: &str) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap().write_row(0, 0, ["Speed", "Exposure", "Height"]).unwrap();
    sheet.write_row(1, 0, ["160", "C"]).unwrap();
    sheet.write_with_format(1, 2, height, &Format::new().set_num_format(format)).unwrap();
    sheet
}

fn xlsx(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut book = Workbook::new();
    sheets.into_iter().for_each(|sheet| book.push_worksheet(sheet));
    book.save_to_buffer().unwrap()
}

#[test]
fn a_unit_in_the_number_format_counts() {
    let text =
        |text| format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#);
    let content = format!(
        r#"<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x"><office:body><office:spreadsheet><table:table table:name="Bids">
        <table:table-row>{}</table:table-row><table:table-row><table:table-cell office:value-type="float" office:value="30"><text:p>30 m</text:p></table:table-cell></table:table-row>
        </table:table></office:spreadsheet></office:body></office:document-content>"#,
        text("Height")
    );
    let mimetype = b"application/vnd.oasis.opendocument.spreadsheet";
    let ods = zipped(&[
        ("mimetype", mimetype),
        ("META-INF/manifest.xml", b"<manifest/>"),
        ("content.xml", content.as_bytes()),
    ]);
    let xls = include_bytes!("unit-in-format.xls").to_vec();
    for file in [xlsx([depot("Bids", 30.0, "0\" m\"")]), ods, xls] {
        let outcome = answer_list(file, "--speed 160 --exposure C").succeeded();
        assert_eq!([cells(&outcome, "Height"), cells(&outcome, "Zone 3: Rating")], [["30 m"], ["FM 1-300"]]);
    }
}

#[test]
fn a_hidden_sheet_is_passed_over_and_named() {
    let (mut old, mut current) = (depot("Old", 15.0, "0"), depot("Current", 50.0, "0"));
    old.set_hidden(true);
    current.set_active(true);
    let outcome = answer_list(xlsx([old, current]), "").succeeded();
    assert_eq!(cells(&outcome, "Height"), ["50"]);
    assert!(outcome.stderr.contains("Sheet \"Old\" is hidden"), "{}", outcome.stderr);
}

#[test]
fn names_in_other_code_pages_come_out_whole() {
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1251, "Склад на Северной улице"),
        (encoding_rs::SHIFT_JIS, "東京の第一倉庫"),
        (encoding_rs::GBK, "北京物流中心仓库"),
        (encoding_rs::EUC_KR, "서울 물류 창고"),
        (encoding_rs::WINDOWS_1252, "Peña’s 1½” deck"),
    ] {
        let file = format!("Job,Height\n{name},30\n");
        let outcome = answer_list(encoding.encode(&file).0, "--speed 115 --exposure C").succeeded();
        assert_eq!(cells(&outcome, "Job"), [name]);
    }
}

#[test]
fn a_name_too_short_to_tell_its_code_page_is_refused() {
    answer_list(encoding_rs::GBK.encode("Job,Height\n仓库,30\n").0, "").refused(&["jobs.csv", "UTF-8"]);
}
