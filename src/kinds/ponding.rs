//! Whether a flat steel roof is stiff enough not to trap ever more water.

use super::answer::{Answer, Field, Step};
use super::format::Format;
use super::grid::{Side, blank, grid, labeled};
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use crate::calc::ponding::{
    DECK_INERTIAS, DECK_STIFFNESS, FLEXIBILITY, INERTIAS, JOIST_SHARE, LIMIT, SPACINGS, SPANS, WEB_LOSS_PERCENT,
    combined, deck_inertia_needed, flexibility, joist_inertia_needed,
};
use crate::error::Result;
use crate::model::{Note, Table};
use crate::units::Quantity::{DeckInertia, Inertia, Length};
use crate::units::{deciding_decimals, fixed, short};

pub const KIND: Kind = Kind {
    name: "ponding",
    summary: "Ponding stability of a flat steel roof, and the joist inertia that it needs",
    example: "--girder-span 45 --girder-inertia 843 --joist-span 45 --joist-inertia 400 --joist-spacing 5",
    axes: &[
        Axis::within(&JOIST_SPAN.key, "joist-spans", Values::Steps(&[(20.0, 60.0, 5.0)])),
        Axis::within(&JOIST_SPACING.key, "joist-spacings", Values::List(&["3", "4", "5", "6", "7", "8", "10"])),
    ],
    inputs: &[&[&GIRDER_SPAN.key, &GIRDER_INERTIA.key]],
    lookup_inputs: &[&JOIST_INERTIA.key, &DECK_INERTIA.key],
    answer,
    tables,
};

input!(JOIST_SPAN: f64 = "joist-span", in SPANS, "the joists' span in feet");
input!(JOIST_SPACING: f64 = "joist-spacing", in SPACINGS, "the joists' spacing in feet");
input!(JOIST_INERTIA: f64 = "joist-inertia", in INERTIAS, "a joist's effective moment of inertia in in⁴");
input!(GIRDER_SPAN: f64 = "girder-span", in SPANS, "the girders' span in feet; leave it out for joists on walls");
input!(GIRDER_INERTIA: f64 = "girder-inertia", in INERTIAS, "a girder's effective moment of inertia in in⁴");
input!(DECK_INERTIA: f64 = "deck-inertia", in DECK_INERTIAS, "the deck's moment of inertia in in⁴ for each foot of width");

const SOURCE: &str = "AISC 360-16";
/// The girders of a book that names none, from walls to nearly too flexible.
const TABULATED_CP: [f64; 4] = [0.0, 0.1, 0.15, 0.2];

/// The span and the inertia.
type Girder = Option<(f64, f64)>;

fn cp(girder: Girder, joist_span: f64) -> f64 {
    girder.map_or(0.0, |(span, inertia)| flexibility(joist_span, span, inertia))
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (format, girder) = (Format::read(settings), settings.pair(&GIRDER_SPAN, &GIRDER_INERTIA)?);
    let spans = Side::measured("Joist span Ls", settings.axis(&JOIST_SPAN), Length, format);
    let spacings = Side::measured("Joist spacing S", settings.axis(&JOIST_SPACING), Length, format);
    let needed = |cp_at: &dyn Fn(f64) -> f64| {
        grid(&spans, &spacings, |&span, &spacing| {
            joist_inertia_needed(cp_at(span), spacing, span).map_or(blank(), |inertia| format.cell(inertia, Inertia))
        })
    };
    let for_cp = |cp: f64| {
        let label = if cp > 0.0 {
            format!("Girders with Cp up to {}", fixed(cp, 2))
        } else {
            "Joists on walls, Cp = 0".to_owned()
        };
        labeled(&label, needed(&|_| cp))
    };
    let mut groups = match girder {
        Some(_) => needed(&|span| cp(girder, span)),
        None => TABULATED_CP.into_iter().flat_map(for_cp).collect(),
    };
    let deck = Side::new("Deck", [()], |()| format.head("Inertia Id", DeckInertia));
    let deck = grid(&deck, &spacings, |(), &spacing| format.cell(deck_inertia_needed(spacing), DeckInertia));
    groups.extend(labeled("The deck, on any of these joists", deck));

    let mut lines = method_lines();
    lines.extend(girder.map(|girder| girder_line(girder, format)));
    let formulas =
        format!("{} and {}, in feet and in⁴; Lp and Ip are the girder’s span and inertia.", cp_formula(), cs_formula());
    let dash = girder.map(|_| "A dash means that the girders alone are too flexible.".to_owned());
    let title = format!("{} Needed Against Ponding", format.head("Joist Inertia", Inertia));
    let table = Table::new(title, lines, groups)
        .with_remarks([formulas].into_iter().chain(dash).map(Note::general).chain(notes()));
    Ok(Tables::new(format!("Ponding, {SOURCE}"), vec![table]))
}

