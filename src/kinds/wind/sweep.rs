//! The monograph's sweep: a table for each enclosure and speed, heights down, exposures across.

use super::inputs::{ENCLOSURE, EXPOSURE, HEIGHT, OVERHANG, SPEED};
use super::wording;
use crate::calc::wind::cladding::takes_mean_height;
use crate::calc::wind::uplift::Surface;
use crate::calc::wind::zones::Pattern;
use crate::calc::wind::{Conditions, Enclosure, Exposure, LOW_RISE_FT, LOW_RISE_OPTION_FT};
use crate::error::Result;
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::model::{Cell, Row, RowGroup, Spanner, Table};
use crate::units::{Choice, Height, Mph};
use rayon::prelude::*;
use std::borrow::Cow;

/// The cells of one row under one spanner, each with its head.
pub type Columns = Vec<(Cow<'static, str>, Cell)>;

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
        let page = |classes: &[Enclosure], speed| Page {
            conditions: Conditions { speed, enclosure: classes[0], ..self.base },
            enclosures: classes.to_vec(),
        };
        shared.flat_map(|classes| self.speeds.iter().map(move |&speed| page(classes, speed))).collect()
    }

    /// A table for each page. `make` gives the title, conditions, cells and notes.
    pub fn tables(&self, make: impl Fn(&Page) -> Result<Table> + Sync) -> Result<Vec<Table>> {
        let table = |page: &Page| {
            page.enclosures.iter().try_for_each(|&enclosure| Conditions { enclosure, ..page.conditions }.validate())?;
            let thumb = self.format.units.speed_text(page.conditions.speed.get());
            Ok(Table { series: wording::buildings(&page.enclosures), thumb, ..make(page)? })
        };
        let tables: Vec<Result<Table>> = self.pages().par_iter().map(table).collect();
        tables.into_iter().collect()
    }

    /// The pages, as tables from `first_table` on.
    pub fn roof_pages(&self, first_table: usize) -> Vec<RoofPage> {
        (first_table..).zip(self.pages()).map(|(table, page)| RoofPage { table, page }).collect()
    }

    /// Says so if some heights have no row to be read in, since none may be read across the change of coefficients.
    pub fn gap_caution(&self) -> Option<String> {
        let is_low_rise =
            |&height: &Height| Conditions { height, enclosure: Enclosure::Enclosed, ..self.base }.is_low_rise();
        let last = self.heights.iter().rfind(|height| is_low_rise(height))?.get();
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
        columns: impl Fn(&Conditions) -> Result<Columns>,
    ) -> Result<Vec<RowGroup>> {
        self.groups(page, "", |row| {
            let spanner = |&exposure| Ok((exposure_name(exposure), columns(&Conditions { exposure, ..*row })?));
            self.exposures.iter().map(spanner).collect()
        })
    }

    /// One exposure under another, for rows too wide to set three abreast.
    pub fn down_exposures(
        &self,
        page: &Page,
        spanners: impl Fn(&Conditions) -> Result<Vec<(&'static str, Columns)>>,
    ) -> Result<Vec<RowGroup>> {
        let mut groups = Vec::new();
        for &exposure in &self.exposures {
            groups
                .extend(self.groups(page, exposure_name(exposure), |row| spanners(&Conditions { exposure, ..*row }))?);
        }
        Ok(groups)
    }

    /// Exposures across; or, with overhangs, down, so that the overhang stands beside the roof.
    pub fn by_surface(
        &self,
        page: &Page,
        columns: impl Fn(&Conditions, Surface) -> Result<Columns>,
    ) -> Result<Vec<RowGroup>> {
        if !self.overhang {
            return self.across_exposures(page, |cell| columns(cell, Surface::Roof));
        }
        self.down_exposures(page, |cell| {
            Ok(vec![("Roof", columns(cell, Surface::Roof)?), ("Overhang", columns(cell, Surface::Overhang)?)])
        })
    }

    /// A new group, with its own heads, starts where the coefficients change.
    fn groups(
        &self,
        page: &Page,
        label: &str,
        spanners: impl Fn(&Conditions) -> Result<Vec<(&'static str, Columns)>>,
    ) -> Result<Vec<RowGroup>> {
        let rows: Vec<Conditions> = self.rows(page).collect();
        let stub_head =
            self.format.length_head(if takes_mean_height(&self.base) { "Mean roof ht." } else { "Eave ht." });
        let group = |rows: &[Conditions]| {
            let mut group = RowGroup { label: label.into(), stub_head: stub_head.clone(), ..RowGroup::default() };
            for row in rows {
                let spanned = spanners(row)?;
                if group.rows.is_empty() {
                    let spanner = |(text, columns): &(&str, Columns)| {
                        Spanner::new(*text, columns.iter().map(|(head, _)| head.as_ref()))
                    };
                    group.spanners = spanned.iter().map(spanner).collect();
                }
                let mut cells = Vec::with_capacity(spanned.iter().map(|(_, columns)| columns.len()).sum());
                cells.extend(spanned.into_iter().flat_map(|(_, columns)| columns).map(|(_, cell)| cell));
                group.rows.push(Row { stub: self.format.length(row.height.get()), cells });
            }
            Ok(group)
        };
        let mut groups =
            rows.chunk_by(|a, b| Pattern::of(a) == Pattern::of(b)).map(group).collect::<Result<Vec<_>>>()?;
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
    const NAMES: [&str; Exposure::ALL.len()] = ["Exposure B", "Exposure C", "Exposure D"];
    NAMES[exposure as usize]
}
