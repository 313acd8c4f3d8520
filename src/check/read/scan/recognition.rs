//! Reading the words of a clean page: each phrase twice, and a third time where the two readings differ.

use super::cleaning::{CAPITAL, CleanPage};
use super::montage::{self, Setting};
use super::phrases::{self, Phrase};
use super::shapes::{Sample, Typeface};
use super::signs::{Glyphs, digits, is_number};
use super::tesseract::Tesseract;
use super::voting::{self, Chosen};
use crate::check::read::document::{Certainty, Word};
use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;
use crate::error::Result;

/// The readings differ in the size and width of the letters, and in what stands beside each phrase.
/// The gaps are those of prose, since wider ones make Tesseract drop the spaces and points within a phrase.
const FIRST: Setting = Setting { height: 24.0, width: 1.0, gap: 0.5, line_length: 70.0 };
const SECOND: Setting = Setting { height: 30.0, width: 1.2, gap: 0.6, line_length: 70.0 };
const THIRD: Setting = Setting { height: 27.0, width: 1.1, gap: 1.0, line_length: 0.0 };
/// The height of a capital, as a share of the size of its type.
const CAPITAL_SHARE: f64 = 0.7;
/// Baselines that are closer than this many heights of a capital are one line's.
const LINE_SPREAD: f64 = 0.5;
/// A phrase whose height is within this share of the usual is in the usual type, and only measured a pixel off.
const SAME_SIZE: f64 = 0.12;

pub fn words(page: &CleanPage, tesseract: &Tesseract) -> Result<Vec<Word>> {
    let phrases::Found { mut phrases, dashes } = phrases::find(&page.blobs, &page.rules, CAPITAL);
    for phrase in phrases.iter_mut().filter(|phrase| (phrase.height / CAPITAL - 1.0).abs() < SAME_SIZE) {
        phrase.height = CAPITAL;
    }
    let chosen = read(&page.image, &mut phrases, tesseract)?;
    let mut words = Vec::new();
    for (phrase, chosen) in phrases.iter().zip(chosen) {
        let word = |Chosen { text, certainty, marks }| {
            let bounds = Rect {
                top: phrase.baseline - phrase.height,
                bottom: phrase.baseline,
                ..marks.into_iter().reduce(Rect::union)?
            };
            Some(Word { text, bounds, size: phrase.height / CAPITAL_SHARE, line: 0, certainty })
        };
        words.extend(chosen.into_iter().filter_map(word));
    }
    let dashes: Vec<Word> = dashes.into_iter().filter_map(|dash| lone_dash(dash, &words)).collect();
    words.extend(dashes);
    number_lines(&mut words);
    Ok(words)
}

fn read(page: &Gray, phrases: &mut [Phrase], tesseract: &Tesseract) -> Result<Vec<Vec<Chosen>>> {
    phrases.sort_by_key(|phrase| ((phrase.baseline / CAPITAL) as usize, phrase.bounds.left as usize));
    let read_in_order = |order: &[usize], setting| -> Result<_> {
        let picked: Vec<&Phrase> = order.iter().map(|&index| &phrases[index]).collect();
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

    let is_disputed = |&index: &usize| chosen[index].iter().any(|word| word.certainty != Certainty::Confirmed);
    let disputed: Vec<usize> = by_rows.into_iter().filter(is_disputed).collect();
    let third = read_in_order(&disputed, &THIRD)?;
    for at in disputed {
        chosen[at] = voting::words(page, &phrases[at], &[&first[at], &second[at], &third[at]]);
    }
    doubt_odd_digits(page, phrases, &mut chosen);
    Ok(chosen)
}

fn doubt_odd_digits(page: &Gray, phrases: &[Phrase], chosen: &mut [Vec<Chosen>]) {
    let mut numbers: Vec<(&mut Chosen, Vec<Sample>)> = Vec::new();
    for (phrase, words) in phrases.iter().zip(chosen) {
        for word in words.iter_mut().filter(|word| is_number(&word.text)) {
            let (marks, digits) = (Glyphs { page, phrase, marks: word.marks.clone() }.tall_marks(), digits(&word.text));
            if marks.len() == digits.len() {
                let samples = marks.into_iter().zip(digits.bytes()).map(|(mark, digit)| Sample::of(page, mark, digit));
                numbers.push((word, samples.collect()));
            } else if marks.len() > digits.len() && word.certainty == Certainty::Confirmed {
                // A digit is broken in two, or was not read.
                word.certainty = Certainty::Unconfirmed;
            }
        }
    }
    let typeface = Typeface::of(numbers.iter().flat_map(|(_, samples)| samples));
    for (word, samples) in numbers {
        if samples.iter().any(|sample| typeface.contradicts(sample)) {
            word.certainty = Certainty::Doubtful;
        }
    }
}

/// A dash is a word if it stands at the height of one in a line of words. Elsewhere it is a scrap of a rule.
fn lone_dash(dash: Rect, words: &[Word]) -> Option<Word> {
    let (x, y) = dash.middle();
    let beside = words.iter().filter(|word| (0.2..0.65).contains(&((word.bounds.bottom - y) / word.bounds.height())));
    let nearest = beside.min_by_key(|word| (word.bounds.middle().0 - x).abs() as usize)?;
    let bounds = Rect { left: dash.left, right: dash.right, ..nearest.bounds };
    Some(Word { text: "—".to_owned(), bounds, certainty: Certainty::Confirmed, ..*nearest })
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