fn answer(settings: &Settings) -> Result<Answer> {
    settings.require(&[&JOIST_SPAN.key, &JOIST_INERTIA.key, &JOIST_SPACING.key])?;
    let (span, inertia, spacing) =
        (settings.need(&JOIST_SPAN)?, settings.need(&JOIST_INERTIA)?, settings.need(&JOIST_SPACING)?);
    let (format, girder) = (Format::read(settings), settings.pair(&GIRDER_SPAN, &GIRDER_INERTIA)?);
    let (cp, cs) = (cp(girder, span), flexibility(spacing, span, inertia));
    let (sum, deck_needed) = (combined(cp, cs), deck_inertia_needed(spacing));
    let deck = settings.get(&DECK_INERTIA);
    let deck_passes = deck.map(|deck| deck >= deck_needed);
    let is_stable = sum <= LIMIT && deck_passes != Some(false);
    let verdict = match (is_stable, deck) {
        (false, _) => "not stable",
        (true, None) => "stable, but deck not checked",
        (true, Some(_)) => "stable",
    };
    let deck_verdict =
        deck_passes.map_or("deck not checked", |passes| if passes { "stiff enough" } else { "too flexible" });
    let needed = joist_inertia_needed(cp, spacing, span);
    let needed_text =
        needed.map_or("none will do; stiffen the girders".to_owned(), |needed| format.text(needed, Inertia));
    let sum_name = format!("Cp + {JOIST_SHARE} Cs");
    let held = format!(
        "{}, {} the limit of {LIMIT}",
        fixed(sum, deciding_decimals(sum, LIMIT, 3)),
        if sum <= LIMIT { "within" } else { "above" }
    );

    let mut conditions = method_lines();
    conditions.push(girder.map_or("Joists on walls, with no girders".to_owned(), |girder| girder_line(girder, format)));
    let [span_text, spacing_text] = [span, spacing].map(|feet| format.given_text(feet, Length));
    conditions
        .push(format!("Joists: span {span_text}, spacing {spacing_text}, {}", format.given_text(inertia, Inertia)));
    conditions.extend(deck.map(|deck| format!("Deck: {}", format.given_text(deck, DeckInertia))));

    let numbers = |values: [f64; 3]| {
        let [carried, span, inertia] = values.map(|value| short(value, 3));
        format!("{FLEXIBILITY} × {carried} × {span}⁴ / (10⁷ × {inertia})")
    };
    let girder_numbers = girder.map(|(girder_span, inertia)| numbers([span, girder_span, inertia])).unwrap_or_default();
    let deck_working =
        (format!("Id = {DECK_STIFFNESS} S⁴ / 10⁶"), format!("{DECK_STIFFNESS} × {}⁴ / 10⁶", short(spacing, 3)));
    let steps = [
        Step::worked("Girder flexibility", cp_formula(), girder_numbers, fixed(cp, 3)),
        Step::worked("Joist flexibility", cs_formula(), numbers([spacing, span, inertia]), fixed(cs, 3)),
        Step::worked("Together", &sum_name, format!("{} + {JOIST_SHARE} × {}", fixed(cp, 3), fixed(cs, 3)), &held),
        Step::worked(
            "Least deck inertia",
            deck_working.0,
            deck_working.1,
            Format::WORKING.text(deck_needed, DeckInertia),
        ),
    ];
    Ok(Answer {
        title: "Ponding stability of a flat steel roof".to_owned(),
        conditions,
        figures: vec![
            Field::new("cp", cp, "Girders, Cp", fixed(cp, 3)),
            Field::new("cs", cs, "Joists, Cs", fixed(cs, 3)),
            Field::new("combined", sum, sum_name, held),
            Field::new("joist_inertia_needed_in4", needed, "Joist inertia needed", needed_text),
            Field::figure("deck_inertia_needed_in4_per_ft", "Deck inertia needed", deck_needed, DeckInertia, format),
            Field::words("deck", "Deck", deck_verdict),
            Field::json_only("stable", is_stable),
            Field::words("verdict", "Verdict", verdict),
        ],
        lists: Vec::new(),
        notes: notes().map(|note| note.text).into(),
        steps: steps.map(|step| step.citing(SOURCE, "Appendix 2, §2.1")).into(),
        warnings: Vec::new(),
    })
}

fn cp_formula() -> String {
    format!("Cp = {FLEXIBILITY} Ls Lp⁴ / (10⁷ Ip)")
}

fn cs_formula() -> String {
    format!("Cs = {FLEXIBILITY} S Ls⁴ / (10⁷ Is)")
}

fn method_lines() -> Vec<String> {
    vec![
        format!("{SOURCE} Appendix 2"),
        format!("Stable if Cp + {JOIST_SHARE} Cs ≤ {LIMIT}"),
        "Effective inertias".to_owned(),
    ]
}

fn girder_line((span, inertia): (f64, f64), format: Format) -> String {
    format!("Girders: span {}, {}", format.given_text(span, Length), format.given_text(inertia, Inertia))
}

fn notes() -> [Note; 5] {
    [
        format!("Inertias are effective ones: first take {WEB_LOSS_PERCENT}% off the chords’ inertia of an open-web joist or truss.").into(),
        "This is the simplified check, for flat, rectangular bays of steel. It does not check strength.".into(),
        "A roof that fails it needs stiffer members or an engineer’s full analysis.".into(),
        "AISC 360-22 no longer has this appendix.".into(),
        Note::unconfirmed(format!("For ponding, the {WEB_LOSS_PERCENT}% off a joist’s inertia is from one secondary source.")),
    ]
}
