//! Rain load on a roof whose primary drains are blocked, ASCE 7 chapter 8.

use crate::error::{Error, Result};
use crate::units::{AREA, DEPTH, FLOW, RAINFALL, Range, short};

/// The weight of an inch of water, ASCE 7-16 Eq. 8.3-1.
pub const PSF_PER_INCH: f64 = 5.2;
/// The flow from a square foot of roof under an inch of rain an hour, ASCE 7-10 Eq. C8-1.
pub const GPM_PER_SQFT_INCH: f64 = 0.0104;
/// Q = this × width × head^1.5, in gpm and inches, fits the open scuppers of ASCE 7-10 Table C8-1.
pub const WEIR: f64 = 2.9;
/// That table ends at this head.
pub const HIGHEST_SCUPPER_HEAD_IN: f64 = 8.0;

pub const HEADS: Range = Range::from_to("water depth", &DEPTH, 0.0, 36.0);
pub const RAINFALLS: Range = Range::positive("rainfall", &RAINFALL, 20.0);
pub const DRAINED_AREAS: Range = Range::positive("drained area", &AREA, 1_000_000.0);
pub const FLOWS: Range = Range::positive("flow", &FLOW, 100_000.0);
pub const SCUPPER_WIDTHS: Range = Range::from_to("scupper width", &DEPTH, 4.0, 96.0);

/// R = 5.2 (ds + dh), and + dp in ASCE 7-22: `depth_in` is their sum.
pub fn load_psf(depth_in: f64) -> f64 {
    PSF_PER_INCH * depth_in
}

/// Q = 0.0104 A i.
pub fn flow_gpm(area_sqft: f64, rainfall_in_per_h: f64) -> f64 {
    GPM_PER_SQFT_INCH * area_sqft * rainfall_in_per_h
}

/// The depth over the sill of an open scupper that passes the flow.
pub fn scupper_head_in(flow_gpm: f64, width_in: f64) -> Result<f64> {
    let head = libm::pow(flow_gpm / (WEIR * width_in), 2.0 / 3.0);
    if head > HIGHEST_SCUPPER_HEAD_IN {
        let what = format!("this scupper needs a head of {} in, which is out of range", short(head, 2));
        let advice =
            format!("The formula covers heads to {HIGHEST_SCUPPER_HEAD_IN} in: widen the scupper, or add more.");
        return Err(Error::new(what).advise(advice).about("scupper-width"));
    }
    Ok(head)
}
