//! What a text looks like, for the grid stage, which must find heads and rows without knowing what they mean.

use super::number::{is_bare, is_surely_a_value};
use super::plain::plain;
use super::prose::has_open_height;
use super::setting::setting;
use super::statement::Weight;
use super::wording::Wording;
use crate::check::facts::FactKind;
use crate::check::printed::Content;

/// A longer text is a title or a sentence.
const MOST_WORDS_IN_A_HEAD: usize = 12;
/// More different words than this after a stub make a footnote, and not a row that has lost its figures.
const MOST_WORDS_IN_A_REMARK: usize = 2;
/// A row is told by this many of its cells.
const SAMPLE: usize = 60;

pub fn is_short(text: &str) -> bool {
    text.split(' ').count() <= MOST_WORDS_IN_A_HEAD
}

/// Whether it names a condition and gives none, as "Height (ft)" does.
pub fn is_name(text: &str) -> bool {
    Content::of(text) == Content::Words && Wording::of(text).only_names() && !has_open_height(text)
}

/// Whether it gives a condition, as "Zone 2" does.
pub fn is_label(text: &str) -> bool {
    Content::of(text) == Content::Words
        && (Wording::of(text).has_value() || (!Wording::of(text).names.is_empty() && has_open_height(text)))
}

/// Whether it heads figures of some other sort, as "Kz" does.
pub fn is_other(text: &str) -> bool {
    Content::of(text) == Content::Words && Wording::of(text).is_other
}

/// Whether the vocabulary makes nothing of it.
pub fn is_unknown(text: &str) -> bool {
    let label = Wording::of(text);
    label.said.is_empty() && label.names.is_empty() && !label.is_other
}

pub fn gives_a_zone(text: &str) -> bool {
    Wording::of(text).said.has(FactKind::Zone)
}

/// Whether it says what the figures are, as a title does.
pub fn is_title_like(text: &str) -> bool {
    let said = &Wording::of(text).said;
    said.has(FactKind::Quantity) || said.kinds().count() > 2 || plain(text).starts_with("table")
}

/// Whether `value` could stand under the name `name`.
pub fn fits(name: &str, value: &str) -> bool {
    Wording::of(name).names.iter().any(|name| name.fits(value))
}

/// Whether two texts give the same sort of condition, and so cannot be the halves of one label.
pub fn are_siblings(first: &str, second: &str) -> bool {
    let (first, second) = (Wording::of(first), Wording::of(second));
    first.said.kinds().any(|kind| first.said.weight(kind) == second.said.weight(kind))
}

/// Whether `lower` is the rest of the head `upper`, and not a head of its own under a spanner.
pub fn is_wrapped(upper: &str, lower: &str) -> bool {
    let (whole, seam) = (Wording::of(&format!("{upper} {lower}")), plain(upper).len());
    let is_one_phrase = whole.spans.iter().any(|span| span.range.start < seam && span.range.end > seam + 1);
    let is_aside = lower.starts_with('(') && !Wording::of(lower).said.has(FactKind::Direction);
    // "1′" over "Eave height" is no height of 1 ft.
    let is_one_phrase = is_one_phrase
        && !(is_bare(upper) && is_name(lower) && lower.starts_with(char::is_uppercase) && lower.len() > "MPH".len());
    is_aside || upper.ends_with([',', '-', '/', '&']) || (is_one_phrase && whole.said != Wording::of(lower).said)
}

/// Whether the texts of a line name a condition, or give several values of one.
pub fn are_heads(texts: &[&str]) -> bool {
    let labels: Vec<_> = texts.iter().take(SAMPLE).map(|text| Wording::of(text)).collect();
    let sorted = |label: &Wording| {
        let mut kinds: Vec<FactKind> = label.said.kinds().collect();
        kinds.sort();
        kinds
    };
    let kinds: Vec<_> = labels.iter().map(|label| sorted(label)).filter(|kinds| !kinds.is_empty()).collect();
    let repeats = (1..kinds.len()).any(|index| kinds[..index].contains(&kinds[index]));
    let is_named = labels.iter().any(|label| label.only_names() || label.is_other);
    let are_scraps =
        labels.iter().all(|label| label.left_over.iter().all(|word| word.len() == 1) && !has_a_site(label));
    let has_no_equation = !texts.iter().any(|text| text.contains(['=', ':']));
    texts.iter().all(|text| is_short(text)) && (repeats || (has_no_equation && (is_named || are_scraps)))
}

pub fn gives_a_site(text: &str) -> bool {
    has_a_site(&Wording::of(text))
}

/// Whether it names a condition and gives its value, as "Exposure: C" does.
pub fn is_setting(text: &str) -> bool {
    text.contains([':', '=']) && gives_a_site(text)
}

/// Whether two texts are the halves of one name, as "Mean roof" and "Height (ft)" are.
pub fn is_one_name(upper: &str, lower: &str) -> bool {
    let (whole, seam) = (Wording::of(&format!("{upper} {lower}")), plain(upper).len());
    let first = Wording::of(upper);
    let says_its_own = first.said.kinds().any(|kind| first.said.weight(kind) == Some(Weight::Firm));
    !says_its_own
        && whole.spans.iter().any(|span| span.weight.is_none() && span.range.start < seam && span.range.end > seam + 1)
}

