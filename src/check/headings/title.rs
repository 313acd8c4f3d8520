//! The title of a table, with the lines of conditions that go with it.

use super::tiers::without_doubtful_words;
use crate::calc::wind::RoofShape;
use crate::check::facts::{Fact, FactKind};
use crate::check::grid::GridRow;
use crate::check::printed::Subject;
use crate::check::read::Certainty;
use crate::check::vocabulary::{
    Statement, Weight, Wording, has_open_height, is_proviso, names_a_subject, read_settings, subject_of, table_number,
};
use crate::error::quoted;

#[derive(Debug, Default)]
pub struct Title {
    pub number: Option<String>,
    pub lines: Vec<String>,
    /// The line that says what the table holds.
    pub main: String,
    pub subject: Subject,
    pub said: Statement,
    /// What the lines other than the main one say, which holds for later tables too.
    pub settings: Statement,
    /// In a table of two editions, the line that gives each its own conditions.
    pub by_edition: Vec<Statement>,
    pub unclear: Vec<(FactKind, String)>,
    pub notes: Vec<String>,
    pub certainty: Certainty,
}

/// Under a label such as "over 60 ft", a height that was given before no longer holds.
pub fn without_earlier_height(label: &str) -> Statement {
    let is_open = has_open_height(label) && !Wording::of(label).said.has(FactKind::Parapet);
    Statement::of(is_open.then_some(Fact::Unreadable(FactKind::Height)), Weight::Hint)
}

pub fn text_of(row: &GridRow) -> String {
    row.texts().join(" ")
}

/// What a row of text says. A bare length is a height only in a clause that speaks of nothing else.
pub fn statement_of(row: &GridRow) -> Statement {
    let texts = row.texts();
    let said = read_settings(&texts);
    let is_plain_height = |clause: &str| {
        Wording::of(clause).said.has(FactKind::Height)
            && Wording::of(clause).left_over.is_empty()
            && !Wording::of(clause).is_other
    };
    let is_after_words = texts.len() > 1
        && !is_plain_height(texts[0])
        && texts[1].starts_with(char::is_numeric)
        && Wording::of(texts[0]).said.is_empty();
    let clauses = || texts.iter().flat_map(|text| text.split([',', ';', '—', '|', '(', ')']));
    let is_stray =
        said.weight(FactKind::Height) == Some(Weight::Hint) && (is_after_words || !clauses().any(is_plain_height));
    // The sign that a title gives GCpi is one of the two that it stands for.
    said.only(|fact| !(is_stray && fact.kind() == FactKind::Height) && fact.kind() != FactKind::InternalSign)
}

impl Title {
    pub fn read(rows: &[&GridRow]) -> Self {
        let lines: Vec<String> = rows.iter().map(|row| text_of(row)).collect();
        let number = lines.first().and_then(|line| table_number(line));
        let main = main_line(&lines, number.is_some());
        let mut title =
            Self { number, main: main.map(|main| lines[main].clone()).unwrap_or_default(), ..Self::default() };
        title.subject = match subject_of(&title.main) {
            // The steps of a calculation give a required resistance beside each pressure, with nothing to tell them apart.
            _ if title.main.contains("is worked out") => Subject::Other,
            Subject::Pressures | Subject::Unstated if lines.iter().any(|it| it.to_lowercase().contains("example")) => {
                Subject::Example
            }
            subject => subject,
        };
        let statement = |(at, row): (usize, &&GridRow)| {
            let is_near = Some(at) == main || at + 1 == rows.len();
            let is_aside = Some(at) != main && lines[at].ends_with('.') && is_proviso(&lines[at]);
            let is_understood = row.texts().iter().all(|text| Wording::of(text).left_over.is_empty());
            let said = statement_of(row);
            said.only(|fact| !is_aside && (is_near || is_understood || !needs_context(fact.kind())))
        };
        let statements: Vec<Statement> = rows.iter().enumerate().map(statement).collect();
        title.gather(&statements, main);
        rows.iter().zip(&statements).for_each(|(row, said)| title.doubt(row, said));
        title.settle_doubts();
        title.lines = lines;
        title
    }

    /// The nearer line counts, but the main one says what the figures are.
    fn gather(&mut self, statements: &[Statement], main: Option<usize>) {
        let with_speed =
            || statements.iter().filter(|it| it.has(FactKind::Speed)).filter_map(|it| it.get(FactKind::Edition));
        let has_two_editions = with_speed().any(|edition| Some(edition) != with_speed().next());
        for (at, said) in statements.iter().enumerate() {
            if has_two_editions && said.has(FactKind::Edition) {
                self.by_edition.push(said.clone());
                continue;
            }
            self.said.add(said);
            if Some(at) != main {
                self.settings.add(said);
            }
        }
        for said in main.into_iter().chain(statements.len().checked_sub(1)).map(|at| &statements[at]) {
            self.said.add(&said.only(|fact| {
                matches!(fact.kind(), FactKind::Direction | FactKind::Quantity | FactKind::Basis | FactKind::Units)
            }));
        }
        // Lines that give two speeds or exposures may be heads that were not found, and settle nothing.
        for kind in [FactKind::Speed, FactKind::Exposure, FactKind::Height, FactKind::Zone] {
            let is_rival = |said: &Statement| {
                said.weight(kind) == self.said.weight(kind) && !is_same(said.get(kind), self.said.get(kind))
            };
            if !has_two_editions && statements.iter().any(is_rival) {
                (self.said, self.settings) =
                    (self.said.only(|fact| fact.kind() != kind), self.settings.only(|fact| fact.kind() != kind));
                self.unclear.extend(
                    (kind != FactKind::Zone).then(|| (kind, format!("its lines give more than one {}", kind.name()))),
                );
            }
        }
        let gcpi = |said: &Statement| {
            if let Fact::Enclosure(class) = said.get(FactKind::Enclosure)? { Some(class.gcpi()) } else { None }
        };
        if statements.iter().filter_map(gcpi).any(|own| Some(own) != gcpi(&self.said)) {
            self.said = self.said.only(|fact| fact.kind() != FactKind::Enclosure);
            self.unclear.push((FactKind::Enclosure, "its lines give two enclosures".to_owned()));
        }
    }

