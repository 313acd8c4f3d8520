//! Downward, wall and monoslope pressures.

use crate::common::{lookup, run};
use crate::{GUIDE, MIAMI, as_printed, exactly, notes, record, within};
use serde_json::Value;

#[track_caller]
fn psf<'a>(zones: &'a Value, zone: &str) -> &'a Value {
    &record(zones, zone)["pressure_psf"]
}

/// The wind-and-rain paper, Examples 2A and 3A: unrounded, then as printed.
#[test]
fn the_miami_deck_in_the_field_and_at_the_parapet() {
    let cases = [("enclosed", [28.6, 71.0], [28.3, 70.8]), ("partially-enclosed", [51.4, 93.8], [51.1, 93.6])];
    for (enclosure, unrounded, printed) in cases {
        let answer = lookup(&format!("downward {MIAMI} --area 15 --parapet 4 --enclosure {enclosure}"));
        as_printed(&answer["qh_psf"], 61.6);
        for (index, (zone, gcp)) in [("1", 0.28), ("2, 3", 0.97)].into_iter().enumerate() {
            exactly(psf(&answer["zones"], zone), unrounded[index]);
            as_printed(psf(&answer["zones"], zone), printed[index]);
            within(&record(&answer["zones"], zone)["coefficient"], gcp, 0.005);
        }
        exactly(psf(&answer["zones"], "step"), unrounded[1]);
    }
}

/// The wind-and-rain paper, Examples 2B and 3B, and Figure 7.
#[test]
fn the_miami_joist_and_the_edge_strip() {
    let joist = format!("downward {MIAMI} --span 40 --spacing 5 --parapet 4");
    as_printed(psf(&lookup(&joist)["zones"], "2, 3"), 54.2);
    as_printed(psf(&lookup(&format!("{joist} --enclosure partially-enclosed"))["zones"], "2, 3"), 77.0);
    exactly(&lookup(&format!("{joist} --width 320 --length 320"))["a_ft"], 12.8);
}

/// The wind-and-rain paper, Examples 1A and 1B.
#[test]
fn the_miami_uplift() {
    for (area, zone, printed) in [(15, "1", -71.5), (15, "2", -114.6), (533, "2", -78.8)] {
        as_printed(psf(&lookup(&format!("uplift {MIAMI} --area {area} --parapet 4"))["zones"], zone), printed);
    }
}

/// The wind-and-rain paper's deck and joist; the ASCE guide's walls, joist and panel.
#[test]
fn the_effective_area_is_at_least_a_third_of_the_span_wide() {
    let members = [
        ("5 --spacing 3", 15.0),
        ("40 --spacing 5", 533.0),
        ("15", 75.0),
        ("20", 133.0),
        ("25", 208.0),
        ("41.2 --spacing 5", 566.0),
        ("5 --spacing 2", 10.0),
    ];
    for (member, area) in members {
        within(&lookup(&format!("wall {GUIDE} --span {member}"))["area_sqft"], area, 0.5);
    }
}

#[test]
fn a_low_parapet_leaves_the_whole_roof_at_the_field_pressure() {
    let answer = lookup(&format!("downward {MIAMI} --area 15 --parapet 2.9"));
    exactly(psf(&answer["zones"], "all"), 28.6);
    assert_eq!(answer["zones"].as_array().unwrap().len(), 2);
}

/// The ASCE guide, Table G7-7. Its Table G7-8 is wrong; these pressures are 19.55 × (GCp ± 0.18), by hand.
#[test]
fn the_guides_walls() {
    let cases = [
        (75, [0.85, -0.95, -1.09], [20.0, -22.0, -24.8]),
        (133, [0.80, -0.90, -1.00], [19.2, -21.1, -23.1]),
        (208, [0.77, -0.87, -0.93], [18.5, -20.5, -21.8]),
    ];
    for (area, coefficients, pressures) in cases {
        let answer = lookup(&format!("wall {GUIDE} --area {area} --width 40 --length 80"));
        for (index, zone) in ["4, 5", "4", "5"].into_iter().enumerate() {
            within(&record(&answer["zones"], zone)["coefficient"], coefficients[index], 0.005);
            exactly(psf(&answer["zones"], zone), pressures[index]);
        }
        exactly(&answer["a_ft"], 4.0);
    }
}

/// The example of Struware's Code Search, which takes the low-rise option and the 10% reduction.
#[test]
fn a_flat_roof_reduces_the_wall_coefficients() {
    let building = "wall --speed 120 --exposure C --height 62 --low-rise --slope 1/4:12";
    for (area, printed) in [(10, [38.7, -42.0, -51.6]), (100, [33.0, -36.3, -40.2]), (500, [29.0, -32.3, -32.3])] {
        let answer = lookup(&format!("{building} --area {area}"));
        ["4, 5", "4", "5"]
            .iter()
            .zip(printed)
            .for_each(|(zone, printed)| exactly(psf(&answer["zones"], zone), printed));
    }
}

/// By hand: qh = 0.00256 × 2.01 (100 / 900)^(2/9.5) × 0.85 × 120² = 39.66, with GCp +0.9, −0.9 and −1.8.
#[test]
fn a_tall_wall_has_its_own_coefficients_and_no_reduction() {
    let answer = lookup("wall --speed 120 --exposure C --height 100 --slope flat --width 500 --length 600");
    for (zone, expected) in [("4, 5", 42.8), ("4", -42.8), ("5", -78.5)] {
        exactly(psf(&answer["zones"], zone), expected);
    }
    exactly(&answer["a_ft"], 50.0);
}

