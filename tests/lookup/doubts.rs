//! Input that can be read two ways, and where its warning is shown.

use crate::common::{Desk, lookup, project, run, run_in};
use crate::{answer_list, cells, corner, zones};
use serde_json::Value;

const SHOP: &str = "--speed 140 --exposure C --height 18";

fn warnings(answer: &Value) -> String {
    answer["warnings"].as_array().unwrap().iter().map(|warning| warning.as_str().unwrap()).collect()
}

#[test]
fn a_warning_stands_above_the_figures_on_stderr_and_last_in_the_json() {
    let outcome = run(&format!("lookup {SHOP} --parapet 18")).succeeded();
    assert!(outcome.stdout.find("WARNING: The parapet").unwrap() < outcome.stdout.find("FM 1-").unwrap());
    assert!(outcome.stderr.starts_with("warning: The parapet"), "{}", outcome.stderr);
    let answer = lookup(&format!("{SHOP} --parapet 18 --explain"));
    assert_eq!(answer.as_object().unwrap().keys().next_back().unwrap(), "warnings");
    assert_eq!(answer["notes"][0], answer["warnings"][0]);
}

#[test]
fn in_a_list_a_warning_has_its_line_and_the_last_column() {
    let outcome = answer_list("Parapet\n2\n18\n", SHOP).succeeded();
    assert!(outcome.stdout.lines().next().unwrap().ends_with(",Answer: Notes,Answer: Warning"));
    let warnings = cells(&outcome, "Answer: Warning");
    assert!(warnings[0].is_empty() && cells(&outcome, "Answer: Notes")[1].starts_with(&warnings[1]));
    assert!(outcome.stderr.contains("warning: jobs.csv, line 3: The parapet"), "{}", outcome.stderr);
}

#[test]
fn no_kinds_own_example_has_a_warning() {
    let help = run("lookup --help").stdout;
    let listed = help.lines().skip_while(|line| !line.starts_with("Kinds")).skip(1).take_while(|line| !line.is_empty());
    let kinds: Vec<&str> =
        listed.filter(|line| !line.starts_with("   ")).filter_map(|line| line.split_whitespace().next()).collect();
    assert!(kinds.len() >= 16);
    for kind in kinds {
        let help = run(&format!("lookup {kind} --help")).stdout;
        let example = help.split("  windbook lookup ").nth(1).unwrap();
        assert_eq!(warnings(&lookup(example)), "", "{example}");
    }
}

#[test]
fn a_pair_of_values_is_refused_and_a_fraction_or_decimal_is_not() {
    for flags in [
        "--height 24/36",
        "--height 24,36",
        "--height 12/16ft",
        "--height 7/8m",
        "--width 80,60",
        "--length 100/200",
        "--speed 115/120",
        "--speed 115,90",
    ] {
        let flag = flags.split(' ').next().unwrap();
        let others = [("--speed", "115"), ("--exposure", "C"), ("--height", "30")]
            .map(|(name, value)| if name == flag { String::new() } else { format!("{name} {value}") });
        run(&format!("lookup {} {flags}", others.join(" "))).refused(&[flag, "two values"]);
    }
    for (typed, read) in [("32 1/2", "32.5 ft"), ("24,5", "24.5 ft"), ("7,32 m", "24.02 ft")] {
        let outcome = run_in(&project(""), &["lookup", "--speed=115", "--exposure=C", "--height", typed]).succeeded();
        assert!(outcome.stdout.contains(&format!("h = {read}")), "{typed}");
    }
    Desk::with_book("[[appendix]]\nkind = 'uplift'\nheights = ['24/36']")
        .run("build book.toml")
        .refused(&["two values"]);
}

#[test]
fn between_semicolons_a_comma_is_a_decimal_mark_also_when_answered_again() {
    let answers = answer_list("Speed;Exposure;Height\n115;C;24,36\n", "").succeeded();
    assert!(cells(&answers, "Answer: Conditions")[0].contains("h = 24.36 ft"));
    assert_eq!(answer_list(&answers.stdout, "").succeeded().stdout, answers.stdout);
}

#[test]
fn a_bare_parapet_takes_the_reading_that_is_worse_for_the_kind() {
    for (parapet, rating, is_warned) in [
        ("5", "FM 1-120", false),
        ("6", "FM 1-120", true),
        ("12", "FM 1-165", true),
        ("36", "FM 1-120", true),
        ("18ft", "FM 1-120", false),
        ("18in", "FM 1-165", false),
    ] {
        let answer = lookup(&format!("{SHOP} --parapet {parapet}"));
        assert_eq!((corner(&answer), !warnings(&answer).is_empty()), (rating, is_warned), "{parapet}");
    }
    let downward = lookup(&format!("downward {SHOP} --parapet 18"));
    assert!(zones(&downward, "place").contains("at the parapet") && warnings(&downward).contains("18 ft high"));
    let gravel = |parapet| lookup(&format!("aggregate --speed 110 --exposure C --height 30 --parapet {parapet}"));
    assert!(gravel("8")["parapet_passes"] == false && warnings(&gravel("8")).contains("8 inches"));
    assert!(gravel("4")["parapet_passes"] == true && warnings(&gravel("4")).is_empty());
    let limits = |parapet| lookup(&format!("rating-limit --rating 1-90 --exposure C --height 18 --parapet {parapet}"));
    assert_eq!(limits("18")["zones"], limits("0")["zones"]);
}

