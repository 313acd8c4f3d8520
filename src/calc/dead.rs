//! Typical weights of roof components. They are from one design guide, not from a standard.
//! The insulation's follow from its density: 2 lb/ft³ for polyiso and 1.5 for XPS.

use crate::error::{Error, Result, nearest, quoted};
use crate::text::{series, slug};
use crate::units::{PLAIN, Range};

#[derive(Debug, PartialEq)]
pub struct Component {
    /// As it is typed in a build-up.
    pub name: &'static str,
    pub description: &'static str,
    /// The light and the heavy end of the range.
    pub psf: [f64; 2],
}

const fn component(name: &'static str, description: &'static str, light: f64, heavy: f64) -> Component {
    Component { name, description, psf: [light, heavy] }
}

pub const COMPONENTS: &[Component] = &[
    component("deck-22", "Steel deck, 22 gauge, 1½ in", 1.6, 2.0),
    component("deck-20", "Steel deck, 20 gauge, 1½ in", 2.0, 2.5),
    component("deck-18", "Steel deck, 18 gauge, 3 in", 2.8, 3.5),
    component("acoustic-deck", "Acoustic deck, with its insulation", 3.0, 5.0),
    component("polyiso", "Polyiso board, for each inch", 0.15, 0.2),
    component("xps", "XPS board, for each inch", 0.12, 0.2),
    component("built-up", "Built-up roof, three plies and gravel", 5.5, 6.5),
    component("single-ply", "TPO or PVC membrane", 0.3, 0.5),
    component("standing-seam", "Standing-seam metal, with clips", 1.0, 2.0),
    component("corrugated", "Corrugated metal", 1.0, 1.5),
    component("joists", "Joists or beams, spread over the roof", 2.0, 5.0),
    component("purlins", "Purlins, spread over the roof", 0.5, 1.5),
    component("fireproofing", "Sprayed fireproofing", 0.5, 1.5),
    component("services", "Allowance for ducts, pipes and wiring", 2.0, 5.0),
    component("ceiling", "Allowance for a ceiling and what hangs with it", 1.0, 3.0),
];

const ALLOWANCES: [&str; 2] = ["services", "ceiling"];

/// Whole roofs, with their framing: a description, and the light and heavy weights.
pub const WHOLE_ROOFS: &[(&str, [f64; 2])] = &[
    ("Standing-seam metal on purlins", [3.0, 5.0]),
    ("Corrugated metal on purlins", [3.0, 6.0]),
    ("Membrane on steel deck, with services", [12.0, 18.0]),
    ("Insulating (not structural) concrete on deck, with services", [25.0, 40.0]),
];

const QUANTITIES: Range = Range::positive("quantity", &PLAIN, 24.0);

/// A component, some number of times: inches of a board, or layers.
#[derive(Debug, Clone, Copy)]
pub struct Layer {
    pub component: &'static Component,
    pub quantity: f64,
}

impl Layer {
    /// "deck-22, polyiso:3, single-ply".
    pub fn read_all(text: &str) -> Result<Vec<Self>> {
        text.split([',', ';', '+']).map(Self::read).collect()
    }

    fn read(text: &str) -> Result<Self> {
        let (name, quantity) = text.split_once(':').unwrap_or((text, "1"));
        let names = || COMPONENTS.iter().map(|component| component.name);
        let component = COMPONENTS.iter().find(|component| component.name == slug(name)).ok_or_else(|| {
            let guess = nearest(name.trim(), names()).map(|name| format!("Did you mean {name}? ")).unwrap_or_default();
            Error::new(format!("{} is not a known component", quoted(name.trim())))
                .advise(format!("{guess}Use {}; three inches of a board is polyiso:3.", series(names(), "or")))
        })?;
        Ok(Self { component, quantity: QUANTITIES.read(quantity)? })
    }

    pub fn psf(self) -> [f64; 2] {
        self.component.psf.map(|psf| psf * self.quantity)
    }
}

/// What may be counted against uplift: the light weights, without the allowances for what may never be installed.
pub fn sure_psf(layers: &[Layer]) -> f64 {
    let sure = layers.iter().filter(|layer| !ALLOWANCES.contains(&layer.component.name));
    sure.map(|layer| layer.psf()[0]).sum()
}

/// The light and the heavy sum.
pub fn total_psf(layers: &[Layer]) -> [f64; 2] {
    [0, 1].map(|end| layers.iter().map(|layer| layer.psf()[end]).sum())
}
