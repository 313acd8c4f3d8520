//! All that one text says, and the words of it that are left over.

use super::filler::is_filler;
use super::name::{NAMES, Name};
use super::phrases::{PHRASES, Phrase};
use super::plain::{pattern, plain};
use super::prose::{has_unknown_factor, mentioned, without_references};
use super::statement::{Statement, Weight};
use crate::check::facts::{Fact, FactKind, Part};
use crate::check::printed::Content;
use crate::check::zone_set::ZoneSet;
use crate::units::Mph;
use regex::Regex;
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use std::sync::LazyLock;

/// A longer text is a sentence that happens to use the word.
const MOST_WORDS_IN_A_NAME: usize = 10;
const MOST_REMEMBERED: usize = 50_000;

/// Heads of figures that are no wind pressures, whatever their unit.
static OTHER_FIGURES: LazyLock<Regex> = LazyLock::new(|| {
    pattern(concat!(
        r"%|^\(?(?:change|ratio|k ?[hz]|q ?[hzp]?|notes?|remarks?|comments?|status|ref(?:erence)?s?|lambda|2?a \((?:ft|m))\b",
        r"|^(?:l|g|2a)(?: \(.*\))?$|^(?:building |bldg\.? |least |plan |roof )?(?:width|length)\b|^(?:ridge|peak|story|sill) (?:height|ht)",
        r"|(?:velocity|base) pressure|coefficient|\bcoeff?\b|(?:^|[^y]) factor(?:$|,| \()|multiplier|difference|margin|utilization|\bd/c\b|\bdcr\b",
        r"|\b(?:spacing|span|o\.c|plf|gauge|thickness|stories|qty|price|cost|weight|snow|dead|live|seismic)\b",
        r"|(?:zone|strip|perimeter|corner|edge) (?:width|size|dimension|distance)|edge strip,? \(?a\b|\((?:lbs?|lbf|kips?|kn)\)",
        r"|(?:fasteners|screws|plates|clips|nails|rows) ?(?:per\b|/|$)|(?:per|/) ?(?:board|fastener|clip)",
        r"|\b(?:capacity|provided|tested|approved|rated|listed|mdp|noa)\b|(?:product|system|assembly|unit) (?:rating|dp|resistance|design)",
    ))
});
/// Heads of coefficients, unless they go on to name a pressure, as "p, +GCp (psf)" does.
static COEFFICIENTS: LazyLock<Regex> = LazyLock::new(|| pattern(r"\b(?:g ?cpf?n?|cp|cn|cnet)\b"));
/// Heads of columns that tell one row from another and give no condition.
static IDENTIFIERS: LazyLock<Regex> = LazyLock::new(|| {
    pattern(concat!(
        r"^$|^(?:no\.?|ref\.?|line|row|case|item|type|roof|roof area|area|level|elevation)$",
        r"|\b(?:mark|tag|id|name|label|number|no|city|county|state|town|jurisdiction|project|job|site|location|building|bldg",
        r"|section|description|model|series|product|system|assembly|room|member|component|element|opening|window|door)s?\b",
    ))
});

#[derive(Debug, Default)]
pub struct Wording {
    pub said: Statement,
    /// The conditions that it names without giving a value, in the order of its words.
    pub names: Vec<Name>,
    /// Whether it heads figures that are neither pressures nor ratings.
    pub is_other: bool,
    /// Whether it could head the names of jobs, places or products.
    pub is_identifier: bool,
    /// The words that no phrase accounts for, and that are not filler.
    pub left_over: Vec<String>,
    /// The conditions that it gives in words that are not understood.
    pub unclear: Vec<FactKind>,
    pub has_unknown_factor: bool,
    pub(super) spans: Vec<PhraseSpan>,
}

/// Where in the [`plain`] text a phrase or a name stands.
#[derive(Debug, Clone)]
pub(super) struct PhraseSpan {
    pub range: Range<usize>,
    /// `None` for words that give no condition.
    pub kind: Option<FactKind>,
    /// `None` for a name.
    pub weight: Option<Weight>,
}

impl Wording {
    /// Tables repeat their headings, so each text is read once.
    pub fn of(text: &str) -> Rc<Self> {
        thread_local!(static KNOWN: RefCell<FxHashMap<String, Rc<Wording>>> = RefCell::default());
        KNOWN.with_borrow_mut(|known| {
            if known.len() > MOST_REMEMBERED {
                known.clear();
            }
            known.get(text).cloned().unwrap_or_else(|| {
                let label = Rc::new(Self::read(text));
                known.insert(text.to_owned(), label.clone());
                label
            })
        })
    }

