//! Gable, hip and monoslope roofs, in lookups and books. Expected values are printed ones, or are worked by hand.

mod common;

use common::{Desk, lookup, records, run, seeded};
use proptest::prelude::*;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

const SITE: &str = "--speed 120 --exposure C --height 20";

fn numbers(answer: &Value, list: &str, field: &str) -> Vec<f64> {
    answer[list].as_array().unwrap().iter().map(|zone| zone[field].as_f64().unwrap()).collect()
}

/// Each zone's name and one field, as "2e=-61.6".
fn by_zone(answer: &Value, list: &str, field: &str, decimals: usize) -> String {
    let text = |zone: &Value| {
        let value = zone[field].as_f64().map_or(zone[field].to_string(), |number| format!("{number:.decimals$}"));
        format!("{}={value}", zone["zone"]).replace('"', "")
    };
    answer[list].as_array().unwrap().iter().map(text).collect::<Vec<_>>().join(" ")
}

fn zones(flags: &str, field: &str) -> String {
    by_zone(&lookup(flags), "zones", field, 1)
}

fn coefficients(flags: &str, list: &str) -> String {
    by_zone(&lookup(&format!("--speed 120 --exposure C {flags}")), list, "coefficient", 2)
}

fn says(answer: &Value, list: &str, words: &str) -> bool {
    answer[list].as_array().unwrap().iter().any(|text| text.as_str().unwrap().contains(words))
}

#[test]
fn gable_and_hip_roofs_have_their_own_zones() {
    let gable = format!("{SITE} --roof-shape gable --slope 1.5:12");
    assert_eq!(zones(&gable, "pressure_psf"), "1=-61.6 2e=-61.6 2n=-89.9 2r=-89.9 3e=-89.9 3r=-106.8");
    assert!(zones(&gable, "place").ends_with("2r=ridge 3e=eave corner 3r=ridge end"));
    assert_eq!(lookup(&gable)["warnings"], serde_json::json!([]));

    let site = "--edition 7-22 --speed 140 --exposure C --height 25";
    let gable = format!("{site} --roof-shape gable --slope 4:12");
    assert_eq!(zones(&gable, "pressure_psf"), "1=-87.8 2=-116.0 3=-152.3");
    assert_eq!(zones(&gable, "positive_psf"), "1=31.4 2=31.4 3=31.4");
    assert!(says(&lookup(&gable), "conditions", "Mean roof height"));
    assert_eq!(zones(&format!("{site} --roof-shape hip --slope 9:12"), "pressure_psf"), "1=-65.9 2=-83.4 3=-96.7");
}

/// Guide to the Wind Load Provisions of ASCE 7-22, Examples 6.2 and 6.3; 2021 IRC Table R301.2.1(1).
#[test]
fn printed_figures_agree() {
    let house = "--edition 7-22 --speed 115 --exposure C --height 36.7 --roof-shape gable --slope 18.4deg --area 208";
    for (found, printed) in numbers(&lookup(house), "zones", "pressure_psf").into_iter().zip([-24.7, -34.7, -58.2]) {
        assert!((found - printed).abs() < 0.1, "{found} for {printed}");
    }
    let hip = "--edition 7-22 --height 30 --roof-shape hip --slope 15deg --area 32";
    assert_eq!(coefficients(hip, "zones"), "1=-1.41 2=-1.97 3=-2.13");
    let code = "--basis asd --speed 90 --exposure B --height 30 --roof-shape gable --slope 20deg";
    assert!(zones(code, "pressure_psf").starts_with("1=-16.2 2e=-16.2"));
}

