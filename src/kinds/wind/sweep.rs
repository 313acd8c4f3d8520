//! The monograph's sweep: a table for each enclosure and speed, heights down, exposures across.

use super::heads::{HEADS, HeadStyle};
use super::inputs::{ENCLOSURE, EXPOSURE, HEIGHT, OVERHANG, SPEED};
use super::wording;
use crate::calc::wind::cladding::takes_mean_height;
use crate::calc::wind::figure::{Buildings, Surface};
use crate::calc::wind::figures::{self, SlopeBand};
use crate::calc::wind::{Conditions, Enclosure, Exposure, GABLE_DEGREES, LOW_RISE_FT, LOW_RISE_OPTION_FT};
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::model::{Cell, Row, RowGroup, Spanner, Table};
use crate::units::{Height, Mph, Slope};
use rayon::prelude::*;
use std::borrow::Cow;

/// The cells of one row under one spanner, each with its head.
pub type HeadedCells = Vec<(Cow<'static, str>, Cell)>;

#[derive(Debug, Clone)]
pub struct Sweep {
    /// The conditions that are not swept.
    pub base: Conditions,
    pub speeds: Vec<Mph>,
    pub exposures: Vec<Exposure>,
    pub heights: Vec<Height>,
    pub enclosures: Vec<Enclosure>,
    pub overhang: bool,
    pub format: Format,
    pub heads: HeadStyle,
    /// What tells this roof's tables from the appendix's others; empty for the usual flat roof.
    pub roof_name: String,
    /// The slopes that the tables hold for, if they are not for one slope.
    pub band: Option<SlopeBand>,
    /// Whether the roof has a sloped roof's zones, which are too many to set three exposures abreast.
    pub is_sloped: bool,
    /// Whether tall buildings have other coefficients than low ones.
    pub changes_with_height: bool,
    /// A slope that only the open buildings take, being too steep for the others' flat-roof figures.
    pub open_roof_slope: Option<Slope>,
}

/// One table of a sweep.
#[derive(Debug, Clone)]
pub struct Page {
    /// With the page's speed and its first enclosure class.
    pub conditions: Conditions,
    /// The classes that share the page.
    pub enclosures: Vec<Enclosure>,
}

/// A table of uplift or ratings that a roof can be looked up in.
#[derive(Debug, Clone)]
pub struct RoofPage {
    /// Its place among the appendix's tables.
    pub table: usize,
    /// Its place among the appendix's sweeps.
    pub sweep: usize,
    pub page: Page,
}

impl Sweep {
    /// Default axes keep to what the conditions cover; values that the user listed are
    /// kept, for the calculation to refuse with its reason.
    pub fn new(settings: &Settings, base: Conditions) -> Self {
        let overhang = settings.is_on(&OVERHANG);
        let mut sweep = Self {
            base,
            speeds: settings.axis(&SPEED),
            exposures: settings.axis(&EXPOSURE),
            heights: settings.axis(&HEIGHT),
            enclosures: settings.axis(&ENCLOSURE),
            overhang,
            format: Format::read(settings),
            heads: settings.get(&HEADS).unwrap_or(HeadStyle::Abbreviations),
            roof_name: String::new(),
            band: None,
            is_sloped: false,
            changes_with_height: true,
            open_roof_slope: None,
        };
        if !settings.is_given(&ENCLOSURE.key) {
            sweep.enclosures.retain(|&class| Conditions::enclosures(base.edition).any(|known| known == class));
            sweep.enclosures.retain(|&class| !overhang || class != Enclosure::Open);
        }
        if overhang && !settings.is_given(&HEIGHT.key) {
            sweep.heights.retain(|height| height.get() <= LOW_RISE_FT);
        }
        if sweep.speeds.is_empty() {
            sweep.speeds.push(base.speed);
        }
        sweep
    }

    /// By enclosure, then speed. Classes with the same internal pressure share pages.
    pub fn pages(&self) -> Vec<Page> {
        let shared = self.enclosures.chunk_by(|a, b| a.gcpi() == b.gcpi());
        let slope = |class| match self.open_roof_slope {
            Some(slope) => (class == Enclosure::Open).then_some(slope),
            None => self.base.slope,
        };
        let page = |classes: &[Enclosure], speed| Page {
            conditions: Conditions { speed, enclosure: classes[0], slope: slope(classes[0]), ..self.base },
            enclosures: classes.to_vec(),
        };
        shared.flat_map(|classes| self.speeds.iter().map(move |&speed| page(classes, speed))).collect()
    }

    /// A table for each page. `make` gives the title, conditions, cells and notes.
    pub fn tables(&self, make: impl Fn(&Page) -> Result<Table> + Sync) -> Result<Vec<Table>> {
        let table = |page: &Page| {
            page.enclosures.iter().try_for_each(|&enclosure| Conditions { enclosure, ..page.conditions }.validate())?;
            let thumb = self.format.units.speed_text(page.conditions.speed.get());
            let buildings = wording::buildings(&page.enclosures);
            let series = if self.roof_name.is_empty() { buildings } else { format!("{}, {buildings}", self.roof_name) };
            Ok(Table { series, thumb, ..make(page)? })
        };
        let add = |mut run: Vec<Table>, page: &Page| -> Result<_> {
            let table = table(page)?;
            run.push(table.compacted(run.last().unwrap_or(&table)));
            Ok(run)
        };
        let runs: Vec<Result<Vec<Table>>> = self.pages().par_iter().try_fold(Vec::new, add).collect();
        Ok(runs.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }

    /// The slopes that one row holds for. A tall building's band starts where its flat roof's figure ends.
    pub fn band_at(&self, row: &Conditions) -> Option<SlopeBand> {
        let (over, to) = self.band?;
        let tall = figures::of(row.edition).iter().find(|figure| figure.buildings == Buildings::Tall);
        let flat_to = tall.filter(|tall| tall.buildings.include(row) && tall.degrees.1 < to).map(|tall| tall.degrees.1);
        Some((flat_to.map_or(over, |degrees| degrees.max(over)), to))
    }

    /// What the publisher should know about the tables.
    pub fn cautions(&self) -> impl Iterator<Item = String> + use<> {
        let too_steep = self.open_roof_slope.filter(|_| self.enclosures != [Enclosure::Open]).map(|slope| {
            format!(
                "a slope of {slope} is over {GABLE_DEGREES}°, where the flat-roof tables end, so they do not hold for \
                 it. For such a roof, set roof-shape."
            )
        });
        self.gap_caution().into_iter().chain(too_steep)
    }

    /// Says so if some heights have no row to be read in, since none may be read across the change of coefficients.
    fn gap_caution(&self) -> Option<String> {
        let is_low_rise =
            |&height: &Height| Conditions { height, enclosure: Enclosure::Enclosed, ..self.base }.is_low_rise();
        let last = self.heights.iter().rfind(|height| self.changes_with_height && is_low_rise(height))?.get();
        let limit = if self.base.low_rise_option { LOW_RISE_OPTION_FT } else { LOW_RISE_FT };
        let has_gap =
            limit - last > 1.0 && !self.heights.iter().all(is_low_rise) && self.enclosures != [Enclosure::Open];
        let [last, limit] = [last, limit].map(|feet| self.format.units.limit_text(feet));
        has_gap.then(|| {
            format!("no row covers eaves between {last} and {limit}, where the coefficients change: add a height.")
        })
    }

    /// The page's conditions at each height.
    pub fn rows(&self, page: &Page) -> impl Iterator<Item = Conditions> {
        self.heights.iter().map(|&height| Conditions { height, ..page.conditions })
    }

    /// Rows with a spanner for each exposure.
    pub fn across_exposures(
        &self,
        page: &Page,
        columns: impl Fn(&Conditions) -> Result<HeadedCells>,
    ) -> Result<Vec<RowGroup>> {
        self.groups(page, "", |row| {
            let spanner = |&exposure| Ok((exposure_name(exposure), columns(&Conditions { exposure, ..*row })?));
            self.exposures.iter().map(spanner).collect()
        })
    }

    /// One exposure under another, for rows too wide to set three abreast.
    pub fn down_exposures<Name: AsRef<str>>(
        &self,
        page: &Page,
        spanners: impl Fn(&Conditions) -> Result<Vec<(Name, HeadedCells)>>,
    ) -> Result<Vec<RowGroup>> {
        let mut groups = Vec::new();
        for &exposure in &self.exposures {
            groups
                .extend(self.groups(page, exposure_name(exposure), |row| spanners(&Conditions { exposure, ..*row }))?);
        }
        Ok(groups)
    }

    /// Exposures across; or down, where the rows are wide or the overhang must stand beside the roof.
    pub fn by_surface(
        &self,
        page: &Page,
        columns: impl Fn(&Conditions, Surface) -> Result<HeadedCells>,
    ) -> Result<Vec<RowGroup>> {
        if !self.has_exposures_down() {
            return self.across_exposures(page, |cell| columns(cell, Surface::Roof));
        }
        self.down_exposures(page, |cell| {
            let spanner = |&surface| {
                let name = match surface {
                    Surface::Roof if self.overhang => "Roof",
                    Surface::Roof => "",
                    Surface::Overhang => "Overhang",
                };
                Ok((name, columns(cell, surface)?))
            };
            Surface::all(self.overhang).iter().map(spanner).collect()
        })
    }

    /// Whether [`Self::by_surface`] runs the heights once for each exposure.
    pub fn has_exposures_down(&self) -> bool {
        self.overhang || self.is_sloped
    }

    /// A new group, with its own heads, starts where the coefficients change.
    fn groups<Name: AsRef<str>>(
        &self,
        page: &Page,
        label: &str,
        spanners: impl Fn(&Conditions) -> Result<Vec<(Name, HeadedCells)>>,
    ) -> Result<Vec<RowGroup>> {
        let rows: Vec<Conditions> = self.rows(page).collect();
        let stub_head =
            self.format.length_head(if takes_mean_height(&self.base) { "Mean roof ht." } else { "Eave ht." });
        let group = |rows: &[Conditions]| {
            let mut group = RowGroup { label: label.into(), stub_head: stub_head.clone(), ..RowGroup::default() };
            for row in rows {
                let spanned = spanners(row)?;
                if group.rows.is_empty() {
                    let spanner = |(text, columns): &(Name, HeadedCells)| {
                        Spanner::new(text.as_ref(), columns.iter().map(|(head, _)| head.as_ref()))
                    };
                    group.spanners = spanned.iter().map(spanner).collect();
                }
                let mut cells = Vec::with_capacity(spanned.iter().map(|(_, columns)| columns.len()).sum());
                cells.extend(spanned.into_iter().flat_map(|(_, columns)| columns).map(|(_, cell)| cell));
                group.rows.push(Row { stub: self.format.length(row.height.get()), cells });
            }
            Ok(group)
        };
        let is_apart = |row: &Conditions| self.changes_with_height && Buildings::Tall.include(row);
        let mut groups = rows.chunk_by(|a, b| is_apart(a) == is_apart(b)).map(group).collect::<Result<Vec<_>>>()?;
        if let [_, tall] = &mut groups[..] {
            tall.range = self.tall_range();
        }
        Ok(groups)
    }

    /// The heights that take the coefficients of a tall building.
    fn tall_range(&self) -> String {
        if self.base.low_rise_option {
            format!("{} and over", self.format.units.limit_text(LOW_RISE_OPTION_FT))
        } else {
            format!("over {}", self.format.units.limit_text(LOW_RISE_FT))
        }
    }
}

pub fn exposure_name(exposure: Exposure) -> &'static str {
    match exposure {
        Exposure::B => "Exposure B",
        Exposure::C => "Exposure C",
        Exposure::D => "Exposure D",
    }
}
