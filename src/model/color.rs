//! The publisher's color, for rules, bands and drawings. Text stays black.

#[derive(Debug, Clone, PartialEq)]
pub struct HouseColor {
    pub mix: Mix,
    /// The name of a spot ink, which gets a plate of its own; `mix` then says how it looks.
    pub spot: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Mix {
    Rgb([u8; 3]),
    /// Each ink from 0 to 1.
    Cmyk([f32; 4]),
}

/// The share of red, green and blue light that solid cyan, magenta, yellow and black reflect on coated paper.
const PROCESS_INKS: [[f32; 3]; 4] = [[0.0, 0.68, 0.94], [0.93, 0.0, 0.55], [1.0, 0.95, 0.0], [0.14, 0.12, 0.13]];

impl HouseColor {
    /// For the screen. From CMYK it is a likeness, made without a color profile.
    pub fn rgb(&self) -> [u8; 3] {
        match self.mix {
            Mix::Rgb(parts) => parts,
            Mix::Cmyk(inks) => [0, 1, 2].map(|light| {
                let through = inks.iter().zip(PROCESS_INKS).map(|(share, ink)| 1.0 - share * (1.0 - ink[light]));
                (255.0 * through.product::<f32>()).round() as u8
            }),
        }
    }

    /// From paper at 0 to the solid color at 1.
    pub fn tint(&self, share: f32) -> [u8; 3] {
        self.rgb().map(|part| (255.0 - f32::from(255 - part) * share).round() as u8)
    }

    /// Darkened, if need be, until text in it can be read on white, and white text on it.
    pub fn dark(&self) -> [u8; 3] {
        // A contrast of 5 to 1 against white, by the formula of WCAG 2.
        const LIGHTEST: f64 = 1.05 / 5.0 - 0.05;
        let luminance = |parts: &[u8; 3]| -> f64 {
            let linear = |part: u8| libm::pow((f64::from(part) / 255.0 + 0.055) / 1.055, 2.4);
            0.2126 * linear(parts[0]) + 0.7152 * linear(parts[1]) + 0.0722 * linear(parts[2])
        };
        let shades = (0..=20u16).rev().map(|step| self.rgb().map(|part| (u16::from(part) * step / 20) as u8));
        shades.into_iter().find(|shade| luminance(shade) <= LIGHTEST).unwrap_or_default()
    }
}
