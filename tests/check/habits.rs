//! Habits that hold in a part of a table, and conditions that are inferred. Neither may hide a misprint.

use super::reference::*;
use super::writers::tabbed;
use super::*;
use proptest::prelude::*;

/// The zones and areas of a building code's table, each figure printed by `print`.
fn printed_by(print: impl Fn(Site, f64) -> String) -> Rows {
    let mut rows = by_area(&[("Roof", &["1", "2", "3"])], true, either_way);
    for cells in &mut rows[4..] {
        let (zone, area) = (cells[1].clone(), cells[2].parse().unwrap());
        for (column, cell) in cells[3..].iter_mut().enumerate() {
            let site = Site { mph: [110.0, 120.0, 140.0, 160.0, 180.0][column / 2], area, ..SITE };
            *cell = print(site, 0.6 * either_way(site, &zone, column % 2 == 0));
        }
    }
    rows
}

fn cut_to_140_mph(site: Site, psf: f64) -> String {
    format!("{:.1}", if psf < 0.0 && site.mph <= 140.0 { psf.trunc() } else { psf })
}

#[test]
fn truncation_may_hold_in_some_columns_or_one_sign() {
    let some_columns = printed_by(cut_to_140_mph);
    audit(tabbed(&some_columns), "").passed(120).noted("The suctions from 110 to 140 mph are truncated");
    let line = |mph: f64| {
        let site = Site { mph, ..SITE };
        format!("{mph}\t{}\n", ZONES.map(|zone| cut_to_140_mph(site, site.suction(zone))).join("\t"))
    };
    let heads = "Uplift (psf), Exposure B, height 30 ft\nSpeed (mph)\tZone 1'\tZone 1\tZone 2\tZone 3\n";
    let some_rows = heads.to_owned() + &[110.0, 120.0, 140.0, 160.0, 180.0].map(line).concat();
    audit(some_rows, "").passed(20).noted("The values from 110 to 140 mph are truncated");
    let one_sign = printed_by(|_, psf| format!("{:.1}", if psf < 0.0 { psf.trunc() } else { psf }));
    audit(tabbed(&one_sign), "").passed(120).noted("The suctions are truncated");
}

#[test]
fn each_column_is_judged_to_its_own_precision() {
    let mut rows = printed_by(cut_to_140_mph);
    assert_eq!(rows[4][12], "-55.7");
    rows[4][12] = "-55.0".to_owned();
    assert_eq!(audit(tabbed(&rows), "").failed_once("a wrong digit")["expected"], -55.7);
}

#[test]
fn figures_that_end_in_zero_by_chance_are_still_in_tenths() {
    let line = |feet: f64| {
        let site = Site { feet, mph: 161.0, ..SITE };
        format!("{feet}\t{}\t{}\n", printed_suction(site, "3"), printed_suction(site, "1"))
    };
    let is_whole = |line: &String| line.split('\t').nth(1).unwrap().ends_with(".0");
    let body: String = (15..=60).map(|feet| line(feet.into())).filter(is_whole).collect();
    let table = format!("Uplift (psf), ASCE 7-16, 161 mph, Exposure B\nHeight (ft)\tZone 3\tZone 1\n{body}");
    let audit = audit(table, "").passed(2 * body.lines().count());
    assert!(body.lines().count() > 2 && !audit.json["notes"].to_string().contains("whole psf"), "{body}{audit}");
}

#[test]
fn truncation_widens_nothing() {
    // The figure is −20.8, which is cut to −20.0.
    let mut rows = printed_by(cut_to_140_mph);
    rows[4][4] = "-19.0".to_owned();
    audit(tabbed(&rows), "").failed_once("");
}

#[test]
fn one_cell_at_the_minimum_is_no_habit() {
    let mut rows = printed_by(|_, psf| format!("{psf:.1}"));
    rows[5][3] = "10.0".to_owned();
    assert_eq!(audit(tabbed(&rows), "").failed_once("")["printed"], 10.0);
}

#[test]
fn factors_that_were_rounded_on_the_way_are_a_note() {
    let offset = |site: Site| 1.001 + (site.feet % 25.0) / 5000.0;
    let by_height =
        audit(tabbed(&pressures(|site, zone| site.suction(zone) * offset(site))), "").noted("0.1% to 0.5% high");
    assert_eq!((by_height.status, by_height.count("checked")), (0, 72), "{by_height}");
    let rounded = |site: Site, zone: &str| site.net((Site { area: 50.0, ..site }.gcp(zone) * 100.0).round() / 100.0);
    audit(tabbed(&pressures(rounded)), "--area 50").passed(72).noted("GCp was rounded");
}

