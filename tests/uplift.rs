//! Uplift and ratings against printed figures, through `windbook lookup`.

mod common;

use common::{lookup, run};
use serde_json::Value;

/// One field of each zone, numbers to one decimal.
fn column(answer: &Value, list: &str, field: &str) -> String {
    let text = |zone: &Value| {
        zone[field].as_f64().map_or_else(|| zone[field].to_string().replace('"', ""), |number| format!("{number:.1}"))
    };
    answer[list].as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(" ")
}

fn zones(flags: &str, field: &str) -> String {
    column(&lookup(flags), "zones", field)
}

fn pressures(flags: &str) -> String {
    zones(flags, "pressure_psf")
}

#[test]
fn all_225_printed_cells_match_to_the_digit() {
    let mut cells = 0;
    for line in include_str!("data/monograph-cells.txt").lines().filter(|line| !line.starts_with('#')) {
        let [edition, speed, exposure, height, printed] = line.splitn(5, ' ').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        assert_eq!(
            pressures(&format!("--edition {edition} --speed {speed} --exposure {exposure} --height {height}")),
            printed,
            "{line}"
        );
        cells += printed.split(' ').count();
    }
    assert_eq!(cells, 225);
}

/// Patterson and Mehta, Examples 1 to 4. The paper rounds its steps, and so prints −24.2, −241.3, −328.9 and 134.5.
#[test]
fn the_four_worked_examples() {
    assert_eq!(pressures("--speed 150 --exposure B --height 30"), "-37.0 -64.5 -85.1 -115.9");
    assert_eq!(pressures("--speed 92 --exposure B --height 30"), "-13.9 -24.3 -32.0 -43.6");
    let miami = "--speed 169 --exposure B --height 500 --parapet 2'9\" --width 100 --length 150";
    assert_eq!((pressures(miami), zones(miami, "width_ft")), ("-153.7 -241.2 -328.8".into(), "null 10.0 10.0".into()));
    let with_parapet = "--speed 160 --exposure B --height 50 --parapet 3";
    assert_eq!(zones(with_parapet, "required_psf"), "58.5 101.9 134.4 134.4");
    assert_eq!(zones(with_parapet, "fm_rating"), "FM 1-60 FM 1-105 FM 1-135 FM 1-135");
}

/// From an independent calculation of each edition's formulas.
#[test]
fn other_editions_and_conditions() {
    let cases = [
        ("--speed 160 --exposure C --height 30 --enclosure open", "-59.5 -89.6 -178.5"),
        ("--speed 113mph --exposure c --height 32'", "-29.9 -52.0 -68.6 -93.5"),
        ("--edition 7-22 --speed 160 --exposure B --height 30", "-41.5 -72.2 -95.2 -129.8"),
        ("--edition 7-22 --speed 115 --exposure C --height 30 --elevation 5280", " -78.8"),
        ("--edition 7-22 --speed 115 --exposure B --height 15", " -55.7"),
        ("--edition 7-05 --speed 90 --exposure C --height 30", "-20.4 -34.3 -51.6"),
        ("--basis asd --speed 175 --exposure C --height 15", "-36.7 -63.8 -84.2 -114.7"),
    ];
    for (flags, ending) in cases {
        assert!(pressures(flags).ends_with(ending), "{flags}: {}", pressures(flags));
    }
    assert_eq!(zones("--speed 160 --exposure B --height 50", "fm_rating"), "FM 1-60 FM 1-105 FM 1-135 FM 1-195");
    assert!(zones("--edition 7-05 --speed 90 --exposure C --height 30", "fm_rating").ends_with("FM 1-105"));
}

#[test]
fn areas_match_the_building_codes() {
    // 2021 IRC Table R301.2.1(1) and 2015 IRC Table R301.2(2), zones 1 to 3.
    assert!(pressures("--basis asd --speed 115 --exposure B --height 30 --area 20").ends_with("-21.2 -28.1 -37.0"));
    assert_eq!(
        pressures("--edition 7-10 --basis asd --speed 140 --exposure B --height 30 --area 50"),
        "-19.9 -26.7 -32.1"
    );
    // Struware Code Search's example: 62 ft, with the low-rise coefficients.
    assert_eq!(pressures("--speed 120 --exposure C --height 62 --low-rise --area 200"), "-33.3 -48.2 -64.2 -71.8");
}

