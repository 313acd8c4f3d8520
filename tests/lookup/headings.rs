//! `--from`: what a column's heading makes of it.

use crate::{answer_list, cells};

/// The conditions that a list of one building was read as.
#[track_caller]
fn conditions(file: &str) -> String {
    cells(&answer_list(file, "--speed 100 --exposure B --height 20").succeeded(), "Answer: Conditions").remove(0)
}

#[test]
fn usual_names_and_units_are_understood() {
    for (heading, cell, read) in [
        ("Basic Wind Speed V (mph)", "115", "V = 115 mph"),
        ("Vult", "115", "V = 115 mph"),
        ("WindSpeed", "115", "V = 115 mph"),
        ("speed_mps", "44.704", "V = 100 mph"),
        ("Wind speed [km/h]", "193.12128", "V = 120 mph"),
        ("Exposure Category (B/C/D)", "d", "Exposure D"),
        ("Eave ht. (m)", "10", "h = 32.81 ft"),
        ("Building height in metres", "10", "h = 32.81 ft"),
        ("Height (m)", "32 ft", "h = 32 ft"),
        ("Height", "7.25E+01", "h = 72.5 ft"),
        ("Enclosure classification", "Partially Enclosed", "Partially Enclosed"),
        ("Parapet height (in)", "33", "Parapet height < 3 ft"),
        ("Parapet (in)", "36", "Parapet height ≥ 3 ft"),
        ("Roof slope (in/ft)", "1/4", "slope ¼:12"),
        ("Pitch (x:12)", "1/12", "slope 1:12"),
        ("slope_deg", "5", "(5°)"),
        ("ASCE 7 edition", "2022", "ASCE 7-22"),
        ("Kzt:", "1.2", "Kzt = 1.2"),
        ("Nominal wind speed", "93", "V = 120.062 mph"),
        ("Design wind speed Vasd (mph)", "93", "V = 120.062 mph"),
        ("Building code", "IBC 2015", "ASCE 7-10"),
        ("IBC year", "2012", "ASCE 7-10"),
        ("Area", "100", "area = 100 sq ft"),
    ] {
        let conditions = conditions(&format!("Job;{heading}\nA;{cell}\n"));
        assert!(conditions.contains(read), "{heading}: {conditions}");
    }
}

#[test]
fn units_may_have_a_row_of_their_own() {
    let file = "Job,Speed,Exposure,Height\n,mph,-,(m)\nA,115,C,10\n";
    assert!(conditions(file).contains("h = 32.81 ft"));
    assert_eq!(cells(&answer_list(file, ""), "Height (m)"), ["10"]);
}

#[test]
fn a_column_that_looks_like_a_condition_is_not_passed_over_in_silence() {
    for (heading, cell, input) in [
        ("Enclosre", "open", "enclosure"),
        ("Speed (knots)", "100", "speed"),
        ("Height of parapet", "3", "parapet"),
        ("On a hill?", "yes", "kzt"),
        ("Roof area", "500", "effective wind area"),
        ("Area (sq ft)", "20000", "effective wind area"),
    ] {
        let outcome = answer_list(format!("Height;{heading}\n32;{cell}\n"), "--speed 113 --exposure C").succeeded();
        let warning = format!("Column \"{heading}\" was not used. If it holds the {input},");
        assert!(outcome.stderr.contains(&warning), "{}", outcome.stderr);
        assert!(cells(&outcome, "Answer: Notes")[0].contains(&warning));
        assert_eq!(cells(&outcome, "Zone 3: Ultimate (psf)"), ["-93.5"]);
    }
}

#[test]
fn other_columns_raise_no_warning() {
    let outcome = answer_list("Weight,Scope,Addition,Units,Notes,Height\n1,2,3,4,5,32\n", "--speed 113 --exposure C");
    assert_eq!(outcome.succeeded().stderr, "note: Read \"Height\" as height in ft.\n");
}

#[test]
fn two_columns_for_one_input_are_refused() {
    answer_list("Speed,Exposure,Height,Eave height\n115,C,30,28\n", "").refused(&["line 1", "both give the height"]);
}

#[test]
fn a_risk_category_counts_only_in_the_edition_that_has_a_factor_for_it() {
    let file = "Edition,Risk category\n7-05,III\n7-16,III\n";
    let outcome = answer_list(file, "--speed 115 --exposure C --height 30").succeeded();
    assert!(cells(&outcome, "Answer: Conditions")[0].contains("I = 1.15"));
    assert!(cells(&outcome, "Answer: Notes")[1].starts_with("This edition has no factor for the risk category"));
}

#[test]
fn a_percentage_that_may_be_a_fraction_is_not_guessed() {
    let outcome = answer_list("Slope (%)\n2\n0.5%\n0\n0.2\n", "--speed 115 --exposure C --height 30");
    let is_answered: Vec<bool> = cells(&outcome, "Answer: Problem").iter().map(String::is_empty).collect();
    assert_eq!(is_answered, [true, true, true, false]);
}

#[test]
fn fms_speed_and_asces_are_never_taken_for_each_other() {
    let both = "Wind speed,FM wind speed (mph),Exposure,Height,Width,Length\n160,110,C,30,200,300\n";
    assert_eq!(cells(&answer_list(both, "fm").succeeded(), "Zone 3: Rating"), ["FM 1-210"]);
    assert!(cells(&answer_list(both, "").succeeded(), "Answer: Conditions")[0].contains("V = 160 mph"));
    answer_list("FM wind speed,Exposure,Height\n110,C,30\n", "").refused(&["column or flag speed"]);
    for heading in ["Wind speed", "Vasd"] {
        let outcome = answer_list(format!("{heading},Exposure,Height\n110,C,30\n"), "fm");
        assert!(outcome.status == 2 && outcome.stderr.contains("fm-speed"), "{}", outcome.stderr);
    }
}

#[test]
fn specified_pressures_and_approvals_have_their_headings() {
    let file = "Zone 1 (psf),Perimeter pressure,Corner uplift (psf),Pressure basis,MDP\n-45,-75,-113,ASD,-82.5\n";
    let outcome = answer_list(file, "specified").succeeded();
    assert_eq!(cells(&outcome, "Zone 3: Rating"), ["FM 1-240"]);
    assert_eq!([cells(&outcome, "Zone 2: Result"), cells(&outcome, "Zone 3: Result")], [["pass"], ["FAIL"]]);
    let outcome = answer_list("Field;Perimeter;Corner;Notes\n45;75;113;ASD\n", "specified --basis ultimate");
    assert!(cells(&outcome, "Answer: Warning")[0].contains("read as ultimate"));
}
