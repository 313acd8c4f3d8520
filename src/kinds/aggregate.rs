//! Where the IBC allows gravel on a roof: the height limits of 2018, and the parapets of 2021.

use super::answer::{Answer, Field, Step, Warning};
use super::format::Format;
use super::grid::{Side, grid, labeled};
use super::input::{Axis, Settings, Values, input};
use super::kind::{Kind, Tables};
use super::wind::inputs::{self, AGGREGATE_PARAPET, AGGREGATE_SPEED, EXPOSURE, EXPOSURES, SPEED_ASD};
use super::wind::{exposure_name, wording};
use crate::calc::aggregate::{
    EXPOSURE_D_EXTRA_IN, EXPOSURE_D_LEAST_IN, GRAVEL_STOP_IN, HEIGHT_LIMITS, HURRICANE_MPH, Ibc, PARAPET_HEIGHTS,
    PARAPET_SPEEDS, Stone, allowable_speed, height_limit_ft, highest_basic_speed, parapet_in, parapet_place,
};
use crate::calc::wind::{ASD_FACTOR, Conditions, Exposure};
use crate::error::Result;
use crate::model::{Cell, Note, Row, Spanner, Table};
use crate::units::Quantity::{Depth, Length};
use crate::units::{Height, Mph, short};

pub const KIND: Kind = Kind {
    name: "aggregate",
    summary: "Where the IBC allows gravel on a roof: 2018 height limits and 2021 parapets",
    example: "--speed 114 --exposure B --height 30",
    axes: &[
        Axis::of_tables(&IBC.key, "ibc-editions", Values::List(&["2018", "2021"])),
        Axis::of_tables(&STONE.key, "stones", Values::List(&["7", "6"])),
        EXPOSURES,
    ],
    inputs: &[],
    lookup_inputs: &[&AGGREGATE_SPEED.key, &HEIGHT.key, &HURRICANE_REGION.key, &AGGREGATE_PARAPET.key],
    answer,
    tables,
};

input!(IBC: Ibc = "ibc", choice, "edition of the International Building Code: 2018 or 2021 (default: both)");
input!(STONE: Stone = "stone", choice, "ASTM D1863 size, for the 2021 code: 7 or 67 (the default), or 6");
input!(HEIGHT: Height = "height", quantity, "mean roof height in feet");
input!(HURRICANE_REGION: bool = "hurricane-region", switch, "a hurricane-prone region, where the 2018 code bans aggregate");

const LIMITS_SOURCE: (&str, &str) = ("IBC 2018", "Table 1504.8");
const PARAPETS_SOURCE: (&str, &str) = ("IBC 2021", "Table 1504.9");
const STOP_MARK: &str = "*";

fn tables(settings: &Settings) -> Result<Tables> {
    let (format, exposures) = (Format::read(settings), settings.axis(&EXPOSURE));
    let of_edition = |ibc| match ibc {
        Ibc::Of2018 => vec![limits_table(&exposures, format)],
        Ibc::Of2021 => {
            settings.axis(&STONE).into_iter().map(|stone| parapets_table(stone, &exposures, format)).collect()
        }
    };
    Ok(Tables::new("Aggregate on Roofs, by the IBC", settings.axis(&IBC).into_iter().flat_map(of_edition).collect()))
}

fn limits_table(exposures: &[Exposure], format: Format) -> Table {
    let row = |stub: String, allowable: Cell, limits: [Option<f64>; 3]| {
        let cell = |&exposure: &Exposure| {
            exposure
                .pick(limits)
                .map_or(Cell::words("NP"), |feet| Cell::shown(format.units.length(feet), format.length(feet)))
        };
        Row::new(stub, [allowable].into_iter().chain(exposures.iter().map(cell)))
    };
    let tabulated = |(mph, limits)| row(format!("Up to {}", highest_basic_speed(mph)), Cell::number(mph, 0), limits);
    let beyond = row("Higher".to_owned(), Cell::words(""), [None; 3]);
    let rows = HEIGHT_LIMITS.into_iter().map(tabulated).chain([beyond]).collect();
    let spanners =
        vec![Spanner::new("", ["Vasd (mph)"]), Spanner::new("", exposures.iter().map(|&one| exposure_name(one)))];
    let title = format!("{} for Aggregate on a Roof, IBC 2018", format.length_head("Greatest Mean Roof Height"));
    let conditions =
        vec![format!("{} {}", LIMITS_SOURCE.0, LIMITS_SOURCE.1), "Outside hurricane-prone regions only".to_owned()];
    Table { conditions, ..Table::simple(title, "Basic wind speed V (mph)", spanners, rows) }
        .with_remarks(["NP: not permitted.".into()].into_iter().chain(limit_notes()))
}

