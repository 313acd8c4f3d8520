//! Flags that are mistaken for others.

use crate::common::{lookup, run};
use crate::{assert_answered_as, buildings};

const ROOF: &str = "--speed 120 --exposure C --height 30";

#[test]
fn an_unknown_flag_is_matched_by_its_meaning() {
    for (words, advice) in [
        ("--wind 120", "mean --speed "),
        ("--pitch 4:12", "mean --slope "),
        ("--vasd=90", "mean --speed-asd "),
        ("--hieght 30", "mean --height "),
        ("--explian", "mean --explain?"),
        ("--fm-speed 110", "`lookup fm`"),
        ("--code 2018", "mean --edition "),
        ("--roof-area 9000", "`windbook lookup --help`"),
        ("fm --wind 110", "mean --fm-speed "),
        ("specified --zone1 45", "mean --field "),
        ("fasteners --rating 1-90", "as --design-pressure"),
    ] {
        let outcome = run(&format!("lookup {words}")).refused(&[advice]);
        assert_eq!(outcome.stderr.matches("error").count(), 1, "{}", outcome.stderr);
    }
}

#[test]
fn a_value_that_belongs_elsewhere_is_named_for_what_it_is() {
    run(&format!("lookup {ROOF} --design-pressure 1-90")).refused(&["is an FM rating", "--rating"]);
    for width in ["10ft", "120"] {
        let sheet = format!("--design-pressure 45 --sheet-width {width} --lap 4 --approved-spacings 12");
        run(&format!("lookup fasteners {ROOF} {sheet}")).refused(&["single-ply sheets are not covered"]);
    }
}

#[test]
fn an_area_that_may_be_the_whole_roofs_earns_a_warning() {
    for (words, count) in
        [("--area 20000", 1), ("--area 600", 1), ("--area 100", 0), ("wall --area 20000", 1), ("wall --area 600", 0)]
    {
        let warnings = lookup(&format!("{words} {ROOF}"))["warnings"].to_string();
        assert_eq!(warnings.matches("whole roof").count(), count, "{words}: {warnings}");
    }
    let list = buildings("Job,Effective wind area\nA,20000\nB,200\nC,\n", &format!("{ROOF} --area 600"));
    for (building, (area, warned)) in list.iter().zip([(20000, Some("20,000")), (200, None), (600, Some("600"))]) {
        assert_answered_as(building, &format!("{ROOF} --area {area}"), warned);
    }
}