    /// Whether it tells one row or column from another, as a unit or "pressure" alone does not.
    pub fn has_value(&self) -> bool {
        let sets_apart = self.names.is_empty() || self.names_overhang_zones();
        let is_a_name = |kind| kind == FactKind::SpeedLevel || (kind == FactKind::Part && !sets_apart);
        self.said.kinds().any(|kind| !matches!(kind, FactKind::Units | FactKind::Quantity) && !is_a_name(kind))
    }

    /// "Roof zone" only names the zones, but "Overhang zones" sets its own apart from the roof's.
    pub fn names_overhang_zones(&self) -> bool {
        self.said.get(FactKind::Part) == Some(Fact::Part(Part::Overhang))
            && self.names.iter().map(|name| name.kind).eq([FactKind::Zone])
    }

    /// Whether it names a condition and gives none. "Overhang" is a value too.
    pub fn only_names(&self) -> bool {
        self.names.iter().any(|name| name.kind != FactKind::Part) && !self.has_value()
    }

    fn read(text: &str) -> Self {
        let whole = without_references(&plain(text));
        let (mut label, mut rest) = (Self::default(), whole.clone());
        let mut classes = Vec::new();
        for (regex, phrase) in PHRASES.iter().filter(|_| !whole.is_empty()) {
            if regex.is_match(&rest) {
                let mut said = label.use_up(regex, phrase, &mut rest, &mut classes);
                // Of two phrases that weigh the same, the first in the table counts.
                said.add(&label.said);
                label.said = said;
            }
        }
        if classes.iter().any(|gcpi| *gcpi != classes[0]) {
            label.said = label.said.only(|fact| fact.kind() != FactKind::Enclosure);
            label.unclear.push(FactKind::Enclosure);
        }
        label.unclear.extend(mentioned(&rest));
        label.unclear.extend(label.said.facts().filter(|fact| matches!(fact, Fact::Unclear(_))).map(Fact::kind));
        label.said = label.said.only(|fact| !matches!(fact, Fact::Unclear(_)));
        label.unclear.retain(|&kind| !label.said.has(kind));
        label.has_unknown_factor = label.unclear.is_empty() && has_unknown_factor(&rest);
        label.find_names(&whole, &mut rest, text);
        let words =
            rest.split(|c: char| !c.is_ascii_alphanumeric() && !".?".contains(c)).map(|it| it.trim_matches('.'));
        label.left_over = words.filter(|word| !word.is_empty() && !is_filler(word)).map(str::to_owned).collect();
        label
    }

    /// Strikes each match of a phrase out of `rest`, and gives what they say. `classes` gathers each GCpi.
    fn use_up(&mut self, regex: &Regex, phrase: &Phrase, rest: &mut String, classes: &mut Vec<f64>) -> Statement {
        let own = |found: &regex::Captures| found.name("own").unwrap_or(found.get_match()).range();
        let matches: Vec<_> = regex.captures_iter(rest).map(|found| (own(&found), (phrase.meaning)(&found))).collect();
        let mut statements = Vec::new();
        for (range, facts) in matches {
            let Some(facts) = facts else {
                // A phrase whose value means nothing here, such as an unknown GCpi, is still a statement.
                self.unclear.extend(mentioned(&rest[range]));
                continue;
            };
            classes.extend(
                facts.iter().filter_map(|it| if let Fact::Enclosure(class) = it { Some(class.gcpi()) } else { None }),
            );
            rest.replace_range(range.clone(), &"#".repeat(range.len()));
            self.spans.push(PhraseSpan {
                range,
                kind: facts.first().map(|fact| fact.kind()),
                weight: Some(phrase.weight),
            });
            statements.push(Statement::of(facts, phrase.weight));
        }
        // Two values in one text give none, but a figure may serve two zones.
        let zones = statements
            .iter()
            .filter_map(|it| if let Fact::Zone(zones) = it.get(FactKind::Zone)? { Some(zones) } else { None });
        let zones = zones.reduce(ZoneSet::with).map(Fact::Zone);
        let mut said = Statement::unanimous(&statements);
        said.add(&Statement::of(zones, phrase.weight));
        said
    }

