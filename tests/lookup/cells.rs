//! `--from`: columns that are known by their cells, and remarks that earn a warning.

use crate::{answer_list, cells};

/// The conditions and the warning of one building at 140 mph, C and 20 ft, with one more column.
#[track_caller]
fn answered(heading: &str, cell: &str, flags: &str) -> (String, String) {
    let outcome = answer_list(format!("Speed;Exposure;Height;{heading}\n140;C;20;{cell}\n"), flags).succeeded();
    (cells(&outcome, "Answer: Conditions").remove(0), cells(&outcome, "Answer: Warning").remove(0))
}

#[test]
fn a_cell_that_plainly_states_a_condition_is_used() {
    let file = "Job,Speed,Exposure,Height,Building type,Proposed system\nOpen Road Motors,140,C,20,Partially enclosed,1A-105\nB,140,C,20,Warehouse,TPO\n";
    let outcome = answer_list(file, "").succeeded();
    assert_eq!(cells(&outcome, "Zone 3: Rating"), ["FM 1-180", "FM 1-165"]);
    assert_eq!([cells(&outcome, "Zone 1: Result"), cells(&outcome, "Zone 2: Result")], [["pass", ""], ["FAIL", ""]]);
    assert_eq!(cells(&outcome, "Answer: Warning"), ["", ""]);
    assert!(
        cells(&outcome, "Answer: Notes")[0].contains("\"Building type\" says \"Partially enclosed\", which was taken")
    );
    assert!(outcome.stderr.contains("\"Building type\" is read by its cells"), "{}", outcome.stderr);
    for (heading, cell, read) in [("Code", "IBC 2009", "ASCE 7-05"), ("Kind;Grade", "Gable;4:12", "Gable")] {
        let (conditions, warning) = answered(heading, cell, "");
        assert!(conditions.contains(read) && warning.is_empty(), "{conditions} {warning}");
    }
}

#[test]
fn such_a_cell_never_lowers_a_rating_or_overrides_a_flag() {
    for (heading, cell, flags, kept) in [
        ("Status", "Open", "", "Enclosed"),
        ("Code", "IBC 2015", "", "ASCE 7-16"),
        ("Type", "Partially enclosed", "--enclosure enclosed", "Enclosed"),
        ("Type", "Enclosed", "--enclosure partially-enclosed", "Partially Enclosed"),
        ("Enclosure;Type", "Enclosed;Partially enclosed", "", "Enclosed"),
        ("Roof", "Gable, metal", "", "Enclosed"),
    ] {
        let (conditions, warning) = answered(heading, cell, flags);
        assert!(conditions.split("; ").any(|line| line.starts_with(kept)), "{cell}: {conditions}");
        assert!(warning.contains("was not used"), "{cell}: {warning}");
    }
}

#[test]
fn of_two_assemblies_the_one_that_fails_is_judged() {
    for systems in ["1-180,1-90", "1-90,1-180"] {
        let outcome = answer_list(format!("Height,Specified,Offered\n20,{systems}\n"), "--speed 140 --exposure C");
        assert!(cells(&outcome, "Answer: Assembly")[0].starts_with("FM 1-90 FAILS"), "{systems}");
    }
}

#[test]
fn a_name_or_a_remark_is_never_a_condition() {
    let plain = answered("Job", "A", "");
    for name in ["Partially enclosed", "Gable", "Open Road Motors", "Hilltop Church", "1-90"] {
        assert_eq!(answered("Job", name, ""), plain);
    }
    let (conditions, warning) = answered("Remarks", "Partially enclosed", "");
    assert!(conditions == plain.0 && warning.contains("\"Remarks\" says"), "{warning}");
}