fn parapets_table(stone: Stone, exposures: &[Exposure], format: Format) -> Table {
    let heights = Side::new(format.length_head("Mean roof ht."), 0..PARAPET_HEIGHTS.len(), |&row| {
        format.length(PARAPET_HEIGHTS[row])
    });
    let speeds = Side::new("Basic wind speed V (mph), up to", 0..PARAPET_SPEEDS.len(), |&column| {
        PARAPET_SPEEDS[column].to_string()
    });
    let groups = |&exposure: &Exposure| {
        let cell = |&row: &usize, &column: &usize| {
            let inches = parapet_in(stone, exposure, (row, column));
            Cell::number(inches * Depth.unit(format.units).scale, 0).marked_if(inches <= GRAVEL_STOP_IN, STOP_MARK)
        };
        labeled(exposure_name(exposure), grid(&heights, &speeds, cell))
    };
    let title = format!("{} for {} Aggregate, IBC 2021", format.head("Least Parapet Height", Depth), stone_name(stone));
    let conditions =
        vec![format!("{} {}", PARAPETS_SOURCE.0, PARAPETS_SOURCE.1), format!("ASTM D1863 {}", stone_name(stone))];
    Table::new(title, conditions, exposures.iter().flat_map(groups).collect())
        .with_notes([Note::marked(STOP_MARK, STOP_NOTE)].into_iter().chain(parapet_notes(format).map(Note::general)))
}

fn answer(settings: &Settings) -> Result<Answer> {
    let (building, format) = (inputs::conditions(settings)?, Format::read(settings));
    let mut answer = Answer {
        title: "Aggregate on a roof".to_owned(),
        conditions: vec![
            wording::speed_line(&building, format.units),
            exposure_name(building.exposure).to_owned(),
            format!("Mean roof height {}", format.units.length_text(building.height.get())),
        ],
        ..Answer::default()
    };
    let asked = settings.get(&IBC);
    if asked != Some(Ibc::Of2021) {
        add_limit(&mut answer, &building, settings.get(&SPEED_ASD), format);
    }
    match (asked, parapet_place(building.height, building.speed)) {
        (Some(Ibc::Of2018), _) => {}
        (_, Ok(place)) => add_parapet(&mut answer, settings, building.exposure, place),
        (Some(_), Err(beyond)) => return Err(beyond),
        // The 2018 code still has an answer.
        (None, Err(beyond)) => {
            answer.figures.push(Field::new("parapet_in", None::<f64>, "IBC 2021", format!("no answer: {beyond}")))
        }
    }
    Ok(answer)
}