    fn find_names(&mut self, whole: &str, rest: &mut String, text: &str) {
        static ASIDE: LazyLock<Regex> = LazyLock::new(|| pattern(r" ?[(\[][^)\]]*[)\]]"));
        let heading = whole.trim_end_matches([':', '=', ' ']);
        let short = ASIDE.replace_all(heading, "");
        let short = if short.is_empty() { heading.trim_matches(['(', ')']) } else { &short };
        let is_whole = |regex: &Regex| regex.as_str().starts_with('^');
        let is_open = |name: &Name| name.kind == FactKind::Part || !self.said.has(name.kind);
        let mut found: Vec<(Range<usize>, Name)> = Vec::new();
        let exact = NAMES.iter().find(|(regex, name)| is_whole(regex) && is_open(name) && regex.is_match(short));
        found.extend(exact.map(|(_, name)| (0..heading.len(), *name)));
        for (regex, name) in NAMES.iter().filter(|(regex, name)| exact.is_none() && !is_whole(regex) && is_open(name)) {
            let is_unit = |place: &regex::Match| {
                self.spans.iter().any(|span| span.kind == Some(FactKind::Units) && span.range.contains(&place.start()))
            };
            let place = regex.find_iter(heading).find(|place| !is_unit(place));
            found.extend(
                place.filter(|_| found.iter().all(|(_, it)| it.kind != name.kind)).map(|it| (it.range(), *name)),
            );
        }
        // The standard's a is a width, and its A an area.
        found.extend((text == "A").then(|| (0..1, Name::bare(FactKind::Area))));
        found.sort_by_key(|(range, _)| range.start);

        let names_a_pressure = self.said.has(FactKind::Units) || self.said.has(FactKind::Quantity);
        let is_other = OTHER_FIGURES.is_match(heading) || (COEFFICIENTS.is_match(heading) && !names_a_pressure);
        self.is_other = exact.is_none() && (is_other || text == "a") && !self.said.has(FactKind::Slope);
        self.is_identifier = IDENTIFIERS.is_match(short) && !text.is_empty();
        for (range, name) in &found {
            self.spans.push(PhraseSpan { range: range.clone(), kind: Some(name.kind), weight: None });
        }
        if self.is_other || short.split(' ').count() > MOST_WORDS_IN_A_NAME || short.contains([':', '=']) {
            return;
        }
        for (range, name) in found {
            // A name has no number of its own, so any is left over.
            let struck = rest[range.clone()].replace(|c: char| c.is_ascii_lowercase(), "#").replace("#2", "##");
            rest.replace_range(range, &struck);
            self.names.push(name.measured_by(whole));
        }
        // The "roof" of "mean roof height" says nothing of the cells.
        let names_another = self.names.iter().any(|name| !matches!(name.kind, FactKind::Part | FactKind::Parapet));
        if names_another && !self.names_overhang_zones() {
            self.said = self.said.only(|fact| fact.kind() != FactKind::Part);
        }
    }
}

impl Name {
    /// What `text` says of this condition when it stands under this name.
    pub fn statement(self, text: &str) -> Option<Statement> {
        let own = plain(text);
        let unmarked = || {
            let number = Content::of(text).number().filter(|number| !number.has_sign && !number.is_rating)?;
            self.read_bare(&number.value.to_string())
        };
        // "30 (9.1)" gives its value twice, and "C (open terrain)" explains it.
        let before_aside = || self.read_bare(own.split_once(" (")?.0);
        let in_words = || {
            let said = &Wording::of(text).said;
            let is_given = said.has(self.kind) || (self.kind == FactKind::Slope && said.has(FactKind::SlopeOver));
            let mut said = is_given.then(|| said.clone())?;
            // The name says how firmly a measure is meant: "93 mph" under "Vasd" is not the speed V.
            if matches!(self.kind, FactKind::Speed | FactKind::Height | FactKind::Area) {
                said.replace_with(&self.weighed(Vec::from_iter(said.get(self.kind))));
            }
            Some(said)
        };
        self.read_bare(&own).or_else(in_words).or_else(before_aside).or_else(unmarked)
    }

    pub fn read(self, text: &str) -> Option<Fact> {
        self.statement(text)?.facts().find(|fact| fact.kind() == self.kind || fact.kind() == FactKind::SlopeOver)
    }

