//! Load combinations, and wind with rain.

use crate::common::lookup;
use crate::{MIAMI, as_printed, exactly, notes, record, within};
use serde_json::Value;

/// The warehouse of the roof-loads guide.
const MINNEAPOLIS: &str = "loads --dead 14 --roof-live 12 --snow 42 --rain 15.6 --wind-up 42";

#[track_caller]
fn load<'a>(answer: &'a Value, combination: &str) -> &'a Value {
    &record(&answer["combinations"], combination)["load_psf"]
}

/// The wind-and-rain paper, Examples 1A, 2A and 3A, in whole psf. It has no live load in the field's last line.
#[test]
fn the_miami_decks_combinations() {
    let cases = [
        ("--roof-live 0 --wind-up 71.5", "D", "up", [-33.0, -22.0]),
        ("--rain 20 --wind-up 114.6", "D + 0.75R", "up", [-59.0, -27.0]),
        ("--roof-live 0 --wind-down 28.3", "D", "down", [27.0, 23.0]),
        ("--rain 20 --wind-down 70.8", "D + 0.75R", "down", [52.0, 57.0]),
        ("--roof-live 0 --wind-down 51.1", "D", "down", [41.0, 33.0]),
        ("--rain 20 --wind-down 93.6", "D + 0.75R", "down", [66.0, 67.0]),
    ];
    for (flags, gravity, direction, [alone, together]) in cases {
        let answer = lookup(&format!("loads --edition 7-10 --basis asd --dead 10 {flags}"));
        within(load(&answer, &format!("D + 0.6W {direction}")), alone, 0.5);
        within(load(&answer, &format!("{gravity} + 0.45W {direction}")), together, 0.5);
    }
    let eave = lookup("loads --edition 7-10 --basis asd --dead 10 --roof-live 20 --rain 20 --wind-down 70.8");
    exactly(&eave["down_psf"], 56.9);
    exactly(load(&eave, "D + Lr"), 30.0);
    assert_eq!(eave["down_combination"], "D + 0.75R + 0.45W down");
}

/// The wind-and-rain paper, Examples 1B, 2B and 3B, with its pounds a foot put in as they stand.
#[test]
fn the_miami_joists_combinations() {
    let cases = [("up", 394, [-176.0, -34.0]), ("down", 271, [223.0, 265.0]), ("down", 385, [291.0, 316.0])];
    for (direction, wind, [alone, together]) in cases {
        let answer =
            lookup(&format!("loads --edition 7-10 --basis asd --dead 60 --rain 110.5 --wind-{direction} {wind}"));
        within(load(&answer, "D + R"), 170.0, 0.5);
        within(load(&answer, &format!("D + 0.6W {direction}")), alone, 0.5);
        within(load(&answer, &format!("D + 0.75R + 0.45W {direction}")), together, 0.5);
    }
}

/// The roof-loads guide, Steps 2 and 3. Its 90.0 psf adds live load to snow, which the standard does not.
#[test]
fn the_minneapolis_warehouse() {
    let answer = lookup(&format!("{MINNEAPOLIS} --wind-down 16"));
    exactly(&answer["down_psf"], 92.0);
    exactly(&answer["up_psf"], -29.4);
    exactly(load(&answer, "1.2D + 1.6R"), 41.8);
    assert!(answer["down_combination"] == "1.2D + 1.6S + 0.5W down" && answer["up_combination"] == "0.9D + W up");
    assert_eq!(answer["warnings"].to_string(), "[]");
}

#[test]
fn a_missing_or_small_wind_gets_a_warning() {
    let answer = lookup(MINNEAPOLIS);
    exactly(&answer["down_psf"], 84.0);
    assert!(answer["warnings"][0].to_string().contains("No downward wind"));
    let answer = lookup("loads --dead 14 --wind-down 10");
    assert!(notes(&answer, "No wind uplift") && notes(&answer, "below the ASCE 7-16 minimum"));
    assert!(answer["up_psf"].is_null());
}

/// The roof-loads guide's light and heavy roofs.
#[test]
fn uplift_is_read_with_or_without_its_minus() {
    exactly(&lookup("loads --dead 4 --wind-up 35")["up_psf"], -31.4);
    exactly(&lookup("loads --dead 15 --wind-up -35")["up_psf"], -21.5);
}

/// The roof-loads guide, Steps 4, 5 and 7. A downward wind of 12 psf brings the load to its 90.0 psf.
#[test]
fn the_minneapolis_joist() {
    let answer = lookup(&format!("{MINNEAPOLIS} --wind-down 12 --span 45 --spacing 5"));
    let (down, up) = (record(&answer["member"], "down"), record(&answer["member"], "up"));
    exactly(&down["line_load_plf"], 450.0);
    exactly(&down["moment_kip_ft"], 113.9);
    within(&up["reaction_lb"], -3300.0, 50.0);
    within(&answer["inertia_in4"], 396.0, 0.5);
    let stiffer = lookup(&format!("{MINNEAPOLIS} --span 45 --spacing 5 --deflection-limit L/360"));
    within(&stiffer["inertia_in4"], 1.5 * 396.0, 0.75);
}

#[test]
fn deflection_cites_the_allowable_stress_combinations_on_either_basis() {
    let answer = lookup(&format!("{MINNEAPOLIS} --span 45 --spacing 5 --explain"));
    let step = record(&answer["steps"], "Service load, for deflection");
    assert!(step["formula"] == "D + S" && step["clause"] == "ASCE 7-16 §2.4.1", "{step}");
}

