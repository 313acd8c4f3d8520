use crate::common::{lookup, project, run, run_in};
use crate::zones;
use serde_json::Value;

/// For values with spaces in them.
fn typed(flags: &[&str]) -> Value {
    let outcome = run_in(&project(""), &[&["lookup", "--json"], flags].concat()).succeeded();
    serde_json::from_str(&outcome.stdout).unwrap()
}

fn notes(flags: &str) -> String {
    lookup(flags)["notes"].to_string()
}

#[test]
fn the_table_gives_each_zones_rating_and_says_what_its_numbers_are() {
    let shown = run("lookup --speed 160 --exposure B --height 50 --parapet 3 --rating 1-120").succeeded().stdout;
    let lines: Vec<String> = shown.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    // Example 4 of Patterson and Mehta. The speeds are 160 × √(120 / required).
    for line in [
        "Zone Place Rating Ultimate (psf) Allowable (psf) Required (psf) Result Good to (mph)",
        "1′ only if over 120 ft wide FM 1-60 −48.8 −29.3 58.5 pass 229",
        "1 field FM 1-105 −84.9 −50.9 101.9 pass 173",
        "3 corner FM 1-135 −112.0 −67.2 134.4 FAIL 151",
        "Assembly: FM 1-120 FAILS in at least one zone; FM 1-135 would pass in all",
    ] {
        assert!(lines.iter().any(|shown| shown == line), "no {line:?} in:\n{shown}");
    }
    for words in ["not 90 mph", "ASCE 7-16 map", "risk category", "not a RoofNav result", "all around", "On a hill"] {
        assert!(lines.join(" ").contains(words), "no {words:?} in:\n{shown}");
    }
}

#[test]
fn asce_7_05_has_no_ultimate_column() {
    let shown = run("lookup --edition 7-05 --speed 90 --exposure C --height 30").succeeded().stdout;
    assert!(shown.contains("Allowable (psf)") && !shown.contains("Ultimate (psf)"), "{shown}");
}

#[test]
fn values_are_understood_as_people_type_them() {
    let with = |flag, text| {
        let usual = [["--speed", "115"], ["--exposure", "C"], ["--height", "32"]];
        let others = usual.into_iter().filter(|[name, _]| *name != flag);
        typed(&others.flatten().chain([flag, text]).collect::<Vec<_>>())
    };
    for (flag, text, plain) in [
        ("--height", "32'", "32"),
        ("--height", "32 ft", "32"),
        ("--height", "32'-6\"", "32.5"),
        ("--height", "32’ 6”", "32.5"),
        ("--height", "10 m", "32.80839895"),
        ("--speed", "115mph", "115"),
        ("--exposure", "c", "C"),
        ("--slope", "1/4:12", "0.25:12"),
        ("--rating", "FM 1-90", "90"),
    ] {
        assert_eq!(with(flag, text), with(flag, plain), "{text}");
    }
}

#[test]
fn a_bare_number_stays_in_feet_when_the_figures_are_metric_and_says_so() {
    let bare = run("lookup --units si --speed 115mph --exposure C --height 10").succeeded();
    assert_eq!(
        bare.stderr,
        "warning: The height has no unit, and was read as 10 ft. For a metric figure, add its unit.\n"
    );
    assert_eq!(run("lookup --units si --speed 115mph --exposure C --height 10m").succeeded().stderr, "");
}

#[test]
fn what_earned_nothing_is_said() {
    let low_parapet = typed(&["--speed=160", "--exposure=B", "--height=50", "--parapet=2 ft 9 in"]);
    assert_eq!(zones(&low_parapet, "fm_rating"), "FM 1-60, FM 1-105, FM 1-135, FM 1-195");
    assert!(low_parapet["notes"].to_string().contains("A parapet below 3 ft earns no credit"));
    assert!(notes("--speed 115 --exposure C --height 9").contains("A height of 9 ft counts as 15 ft"));
    assert!(notes("--speed 85 --exposure B --height 15").contains("Zone 1′: Below the minimum of 16 psf"));
    assert!(notes("--speed 60 --exposure C --height 30").contains("Check the wind speed"));
    assert!(!notes("--speed 115 --exposure C --height 30 --kzt 1.3").contains("On a hill"));
}

#[test]
fn only_a_zone_with_another_inside_it_has_a_width() {
    // At 30 ft the strips are 0.6h = 18 ft wide, and the corners 0.2h = 6 ft.
    for (plan, widths, areas) in [
        ("--width 80 --length 80", "null, 18, 18, 6", "64, 1872, 3744, 720"),
        ("--width 50 --length 80", "null, 18, 6", "616, 2664, 720"),
        ("--width 30 --length 80", "null, 6", "1752, 648"),
        ("--width 10 --length 10", "null", "100"),
    ] {
        let answer = lookup(&format!("--speed 115 --exposure C --height 30 {plan}"));
        assert_eq!([zones(&answer, "width_ft"), zones(&answer, "area_sqft")], [widths, areas]);
    }
}

#[test]
fn the_other_layouts_have_their_own_areas() {
    // Each has a = 10 ft on a roof of 100 × 150 ft.
    for (flags, widths, areas) in [
        ("--height 30 --edition 7-10", "null, 10, 10", "10400, 4200, 400"),
        ("--height 100", "null, 10, 10", "10400, 3400, 1200"),
        ("--height 50 --enclosure open", "null, 10, 10", "6600, 3800, 4600"),
    ] {
        let answer = lookup(&format!("--speed 115 --exposure C --width 100 --length 150 {flags}"));
        assert_eq!([zones(&answer, "width_ft"), zones(&answer, "area_sqft")], [widths, areas]);
        assert_eq!(answer["notes"].to_string().contains("layout"), flags.contains("open"));
    }
}

#[test]
fn half_a_plan_and_a_speed_for_a_rating_are_refused() {
    run("lookup --speed 115 --exposure C --height 30 --width 80").refused(&["--length", "both"]);
    run("lookup --speed 115 --exposure C --height 30 --rating 90mph").refused(&["--rating", "not mph"]);
}

#[test]
fn a_narrow_canopy_keeps_its_edge_pressure_unless_a_larger_area_is_given() {
    // Here a = 3 ft, so the usual 10 sq ft is beyond a². CN is −3.6 or −1.8 on a flat roof.
    let canopy = "--speed 115 --exposure C --height 15 --enclosure open --slope flat --width 20 --length 40";
    assert_eq!(zones(&lookup(canopy), "coefficient"), "-1.2, -1.8, -3.6");
    assert_eq!(zones(&lookup(&format!("{canopy} --area 10")), "coefficient"), "-1.2, -1.8, -1.8");
}

#[test]
fn what_may_make_an_answer_too_low_is_pointed_out() {
    for (flags, words) in [
        ("--height 30 --parapet 24", "taken as 24 inches high"),
        ("--height 18.29m", "only just over 60 ft"),
        ("--height 30 --slope 1.5:12", "gable or hip roof over 7°"),
        ("--height 30 --edition 7-22", "Tornado loads"),
    ] {
        let notes = |flags| lookup(&format!("--speed 120 --exposure C {flags}"))["notes"].to_string();
        assert!(notes(flags).contains(words), "{flags}");
        assert!(!notes("--height 61 --parapet 4 --slope 0:12").contains(words));
    }
}