#[test]
fn factors_from_the_standards_tables_are_a_note() {
    // Table 26.9-1 gives 0.83 at 5,000 ft, where the formula gives 0.834.
    audit(tabbed(&pressures(|site, zone| site.suction(zone) * 0.83)), "--elevation 5000").passed(72).noted("Ke was");
    let by_lambda = |site: Site, zone: &str| SITE.suction(zone) * (site.kz() / 0.007).round() / 100.0;
    audit(tabbed(&pressures(by_lambda)), "").passed(72).noted("λ");
}

#[test]
fn many_small_differences_in_a_row_are_one_finding() {
    let by_speed = |mph: f64| [1.012, 0.987, 1.01, 0.99, 1.0][mph as usize / 20 - 5];
    let rows = printed_by(|site, psf| format!("{:.1}", if site.area == 20.0 { psf * by_speed(site.mph) } else { psf }));
    audit(tabbed(&rows), "").failed_once("small differences, up to 1.");
}

#[test]
fn a_sign_that_is_lost_down_a_column_is_one_finding() {
    let rows = printed_by(|site, psf| format!("{:.1}", if site.mph == 140.0 { psf.abs() } else { psf }));
    assert_eq!(audit(tabbed(&rows), "").failed_once("a lost minus sign")["cells"], 12);
}

#[test]
fn the_nearest_fit_is_taken_and_too_low_is_said_only_when_sure() {
    let letter = |factor: f64| {
        let line = |zone| format!("{zone},{:.1}\n", factor * SITE.suction(zone));
        audit(format!("Zone,Uplift (psf)\n{}", ZONES.map(line).concat()), "--speed 160 --exposure B --height 30")
    };
    // Each is too low as an ultimate value, and too high as an allowable one.
    let conservative = letter(0.6 * 1.08).noted("allowable stress").failed_once("");
    assert_eq!((&conservative["too_low"], &conservative["cells"]), (&false.into(), &4.into()));
    assert_eq!(letter(0.79).failed_once("")["too_low"], false);
    assert_eq!(letter(0.93).failed_once("")["too_low"], true);
}

type Printer = fn(Site, f64) -> String;

/// Each habit with the unit of its coarsest place.
const HABITS: [(Printer, f64); 6] = [
    (|_, psf| format!("{psf:.1}"), 0.1),
    (|_, psf| format!("{psf:.0}"), 1.0),
    (|_, psf| format!("{}", psf.abs().ceil().copysign(psf)), 1.0),
    (cut_to_140_mph, 1.0),
    (|site, psf| format!("{:.1}", if site.mph < 160.0 { psf.abs().max(10.0).copysign(psf) } else { psf }), 0.1),
    (|site, psf| format!("{:.1}", psf * if site.area == 50.0 { 0.992 } else { 1.0 }), 0.1),
];

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn planted_misprints_are_found_under_any_habit_and_nothing_else_is(
        habit in 0..HABITS.len(),
        planted in prop::collection::btree_map((4..16usize, 3..13usize), 4..40i32, 0..3),
    ) {
        let (print, unit) = HABITS[habit];
        let (mut rows, mut wrong) = (printed_by(print), Vec::new());
        for ((row, column), units) in planted {
            let cell = &mut rows[row][column];
            let (figure, decimals) = (cell.parse::<f64>().unwrap(), usize::from(cell.contains('.')));
            *cell = format!("{:.decimals$}", figure + (f64::from(units + 4) * unit).copysign(figure));
            wrong.push(cell.parse::<f64>().unwrap());
        }
        let audit = audit(tabbed(&rows), "--edition 7-16 --enclosure enclosed");
        let mut found: Vec<f64> = audit.list("mismatches").iter().map(|it| it["printed"].as_f64().unwrap()).collect();
        [&mut found, &mut wrong].into_iter().for_each(|figures| figures.sort_by(f64::total_cmp));
        prop_assert_eq!((&found, audit.count("differing"), audit.count("checked")), (&wrong, wrong.len(), 120), "{}", audit);
    }
}

#[test]
fn figures_that_all_fit_another_value_of_a_loose_condition_are_asked_about() {
    let coast = |site: Site, zone: &str| printed_suction(Site { exposure: 'D', ..site }, zone);
    let first = tabbed(&by_zone(TITLE_B, printed_suction));
    let file = format!("{first}\n{}", tabbed(&by_zone("Uplift pressures at the second site", coast)));
    let asked = audit(&file, "");
    assert_eq!((asked.status, asked.count("exact"), asked.count("differing")), (2, 24, 0), "{asked}");
    assert!(asked.stderr.contains("they fit Exposure D. Give --exposure"), "{asked}");
    audit(&file, "--exposure B").failed_once("another exposure");
    audit(tabbed(&by_zone(TITLE_B, coast)), "").failed_once("another exposure");
}
