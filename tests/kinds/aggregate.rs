//! Gravel on roofs.

use crate::common::lookup;
use serde_json::Value;

fn aggregate(speed: u32, exposure: &str, height: u32, flags: &str) -> Value {
    lookup(&format!("aggregate --speed {speed} --exposure {exposure} --height {height} {flags}"))
}

/// Patterson and Mehta, §5: Tallahassee was hurricane-prone at 118 mph, and is not at 114.
#[test]
fn tallahassee_left_the_ban() {
    assert_eq!(aggregate(118, "B", 30, "--hurricane-region")["permitted"], false);
    assert_eq!(aggregate(114, "B", 30, "")["permitted"], true);
}

/// IBC Table 1609.3.1.
#[test]
fn allowable_speeds_are_the_codes_own() {
    for (basic, allowable) in [(110, 85.0), (120, 93.0), (130, 101.0), (140, 108.0), (150, 116.0), (160, 124.0)] {
        assert_eq!(aggregate(basic, "B", 30, "")["vasd_mph"], allowable);
    }
    // Past the printed table's "up to 116", a speed is in the next row.
    assert_eq!(lookup("aggregate --speed 116.7 --exposure B --height 30")["height_limit_ft"], 75.0);
}

/// IBC 2015 Table 1504.8, at the next higher Vasd.
#[test]
fn height_limits() {
    let cases =
        [(110, "B", Some(170.0)), (111, "B", Some(110.0)), (120, "C", Some(20.0)), (120, "D", None), (156, "B", None)];
    for (speed, exposure, limit) in cases {
        assert_eq!(aggregate(speed, exposure, 10, "")["height_limit_ft"].as_f64(), limit);
    }
    assert!(aggregate(110, "C", 60, "")["permitted"] == true && aggregate(110, "C", 61, "")["permitted"] == false);
}

/// IBC 2021 Table 1504.9, at the next higher speed and height, and its footnote on Exposure D.
#[test]
fn parapet_heights() {
    let cases = [
        (90, "B", 10, "7", 2.0),
        (115, "C", 30, "67", 24.0),
        (116, "C", 31, "7", 30.0),
        (150, "C", 150, "6", 48.0),
        (115, "D", 30, "7", 32.0),
        (95, "D", 15, "6", 12.0),
    ];
    for (speed, exposure, height, stone, inches) in cases {
        assert_eq!(aggregate(speed, exposure, height, &format!("--stone {stone}"))["parapet_in"], inches);
    }
}

#[test]
fn a_parapet_is_held_against_the_table() {
    assert_eq!(aggregate(120, "B", 20, "--parapet 14in")["parapet_passes"], true);
    assert_eq!(aggregate(120, "B", 20, "--parapet 13in")["parapet_passes"], false);
}

#[test]
fn beyond_the_2021_table_only_the_2018_code_answers() {
    let answer = aggregate(110, "B", 160, "");
    assert!(answer["permitted"] == true && answer["parapet_in"].is_null());
}

/// IBC Table 1504.8 allows 110 ft at a Vasd of 90 mph, and 75 ft at 95.
#[test]
fn an_allowable_stress_speed_is_read_in_its_own_row() {
    let answer = |mph| lookup(&format!("aggregate --speed-asd {mph} --exposure B --height 30"));
    assert_eq!([&answer(90)["height_limit_ft"], &answer(91)["height_limit_ft"]], [110.0, 75.0]);
    assert!(answer(90)["warnings"].to_string().contains("hurricane-prone"));
}
