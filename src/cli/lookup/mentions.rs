//! Phrases in free text that tell of a worse condition than the one that was answered.
//!
//! A phrase never changes an answer. It only earns a warning.

use super::topics::{INSURED_BY_FM, TOPICS, Topic};
use crate::error::quoted;
use crate::kinds::input::Key;
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{DESIGN_PRESSURE, EXPOSURE, KZT, PARAPET, SPEED_ASD};
use regex::{Regex, RegexSet};
use std::sync::LazyLock;

/// The set finds the topics of a text in one pass, and their own patterns then find the phrases.
static PATTERNS: LazyLock<(RegexSet, Vec<Regex>)> = LazyLock::new(|| {
    let whole_words = |topic: &Topic| format!(r"(?-u:\b)(?:{})(?-u:\b)", topic.phrases.join("|"));
    let patterns: Vec<String> = TOPICS.iter().map(whole_words).collect();
    let each = patterns.iter().map(|pattern| Regex::new(pattern).expect("the phrases are constants"));
    (RegexSet::new(&patterns).expect("the phrases are constants"), each.collect())
});

pub struct Mention {
    /// Where the phrase starts in the text.
    pub start: usize,
    is_one_word: bool,
    topic: &'static Topic,
}

impl Mention {
    /// Whether it is a capitalized word among others, as "Hill" is in "Chapel Hill Bids".
    pub fn is_in_a_name(&self, text: &str) -> bool {
        // Places and firms are named after hills and shores, but not after wind speeds.
        let key = self.topic.key;
        let may_be_a_name = [&KZT.key, &EXPOSURE.key].contains(&key) || (self.is_one_word && *key != SPEED_ASD.key);
        let is_capitalized = |word: &str| word.starts_with(char::is_uppercase) && word.contains(char::is_lowercase);
        let is_lower = |word: &str| word.len() > 3 && word.starts_with(char::is_lowercase);
        let is_title = text.contains(' ') && !text.split(' ').any(is_lower);
        may_be_a_name
            && !self.names_insurer()
            && is_title
            && text[self.start..].split(' ').next().is_some_and(is_capitalized)
    }

    /// Whether it may be about the insurer.
    pub fn is_of_fm(&self) -> bool {
        *self.topic.key == DESIGN_PRESSURE.key
    }

    /// Whether it is sure to be, so that it counts even within a name.
    pub fn names_insurer(&self) -> bool {
        self.topic.phrases == INSURED_BY_FM
    }

    pub fn has_topic_of(&self, other: &Self) -> bool {
        self.topic.key == other.topic.key
    }

    /// `source` says where `text` stands.
    pub fn warning(&self, source: &str, text: &str) -> String {
        format!("{source} says {}, which was not used. {}", quoted(text), self.topic.advice)
    }
}

/// The first phrase of each topic in `text` that the inputs do not allow for.
pub fn unsettled(text: &str, typed: &TypedInputs, keys: &[&'static Key]) -> Vec<Mention> {
    if !text.contains(|c: char| c.is_ascii_alphabetic() || ":/.".contains(c)) {
        return Vec::new();
    }
    let (lower, (all, each)) = (text.to_ascii_lowercase().replace('\n', " "), &*PATTERNS);
    let first = |index: usize| {
        let topic = Some(&TOPICS[index]).filter(|topic| keys.iter().any(|key| key.name == topic.key.name))?;
        // "No parapet on the back" is itself the bad news.
        let is_denied = |start| *topic.key != PARAPET.key && follows_denial(&lower[..start]);
        let mut found = each[index].find_iter(&lower);
        let found = found.find(|found| !is_denied(found.start()) && !(topic.is_settled)(typed, found.as_str()))?;
        Some(Mention { start: found.start(), is_one_word: !found.as_str().contains(' '), topic })
    };
    let mut mentions: Vec<Mention> = all.matches(&lower).into_iter().filter_map(first).collect();
    mentions.dedup_by(|one, other| one.has_topic_of(other));
    mentions
}

/// Whether the text ends in "no", "not on a" or the like.
fn follows_denial(before: &str) -> bool {
    let mut words = before.split(' ').rev().filter(|word| !["", "a", "an", "the", "on", "in", "near"].contains(word));
    words.next().is_some_and(|word| ["no", "not", "non", "non-", "without"].contains(&word))
}
