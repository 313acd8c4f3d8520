//! What differs between the editions of ASCE 7, as data. The browser finder is fed from the same tables.

use crate::units::{Choice, choice};
use serde::Serialize;
use std::fmt;

choice! {
    /// An edition of ASCE 7.
    Edition, "edition", ["asce", "sei", "edition"], {
        /// ASCE 7-05.
        Asce7_05 = "7-05" | "2005" | "72005" | "5jul" | "05jul" | "jul05",
        /// ASCE 7-10.
        Asce7_10 = "7-10" | "2010" | "72010" | "10jul" | "jul10",
        /// ASCE 7-16.
        Asce7_16 = "7-16" | "2016" | "72016" | "16jul" | "jul16",
        /// ASCE 7-22.
        Asce7_22 = "7-22" | "2022" | "72022" | "22jul" | "jul22",
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ASCE {}", self.name())
    }
}

impl Edition {
    pub(crate) fn rules(self) -> &'static Rules {
        match self {
            Self::Asce7_05 => &ASCE_7_05,
            Self::Asce7_10 => &ASCE_7_10,
            Self::Asce7_16 => &ASCE_7_16,
            Self::Asce7_22 => &ASCE_7_22,
        }
    }
}

choice! {
    Basis, "basis", ["design", "level"], {
        Ultimate = "ultimate" | "ult" | "lrfd" | "strength" | "usd",
        Asd = "asd" | "allowable" | "allowablestress" | "service" | "nominal",
    }
}

#[derive(Debug, Serialize)]
pub struct Rules {
    /// The level of the edition's wind speeds, and so of its formulas.
    pub level: Basis,
    pub profile: Profile,
    /// The height below which Kz stays level in Exposure B, for components and cladding.
    pub exposure_b_floor_ft: Option<f64>,
    pub has_elevation_factor: bool,
    pub has_partially_open: bool,
    /// ASCE 7-22 chapter 32, which windbook does not cover.
    pub has_tornado_loads: bool,
    /// ASCE 7-22 moved Kd from the velocity pressure to the design pressure.
    pub kd_in_velocity_pressure: bool,
    pub importance: Option<Importance>,
    pub minimum_psf: f64,
    pub confirmed: Confirmed,
    pub clauses: Clauses,
}

/// Whether a source for this very edition was found. If not, the pages that use the rule say so.
#[derive(Debug, Serialize)]
pub struct Confirmed {
    /// That a sloped roof above 60 ft takes the low-rise figures.
    pub tall_sloped_roof: bool,
    pub low_rise_option: bool,
}

/// Kz = factor × (z / zg)^(2/α).
#[derive(Debug, Serialize)]
pub struct Profile {
    pub factor: f64,
    /// Exposures B, C and D.
    pub terrain: [Terrain; 3],
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Terrain {
    pub alpha: f64,
    pub zg_ft: f64,
}

#[derive(Debug, Serialize)]
pub struct Importance {
    /// Categories I to IV.
    pub factors: [f64; 4],
    /// Category I in a hurricane-prone region, above `hurricane_mph`.
    pub hurricane_factor: f64,
    pub hurricane_mph: f64,
}

/// Where each step stands in the edition.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Clauses {
    pub speed: &'static str,
    pub exposure: &'static str,
    pub kz: &'static str,
    pub kzt: &'static str,
    pub kd: &'static str,
    /// Ke from 7-16 on, and the importance factor in 7-05.
    pub site_factor: &'static str,
    pub velocity_pressure: &'static str,
    pub gcpi: &'static str,
    pub low_rise_roof: &'static str,
    pub high_rise: &'static str,
    pub low_rise_option: &'static str,
    pub low_rise_wall: &'static str,
    pub open_roof: &'static str,
    pub overhang: &'static str,
    pub minimum: &'static str,
    pub allowable: &'static str,
}

const fn terrain(alpha: f64, zg_ft: f64) -> Terrain {
    Terrain { alpha, zg_ft }
}

/// ASCE 7-16 Tables 26.10-1 and 26.11-1; the same in 7-05 and 7-10.
const PROFILE_TO_2016: Profile =
    Profile { factor: 2.01, terrain: [terrain(7.0, 1200.0), terrain(9.5, 900.0), terrain(11.5, 700.0)] };
