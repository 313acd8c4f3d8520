//! A tier is one row of heads or one column of stubs. A line's heading is what all its tiers say together.

use super::order;
use super::spans::Inner;
use super::table::Heading;
use crate::check::facts::{Direction, Fact, FactKind};
use crate::check::grid::Piece;
use crate::check::printed::{Content, Doubt};
use crate::check::read::Certainty;
use crate::check::vocabulary::{Name, Statement, Weight, Wording, is_bare};
use crate::check::zone_set::ZoneSet;
use crate::error::quoted;
use crate::text::series;
use crate::units::Units;
use std::collections::HashMap;

/// If one line gives one of these and another does not, the other's heading is unreadable.
pub const NEVER_LEFT_OUT: [FactKind; 5] =
    [FactKind::Speed, FactKind::Exposure, FactKind::Height, FactKind::Area, FactKind::Zone];
/// `--explain` shows this many of a tier's labels.
const MOST_EXPLAINED: usize = 12;

/// It has an entry for each line, with each label in all the lines that it spans.
#[derive(Debug, Clone)]
pub struct Tier<'a> {
    pub entries: Vec<Option<&'a Piece>>,
    /// Of its bare numbers.
    pub name: Option<Name>,
}

/// What one label says in its tier.
#[derive(Clone, Default)]
pub struct Meaning {
    pub said: Statement,
    is_other: bool,
    pub left_over: Vec<String>,
    unclear: Vec<FactKind>,
}

impl Meaning {
    pub fn of(text: &str, name: Option<Name>) -> Self {
        let (label, is_bare) = (Wording::of(text), is_bare(text));
        let named = name.and_then(|name| name.statement(text));
        // "1′" is a zone or a height, as its name says.
        let is_in_words = Content::of(text) == Content::Words
            && !(is_bare && name.is_some())
            && !(text.len() == 1 && named.is_some());
        let mut said = if is_in_words { label.said.clone() } else { Statement::default() };
        let is_read_whole =
            named.as_ref().is_some_and(|named| is_bare || named.kinds().any(|kind| !label.said.has(kind)));
        let is_withheld = Content::of(text) == Content::Withheld;
        match (named, name) {
            (Some(named), _) => said.replace_with(&named),
            (None, Some(name)) if name.kind == FactKind::Direction && is_withheld => {
                said.set(Fact::Direction(Direction::Negative))
            }
            (None, Some(name)) => {
                let is_left_out = is_withheld && !NEVER_LEFT_OUT.contains(&name.kind);
                let is_of_another_sort = label.is_other || (!is_bare && (label.has_value() || !name.is_numeric()));
                said.add(&Statement::of(
                    (!is_left_out && !is_of_another_sort).then_some(Fact::Unreadable(name.kind)),
                    Weight::Firm,
                ));
            }
            (None, None) if text == "-" || text == "−" => said = Wording::of("(-)").said.clone(),
            (None, None) => {}
        }
        let left_over = if is_read_whole || is_withheld { Vec::new() } else { label.left_over.clone() };
        Self { said, is_other: label.is_other && is_in_words, left_over, unclear: label.unclear.clone() }
    }

    /// Why its cells cannot be called wrong. Words that all the lines share do not set one apart, unless they hold a number.
    pub fn doubt(&self, text: &str, is_shared: bool) -> Option<Doubt> {
        if let Some(&kind) = self.unclear.first() {
            return Some(Doubt::UnreadWithout(
                kind,
                format!("the {} in {} is not understood", kind.name(), quoted(text)),
            ));
        }
        let has_number = self.left_over.iter().any(|word| word.contains(|c: char| c.is_ascii_digit()));
        (!self.left_over.is_empty() && (has_number || !is_shared) && !self.is_other).then(|| {
            let words = quoted(&self.left_over.join(" "));
            Doubt::IfItDiffers(None, format!("{words} in its heading {} is not understood", quoted(text)))
        })
    }