    /// Notes the conditions of a row that are not understood, or that rest on a doubtful word of a scan.
    fn doubt(&mut self, row: &GridRow, said: &Statement) {
        let text = text_of(row);
        for clause in text.split([',', ';']).filter(|clause| Wording::of(clause).has_unknown_factor) {
            self.notes.push(format!("Not taken as a condition of the table: {}.", quoted(clause.trim())));
        }
        let unclear = said.facts().filter(|fact| matches!(fact, Fact::Unclear(_))).map(Fact::kind);
        let is_aside = text.ends_with('.') && is_proviso(&text);
        for kind in unclear.chain(Wording::of(&text).unclear.clone()).filter(|_| !is_aside) {
            self.unclear.push((kind, format!("{} is not understood", quoted(&text))));
        }
        for piece in &row.cells {
            if piece.certainty == Certainty::Unconfirmed
                && [FactKind::Speed, FactKind::Height].iter().any(|&kind| said.has(kind))
            {
                self.certainty = Certainty::Unconfirmed;
            }
            let Some(rest) = without_doubtful_words(piece) else { continue };
            let (whole, sure) = (Wording::of(&piece.text), Wording::of(&rest));
            let is_lost = |kind: &FactKind| !sure.said.has(*kind) && (whole.said.has(*kind) || whole.said.is_empty());
            for kind in said.kinds().filter(is_lost) {
                self.said = self.said.only(|fact| fact.kind() != kind);
                self.unclear.push((kind, format!("{} cannot be read for sure", quoted(&text))));
            }
        }
    }

    /// A condition that another line gives plainly is not unclear, and nor is the slope of a low-slope roof.
    fn settle_doubts(&mut self) {
        self.said = self.said.only(|fact| !matches!(fact, Fact::Unclear(_)));
        self.unclear.retain(|(kind, _)| !self.said.has(*kind));
        let is_low_slope = self.said.get(FactKind::Shape) == Some(Fact::Shape(RoofShape::Flat));
        for (_, why) in self.unclear.extract_if(.., |(kind, _)| *kind == FactKind::Slope && is_low_slope) {
            self.notes.push(format!("The roof is taken as low-slope, as the title says: {why}."));
        }
    }

    /// Whether it names a table of its own, and is not only a label or a running head.
    pub fn starts_a_table(&self, has_heads: bool) -> bool {
        self.subject != Subject::Unstated && (has_heads || self.main.split(' ').count() > 2)
    }

    pub fn is_continued(&self) -> bool {
        self.lines
            .iter()
            .map(|line| line.to_lowercase())
            .any(|line| line.contains("continued") || line.contains("(cont"))
    }
}

/// A speed or a height may be given twice, rounded in another unit.
fn is_same(first: Option<Fact>, second: Option<Fact>) -> bool {
    const ROUNDING: f64 = 0.015;
    match (first, second) {
        (Some(Fact::Speed(a) | Fact::Height(a)), Some(Fact::Speed(b) | Fact::Height(b))) => {
            (a - b).abs() <= ROUNDING * a
        }
        _ => first == second,
    }
}

fn main_line(lines: &[String], is_numbered: bool) -> Option<usize> {
    /// A word such as "snow" names the subject only this near the table.
    const NEAR: usize = 3;
    if is_numbered && lines[0].split(' ').count() > 2 {
        return Some(0);
    }
    let is_other = |line: &String| subject_of(line) == Subject::LikelyOther;
    let last = lines.len().checked_sub(1)?;
    // Under a long list of inputs, the table's own heading is the last line that is no condition.
    let own =
        Some(last).filter(|_| lines.len() > NEAR && names_a_subject(&lines[last]) && !lines[last].contains(['=', ':']));
    own.or(lines.iter().position(|line| names_a_subject(line)))
        .or(is_numbered.then_some(0))
        .or(lines.iter().rposition(is_other).filter(|at| at + NEAR > last))
        .or(Some(last))
}

/// Whether words that give this could as well be part of a name or an address, in a line that is not understood.
fn needs_context(kind: FactKind) -> bool {
    use FactKind::*;
    matches!(kind, Zone | Part | Direction | Quantity)
}
