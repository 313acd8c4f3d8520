//! The zones that a heading names, as it names them. Which of them a roof has is for the calculations to say.

use crate::text::series;
use std::fmt;

/// The zones that share a cell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct ZoneSet(u16);

impl ZoneSet {
    const NAMES: [&str; 14] = ["1′", "1", "2", "2′", "2e", "2n", "2r", "3", "3′", "3e", "3r", "4", "5", "step"];
    pub const INTERIOR: Self = Self(1);
    pub const FIELD: Self = Self(1 << 1);
    pub const PERIMETER: Self = Self(1 << 2);
    pub const CORNER: Self = Self(1 << 7);
    pub const WALL_FIELD: Self = Self(1 << 11);
    pub const WALL_CORNER: Self = Self(1 << 12);
    /// The roof at a parapet or beside a step.
    pub const BESIDE_WALL: Self = Self(1 << 13);
    pub const ALL: Self = Self((1 << 13) - 1);
    /// Zone 2 with its lettered and primed kin, and likewise zone 3.
    pub const ANY_PERIMETER: Self = Self(0b11111 << 2);
    pub const ANY_CORNER: Self = Self(0b1111 << 7);
    pub const WALLS: Self = Self(0b11 << 11);

    /// Reads "1'", "4 and 5" or "2n, 2r".
    pub fn read(text: &str) -> Option<Self> {
        let text = text.replace(['\'', '’'], "′").to_lowercase();
        let names = text.split([',', '&', '/', ' ']).filter(|name| !name.is_empty() && *name != "and");
        let bit = |name: &str| Self::NAMES.iter().position(|known| *known == name.trim_end_matches(".0"));
        names.map(bit).try_fold(0, |bits, bit| Some(bits | 1 << bit?)).filter(|&bits| bits != 0).map(Self)
    }

    /// The zone that the standard calls `name`.
    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES.iter().position(|known| *known == name).map(|bit| Self(1 << bit))
    }

    pub fn names(self) -> impl Iterator<Item = &'static str> {
        (0..).zip(Self::NAMES).filter(move |(bit, _)| self.0 >> bit & 1 == 1).map(|(_, name)| name)
    }

    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn is_within(self, other: Self) -> bool {
        self.0 & !other.0 == 0
    }
}

impl fmt::Display for ZoneSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ALL => f.write_str("all zones"),
            Self::BESIDE_WALL => f.write_str("parapet or step"),
            _ => write!(f, "zone{} {}", if self.0.count_ones() > 1 { "s" } else { "" }, series(self.names(), "and")),
        }
    }
}