#[test]
fn an_ordinary_list_has_no_warning() {
    for (heading, cell) in [
        ("City", "Chapel Hill"),
        ("Location", "Palm Beach"),
        ("Route", "I-90"),
        ("Bid date", "4/12"),
        ("Year built", "2009"),
        ("Building code", "B-12"),
        ("Roof type", "TPO"),
        ("Roof area", "24000"),
        ("Wind warranty (mph)", "72"),
        ("FM wind speed", "150"),
        ("On a hill?", "no"),
        ("Enclosed?", "yes"),
        ("Notes", "Not on a hill, no overhang. Call before 9."),
        ("Notes", "1/4:12 tapered, per ASCE 7-16"),
        ("Margin", "12%"),
        ("Notes", "Tear off and replace; 200 ft of gutter; bid due 3/15/2027"),
        ("Notes", "Open until 5, ask for Sam"),
        ("Status", "Won"),
        ("Status", "Closed"),
        ("Ult/ASD", "Ult"),
        ("Ht Units", "ft"),
        ("GCpi", "0.18"),
        ("Walls", "CMU"),
        ("Low Roof Ht", "12"),
        ("Notes", "owner wants 180 sq done by May"),
        ("Zip code", "75201"),
        ("Job code", "2018-114"),
        ("Deck type", "22 ga steel"),
        ("Customer", "Bay Ridge Hospital"),
        ("Building use", "Office"),
        ("Stories", "2"),
        ("FM Job", "No"),
        ("FM Job", "No - Zurich"),
        ("FM Job", "Non-FM"),
        ("Insurer", "Travelers"),
        ("Insurance company", "Mountain West Mutual"),
        ("Notes", "Not FM insured"),
        ("Notes", "non-FM job"),
        ("Notes", "Quote an FM approved system"),
        ("Address", "1200 FM 1960"),
        ("Customer", "KXYZ FM Radio"),
    ] {
        assert_eq!(answered(heading, cell, ""), answered("Job", "A", ""), "{heading}");
    }
}

#[test]
fn a_building_that_fm_insures_is_sent_to_fms_method() {
    for (heading, cell) in [
        ("FM Job", "Yes"),
        ("FM Job", "No idea"),
        ("FM", "Y"),
        ("FM?", "x"),
        ("FM account", "44871-02"),
        ("Insurer", "Affiliated FM"),
        ("Insurance company", "AFM"),
        ("Carrier", "F.M."),
        ("Customer", "Acme - FM Global"),
        ("Notes", "owner is with AFM"),
    ] {
        let warning = answered(heading, cell, "").1;
        assert_eq!(warning.matches("use `lookup fm`").count(), 1, "{heading}: {warning}");
    }
    let by_fm = answer_list("FM wind speed,FM Job\n110,Yes\n", "fm --exposure C --height 30 --width 200 --length 300");
    assert_eq!(cells(&by_fm, "Answer: Warning"), [""]);
}

#[test]
fn a_remark_that_limits_the_parapet_puts_its_credit_in_doubt() {
    let is_warned = |remark, flags| answered("Notes", remark, flags).1.contains("all around the roof");
    for remark in [
        "no wall at rear",
        "wall on 3 sides",
        "rear is open",
        "back of roof is unwalled",
        "wall stops at the addition",
        "low wall on the north",
        "drains off the back",
        "drip edge along the alley",
    ] {
        assert!(is_warned(remark, "--parapet 4ft") && !is_warned(remark, "--parapet 2ft"), "{remark}");
    }
    assert!(!is_warned("new coping on all walls", "--parapet 4ft"));
    assert!(!is_warned("lower price if wall panels stay", "--parapet 4ft"));
}

#[test]
fn an_open_bid_is_settled_by_an_enclosure_column_and_not_by_renaming() {
    for heading in ["Status", "Stage"] {
        let warning = answered(heading, "Open", "").1;
        assert!(warning.contains("separate column") && !warning.contains("head it"), "{warning}");
        assert_eq!(answered(&format!("{heading};Enclosure"), "Open;Enclosed", ""), answered("Job", "A", ""));
    }
}