#[test]
fn edition_shape_slope_and_height_choose_the_figure() {
    let cases = [
        ("--height 30 --roof-shape gable --slope 7deg", "1'=-0.90 1=-1.70 2=-2.30 3=-3.20"),
        ("--height 30 --roof-shape monoslope --slope 3deg", "1'=-0.90 1=-1.70 2=-2.30 3=-3.20"),
        ("--height 30 --roof-shape monoslope --slope 10deg --parapet 3", "1=-1.10 2=-1.30 2'=-1.60 3=-1.80 3'=-2.60"),
        ("--height 30 --roof-shape gable --slope 25deg", "1=-1.50 2e=-1.50 2n=-2.50 2r=-2.50 3e=-2.50 3r=-2.95"),
        ("--height 30 --roof-shape hip --slope 15deg", "1=-1.80 2e=-2.60 2r=-2.40 3=-2.60"),
        ("--height 26 --roof-shape hip --slope 15deg --width 40 --length 90", "1=-1.55 2e=-2.20 2r=-2.40 3=-2.20"),
        ("--height 30 --roof-shape hip --slope 40deg --area 2", "1=-1.42 2e=-2.48 2r=-2.28 3=-3.07"),
        ("--height 30 --edition 7-22 --roof-shape hip --slope 36deg", "1=-1.45 2=-1.90 3=-2.20"),
        ("--height 30 --edition 7-10 --roof-shape hip --slope 25deg", "1=-0.90 2=-1.70 3=-1.70"),
        ("--height 30 --edition 7-05 --roof-shape hip --slope 26deg", "1=-0.90 2=-1.70 3=-2.60"),
        ("--height 100 --edition 7-10 --roof-shape gable --slope 10deg", "1=-1.40 2=-2.30 3=-3.20"),
        ("--height 100 --edition 7-22 --roof-shape gable --slope 10deg", "1=-2.00 2=-2.70 3=-3.60"),
        ("--height 100 --roof-shape monoslope --slope 14deg", "1=-1.30 2=-1.60 3=-2.90"),
    ];
    for (flags, expected) in cases {
        assert_eq!(coefficients(flags, "zones"), expected, "{flags}");
    }
}

#[test]
fn overhangs_follow_each_editions_rule() {
    let flat = lookup("--edition 7-22 --speed 120 --exposure C --height 30 --overhang");
    assert_eq!(by_zone(&flat, "overhang_zones", "pressure_psf", 1), "1'=-57.8 1=-57.8 2=-76.2 3=-103.8");
    let cases = [
        ("--edition 7-22 --height 100", "1=-2.30 2=-3.20 3=-4.10"),
        ("--edition 7-22 --height 30 --roof-shape hip --slope 27deg", "1=-2.40 2=-3.00 3=-3.00"),
        ("--edition 7-10 --height 30 --roof-shape gable --slope 4:12", "1=-2.20 2=-2.20 3=-3.70"),
        ("--height 30 --roof-shape gable --slope 4:12", "1=-2.50 2e=-2.50 2n=-3.50 2r=-3.50 3e=-4.10 3r=-4.70"),
        ("--height 30 --roof-shape monoslope --slope 4:12", "1=-2.50 2e=-2.50 2n=-3.50 2r=-3.50 3e=-4.10 3r=-4.70"),
        ("--height 30 --roof-shape hip --slope 12:12 --area 300", "1=-1.50 2e=-1.60 2r=-1.80 3=-1.80"),
    ];
    for (flags, expected) in cases {
        assert_eq!(coefficients(&format!("{flags} --overhang"), "overhang_zones"), expected, "{flags}");
    }
    // The ASCE guide's Table G7-9.
    let guide = lookup("monoslope --speed 120 --exposure B --height 20 --slope 14deg --overhang");
    assert!(by_zone(&guide, "overhang_zones", "pressure_psf", 1).starts_with("all=14.0 "));
}

#[test]
fn what_has_no_figure_is_refused() {
    let cases = [
        ("--edition 7-10 --roof-shape hip --slope 7:12", "no figure"),
        ("--roof-shape gable --slope 4:12 --enclosure open", "open building"),
        ("--roof-shape gable --slope 46deg", "45°"),
        ("--roof-shape monoslope --slope 31deg", "30°"),
        ("--roof-shape hip", "needs its slope"),
        ("--roof-shape flat --slope 2:12", "roof-shape"),
        ("--roof-shape dome --slope 2:12", "gable, hip or monoslope"),
    ];
    for (flags, words) in cases {
        run(&format!("lookup {SITE} {flags}")).refused(&[words]);
    }
}