/// The ASCE guide, Tables G7-9 and G7-10.
#[test]
fn the_guides_roof_and_overhang() {
    let panel = lookup(&format!("monoslope {GUIDE} --area 10 --overhang"));
    let joist = lookup(&format!("monoslope {GUIDE} --area 566 --overhang"));
    for (zone, unrounded, on_panel, on_joist) in
        [("all", 11.3, 11.3, 9.3), ("1", -28.9, -28.7, -24.8), ("2", -34.8, -34.5, -26.8), ("3", -60.2, -59.8, -42.3)]
    {
        exactly(psf(&panel["zones"], zone), unrounded);
        as_printed(psf(&panel["zones"], zone), on_panel);
        as_printed(psf(&joist["zones"], zone), on_joist);
    }
    for (zone, on_panel) in [("1, 2e", -52.0), ("3e", -83.0)] {
        as_printed(psf(&panel["overhang_zones"], zone), on_panel);
        as_printed(psf(&joist["overhang_zones"], zone), -32.6);
    }
    as_printed(psf(&joist["overhang_zones"], "all"), 9.3);
    // The positive curve starts at 2 sq ft, and so is +0.535 here.
    exactly(psf(&panel["overhang_zones"], "all"), 14.0);
    assert!(record(&panel["zones"], "all")["below_minimum"] == true && notes(&panel, "16 psf"));
}

/// ASCE 7-16 Fig. 30.3-5A, at 10 and at 100 sq ft.
#[test]
fn a_shallow_monoslope_has_five_zones_up_to_ten_degrees() {
    let figure = [("1", -1.1, -1.1), ("2", -1.3, -1.2), ("2'", -1.6, -1.5), ("3", -1.8, -1.2), ("3'", -2.6, -1.6)];
    let at = |area| lookup(&format!("monoslope --speed 120 --exposure B --height 20 --slope 10deg --area {area}"));
    let (small, large) = (at(10), at(100));
    for (zone, on_small, on_large) in figure {
        within(&record(&small["zones"], zone)["coefficient"], on_small, 1e-9);
        within(&record(&large["zones"], zone)["coefficient"], on_large, 1e-9);
    }
}

/// ASCE 7-16 Fig. 30.3-2A; 7-10 Fig. 30.4-2B; 7-22 §30.7, which gives −2.9 − 1.0 and +0.4 + 1.4.
#[test]
fn each_edition_has_its_own_overhang() {
    let cases = [("7-16", 7, "3", -3.2), ("7-10", 27, "3", -3.7), ("7-22", 30, "3", -3.9), ("7-22", 30, "all", 1.8)];
    for (edition, degrees, zone, gcp) in cases {
        let flags = format!("--speed 120 --exposure B --height 20 --slope {degrees}deg --edition {edition} --overhang");
        within(&record(&lookup(&format!("monoslope {flags}"))["overhang_zones"], zone)["coefficient"], gcp, 1e-9);
    }
}

/// 0.6 × 11.34 is below 0.6 × 16.
#[test]
fn the_minimum_is_applied_on_the_chosen_basis() {
    exactly(psf(&lookup(&format!("monoslope {GUIDE} --basis asd --minimum apply"))["zones"], "all"), 9.6);
}

#[test]
fn the_steps_show_the_numbers_and_the_clause() {
    let text = run(&format!("lookup downward {MIAMI} --span 5 --spacing 3 --parapet 4 --explain")).succeeded().stdout;
    for words in
        ["5 × max(3, 5 / 3) = 15 sq ft", "61.77 × (0.969 + 0.18) = 71.0 psf", "[ASCE 7-10 Fig. 30.4-2A]", "+28.6"]
    {
        assert!(text.contains(words), "no {words} in {text}");
    }
}

/// A parapet of 0.91 m is too low, and a roof of 18.29 m too high.
#[test]
fn metric_notes_give_their_limits_in_full() {
    for (flags, words) in [
        ("downward --height 6m", "parapet of 0.9144 m"),
        ("wall --height 30m", "Above 18.288 m, a is"),
        ("uplift --height 30m --low-rise", "below 27.432 m"),
    ] {
        assert!(crate::notes(&lookup(&format!("{flags} --speed 150 --exposure C --units si")), words), "{flags}");
    }
}

/// By hand: at 40 ft in Exposure C, qh = 0.00256 × 1.0436 × 0.85 × 120² = 32.70 psf, and p = qh (1.0 + 0.18).
#[test]
fn the_pressure_beside_a_step_takes_the_upper_roofs_height() {
    let roof = "--speed 120 --exposure C --height 20";
    let answer = lookup(&format!("downward {roof} --step 20 --explain"));
    exactly(psf(&answer["zones"], "step"), 38.6);
    exactly(&answer["step_strip_ft"], 30.0);
    assert_eq!(answer["zones"][0], lookup(&format!("downward {roof}"))["zones"][0]);
    assert!(answer["steps"].to_string().contains("32.7"));
    exactly(&lookup(&format!("wind-rain {roof} --step 20 --dead 10 --rain 20"))["places"][2]["wind_psf"], 38.6);
    crate::common::run(&format!("lookup downward {roof} --step 41")).refused(&["--step", "ends at 60 ft"]);
}
