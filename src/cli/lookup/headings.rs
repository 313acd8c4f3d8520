//! What a column's heading says that it holds.

use crate::kinds::fm::FM_SPEED;
use crate::kinds::input::{Form, Key};
use crate::kinds::wind::inputs::{AREA, EDITION, ELEVATION, SLOPE, SPEED, SPEED_ASD};
use crate::text::slug;

/// For each input, by its name, a list of words.
type Vocabulary = &'static [(&'static str, &'static [&'static str])];

/// Headings beside the flags' own names, without spaces or punctuation.
const OTHER_NAMES: Vocabulary = &[
    ("speed", &["v", "vult", "wind", "mph", "windvelocity", "velocity", "ultimatewindspeed"]),
    ("height", &["h", "ht", "eave", "eaveht", "eaveheight", "eavesheight", "meanroofheight"]),
    ("exposure", &["exp"]),
    ("edition", &["asce", "asce7", "asceversion"]),
    ("parapet", &["parapetheight", "parapetht", "parapetwallheight"]),
    ("elevation", &["elev", "groundelevation", "altitude"]),
    ("kzt", &["topographic", "topographicfactorkzt", "hillfactorkzt"]),
    ("kd", &["directionality"]),
    ("slope", &["pitch"]),
    ("area", &["effectivearea", "effectivewindarea", "windarea"]),
    ("rating", &["fm", "fmrating", "assemblyrating"]),
    ("risk-category", &["risk", "occupancycategory"]),
    ("overhang", &["overhangs"]),
    ("field", &["fieldpressure", "fielduplift", "zone1", "zone1pressure", "zone1field", "fieldzone1"]),
    (
        "perimeter",
        &["perimeterpressure", "perimeteruplift", "zone2", "zone2pressure", "zone2perimeter", "perimeterzone2"],
    ),
    ("corner", &["corners", "cornerpressure", "corneruplift", "zone3", "zone3pressure", "zone3corner", "cornerzone3"]),
    ("interior", &["interiorfield", "interiorpressure", "interioruplift", "zone1'", "zone1'pressure", "zone1prime"]),
    ("roof-r", &["rvalue", "roofr", "insulationrvalue"]),
    ("step", &["stepheight"]),
];
/// Headings that may also stand over something else, such as a building's number under "Building code".
const LIKELY_NAMES: Vocabulary = &[
    (
        "speed",
        &[
            "ultimatespeed",
            "ultwindspeed",
            "ultspeed",
            "ultimatedesignwindspeed",
            "speedult",
            "speedultimate",
            "ultimatewind",
            "3secgust",
            "3secondgust",
            "speed3secgust",
            "speed3secondgust",
        ],
    ),
    (
        "height",
        &[
            "hgt",
            "mrh",
            "meanroofht",
            "meanroofhgt",
            "eavehgt",
            "meanheight",
            "meanht",
            "averageroofheight",
            "avgroofheight",
        ],
    ),
    (
        "edition",
        &[
            "buildingcode",
            "codeyear",
            "codeyr",
            "codeversion",
            "governingcode",
            "ibc",
            "irc",
            "fbc",
            "ibcyear",
            "ircyear",
            "fbcyear",
            "ibcedition",
            "ircedition",
            "fbcedition",
        ],
    ),
    ("exposure", &["terrain"]),
    ("kzt", &["topo", "topofactorkzt", "topokzt"]),
    ("basis", &["pressurebasis", "loadbasis"]),
    ("fasteners", &["fastenersperboard", "approvedfasteners"]),
    ("roof-shape", &["shape", "roof", "roofform", "roofstyle", "roofprofile"]),
    (
        "design-pressure",
        &[
            "mdp",
            "assemblymdp",
            "systemmdp",
            "noamdp",
            "approvedmdp",
            "systemdesignpressure",
            "dp",
            "maxdesignpressure",
            "maximumdesignpressure",
            "approvedpressure",
            "approveddesignpressure",
            "assemblydesignpressure",
            "noapressure",
            "noadesignpressure",
        ],
    ),
];
/// Words that may stand before a name, as in "Basic wind speed", and after it, as in "Exposure category".
const BEFORE: &[&str] =
    &["basic", "design", "wind", "roof", "building", "bldg", "site", "plan", "asce7", "asce", "code", "specified"];