#[test]
fn a_unit_in_the_heading_settles_a_parapet() {
    let outcome = answer_list("Parapet (ft)\n18\n", SHOP).succeeded();
    assert_eq!([cells(&outcome, "Zone 3: Rating"), cells(&outcome, "Answer: Warning")], [["FM 1-120"], [""]]);
}

#[test]
fn an_allowable_stress_speed_is_converted() {
    let site = "--exposure C --height 30";
    let answer = lookup(&format!("--speed-asd 89 {site}"));
    assert_eq!((corner(&answer), warnings(&answer).as_str()), ("FM 1-120", ""));
    assert!(answer["notes"][0].to_string().contains("114.9 mph"));
    let old = |speed| lookup(&format!("--edition 7-05 {speed} 90 {site}"))["zones"].clone();
    assert_eq!(old("--speed-asd"), old("--speed"));
    run(&format!("lookup --speed-asd 250 {site}")).refused(&["--speed-asd", "232 mph"]);
    Desk::with_book("[[appendix]]\nkind = 'uplift'\nspeeds-asd = [90]").run("build book.toml").refused(&["√0.6"]);
    run(&format!("lookup ubc --speed-asd 80 {site}")).refused(&["--speed-asd"]);
}

#[test]
fn of_two_speeds_that_disagree_the_higher_is_taken() {
    for (speeds, used, is_warned) in [
        ("115 --speed-asd 89", "115", false),
        ("100 --speed-asd 89", "114.899", true),
        ("130 --speed-asd 89", "130", true),
    ] {
        let answer = lookup(&format!("--speed {speeds} --exposure C --height 30"));
        assert!(answer["conditions"].to_string().contains(&format!("V = {used} mph")), "{speeds}");
        assert_eq!(warnings(&answer).contains("disagree"), is_warned);
    }
}

#[test]
fn a_code_year_is_taken_wherever_an_edition_is() {
    assert_eq!(lookup(&format!("{SHOP} --edition IBC2015"))["edition"], "ASCE 7-10");
    let compared = |edition| lookup(&format!("comparison {SHOP} --versus-speed 110 --versus-edition {edition}"));
    assert_eq!(compared("IBC2009"), compared("7-05"));
    let book = |code| {
        Desk::with_book(&format!("[[appendix]]\nkind = 'snow'\nedition = '{code}'")).run("build book.toml --format csv")
    };
    book("FBC 2023").succeeded();
    book("IRC 2012").refused(&["allowable-stress", "7-10"]);
}

#[test]
fn a_speed_under_the_2012_irc_is_an_allowable_stress_one() {
    let answer = lookup("--edition IRC2012 --speed 90 --exposure C --height 30");
    assert_eq!(answer["zones"], lookup("--edition 7-10 --speed-asd 90 --exposure C --height 30")["zones"]);
    assert!(warnings(&answer).contains("taken as Vasd"));
    assert!(
        warnings(&lookup("rating-limit --edition IRC2012 --rating 90 --exposure C --height 30")).contains("ultimate")
    );
    assert_eq!(warnings(&lookup("snow --edition IRC2012 --ground 30")), "");
}

#[test]
fn a_figure_that_may_be_in_another_unit_is_warned_of() {
    for (flags, words) in [
        ("--speed 51 --height 30", "Check the wind speed"),
        ("--speed 115 --height 3", "stories or meters"),
        ("--speed 51m/s --height 12", "read as 12 ft"),
    ] {
        assert!(warnings(&lookup(&format!("--exposure C {flags}"))).contains(words), "{flags}");
    }
}

/// By hand: the field needs 1.2 × 1.88 × 0.00256 × 0.98225 × 0.85 × 111.56² = 60.011 psf.
#[test]
fn the_digits_that_decide_a_rating_are_shown() {
    let shown = run("lookup --speed 111.56 --exposure C --height 30 --rating 1-60").succeeded().stdout;
    let field = shown.lines().find(|line| line.starts_with("1 ")).unwrap();
    assert!(field.contains(" 60.01 ") && field.contains("FAIL"), "{field}");
}

#[test]
fn a_word_beside_a_speed_says_which_speed_it_is() {
    let typed = |speed: &str| run_in(&project(""), &["lookup", "--exposure=C", "--height=30", "--json", speed]);
    for (labeled, plain) in [
        ("--speed=105 ASD", "--speed-asd=105"),
        ("--speed=105 mph (nominal)", "--speed-asd=105"),
        ("--speed=Vasd = 105", "--speed-asd=105"),
        ("--speed=115 ult", "--speed=115"),
        ("--speed=115 (3-sec gust)", "--speed=115"),
    ] {
        assert_eq!(typed(labeled).succeeded().stdout, typed(plain).stdout, "{labeled}");
    }
    typed("--speed-asd=115 ult").refused(&["--speed-asd"]);
    typed("--speed=115 ult / 89 ASD").refused(&["--speed"]);
}

#[test]
fn an_exposure_in_doubt_takes_the_more_severe_class() {
    for (typed, class) in [("C/D", "D"), ("B-or-C", "C"), ("open-water", "D"), ("farmland", "C"), ("suburban", "B")] {
        let answer = lookup(&format!("--speed 115 --height 30 --exposure {typed}"));
        assert!(
            warnings(&answer).contains(&format!("taken as {class}."))
                && answer["conditions"][1] == format!("Exposure {class}")
        );
    }
    run("lookup --speed 115 --height 30 --exposure not-open").refused(&["not-open"]);
}