/// Whether it gives a condition that belongs in a title more often than in a head.
fn has_a_site(label: &Wording) -> bool {
    use FactKind::*;
    label.said.kinds().any(|kind| !matches!(kind, Direction | Quantity | Units | Basis | Part | Zone | InternalSign))
}

/// Whether the texts are those of a title that was cut at its commas, which speaks of several things.
pub fn is_prose(texts: &[&str]) -> bool {
    let labels: Vec<_> = texts.iter().take(SAMPLE).map(|text| Wording::of(text)).filter(|it| has_a_site(it)).collect();
    let share_a_kind = |kind| labels.iter().all(|label| label.said.has(kind));
    let is_title = texts[0].split(' ').count() > 2 && Wording::of(texts[0]).said.has(FactKind::Quantity);
    labels.first().is_some_and(|first| is_title || !first.said.kinds().any(share_a_kind))
        || texts.iter().any(|text| !is_short(text))
}

/// Whether the texts are names with one value each, as in "Wind speed (mph) | 160", and no row of a table.
pub fn are_settings(texts: &[&str]) -> bool {
    let is_number = |text: &str| Content::of(text).is_numeric();
    let texts = &texts[usize::from(texts.len() > 2 && is_number(texts[0]) && !is_number(texts[1]))..];
    if texts.len() < 2 || is_number(texts[0]) || gives_a_zone(texts[0]) {
        return false;
    }
    if texts[0].ends_with('=') || has_later_setting(texts) {
        return true;
    }
    let Some((said, count)) = setting(texts) else {
        return is_name(texts[0]) && texts[1..].iter().all(|it| it.starts_with('±'));
    };
    let is_like_the_value = |text: &&str| is_number(text) || fits(texts[0], text);
    let has_both_signs =
        said.has(FactKind::InternalSign) && texts.len() == count + 1 && texts[count].starts_with(['-', '−', '+']);
    let is_one_value = has_both_signs || !texts.get(count).is_some_and(is_like_the_value);
    // "Zone | Zone 1′" is a setting, but "Zone | A" heads two columns.
    let is_value = is_number(texts[count - 1]) || Wording::of(texts[count - 1]).names.is_empty();
    let has_pressure = texts[count..].iter().any(|text| is_surely_a_value(text)) && said.has(FactKind::Zone);
    let has_row = texts[count..].windows(2).any(|pair| pair.iter().all(|text| is_number(text)));
    is_one_value && is_value && !has_pressure && !has_row
}

/// Whether the row is of two pairs or more, of which a later one is a condition: "Deck | Steel | Slope | 1/4:12".
fn has_later_setting(texts: &[&str]) -> bool {
    let is_setting =
        |pair: &[&str]| is_name(pair[0]) && !is_name(pair[1]) && fits(pair[0], pair[1]) && !gives_a_zone(pair[1]);
    let are_keys = || texts.iter().step_by(2).all(|text| !is_bare(text) && !is_label(text));
    texts.len().is_multiple_of(2)
        && texts.len() <= 8
        && texts.chunks(2).skip(1).any(is_setting)
        && are_keys()
        && !is_name(texts[1])
}

/// What sort of thing the first cell of a row is, by which a row is known when its figures are lost.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct StubKind(Option<FactKind>);

impl StubKind {
    /// `None` unless the text is a plain number, or one zone, speed, height or area and nothing else.
    pub fn of(text: &str) -> Option<Self> {
        if Content::of(text).number().is_some() {
            return (!is_surely_a_value(text)).then_some(Self(None));
        }
        let label = Wording::of(text);
        match label.said.kinds().collect::<Vec<_>>()[..] {
            [kind @ (FactKind::Zone | FactKind::Speed | FactKind::Height | FactKind::Area)]
                if label.left_over.is_empty() =>
            {
                Some(Self(Some(kind)))
            }
            _ => None,
        }
    }

    /// Whether `heads` run along one condition and this stub along another, and one of the two is the zones.
    pub fn crosses(self, heads: &[&str]) -> bool {
        use FactKind::*;
        let runs_along = |kind| heads.iter().filter(|head| Wording::of(head).said.has(kind)).nth(1).is_some();
        if self.0 == Some(Zone) {
            [Speed, Exposure, Height, Area].into_iter().any(runs_along)
        } else {
            runs_along(Zone)
        }
    }
}

/// Whether the words after a stub could be what is left of its cells, as against more headings or a sentence.
pub fn could_be_cells(words: &[&str]) -> bool {
    let starts_with_figure = words.first().is_some_and(|word| match Content::of(word) {
        Content::Number(number) => number.has_sign || number.is_rating || number.decimals > 0,
        other => other == Content::Damaged,
    });
    let mut spelled: Vec<&&str> = words.iter().filter(|word| word.contains(char::is_alphabetic)).collect();
    spelled.sort();
    spelled.dedup();
    let label = Wording::of(&words.join(" "));
    let is_meant = |kind: Option<FactKind>, weight: Option<Weight>| {
        kind != Some(FactKind::Units) && (kind.is_some() || weight.is_none())
    };
    let is_heading = label.spans.iter().any(|span| is_meant(span.kind, span.weight));
    starts_with_figure || (spelled.len() <= MOST_WORDS_IN_A_REMARK && !is_heading)
}
