//! Saying why a cell is wrong, and what is let pass.

use super::reference::*;
use super::writers::tabbed;
use super::*;

fn with(psf: impl Fn(Site, &str) -> f64) -> Audit {
    audit(tabbed(&pressures(psf)), "")
}

#[test]
fn a_single_cell_gets_its_likely_cause() {
    let slips = [
        ("-103.2", "a wrong digit"),
        ("-102.8", "digits swapped"),
        ("108.2", "a lost minus sign"),
        ("-1082", "a lost decimal point"),
        ("-10.82", "a misplaced decimal point"),
        ("-18.2", "a lost digit"),
        ("-117.5", "a neighbor’s value (the cell below)"),
        ("-79.4", "a neighbor’s value (the cell to its left)"),
        ("-91.7", "unexplained"),
    ];
    for (printed, cause) in slips {
        let found = audit(MONOGRAPH.replace("-108.2", printed), "").failed_once(cause);
        assert_eq!((found["printed"].as_f64(), found["expected"].as_f64()), (printed.parse().ok(), Some(-108.2)));
        assert_eq!(found["where"], "line 12: zone 3, 160 mph, Exposure B, 15 ft");
    }
}

#[test]
fn cells_that_are_too_low_come_first_with_their_ratings() {
    let audit = audit(MONOGRAPH.replace("-34.6", "-94.6").replace("-152.6", "-142.6").replace("-259.5", "-159.5"), "");
    let found: Vec<_> =
        audit.list("mismatches").iter().map(|it| (it["printed"].as_f64().unwrap(), it["too_low"] == true)).collect();
    assert_eq!(found, [(-159.5, true), (-142.6, true), (-94.6, false)]);
    let second = &audit.json["mismatches"][1];
    assert_eq!(
        (second["printed_rating"].as_str(), second["expected_rating"].as_str()),
        (Some("FM 1-180"), Some("FM 1-195"))
    );
}

#[test]
fn one_unit_out_is_near_and_fails_only_when_exact() {
    let table = MONOGRAPH.replace("-34.6", "-34.7");
    let near = audit(&table, "");
    assert_eq!((near.status, near.count("exact"), near.count("near")), (0, 98, 1));
    audit(&table, "--exact").failed_once("one unit out");
    audit(MONOGRAPH.replace("-34.6", "-34.8"), "").failed_once("a wrong digit");
}

#[test]
fn an_error_in_the_whole_table_is_named_once() {
    type Made = fn(Site, &str) -> f64;
    let faults: [(Made, &str); 11] = [
        (|site, zone| Site { mph: 150.0, ..site }.suction(zone), "for 150 mph, not 160 mph"),
        (|site, zone| Site { mph: 159.0, ..site }.suction(zone), "for 159 mph"),
        (|site, zone| 0.6 * site.suction(zone), "allowable (ASD) values under an ultimate heading"),
        (|site, zone| Site { edition: 22, ..site }.suction(zone), "for ASCE 7-22"),
        (|site, zone| Site { edition: 10, ..site }.suction(zone), "for ASCE 7-10"),
        (|site, zone| Site { gcpi: 0.55, ..site }.suction(zone), "for partially enclosed"),
        (|site, zone| site.suction(zone) / 0.85, "Kd = 0.85 is left out"),
        (|site, zone| site.suction(zone) * 1.15, "importance factor"),
        (|site, zone| site.suction(if zone == "3" { "2" } else { zone }), "parapet"),
        (|site, zone| site.suction(zone) * 0.993, "unexplained offset: the values are 0.7% low"),
        (|site, zone| site.suction(zone) * 1.031, "unexplained offset: the values are 3.1% high"),
    ];
    for (psf, cause) in faults {
        assert!(with(psf).failed_once(cause)["cells"].as_u64().unwrap() >= 18, "{cause}");
    }
    audit(tabbed(&pressures(Site::suction)), "--edition 7-22").failed_once("for ASCE 7-16, not ASCE 7-22");
    audit(MONOGRAPH.replace("160 mph", "170 mph"), "").failed_once("for 160 mph, not 170 mph");
}

#[test]
fn a_misprint_is_found_beside_an_error_in_the_whole_table() {
    let audit = audit(MONOGRAPH.replace("160 mph", "170 mph").replace("-108.2", "-180.2"), "");
    let cells: Vec<_> = audit.list("mismatches").iter().map(|found| found["cells"].as_u64().unwrap()).collect();
    assert_eq!(cells, [98, 1], "{audit}");
}

#[test]
fn an_error_in_a_row_or_column_is_named_once() {
    let in_row =
        |factor: f64| with(move |site, zone| site.suction(zone) * if site.feet == 40.0 { factor } else { 1.0 });
    assert_eq!(in_row(0.6).failed_once("allowable")["where"], "line 7: 40 ft");
    in_row(0.991).failed_once("0.9% low");
    in_row((161.0f64 / 160.0).powi(2)).failed_once("for 161 mph");
    with(|site, zone| Site { exposure: site.exposure.min('C'), ..site }.suction(zone))
        .failed_once("for Exposure C, not Exposure D");

    let mut swapped = pressures(Site::suction);
    swapped[3..].iter_mut().for_each(|cells| cells.swap(7, 8));
    assert_eq!(audit(tabbed(&swapped), "").failed_once("columns swapped: zone 2 with zone 3")["cells"], 12);
    let mut shifted = pressures(Site::suction);
    for index in (5..9).rev() {
        shifted[index] = [&shifted[index][..1], &shifted[index - 1][1..]].concat();
    }
    audit(tabbed(&shifted), "").failed_once("rows shifted: 4 rows hold the previous row’s values");
}

