//! From two or three readings of a phrase to its words, each with how sure it is. No expected value has a vote.

use super::blobs::quantile;
use super::phrases::{InkPhrase, is_dot};
use super::signs::{Glyphs, digits, is_number, pattern};
use super::tesseract::Recognized;
use crate::check::read::document::Certainty;
use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;
use regex::Regex;
use std::sync::LazyLock;

/// Tesseract's own confidence, from 0 to 100, below which a word that was read only one way is doubtful.
const LEAST_CONFIDENCE: f64 = 60.0;
/// Two parts of a number that are closer than this, in heights of a capital, have no space between them.
const NARROWEST_SPACE: f64 = 0.4;

pub struct Chosen {
    pub text: String,
    pub certainty: Certainty,
    /// From left to right.
    pub marks: Vec<Rect>,
}

impl Chosen {
    /// Whether it may be two words: one of its gaps is as wide as a space, and much wider than its others.
    pub fn may_hold_space(&self, height: f64) -> bool {
        let gaps = || self.marks.windows(2).map(|two| two[1].left - two[0].right);
        let (usual, widest) = (quantile(gaps(), 0.4).unwrap_or(0.0), gaps().fold(0.0, f64::max));
        self.text.contains(char::is_alphabetic) && widest > (0.22 * height).max(2.0 * usual)
    }

    /// Reads "-S7.9" as -57.9, which stays doubtful unless the shapes of its digits confirm it.
    pub fn take_letter_for_digit(&mut self) {
        static WITH_LETTER: LazyLock<Regex> = LazyLock::new(|| pattern(r"^-\d*[S§B]\d*\.\d+$"));
        if WITH_LETTER.is_match(&self.text) {
            self.text = self.text.replace(['S', '§'], "5").replace('B', "8");
            self.certainty = Certainty::Doubtful;
        }
    }
}

/// What one reading made of a stretch of the phrase.
struct Candidate {
    words: Vec<Chosen>,
    /// The words without spaces, since readings differ most over those.
    text: String,
    confidence: f64,
}

pub fn words(page: &Gray, phrase: &InkPhrase, readings: &[&[Recognized]]) -> Vec<Chosen> {
    let marks: Vec<Rect> = phrase.blobs.iter().map(|blob| blob.bounds).collect();
    let stretches = stretches(readings);
    let choose = |(index, marks): (usize, Vec<Rect>)| {
        let candidate = |reading: &&[Recognized]| {
            let own = reading.iter().filter(|word| nearest(&stretches, word.bounds) == index);
            candidate(page, phrase, own.cloned().collect(), &marks)
        };
        vote(readings.iter().map(candidate).collect())
    };
    let mut words: Vec<Chosen> = shared_out(&marks, &stretches).into_iter().enumerate().flat_map(choose).collect();
    // Dust says nothing, and nor do the raised letters after a title. After a number, a raised mark may be a prime.
    let line = Glyphs { page, phrase, marks: Vec::new() };
    words.dedup_by(|word, before| {
        let is_dust = word.marks.iter().all(|mark| is_dot(*mark, phrase.height)) && word.marks.len() == 1;
        let is_footnote = !before.text.ends_with(|c: char| c.is_ascii_digit())
            && word.marks.iter().any(|&mark| line.is_raised(mark))
            && word.marks.iter().all(|&mark| line.is_raised(mark) || mark.height() < 0.3 * phrase.height);
        is_dust || is_footnote
    });
    if words.is_empty() { vec![Chosen { text: "?".to_owned(), certainty: Certainty::Doubtful, marks }] } else { words }
}

/// The parts of the phrase between the places where every reading has a space.
fn stretches(readings: &[&[Recognized]]) -> Vec<Rect> {
    let mut spans: Vec<Rect> = readings.iter().copied().flatten().map(|word| word.bounds).collect();
    spans.sort_by(|a, b| a.left.total_cmp(&b.left));
    spans.dedup_by(|next, span| {
        let overlaps = span.right - next.left > 0.3 * next.width().min(span.width());
        *span = if overlaps { span.union(*next) } else { *span };
        overlaps
    });
    spans
}

fn nearest(spans: &[Rect], bounds: Rect) -> usize {
    let (x, _) = bounds.middle();
    let distance = |index: &usize| (spans[*index].left - x).max(x - spans[*index].right);
    (0..spans.len()).min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or(0)
}

/// The marks that are nearest to each span.
fn shared_out(marks: &[Rect], spans: &[Rect]) -> Vec<Vec<Rect>> {
    let mut shares = vec![Vec::new(); spans.len()];
    for &mark in marks.iter().filter(|_| !spans.is_empty()) {
        shares[nearest(spans, mark)].push(mark);
    }
    shares
}

fn candidate(page: &Gray, phrase: &InkPhrase, read: Vec<Recognized>, marks: &[Rect]) -> Candidate {
    let confidence = read.iter().map(|word| word.confidence).reduce(f64::min).unwrap_or(0.0);
    let spans: Vec<Rect> = read.iter().map(|word| word.bounds).collect();
    let mut parts: Vec<(String, Vec<Rect>)> =
        read.into_iter().map(|word| word.text).zip(shared_out(marks, &spans)).collect();
    parts.dedup_by(|(text, marks), (before, marks_before)| {
        let gap = marks.first().zip(marks_before.last()).map_or(0.0, |(next, last)| next.left - last.right);
        let is_numeric = |text: &str| !text.contains(char::is_alphabetic);
        let is_cut = before.ends_with(['.', '-', '—', '~']) || text.starts_with('.');
        let is_one = is_cut && is_numeric(text) && is_numeric(before) && gap < NARROWEST_SPACE * phrase.height;
        if is_one {
            before.push_str(text);
            marks_before.append(marks);
        }
        is_one
    });
    let word = |((text, marks), span): ((String, Vec<Rect>), Rect)| {
        let glyphs = Glyphs { page, phrase, marks };
        let text = glyphs.corrected(&text);
        Chosen {
            text,
            certainty: Certainty::Doubtful,
            marks: if glyphs.marks.is_empty() { vec![span] } else { glyphs.marks },
        }
    };
    let words: Vec<Chosen> = parts.into_iter().zip(spans).map(word).flat_map(parted).collect();
    Candidate { text: words.iter().map(|word| word.text.as_str()).collect(), words, confidence }
}

