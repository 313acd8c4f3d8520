//! What a row's eave, mean and ridge heights leave in doubt about the height that was used.

use super::input_column::{InputColumn, is_blank};
use super::list::BuildingList;
use super::other_column::OtherColumn;
use crate::calc::wind::LOW_RISE_FT;
use crate::calc::wind::cladding::MEAN_HEIGHT_DEGREES;
use crate::error::quoted;
use crate::kinds::doubts::height::LOWEST_LIKELY_FT;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{HEIGHT, SLOPE};
use crate::sheet::SheetRow;
use crate::units::{Height, read_switch};

/// Heights are given to the nearest foot, so a mean may fall this far short of halfway.
const ROUNDING_FT: f64 = 0.5;
/// The fall to a flat roof's drains can put its mean height this far above its eave.
const DRAINAGE_FT: f64 = 2.0;

const GIVE_SLOPE: &str = "give its slope and shape in columns headed \"Slope\" and \"Roof shape\".";

pub struct RowHeights<'a> {
    pub list: &'a BuildingList,
    pub row: &'a SheetRow,
    /// The column whose height was used.
    pub source: Option<&'a InputColumn>,
    pub typed: &'a TypedInputs,
}

impl RowHeights<'_> {
    /// Why the eave height or the mean roof height that was used may be the wrong one.
    pub fn doubt(&self) -> Option<String> {
        let source = self.source?;
        let is_steep = self.typed.get(&SLOPE).is_some_and(|slope| slope.degrees() > MEAN_HEIGHT_DEGREES);
        let doubt = match self.eave_and_mean() {
            [Some(eave), Some(mean)] if eave > mean => {
                "is above the mean roof height, which cannot be right. The higher was used: check both.".to_owned()
            }
            [Some(eave), Some(mean)] if mean > eave + DRAINAGE_FT && self.lacks_slope() => {
                format!("is well above the eave, so the roof is not flat: {GIVE_SLOPE}")
            }
            // The field of a low building has a larger coefficient than that of a tall one.
            [Some(eave), Some(mean)] if eave <= LOW_RISE_FT && mean > LOW_RISE_FT && !is_steep => format!(
                "is over {LOW_RISE_FT} ft, but a roof of up to {MEAN_HEIGHT_DEGREES}° goes by its eave height, which \
                 is not, and may need more. Clear this cell to use the eave height."
            ),
            [_, None] if is_steep && self.list.is_eave(source) => format!(
                "gives the eave height, but a roof of over {MEAN_HEIGHT_DEGREES}° goes by its mean height, halfway \
                 from the eave to the ridge. Give that under \"Mean roof height\"."
            ),
            _ => return None,
        };
        Some(format!("Column {} {doubt}", quoted(self.list.heading(source))))
    }

    /// A ridge raises no doubt if it is at the height in use, or fits the mean height of a sloped roof.
    pub fn ridge_doubt(&self, column: &OtherColumn) -> Option<String> {
        let cell = self.row.cell(column.index);
        if is_blank(cell) || matches!(read_switch(cell), Ok(false)) {
            return None;
        }
        let is_mean = self.source.is_some_and(|source| self.list.is_mean(source));
        let ridge = feet(self.source.map_or(Some(cell.to_owned()), |source| source.value(cell)));
        let [eave, _] = self.eave_and_mean();
        let halfway = |ridge: f64| (eave.unwrap_or(LOWEST_LIKELY_FT) + ridge) / 2.0;
        let advice = match ridge.zip(self.typed.get(&HEIGHT).map(Height::get)) {
            Some((ridge, height)) if (ridge - height).abs() <= ROUNDING_FT => return None,
            Some((ridge, height)) if is_mean && ridge > height && height + ROUNDING_FT >= halfway(ridge) => {
                self.lacks_slope().then(|| format!("A roof with a ridge is not flat: {GIVE_SLOPE}"))?
            }
            _ => "A sloped roof goes by its mean height, halfway from the eave to the ridge: check that a column \
                  headed \"Mean roof height\" gives that."
                .to_owned(),
        };
        Some(format!("{} says {}, which was not used. {advice}", column.label(), quoted(cell)))
    }

    /// In feet, where the list has a column for each.
    fn eave_and_mean(&self) -> [Option<f64>; 2] {
        let read = |column: &InputColumn| feet(column.value(self.row.cell(column.index)));
        self.list.eave_and_mean().map_or([None; 2], |columns| columns.map(read))
    }

    fn lacks_slope(&self) -> bool {
        !self.typed.has(&SLOPE.key) && self.list.keys.iter().any(|key| key.name == SLOPE.key.name)
    }
}

fn feet(text: Option<String>) -> Option<f64> {
    (HEIGHT.read)(&text?).ok().map(Height::get)
}