const AFTER: &[&str] =
    &["", "category", "cat", "class", "classification", "type", "factor", "v", "vult", "h", "x", "in"];
/// Words that make a speed an allowable-stress one.
const ALLOWABLE_WORDS: &[&str] = &["vasd", "vnom", "asd", "nominal", "allowablestress", "allowable", "service"];
/// Words that make it FM's.
const FM_WORDS: &[&str] = &["fmglobal", "fmds128", "fm128", "fm"];
const CODES: [&str; 3] = ["ibc", "irc", "fbc"];
/// Words that hint at an input without naming it.
const HINTS: Vocabulary = &[
    ("speed", &["mph", "vasd", "vult", "gust", "velocity"]),
    ("height", &["ht", "hgt", "eave", "eaves", "peak", "ridge", "penthouse", "upper", "tall"]),
    (
        "exposure",
        &["exp", "terrain", "surroundings", "coastal", "coast", "shore", "shoreline", "waterfront", "oceanfront"],
    ),
    (
        "enclosure",
        &["enclosed", "encl", "gcpi", "open", "walls", "sides", "openings", "debris", "doors", "dock", "docks"],
    ),
    ("kzt", &["hill", "hilltop", "topo", "topography", "topographic", "escarpment", "bluff"]),
    ("edition", &["asce", "ibc", "irc", "fbc"]),
    ("slope", &["pitch", "pitched", "steep", "rise", "angle"]),
    ("risk-category", &["risk", "importance", "essential"]),
    ("width", &["dimensions"]),
    ("design-pressure", &["mdp", "noa"]),
    ("parapet", &["around", "continuous"]),
];

/// An input that a heading names.
pub struct Naming {
    pub key: &'static Key,
    /// What the column's bare numbers are in; may be empty.
    pub unit: String,
    /// Whether the heading alone settles it. If not, the cells must bear it out.
    pub is_sure: bool,
}

/// Reads "Eave height (m)", "speed_mph" or "Exposure (B/C/D)". An unknown unit or qualifier gives `None`.
pub fn named(heading: &str, keys: &[&'static Key]) -> Option<Naming> {
    let by = |names, is_sure| {
        keys.iter().find_map(|&key| Some(Naming { key, unit: unit_after_name(heading, key, names)?, is_sure }))
    };
    let mut naming = by(OTHER_NAMES, true)
        .or_else(|| qualified_speed(heading, ALLOWABLE_WORDS, &SPEED_ASD.key, keys))
        .or_else(|| qualified_speed(heading, FM_WORDS, &FM_SPEED.key, keys))
        .or_else(|| by(LIKELY_NAMES, false))?;
    if *naming.key == EDITION.key {
        // Under "IRC year", a bare 2012 is that code's.
        naming.unit.extend(CODES.into_iter().find(|code| squashed(heading).starts_with(code)));
    }
    Some(naming)
}

/// "Design wind speed Vasd (mph)" and "FM wind speed" are a speed's heading with one of `words` in it.
fn qualified_speed(heading: &str, words: &[&str], key: &'static Key, keys: &[&'static Key]) -> Option<Naming> {
    let text = squashed(heading);
    let rest = words.iter().fold(text.clone(), |text, word| text.replace(word, ""));
    if rest == text || !keys.contains(&key) {
        return None;
    }
    let with_symbol = text.starts_with('v').then(|| format!("v{rest}"));
    let readings = [rest].into_iter().chain(with_symbol);
    let unit =
        readings.flat_map(|rest| [OTHER_NAMES, LIKELY_NAMES].map(|names| unit_after_name(&rest, &SPEED.key, names)));
    Some(Naming { key, unit: unit.flatten().next()?, is_sure: true })
}

