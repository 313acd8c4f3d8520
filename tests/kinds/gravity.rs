//! Rain, snow, dead load and ponding.

use crate::common::{lookup, run};
use crate::{exactly, notes, record, within};

/// The wind-and-rain paper, Figure 6; the roof-loads guide's table of examples and its Oregon warehouse.
#[test]
fn rain_loads() {
    for (ds, dh, psf) in [(2.0, 3.5, 28.6), (2.0, 1.0, 15.6), (4.0, 1.5, 28.6), (1.5, 0.5, 10.4), (8.0, 2.0, 52.0)] {
        exactly(&lookup(&format!("rain --static-head {ds} --hydraulic-head {dh}"))["rain_psf"], psf);
    }
    // The paper's Figure 8: the mean of 5.5 and 2.25 in.
    within(&lookup("rain --static-head 2 --hydraulic-head 1.875")["rain_psf"], 20.15, 0.005);
}

/// ASCE 7-10 Table C8-1, open scuppers of 6 and 24 in.
#[test]
fn scupper_heads_agree_with_the_standards_table() {
    for (gpm, width, head) in [(18, 6, 1.0), (50, 6, 2.0), (90, 6, 3.0), (194, 6, 5.0), (393, 6, 8.0), (560, 24, 4.0)] {
        within(&lookup(&format!("rain --drain-flow {gpm} --scupper-width {width}"))["hydraulic_head_in"], head, 0.03);
    }
}

/// By hand: 0.0104 × 2,500 × 3.75 = 97.5 gpm; (97.5 / 34.8)^(2/3) = 1.987 in; 5.2 × 3.987 = 20.7 psf.
#[test]
fn from_a_storm_to_the_load() {
    let answer = lookup("rain --rainfall 3.75 --drained-area 2500 --scupper-width 12 --static-head 2");
    exactly(&answer["flow_gpm"], 97.5);
    exactly(&answer["rain_psf"], 20.7);
}

#[test]
fn asce_7_22_takes_a_ponding_head_or_warns() {
    let heads = "rain --edition 7-22 --static-head 2 --hydraulic-head 2";
    assert!(lookup(heads)["warnings"][0].to_string().contains("ponding head"));
    let answer = lookup(&format!("{heads} --ponding-head 1"));
    exactly(&answer["rain_psf"], 26.0);
    assert_eq!(answer["warnings"].to_string(), "[]");
}

/// The roof-loads guide, Step 1.
#[test]
fn minneapolis_snow_leaves_out_drifts_and_says_so() {
    let answer = lookup("snow --ground 60");
    exactly(&answer["flat_roof_psf"], 42.0);
    exactly(&answer["snow_psf"], 42.0);
    assert!(notes(&answer, "Drifts are not included"));
}

/// By hand, from ASCE 7 §7.3 and §7.10: flat, minimum, rain-on-snow and design.
#[test]
fn the_minimum_and_rain_on_snow_by_edition() {
    let cases = [
        ("0", [0.0, 0.0, 0.0, 0.0]),
        ("10", [7.0, 10.0, 5.0, 12.0]),
        ("20", [14.0, 20.0, 5.0, 20.0]),
        ("21", [14.7, 20.0, 0.0, 20.0]),
        ("20 --edition 7-05", [14.0, 20.0, 5.0, 25.0]),
        ("10 --slope 1/4:12 --eave-to-ridge 50", [7.0, 10.0, 0.0, 10.0]),
        ("10 --slope 1/4:12 --eave-to-ridge 60", [7.0, 10.0, 5.0, 12.0]),
        ("50 --ce 0.9 --ct 1.2 --risk-category IV", [45.4, 24.0, 0.0, 45.4]),
        ("25 --edition 7-22 --ct 1", [17.5, 25.0, 8.0, 25.5]),
        ("50 --edition 7-22 --ct 1 --risk-category IV", [35.0, 40.0, 0.0, 40.0]),
    ];
    for (flags, expected) in cases {
        let answer = lookup(&format!("snow --ground {flags}"));
        let keys = ["flat_roof_psf", "minimum_psf", "rain_on_snow_psf", "snow_psf"];
        keys.iter().zip(expected).for_each(|(key, expected)| exactly(&answer[key], expected));
    }
}

