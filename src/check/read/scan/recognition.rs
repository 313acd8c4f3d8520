//! Reading the words of a clean page: each phrase twice, and a third time where the two readings differ.

use super::blobs::quantile;
use super::cleaning::{CAPITAL, CleanPage};
use super::montage::{self, Setting};
use super::phrases::{self, InkPhrase};
use super::shapes::{Sample, Typeface};
use super::signs::{Glyphs, digits, is_number};
use super::tesseract::Tesseract;
use super::voting::{self, Chosen};
use super::{subscripts, symbols};
use crate::check::read::document::{Certainty, Word};
use crate::check::read::image::{Gray, WHITE};
use crate::check::read::rect::Rect;
use crate::error::Result;
use std::collections::BTreeMap;

/// The readings differ in the size and width of the letters, and in what stands beside each phrase.
/// The gaps are those of prose, since wider ones make Tesseract drop the spaces and points within a phrase.
const FIRST: Setting = Setting { height: 24.0, width: 1.0, gap: 0.42, line_length: 70.0 };
const SECOND: Setting = Setting { height: 30.0, width: 1.2, gap: 0.52, line_length: 70.0 };
const THIRD: Setting = Setting { height: 27.0, width: 1.15, gap: 1.0, line_length: 0.0 };
/// The height of a capital, as a share of the size of its type.
const CAPITAL_SHARE: f64 = 0.7;
/// The same for the step from one letter to the next, in a typewriter's face.
const WIDEST_PITCH: f64 = 0.6;
/// The least step from one digit to the next, in heights of a capital. A digit that is wider than this many steps has
/// a point stuck to it.
const NARROWEST_DIGIT_STEP: f64 = 0.8;
const WITH_POINT: f64 = 1.12;
/// With a greater share of its numbers in doubt, a page is a poor one.
const MOST_DOUBTFUL: f64 = 0.02;
/// Baselines that are closer than this many heights of a capital are one line's.
const LINE_SPREAD: f64 = 0.5;

pub struct PageReading {
    pub words: Vec<Word>,
    /// The share of them that the readings agree on, or that their shapes confirm.
    pub agreed_share: f64,
}

pub fn words(page: &mut CleanPage, tesseract: &Tesseract) -> Result<PageReading> {
    let (mut marks, mut signs) = (phrases::marks(&page.blobs, &page.rules, CAPITAL), Vec::new());
    marks.retain(|mark| {
        let sign = symbols::comparison(&page.image, mark.bounds, CAPITAL);
        signs.extend(sign.map(|sign| (mark.bounds, sign)));
        sign.is_none()
    });
    for (Rect { left, top, right, bottom }, _) in &signs {
        page.image.fill((left - 1.0) as usize, (top - 1.0) as usize, *right as usize + 1, *bottom as usize + 1, WHITE);
    }
    let phrases::Found { mut phrases, dashes } = phrases::find(marks, &page.rules, CAPITAL);
    signs.extend(dashes.into_iter().map(|dash| (dash, if phrases::is_dash(dash, CAPITAL) { "—" } else { "=" })));
    phrases.iter_mut().for_each(|phrase| subscripts::lift(&mut page.image, phrase));
    let mut chosen = read(&page.image, &mut phrases, tesseract)?;
    let distrusted = distrust_if_poor(compare_shapes(&page.image, &phrases, &mut chosen));
    let (bearing, size) = metrics(&phrases);
    let mut words = Vec::new();
    for (phrase, chosen) in phrases.iter().zip(chosen) {
        let word = |Chosen { text, certainty, marks }| {
            let (ink, bearing) = (marks.into_iter().reduce(Rect::union)?, bearing * phrase.height);
            let (top, bottom) = (phrase.baseline - phrase.height, phrase.baseline);
            let bounds = Rect { left: ink.left - bearing, top, right: ink.right + bearing, bottom };
            Some(Word { text, bounds, size: size * phrase.height, line: 0, certainty })
        };
        words.extend(chosen.into_iter().filter_map(word));
    }
    let signs: Vec<Word> = signs.into_iter().filter_map(|(mark, text)| lone_sign(mark, text, &words)).collect();
    words.extend(signs);
    spell_alike(&mut words);
    number_lines(&mut words);
    let agreed = distrusted + words.iter().filter(|word| word.certainty == Certainty::Confirmed).count();
    Ok(PageReading { agreed_share: agreed as f64 / words.len().max(1) as f64, words })
}

