//! One entry of the table of phrases.

use crate::check::facts::Fact;
use crate::check::vocabulary::statement::Weight;
use crate::units::PLAIN;
use regex::Captures;

/// `None` if the value means nothing, such as a GCpi of no enclosure class. No facts if the words say nothing.
pub type PhraseMeaning = fn(&Captures) -> Option<Vec<Fact>>;

pub struct Phrase {
    /// A test holds each phrase to its example.
    #[cfg_attr(not(test), expect(dead_code))]
    pub example: &'static str,
    /// For `plain::pattern`. If it has a group named `own`, the rest is only looked at and stays for later phrases.
    pub pattern: &'static str,
    pub weight: Weight,
    pub meaning: PhraseMeaning,
}

pub const fn firm(example: &'static str, pattern: &'static str, meaning: PhraseMeaning) -> Phrase {
    Phrase { example, pattern, weight: Weight::Firm, meaning }
}

pub const fn stand_in(example: &'static str, pattern: &'static str, meaning: PhraseMeaning) -> Phrase {
    Phrase { example, pattern, weight: Weight::StandIn, meaning }
}

pub const fn hint(example: &'static str, pattern: &'static str, meaning: PhraseMeaning) -> Phrase {
    Phrase { example, pattern, weight: Weight::Hint, meaning }
}

/// Words that give no condition, and that a later phrase would take for one.
pub const fn idle(example: &'static str, pattern: &'static str) -> Phrase {
    firm(example, pattern, |_| Some(Vec::new()))
}

pub fn says(fact: Fact) -> Option<Vec<Fact>> {
    Some(vec![fact])
}

/// The text of the last group that matched.
pub fn value<'a>(found: &Captures<'a>) -> &'a str {
    found.iter().skip(1).flatten().last().map_or("", |group| group.as_str())
}

pub fn number(found: &Captures) -> Option<f64> {
    PLAIN.read(value(found))
}
