//! What some words say, with how firmly they say each thing.

use crate::calc::wind::Basis;
use crate::check::facts::{Fact, FactKind, Facts};

/// Where two phrases give one condition, the heavier counts.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Weight {
    /// The words could mean something else: "30 ft", "roof", "case A".
    Hint,
    /// They stand in for the condition: "corner" for zone 3, the eave height for h, Vasd for V.
    StandIn,
    Firm,
}

impl Weight {
    fn yields_to(self, other: Self) -> bool {
        !matches!((self, other), (Self::Firm, Self::StandIn | Self::Hint) | (Self::StandIn, Self::Hint))
    }
}

/// At most one fact of each kind.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Statement(Vec<(Fact, Weight)>);

impl Statement {
    pub fn of(facts: impl IntoIterator<Item = Fact>, weight: Weight) -> Self {
        Self(facts.into_iter().map(|fact| (fact, weight)).collect())
    }

    pub fn facts(&self) -> impl Iterator<Item = Fact> + Clone {
        self.0.iter().map(|(fact, _)| *fact)
    }

    pub fn kinds(&self) -> impl Iterator<Item = FactKind> + Clone {
        self.facts().map(Fact::kind)
    }

    pub fn get(&self, kind: FactKind) -> Option<Fact> {
        self.facts().find(|fact| fact.kind() == kind)
    }

    pub fn has(&self, kind: FactKind) -> bool {
        self.get(kind).is_some()
    }

    pub fn weight(&self, kind: FactKind) -> Option<Weight> {
        self.0.iter().find(|(fact, _)| fact.kind() == kind).map(|(_, weight)| *weight)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Only the facts that pass `test`.
    pub fn only(&self, test: impl Fn(Fact) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|(fact, _)| test(*fact)).collect())
    }

    /// Replaces any fact of the same kind, whatever its weight.
    pub fn set(&mut self, fact: Fact) {
        self.0.retain(|(known, _)| known.kind() != fact.kind());
        self.0.push((fact, Weight::Firm));
    }

    /// Takes each fact of `later`, unless a heavier one of its kind is here.
    pub fn add(&mut self, later: &Self) {
        let loses = |kind| self.weight(kind).zip(later.weight(kind)).is_some_and(|(own, new)| !own.yields_to(new));
        let is_refused = |fact: Fact| loses(fact.kind()) || (is_vasd(fact) && loses(FactKind::Speed));
        let taken = later.only(|fact| !is_refused(fact));
        self.replace_with(&taken);
    }

    /// Takes each fact of `later`.
    pub fn replace_with(&mut self, later: &Self) {
        let had_speed = self.has(FactKind::Speed);
        self.0.retain(|&(fact, _)| !later.kinds().any(|kind| is_displaced(fact, kind, had_speed)));
        self.0.extend(&later.0);
    }

    /// The facts on which all of `statements` agree, of those that no heavier fact outweighs.
    pub fn unanimous(statements: &[Self]) -> Self {
        let mut all = Self::default();
        statements.iter().for_each(|statement| all.add(statement));
        let disputes = |own: Fact, other: &Self| {
            other.weight(own.kind()) == all.weight(own.kind()) && other.get(own.kind()) != Some(own)
        };
        all.only(|own| !statements.iter().any(|other| disputes(own, other)))
    }
}

/// Puts what `later` says in place of what `facts` say.
pub fn overlay(facts: &mut Facts, later: &Statement) {
    if later.kinds().any(|kind| matches!(kind, FactKind::Slope | FactKind::SlopeOver)) {
        facts.remove(FactKind::Slope);
        facts.remove(FactKind::SlopeOver);
    }
    if later.has(FactKind::Speed) && facts.has(FactKind::Speed) && facts.iter().any(is_vasd) {
        facts.remove(FactKind::SpeedLevel);
    }
    facts.extend(later.facts());
}

fn is_vasd(fact: Fact) -> bool {
    fact == Fact::SpeedLevel(Basis::Asd)
}

/// The two ends of a band of slopes go together, and so does a speed with the word that it is a Vasd.
fn is_displaced(fact: Fact, by: FactKind, had_speed: bool) -> bool {
    let is_slope = |kind| matches!(kind, FactKind::Slope | FactKind::SlopeOver);
    fact.kind() == by
        || (is_slope(fact.kind()) && is_slope(by))
        || (is_vasd(fact) && by == FactKind::Speed && had_speed)
}
