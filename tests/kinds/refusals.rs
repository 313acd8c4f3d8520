//! Input outside a method's range is refused, with the range named.

use crate::common::{Desk, run};

#[track_caller]
fn refuses(cases: &[(&str, &[&str])], shared: &str) {
    for (flags, words) in cases {
        run(&format!("lookup {flags} {shared}")).refused(words);
    }
}

#[test]
fn wind_outside_the_figures() {
    let cases: &[(&str, &[&str])] = &[
        ("downward --height 61", &["--height", "60 ft"]),
        ("downward --height 30 --slope 8deg", &["--slope", "7.1°"]),
        ("downward --height 30 --area 10 --span 5", &["area and span"]),
        ("downward --height 30 --spacing 5", &["no span"]),
        ("wall --height 30 --enclosure open", &["open buildings"]),
        ("wall --height 501", &["500 ft"]),
        ("wall --height 30 --width 40", &["no length"]),
        ("monoslope --height 20", &["no slope"]),
        ("monoslope --height 20 --slope 3deg", &["above 3° and up to 30°", "uplift"]),
        ("monoslope --height 20 --slope 31deg", &["above 3° and up to 30°"]),
        ("monoslope --height 61 --slope 14deg", &["60 ft"]),
        ("monoslope --height 70 --slope 5deg --overhang --low-rise", &["--overhang", "60 ft"]),
        ("frame --height 20", &["no width", "no length"]),
        ("frame --height 20 --width 20 --length 80 --slope 46deg", &["45°"]),
        ("frame --height 20 --width 200 --length 80 --slope 14deg", &["below the ground", "24.9 ft"]),
        ("frame --height 20 --width 40 --length 80 --edition 7-05 --basis ultimate", &["no ultimate"]),
        ("wind-rain --height 61 --dead 10 --rain 20", &["60 ft"]),
        ("wind-rain --height 30", &["no dead", "no rain"]),
        ("wind-rain --height 30 --dead 10 --rain 20 --water-depth 4", &["rain and water-depth"]),
        ("ubc --height 401", &["400 ft"]),
        ("ubc --height 20 --part edge --slope 13:12", &["12:12"]),
        ("ubc --height 20 --part edge --cq 2", &["part and cq"]),
        ("aggregate --height 151 --ibc 2021", &["--height", "150 ft"]),
    ];
    refuses(cases, "--speed 120 --exposure B");
    let speeds: &[(&str, &[&str])] =
        &[("ubc --speed 140", &["fastest-mile", "70 to 130"]), ("aggregate --speed 151 --ibc 2021", &["150 mph"])];
    refuses(speeds, "--exposure B --height 20");
}

#[test]
fn gravity_loads_outside_their_methods() {
    let cases: &[(&str, &[&str])] = &[
        ("rain", &["no static-head"]),
        ("rain --static-head 2", &["no hydraulic-head"]),
        ("rain --static-head -1 --hydraulic-head 2", &["0 to 36 in"]),
        ("rain --rainfall 4", &["no drained-area"]),
        ("rain --drain-flow 500 --scupper-width 6", &["--scupper-width", "8 in"]),
        ("rain --static-head 2 --hydraulic-head 2 --ponding-head 1", &["7-22"]),
        ("snow --ground -5", &["0 to 500 psf"]),
        ("snow --ground 30 --slope 15deg", &["below 15°"]),
        ("snow --ground 30 --ce 2", &["0.7 to 1.2"]),
        ("loads --snow 30", &["no dead"]),
        ("loads --dead 10 --wind-down -20", &["--wind-down", "0 to 1,000 psf"]),
        ("loads --dead 10 --span 40", &["no spacing"]),
        ("loads --dead 10 --deflection-limit 360", &["no span"]),
        ("dead --build-up deck-22,polyso", &["Did you mean polyiso"]),
        ("dead --build-up polyiso:0", &["above 0"]),
        ("ponding --joist-span 40 --joist-spacing 5 --joist-inertia 0", &["--joist-inertia", "from 1"]),
        ("ponding --joist-span 40 --joist-spacing 5 --joist-inertia 400 --girder-span 40", &["no girder-inertia"]),
    ];
    refuses(cases, "");
}

#[test]
fn a_book_is_refused_at_the_line_at_fault() {
    let desk = Desk::with_book("heights = [30, 100]\n[[appendix]]\nkind = \"downward\"\n");
    desk.run("build").refused(&["book.toml", "60 ft"]);
}