#[test]
fn a_slope_without_a_shape_may_be_a_monoslope_roof() {
    let site = "--edition 7-10 --exposure C --height 40 --slope 1:12 --rating 1-75";
    let [unknown, monoslope, gable] =
        ["flat", "monoslope", "gable"].map(|shape| lookup(&format!("{site} --speed 150 --roof-shape {shape}")));
    assert!(by_zone(&monoslope, "zones", "required_psf", 1).starts_with("1=78.5 "));
    assert_eq!(numbers(&unknown, "zones", "required_psf"), numbers(&gable, "zones", "required_psf"));
    assert_eq!([&unknown, &monoslope, &gable].map(|roof| &roof["zones"][0]["passes"]), [false, false, true]);
    assert!(says(&unknown, "warnings", "FM 1-90 (78.5 psf) in the field"));
    // 150 √(75 / 78.5) = 146.6
    assert!(zones(&format!("rating-limit {site}"), "highest_speed_mph").starts_with("1=146.0 "));
    for ordinary in ["--slope 3deg", "--slope 1:12 --enclosure open", "--slope 1:12 --roof-shape hip"] {
        assert_eq!(lookup(&format!("{SITE} {ordinary}"))["warnings"], serde_json::json!([]), "{ordinary}");
    }
}

#[test]
fn past_seven_degrees_it_takes_the_worst_of_every_shape() {
    let flags = format!("{SITE} --slope 1.5:12 --parapet 3");
    assert_eq!(zones(&flags, "pressure_psf"), "1'=-89.9 1=-89.9 2=-106.8 3=-106.8");
    assert!(says(&lookup(&flags), "warnings", "roof-shape"));
    assert_eq!(coefficients("--edition 7-10 --height 30 --slope 1.5:12", "zones"), "1=-1.70 2=-2.60 3=-2.60");
}

#[test]
fn doubts_about_the_height_are_warnings() {
    assert!(says(&lookup("--speed 120 --exposure C --height 60.5"), "warnings", "only just over 60 ft"));
    assert!(says(&lookup("--speed 120 --exposure C --height 70 --low-rise"), "warnings", "70 ft wide"));
    let tested = lookup("--speed 120 --exposure C --height 70 --low-rise --width 80 --length 90");
    assert_eq!(tested["warnings"], serde_json::json!([]));
}

/// At 25°, zone 3r is −2.947 on 10 sq ft and −3.6 on 4 or less; qh is 28.26 psf.
#[test]
fn a_smaller_area_is_named_where_it_would_raise_a_rating() {
    let flags = format!("{SITE} --roof-shape gable --slope 25deg");
    assert!(says(&lookup(&flags), "notes", "FM 1-135 in zone 3r"));
    let tile = lookup(&format!("{flags} --area 2"));
    assert!(by_zone(&tile, "zones", "fm_rating", 0).ends_with("3r=FM 1-120") && says(&tile, "warnings", "FM 1-135"));
    assert!(!says(&lookup(&format!("{SITE} --roof-shape gable --slope 15deg")), "notes", "smaller area"));
}

/// A 40 by 80 ft roof, on which a is 4 ft.
#[test]
fn each_layout_gives_its_zones_areas() {
    let cases = [
        ("gable --slope 4:12", "1=1728.0 2e=576.0 2n=192.0 2r=576.0 3e=64.0 3r=64.0"),
        ("gable --slope 4:12 --edition 7-10", "1=1728.0 2=1344.0 3=128.0"),
        ("gable --slope 4:12 --edition 7-22", "1=2304.0 2=832.0 3=64.0"),
        ("gable --slope 9:12 --edition 7-22", "1=2880.0 2=256.0 3=64.0"),
        ("hip --slope 4:12", "1=1382.4 2e=832.0 2r=921.6 3=64.0"),
        ("hip --slope 4:12 --edition 7-10", "1=1382.4 2=1753.6 3=64.0"),
        ("hip --slope 4:12 --edition 7-22", "1=1382.4 2=921.6 3=896.0"),
        ("monoslope --slope 1:12", "1=1792.0 2=256.0 2'=768.0 3=128.0 3'=256.0"),
        // With zone 3 turned down the slope, the field would be 1,952.
        ("monoslope --slope 3:12", "1=2016.0 2=928.0 3=256.0"),
    ];
    for (roof, areas) in cases {
        assert_eq!(zones(&format!("{SITE} --width 40 --length 80 --roof-shape {roof}"), "area_sqft"), areas, "{roof}");
    }
}