/// The room on each side of a letter's ink, and the size of the type, in heights of a capital. With them a word is
/// measured as in a PDF, and the wide spaces of a typewriter's face are not taken for the gaps between cells.
fn metrics(phrases: &[InkPhrase]) -> (f64, f64) {
    let gap = usual(phrases, |a, b| b.left - a.right);
    (gap / 2.0, (usual_step(phrases) / WIDEST_PITCH).max(1.0 / CAPITAL_SHARE))
}

/// From one letter to the next, in heights of a capital.
fn usual_step(phrases: &[InkPhrase]) -> f64 {
    usual(phrases, |a, b| b.middle().0 - a.middle().0)
}

fn usual(phrases: &[InkPhrase], between: fn(Rect, Rect) -> f64) -> f64 {
    let all = phrases
        .iter()
        .flat_map(|it| it.blobs.windows(2).map(move |two| between(two[0].bounds, two[1].bounds) / it.height));
    quantile(all, 0.5).unwrap_or(0.0).max(0.0)
}

fn read(page: &Gray, phrases: &mut [InkPhrase], tesseract: &Tesseract) -> Result<Vec<Vec<Chosen>>> {
    phrases.sort_by_key(|phrase| ((phrase.baseline / CAPITAL) as usize, phrase.bounds.left as usize));
    let read_in_order = |order: &[usize], setting| -> Result<_> {
        let picked: Vec<&InkPhrase> = order.iter().map(|&index| &phrases[index]).collect();
        let mut reading = vec![Vec::new(); phrases.len()];
        order
            .iter()
            .zip(montage::read(tesseract, page, &picked, setting)?)
            .for_each(|(&index, words)| reading[index] = words);
        Ok(reading)
    };
    let by_rows: Vec<usize> = (0..phrases.len()).collect();
    let mut by_columns = by_rows.clone();
    by_columns.sort_by_key(|&index| (phrases[index].bounds.right / (2.0 * CAPITAL)) as usize);
    let (first, second) = (read_in_order(&by_rows, &FIRST)?, read_in_order(&by_columns, &SECOND)?);
    let mut chosen: Vec<Vec<Chosen>> =
        by_rows.iter().map(|&at| voting::words(page, &phrases[at], &[&first[at], &second[at]])).collect();

    let is_disputed = |&index: &usize| {
        chosen[index]
            .iter()
            .any(|word| word.certainty != Certainty::Confirmed || word.may_hold_space(phrases[index].height))
    };
    let disputed: Vec<usize> = by_rows.into_iter().filter(is_disputed).collect();
    let third = read_in_order(&disputed, &THIRD)?;
    for at in disputed {
        chosen[at] = voting::words(page, &phrases[at], &[&first[at], &second[at], &third[at]]);
    }
    chosen.iter_mut().flatten().for_each(Chosen::take_letter_for_digit);
    Ok(chosen)
}

/// Holds each number to the shapes of the page's digits, which are learned from the numbers that are confirmed.
/// Returns each number, and whether its shapes confirm it.
fn compare_shapes<'a>(
    page: &Gray,
    phrases: &[InkPhrase],
    chosen: &'a mut [Vec<Chosen>],
) -> Vec<(&'a mut Chosen, bool)> {
    let step = usual_step(phrases).max(NARROWEST_DIGIT_STEP);
    let mut numbers: Vec<(&mut Chosen, Vec<Sample>)> = Vec::new();
    for (phrase, words) in phrases.iter().zip(chosen) {
        for word in words.iter_mut().filter(|word| is_number(&word.text)) {
            let glyphs = Glyphs { page, phrase, marks: word.marks.clone() };
            let (marks, digits) = (glyphs.tall_marks(), digits(&word.text));
            let room: usize = marks.iter().map(|&mark| glyphs.digits_in(mark)).sum();
            let hides_point =
                word.text == digits && marks.iter().any(|mark| mark.width() > WITH_POINT * step * phrase.height);
            if marks.len() == digits.len() && !hides_point {
                let is_example = word.certainty == Certainty::Confirmed;
                let sample = |(mark, digit)| Sample::of(page, mark, digit, is_example);
                numbers.push((word, marks.into_iter().zip(digits.bytes()).map(sample).collect()));
                continue;
            }
            if (room != digits.len() || marks.len() == digits.len()) && word.certainty == Certainty::Confirmed {
                // The page has room for more digits than were read, or for fewer, or for a point that touches a digit.
                word.certainty = Certainty::Unconfirmed;
            }
            numbers.push((word, Vec::new()));
        }
    }
    let typeface = Typeface::of(numbers.iter().flat_map(|(_, samples)| samples));
    let compare = |(word, samples): (&'a mut Chosen, Vec<Sample>)| {
        let is_confirmed = !samples.is_empty() && samples.iter().all(|sample| typeface.confirms(sample));
        if samples.iter().any(|sample| typeface.contradicts(sample)) {
            word.certainty = Certainty::Doubtful;
        } else if is_confirmed {
            word.certainty = Certainty::Confirmed;
        }
        (word, is_confirmed)
    };
    numbers.into_iter().map(compare).collect()
}