#[test]
fn a_perimeter_walls_height_is_taken_for_a_parapets() {
    assert!(answered("Perimeter Wall Ht", "4", "").1.contains("If it holds the parapet"));
    assert!(answered("Perimeter walls", "No", "").1.contains("If it holds the enclosure"));
}

#[test]
fn a_proposed_rating_is_judged_however_it_is_written() {
    let outcome = answer_list("Height,Proposed FM\n20,1-90\n20,I-90\n20,90\n", "--speed 140 --exposure C").succeeded();
    let verdicts = cells(&outcome, "Answer: Assembly");
    assert!(verdicts[0].starts_with("FM 1-90 FAILS") && verdicts.iter().all(|verdict| *verdict == verdicts[0]));
    assert_eq!(cells(&outcome, "Answer: Warning"), ["", "", ""]);
    let outcome = answer_list("Height,Proposed FM\n20,90\n20,TBD\n", "--speed 140 --exposure C").succeeded();
    assert!(outcome.stderr.contains("cells that were not used, such as \"TBD\""), "{}", outcome.stderr);
}

#[test]
fn a_steep_roof_needs_its_shape_and_its_mean_height() {
    let steep = |headings: &str, row: &str| answer_list(format!("{headings}\n{row}\n"), "--speed 140 --exposure C");
    let outcome = steep("Eave height,Roof type,Pitch", "20,Hip,4/12\n20,Gable,2:12\n20,Flat,1/4:12").succeeded();
    let is_warned: Vec<bool> =
        cells(&outcome, "Answer: Warning").iter().map(|text| text.contains("mean height")).collect();
    assert_eq!(is_warned, [true, false, false]);
    let heads = outcome.stdout.lines().next().unwrap().split(',').filter_map(|head| head.strip_suffix(": Rating"));
    let zones: Vec<&str> = heads.map(|head| head.trim_start_matches("Zone ")).collect();
    assert_eq!(zones, ["1", "1'", "2", "2e", "2n", "2r", "3", "3e", "3r"]);
    assert_eq!(cells(&steep("Mean roof height,Shape,Slope", "20,Hip,4:12"), "Answer: Warning"), [""]);
    steep("Height,Grade", "20,6:12").refused(&["shape"]);
}

#[test]
fn a_second_list_under_other_headings_is_refused() {
    let outcome = answer_list("Speed,Height\n115,30\nSpeed,Height (m)\n115,30\n", "--exposure C");
    assert_eq!(cells(&outcome, "Zone 3: Rating"), ["FM 1-120", "", ""]);
    assert!(outcome.stderr.contains("line 3 starts a second list"));
}

#[test]
fn a_cell_may_label_or_limit_another_columns_figure() {
    for (heading, cell, read) in [
        ("Ult/ASD", "nom", "V = 180.739 mph"),
        ("Ht Units", "m", "h = 65.62 ft"),
        ("GCpi", "+/-0.55", "Partially Enclosed"),
        ("Encl", "PE", "Partially Enclosed"),
        ("Parapet;Parapet Sides", "4;3", "Parapet height < 3 ft"),
        ("Parapet;Parapet Sides", "4;all", "Parapet height ≥ 3 ft"),
    ] {
        let (conditions, warning) = answered(heading, cell, "");
        assert!(conditions.contains(read) && warning.is_empty(), "{heading}: {conditions} {warning}");
    }
}

#[test]
fn a_footnote_is_no_building_and_a_missing_input_names_its_likely_columns() {
    let outcome = answer_list("Job,Speed,Height\nA,115,30\n* All speeds are Vasd\n", "--exposure C").succeeded();
    assert!(cells(&outcome, "Job") == ["A"] && cells(&outcome, "Answer: Warning")[0].contains("Line 3"));
    answer_list("Speed,Low Roof Ht,High Roof Ht\n115,20,40\n", "--exposure C")
        .refused(&["\"Low Roof Ht\" or \"High Roof Ht\""]);
}
