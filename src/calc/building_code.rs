//! The edition of ASCE 7 that each year of a building code refers to.

use super::wind::Edition::{self, Asce7_05, Asce7_10, Asce7_16, Asce7_22};
use crate::error::{Error, Result, quoted};
use crate::units::Choice;
use serde::Serialize;
use std::fmt;

#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct CodeYear {
    pub code: &'static str,
    pub year: u16,
    pub edition: Edition,
    /// Whether its map gives allowable-stress speeds, although its edition goes by ultimate ones.
    pub maps_allowable_speeds: bool,
}

const fn code_year(code: &'static str, year: u16, edition: Edition) -> CodeYear {
    CodeYear { code, year, edition, maps_allowable_speeds: false }
}

pub const CODE_YEARS: &[CodeYear] = &[
    code_year("IBC", 2006, Asce7_05),
    code_year("IBC", 2009, Asce7_05),
    code_year("IBC", 2012, Asce7_10),
    code_year("IBC", 2015, Asce7_10),
    code_year("IBC", 2018, Asce7_16),
    code_year("IBC", 2021, Asce7_16),
    code_year("IBC", 2024, Asce7_22),
    code_year("IRC", 2006, Asce7_05),
    code_year("IRC", 2009, Asce7_05),
    CodeYear { maps_allowable_speeds: true, ..code_year("IRC", 2012, Asce7_10) },
    code_year("IRC", 2015, Asce7_10),
    code_year("IRC", 2018, Asce7_16),
    code_year("IRC", 2021, Asce7_16),
    code_year("IRC", 2024, Asce7_22),
    code_year("FBC", 2020, Asce7_16),
    code_year("FBC", 2023, Asce7_22),
];

/// The words that name each code. "International Building Code" is what is left when no other word is there.
const CODE_WORDS: [(&str, &[&str]); 3] =
    [("FBC", &["fbc", "florida"]), ("IRC", &["irc", "residential"]), ("IBC", &["ibc", "international"])];
/// Words around a code's name that say nothing more.
const FILLER: &[&str] = &["building", "code", "edition", "ed", "the", "per", "th"];

impl CodeYear {
    /// Reads "IBC 2018", "2018 International Building Code", "FBC 2023 (ASCE 7-22)", or a year that leaves no doubt.
    pub fn read(text: &str) -> Option<Self> {
        let mut words = words_and_numbers(text);
        let code = CODE_WORDS.iter().find(|(_, names)| words.iter().any(|word| names.contains(&word.as_str())));
        let is_its_year =
            |known: &&Self| code.is_none_or(|(code, _)| *code == known.code) && words.contains(&known.year.to_string());
        let mut fitting = CODE_YEARS.iter().filter(is_its_year);
        let found = *fitting.next()?;
        if fitting.any(|other| other.maps_allowable_speeds != found.maps_allowable_speeds) {
            return None;
        }
        // Florida also numbers its editions, as in "8th Edition (2023)".
        if let Some(place) = words.iter().position(|word| word == "th").filter(|&place| place > 0) {
            words.remove(place - 1);
        }
        let names_code = |word: &str| CODE_WORDS.iter().any(|(_, names)| names.contains(&word));
        words.retain(|word| *word != found.year.to_string() && !names_code(word) && !FILLER.contains(&word.as_str()));
        let agrees = words.is_empty() || Edition::read(&words.concat()).is_ok_and(|named| named == found.edition);
        agrees.then_some(found)
    }
}

impl fmt::Display for CodeYear {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.code, self.year)
    }
}

/// Lower case, with "IBC2018" as two.
fn words_and_numbers(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.to_lowercase().chars().collect();
    let runs = characters.chunk_by(|a, b| (a.is_alphabetic(), a.is_numeric()) == (b.is_alphabetic(), b.is_numeric()));
    runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter).collect()
}

/// An edition, by its own name or by a code year.
///
/// A code that maps allowable-stress speeds is refused here, since its speeds must be converted first.
/// A lookup does that before it comes to this.
pub fn read_edition(text: &str) -> Result<Edition> {
    match (Edition::read(text), CodeYear::read(text)) {
        (Ok(edition), _) => Ok(edition),
        (_, Some(code)) if code.maps_allowable_speeds => {
            let (name, edition) = (code.edition.name(), code.edition);
            Err(Error::new(format!(
                "{code} maps allowable-stress wind speeds, but {edition} tables go by ultimate ones"
            ))
            .advise(format!("Use {name}, and divide that code's speeds by √0.6: its 90 mph is 116 mph.")))
        }
        (_, Some(code)) => Ok(code.edition),
        (_, None) => Err(Error::new(format!("{} is not a known edition", quoted(text))).advise(
            "Use 7-05, 7-10, 7-16 or 7-22, or a code and its year: IBC or IRC 2006 to 2024, or FBC 2020 or 2023.",
        )),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_year_names_its_edition() {
        for (text, edition) in [
            ("IBC 2009", Asce7_05),
            ("2006 IRC", Asce7_05),
            ("ibc2012", Asce7_10),
            ("2018 International Building Code", Asce7_16),
            ("2021", Asce7_16),
            ("FBC 8th Edition (2023)", Asce7_22),
            ("IBC 2024 / ASCE 7-22", Asce7_22),
        ] {
            assert_eq!(read_edition(text).unwrap(), edition, "{text}");
        }
    }

    #[test]
    fn a_year_in_doubt_is_refused() {
        for text in ["2012", "IBC 2016", "FBC 2018", "IBC 2009/2018", "IBC 2009 (ASCE 7-16)", "CBC 2021", "IRC 2012"] {
            assert!(read_edition(text).is_err(), "{text}");
        }
    }
}
