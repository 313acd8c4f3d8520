//! Sloped roofs, overhangs, parapets, doors and FM's method. The coefficients are written out here from the standard.

use super::reference::*;
use super::*;

const SPEEDS: [f64; 5] = [110.0, 120.0, 130.0, 140.0, 180.0];
const OPEN_COUNTRY: Site = Site { exposure: 'C', ..SITE };

/// Each row's stub and its pressure at a site, with the speeds across.
fn by_speed(title: &str, stub_heads: &str, rows: &[(&str, &dyn Fn(Site) -> f64)]) -> String {
    let heads = SPEEDS.map(|mph| format!("{mph} mph")).join("\t");
    let line = |(stub, psf): &(&str, &dyn Fn(Site) -> f64)| {
        format!("{stub}\t{}\n", SPEEDS.map(|mph| format!("{:.1}", psf(Site { mph, ..OPEN_COUNTRY }))).join("\t"))
    };
    format!("{title}, Exposure C, height 30 ft\n{stub_heads}\t{heads}\n{}", rows.iter().map(line).collect::<String>())
}

fn by_zone_of(title: &str, edition: u8, zones: &[(&str, f64)]) -> String {
    let pressures: Vec<_> = zones.iter().map(|&(_, gcp)| move |site| Site { edition, ..site }.net(gcp)).collect();
    let rows: Vec<(&str, &dyn Fn(Site) -> f64)> =
        zones.iter().zip(&pressures).map(|(zone, psf)| (zone.0, psf as _)).collect();
    by_speed(&format!("Uplift (psf), ASCE 7-{edition}, ultimate, enclosed, {title}"), "Zone", &rows)
}

const GABLE_2016: [(&str, f64); 3] = [("1, 2e", -2.0), ("2n, 2r, 3e", -3.0), ("3r", -3.6)];

#[test]
fn each_shape_is_held_to_its_own_figure() {
    let hip = [("1", -1.4), ("2", -2.0), ("3", -2.0)];
    let monoslope = [("1", -1.3), ("2", -1.6), ("3", -2.9)];
    let roofs = [
        by_zone_of("gable roof, slope 4:12", 16, &GABLE_2016),
        by_zone_of("gable roof over 7° to 27°", 10, &[("1", -0.9), ("2", -1.7), ("3", -2.6)]),
        by_zone_of("hip roof, slope 6:12", 22, &hip),
        by_zone_of("monoslope roof, slope 3:12", 16, &monoslope),
    ];
    for roof in roofs {
        audit(&roof, "").passed(15);
        assert_eq!(audit(&roof, "--roof-shape gable --slope 10:12").status, 1, "{roof}");
    }
    audit(by_zone_of("gable roof, slope 6:12", 22, &hip), "").failed_once("for hip roof, not gable roof");
}

#[test]
fn a_missing_shape_is_inferred_and_a_missing_slope_is_asked_for() {
    audit(by_zone_of("slope 4:12", 16, &GABLE_2016), "").passed(15).noted("gable roof");
    let gable = by_zone_of("gable roof", 16, &GABLE_2016);
    run(&gable, "").refused(&["does not state its slope", "4:12", "--slope"]);
    audit(&gable, "--slope 4:12").passed(15);
    let flat = [("1", -1.7), ("2", -2.3), ("3", -3.2)];
    run(by_zone_of("hip roof", 16, &flat), "").refused(&["fit a flat roof", "--slope"]);
}

#[test]
fn the_worst_of_a_band_is_not_taken_for_a_row_of_one_slope() {
    // Zone 2 of a 7-22 hip eases from −2.0 at 27° to −1.8 at 45°.
    let at = |gcp: f64| move |site| Site { edition: 22, ..site }.net(gcp);
    let title = "Hip roof uplift (psf), ASCE 7-22, ultimate, enclosed, zone 2";
    let table = by_speed(title, "Roof slope", &[("over 27° to 45°", &at(-2.0)), ("36°", &at(-1.9))]);
    audit(table, "").passed(10).noted("worst of its whole band");
}

#[test]
fn a_steep_row_may_be_read_off_the_chart_within_three_percent() {
    let with_ridge_end = |gcp| by_zone_of("gable roof, slope 4:12", 16, &[GABLE_2016[0], GABLE_2016[1], ("3r", gcp)]);
    assert_eq!(audit(with_ridge_end(-3.5), "").noted("zone 3r (−3.500 for −3.600)").status, 0);
    assert_eq!(audit(with_ridge_end(-3.45), "").failed_once("4% low")["cells"], 5);
    // 3.68 × 30.78 psf is 113.3 at 120 mph.
    audit(with_ridge_end(-3.5).replace("-113.3", "-112.3"), "").failed_once("a wrong digit");
}

#[test]
fn a_low_slope_overhang_of_asce_7_22_may_follow_either_rule() {
    let overhang = |zones: &[(&str, f64)]| audit(by_zone_of("roof overhang", 22, zones), "");
    overhang(&[("1", -1.7), ("2", -2.3), ("3", -3.2)]).passed(15).noted("follow the low-slope figure’s own curves");
    overhang(&[("1", -2.7), ("2", -3.3), ("3", -4.2)]).passed(15).noted("are the sum of roof and wall");
    assert_eq!(overhang(&[("1", -1.7), ("2", -3.3), ("3", -4.2)]).count("differing"), 5);
}

