//! Buildings written as people write them. Each is refused, warned about, or rated no lower than its plain form.

use crate::answer_list;
use crate::common::{Outcome, lookup, seeded};
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::Value;

/// The tested resistance that each zone needs, by the zone's name.
fn ratings(answer: &Value) -> Vec<(String, u32)> {
    let zones = ["zones", "overhang_zones"]
        .into_iter()
        .flat_map(|list| answer[list].as_array().into_iter().flatten().map(move |zone| (list, zone)));
    let psf = |zone: &Value| zone["fm_rating"].as_str().unwrap().trim_start_matches("FM 1-").parse().unwrap();
    zones.map(|(list, zone)| (format!("{list} {}", zone["zone"]), psf(zone))).collect()
}

/// For the last building of a list. A zone that the answer lacks counts as too low.
fn is_too_low_in_silence(outcome: &Outcome, plain_flags: &str) -> bool {
    if outcome.stdout.is_empty() {
        assert_eq!(outcome.status, 2, "{}", outcome.stderr);
        return false;
    }
    let list: Value = serde_json::from_str(&outcome.stdout).unwrap();
    let answer = &list["buildings"].as_array().unwrap().last().unwrap()["answer"];
    if answer.is_null() || answer["warnings"] != Value::Array(Vec::new()) {
        return false;
    }
    let given = ratings(answer);
    let is_met = |(zone, needed): &(String, u32)| given.iter().any(|(name, psf)| name == zone && psf >= needed);
    !ratings(&lookup(plain_flags)).iter().all(is_met)
}

/// Each job is its plain flags, and then its list.
#[test]
fn untidy_jobs_are_never_too_low_in_silence() {
    let jobs = include_str!("untidy-jobs.txt").replace("\r\n", "\n");
    let jobs: Vec<(&str, &str)> = jobs.split("\n\n").map(|job| job.split_once('\n').unwrap()).collect();
    assert!(jobs.len() >= 200);
    let low: Vec<_> =
        jobs.iter().filter(|(flags, list)| is_too_low_in_silence(&answer_list(list, "--json"), flags)).collect();
    assert!(low.is_empty(), "{low:#?}");
}

/// One condition: its plain flag, a heading and a cell.
type Written = (String, &'static str, String);

fn written(flag: String, ways: Vec<(&'static str, String)>) -> impl Strategy<Value = Written> {
    select(ways).prop_map(move |(heading, cell)| (flag.clone(), heading, cell))
}

fn speed() -> impl Strategy<Value = Written> {
    (100..190u32).prop_flat_map(|mph| {
        let allowable = (f64::from(mph) * 0.6f64.sqrt()).ceil();
        let metric = (f64::from(mph) * 0.44704).ceil();
        let ways = vec![
            ("Wind", format!("{mph} MPH")),
            ("Ultimate wind speed", mph.to_string()),
            ("Vasd", allowable.to_string()),
            ("Nominal wind speed (mph)", allowable.to_string()),
            ("V (ASD)", allowable.to_string()),
            ("Speed (m/s)", metric.to_string()),
            ("Speed", metric.to_string()),
            ("Speed", format!("90/{mph}")),
            ("Speed", format!("95,{mph}")),
        ];
        written(format!("--speed {mph}"), ways)
    })
}

fn height() -> impl Strategy<Value = Written> {
    prop_oneof![16..59u32, 62..150u32].prop_flat_map(|feet| {
        let meters = format!("{:.2}", f64::from(feet) * 0.3048 + 0.01);
        let ways = vec![
            ("Height", feet.to_string()),
            ("Eave ht.", format!("{feet}'-0")),
            ("Mean roof ht", format!("{feet} ft")),
            ("Bldg height (m)", meters.clone()),
            ("Height", format!("{} m", meters.replace('.', ","))),
            ("Height", format!("12/{feet}")),
            ("Height (ft)", format!("14,{feet}")),
            ("Height", format!("12-{feet}")),
        ];
        written(format!("--height {feet}"), ways)
    })
}

fn parapet() -> impl Strategy<Value = Written> {
    (6..60u32).prop_flat_map(|inches| {
        let ways = vec![
            ("Parapet", inches.to_string()),
            ("Parapet (in)", inches.to_string()),
            ("Parapet ht", format!("{inches} in.")),
        ];
        written(format!("--parapet {inches}in"), ways)
    })
}

fn edition() -> impl Strategy<Value = Written> {
    let codes = vec![
        ("7-05", "IBC 2009"),
        ("7-10", "2015 IBC"),
        ("7-16", "FBC 2020"),
        ("7-16", "IRC 2021"),
        ("7-22", "IBC-2024"),
    ];
    (select(codes), select(vec!["Edition", "Building code", "Code", "Standard", "Notes"]))
        // A Vasd means another speed in 7-05, so that edition is left to the table of jobs.
        .prop_filter("ultimate speeds", |((edition, _), _)| *edition != "7-05")
        .prop_map(|((edition, code), heading)| (format!("--edition {edition}"), heading, code.to_owned()))
}

fn enclosure() -> impl Strategy<Value = Written> {
    let cells = vec![
        ("enclosed", "Enclosed"),
        ("partially-enclosed", "Partially Enclosed"),
        ("partially-enclosed", "part. encl."),
        ("open", "Open"),
    ];
    (select(cells), select(vec!["Enclosure", "Building type", "Enclosre", "Class", "Comments"]))
        .prop_map(|((class, cell), heading)| (format!("--enclosure {class}"), heading, cell.to_owned()))
}

proptest! {
    #![proptest_config(seeded(9, 150))]

    #[test]
    fn any_way_of_writing_a_building_is_safe(
        conditions in (speed(), height(), parapet(), edition(), enclosure()),
        exposure in select(vec!["B", "C", "D"]),
    ) {
        let (flags, (headings, cells)): (Vec<_>, (Vec<_>, Vec<_>)) =
            <[Written; 5]>::from(conditions).into_iter().map(|(flag, heading, cell)| (flag, (heading, cell))).unzip();
        let list = format!("Job,Exp,{}\nDepot,{exposure},\"{}\"\n", headings.join(","), cells.join("\",\""));
        let plain = format!("--exposure {exposure} {}", flags.join(" "));
        prop_assert!(!is_too_low_in_silence(&answer_list(&list, "--json"), &plain), "{list}");
    }
}