/// With qh = 39.03 psf in 7-16 and 38.39 psf in 7-22.
#[test]
fn overhangs_are_given_beside_the_roof() {
    let at =
        |edition| lookup(&format!("--edition {edition} --speed 160 --exposure B --height 30 --area 500 --overhang"));
    assert_eq!(column(&at("7-16"), "overhang_zones", "coefficient"), "-1.0 -1.0 -1.1 -1.1");
    assert!(column(&at("7-16"), "zones", "pressure_psf").ends_with("-61.7"));
    assert!(column(&at("7-22"), "overhang_zones", "pressure_psf").ends_with("-49.1"));
}

#[test]
fn a_rating_depends_on_neither_basis_nor_area_nor_rounding() {
    let flags = "--speed 85 --exposure C --height 15 --enclosure partially-enclosed";
    assert!(pressures(flags).ends_with("-50.0"));
    for more in ["", "--basis asd", "--area 500"] {
        assert_eq!(zones(&format!("{flags} {more}"), "fm_rating"), "FM 1-60 FM 1-60 FM 1-60 FM 1-75");
    }
}

#[test]
fn the_edges_of_the_method() {
    let at = |height: &str| pressures(&format!("--speed 120 --exposure C --height {height}"));
    assert_eq!([at("60"), at("18.288m"), at("60.5")].map(|zones| zones.split(' ').count()), [4, 4, 3]);
    assert_eq!(at("8"), at("15"));
    assert_eq!(at("32'-6\""), at("32.5"));
    assert_eq!(at("30 --slope 7deg"), at("30"));
}

#[test]
fn an_assembly_is_checked_zone_by_zone() {
    let flags = "--speed 120 --exposure C --height 30 --rating 1-90";
    assert_eq!(zones(flags, "highest_speed_mph"), "180.0 136.0 118.0 101.0");
    assert_eq!(zones(flags, "passes"), "true true false false");
    assert!(run(&format!("lookup {flags}")).succeeded().stdout.contains("FAILS"));
}

#[test]
fn a_plan_gives_areas_and_leaves_out_what_a_small_roof_lacks() {
    let flags = "--speed 150 --exposure B --height 30";
    assert_eq!(zones(&format!("{flags} --width 80 --length 80"), "area_sqft"), "64.0 1872.0 3744.0 720.0");
    assert_eq!(zones(&format!("{flags} --width 30 --length 80"), "zone"), "2 3");
}

#[test]
fn the_steps_show_formula_numbers_and_clause() {
    let text = run("lookup --speed 150 --exposure B --height 30 --explain").succeeded().stdout;
    for words in
        ["2.01 (30 / 1200)^(2/7) = 0.7006", "Table 26.10-1", "34.30 × (−3.2 − 0.18) = −115.9 psf", "not 90 mph"]
    {
        assert!(text.contains(words), "{words}");
    }
}

#[test]
fn what_is_out_of_range_is_refused_with_the_range() {
    let cases = [
        ("--speed 120 --height 501", "up to 500 ft"),
        ("--speed 120 --height 0", "above 0"),
        ("--speed 120 --height -5", "above 0"),
        ("--speed fast --height 30", "50 to 300 mph"),
        ("--speed 120 --height 30 --slope 2:12", "1½:12"),
        ("--speed 120 --height 30 --rating 90mph", "not mph"),
        ("--speed 120 --height 30 --width 80", "--length"),
        ("--speed 120 --height 70 --low-rise --width 50 --length 200", "least width"),
        ("--speed 120 --height 10 --enclosure open --width 100 --length 200", "0.25 ≤ h/L ≤ 1"),
        ("--height 30", "--speed"),
    ];
    for (flags, words) in cases {
        run(&format!("lookup --exposure C {flags}")).refused(&[words]);
    }
}

#[test]
fn help_has_examples_and_completions_know_the_flags() {
    for command in ["", "build", "init", "lookup", "lookup rating-limit"] {
        assert!(run(&format!("{command} --help")).succeeded().stdout.contains("Example"), "{command}");
    }
    assert!(run("completions bash").succeeded().stdout.contains("--exposure"));
}
