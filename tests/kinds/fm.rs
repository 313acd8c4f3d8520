//! FM Data Sheet 1-28.

use crate::books::{assert_holds, table};
use crate::common::{Desk, lookup, records, run};
use crate::{exactly, notes, of_zones, ratings, warns, within};
use serde_json::{Value, json};

fn fm(speed: u32, exposure: &str, height: u32, flags: &str) -> Value {
    lookup(&format!("fm --fm-speed {speed} --exposure {exposure} --height {height} {flags}"))
}

#[test]
fn the_sheets_example_3_2_2() {
    let answer = fm(110, "C", 30, "--width 200 --length 300");
    exactly(&answer["qh_psf"], 29.7);
    assert_eq!(ratings(&answer), [75, 120, 150, 210]);
    for (found, printed) in of_zones(&answer, "required_psf").iter().zip([64.0, 112.0, 147.0, 201.0]) {
        within(found, printed, 0.5);
    }
    assert_eq!(of_zones(&answer, "width_ft"), [Value::Null, json!(18.0), json!(18.0), json!(6.0)]);
    assert_eq!(answer["warnings"], json!([]));
    assert!(answer["title"].as_str().unwrap().ends_with("Data Sheet 1-28") && !answer.to_string().contains("RoofNav"));
}

/// The formula for Kz would give 1-315 in the corner.
#[test]
fn example_3_4_3_1_takes_kz_from_the_table_and_warns_that_it_is_borderline() {
    let answer = fm(125, "C", 60, "--width 230");
    exactly(&answer["qh_psf"], 44.2);
    assert_eq!(ratings(&answer)[2..], [225, 300]);
    assert!(warns(&answer, "FM 1-315 in zone 3"));
}

/// From an independent calculation.
#[test]
fn low_and_tall_buildings() {
    let cases: [(_, _, _, _, _, &[u32]); 10] = [
        (90, "B", 15, 200, "", &[60, 60, 60, 90]),
        (90, "C", 30, 200, "", &[60, 75, 105, 135]),
        (90, "C", 30, 72, "", &[75, 105, 135]),
        (90, "C", 75, 75, "", &[105, 120, 165]),
        (90, "C", 75, 74, "", &[90, 120, 165]),
        (90, "C", 89, 300, "", &[60, 105, 135, 180]),
        (90, "C", 90, 300, "", &[90, 135, 180]),
        (145, "D", 100, 150, "", &[240, 375, 510]),
        (110, "C", 30, 200, "--enclosure partially-enclosed", &[90, 135, 180, 225]),
        (110, "C", 30, 200, "--parapet 3", &[75, 120, 150, 150]),
    ];
    for (speed, exposure, height, width, flags, expected) in cases {
        for length in ["", "--length 400"] {
            let answer = fm(speed, exposure, height, &format!("--width {width} {length} {flags}"));
            assert_eq!(ratings(&answer), expected, "{speed} mph, {height} ft high, {width} ft wide {length}");
            assert_eq!(notes(&answer, "3.5.1"), expected.contains(&105) && height > 60);
        }
    }
}

#[test]
fn without_a_width_between_60_and_90_ft_each_zone_takes_the_worse_set() {
    let answer = fm(90, "C", 75, "");
    assert_eq!(of_zones(&answer, "coefficient"), [-1.7, -2.3, -3.2]);
    assert!(notes(&answer, "Give the width"));
}

/// The strips are 0.6 × 75 = 45 ft wide, from each side.
#[test]
fn a_roof_with_no_room_for_its_field_is_warned_of() {
    assert!(warns(&fm(90, "C", 75, "--width 75"), "leave no zone 1"));
    assert!(!warns(&fm(90, "C", 75, "--width 91"), "leave no zone 1"));
}

#[test]
fn an_asce_speed_is_never_borrowed() {
    run("lookup fm --speed 115 --exposure C --height 30").refused(&["--fm-speed", "cannot stand in"]);
    assert_eq!(ratings(&fm(90, "C", 30, "--speed 170")), [60, 75, 105, 135]);
    let desk = Desk::empty();
    desk.write("jobs.csv", "Wind speed,FM wind speed,Exposure,Height\n170,90,C,30\n170,,C,30\n");
    let rows = records(desk.run("lookup fm --from jobs.csv").stdout.trim_start_matches('\u{feff}'));
    assert_eq!(rows[0]["Zone 3: Rating"], "FM 1-135");
    assert!(rows[1]["Answer: Problem"].contains("cannot stand in"));
}

#[test]
fn what_the_sheet_does_not_cover_is_refused_or_warned_of() {
    let flags = "lookup fm --fm-speed 90 --exposure C --height 30";
    run(&format!("{flags} --slope 1.5:12")).refused(&["--slope", "to 7°"]);
    run(&format!("{flags} --slope 1:12 --roof-shape monoslope")).refused(&["to 3°"]);
    assert!(warns(&fm(90, "C", 30, "--slope 1:12"), "monoslope"));
    assert!(warns(&fm(90, "C", 30, "--enclosure open"), "open buildings"));
    assert!(warns(&fm(81, "C", 30, ""), "Never convert"));
}

/// By hand: the corner needs 200.6 psf at 110 mph, so 1-150 holds to 110 × √(150 / 200.6) = 95 mph.
#[test]
fn an_assembly_is_held_against_fms_figures() {
    let answer = fm(110, "C", 30, "--rating 1-150");
    assert_eq!(of_zones(&answer, "passes"), [true, true, true, false]);
    assert_eq!(answer["zones"][3]["highest_speed_mph"], 95);
}

#[test]
fn a_book_has_the_ratings_and_the_pressures() {
    let keys = "kind = 'fm'; fm-speeds = [110]; exposures = ['C']; enclosure = 'enclosed'";
    assert_holds(&table(keys, 1), &["by FM Data Sheet 1-28", "\n30,FM 1-75,FM 1-120,FM 1-150,FM 1-210"]);
    assert_holds(&table(keys, 2), &["\n30,-32.0,-55.8,-73.6,-100.3"]);
}
