//! The words that a cell's format shows around its number, such as the unit in `0" m"`.

/// The number itself keeps all its digits, whatever the format rounds it to.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct NumberFormat {
    before: String,
    after: String,
    is_percentage: bool,
}

impl NumberFormat {
    /// From a format code of Excel. Only its first section, for positive numbers, is read.
    pub fn from_code(code: &str) -> Self {
        let code = code.replace("General", "0").replace("GENERAL", "0");
        let (mut format, mut has_digits, mut is_scaled) = (Self::default(), false, false);
        let mut characters = code.chars();
        while let Some(character) = characters.next() {
            let literal: String = match character {
                ';' => break,
                '0' | '#' | '?' if says_something(&format.after) && format.after.trim() != "/" => {
                    // Words between digits, as in feet and inches, are no unit of the whole number.
                    return Self::default();
                }
                '0' | '#' | '?' => {
                    (has_digits, is_scaled, format.after) = (true, false, String::new());
                    continue;
                }
                '"' => characters.by_ref().take_while(|&next| next != '"').collect(),
                '\\' => characters.next().into_iter().collect(),
                '_' | '*' => characters.next().map(|_| String::new()).unwrap_or_default(),
                '[' => characters.by_ref().find(|&next| next == ']').map(|_| String::new()).unwrap_or_default(),
                ',' | '.' | '@' => {
                    is_scaled |= character == ',';
                    continue;
                }
                other => {
                    format.is_percentage |= other == '%';
                    other.to_string()
                }
            };
            if has_digits { &mut format.after } else { &mut format.before }.push_str(&literal);
        }
        if has_digits && !is_scaled { format.without_ornament() } else { Self::default() }
    }

    /// From a cell's text as it was last shown, which OpenDocument keeps.
    pub fn from_shown(text: &str, is_percentage: bool) -> Self {
        let is_numeral = |c: char| c.is_ascii_digit() || ".,".contains(c);
        let start = text.find(|c: char| c.is_ascii_digit()).unwrap_or(text.len());
        let (before, rest) = text.split_at(start);
        let after = rest.trim_start_matches(is_numeral);
        if rest.is_empty() || (after.contains(|c: char| c.is_ascii_digit()) && !after.starts_with(':')) {
            return Self::default();
        }
        let before = before.trim_end_matches(['-', '−', '.']).to_owned();
        Self { before, after: after.to_owned(), is_percentage }.without_ornament()
    }

    /// Currency signs, brackets and padding would only keep a number from being read.
    fn without_ornament(self) -> Self {
        let kept = |words: String| if says_something(&words) { words } else { String::new() };
        Self { before: kept(self.before), after: kept(self.after), ..self }
    }

    pub fn is_plain(&self) -> bool {
        *self == Self::default()
    }

    pub fn show(&self, number: f64) -> String {
        let number = if self.is_percentage { 100.0 * number } else { number };
        // A spreadsheet shows 15 digits, which hides the noise of binary arithmetic.
        let number = format!("{number:.14e}").parse().unwrap_or(number);
        format!("{}{number}{}", self.before, self.after).trim().to_owned()
    }
}

fn says_something(words: &str) -> bool {
    words.contains(|c: char| c.is_alphanumeric() || "'\"′″°%".contains(c))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formats_words_stand_around_the_whole_number() {
        for (code, shown) in [
            ("0\" m\"", "30.25 m"),
            ("#,##0.0\\ \\m;[Red]-0.0", "30.25 m"),
            ("General\" m/s\"", "30.25 m/s"),
            ("# ?/?\\\"", "30.25\""),
            ("0\":12\"", "30.25:12"),
            ("\"FM 1-\"0", "FM 1-30.25"),
            ("0.0%", "3025%"),
            ("_(\"$\"* #,##0.00_)", "30.25"),
            ("0.00E+00", "30.25"),
            ("0,\" km\"", "30.25"),
            ("General", "30.25"),
        ] {
            assert_eq!(NumberFormat::from_code(code).show(30.25), shown, "{code}");
        }
        assert_eq!(NumberFormat::from_shown("30,3 m", false).show(30.25), "30.25 m");
        assert_eq!(NumberFormat::from_shown("-$30.25", false).show(-30.25), "-30.25");
    }
}
