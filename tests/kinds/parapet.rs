//! Wind on a parapet. The expected values are worked by hand from the walls' and the roof's curves.

use crate::books::{assert_holds, table};
use crate::common::{lookup, run};
use crate::{exactly, of_zones, warns, within};

const SITE: &str = "parapet --speed 120 --exposure C";

#[test]
fn both_cases_and_the_frame_with_and_without_the_walls_reduction() {
    for (slope, expected) in [("--slope 1/4:12", [100.5, 128.7, -59.3, -67.8]), ("", [103.6, 131.9, -65.9, -75.4])] {
        let answer = lookup(&format!("{SITE} --height 30 --parapet 3 {slope}"));
        of_zones(&answer, "pressure_psf").iter().zip(expected).for_each(|(found, psf)| exactly(found, psf));
        exactly(&answer["frame"][0]["pressure_psf"], 47.1);
        exactly(&answer["frame"][1]["pressure_psf"], -31.4);
    }
}

#[test]
fn the_roofs_height_picks_the_coefficients_and_not_the_tops() {
    let cases = [
        ("--height 59 --slope flat --area 100", [2.51, 2.88, -1.57, -1.68]),
        ("--height 59 --slope flat --edition 7-10", [2.70, 3.70, -1.89, -2.16]),
        ("--height 61 --slope flat", [3.20, 4.10, -1.80, -2.70]),
        ("--height 61 --area 500 --edition 7-05", [2.20, 2.90, -1.30, -1.60]),
        ("--height 20 --slope 4:12 --roof-shape gable", [4.0, 4.6, -2.1, -2.4]),
    ];
    for (flags, expected) in cases {
        let answer = lookup(&format!("{SITE} --parapet 4 {flags}"));
        of_zones(&answer, "coefficient").iter().zip(expected).for_each(|(found, gcp)| within(found, gcp, 0.006));
    }
}

/// In Exposure B the cladding takes Kz at 30 ft, 0.70, and the frame at the top's 20 ft, 0.62.
#[test]
fn the_frame_has_no_floor_in_exposure_b() {
    let answer = lookup("parapet --edition 7-10 --speed 100 --exposure B --height 17 --parapet 3");
    exactly(&answer["qh_psf"], 15.2);
    exactly(&answer["frame"][1]["pressure_psf"], -13.6);
}

#[test]
fn the_parapets_height_is_needed_and_a_doubtful_one_is_taken_as_the_higher() {
    run(&format!("lookup {SITE} --height 30")).refused(&["--parapet"]);
    let answer = lookup(&format!("{SITE} --height 30 --parapet 18"));
    assert!(answer["top_ft"] == 48.0 && warns(&answer, "18 ft"));
}

#[test]
fn a_book_goes_by_the_height_of_the_top() {
    let keys = "kind = 'parapet'; speeds = [120]; exposures = ['C']; slope = '1/4:12'";
    for rows in ["heights = [33]", "heights = [30]; parapet = 3"] {
        let parts = ["Top of parapet (ft)", "\n33,+100.5,+128.7,-59.3,-67.8", "\n33,+47.1,-31.4"];
        assert_holds(&table(&format!("{keys}; {rows}"), 1), &parts);
    }
}
