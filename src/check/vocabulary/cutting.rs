//! Where one cell ends and the next begins, among words that have only a space between them.

use super::number::is_surely_a_value;
use super::plain::plain;
use super::statement::Weight;
use super::wording::{PhraseSpan, Wording};
use crate::check::facts::FactKind;
use crate::check::printed::Content;
use crate::check::zone_set::ZoneSet;

/// A longer line is cut only at its figures.
const MOST_WORDS: usize = 150;
/// A row with one figure has a label no longer than this.
const MOST_WORDS_BESIDE_ONE_FIGURE: usize = 8;
/// Words that join phrases into a sentence, and never stand between two heads.
const JOINING_WORDS: [&str; 11] = ["or", "and", "is", "are", "for", "of", "on", "in", "at", "with", "="];

/// What one word is to the phrases around it.
#[derive(Debug, Clone, Copy, PartialEq)]
enum WordRole {
    Figure,
    /// It starts a heading of something other than pressures.
    Other,
    /// It starts a name, or a phrase of this weight.
    Starts(FactKind, Option<Weight>),
    Continues,
    Unknown,
}

/// The index of the first word of each cell. A title or a sentence is all one cell.
pub fn cell_starts(words: &[&str]) -> Vec<usize> {
    if words.iter().all(|word| Content::of(word).is_numeric()) {
        return (0..words.len()).collect();
    }
    // In "Zone 1 2 3" the first number is a cell like the others.
    let is_zone = |word: &&str| !word.ends_with(',') && ZoneSet::read(&plain(word)).is_some();
    if words.len() > 2 && plain(words[0]).starts_with("zone") && words[1..].iter().all(is_zone) {
        return (0..words.len()).collect();
    }
    let roles = roles(words);
    let is_row = is_row(words, &roles);
    let stands_alone = |at: usize| {
        roles[at] == WordRole::Figure
            || (is_row && roles[at] == WordRole::Unknown && Content::of(words[at]) == Content::Withheld)
    };
    let count = |weight| roles.iter().filter(|role| **role == WordRole::Starts(FactKind::Zone, weight)).count();
    let zones_are_named_twice = count(Some(Weight::Firm)) <= count(Some(Weight::StandIn)) + count(Some(Weight::Hint));
    let mut starts = vec![0];
    for at in 1..words.len() {
        let first = starts[starts.len() - 1];
        let is_aside = words[at].starts_with('(') || words[at - 1].ends_with([',', '-']);
        // The second line of the heads may start with the unit of the stubs.
        let is_after_aside = words[first].starts_with('(') && words[at - 1].ends_with(')');
        if stands_alone(at) || stands_alone(at - 1) || is_after_aside {
            starts.push(at);
        } else if starts_a_cell(roles[at], &roles[first..at], is_aside, zones_are_named_twice) {
            // Unknown words go with the phrase that follows them, as the "Net" of "Net uplift" does.
            let is_lead_in =
                |&word: &usize| roles[word] == WordRole::Unknown && words[word].starts_with(char::is_uppercase);
            starts.push((first + 1..at).rev().take_while(is_lead_in).last().unwrap_or(at));
        }
    }
    if is_row || are_heads(words, &roles, &starts) { starts } else { vec![0] }
}

fn roles(words: &[&str]) -> Vec<WordRole> {
    // No phrase reaches into the figures: "7 -16.2" is not an edition.
    let is_in_equation = |at: usize| at > 0 && words[at - 1].ends_with(['=', ':']);
    let first_value = (0..words.len()).find(|&at| is_surely_a_value(words[at]) && !is_in_equation(at));
    let plains: Vec<String> =
        words.iter().take(first_value.unwrap_or(MOST_WORDS).min(MOST_WORDS)).map(|it| plain(it)).collect();
    let label = Wording::of(&plains.iter().filter(|word| !word.is_empty()).cloned().collect::<Vec<_>>().join(" "));
    let mut offset = 0;
    let role = |(at, word): (usize, &&str)| {
        let length = plains.get(at).map_or(0, String::len);
        let (start, end) = (offset, offset + length);
        offset = if length > 0 { end + 1 } else { end };
        let over = || label.spans.iter().filter(|span| length > 0 && span.range.start < end && span.range.end > start);
        let is_numeric = Content::of(word).is_numeric();
        let is_within = |span: &PhraseSpan| span.range.start < start && (span.weight.is_some() || !is_numeric);
        let starting = over().filter(|span| span.kind.is_some()).min_by_key(|span| span.weight.is_some());
        let alone = (!is_numeric && length > 0).then(|| Wording::of(word));
        match (starting, alone) {
            _ if over().any(is_within) => WordRole::Continues,
            (None, _) | (Some(PhraseSpan { weight: None, .. }), _) if is_numeric => WordRole::Figure,
            (_, Some(alone)) if alone.is_other && starting.is_none_or(|span| span.range.end <= end) => WordRole::Other,
            (Some(PhraseSpan { kind: Some(kind), weight, .. }), _) => WordRole::Starts(*kind, *weight),
            (_, Some(alone)) => {
                let named = alone.names.first().map(|name| WordRole::Starts(name.kind, None));
                let given = alone.said.kinds().next().map(|kind| WordRole::Starts(kind, alone.said.weight(kind)));
                named.or(given).unwrap_or(WordRole::Unknown)
            }
            _ => WordRole::Unknown,
        }
    };
    words.iter().enumerate().map(role).collect()
}

