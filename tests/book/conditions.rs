//! Each condition changes the figures, is stated on the page and has its column.

use crate::common::{Desk, records};
use crate::{SMALL, built};

/// The corner of 160 mph, Exposure B, 30 ft, by hand: qh = 39.03 psf and GCp − GCpi = −3.38, or −131.9 psf.
#[test]
fn each_condition_reaches_the_page_and_the_data() {
    let cases = [
        ("edition = \"7-22\"", "-129.8", "ASCE 7-22", "edition", "ASCE 7-22"),
        ("basis = \"asd\"", "-79.1", "Allowable-Stress", "basis", "asd"),
        ("area = 500", "-61.7", "area = 500 sq ft", "area_sqft", "500"),
        ("parapet = 3", "-96.8", "≥ 3 ft, all around", "parapet_ft", "3"),
        ("elevation = 5280", "-109.0", "5,280 ft, Ke = 0.826", "elevation_ft", "5280"),
        ("kzt = 1.5", "-197.9", "Kzt = 1.5", "kzt", "1.5"),
        ("kd = 1", "-155.2", "Kd = 1.0", "kd", "1"),
        ("safety-factor = 3", "-131.9", "Ultimate", "fm_rating", "FM 1-240"),
        ("decimals = 0", "-132", ",-132,", "required_psf", "158"),
        ("units = \"si\"", "-131.91", "(kPa)", "pressure_kpa", "-6.32"),
        ("edition = \"7-05\"\nrisk-category = \"III\"", "-133.7", "I = 1.15", "importance", "1.15"),
    ];
    for (keys, pressure, words, column, value) in cases {
        let desk = built(&format!("{SMALL}{keys}"));
        let rows = records(&desk.read("output/uplift.csv"));
        let corner = rows.iter().find(|row| row["zone"] == "3").unwrap();
        assert_eq!((corner["pressure_psf"].as_str(), corner[column].as_str()), (pressure, value), "{keys}");
        assert!(desk.read_starting("output/csv", "a-1-").contains(words), "{keys}");
    }
}

#[test]
fn the_low_rise_option_keeps_four_zones_below_90_ft_and_says_when() {
    let desk = built(&format!("{}low-rise = true", SMALL.replace("[30, 70]", "[89, 90]")));
    let rows = records(&desk.read("output/uplift.csv"));
    let zones = |height: &str| rows.iter().filter(|row| row["height_ft"] == height && row["exposure"] == "B").count();
    assert_eq!((zones("89"), zones("90")), (4, 3));
    assert!(desk.read_starting("output/csv", "a-1-").contains("at most the building’s least width"));
}

#[test]
fn what_is_unconfirmed_says_so_on_the_pages_that_use_it() {
    let is_flagged = |book: String| built(&book).read_starting("output/csv", "a-1-").contains("unconfirmed");
    assert!(is_flagged(format!("{SMALL}edition = \"7-05\"\nroof-shape = \"gable\"")));
    assert!(is_flagged(format!("{SMALL}edition = \"7-10\"\nlow-rise = true")));
    assert!(is_flagged(SMALL.replace("enclosed", "open")));
    assert!(!is_flagged(format!("{}edition = \"7-05\"", SMALL.replace("70", "60"))));
    assert!(!is_flagged(format!("{SMALL}low-rise = true")));
}

#[test]
fn the_minimum_is_marked_or_applied() {
    for (setting, pressure, note) in
        [("mark", "-11.9", "Below the minimum of 16 psf"), ("apply", "-16.0", "Raised to the minimum of 16 psf")]
    {
        let desk = built(&format!("{}minimum = \"{setting}\"", SMALL.replace("160", "85")));
        let first = &records(&desk.read("output/uplift.csv"))[0];
        assert_eq!((first["pressure_psf"].as_str(), first["below_minimum"].as_str()), (pressure, "yes"));
        assert!(desk.read_starting("output/csv", "a-1-").contains(note));
    }
}

#[test]
fn overhangs_stand_beside_the_roof() {
    let desk = built("[[appendix]]\nkind = \"uplift\"\nspeeds = 160\noverhang = true");
    let table = desk.read_starting("output/csv", "a-1-");
    assert!(table.contains(",Roof,,,,Overhang,,,"), "{table}");
    assert!(table.contains("30,-42.1,-73.4,-96.8,-131.9,-73.4,-73.4,-96.8,-131.9"));
    assert!(table.contains("for the overhang alone") && table.contains("none above 60 ft or for open buildings"));
}

#[test]
fn what_an_edition_lacks_is_explained_at_its_line() {
    let cases = [
        ("edition = \"7-10\"\nelevation = 5000", ":4: ASCE 7-10 has no ground elevation factor"),
        (
            "edition = \"7-05\"\nenclosures = [\"enclosed\", \"partially-open\"]",
            ":4: ASCE 7-05 has no partially open class",
        ),
        ("edition = \"7-05\"\nbasis = \"ultimate\"", ":4: ASCE 7-05 has no ultimate pressures"),
        ("risk-category = \"IV\"", ":3: ASCE 7-16 has no importance factor"),
        ("overhang = true\nheights = [30, 70]", ":3: there is no overhang curve above 60 ft"),
        ("slope = \"3:12\"", ":3: a slope of 3:12"),
    ];
    for (keys, message) in cases {
        Desk::with_book(&format!("[[appendix]]\nkind = \"uplift\"\n{keys}")).run("build").refused(&[message]);
    }
    let desk = built("[[appendix]]\nkind = \"uplift\"\nspeeds = 90\nedition = \"7-05\"");
    assert!(desk.read_starting("output/csv", "a-1-").contains("has no partially open class"));
}

#[test]
fn a_rating_limit_table_rounds_speeds_down() {
    let desk = built(
        "[[appendix]]\nkind = \"rating-limit\"\nratings = \"1-90\"\nheights = 30\nexposures = \"C\"\nenclosures = \"enclosed\"",
    );
    assert!(desk.read_starting("output/csv", "a-1-").contains("\n30,180,136,118,101\n"));
}

#[test]
fn each_part_of_the_front_matter_can_be_left_out() {
    let parts = |book: &str| {
        built(book).files("output/pages").into_keys().filter(|name| !name.starts_with("a-")).collect::<Vec<_>>()
    };
    assert_eq!(parts(SMALL).len(), 7);
    assert_eq!(parts(&format!("front-matter = [\"zones\"]\n{SMALL}")), ["style.css", "zones.html"]);
    let example = built(SMALL).read("output/pages/reading.html");
    assert!(example.contains("Table A-1") && example.contains("−131.9"));
}
