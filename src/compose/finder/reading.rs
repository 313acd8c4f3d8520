//! How the finder reads what is typed: the ranges, the spellings, and the sentences for input that is in doubt.

use crate::calc::fasteners::BOARD_FASTENERS;
use crate::calc::rating::{DESIGN_PRESSURES, Rating, SPECIFIED_PRESSURES};
use crate::calc::wind::layout::FLAT_2016;
use crate::calc::wind::zones::Zone;
use crate::calc::wind::{Basis, ELEVATIONS, KZTS, PARAPET_FT, PARAPETS};
use crate::kinds::doubts::{height, parapet, speed};
use crate::kinds::specified;
use crate::kinds::wind::assembly::NO_SECOND_FACTOR;
use crate::kinds::wind::{roof_wording, wording};
use crate::units::{CONVERSION_ROUNDING, Choice, Feet, Height, MOST_PLAIN_INCHES, Mph, Units};
use serde_json::{Value, json};

pub fn data(units: Units) -> Value {
    let specified = [
        ("interior", Zone::Interior),
        ("field", Zone::Field),
        ("perimeter", Zone::Perimeter),
        ("corner", Zone::Corner),
    ]
    .map(|(input, zone)| json!({ "input": input, "zone": zone, "place": FLAT_2016.place(zone) }));
    json!({
        "ranges": {
            "speed": Mph::RANGE, "height": Height::RANGE, "side": Feet::RANGE,
            "parapet": PARAPETS, "elevation": ELEVATIONS, "kzt": KZTS,
            "specified": SPECIFIED_PRESSURES, "design_pressure": DESIGN_PRESSURES, "fasteners": BOARD_FASTENERS,
        },
        "ratings": {
            "lowest": Rating::LOWEST.psf(), "highest": Rating::HIGHEST.psf(),
            "step": Rating::STEP_PSF, "noise": Rating::NOISE,
            "prefixes": Rating::PREFIXES, "hail_classes": Rating::HAIL_CLASSES,
        },
        "specified": { "zones": specified, "bases": Basis::ALL },
        "parapet": { "credited": PARAPET_FT, "doubtful": parapet::MAYBE_INCHES, "likely_inches": parapet::LIKELY_INCHES },
        "agreeing_mph": speed::AGREEING_MPH,
        "conversion_rounding": CONVERSION_ROUNDING,
        "most_plain_inches": MOST_PLAIN_INCHES,
        "lowest_likely_ft": height::LOWEST_LIKELY_FT,
        "words": sentences(units),
    })
}

/// The script puts its own figures in the place of {0}, {1} and so on.
fn sentences(units: Units) -> Value {
    json!({
        "parapet_feet": parapet::feet_warning("{0}"),
        "parapet_inches": parapet::inches_warning("{0}"),
        "low_height": height::low_warning("{0}"),
        "low_speed": speed::low_warning(),
        "asd_code": speed::code_warning("{0}", "{1}", "{2}"),
        "speeds_disagree": speed::disagreement_warning("{0}", "{1}", "{2}", "{3}"),
        "converted": speed::converted_note("{0}", "{1}"),
        "unconverted": speed::unconverted_note("{0}"),
        "just_over": roof_wording::just_over_note(units),
        "width_a": roof_wording::low_rise_a_note(units),
        "pressures_out_of_order": specified::order_warning("{0}", "{1}"),
        "no_second_factor": NO_SECOND_FACTOR,
        "not_roofnav": wording::NOT_ROOFNAV,
    })
}
