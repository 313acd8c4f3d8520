//! The fastening that an approval gives: its inputs, and the words that go with it.

use crate::calc::fasteners::{
    BOARD_FASTENERS, BaseSheet, LAPS, ROW_COUNTS, ROW_SPACINGS, SHEET_WIDTHS, STEEL_DECK_STEP_IN, UNTESTED_MULTIPLE,
    WIDEST_LAP_SPACING_IN,
};
use crate::error::{Error, Result, quoted};
use crate::kinds::format::Format;
use crate::kinds::input::{Key, Settings, input};
use crate::kinds::wind::inputs::DESIGN_PRESSURE;
use crate::text::series;
use crate::units::Quantity::{Depth, Pressure};
use crate::units::{PLAIN, Range};

input!(pub FASTENERS: u32 = "fasteners", Form::Number(&PLAIN), read_fasteners, "fasteners to a board in the approved pattern");
input!(pub SHEET_WIDTH: f64 = "sheet-width", Form::Number(SHEET_WIDTHS.dimension), read_sheet_width, "width of the base sheet, in inches");
input!(pub LAP: f64 = "lap", in LAPS, "side lap of the base sheet, in inches");
input!(pub APPROVED_SPACINGS: Vec<f64> = "approved-spacings", Form::Word, read_spacings, "inches between fasteners in each approved row of the base sheet, the lap's first, as 12,24,24");
input!(pub ROWS: u32 = "rows", Form::Number(&PLAIN), |text| read_count(&ROW_COUNTS, text), "rows of fasteners to use in the base sheet, counting the lap's (default: as approved)");

pub const SOURCE: &str = "RAS 117";
pub const ESTIMATE: &str =
    "This is an estimate for pricing, and a minimum: an engineer or architect signs the real calculation.";
pub const ONLY_IF_ALLOWED: &str =
    "It is for mechanically fastened assemblies whose approval allows added fasteners, and never for adhered ones.";
pub const DENSER_PATTERN: &str = "A board that lies in two zones takes the denser pattern.";

/// What is fastened.
#[derive(Debug, Clone)]
pub enum Fastening {
    Boards { approved: u32 },
    Sheet { sheet: BaseSheet, rows: u32 },
}

#[derive(Debug, Clone)]
pub struct ApprovedPattern {
    pub design_psf: f64,
    pub fastening: Fastening,
}

impl ApprovedPattern {
    pub fn read(settings: &Settings) -> Result<Self> {
        let (design_psf, fastening) = (settings.need(&DESIGN_PRESSURE), read_fastening(settings));
        Error::all(design_psf.clone().err().into_iter().chain(fastening.clone().err()))?;
        Ok(Self { design_psf: design_psf?, fastening: fastening? })
    }

    pub fn condition_lines(&self, format: Format) -> Vec<String> {
        let inches = |size: f64| format.given_text(size, Depth);
        let mut lines = vec![format!("Approved design pressure {}", format.given_text(self.design_psf, Pressure))];
        match &self.fastening {
            Fastening::Boards { approved } => lines.push(format!("Approved with {approved} fasteners to a board")),
            Fastening::Sheet { sheet, rows } => lines.extend([
                format!("Base sheet {} wide, side lap {}", inches(sheet.width_in), inches(sheet.lap_in)),
                format!(
                    "Approved rows at {}",
                    series(sheet.approved_spacings_in.iter().map(|&size| inches(size)), "and")
                ),
                format!("Rows to use: {rows}, {} apart", inches(sheet.net_width_in() / f64::from(*rows))),
            ]),
        }
        lines
    }

    pub fn notes(&self, format: Format) -> Vec<String> {
        let [lap, step] = [WIDEST_LAP_SPACING_IN, STEEL_DECK_STEP_IN].map(|inches| format.given_text(inches, Depth));
        let own = match self.fastening {
            Fastening::Boards { .. } => vec![DENSER_PATTERN.to_owned()],
            Fastening::Sheet { .. } => vec![
                format!("In the lap, keep to the approved spacing or less, and to {lap} at most."),
                format!("On a steel deck, round the spacing down to a multiple of {step}. To widen it, add a row."),
            ],
        };
        [vec![ESTIMATE.to_owned(), ONLY_IF_ALLOWED.to_owned()], own].concat()
    }
}

/// Follows the zones that it is about, or a mark.
pub fn untested_text() -> String {
    format!("Over {UNTESTED_MULTIPLE} times the approved number, so the building official may call for tests.")
}

/// The first key of a base sheet that was given.
pub fn sheet_key(settings: &Settings) -> Option<&'static Key> {
    [&SHEET_WIDTH.key, &LAP.key, &APPROVED_SPACINGS.key, &ROWS.key].into_iter().find(|key| settings.is_given(key))
}

fn read_fastening(settings: &Settings) -> Result<Fastening> {
    const CHOICE: &str = "Give the fasteners to a board, or a base sheet's sheet-width, lap and approved-spacings.";
    match (settings.get(&FASTENERS), sheet_key(settings)) {
        (Some(approved), None) => Ok(Fastening::Boards { approved }),
        (None, None) => Err(Error::new("no approved pattern was given").advise(CHOICE).about(FASTENERS.key.name)),
        (Some(_), Some(key)) => {
            Err(Error::new(format!("fasteners and {} were both given", key.name)).advise(CHOICE).about(key.name))
        }
        (None, Some(_)) => {
            let approved_spacings_in: Vec<f64> = settings.each(&APPROVED_SPACINGS).flatten().collect();
            settings.require(&[&SHEET_WIDTH.key, &LAP.key, &APPROVED_SPACINGS.key])?;
            let sheet = BaseSheet {
                width_in: settings.need(&SHEET_WIDTH)?,
                lap_in: settings.need(&LAP)?,
                approved_spacings_in,
            };
            let rows = settings.get(&ROWS).unwrap_or(sheet.approved_rows());
            sheet.validate_rows(rows)?;
            Ok(Fastening::Sheet { sheet, rows })
        }
    }
}

pub fn read_fasteners(text: &str) -> Result<u32> {
    read_count(&BOARD_FASTENERS, text)
}

/// A sheet that is too wide for a base sheet is a single-ply one, whether it is given as 120, 10 ft or a bare 10.
fn read_sheet_width(text: &str) -> Result<f64> {
    SHEET_WIDTHS.read(text).map_err(|error| match SHEET_WIDTHS.dimension.read(text) {
        Some(_) => error.advise(format!(
            "For a base sheet, use {}. Mechanically attached single-ply sheets are not covered: ask their \
             manufacturer for the rows.",
            SHEET_WIDTHS.describe()
        )),
        None => error,
    })
}

fn read_count(range: &Range, text: &str) -> Result<u32> {
    let count = range.read(text)?;
    if count.fract() != 0.0 {
        return Err(Error::new(format!("{} is not a whole {}", quoted(text), range.what)).advise("Use a whole number."));
    }
    Ok(count as u32)
}

/// Commas part the rows here, and are never decimal ones.
fn read_spacings(text: &str) -> Result<Vec<f64>> {
    let rows = text.split([',', ';', '+']).map(|spacing| ROW_SPACINGS.read(spacing));
    rows.collect::<Result<_>>().map_err(|error| {
        error.advise(format!(
            "Give each row's spacing, with commas between, as 12,24,24. Each is {}.",
            ROW_SPACINGS.describe()
        ))
    })
}
