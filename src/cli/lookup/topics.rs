//! The phrases by which people tell of a building's conditions in free text.

use crate::calc::building_code::{CodeYear, read_edition};
use crate::calc::wind::{Basis, Edition, Enclosure, Exposure, MONOSLOPE_DEGREES, PARAPET_FT, RoofShape};
use crate::kinds::input::Key;
use crate::kinds::specified::FIELD;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::*;
use crate::units::{self, Slope, is_bare};

/// The lowest speed of Florida's high-velocity hurricane zone, which is Broward County's for risk category I.
const HVHZ_MPH: f64 = 156.0;

/// Phrases that can only mean that FM insures the building, even within a name.
pub const INSURED_BY_FM: &[&str] = &[
    r"a?fm[ -]?(insur[a-z]*|global|affiliated|job|account|project|spec[a-z]*)|affiliated ?(fm|f\.m)|factory mutual",
    r"^affiliated$",
    r"insur[a-z]*[ :]+(by |is |with |through )?a?fm|roof ?nav|(fm|ds|data sheet)[ -]?1-(28|29|49|52)",
];

pub struct Topic {
    /// Only a kind that takes an input of this name is concerned.
    pub key: &'static Key,
    /// Patterns in lower case. Each must start and end at the edge of a word.
    pub phrases: &'static [&'static str],
    /// Whether the building's inputs already allow for the phrase that was found.
    pub is_settled: fn(&TypedInputs, &str) -> bool,
    pub advice: &'static str,
}

