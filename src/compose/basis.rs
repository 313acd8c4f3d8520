//! What in a book rests on one source or on none, gathered for the publisher to verify and the reader to weigh.

use crate::book::FrontPart;
use crate::model::{Appendix, BASIS_TITLE, Block, Section, SectionRole, Text, TextTable};
use crate::text::series;
use crate::units::Choice;

/// An unconfirmed note, with the tables that have it.
pub struct Unconfirmed<'a> {
    statement: &'a str,
    /// The numbers of the first and last table of each run of neighbors.
    runs: Vec<(&'a str, &'a str)>,
}

/// In the order in which the book first uses them.
pub fn gather(appendices: &[Appendix]) -> Vec<Unconfirmed<'_>> {
    let mut gathered: Vec<Unconfirmed> = Vec::new();
    for appendix in appendices {
        let mut previous = None;
        for table in &appendix.tables {
            let number = table.number.as_str();
            for note in table.notes.iter().filter(|note| note.is_unconfirmed()) {
                match gathered.iter_mut().find(|known| known.statement == note.text) {
                    Some(known) => match known.runs.last_mut() {
                        Some((_, last)) if Some(*last) == previous || *last == number => *last = number,
                        _ => known.runs.push((number, number)),
                    },
                    None => gathered.push(Unconfirmed { statement: &note.text, runs: vec![(number, number)] }),
                }
            }
            previous = Some(number);
        }
    }
    gathered
}

/// `None` if everything in the book is confirmed.
pub fn section(gathered: &[Unconfirmed]) -> Option<Section> {
    const INTRODUCTION: &str = "The tables are computed from the formulas and coefficients of the standards that they \
        name. The points below rest on one secondary source, or could not be checked against the standard’s own text. \
        Check each against the standard before you rely on the tables listed beside it.";
    let rows = gathered.iter().map(|point| [point.statement.to_owned(), point.tables()]);
    let table = TextTable::own("Points to check against the standard", ["Point", "Tables"], rows);
    (!gathered.is_empty()).then(|| Section {
        id: FrontPart::Basis.name().to_owned(),
        title: BASIS_TITLE.to_owned(),
        role: SectionRole::Guide,
        blocks: vec![Block::Paragraph(Text::literal(INTRODUCTION)), Block::TextTable(table)],
    })
}

impl Unconfirmed<'_> {
    pub fn caution(&self) -> String {
        let plural = if matches!(self.runs[..], [(first, last)] if first == last) { "" } else { "s" };
        format!("verify this before you publish Table{plural} {}: {}", self.tables(), self.statement)
    }

    /// "A-53 to A-78 and C-4".
    fn tables(&self) -> String {
        let run =
            |&(first, last): &(&str, &str)| if first == last { first.to_owned() } else { format!("{first} to {last}") };
        series(self.runs.iter().map(run), "and")
    }
}