#[test]
fn only_the_older_editions_leave_the_internal_pressure_off_an_overhang() {
    let table = |edition: u8, corner: f64| {
        let net = move |site, gcp| Site { edition, gcpi: 0.0, ..site }.net(gcp);
        let title = format!("Roof overhang (psf), ASCE 7-{edition}, ultimate, enclosed");
        by_speed(&title, "Zone", &[("1", &|site| net(site, -1.7)), ("3", &|site| net(site, corner))])
    };
    audit(table(10, -2.8), "").passed(10).noted("no internal pressure");
    audit(table(16, -3.2), "").failed_once("GCpi");
}

#[test]
fn a_parapet_is_judged_in_both_load_cases() {
    let title = "Parapet pressures (psf), ASCE 7-16, ultimate, enclosed";
    let table = |gcpi: f64| {
        let net = move |gcp: f64| move |site| Site { gcpi, ..site }.net(gcp);
        let (a, b, c, d) = (net(3.2), net(4.1), net(-1.89), net(-2.16));
        by_speed(title, "Load case", &[("A, edge", &a), ("A, corner", &b), ("B, edge", &c), ("B, corner", &d)])
    };
    audit(table(0.0), "").passed(20).noted("reduced by 10%");
    audit(table(0.18), "").passed(20).noted("add the building’s internal pressure");
    // 4.1 × 30.78 psf is 126.2 at 120 mph.
    audit(table(0.0).replace("126.2", "162.2"), "").failed_once("digits swapped");
}

#[test]
fn a_door_takes_its_area_and_its_share_of_the_corner_from_its_size() {
    let door = |width: f64, in_corner: f64| {
        move |site| {
            let site = Site { area: width * 7.0, ..site };
            (site.suction("5") * in_corner + site.suction("4") * (width - in_corner)) / width
        }
    };
    let table = |narrow: f64, wide: f64| {
        let title = "Garage door wind loads (psf), ASCE 7-16, ultimate, enclosed";
        by_speed(title, "Width (ft)\tHeight (ft)", &[("9\t7", &door(9.0, narrow)), ("16\t7", &door(16.0, wide))])
    };
    audit(table(2.0, 2.0), "").passed(10).noted("2 ft of each opening’s width");
    audit(table(9.0, 16.0), "").passed(10).noted("zone 5");
    audit(table(2.0, 2.0), "--zone 5 --slope 20deg").failed_once("only partly in zone 5");
}

#[test]
fn a_missing_zone_is_asked_for_with_the_one_that_fits() {
    let at = |area: f64| move |site| Site { area, ..site }.suction("5");
    let title = "Wall pressures (psf), ASCE 7-16, ultimate";
    let table = by_speed(title, "Area (sq ft)", &[("10", &at(10.0)), ("50", &at(50.0))]);
    run(&table, "").refused(&["fit zone 5", "--zone"]);
    audit(&table, "--zone 5").passed(10);
    let beside = audit(format!("{DALLAS_7_10}\nTable 2. {table}"), "");
    assert_eq!((beside.status, beside.count("exact"), beside.count("unread")), (1, 54, 10), "{beside}");
    assert!(beside.json["unread_cells"].to_string().contains("fit zone 5. Give --zone"), "{beside}");
    audit(&table, "--zone 4").failed_once("for zone 5, not zone 4");
    run(&table, "--zone 7").refused(&["--zone", "not a zone"]);
}

#[test]
fn a_row_without_a_formula_is_held_to_the_square_of_the_speed() {
    let raised = |site: Site| site.net(0.3).max(16.0);
    let title = "Sawtooth roof, net pressure (psf), ASCE 7-16";
    let table =
        by_speed(title, "Zone", &[("1", &raised), ("2", &|site| site.net(-3.2)), ("3", &|site| site.net(-4.1))]);
    run(&table, "").refused(&["nothing here could be judged"]);
    let misprinted = audit(table.replace("-104.0", "-140.0"), "");
    assert_eq!((misprinted.count("checked"), misprinted.count("unjudged")), (1, 14), "{misprinted}");
    assert_eq!(misprinted.failed_once("out of line with its row")["expected"], -104.0);
}

#[test]
fn a_table_by_fm_data_sheet_takes_fms_speed() {
    // The sheet's example 3.2.2: 110 mph, Exposure C, 30 ft.
    let title = "Ratings by FM Data Sheet 1-28, enclosed, Exposure C, height 30 ft";
    let table = format!("{title}\nZone 1'\tZone 1\tZone 2\tZone 3\n1-75\t1-120\t1-150\t1-210\n");
    audit(&table, "--fm-speed 110").passed(4);
    audit(table.replace("1-210", "1-195"), "--fm-speed 110").failed_once("");
    let borrowed = audit(&table, "--speed 110");
    assert!(borrowed.status == 2 && borrowed.stderr.contains("--fm-speed"), "{borrowed}");
    run(&table, "--speed 110 --fm-speed 110").refused(&["fm-speed"]);
    let pressures = format!(
        "{}\nZone 1'\tZone 1\tZone 2\tZone 3\n-32\t-56\t-74\t-100\n",
        title.replace("Ratings", "Pressures (psf)")
    );
    audit(pressures, "--fm-speed 110").passed(4);
}

#[test]
fn an_allowable_stress_speed_is_converted() {
    let site = Site { mph: 100.0 / 0.6f64.sqrt(), ..SITE };
    let figures = ZONES.map(|zone| printed_suction(site, zone)).join("\t");
    let table = format!(
        "Uplift (psf), ASCE 7-16, ultimate, Exposure B, height 30 ft\nZone 1'\tZone 1\tZone 2\tZone 3\n{figures}\n"
    );
    audit(&table, "--speed-asd 100").passed(4).noted("Vasd");
    assert_eq!(audit(&table, "--speed 100").status, 1);
}