pub static TOPICS: &[Topic] = &[
    Topic {
        key: &ENCLOSURE.key,
        phrases: &[
            r"(part|semi)[a-z]*[. -]*[ei]nc[a-z]*|^partial(ly)?$|^pe$|p[./]e|gcpi|0\.55|internal pressure",
            r"(dock|overhead|oh|roll[ -]?up|bay|garage|big|large|sliding|barn|sectional|drive[ -]in) doors?",
            r"ohds?|drive[ -](through|thru)|wind[ -]?borne",
            r"(no|without|w/o|missing|lacks|lacking) ([a-z]+ ){0,2}wall|walls?[ :]+(none|absent|removed)",
            r"(loading|truck|apparatus|service|wash) (docks?|bays?)|docks|hangars?|debris|non-?impact|not impact",
            r"(large|big|dominant|unprotected|wall) openings?|(three|3)[ -](sided|walls)",
            r"(doors?|sides?|walls?|ends?|front|bays?|windows?|glazing) [a-z ]{0,20}(open|missing|unprotected|unrated)",
            r"open (on|at|to|along|front[a-z]*|end[a-z]*|bays?|face[a-z]*|north|south|east|west)",
        ],
        is_settled: has_large_openings,
        advice: "If it holds the enclosure, give that in a column headed \"Enclosure\": large openings can make a \
                 building partially enclosed.",
    },
    Topic {
        key: &ENCLOSURE.key,
        phrases: &[
            r"open[ -](side[sd]?|air|walls?|walled|building|structure|shed|frame)|^open$",
            r"(no|without|w/o) (side ?)?(walls|sides|siding)|(not |un|non-?)enclosed|roof only",
            r"canop(y|ies)|car ?ports?|pavilion|pole barn|lean[ -]to|breezeway|gazebo|porte?[ -]cochere",
            r"(picnic|bus|shade) (shelter|structure)|covered (walk[a-z]*|parking|patio|arena)",
        ],
        is_settled: has_large_openings,
        advice: "If it holds the enclosure, give that in a column headed \"Enclosure\": open, or partially enclosed \
                 if some walls stand.",
    },
    Topic {
        key: &KZT.key,
        phrases: &[
            r"hill(s|y|top|side|crest)?|escarpment|bluff|cliff[a-z]*|mountain[a-z]*|crest|summit|knoll|mesa|plateau",
            r"ridge ?(top|line)|(a|of|on|on the|exposed) ridge|^ridge$|overlook(s|ing)|high ground|canyon rim|drop[ -]off|mtn",
            r"kzt|topo(graph[a-z]*)?|speed[ -]?up",
        ],
        is_settled: |typed, _| typed.get(&KZT).is_some_and(|kzt| kzt > 1.0),
        advice: "A hill, ridge or escarpment raises the pressures: ask an engineer for Kzt, and give it in a column \
                 headed \"Kzt\".",
    },
    Topic {
        key: &EXPOSURE.key,
        phrases: &[
            r"(ocean|beach|water|lake|bay|gulf|sea|river|harbor)[ -]?(front|side|shore)|exp(osure)?[. :=]*d",
            r"open water|shore(line)?|coast(al|line)?|beach|ocean|pier|wharf|marina|barrier island|(salt|mud) flats?",
            r"(on|by|at|to|from|off|near|faces|facing) (the |a )?(water|lake|bay|gulf|sea|sound|harbor|intracoastal)",
            r"(on|off|faces|facing) (the )?[a-z]+ (bay|sound|lake|harbor)|c( or |/)d",
        ],
        is_settled: |typed, _| typed.get(&EXPOSURE).is_none_or(|exposure| exposure == Exposure::D),
        advice: "Near open water the exposure is D: check it.",
    },
    Topic {
        key: &EXPOSURE.key,
        phrases: &[
            r"open (fields?|country|terrain|land|ground|prairie|plains?)|exp(osure)?[. :=]*c",
            r"farm(s| ?land)?|ranch|rural|grassland|prairie|pasture|desert|air(port|field)|no trees|b( or |/)c",
            r"(corn|wheat|hay|bean|cotton|in a|of a) ?fields?|nothing (around|near)|(wide|very) open|fields|cleared|clear[ -]?cut|treeless",
        ],
        is_settled: |typed, _| typed.get(&EXPOSURE) != Some(Exposure::B),
        advice: "In open country the exposure is C: check it.",
    },
    Topic {
        key: &SLOPE.key,
        phrases: &[r"gabled?|hip(ped)?|mono[ -]?(slope|pitch)d?|single[ -]slope|shed roof"],
        is_settled: |typed, found| {
            let is_level = typed.get(&SLOPE).is_some_and(|slope| slope.degrees() <= MONOSLOPE_DEGREES);
            is_level || (ROOF_SHAPE.read)(found).ok() == typed.get(&ROOF_SHAPE) && has_shape(typed, found)
        },
        advice: GIVE_SLOPE,
    },
    Topic {
        key: &SLOPE.key,
        phrases: &[
            r"steep|pitched|sloped|(double|dual|two)[ -](slope|pitch)|shingles?|(clay|concrete|roof) tiles?|^tile$|slate|shakes|a-frame",
        ],
        is_settled: |typed, found| has_shape(typed, found) || (!typed.has(&ROOF_SHAPE.key) && is_steep(typed)),
        advice: GIVE_SLOPE,
    },
    Topic {
        key: &SLOPE.key,
        phrases: &[
            r"mansard|gambrel|saw[ -]?tooth|barrel|domed?|arched|curved|butterfly|quonset|bowstring|multi-?span",
        ],
        is_settled: |_, _| false,
        advice: "Only flat, gable, hip and monoslope roofs are covered: ask an engineer about any other.",
    },
    Topic {
        key: &SLOPE.key,
        phrases: &[r"([0-9]+[ -])?[0-9./]+ ?(:|in|on) ?12|[0-9.]+/12(/[0-9]+)?|[0-9.]+ ?deg(rees)?"],
        is_settled: |typed, found| {
            let given = typed.get(&SLOPE).map_or(0.0, Slope::degrees).max(MONOSLOPE_DEGREES);
            // What is no slope at all is a date.
            Slope::read(found).ok().is_none_or(|slope| slope.degrees() <= given)
        },
        advice: GIVE_SLOPE,
    },
    Topic {
        key: &PARAPET.key,
        phrases: &[
            r"parapets?|([123]|one|two|three)[ -](of (4|four) )?(side[sd]?|walls?|edges?)|(front|sides?|rear|back) only",
            // Roofers call a parapet a wall, so any word that limits a wall may limit the parapet.
            r"(no|not|none|without|w/o|missing|lack[a-z]*|only|partial|gaps?|breaks?|remov[a-z]*) ([a-z0-9']+ ){0,3}(walls?|copings?)",
            r"(low|lower|short|shorter) ([a-z0-9']+ )?(walls?|copings?)|unwalled",
            r"(walls?|copings?)[ :,-]+([a-z0-9']+[ ,-]+){0,4}(no|not|none|missing|absent|only|except|partial[a-z]*|stops?|ends?|drops?|steps?|lower|shorter|varies|gaps?|open|removed)",
            r"(walls?|open|flush|none|nothing|except) ((is|at|on|to|in|for|along|the) ){0,3}(front|rear|back|north|south|east|west|sides?|ends?)",
            r"(front|rear|back|north|south|east|west|sides?|edges?) (is |are )?(open|flush)|(not |non-?|dis)continuous|not all (the way )?around",
            // These stand only on an edge that has no parapet.
            r"gutters?|open edges?|drip edges?|gravel stops?|(drains?|sheds?|spills?|runs?) (off|over)",
        ],
        is_settled: |typed, _| {
            let feet = typed.find(&PARAPET.key).and_then(|(_, text)| units::LENGTH.read(text));
            feet.is_none_or(|feet| feet < PARAPET_FT)
        },
        advice: "A parapet counts only if it runs all around the roof: give the height of its lowest part.",
    },
    Topic {
        key: &OVERHANG.key,
        phrases: &[r"overhang(s|ing)?|cantilever[a-z]*|soffits?"],
        is_settled: |typed, _| typed.get(&OVERHANG) == Some(true),
        advice: "An overhang has its own pressures: put yes in a column headed \"Overhang\".",
    },
    Topic {
        key: &HEIGHT.key,
        phrases: &[
            r"penthouse|tower|taller|tallest|highest|stepped|(upper|higher|high|top|second|2nd) (roof|level|bay|section|part|point)",
            r"(two|three|[23]|multi|multiple|split|several)[ -](roof )?(levels?|heights|elevations)",
            r"[0-9.]+ ?(ft|feet|'|m) (tall|high|up|above|eaves?|ridge|peak)",
            r"(height|ridge|peak|eave|roof|is|up to|rises to|goes to) (is |of |at |to |= ?)?[0-9.]+ ?(ft|feet|m)?",
            r"(gym|warehouse|office|shop|auditorium|sanctuary|stage|addition|main|rear|front) [0-9.]+",
            r"[0-9.]+ ?(ft|')? (gym|warehouse|office|shop|auditorium|sanctuary)",
            r"(height|ht) [a-z ]{0,10}(tbd|confirm|verif|approx|guess|estimat|unknown|varies)[a-z]*",
            r"[0-9]+[ -]?(stor(y|ey|ies|eys)|floors)|(stories|storeys|floors) [0-9]+",
        ],
        is_settled: |typed, found| {
            /// A story is seldom lower than this.
            const STORY_FT: f64 = 8.0;
            let scale = if found.contains("stor") || found.contains("floors") { STORY_FT } else { 1.0 };
            let feet = units::LENGTH.read(measure_in(found)).or_else(|| number_in(found)).map(|number| number * scale);
            feet.zip(typed.get(&HEIGHT))
                .is_some_and(|(feet, given)| feet <= given.get() || feet > units::Height::RANGE.most)
        },
        advice: "Check the height. Each roof level needs a row of its own.",
    },
    Topic {
        key: &HEIGHT.key,
        phrases: &[
            r"in m(et(er|re)s)?|^(m|si|met(er|re)s)$|metric|si units|(heights?|ht) [a-z ]{0,10}(stories|floors|yards)",
        ],
        is_settled: |typed, _| typed.find(&HEIGHT.key).is_none_or(|(_, text)| !is_bare(text)),
        advice: "The height was read in feet: put its unit in the heading, as in \"Height (m)\".",
    },
    Topic {
        key: &SPEED_ASD.key,
        phrases: &[
            r"v ?asd|asd|^(nominal|allowable)$|fastest[ -]mile|sustained|knots|kts|old (map|code|speed)",
            r"(wind|speed) [a-z ]{0,15}(old|original|19[0-9]{2}|200[0-9])",
            r"(nominal|allowable|service)[a-z -]{0,20}(wind|speeds?)|(wind|speeds?) [a-z ]{0,20}(nominal|allowable|service)",
        ],
        is_settled: |typed, _| {
            !typed.has(&SPEED.key) || typed.has(&SPEED_ASD.key) || edition(typed).rules().level == Basis::Asd
        },
        advice: "The speed was read as an ultimate gust speed in mph. If it is an allowable-stress one, head its \
                 column \"Vasd\".",
    },
    Topic {
        key: &SPEED_ASD.key,
        phrases: &[
            r"[0-9]{2,3} ?mph|(wind|vult|speed)[a-z ]{0,20}[ =:]+[0-9]{3}|special wind|hvhz",
            r"(county|city|state|code|ahj|inspector|engineer|eor|spec[a-z]*|permit|maps?|wants?|require[a-z]*|calls? for)[a-z ]{0,20}[ =:]+[12][0-9]{2}( ?(sq[a-z]*|sf|lf|ft|mils?|days))?",
        ],
        is_settled: |typed, found| {
            if found.ends_with(char::is_alphabetic) && !found.ends_with("mph") && number_in(found).is_some() {
                // The figure is an area, a length or the like.
                return true;
            }
            let mentioned = number_in(found).or((found == "hvhz").then_some(HVHZ_MPH));
            mentioned.zip(typed.get(&SPEED).or(typed.get(&SPEED_ASD))).is_some_and(|(mph, given)| mph <= given.get())
        },
        advice: "The site may have a higher wind speed than the one that was used: check it.",
    },
    Topic {
        key: &EDITION.key,
        phrases: &[
            r"(asce ?)?7-(05|10|16|22)|asce ?(7-)?[0-9]{2,4}",
            r"(ibc|irc|fbc|cbc|ubc|sbc|boca|code)[ '-]{0,2}(19|20)[0-9]{2}|(ibc|irc|fbc|cbc|ubc|sbc|boca)[ '-]{0,2}[0-9]{2}",
            r"[0-9]{2} (ibc|irc|fbc|ubc)|^(building )?code [a-z ]{1,20}(19|20)[0-9]{2}",
            r"(19|20)[0-9]{2} (ibc|irc|fbc|cbc|ubc|sbc|boca|([a-z]+ ){0,3}code)",
        ],
        is_settled: |typed, found| read_edition(found).is_ok_and(|named| named == edition(typed)),
        advice: "If it holds the edition, give that in a column headed \"Edition\". The speed must be from that \
                 edition's map.",
    },
    Topic {
        key: &RISK_CATEGORY.key,
        phrases: &[
            r"(risk|occupancy|cat|category|rc)[a-z. ]{0,10}(iii|iv|3|4)|^(iii|iv)$",
            r"essential|hospital|school|(fire|police) station|emergency",
        ],
        is_settled: |typed, _| !lacks_risk_category(typed),
        advice: "Risk categories III and IV take higher loads: give the category in a column headed \"Risk category\".",
    },
    Topic {
        key: &DESIGN_PRESSURE.key,
        phrases: INSURED_BY_FM,
        is_settled: |typed, _| !has_asce_speed(typed),
        advice: USE_FM,
    },
    // Any other FM is taken for the insurer, unless the words beside it make it a rating or a Texas road.
    Topic {
        key: &DESIGN_PRESSURE.key,
        phrases: &[
            r"(proposed|offered|quoted) fm|fm[ -]?(approv[a-z]*|rated|ratings?|class|listed|tested|uplift|road|rd|hwy)",
            r"fm[ #-]{0,2}([1i][abc]?[^ a-z0-9])?[0-9]{2,4}[a-z]*",
            r"a?fmg?|(a\.)?f\.m",
        ],
        is_settled: |typed, found| {
            !has_asce_speed(typed) || !["fm", "afm", "fmg", "afmg"].contains(&found.replace('.', "").as_str())
        },
        advice: USE_FM,
    },
    Topic {
        key: &FIELD.key,
        phrases: &[r"asd|allowable|nominal|service"],
        is_settled: |typed, _| !typed.has(&FIELD.key) || typed.get(&BASIS) == Some(Basis::Asd),
        advice: "The pressures were read as ultimate ones. If they are allowable, put asd in a column headed \"Basis\".",
    },
];

