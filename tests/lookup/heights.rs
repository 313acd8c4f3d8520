//! `--from`: lists that give an eave height, a mean roof height and a ridge height.

use crate::{assert_answered_as, buildings};

const SITE: &str = "--speed 140 --exposure C";
const HIP: &str = "--roof-shape hip --slope 4:12";

#[test]
fn of_an_eave_and_a_mean_height_the_higher_is_used() {
    for (row, plain, warned) in [
        ("20,26,Hip,4:12", format!("--height 26 {HIP}"), None),
        (",26,Hip,4:12", format!("--height 26 {HIP}"), None),
        ("30,,,", "--height 30".to_owned(), None),
        ("30,31,,", "--height 31".to_owned(), None),
        ("20,,Hip,4:12", format!("--height 20 {HIP}"), Some("goes by its mean height")),
        ("30,26,Hip,4:12", format!("--height 30 {HIP}"), Some("cannot be right")),
        ("20,26,,", "--height 26".to_owned(), Some("not flat")),
        ("60,61,,", "--height 61".to_owned(), Some("goes by its eave height")),
    ] {
        let list = buildings(&format!("Eave Height,Mean roof height,Roof shape,Pitch\n{row}\n"), SITE);
        assert_answered_as(&list[0], &format!("{SITE} {plain}"), warned);
    }
}

#[test]
fn an_unreadable_height_is_blamed_on_its_own_column() {
    let list = buildings("Eave Height,Mean roof height\n24/36,26\n20,tall\n", SITE);
    assert!(list[0]["problem"].as_str().unwrap().starts_with("\"Eave Height\""), "{}", list[0]);
    assert!(list[1]["problem"].as_str().unwrap().starts_with("\"Mean roof height\""), "{}", list[1]);
}

#[test]
fn a_ridge_height_warns_only_if_it_does_not_fit_the_height_in_use() {
    for (headings, row, flags, warned) in [
        ("Mean roof height", "26,32", HIP, None),
        ("Eave height,Mean roof height", "20,26,32", HIP, None),
        ("Height", "26,26", "", None),
        ("Mean roof height", "26,32", "", Some("not flat")),
        ("Height", "26,32", HIP, Some("halfway")),
        ("Mean roof height", "26,60", HIP, Some("halfway")),
        ("Eave height,Mean roof height", "25,26,40", HIP, Some("halfway")),
    ] {
        let list = buildings(&format!("{headings},Ridge Height\n{row}\n"), &format!("{SITE} {flags}"));
        assert_answered_as(&list[0], &format!("{SITE} {flags} --height 26"), warned);
    }
}