#[test]
fn editions_are_compared_at_the_same_place_on_the_roof() {
    let roof = "--roof-shape gable --slope 4:12";
    let compared = lookup(&format!("comparison {SITE} {roof} --versus-edition 7-22 --versus-speed 120"));
    let [field, edge, corner] = numbers(&lookup(&format!("{SITE} {roof} --edition 7-22")), "zones", "pressure_psf")[..]
    else {
        panic!("three zones")
    };
    // In ASCE 7-22 the eave is zone 1, and the eave corner is part of the rake.
    assert_eq!(numbers(&compared, "zones", "versus_pressure_psf"), [field, field, edge, edge, edge, corner]);
}

#[test]
fn a_frame_takes_either_name_for_its_roof() {
    let flags = format!("frame {SITE} --slope 4:12 --width 40 --length 80");
    assert_eq!(lookup(&format!("{flags} --roof-shape gable")), lookup(&format!("{flags} --roof gable")));
    assert_ne!(lookup(&format!("{flags} --roof-shape gable")), lookup(&flags));
    run(&format!("lookup {flags} --roof-shape hip")).refused(&["hip"]);
    run(&format!("lookup {flags} --roof-shape gable --roof monoslope")).refused(&["keep one"]);
}

const SMALL_BOOK: &str = "version = 1\nspeeds = 120\nexposures = \"C\"\nheights = 20\nenclosures = \"enclosed\"\n";

fn uplift_rows(keys: &str) -> Vec<BTreeMap<String, String>> {
    let desk = Desk::with_book(&format!("{SMALL_BOOK}{keys}\n[[appendix]]\nkind = \"uplift\"\n"));
    desk.run("build book.toml --format csv").succeeded();
    records(&desk.read("output/uplift.csv"))
}

/// On 50 sq ft, zone 2e of a steep hip is −1.00 at 27°, −1.05 near 35° and −0.86 at 45°; qh is 28.26 psf.
#[test]
fn a_book_prints_the_worst_of_each_band_or_the_slope_that_it_names() {
    let eave = |keys: &str| {
        let rows = uplift_rows(&format!("roof-shape = \"hip\"\narea = 50\ndecimals = 0\n{keys}"));
        let columns = ["roof_shape", "slope_over_deg", "slope_to_deg", "slope_deg", "pressure_psf"];
        let eaves = rows.iter().filter(|row| row["zone"] == "2e");
        eaves.map(|row| columns.map(|column| row[column].as_str()).join(",")).collect::<Vec<_>>()
    };
    assert_eq!(eave(""), ["hip,7,20,,-60", "hip,20,27,,-46", "hip,27,45,,-35"]);
    assert_eq!(eave("slopes = [\"12:12\"]"), ["hip,,,45,-29"]);
}

/// The overhang borrows the gable's curves, whose bands are not the monoslope roof's, and is worst from 7° to 20°.
#[test]
fn a_monoslope_roofs_bands_follow_its_overhang() {
    let rows = uplift_rows("roof-shape = \"monoslope\"\noverhang = true");
    let corners = rows.iter().filter(|row| row["overhang"] == "yes" && ["3", "3r"].contains(&row["zone"].as_str()));
    let found: Vec<String> = corners.map(|row| format!("{} {}", row["slope_to_deg"], row["pressure_psf"])).collect();
    assert_eq!(found, ["7 -95.5", "10 -137.9", "20 -137.9", "27 -113.3", "30 -84.2"]);
}

