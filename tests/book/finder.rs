//! The book file's `[finder]` and `[[assembly]]`. tests/browser tries the finder itself.

use crate::common::Desk;
use crate::{SMALL, built};
use serde_json::{Value, json};

fn finder_data(book: &str) -> Value {
    let page = built(&format!("formats = [\"html\"]\nfront-matter = false\n{book}")).read("output/index.html");
    let data = page.split_once("id=\"finder-data\">").unwrap().1.split_once("</script>").unwrap().0;
    serde_json::from_str(data).unwrap()
}

fn editions(data: &Value) -> Vec<&str> {
    data["editions"].as_array().unwrap().iter().map(|edition| edition["name"].as_str().unwrap()).collect()
}

#[test]
fn the_finder_table_chooses_the_editions_and_fms_method() {
    let usual = finder_data(SMALL);
    assert_eq!((editions(&usual), usual["fm"].is_null()), (vec!["7-16"], false));
    let chosen = finder_data(&format!(
        "kzt = 1.2\n[finder]\neditions = [\"IBC 2024\", \"7-05\", \"7-22\"]\nfm = false\n{SMALL}"
    ));
    assert_eq!((editions(&chosen), chosen["fm"].is_null()), (vec!["7-22", "7-05"], true));
    assert_eq!(chosen["editions"][0]["kzt"], 1.2);
}

#[test]
fn assemblies_are_read_as_their_approvals_print_them() {
    let listed = "[[assembly]]\nname = \"</script> A\"\nrating = \"Class 1A-90\"\n\
        [[assembly]]\nName = \"B\"\ndesign_pressure = -52.5\nfasteners = 8\nboard = \"4' × 8'\"\n";
    let expected = json!([
        { "assembly": "</script> A", "rating": "1-90" },
        { "assembly": "B", "design-pressure": "52.5", "fasteners": "8", "board": "4x8" },
    ]);
    assert_eq!(finder_data(&format!("{SMALL}{listed}"))["assemblies"], expected);
}

#[test]
fn a_mistake_in_either_is_shown_at_its_line() {
    let cases = [
        ("[finder]\nedition = \"7-16\"", 2, "Did you mean editions?"),
        ("[finder]\neditions = []", 2, "no edition"),
        ("[finder]\neditions = [\"7-16\", \"7-98\"]", 2, "not a known edition"),
        ("[finder]\nfm = \"maybe\"", 2, "neither yes nor no"),
        ("finder = true", 1, "[finder]"),
        ("assembly = \"A\"", 1, "[[assembly]]"),
        ("[[assembly]]\nrating = 90", 1, "no name"),
        ("[[assembly]]\nname = \"A\"", 1, "no rating and no design-pressure"),
        ("[[assembly]]\nname = \"A\"\nrating = -52.5", 3, "design-pressure"),
        ("[[assembly]]\nname = \"A\"\nrating = 90\ndesign-pressure = 45", 1, "both"),
        ("[[assembly]]\nname = \"A\"\nrating = 90\nfasteners = 8", 1, "only a rating"),
        ("[[assembly]]\nname = \"A\"\ndesign-pressure = 45\nfasteners = 4.5", 4, "whole"),
        ("[[assembly]]\nname = \"A\"\nrating = 90\nprice = 4", 4, "unknown key"),
        ("[[assembly]]\nname = \"A\"\nrating = 90\n[[assembly]]\nname = \"A\"\nrating = 120", 4, "two assemblies"),
    ];
    for (lines, line, words) in cases {
        Desk::with_book(&format!("{lines}\n{SMALL}")).run("build").refused(&[&format!("book.toml:{line}"), words]);
    }
}