const USE_FM: &str = "A building that FM insures needs FM's own method, which often asks for more: use `lookup fm`.";
const GIVE_SLOPE: &str =
    "If it holds the slope or the shape, give those in columns headed \"Slope\" and \"Roof shape\".";

/// Whether a risk category could raise the answer, and none was given. From 7-10 on, the wind speed allows for it.
pub fn lacks_risk_category(typed: &TypedInputs) -> bool {
    !typed.has(&RISK_CATEGORY.key) && (!typed.has(&EXPOSURE.key) || edition(typed).rules().importance.is_some())
}

pub fn edition(typed: &TypedInputs) -> Edition {
    let by_code = || CodeYear::read(typed.find(&EDITION.key)?.1).map(|code| code.edition);
    typed.get(&EDITION).or_else(by_code).unwrap_or(Edition::Asce7_16)
}

fn has_asce_speed(typed: &TypedInputs) -> bool {
    typed.find(&SPEED.key).is_some_and(|(key, _)| *key == SPEED.key) || typed.has(&SPEED_ASD.key)
}

fn has_large_openings(typed: &TypedInputs, _: &str) -> bool {
    matches!(typed.get(&ENCLOSURE), Some(Enclosure::PartiallyEnclosed | Enclosure::Open))
}

fn has_shape(typed: &TypedInputs, _: &str) -> bool {
    typed.get(&ROOF_SHAPE).is_some_and(|shape| shape != RoofShape::Flat)
}

fn is_steep(typed: &TypedInputs) -> bool {
    typed.get(&SLOPE).is_some_and(|slope| slope.degrees() > MONOSLOPE_DEGREES)
}

/// From the first digit on: "12 m" in "ridge at 12 m".
fn measure_in(phrase: &str) -> &str {
    phrase.trim_start_matches(|c: char| !c.is_ascii_digit())
}

fn number_in(phrase: &str) -> Option<f64> {
    phrase.trim_matches(|c: char| !c.is_ascii_digit()).parse().ok()
}
