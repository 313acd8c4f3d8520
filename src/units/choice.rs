//! Inputs that are one of a few words, typed in any case and with any punctuation.

use crate::error::{Error, Result, quoted};
use crate::text::series;

pub trait Choice: Copy + 'static {
    /// What is being chosen, for messages.
    const WHAT: &'static str;
    /// Words that people put around the choice, as in "Exposure B".
    const FILLER: &'static [&'static str];
    const ALL: &'static [Self];

    /// The spelling in flags, book files and data files.
    fn name(self) -> &'static str;
    fn aliases(self) -> &'static [&'static str];

    fn read(text: &str) -> Result<Self> {
        let typed = Self::FILLER.iter().fold(letters(text), |typed, filler| typed.replace(filler, ""));
        let matches = |choice: &Self| letters(choice.name()) == typed || choice.aliases().contains(&typed.as_str());
        Self::ALL.iter().copied().find(matches).ok_or_else(|| {
            Error::new(format!("{} is not a known {}", quoted(text), Self::WHAT))
                .advise(format!("Use {}.", series(Self::ALL.iter().map(|choice| choice.name()), "or")))
        })
    }
}

fn letters(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

pub fn read_switch(text: &str) -> Result<bool> {
    match letters(text).as_str() {
        "true" | "yes" | "y" | "on" | "1" | "x" => Ok(true),
        "false" | "no" | "n" | "off" | "0" | "none" => Ok(false),
        _ => Err(Error::new(format!("{} is neither yes nor no", quoted(text))).advise("Use true or false.")),
    }
}

/// Declares an enum that is a [`Choice`]. Filler words and aliases are lower-case letters and digits.
macro_rules! choice {
    ($(#[$doc:meta])* $type:ident, $what:literal, $filler:expr,
     { $($(#[$variant_doc:meta])* $variant:ident = $name:literal $(| $alias:literal)*,)+ }) => {
        $(#[$doc])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
        #[non_exhaustive]
        pub enum $type {
            $($(#[$variant_doc])* #[serde(rename = $name)] $variant,)+
        }

        impl $crate::units::Choice for $type {
            const WHAT: &'static str = $what;
            const FILLER: &'static [&'static str] = &$filler;
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),+ }
            }

            fn aliases(self) -> &'static [&'static str] {
                match self { $(Self::$variant => &[$($alias),*]),+ }
            }
        }
    };
}
pub(crate) use choice;