#[test]
fn without_a_shape_a_books_slopes_keep_their_meaning() {
    let monoslope = "slopes = [\"1:12\", \"3:12\"]\n[[appendix]]\nkind = \"monoslope\"";
    assert_eq!(uplift_rows(monoslope), uplift_rows(""));

    let desk = Desk::with_book(&format!("{SMALL_BOOK}slope = \"1.5:12\"\n[[appendix]]\nkind = \"uplift\"\n"));
    assert!(desk.run("build book.toml --format csv").succeeded().stderr.contains("set roof-shape"));
    let page = desk.read_starting("output/csv", "a-1-");
    assert!(page.contains("Roof slope ≤ 7°") && page.contains("-30.5,-53.1,-70.1,-95.5"), "{page}");

    desk.write("book.toml", format!("{SMALL_BOOK}[[appendix]]\nkind = \"uplift\"\nslopes = [\"1:12\", \"3:12\"]\n"));
    desk.run("build book.toml").refused(&["roof-shape"]);
}

#[test]
fn open_buildings_stay_with_the_flat_roofs_tables() {
    let book = |shapes: &str| {
        let axes = "version = 1\nspeeds = 120\nheights = 20\nenclosures = [\"open\", \"enclosed\"]";
        Desk::with_book(&format!("{axes}\nroof-shapes = [{shapes}]\n[[appendix]]\nkind = \"uplift\"\n"))
    };
    let mixed = book("\"flat\", \"gable\"");
    mixed.run("build book.toml --format csv").succeeded();
    let rows = records(&mixed.read("output/uplift.csv"));
    let roofs: BTreeSet<String> =
        rows.iter().map(|row| format!("{} {}", row["enclosure"], row["roof_shape"])).collect();
    assert_eq!(Vec::from_iter(roofs), ["enclosed flat", "enclosed gable", "open flat"]);
    book("\"gable\"").run("build book.toml").refused(&["open buildings"]);
}

#[test]
fn the_new_columns_of_uplift_csv_come_last_in_either_units() {
    let rows = uplift_rows("[[appendix]]\nkind = \"uplift\"\nunits = \"si\"");
    let columns = ["speed_mps", "roof_shape", "positive_psf", "positive_kpa"];
    let ends = [&rows[0], &rows[rows.len() - 1]].map(|row| columns.map(|column| row[column].as_str()).join(","));
    assert_eq!(ends, ["53.645,flat,13.56,0.65", ",flat,13.6,"]);
}

#[test]
fn the_example_book_has_a_plan_for_each_roof() {
    let desk = Desk::empty();
    let example = common::project("examples/steep-roofs");
    common::run_in(&desk.path(""), &["build", example.to_str().unwrap(), "--format", "html"]).succeeded();
    let plans = desk.read_starting("output/pages", "zones");
    for roof in ["Gable roofs over 7° to 45°", "Gable roofs over 27° to 45°", "Hip roofs", "Monoslope roofs over 10°"]
    {
        assert!(plans.contains(roof), "{roof}");
    }
    assert!(desk.read_starting("output/pages", "a-1-").contains("Zone 3r, ridge end"));
}

proptest! {
    #![proptest_config(seeded(10, 24))]

    #[test]
    fn the_zones_cover_the_roof_exactly(
        edition in prop::sample::select(vec!["7-05", "7-10", "7-16", "7-22"]),
        shape in prop::sample::select(vec!["gable", "hip", "monoslope"]),
        degrees in 0..27, height in 10..120, width in 5..200, length in 5..200,
    ) {
        let roof = format!("--edition {edition} --roof-shape {shape} --slope {degrees}deg --height {height}");
        let answer = lookup(&format!("--speed 120 --exposure C {roof} --width {width} --length {length}"));
        let areas = numbers(&answer, "zones", "area_sqft");
        prop_assert!(areas.iter().all(|&area| area > 0.0));
        prop_assert!((areas.iter().sum::<f64>() - f64::from(width * length)).abs() < 1e-4);
    }
}