    /// Whether `text` could well be a value of this condition.
    pub fn fits(self, text: &str) -> bool {
        match self.read(text) {
            Some(Fact::Speed(mph)) => Mph::new(mph).is_ok(),
            Some(Fact::Height(size) | Fact::Area(size)) => size > 0.0,
            other => other.is_some(),
        }
    }

    pub fn fits_most(self, texts: &[&str]) -> bool {
        texts.iter().filter(|text| self.fits(text)).count() * 2 > texts.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::wind::{Basis, Exposure};

    #[track_caller]
    fn says(text: &str, kind: FactKind, fact: Option<Fact>) {
        assert_eq!(Wording::of(text).said.get(kind), fact, "{text}");
    }

    #[test]
    fn each_phrase_is_the_one_that_reads_its_example() {
        let mut unread = Vec::new();
        for (regex, phrase) in PHRASES.iter() {
            let facts = regex.captures(&plain(phrase.example)).and_then(|found| (phrase.meaning)(&found));
            let said = Wording::of(phrase.example).said.clone();
            let is_read = facts.is_some_and(|facts| facts.iter().all(|fact| said.get(fact.kind()) == Some(*fact)));
            unread.extend((!is_read).then_some(phrase.example));
        }
        assert_eq!(unread, [""; 0]);
    }

    #[test]
    fn each_name_is_the_one_that_reads_its_example() {
        for (example, kind, sense) in crate::check::vocabulary::name::examples() {
            let names: Vec<_> = Wording::of(example).names.iter().map(|name| (name.kind, name.sense)).collect();
            assert_eq!(names, [(kind, sense)], "{example}");
        }
    }

    #[test]
    fn zones_go_by_their_usual_names() {
        let names = [
            (
                ZoneSet::INTERIOR,
                &["Fie. (Int.)", "Zone 1′", "1'", "Interior field", "Zone 1′, Interior", "Field (1')"][..],
            ),
            (ZoneSet::FIELD, &["Fie.", "Fie", "Field", "Fie. (Ext.)", "ZONE 1", "1 - Field", "Zone 1 (Interior)"]),
            (ZoneSet::PERIMETER, &["Per.", "Perimeter", "Edge", "Zone 2", "Pasd(2) (Perimeter)"]),
            (ZoneSet::CORNER, &["Cor.", "Corners", "Roof zone 3", "P3", "1. Corner"]),
        ];
        for (zones, texts) in names {
            texts.iter().for_each(|text| says(text, FactKind::Zone, Some(Fact::Zone(zones))));
        }
        says("pounds per square foot, per ASCE 7-16", FactKind::Zone, None);
    }

    #[test]
    fn like_words_are_told_apart() {
        says("Parapet height < 3 ft", FactKind::Height, None);
        says("> 15' to ≤ 20'", FactKind::Height, Some(Fact::Height(20.0)));
        says("h > 60 ft", FactKind::Height, None);
        says("h = 18.29 m", FactKind::Height, Some(Fact::Height(60.0)));
        says(
            "eave height 20 ft, mean roof height 24 ft, ridge height 28 ft",
            FactKind::Height,
            Some(Fact::Height(24.0)),
        );
        says("Ultimate design wind speed (mph)", FactKind::Basis, None);
        says("Vult = 115 mph, Vasd = 89 mph", FactKind::Speed, Some(Fact::Speed(115.0)));
        says("Vult = 115 mph, Vasd = 89 mph", FactKind::SpeedLevel, Some(Fact::SpeedLevel(Basis::Ultimate)));
        says("Allowable-Stress (ASD) Pressures", FactKind::Basis, Some(Fact::Basis(Basis::Asd)));
        says("Exposures B and C", FactKind::Exposure, None);
        says("Exposure Category: C", FactKind::Exposure, Some(Fact::Exposure(Exposure::C)));
        says("1-90 means 90 psf tested, not 90 mph.", FactKind::Speed, None);
        says("Roof 7-10 degrees", FactKind::Edition, None);
    }

    #[test]
    fn words_that_are_not_understood_are_left_over() {
        assert_eq!(Wording::of("Zone 2 (roof perimeter), net uplift (psf)").left_over, [""; 0]);
        assert_eq!(Wording::of("Zone 2, sheltered, times 1.5").left_over, ["sheltered", "times", "1.5"]);
        assert_eq!(Wording::of("Roof slope < 17:12 (7.1°)").unclear, [FactKind::Slope]);
    }
}
