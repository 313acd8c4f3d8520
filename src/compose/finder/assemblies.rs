//! The company's assemblies, and what the finder needs to count their fasteners.

use crate::book::{Board, FinderSetup, ListedAssembly};
use crate::calc::fasteners::UNTESTED_MULTIPLE;
use crate::kinds::fasteners::pattern::{DENSER_PATTERN, ESTIMATE, ONLY_IF_ALLOWED, untested_text};
use crate::kinds::wind::assembly::Approval;
use crate::units::{Choice, Units};
use serde_json::{Value, json};

pub fn data(setup: &FinderSetup, units: Units) -> Value {
    let board = |board: &Board| {
        let (width, length) = board.sides_ft();
        json!({ "name": board, "title": format!("{width} × {length} ft"), "sqft": width * length })
    };
    json!({
        "assemblies": setup.assemblies.iter().map(|assembly| as_inputs(assembly, units)).collect::<Value>(),
        "boards": Board::ALL.iter().map(board).collect::<Value>(),
        "fasteners": {
            "untested_multiple": UNTESTED_MULTIPLE,
            "untested": untested_text(),
            "notes": [ESTIMATE, ONLY_IF_ALLOWED, DENSER_PATTERN],
        },
    })
}

/// As it would be typed into the form, where a bare pressure is in the book's own unit.
fn as_inputs(assembly: &ListedAssembly, units: Units) -> Value {
    let approval = match assembly.approval {
        Approval::Rating(rating) => ("rating", rating.class()),
        Approval::DesignPressure(psf) => {
            ("design-pressure", format!("{psf}{}", if units == Units::Us { "" } else { " psf" }))
        }
    };
    let fasteners = assembly.fasteners.map(|count| ("fasteners", count.to_string()));
    let board = assembly.board.map(|board| ("board", board.name().to_owned()));
    [("assembly", assembly.name.clone()), approval].into_iter().chain(fasteners).chain(board).collect()
}