/// The roof-loads guide takes 12 psf on 225 sq ft, where its own R1 of 0.975 gives 19.5. The rest are by hand.
#[test]
fn only_the_ordinary_live_load_is_reduced() {
    let cases = [
        ("", 20.0),
        ("--span 45 --spacing 5", 19.5),
        ("--roof-live 20 --tributary-area 400 --slope 6:12", 14.4),
        ("--tributary-area 900 --slope 12:12", 12.0),
        ("--roof-live 16 --tributary-area 400", 16.0),
        ("--roof-live 100 --tributary-area 900", 100.0),
    ];
    for (flags, psf) in cases {
        exactly(&lookup(&format!("loads --dead 10 {flags}"))["roof_live_psf"], psf);
    }
}

/// By hand, from each edition's §2.3 and §2.4, with D 10, S 50, and W 20 down and 40 up.
#[test]
fn each_edition_has_its_own_factors() {
    let cases = [
        ("7-05 --basis ultimate", 12.0 + 80.0 + 16.0, 9.0 - 64.0),
        ("7-05", 10.0 + 37.5 + 15.0, 6.0 - 40.0),
        ("7-16 --basis asd", 60.0, 6.0 - 24.0),
        ("7-22", 12.0 + 50.0 + 10.0, 9.0 - 40.0),
        ("7-22 --basis asd", 10.0 + 26.25 + 9.0, 6.0 - 24.0),
    ];
    for (flags, down, up) in cases {
        let answer = lookup(&format!("loads --dead 10 --snow 50 --wind-down 20 --wind-up 40 --edition {flags}"));
        within(&answer["down_psf"], down, 1e-9);
        within(&answer["up_psf"], up, 1e-9);
    }
    exactly(load(&lookup("loads --dead 10 --snow 50 --wind-down 20 --edition 7-22"), "1.2D + 0.3S + W down"), 47.0);
}

/// The wind-and-rain paper, Table 1. In the field it prints 30 and 41, leaving out the live load.
#[test]
fn the_miami_deck_under_wind_and_rain() {
    for (enclosure, field, eave) in [("enclosed", 38.0, 57.0), ("partially-enclosed", 48.0, 67.0)] {
        let loads = "--basis asd --area 15 --parapet 4 --dead 10 --roof-live 20 --rain 20";
        let answer = lookup(&format!("wind-rain {MIAMI} {loads} --enclosure {enclosure}"));
        let (dry, wet) = (record(&answer["places"], "field"), record(&answer["places"], "parapet or step"));
        within(&dry["load_psf"], field, 0.5);
        within(&wet["load_psf"], eave, 0.5);
        exactly(&answer["dead_plus_live_psf"], 30.0);
        assert!(dry["wind_with_rain_exceeds"] == false && wet["wind_with_rain_exceeds"] == true);
    }
}

/// The wind-and-rain paper, Table 1 and Figure 8.
#[test]
fn the_miami_joist_under_wind_and_rain() {
    for (enclosure, printed) in [("enclosed", 265.0), ("partially-enclosed", 316.0)] {
        let joist = "--basis asd --span 40 --spacing 5 --dead 10 --member-weight 10 --water-depth 4.25";
        let answer = lookup(&format!("wind-rain {MIAMI} {joist} --enclosure {enclosure}"));
        let member = record(&answer["member"], "parapet or step");
        as_printed(&member["line_load_plf"], printed);
        as_printed(&member["without_wind_plf"], 170.0);
        exactly(&record(&answer["places"], "parapet or step")["rain_psf"], 110.5 / 5.0);
    }
}

/// By hand: the wind is raised to 16 psf, and 10 + 0.75 × 5 + 0.45 × 16 = 20.95 is less than 30.
#[test]
fn light_wind_with_shallow_water_is_not_marked() {
    let answer = lookup("wind-rain --speed 90 --exposure B --height 15 --basis asd --dead 10 --rain 5");
    let eave = record(&answer["places"], "eave");
    exactly(&eave["wind_psf"], 16.0);
    exactly(&eave["load_psf"], 32.2);
    assert_eq!(eave["wind_with_rain_exceeds"], false);
}

/// By hand: qh = 44.15 psf, W = 16.78 psf and R = 41.6 psf, so 1.2D + 1.6R + 0.5W = 86.95 psf.
#[test]
fn water_counts_wherever_it_reaches() {
    let at = |slope| {
        let roof = "--speed 150 --exposure C --height 20 --dead 10 --water-depth 8 --parapet 4 --area 200";
        lookup(&format!("wind-rain {roof} --slope {slope}"))
    };
    within(&record(&at("0:12")["places"], "field")["load_psf"], 86.95, 0.01);
    within(&record(&at("1/4:12")["places"], "eave")["load_psf"], 86.95, 0.01);
    assert!(notes(&at("1/4:12"), "over 32 ft from the low edge"));
}

#[test]
fn a_tributary_area_larger_than_the_member_carries_is_refused() {
    crate::common::run("lookup loads --dead 10 --tributary-area 600 --span 10 --spacing 5")
        .refused(&["span × spacing"]);
}

/// In binary, 10.1 × 3 falls a hair short of 30.3.
#[test]
fn the_very_area_that_the_member_carries_is_accepted() {
    exactly(&lookup("loads --dead 10 --tributary-area 30.3 --span 10.1 --spacing 3")["roof_live_psf"], 20.0);
}
