//! `--cells`: the file that the checker corrects in a spreadsheet and hands back.

use super::reference::*;
use super::writers::tabbed;
use super::*;
use std::collections::BTreeMap;

type Record = BTreeMap<String, String>;

/// Checks `table`, and gives the rows of its cells file.
fn written(desk: &Desk, table: &str, flags: &str) -> Vec<Record> {
    desk.write("table", table);
    desk.run(&format!("check table --cells cells.csv {flags}"));
    let text = desk.read("cells.csv");
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

fn save(desk: &Desk, records: &[Record], separator: u8) {
    let mut writer = csv::WriterBuilder::new().delimiter(separator).from_writer(Vec::new());
    writer.write_record(records[0].keys()).unwrap();
    records.iter().for_each(|record| writer.write_record(record.values()).unwrap());
    desk.write("cells.csv", writer.into_inner().unwrap());
}

fn handed_back(desk: &Desk, records: &[Record]) -> Audit {
    save(desk, records, b',');
    desk.run("check cells.csv --json").into()
}

fn set(record: &mut Record, head: &str, text: impl ToString) {
    *record.get_mut(head).unwrap() = text.to_string();
}

#[test]
fn it_may_gain_a_title_and_decimal_points() {
    let desk = Desk::empty();
    let mut records = written(&desk, MONOGRAPH, "");
    records.iter_mut().for_each(|record| set(record, "Row", format!("{}.0", record["Row"])));
    save(&desk, &records, b',');
    desk.write("cells.csv", format!("Proof of Table A-1\n\n{}", desk.read("cells.csv")));
    Audit::from(desk.run("check cells.csv --json")).passed(99);
}

#[test]
fn it_gives_the_verdicts_of_its_table_and_needs_no_flags() {
    let desk = Desk::empty();
    let records = written(&desk, &MONOGRAPH.replace("160 mph", "").replace("-152.6", "-125.6"), "--speed 160");
    let wrong: Vec<&Record> = records.iter().filter(|record| record["Result"] != "agrees").collect();
    let shown = ["Printed", "Expected", "Result", "Zone", "Height (ft)", "Speed (mph)"].map(|head| &wrong[0][head]);
    assert_eq!((records.len(), wrong.len()), (99, 1));
    assert_eq!(shown, ["-125.6", "-152.6", "too low", "zone 3", "50", "160"]);
    let found = Audit::from(desk.run("check cells.csv --json")).failed_once("digits swapped");
    assert_eq!(found["where"], "line 16: zone 3, 160 mph, Exposure B, 50 ft");
}

#[test]
fn it_survives_what_a_spreadsheet_does_to_it() {
    let desk = Desk::empty();
    let pair = |site: Site, zone: &str| format!("+{:.1} / {:.1}", site.positive(zone), site.suction(zone));
    let ratings = by_zone(&format!("Table 2. {TITLE_B}"), |site, zone| format!("1-{}", site.rating(zone)));
    let tables = format!("{}\n{}", tabbed(&by_zone(TITLE_B, pair)), tabbed(&ratings)).replace("-108.2", "-108.2\t");
    let mut records = written(&desk, &tables.replace("\t\n", "\n"), "--slope 1/4:12");
    let date_or_time = regex::Regex::new(r"^[0-9]+[-/:][0-9]+$").unwrap();
    for text in records.iter_mut().flat_map(Record::values_mut) {
        assert!(!date_or_time.is_match(text), "{text}");
        if let Ok(number) = text.parse::<f64>() {
            *text = number.to_string().replace('.', ",");
        }
    }
    records.sort_by_key(|record| record["Printed"].clone());
    save(&desk, &records, b';');
    Audit::from(desk.run("check cells.csv --json")).passed(72);
}

#[test]
fn a_corrected_row_is_judged_and_the_rest_keep_their_doubt() {
    let desk = Desk::empty();
    let mut records = written(&desk, &DALLAS_7_16.replace("\n30\t", "\n3O\t").replace("-14.9", "-l4.9"), "");
    assert_eq!(handed_back(&desk, &records).count("unread"), 13);
    let damaged = records.iter_mut().find(|record| record["Printed"] == "'-l4.9").unwrap();
    set(damaged, "Printed", -14.9);
    assert_eq!(handed_back(&desk, &records).count("unread"), 12);
    records.iter_mut().filter(|record| record["Row heading"] == "3O").for_each(|record| set(record, "Height (ft)", 30));
    handed_back(&desk, &records).passed(72);
}

#[test]
fn a_table_without_heads_is_written_by_row_and_column_and_can_be_completed() {
    let desk = Desk::empty();
    let line = |feet| ZONES.map(|zone| printed_suction(Site { feet, ..SITE }, zone)).join("\t") + "\n";
    let mut records = written(&desk, &HEIGHTS.map(line).concat(), "");
    desk.run("check table").refused(&[]);
    assert_eq!((records.len(), handed_back(&desk, &records).status), (24, 2));
    for record in &mut records {
        let [row, column] = ["Row", "Column"].map(|head| record[head].parse::<usize>().unwrap() - 1);
        set(record, "Height (ft)", HEIGHTS[row]);
        set(record, "Zone", ZONES[column]);
        set(record, "Speed (mph)", 160);
        set(record, "Exposure", "B");
    }
    handed_back(&desk, &records).passed(24);
}

#[test]
fn a_scans_reading_is_wrong_only_when_it_is_sure() {
    let desk = Desk::empty();
    for (printed, reading, wrong, unread) in [
        ("-180.2", "confirmed", 1, 0),
        ("-180.2", "unconfirmed", 0, 1),
        ("108.2", "confirmed", 0, 1),
        ("-1082", "confirmed", 0, 1),
        ("-108.2", "unconfirmed", 0, 0),
        ("-108.2", "doubtful", 0, 1),
    ] {
        std::fs::remove_file(desk.path("cells.csv")).ok();
        let mut records = written(&desk, &MONOGRAPH.replace("-108.2", printed), "");
        set(records.iter_mut().find(|record| record["Printed"] == printed).unwrap(), "Scan reading", reading);
        let audit = handed_back(&desk, &records);
        assert_eq!((audit.count("differing"), audit.count("unread")), (wrong, unread), "{printed} {reading}: {audit}");
    }
}

#[test]
fn a_bad_entry_is_named_with_its_line_and_column() {
    let desk = Desk::empty();
    let mut records = written(&desk, MONOGRAPH, "");
    set(&mut records[3], "Exposure", "E");
    save(&desk, &records, b',');
    desk.run("check cells.csv").refused(&["line 5", "column Exposure", "B, C or D"]);
}

#[test]
fn it_replaces_only_a_cells_file_that_has_no_corrections() {
    let desk = Desk::empty();
    let mut records = written(&desk, MONOGRAPH, "");
    desk.run("check table --cells cells.csv").succeeded();
    desk.run("check cells.csv --cells cells.csv").refused(&["one of the files to check"]);
    desk.write("other.csv", "a,b\n");
    desk.run("check table --cells other.csv").refused(&["not a cells file"]);
    set(&mut records[0], "Printed", -1.5);
    save(&desk, &records, b',');
    desk.run("check table --cells cells.csv").refused(&["corrections"]);
}