    pub fn explained(&self, text: &str) -> String {
        let meant = match self.said.facts().map(describe).collect::<Vec<_>>().join(", ") {
            _ if self.is_other => "not a pressure".to_owned(),
            meant if meant.is_empty() => "nothing".to_owned(),
            meant => meant,
        };
        let rest = (!self.left_over.is_empty() && !self.is_other)
            .then(|| format!(", not understood: {}", quoted(&self.left_over.join(" "))));
        format!("{} = {meant}{}", quoted(text), rest.unwrap_or_default())
    }
}

/// A fact with its value, whatever its kind.
pub fn describe(fact: Fact) -> String {
    use crate::units::{Choice, short};
    let (name, units) = (fact.kind().name(), Units::Us);
    match fact {
        Fact::Kzt(value) | Fact::Kd(value) | Fact::SafetyFactor(value) => format!("{name} {}", short(value, 3)),
        Fact::Parapet(feet) | Fact::Elevation(feet) | Fact::Height(feet) => {
            format!("{name} {}", units.length_text(feet))
        }
        Fact::Slope(slope) => format!("slope {}°", short(slope.degrees(), 1)),
        Fact::SlopeOver(slope) => format!("slope over {}°", short(slope.degrees(), 1)),
        Fact::Category(category) => format!("{name} {}", category.name()),
        Fact::Units(own) => own.pressure_unit().to_owned(),
        Fact::SpeedLevel(level) => format!("speeds at {} level", level.name()),
        Fact::Uncovered(why) => why.to_owned(),
        Fact::Unreadable(_) | Fact::Unclear(_) => format!("an unreadable {name}"),
        other => other.describe(units),
    }
}

impl<'a> Tier<'a> {
    pub fn texts(&self) -> Vec<&'a str> {
        self.entries.iter().map(|entry| entry.map_or("", |piece| piece.text.as_str())).collect()
    }

    /// The kinds of condition that it gives.
    pub fn kinds(&self) -> Vec<FactKind> {
        let mut texts = self.texts();
        texts.dedup();
        let labels = texts.into_iter().map(Wording::of).filter(|label| label.has_value());
        labels.flat_map(|label| label.said.kinds().collect::<Vec<_>>()).chain(self.name.map(|name| name.kind)).collect()
    }

    /// Adds this tier to what `inner` says of each line.
    pub fn enclose(&self, inner: &mut [Inner]) {
        // Labels that mean the same count as one, however they are worded or wrapped.
        let read = |text: &str| {
            let meaning = Meaning::of(text, self.name);
            let mut facts: Vec<Fact> =
                meaning.said.facts().filter(|fact| !matches!(fact, Fact::Unreadable(_))).collect();
            facts.sort_by_key(|fact| fact.kind());
            let zone = match meaning.said.get(FactKind::Zone) {
                Some(Fact::Zone(zones)) if zones != ZoneSet::ALL => {
                    zones.names().next().and_then(|name| name.chars().next()?.to_digit(10))
                }
                _ => None,
            };
            let is_understood = !facts.is_empty() && !meaning.is_other && meaning.left_over.is_empty();
            (if is_understood { format!("{facts:?}") } else { text.to_owned() }, zone)
        };
        let mut known = HashMap::new();
        for (line, text) in inner.iter_mut().zip(self.texts()) {
            let (meant, zone) = known.entry(text).or_insert_with(|| read(text));
            line.all.extend(["\n", meant]);
            line.outermost.clone_from(meant);
            line.zone = line.zone.or(*zone);
        }
    }

    /// Its labels and their meanings, for `--explain`.
    pub fn explained(&self) -> String {
        let mut texts: Vec<&str> = Vec::new();
        for text in self.texts().into_iter().filter(|text| !text.is_empty()) {
            if texts.len() <= MOST_EXPLAINED && !texts.contains(&text) {
                texts.push(text);
            }
        }
        let more = if texts.len() > MOST_EXPLAINED { "; and more" } else { "" };
        texts.truncate(MOST_EXPLAINED);
        match self.name.filter(|name| texts.iter().all(|text| is_bare(text) && name.fits(text))) {
            Some(name) => format!("{} = {}{more}", series(texts, "and"), name.kind.name()),
            None => {
                texts.iter().map(|text| Meaning::of(text, self.name).explained(text)).collect::<Vec<_>>().join("; ")
                    + more
            }
        }
    }
}

