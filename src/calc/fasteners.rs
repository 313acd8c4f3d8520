//! More fasteners where the uplift is above an assembly's approval, by Florida's RAS 117.
//!
//! Pressures are allowable-stress uplifts in psf, without their sign. Sizes are in inches.

use crate::error::{Error, Result};
use crate::units::{DEPTH, PLAIN, Range};

/// Past this multiple of the approved fasteners the building official may call for tests, RAS 117 §9.
pub const UNTESTED_MULTIPLE: f64 = 3.0;
/// The widest spacing that is usual in a base sheet's side lap, RAS 117 §10.
pub const WIDEST_LAP_SPACING_IN: f64 = 12.0;
/// The ribs of a steel deck allow spacings in these steps only, RAS 117 §10.
pub const STEEL_DECK_STEP_IN: f64 = 6.0;
/// Arithmetic noise must not add a fastener to an exact 8, or take an inch from an exact 9.
pub const NOISE: f64 = 1e-9;
const INCHES_PER_FOOT: f64 = 12.0;

pub const BOARD_FASTENERS: Range = Range::from_to("number of fasteners to a board", &PLAIN, 1.0, 200.0);
pub const SHEET_WIDTHS: Range = Range::from_to("sheet width", &DEPTH, 12.0, 72.0);
pub const LAPS: Range = Range::from_to("side lap", &DEPTH, 1.0, 11.0);
pub const ROW_SPACINGS: Range = Range::from_to("spacing along a row", &DEPTH, 3.0, 48.0);
pub const ROW_COUNTS: Range = Range::from_to("number of rows", &PLAIN, 1.0, 12.0);

/// N = N0 × P / MDP, rounded up and never under N0: RAS 117 §9.
pub fn to_a_board(approved: u32, design_psf: f64, uplift_psf: f64) -> u32 {
    approved.max((f64::from(approved) * uplift_psf / design_psf - NOISE).ceil() as u32)
}

/// Whether the zone needs more than [`UNTESTED_MULTIPLE`] times the approved fasteners.
pub fn is_untested(design_psf: f64, uplift_psf: f64) -> bool {
    uplift_psf / design_psf - NOISE > UNTESTED_MULTIPLE
}

/// A base or anchor sheet, as its approval fastens it.
#[derive(Debug, Clone)]
pub struct BaseSheet {
    pub width_in: f64,
    pub lap_in: f64,
    /// The spacing along each approved row, the lap's first.
    pub approved_spacings_in: Vec<f64>,
}

/// How a base sheet is fastened in one zone.
#[derive(Debug, Clone, Copy)]
pub struct RowPattern {
    /// The lap's row is one of them.
    pub rows: u32,
    pub between_rows_in: f64,
    pub along_row_in: f64,
    pub along_lap_in: f64,
}

impl BaseSheet {
    pub fn net_width_in(&self) -> f64 {
        self.width_in - self.lap_in
    }

    pub fn approved_rows(&self) -> u32 {
        self.approved_spacings_in.len() as u32
    }

    pub fn sqft_per_fastener(&self) -> f64 {
        let per_foot_of_sheet: f64 = self.approved_spacings_in.iter().map(|spacing| INCHES_PER_FOOT / spacing).sum();
        self.net_width_in() / INCHES_PER_FOOT / per_foot_of_sheet
    }

    /// fy, the pounds that each fastener holds at the approved pressure.
    pub fn fastener_lb(&self, design_psf: f64) -> f64 {
        design_psf * self.sqft_per_fastener()
    }

    pub fn validate_rows(&self, rows: u32) -> Result<()> {
        if rows < self.approved_rows() {
            let what = format!("{rows} is fewer rows than the approved pattern has");
            return Err(Error::new(what).advise(format!("Use {} or more.", self.approved_rows())).about("rows"));
        }
        Ok(())
    }

    /// Spacing = 144 fy / (P × RS), rounded down: RAS 117 §10. It is never thinner than the approved pattern.
    /// `None` if the fasteners would stand under an inch apart.
    pub fn pattern(&self, rows: u32, design_psf: f64, uplift_psf: f64) -> Option<RowPattern> {
        let between_rows_in = self.net_width_in() / f64::from(rows);
        let sq_in = INCHES_PER_FOOT * INCHES_PER_FOOT * self.fastener_lb(design_psf) / uplift_psf.max(design_psf);
        let widest_approved = self.approved_spacings_in.iter().copied().fold(0.0, f64::max);
        let along_row_in = (sq_in / between_rows_in + NOISE).floor().min(widest_approved);
        let along_lap_in = along_row_in.min(*self.approved_spacings_in.first()?).min(WIDEST_LAP_SPACING_IN);
        (along_row_in >= 1.0).then_some(RowPattern { rows, between_rows_in, along_row_in, along_lap_in })
    }
}
