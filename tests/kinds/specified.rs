//! A specification's pressures, and assemblies that are approved by a design pressure.

use crate::books::{assert_holds, table};
use crate::common::{lookup, run};
use crate::{of_zones, ratings, warns};
use serde_json::json;

#[test]
fn allowable_pressures_are_doubled_whatever_their_sign() {
    for pressures in ["--field 45 --perimeter 75 --corner 113", "--field -45 --perimeter −75psf --corner +113"] {
        let answer = lookup(&format!("specified {pressures} --basis asd"));
        assert_eq!((ratings(&answer), &answer["warnings"]), (vec![90, 150, 240], &json!([])));
    }
}

/// Example 4 of Patterson and Mehta.
#[test]
fn ultimate_pressures_take_the_monographs_factor() {
    let answer = lookup("specified --interior 48.8 --field 84.9 --perimeter 112 --corner 152.6 --basis ultimate");
    assert_eq!(ratings(&answer), [60, 105, 135, 195]);
}

#[test]
fn the_basis_is_never_guessed() {
    let flags = "lookup specified --field 45 --perimeter 75 --corner 113";
    run(flags).refused(&["--basis", "40%"]);
    run(&format!("{flags} --basis ultimate --edition 7-05")).refused(&["no ultimate pressures"]);
    run("lookup specified --field 2.2 --perimeter 75 --corner 113 --basis asd").refused(&["--field", "out of range"]);
}

#[test]
fn pressures_that_fall_toward_the_corner_are_warned_of() {
    assert!(warns(&lookup("specified --field 45 --perimeter 113 --corner 75 --basis asd"), "swapped"));
}

/// By hand, the allowable uplifts are 19.9, 34.7, 45.8 and 62.4 psf.
#[test]
fn a_design_pressure_takes_no_second_safety_factor() {
    let roof = "--speed 120 --exposure C --height 30";
    for flags in ["52.5", "-52.5", "52.5 --safety-factor 3", "52.5 --area 500", "52.5 --basis asd"] {
        let answer = lookup(&format!("{roof} --design-pressure {flags}"));
        assert_eq!(of_zones(&answer, "passes"), [true, true, true, false], "{flags}");
        assert_eq!(of_zones(&answer, "highest_speed_mph"), [194, 147, 128, 110], "{flags}");
    }
    let limits = lookup("rating-limit --exposure C --height 30 --design-pressure 52.5");
    assert_eq!(of_zones(&limits, "highest_speed_mph"), [194, 147, 128, 110]);
    let keys = "kind = 'rating-limit'; design-pressures = [52.5]; exposures = ['C']";
    assert_holds(&table(keys, 1), &["Design Pressure of 52.5 psf", "\n30,194,147,128,110"]);
}

#[test]
fn a_design_pressure_passes_at_its_own_figure_and_shows_the_digits_above_it() {
    let flags = "specified --field 52.5 --perimeter 52.52 --corner 60 --basis asd --design-pressure 52.5";
    assert_eq!(of_zones(&lookup(flags), "passes"), [true, false, false]);
    assert!(run(&format!("lookup {flags}")).stdout.contains("−52.52"));
}

#[test]
fn a_negative_rating_points_to_the_design_pressure() {
    let roof = "lookup --speed 120 --exposure C --height 30";
    run(&format!("{roof} --rating -52.5")).refused(&["--design-pressure"]);
    run(&format!("{roof} --rating 1-90 --design-pressure 45")).refused(&["both given"]);
}