/// The heading of each line, from `tiers` that run from the outermost in.
pub fn headings(indexes: impl Iterator<Item = usize>, tiers: &[Tier]) -> Vec<Heading> {
    let mut lines: Vec<Heading> = indexes.map(|index| Heading { index, ..Heading::default() }).collect();
    // The foot of a band of slopes that has a column of its own is added to its top.
    let is_foot = |tier: &&Tier| tier.name.is_some_and(|name| name.kind == FactKind::SlopeOver);
    for tier in tiers.iter().filter(|tier| !is_foot(tier)).chain(tiers.iter().filter(is_foot)) {
        let mut known: HashMap<&str, Meaning> = HashMap::new();
        for text in tier.texts() {
            known
                .entry(text)
                .or_insert_with(|| if text.is_empty() { Meaning::default() } else { Meaning::of(text, tier.name) });
        }
        let pressures = || known.values().filter(|meaning| !meaning.is_other);
        let is_shared = pressures().all(|it| pressures().next().is_some_and(|first| first.left_over == it.left_over));
        for (line, piece) in lines.iter_mut().zip(&tier.entries).filter_map(|(line, entry)| Some((line, (*entry)?))) {
            let meaning = &known[piece.text.as_str()];
            match is_foot(&tier) {
                true => meaning.said.facts().for_each(|fact| line.said.set(fact)),
                false => line.said.add(&meaning.said),
            }
            line.texts.push(piece.text.clone());
            line.is_other |= meaning.is_other;
            line.doubt = line.doubt.take().or_else(|| meaning.doubt(&piece.text, is_shared));
            allow_for_reading(line, piece, meaning, tier.name);
        }
    }
    mark_left_out(&mut lines);
    order::mark_breaks(&mut lines);
    lines
}

/// A condition that rests on a doubtful word of a scan is unreadable.
fn allow_for_reading(line: &mut Heading, piece: &Piece, meaning: &Meaning, name: Option<Name>) {
    if piece.certainty == Certainty::Unconfirmed && piece.text.contains(|c: char| c.is_ascii_digit()) {
        line.certainty = Certainty::Unconfirmed;
    }
    if let Some(rest) = without_doubtful_words(piece) {
        let sure = Meaning::of(&rest, name).said;
        meaning
            .said
            .facts()
            .filter(|fact| sure.get(fact.kind()) != Some(*fact))
            .for_each(|fact| line.said.set(Fact::Unreadable(fact.kind())));
    }
}

/// `None` if it has none. A doubtful word that is spelled as the vocabulary spells it was read right, so only
/// numbers and single letters count.
pub fn without_doubtful_words(piece: &Piece) -> Option<String> {
    let is_doubtful = |word: &&str| {
        piece.doubtful_words.iter().any(|it| it == word)
            && (word.contains(|c: char| c.is_ascii_digit()) || word.len() == 1 && word.starts_with(char::is_alphabetic))
    };
    piece.doubtful_words.first()?;
    piece.text.split(' ').find(is_doubtful)?;
    Some(piece.text.split(' ').map(|word| if is_doubtful(&word) { "?" } else { word }).collect::<Vec<_>>().join(" "))
}

fn mark_left_out(lines: &mut [Heading]) {
    for kind in NEVER_LEFT_OUT {
        if !lines.iter().any(|line| line.said.has(kind) && !line.is_other) {
            continue;
        }
        // The positive pressure is the same in every zone.
        let needs_none = |line: &Heading| {
            kind == FactKind::Zone && line.said.get(FactKind::Direction) == Some(Fact::Direction(Direction::Positive))
        };
        for line in lines.iter_mut().filter(|line| !line.said.has(kind) && !needs_none(line) && !line.is_other) {
            line.said.set(Fact::Unreadable(kind));
        }
    }
}
