//! Typical weights of roof components, and the sum for a build-up.

use super::answer::{Answer, Field, List, Step};
use super::format::Format;
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::steps::psf;
use crate::calc::dead::{COMPONENTS, Component, Layer, WHOLE_ROOFS, sure_psf, total_psf};
use crate::error::Result;
use crate::model::{Cell, Note, Row, RowGroup, Spanner, Table};
use crate::units::Quantity::Pressure;
use crate::units::{round, short};

pub const KIND: Kind = Kind {
    name: "dead",
    summary: "Typical weights of roof components, and the sum for a build-up",
    example: "--build-up deck-22,polyiso:3,single-ply,joists",
    axes: &[Axis::within(
        &BUILD_UP.key,
        "build-up",
        Values::List(&["single-ply", "polyiso:3", "deck-22", "joists", "services"]),
    )],
    inputs: &[],
    lookup_inputs: &[],
    answer,
    tables,
};

input!(BUILD_UP: Vec<Layer> = "build-up", Form::Word, Layer::read_all, "components with commas between, as deck-22,polyiso:3 for 3 in of board; without it, all are listed");

const BASIS: &str = "Typical values, not a code’s";
const SURE: &str = "Against uplift, without allowances";

fn notes() -> [Note; 3] {
    [
        "Take the heavy figure for downward load.".into(),
        "Against uplift count only what is surely there: the light figure, and no allowances.".into(),
        Note::unconfirmed(
            "The weights of components other than insulation are from one design guide: use the makers’ own.",
        ),
    ]
}

/// Rounded to a tenth, an inch of insulation would weigh a third more than may be counted against uplift.
fn fine_enough(format: Format, psf: f64) -> Format {
    let is_exact = round(psf, format.decimals) == round(psf, 6);
    if psf < 0.5 && !is_exact { Format { decimals: format.decimals + 1, ..format } } else { format }
}

fn layers(settings: &Settings) -> Vec<Layer> {
    settings.each(&BUILD_UP).flatten().collect()
}

fn tables(settings: &Settings) -> Result<Tables> {
    let (format, layers) = (Format::read(settings), layers(settings));
    let row = |name: &str, lead: Option<Cell>, psf: [f64; 2]| {
        Row::new(name, lead.into_iter().chain(psf.map(|psf| fine_enough(format, psf).pressure_cell(psf))))
    };
    let group = |stub_head: &str, lead: Option<&str>, rows| {
        let weights = Spanner::new(format.pressure_head("Weight"), ["Light", "Heavy"]);
        let spanners = lead.map(|head| Spanner::new("", [head])).into_iter().chain([weights]).collect();
        RowGroup { stub_head: stub_head.to_owned(), spanners, rows, ..RowGroup::default() }
    };
    let components = COMPONENTS.iter().map(|one| row(one.description, Some(Cell::words(one.name)), one.psf)).collect();
    let roofs = WHOLE_ROOFS.iter().map(|&(name, psf)| row(name, None, psf)).collect();
    let quantity = |layer: &Layer| Some(Cell::shown(layer.quantity, short(layer.quantity, 3)));
    let mut build_up: Vec<Row> =
        layers.iter().map(|layer| row(layer.component.description, quantity(layer), layer.psf())).collect();
    build_up.push(row("Total", Some(Cell::words("")), total_psf(&layers)));
    build_up.push(Row::new(SURE, [Cell::words(""), format.pressure_cell(sure_psf(&layers)), Cell::words("")]));
    let table = |title: &str, groups| Table::new(title, vec![BASIS.to_owned()], groups).with_remarks(notes());
    let tables = vec![
        table(
            "Typical Weights of Roof Components",
            vec![group("Component", Some("Name"), components), group("Whole roof", None, roofs)],
        ),
        table("Dead Load of a Roof Build-Up", vec![group("Component", Some("Quantity"), build_up)]),
    ];
    Ok(Tables::new("Dead Loads", tables))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (format, layers) = (Format::read(settings), layers(settings));
    let record = |layer: &Layer| {
        let [light, heavy] = layer.psf();
        vec![
            Field::words("component", "Name", layer.component.name),
            Field::words("description", "Component", layer.component.description),
            Field::new("quantity", layer.quantity, "Quantity", short(layer.quantity, 3)),
            Field::pressure("light_psf", "Light", light, fine_enough(format, light)),
            Field::pressure("heavy_psf", "Heavy", heavy, format),
        ]
    };
    let one_of = |component: &'static Component| Layer { component, quantity: 1.0 };
    let listed = if layers.is_empty() { COMPONENTS.iter().map(one_of).collect() } else { layers.clone() };
    let mut answer = Answer {
        title: "Dead load of a roof".to_owned(),
        conditions: vec![BASIS.to_owned()],
        lists: vec![List::new("components", "", listed.iter().map(record))],
        notes: notes().map(|note| note.text).into(),
        ..Answer::default()
    };
    if layers.is_empty() {
        answer.steps.push(Step::given("Sum", "", "none, since no build-up was given"));
        return Ok(answer);
    }
    for (end, (key, name)) in [("light_psf", "Light total"), ("heavy_psf", "Heavy total")].into_iter().enumerate() {
        let total = total_psf(&layers)[end];
        let term = |layer: &Layer| format!("{} × {}", short(layer.quantity, 3), layer.component.psf[end]);
        let numbers = layers.iter().map(term).collect::<Vec<_>>().join(" + ");
        answer.steps.push(Step::worked(name, "D", numbers, psf(total)));
        answer.figures.push(Field::figure(key, name, total, Pressure, format));
    }
    answer.figures.push(Field::figure("against_uplift_psf", SURE, sure_psf(&layers), Pressure, format));
    Ok(answer)
}