/// ASCE 7-22 Tables 26.10-1 and 26.11-1.
const PROFILE_2022: Profile =
    Profile { factor: 2.41, terrain: [terrain(7.5, 3280.0), terrain(9.8, 2460.0), terrain(11.5, 1935.0)] };

const ASCE_7_05: Rules = Rules {
    level: Basis::Asd,
    // Table 6-1.
    importance: Some(Importance { factors: [0.87, 1.0, 1.15, 1.15], hurricane_factor: 0.77, hurricane_mph: 100.0 }),
    // §6.1.4.2.
    minimum_psf: 10.0,
    confirmed: Confirmed { tall_sloped_roof: false, low_rise_option: true },
    clauses: Clauses {
        speed: "Fig. 6-1",
        exposure: "§6.5.6",
        kz: "Table 6-3",
        kzt: "§6.5.7",
        kd: "Table 6-4",
        site_factor: "Table 6-1",
        velocity_pressure: "Eq. 6-15",
        gcpi: "Fig. 6-5",
        low_rise_roof: "Fig. 6-11B",
        high_rise: "Fig. 6-17",
        low_rise_option: "§6.5.12.4.3",
        low_rise_wall: "Fig. 6-11A",
        open_roof: "Fig. 6-19A",
        overhang: "Fig. 6-11B",
        minimum: "§6.1.4",
        allowable: "§2.4.1",
    },
    ..ASCE_7_10
};

const ASCE_7_10: Rules = Rules {
    // Table 30.3-1; Case 1 of Table 6-3 in 7-05.
    exposure_b_floor_ft: Some(30.0),
    has_elevation_factor: false,
    has_partially_open: false,
    confirmed: Confirmed { tall_sloped_roof: false, low_rise_option: false },
    clauses: Clauses {
        kz: "Table 30.3-1",
        site_factor: "",
        velocity_pressure: "Eq. 30.3-1",
        gcpi: "Table 26.11-1",
        low_rise_roof: "Fig. 30.4-2A",
        high_rise: "Fig. 30.6-1",
        low_rise_option: "§30.6.2",
        low_rise_wall: "Fig. 30.4-1",
        open_roof: "Fig. 30.8-1",
        overhang: "Fig. 30.4-2A",
        ..ASCE_7_16.clauses
    },
    ..ASCE_7_16
};

const ASCE_7_16: Rules = Rules {
    level: Basis::Ultimate,
    profile: PROFILE_TO_2016,
    exposure_b_floor_ft: None,
    has_elevation_factor: true,
    has_partially_open: true,
    has_tornado_loads: false,
    kd_in_velocity_pressure: true,
    importance: None,
    // §30.2.2.
    minimum_psf: 16.0,
    confirmed: Confirmed { tall_sloped_roof: false, low_rise_option: true },
    clauses: Clauses {
        speed: "§26.5",
        exposure: "§26.7",
        kz: "Table 26.10-1",
        kzt: "§26.8",
        kd: "Table 26.6-1",
        site_factor: "Table 26.9-1",
        velocity_pressure: "Eq. 26.10-1",
        gcpi: "Table 26.13-1",
        low_rise_roof: "Fig. 30.3-2A",
        high_rise: "Fig. 30.5-1",
        low_rise_option: "§30.5.2",
        low_rise_wall: "Fig. 30.3-1",
        open_roof: "Fig. 30.7-1",
        overhang: "§30.9",
        minimum: "§30.2.2",
        allowable: "§2.4.1",
    },
};

const ASCE_7_22: Rules = Rules {
    profile: PROFILE_2022,
    has_tornado_loads: true,
    kd_in_velocity_pressure: false,
    confirmed: Confirmed { tall_sloped_roof: true, low_rise_option: true },
    clauses: Clauses {
        high_rise: "Fig. 30.4-1",
        low_rise_option: "§30.4.2",
        open_roof: "Fig. 30.5-1",
        overhang: "§30.7",
        ..ASCE_7_16.clauses
    },
    ..ASCE_7_16
};