/// By hand from ASCE 7-22 Table 7.3-3. At R-35 and 45 psf, Ct is the mean of 1.13, 1.12, 1.16 and 1.16.
#[test]
fn in_7_22_the_thermal_factor_goes_by_the_r_value() {
    for (flags, psf) in [
        ("60 --roof-r 30", 46.6),
        ("60 --roof-r R-30 --ct 1", 46.6),
        ("60 --roof-r 30 --ct 1.3", 54.6),
        ("60", 50.4),
        ("60 --roof-r 10", 42.0),
        ("60 --roof-r 51", 50.4),
        ("45 --roof-r 35", 36.0),
    ] {
        let answer = lookup(&format!("snow --edition 7-22 --ground {flags}"));
        exactly(&answer["flat_roof_psf"], psf);
        assert_eq!(answer["warnings"].to_string(), "[]");
    }
    exactly(&lookup("snow --ground 60 --roof-r 30")["flat_roof_psf"], 42.0);
    assert!(lookup("snow --edition 7-22 --ground 20 --ct 1")["warnings"].to_string().contains("at least 1.11"));
}

/// By hand: 1.6 + 6 × 0.15 + 0.3, and 5 × 0.12.
#[test]
fn insulation_counts_for_little_against_uplift() {
    exactly(&lookup("dead --build-up deck-22,polyiso:6,single-ply")["against_uplift_psf"], 2.8);
    exactly(&lookup("dead --build-up xps:5")["against_uplift_psf"], 0.6);
    assert!(run("lookup dead").stdout.contains("0.15"));
}

/// The roof-loads guide's table of components, summed by hand.
#[test]
fn a_build_up_sums_its_components() {
    let answer = lookup("dead --build-up deck-20,polyiso:2.5,Built-Up,joists");
    within(&answer["light_psf"], 2.0 + 0.375 + 5.5 + 2.0, 1e-9);
    within(&answer["heavy_psf"], 2.5 + 0.5 + 6.5 + 5.0, 1e-9);
    exactly(&lookup("dead --build-up deck-20,services,ceiling")["against_uplift_psf"], 2.0);
    exactly(&record(&lookup("dead")["components"], "single-ply")["heavy_psf"], 0.5);
}

/// The roof-loads guide, Step 6, prints 0.070 and 0.033, and calls this roof stable.
#[test]
fn the_guides_roof_is_not_stable_against_ponding() {
    let roof = "ponding --girder-span 45 --girder-inertia 843 --joist-span 45 --joist-inertia 400 --joist-spacing 5";
    let answer = lookup(roof);
    within(&answer["cp"], 0.700, 0.0005);
    within(&answer["cs"], 0.164, 0.0005);
    assert!(answer["stable"] == false && answer["joist_inertia_needed_in4"].is_null() && notes(&answer, "effective"));
    let text = run(&format!("lookup {roof}")).succeeded().stdout;
    assert!(text.contains("Verdict: not stable") && text.contains("deck not checked"), "{text}");
}

/// By hand: 0.9 × 32 × 5 × 40⁴ / (10⁷ × 0.25) = 147.46 in⁴, and 25 × 5⁴ / 10⁶ = 0.015625.
#[test]
fn the_verdict_turns_at_the_needed_inertias() {
    let cases = [
        ("147", "not stable"),
        ("148", "stable, but deck not checked"),
        ("148 --deck-inertia 0.0156", "not stable"),
        ("148 --deck-inertia 0.0157", "stable"),
    ];
    for (flags, verdict) in cases {
        let answer = lookup(&format!("ponding --joist-span 40 --joist-spacing 5 --joist-inertia {flags}"));
        assert_eq!(answer["verdict"], verdict);
        exactly(&answer["joist_inertia_needed_in4"], 147.5);
    }
}