/// Puts back a space that was lost before a number or a capital, as in "Zone3" or "ExposureB".
fn parted(mut word: Chosen) -> Vec<Chosen> {
    static JOINED: LazyLock<Regex> = LazyLock::new(|| pattern(r"^[A-Z][a-z]{3,}(\d+'?|[A-Z])$"));
    let Some(last) = JOINED.captures(&word.text).and_then(|found| found.get(1)).map(|last| last.range()) else {
        return vec![word];
    };
    let Some(kept) = word.marks.len().checked_sub(last.len()).filter(|&kept| kept > 0) else { return vec![word] };
    let last = Chosen { text: word.text.split_off(last.start), marks: word.marks.split_off(kept), ..word };
    vec![word, last]
}

fn vote(candidates: Vec<Candidate>) -> Vec<Chosen> {
    let candidates: Vec<Candidate> = candidates.into_iter().filter(|it| !it.text.is_empty()).collect();
    let texts: Vec<String> = candidates.iter().map(|it| it.text.clone()).collect();
    let all_words: Vec<String> = candidates.iter().flat_map(|it| &it.words).map(|word| word.text.clone()).collect();
    let votes = |text: &str| texts.iter().filter(|other| *other == text).count();
    // Of readings that match, one that keeps a number whole is best, and then one that lost no space.
    let rank = |it: &Candidate| (votes(&it.text), it.words.len() == 1 && is_number(&it.text), it.words.len());
    let is_better = |a: &Candidate, b: &Candidate| match votes(&a.text).max(votes(&b.text)) {
        1 => a.confidence.total_cmp(&b.confidence),
        _ => rank(a).cmp(&rank(b)),
    };
    let Some(best) = candidates.into_iter().max_by(is_better) else { return Vec::new() };
    let certainty = certainty(&best.text, best.confidence, &texts);
    let is_alone = best.words.len() == 1;
    let rated = |word: Chosen| {
        let certainty = match all_words.iter().filter(|other| **other == word.text).count() {
            _ if word.text.contains('?') => Certainty::Doubtful,
            // The readings differ over another word of the stretch.
            count if count == texts.len() && count > 1 && !is_alone => Certainty::Confirmed,
            2.. if digits(&word.text).is_empty() => Certainty::Confirmed,
            _ => certainty,
        };
        Chosen { certainty, ..word }
    };
    best.words.into_iter().map(rated).collect()
}

fn certainty(chosen: &str, confidence: f64, readings: &[String]) -> Certainty {
    // One that has only lost a sign or a point is no rival, but one that has other digits or moves the point is.
    let is_rival = |other: &String| {
        let decimals = |text: &str| text.split_once('.').map(|(_, part)| part.len());
        let moves_point = decimals(chosen).zip(decimals(other)).is_some_and(|(a, b)| a != b);
        let (own, others) = (digits(chosen), digits(other));
        !chosen.contains(char::is_alphabetic) && own.len() == others.len() && (own != others || moves_point)
    };
    let has_other_digits = readings.iter().any(|other| digits(other) != digits(chosen));
    match readings.iter().filter(|other| *other == chosen).count() {
        _ if readings.iter().any(is_rival) => Certainty::Doubtful,
        1 if has_other_digits || confidence < LEAST_CONFIDENCE => Certainty::Doubtful,
        1 => Certainty::Unconfirmed,
        _ => Certainty::Confirmed,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_letter_in_a_figure_is_a_doubtful_digit() {
        let taken = |text: &str| {
            let mut word = Chosen { text: text.to_owned(), certainty: Certainty::Confirmed, marks: Vec::new() };
            word.take_letter_for_digit();
            (word.text, word.certainty)
        };
        assert_eq!(taken("-§7.9"), ("-57.9".to_owned(), Certainty::Doubtful));
        assert_eq!(taken("-1B5.6"), ("-185.6".to_owned(), Certainty::Doubtful));
        for text in ["B.1", "-57.9§", "-SB.1"] {
            assert_eq!(taken(text), (text.to_owned(), Certainty::Confirmed));
        }
    }

    #[test]
    fn only_readings_that_match_confirm_a_figure() {
        let rated = |readings: &[&str]| {
            certainty(readings[0], 90.0, &readings.iter().map(|it| it.to_string()).collect::<Vec<_>>())
        };
        assert_eq!(rated(&["-34.6", "-34.6"]), Certainty::Confirmed);
        assert_eq!(rated(&["-34.6", "-346", "-34.6"]), Certainty::Confirmed);
        assert_eq!(rated(&["-34.6", "-346"]), Certainty::Unconfirmed);
        assert_eq!(rated(&["-34.6", "-34.8", "-34.6"]), Certainty::Doubtful);
        assert_eq!(rated(&["-34.6", "", "-3.6"]), Certainty::Doubtful);
    }
}