fn add_limit(answer: &mut Answer, building: &Conditions, given_allowable: Option<Mph>, format: Format) {
    let mph = building.speed.get();
    // Converted there and back, a Vasd of 90 would be rounded up into the next row.
    let allowable_mph = given_allowable.map_or(allowable_speed(mph), Mph::get);
    let limit = height_limit_ft(allowable_mph, building.exposure, building.hurricane_region);
    let is_permitted = limit.is_some_and(|feet| building.height.get() <= feet);
    let verdict = |format: Format| match limit.map(|feet| format.given_text(feet, Length)) {
        None if building.hurricane_region => "not permitted in a hurricane-prone region".to_owned(),
        None => "not permitted at this speed and exposure".to_owned(),
        Some(limit) if is_permitted => format!("permitted up to {limit}, outside hurricane-prone regions"),
        Some(limit) => format!("not permitted: the roof is above the limit of {limit}"),
    };
    answer.conditions.push(
        if building.hurricane_region {
            "Hurricane-prone region"
        } else {
            "Taken to be outside hurricane-prone regions"
        }
        .to_owned(),
    );
    answer.figures.extend([
        Field::new("permitted", is_permitted, LIMITS_SOURCE.0, verdict(format)),
        Field::json_only("height_limit_ft", limit),
        Field::json_only("vasd_mph", allowable_mph),
    ]);
    let (numbers, result) = (format!("{} × √{ASD_FACTOR}", short(mph, 3)), format!("{} mph", short(allowable_mph, 1)));
    answer.steps.extend([
        Step::worked("Allowable-stress speed", format!("Vasd = V √{ASD_FACTOR}"), numbers, result)
            .citing(LIMITS_SOURCE.0, "§1609.3.1"),
        Step::given("Aggregate", "", verdict(Format::WORKING)).citing(LIMITS_SOURCE.0, LIMITS_SOURCE.1),
    ]);
    answer.notes.extend(limit_notes().map(|note| note.text));
    answer.warnings.extend((is_permitted && mph > HURRICANE_MPH).then(|| {
        Warning::new(format!(
            "Above {HURRICANE_MPH} mph, a site on the Atlantic or Gulf coast is hurricane-prone, and the 2018 code bans \
             aggregate there. If this is one, add hurricane-region."
        ))
    }));
}

fn add_parapet(answer: &mut Answer, settings: &Settings, exposure: Exposure, place: (usize, usize)) {
    let (stone, format) = (settings.get(&STONE).unwrap_or(Stone::Small), Format::read(settings));
    let inches = parapet_in(stone, exposure, place);
    answer.conditions.push(format!("ASTM D1863 {}", stone_name(stone)));
    let needed = format!("permitted behind a parapet of at least {}", format.given_text(inches, Depth));
    answer.figures.push(Field::new("parapet_in", inches, PARAPETS_SOURCE.0, needed));
    answer.figures.extend(settings.get(&AGGREGATE_PARAPET).map(|feet| {
        // Inches typed as "14 in" come back from feet a hair short.
        let is_enough = 12.0 * feet + 1e-6 >= inches;
        let name = format!("Parapet of {}", format.given_text(12.0 * feet, Depth));
        Field::new("parapet_passes", is_enough, name, if is_enough { "high enough" } else { "TOO LOW" })
    }));
    let name = format!("Least parapet, read at {} ft and {} mph", PARAPET_HEIGHTS[place.0], PARAPET_SPEEDS[place.1]);
    answer.steps.push(Step::given(name, "", format!("{inches} in")).citing(PARAPETS_SOURCE.0, PARAPETS_SOURCE.1));
    answer.notes.extend(parapet_notes(format));
    answer.notes.extend((inches <= GRAVEL_STOP_IN).then(|| STOP_NOTE.to_owned()));
}

fn stone_name(stone: Stone) -> &'static str {
    if stone == Stone::Small { "No. 7 or No. 67" } else { "No. 6" }
}

fn limit_notes() -> [Note; 4] {
    [
        "The 2018 code bans aggregate surfacing and stone ballast in hurricane-prone regions.".into(),
        format!(
            "Those are the Atlantic and Gulf coasts where the risk category II speed is above {HURRICANE_MPH} mph, Hawaii, \
             Puerto Rico, Guam, the Virgin Islands and American Samoa."
        ).into(),
        format!("Its limits go by Vasd = V √{ASD_FACTOR}, read at the next higher speed.").into(),
        Note::unconfirmed("The height limits for aggregate are the 2015 IBC’s, unconfirmed for 2018: check its table."),
    ]
}

const STOP_NOTE: &str = "A gravel stop of this height is enough, if it is also as high as the aggregate.";

fn parapet_notes(format: Format) -> [String; 3] {
    let [extra, least] = [EXPOSURE_D_EXTRA_IN, EXPOSURE_D_LEAST_IN].map(|inches| format.given_text(inches, Depth));
    [
        "The 2021 table is for aggregate surfacing, not ballast, on level ground (Kzt = 1).".to_owned(),
        "It goes by the basic speed, not Vasd, and is read at the next higher speed and height.".to_owned(),
        format!("Exposure D takes Exposure C’s parapet and {extra} more, and at least {least}."),
    ]
}
