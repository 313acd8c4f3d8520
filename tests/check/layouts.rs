//! The layouts that publishers use, in each format and turned on their sides.

use super::reference::*;
use super::writers::{self, Merging};
use super::*;

const ROOF: (&str, &[&str]) = ("Roof 0 to 7 degrees", &["1", "2", "3"]);
const WALL: (&str, &[&str]) = ("Wall", &["4", "5"]);

pub fn in_every_format(rows: &Rows, merging: Merging) -> Vec<(&'static str, Vec<u8>)> {
    let once = merging.once(rows, false);
    vec![
        ("tabs", writers::tabbed(&once).into()),
        ("centred CSV", writers::delimited(&merging.once(rows, true), b',').into()),
        ("HTML", merging.html(rows).into()),
        ("Markdown", writers::markdown(&once).into()),
        ("XLSX", merging.xlsx(rows)),
        ("ODS", merging.ods(rows)),
        ("aligned text", writers::aligned(&once).into()),
        ("copied from a web page", merging.copied(rows).into()),
        ("single spaces", writers::single_spaced(&once).into()),
        ("PDF", writers::pdf(&merging.once(rows, true))),
    ]
}

#[track_caller]
pub fn passes_everywhere(rows: &Rows, merging: Merging, cells: usize) {
    let audits = in_every_format(rows, merging).into_iter().map(|(format, file)| (format, audit(file, "")));
    let failed = audits.filter(|(_, audit)| (audit.status, audit.count("exact")) != (0, cells));
    let failures: Vec<String> = failed.map(|(format, audit)| format!("{format}: {:.900}", audit.to_string())).collect();
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn the_monographs_tables_pass_with_no_flags() {
    audit(MONOGRAPH, "").passed(99).noted("inferred from the best fit: ASCE 7-16");
    audit(DALLAS_7_16, "").passed(72);
    audit(DALLAS_7_10, "").passed(54);
}

#[test]
fn the_monographs_page_may_be_turned_with_its_second_heads() {
    let (title, table) = MONOGRAPH.split_once("\n\n").unwrap();
    let rows: Rows = [row([title])].into_iter().chain(table.lines().map(|line| row(line.split('\t')))).collect();
    let turned: Vec<String> = transposed(&rows).iter().map(|cells| cells.join("\t")).collect();
    audit(turned.join("\n"), "").passed(99);
}

#[test]
fn tables_may_stand_side_by_side() {
    let table = "Uplift, 160 mph, Exposure B\nHeight (ft),Per.,Cor.,Height (ft),Per.,Cor.\n15,-79.4,-108.2,40,-105.1,-143.2\n20ᵃ,-86.2,-117.5,50,-112.0,-152.6";
    audit(table, "").passed(8);
}

#[test]
fn one_file_may_hold_many_tables() {
    audit([DALLAS_7_10, MONOGRAPH, DALLAS_7_16].join("\n"), "").passed(225);
}

#[test]
fn heights_run_down_or_across() {
    let rows = pressures(Site::suction);
    passes_everywhere(&rows, Merging { heads: 3, stubs: 1 }, 72);
    passes_everywhere(&transposed(&rows), Merging { heads: 2, stubs: 2 }, 72);
}

#[test]
fn a_building_codes_table_is_read_with_or_without_heads_for_its_signs() {
    for (is_signed_in_heads, heads) in [(true, 4), (false, 3)] {
        let rows = by_area(&[ROOF, WALL], is_signed_in_heads, either_way);
        passes_everywhere(&rows, Merging { heads, stubs: 3 }, 200);
        audit(Merging { heads: 4, stubs: heads - 1 }.html(&transposed(&rows)), "").passed(200);
        audit(writers::tabbed(&transposed(&rows)), "").passed(200);
    }
}

#[test]
fn roofs_too_steep_for_any_figure_are_counted_and_named() {
    let rows = by_area(&[ROOF, ("Roof > 45 to 60 degrees", &["1", "2e", "3r"]), WALL], true, either_way);
    for (format, file) in in_every_format(&rows, Merging { heads: 4, stubs: 3 }) {
        let audit = audit(file, "");
        assert_eq!((audit.status, audit.count("exact"), audit.count("unjudged")), (0, 200, 120), "{format}: {audit}");
        assert!(audit.json["skipped"].to_string().contains("too steep"), "{audit}");
    }
}

fn bands(label: impl Fn(f64) -> String) -> Rows {
    let body = [15.0, 20.0, 25.0, 30.0].map(|feet| {
        let cell = |zone| format!("{:.0}", 0.6 * Site { mph: 175.0, exposure: 'C', feet, ..SITE }.suction(zone));
        [row([label(feet)]), row(ZONES.map(cell))].concat()
    });
    let heads = row(["Eave Height", "Zone 1'", "Zone 1", "Zone 2", "Zone 3"]);
    [row(["Table 1: ASD Uplift Pressures (psf), Slope < 1½:12, Risk Category II, Exposure C, 175 mph"]), heads]
        .into_iter()
        .chain(body)
        .collect()
}

#[test]
fn a_band_of_heights_is_judged_at_its_top() {
    let labels: [fn(f64) -> String; 3] = [
        |top| format!("> {}' to ≤ {top}'", top - 5.0),
        |top| format!("{}-{top}", top - 5.0),
        |top| format!("{} < h ≤ {top}", top - 5.0),
    ];
    for label in labels {
        audit(writers::markdown(&bands(label)), "").passed(16).noted("whole psf");
        audit(writers::aligned(&bands(label)), "").passed(16);
        audit(writers::tabbed(&transposed(&bands(label))), "").passed(16);
    }
    audit(writers::single_spaced(&bands(labels[0])), "").passed(16);
}

#[test]
fn without_a_speed_the_odd_cells_are_listed_and_the_speed_is_asked_for() {
    let table = writers::markdown(&bands(|top| format!("≤ {top}'"))).replace(", 175 mph", "");
    audit(&table, "--speed 175").passed(16);
    let misprinted = audit(table.replace("-115", "-151"), "");
    assert_eq!((misprinted.status, &misprinted.json["passed"]), (2, &Value::Bool(false)));
    assert_eq!(misprinted.json["mismatches"][0]["expected"], -115.0, "{misprinted}");
    assert!(misprinted.stderr.contains("175 mph") && misprinted.stderr.contains("--speed"), "{misprinted}");
    assert_eq!(audit(&table, "").status, 2);
}

#[test]
fn a_list_has_one_value_to_a_row() {
    let line = |(mph, zone): (f64, &str)| {
        let psf = Site { mph, ..SITE }.suction(zone);
        row([
            "ASCE 7-16",
            &mph.to_string(),
            "B",
            "30",
            zone,
            &format!("{psf:.1}"),
            &format!("FM 1-{}", Site { mph, ..SITE }.rating(zone)),
        ])
    };
    let heads = row(["edition", "speed_mph", "exposure", "height_ft", "zone", "pressure_psf", "fm_rating"]);
    let body = [110.0, 150.0].into_iter().flat_map(|mph| ZONES.map(|zone| (mph, zone))).map(line);
    let rows: Rows = [row(["Roofs"]), heads].into_iter().chain(body).collect();
    audit(writers::delimited(&rows, b','), "").passed(16);
    audit(writers::aligned(&rows), "").passed(16);
    audit(writers::tabbed(&transposed(&rows)), "").passed(16);
    audit(writers::tabbed(&rows).replace("ASCE 7-16", "16-Jul"), "").passed(16);
}

#[test]
fn conditions_may_stand_in_cells_above_or_in_a_note_below() {
    let zones = "Field\tEdge\tCorner\n-73.4\t-96.8\t-131.9\n";
    audit(format!("Wind speed (mph)\t160\nExposure\tB\nHeight\t30\tft\n\n{zones}"), "").passed(3);
    audit(format!("Speed: 160\nMean roof height = 30 ft\n{zones}Note: the values are for Exposure B."), "").passed(3);
    audit(zones, "--speed 160 --exposure B --height 30").passed(3);
    audit("160 mph, Exposure B, h = 30 ft\nZone 1 -73.4\nZone 2 -96.8\nZone 3 -131.9", "").passed(3);
    audit("Zone 3 uplift, Exposure B\nHeight \\ Speed,105,160\n15,-46.6,-108.2\n20,-50.6,-117.5", "").passed(4);
    run(zones, "--speed 160").refused(&["exposure or height", "--exposure and --height"]);
}

#[test]
fn flags_come_before_the_title_but_not_before_an_axis() {
    audit(MONOGRAPH.replace("160 mph", "150 mph"), "--speed 160").passed(99).noted("in place of the table’s own");
    audit(MONOGRAPH, "--exposure C").passed(99).noted("not used");
}

#[test]
fn ratings_are_read_with_or_without_their_prefix() {
    let title = "FM Ratings, ASCE 7-16, Enclosed, V = 160 mph";
    passes_everywhere(
        &by_height(title, |site, zone| format!("1-{}", site.rating(zone))),
        Merging { heads: 3, stubs: 1 },
        72,
    );
    audit(writers::tabbed(&by_height(title, |site, zone| site.rating(zone).to_string())), "").passed(72);
}

#[test]
fn editions_that_fit_equally_well_are_both_named() {
    let rows = by_height("Uplift pressures, 160 mph", |site, zone| {
        format!("{:.1}", Site { edition: 10, ..site }.suction(zone))
    });
    audit(writers::tabbed(&rows), "").passed(72).noted("ASCE 7-10 (or ASCE 7-05");
    let rows = by_height("Uplift pressures, 160 mph", |site, zone| {
        format!("{:.1}", 0.6 * Site { edition: 22, gcpi: 0.55, ..site }.suction(zone))
    });
    audit(writers::tabbed(&rows), "").passed(72).noted("partially enclosed; ASCE 7-22; allowable");
}

#[test]
fn bands_and_wrapped_names_are_read_from_single_spaces() {
    let bands = "Uplift, 160 mph, Exposure B\nEave height Zone 2 Zone 3\n0-15 -79.4 -108.2\n16 to 20 -86.2 -117.5\nUp to 30 -96.8 -131.9";
    audit(bands, "").passed(6);
    let figures = |zone| [110.0, 120.0, 130.0].map(|mph| printed_suction(Site { mph, ..SITE }, zone)).join(" ");
    let heads = "Uplift, Exposure B\nMean roof height Roof area Basic wind speed (mph)\n110 120 130";
    audit(format!("{heads}\n30 ft Field {}\nPerimeter {}\nCorner {}", figures("1"), figures("2"), figures("3")), "")
        .passed(9);
    let working = "Uplift, 160 mph, Exposure B\nHeight (ft) Kz qh (psf) Zone GCp Net uplift (psf)\n\
        15 0.57 32.0 2 -2.3 -79.4\n15 0.57 32.0 3 -3.2 -108.2\n30 0.70 39.0 3 -3.2 -131.9";
    audit(working, "").passed(3);
}