#[test]
fn a_coefficient_read_off_the_chart_is_a_note_and_no_licence() {
    let table = |read: f64| {
        let psf = move |site: Site, zone: &str, is_positive| match (zone, site.area, is_positive) {
            ("3", 100.0, false) => site.net(read),
            _ => either_way(site, zone, is_positive),
        };
        by_area(&[("Roof", &["1", "2", "3"])], true, psf)
    };
    // The standard's curve gives −2.141.
    let charted = audit(tabbed(&table(-2.12)), "").noted("read off a chart");
    assert_eq!((charted.status, charted.count("checked")), (0, 120), "{charted}");
    assert_eq!(audit(tabbed(&table(-2.08)), "").failed_once("unexplained offset")["cells"], 5);

    let mut misprinted = table(-2.12);
    misprinted[15][12] = "-67.2".to_owned();
    audit(tabbed(&misprinted), "").failed_once("a wrong digit");
}

#[test]
fn known_habits_pass_and_are_stated_once() {
    let truncated = with(|site, zone| site.suction(zone).trunc()).passed(72).noted("truncated to whole psf");
    truncated.noted("This lowers the rating in");
    with(|site, zone| site.suction(zone).round()).passed(72).noted("rounded to whole psf");
    with(|site, zone| site.suction(zone) * (site.kz() * 100.0).round() / 100.0 / site.kz()).passed(72).noted("Kz was");
    with(|site, zone| site.suction(zone) * Site { edition: 10, ..site }.kz() / site.kz())
        .passed(72)
        .noted("edition before");
    assert_eq!(with(|site, zone| site.suction(zone) * 1.003).noted("0.3% high").status, 0);

    let older =
        by_area(&[("Roof", &["1", "2", "3"])], true, |site, zone, way| either_way(site, zone, way) * 0.70 / site.kz());
    audit(tabbed(&older), "--edition 7-22").passed(120).noted("Kz was");
    let reduced = |site: Site, zone: &str, is_positive| {
        let unit = Site { gcpi: 0.0, ..site };
        site.net(0.9 * either_way(unit, zone, is_positive) / unit.net(1.0))
    };
    let walls: Rows = by_area(&[("Wall", &["4", "5"])], false, reduced);
    audit(tabbed(&walls), "").passed(80).noted("reduced by 10%");
    audit(tabbed(&walls), "--slope 20deg").failed_once("reduction is taken under a roof of more than 10°");
}

#[test]
fn a_minimum_may_be_applied_to_all_cells_or_to_some() {
    let raised = |least: f64, spared_mph: f64| {
        let psf = move |site: Site, zone: &str, way| {
            let psf = either_way(site, zone, way);
            if site.mph == spared_mph { psf } else { psf.abs().max(least / 0.6).copysign(psf) }
        };
        audit(tabbed(&by_area(&[("Roof", &["1", "2", "3"])], false, psf)), "")
    };
    raised(10.0, 0.0).passed(120).noted("raised to a minimum of 10 psf. This lowers no rating");
    raised(10.0, 140.0).passed(120).noted("12 are left below it (140 mph");
    assert_eq!(raised(12.0, 0.0).status, 1);
    audit(DALLAS_7_16.replace("-14.9", "-16.0"), "").passed(72).noted("minimum of 16 psf");
    audit(DALLAS_7_16.replace("-18.2", "-16.0"), "").failed_once("unexplained");
}

#[test]
fn a_rating_must_be_the_very_class() {
    // 85 mph, C, 15 ft, partially enclosed: the corner is −50.047 psf, and so needs 60.06.
    let table = "FM ratings, ASCE 7-16, partially enclosed, 85 mph, Exposure C, h = 15 ft\nField,Per.,Cor.\n1-60,1-60,";
    audit(format!("{table}1-75"), "").passed(3);
    let found = audit(format!("{table}1-60"), "").failed_once("rated from the rounded pressure");
    assert_eq!((&found["printed"], &found["expected"], &found["too_low"]), (&60.0.into(), &75.0.into(), &true.into()));
    audit(format!("{table}1-90"), "").failed_once("unexplained");
}

#[test]
fn internal_pressure_left_out_is_one_cause() {
    with(|site, zone| Site { gcpi: 0.0, ..site }.suction(zone)).failed_once("GCpi");
}

#[test]
fn swapped_perimeter_and_corner_are_not_blamed_on_a_parapet() {
    let mut rows = by_zone(TITLE_B, printed_suction);
    rows[2..].iter_mut().for_each(|cells| cells.swap(3, 4));
    assert_eq!(audit(tabbed(&rows), "").failed_once("columns swapped: zone 2 with zone 3")["cells"], 12);
}