/// Where the readings often differ, they also agree on a mistake now and then, so only its shapes confirm a number.
/// Returns how many numbers are no longer confirmed.
fn distrust_if_poor(mut numbers: Vec<(&mut Chosen, bool)>) -> usize {
    let doubtful = numbers.iter().filter(|(word, _)| word.certainty == Certainty::Doubtful).count();
    let is_poor = doubtful as f64 > MOST_DOUBTFUL * numbers.len() as f64;
    numbers.retain(|(word, is_confirmed)| is_poor && !is_confirmed && word.certainty == Certainty::Confirmed);
    numbers.iter_mut().for_each(|(word, _)| word.certainty = Certainty::Unconfirmed);
    numbers.len()
}

/// A sign is a word if it stands at mid-height in a line of words. Elsewhere it is a scrap of a rule.
fn lone_sign(mark: Rect, text: &str, words: &[Word]) -> Option<Word> {
    let (x, y) = mark.middle();
    let beside = words.iter().filter(|word| (0.15..0.7).contains(&((word.bounds.bottom - y) / word.bounds.height())));
    let nearest = beside.min_by_key(|word| (word.bounds.middle().0 - x).abs() as usize)?;
    let bounds = Rect { left: mark.left, right: mark.right, ..nearest.bounds };
    Some(Word { text: text.to_owned(), bounds, certainty: Certainty::Confirmed, ..*nearest })
}

/// In bold type the dot of an i runs into its stem. Words that differ only so take the page's most frequent spelling.
fn spell_alike(words: &mut [Word]) {
    let key = |text: &str| text.replace(['l', 'I'], "i");
    let mut spellings: BTreeMap<String, BTreeMap<String, usize>> = BTreeMap::new();
    for word in words.iter().filter(|word| word.text.contains(char::is_lowercase)) {
        *spellings.entry(key(&word.text)).or_default().entry(word.text.clone()).or_default() += 1;
    }
    for word in words.iter_mut().filter(|word| word.text.contains(char::is_lowercase)) {
        let usual = spellings.get(&key(&word.text)).and_then(|all| all.iter().rev().max_by_key(|(_, count)| **count));
        if let Some((spelling, _)) = usual {
            word.text.clone_from(spelling);
        }
    }
}

fn number_lines(words: &mut [Word]) {
    words.sort_by(|a, b| a.bounds.bottom.total_cmp(&b.bounds.bottom));
    let (mut line, mut baseline) = (0, f64::NEG_INFINITY);
    for word in words.iter_mut() {
        if word.bounds.bottom - baseline > LINE_SPREAD * CAPITAL {
            (line, baseline) = (line + 1, word.bounds.bottom);
        }
        word.line = line;
    }
    words.sort_by(|a, b| a.line.cmp(&b.line).then(a.bounds.left.total_cmp(&b.bounds.left)));
}

#[cfg(test)]
mod tests {
    use super::*;
    use Certainty::{Confirmed, Doubtful, Unconfirmed};

    #[test]
    fn on_a_poor_page_only_shapes_confirm_a_number() {
        for (doubtful, expected) in [(1, [Confirmed, Confirmed]), (3, [Unconfirmed, Confirmed])] {
            let certainty = |place| if place < 100 - doubtful { Confirmed } else { Doubtful };
            let word = |place| Chosen { text: "-1.0".into(), certainty: certainty(place), marks: Vec::new() };
            let mut words: Vec<Chosen> = (0..100).map(word).collect();
            distrust_if_poor(words.iter_mut().zip([false, true].into_iter().cycle()).collect());
            assert_eq!([words[0].certainty, words[1].certainty], expected);
        }
    }
}