/// Whether a word of this role starts a new cell, after the words of `cell`.
fn starts_a_cell(role: WordRole, cell: &[WordRole], is_aside: bool, zones_are_named_twice: bool) -> bool {
    use FactKind::*;
    let holds_name = cell.iter().any(|role| matches!(role, WordRole::Other | WordRole::Starts(_, None)));
    let holds_phrase = cell.iter().any(|role| matches!(role, WordRole::Other | WordRole::Starts(..)));
    let own = |kind| {
        cell.iter()
            .find_map(|it| if let WordRole::Starts(own, weight) = *it { (own == kind).then_some(weight) } else { None })
    };
    match role {
        WordRole::Starts(Units, _) => own(Units).is_some(),
        WordRole::Other | WordRole::Starts(_, None) => holds_phrase && !is_aside,
        // "Zone 1 (Field)" names one zone twice.
        WordRole::Starts(Zone, weight) if own(Zone) == Some(Some(Weight::Firm)) && weight != Some(Weight::Firm) => {
            !is_aside && !zones_are_named_twice
        }
        WordRole::Starts(Zone, Some(Weight::Firm)) if is_aside && own(Zone) == Some(Some(Weight::StandIn)) => false,
        WordRole::Starts(kind, _) if own(kind).is_some_and(|weight| weight.is_some()) => true,
        WordRole::Starts(..) if is_aside => false,
        WordRole::Starts(Direction | Quantity | Basis | InternalSign, _) => {
            holds_name || (own(Units).is_some() && cell.len() > 1)
        }
        WordRole::Starts(Slope | SlopeOver | Shape | Part, _) => holds_name,
        WordRole::Starts(..) => holds_phrase && (holds_name || own(Direction).is_none()),
        _ => false,
    }
}

fn is_row(words: &[&str], roles: &[WordRole]) -> bool {
    let is_cell = |&at: &usize| roles[at] == WordRole::Figure || Content::of(words[at]) == Content::Withheld;
    let last_figures = (0..words.len()).rev().take_while(is_cell).count();
    let figures = roles.iter().filter(|role| **role == WordRole::Figure).count();
    let values = words.iter().filter(|word| is_surely_a_value(word)).count();
    let has_equation = words.iter().any(|word| word.contains(['=', ':']));
    let ends_in_value = words.len() <= MOST_WORDS_BESIDE_ONE_FIGURE && is_surely_a_value(words[words.len() - 1]);
    // A title may well end in two numbers.
    let is_title = figures <= 3 && values == 0 && words.iter().filter(|word| word.ends_with(',')).count() > 1;
    let is_mostly_figures = figures > 2 && figures * 3 > words.len() * 2;
    !is_title
        && (last_figures > 1
            || is_mostly_figures
            || (last_figures == 1 && ends_in_value && !has_equation && !is_note(words)))
}

fn is_note(words: &[&str]) -> bool {
    let is_telling = |word: &&str| ["is", "are", "be", "than", "of", "to", "minimum", "Minimum"].contains(word);
    words[words.len() - 1].ends_with('.') && words.iter().any(is_telling)
}

/// Whether the words are a row of headings, and not a title or a sentence that happens to use their phrases.
fn are_heads(words: &[&str], roles: &[WordRole], starts: &[usize]) -> bool {
    let is_joining =
        |(word, role): (&&str, &WordRole)| *role == WordRole::Unknown && JOINING_WORDS.contains(&plain(word).as_str());
    let unknown = roles.iter().filter(|role| **role == WordRole::Unknown).count();
    let lead = |&start: &usize| {
        roles[start..].iter().copied().find(|role| !matches!(role, WordRole::Unknown | WordRole::Continues))
    };
    let leads: Vec<WordRole> = starts.iter().filter_map(lead).collect();
    let kind = |role: &WordRole| if let WordRole::Starts(kind, Some(_)) = role { Some(*kind) } else { None };
    let kinds: Vec<FactKind> =
        leads.iter().filter_map(kind).filter(|kind| *kind != FactKind::Part || words.len() <= 4).collect();
    // An elevation and its Ke say one thing twice.
    let repeats = (1..kinds.len()).any(|at| kinds[at] != FactKind::Elevation && kinds[..at].contains(&kinds[at]));
    // The heads of a list name its conditions, or one condition and the pressure.
    let names = leads.iter().filter(|role| matches!(role, WordRole::Other | WordRole::Starts(_, None))).count();
    let has_numbers = words.iter().any(|word| word.contains(|c: char| c.is_ascii_digit() && c != '2'));
    let starts_with_name = matches!(leads.first(), Some(WordRole::Starts(_, None)));
    let is_short_list = starts_with_name
        && words.len() <= 6
        && kinds.iter().any(|kind| matches!(kind, FactKind::Quantity | FactKind::Direction));
    let has_commas = words.iter().filter(|word| word.ends_with(',')).count() >= starts.len().max(2) - 1 && !repeats;
    let are_names = leads.len() > 1 && !has_numbers && !has_commas && (names > 1 || is_short_list);
    // The head of the stubs may run into that of the first column.
    let is_corner = starts_with_name
        && leads.len() == 2
        && kinds.iter().any(|kind| matches!(kind, FactKind::Exposure | FactKind::Zone));
    let has_name = words.iter().any(|word| word.ends_with(':'));
    let ends_sentence = words[words.len() - 1].ends_with('.') && words.iter().any(|word| is_surely_a_value(word));
    !has_name
        && !ends_sentence
        && (repeats || are_names || is_corner)
        && unknown * 3 <= words.len()
        && !words.iter().zip(roles).any(is_joining)
}
