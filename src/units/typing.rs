//! Numbers as people type them.

const METRIC_UNITS: &[&str] =
    &["m", "meter", "meters", "metre", "metres", "cm", "mm", "m/s", "mps", "km/h", "kph", "kmh"];

/// Whether it is a number without a unit.
pub fn is_bare(text: &str) -> bool {
    text.chars().any(char::is_numeric)
        && text.chars().all(|c| c.is_numeric() || c.is_whitespace() || ".,/+-−".contains(c))
}

/// Whether it is a length or a speed in a metric unit.
pub fn is_metric(text: &str) -> bool {
    let text = tidy(text);
    let first = in_two_units(&text).map_or(text.as_str(), |(first, _)| first);
    leading_number(first).is_some_and(|(_, unit)| METRIC_UNITS.contains(&unit.trim_matches([' ', '.'])))
}

/// The two figures of "26 ft (7.9 m)", of which one is metric and the other is not.
pub(super) fn in_two_units(text: &str) -> Option<(&str, &str)> {
    let (first, second) = text.strip_suffix(')')?.split_once('(').filter(|(_, second)| !second.contains('('))?;
    (is_metric(first) != is_metric(second)).then(|| (first.trim(), second.trim()))
}

/// "24.36 ft" for "24,36 ft", where a comma is known to be a decimal mark. `None` if it has no such comma.
pub fn with_decimal_point(text: &str) -> Option<String> {
    split_at_comma(text).map(|_| text.replacen(',', ".", 1))
}

/// The 24, the 36 and the unit of "24,36 ft". `None` for a comma between thousands.
pub(super) fn split_at_comma(text: &str) -> Option<(&str, &str, &str)> {
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != ',').unwrap_or(text.len()));
    let (before, after) = digits.split_once(',').filter(|_| !is_grouped(digits))?;
    (!before.is_empty() && !after.is_empty() && !after.contains(',')).then_some((before, after, rest))
}

/// Whether its commas stand between thousands.
fn is_grouped(digits: &str) -> bool {
    let groups: Vec<&str> = digits.split('.').next().unwrap_or_default().split(',').collect();
    groups.len() > 1
        && (1..=3).contains(&groups[0].len())
        && !digits.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3)
}

/// Lower case, with typographic marks and fractions spelled in ASCII.
pub(super) fn tidy(text: &str) -> String {
    let mut plain = String::new();
    for c in text.to_lowercase().chars() {
        match c {
            '′' | '’' | '‘' | '´' => plain.push('\''),
            '″' | '”' | '“' => plain.push('"'),
            '−' | '–' | '—' | '‑' => plain.push('-'),
            '⅛' => plain.push_str(" 1/8"),
            '¼' => plain.push_str(" 1/4"),
            '½' => plain.push_str(" 1/2"),
            '¾' => plain.push_str(" 3/4"),
            c if c.is_whitespace() => plain.push(' '),
            c => plain.push(c),
        }
    }
    plain.trim().to_owned()
}

/// Splits "1 1/2 in", "1/4:12", "5,280 ft" or "10,5 m" into the number and what follows.
pub(super) fn leading_number(text: &str) -> Option<(f64, &str)> {
    let text = text.trim_start();
    if let Some(fraction) = leading_fraction(text) {
        return Some(fraction);
    }
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '.' && c != ',').unwrap_or(text.len());
    let (digits, rest) = text.split_at(end);
    let number: f64 = digits.replace(',', if is_grouped(digits) { "" } else { "." }).parse().ok()?;
    match rest.strip_prefix([' ', '-']).and_then(|rest| leading_fraction(rest.trim_start())) {
        Some((fraction, rest)) => Some((number + fraction, rest)),
        None => Some((number, rest)),
    }
}

pub(super) fn leading_fraction(text: &str) -> Option<(f64, &str)> {
    let (above, rest) = text.split_once('/')?;
    let (below, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len()));
    let whole = |digits: &str| digits.parse::<u16>().ok().map(f64::from);
    Some((whole(above)? / whole(below).filter(|&below| below > 0.0)?, rest))
}