fn unit_after_name(heading: &str, key: &Key, names: Vocabulary) -> Option<String> {
    let is_measured = matches!(key.form, Form::Number(_)) || is_slope(key);
    let text = squashed(if is_measured { heading } else { heading.split(['(', '[']).next()? });
    // A roof's area is no effective wind area, and its elevation is not the ground's. Either would lower the pressures.
    let may_precede = |word: &&&str| {
        key.name != AREA.key.name && !(*key == ELEVATION.key && ["roof", "building", "bldg"].contains(word))
    };
    let shortenings = std::iter::successors(Some(text.as_str()), |text| {
        BEFORE.iter().filter(may_precede).find_map(|word| text.strip_prefix(word))
    });
    let own = squashed(key.name);
    let names = || words_for(names, key).iter().copied().chain([own.as_str()]);
    let rests = shortenings.flat_map(|text| names().filter_map(move |name| text.strip_prefix(name)));
    let mut units = rests.flat_map(|rest| AFTER.iter().filter_map(move |word| rest.strip_prefix(word)));
    units.find(|unit| unit.is_empty() || is_unit(key, unit)).map(str::to_owned)
}

/// The unit that a cell of a second heading row names, as "(m)" does.
pub fn unit_in(cell: &str, key: &Key) -> Option<String> {
    Some(squashed(cell)).filter(|unit| is_unit(key, unit) && (key.check)(cell).is_err())
}

/// The input that a heading, which names none, seems to be about. `lacking` inputs count even when misspelled.
pub fn resembled(heading: &str, keys: &[&'static Key], lacking: impl Fn(&Key) -> bool) -> Option<&'static Key> {
    const SHORTEST_MISSPELLED: usize = 6;
    let words = slug(heading);
    let names = |key: &Key| format!("-{words}").contains(&format!("-{}", key.name));
    let is_about = |key: &&Key| {
        let is_slip = |word: &str| {
            key.name.len() >= SHORTEST_MISSPELLED
                && word.get(..1) == key.name.get(..1)
                && strsim::damerau_levenshtein(word, key.name) <= 2
        };
        names(key)
            || words.split('-').any(|word| words_for(HINTS, key).contains(&word) || (lacking(key) && is_slip(word)))
    };
    // "Height of parapet" is about the parapet, if the height has its column, and "Parapet sides" is not about walls.
    keys.iter().copied().filter(is_about).min_by_key(|key| (!names(key), !lacking(key)))
}

/// Whether any of `words` is a word of the heading.
pub fn has_word(heading: &str, words: &[&str]) -> bool {
    slug(heading).split('-').any(|word| words.contains(&word))
}

fn words_for(vocabulary: Vocabulary, key: &Key) -> &'static [&'static str] {
    vocabulary.iter().find(|(name, _)| *name == key.name).map_or(&[], |(_, words)| words)
}

/// Lower case, with only the marks that a unit can hold.
fn squashed(text: &str) -> String {
    let plain = text.to_lowercase().replace(['′', '’'], "'");
    let kept = plain.replace(|c: char| !c.is_alphanumeric() && !"/%°:'\"″".contains(c), "");
    kept.trim_end_matches(':').to_owned()
}

fn is_slope(key: &Key) -> bool {
    key.name == SLOPE.key.name
}

fn is_unit(key: &Key, unit: &str) -> bool {
    let one = format!("1 {unit}");
    match key.form {
        _ if unit.is_empty() || unit.starts_with(|c: char| c.is_numeric()) => false,
        Form::Number(dimension) => dimension.read(&one).is_some(),
        _ => is_slope(key) && (key.check)(&one).is_ok(),
    }
}
