//! The third stage of `check`: the words around the figures become conditions.
//!
//! No layout is built in. The text between two blocks is divided into notes, lead-in and title (`gap`, `title`). A
//! block's columns are sorted into stubs and figures (`roles`, `unnamed`), and each label is spread over the rows or
//! columns that it spans (`spans`). Rows and columns are then alike: each has a heading made of tiers (`tiers`).
//!
//! This stage never looks at what a figure ought to be. Words that the vocabulary leaves over become doubts.
//! Where a label could span other lines than it was given, [`Alignment::OTHERS`] are the alternatives.

mod draft;
mod frame;
mod gap;
mod headed;
mod order;
mod prose;
mod roles;
mod spans;
mod table;
mod tiers;
mod title;
mod unnamed;

pub use spans::Alignment;
pub use table::{HeadedBlock, HeadedTable, Heading};

use super::facts::{Fact, FactKind};
use super::grid::{GridBlock, GridRow, GridSection};
use super::printed::Subject;
use super::vocabulary::{Statement, Wording};
use draft::Draft;
use frame::{Frame, Surroundings};
use gap::{Division, Gap, is_site};
use prose::{Prose, is_condition, is_of_the_roof};
use title::{Title, without_earlier_height};

/// A block without heads goes on from the one before only if no more lines than this stand between them.
const MOST_LINES_WITHIN_A_TABLE: usize = 3;

pub fn tables(sections: &[GridSection], alignment: Alignment) -> Vec<HeadedTable<'_>> {
    let mut reader = Reader {
        alignment,
        tables: Vec::new(),
        open: None,
        standing: Statement::default(),
        site: Statement::default(),
        sheet: Statement::default(),
    };
    let mut gap = Gap::default();
    for section in sections {
        match section {
            GridSection::Text(row) => gap.rows.push(row),
            GridSection::NewPage => gap.page_starts.push(gap.rows.len()),
            GridSection::NewSheet(name) => {
                reader.close(&std::mem::take(&mut gap));
                reader.sheet =
                    Wording::of(name).said.only(|fact| is_condition(fact.kind()) || is_of_the_roof(fact.kind()));
            }
            GridSection::Block(block) if reader.read(block, &gap) => gap = Gap::default(),
            GridSection::Block(block) => gap.rows.extend(block.heads.iter().chain(&block.labels).chain(&block.body)),
        }
    }
    reader.close(&gap);
    reader.tables
}

struct Reader<'a> {
    alignment: Alignment,
    tables: Vec<HeadedTable<'a>>,
    /// The table that is being read, and its last block.
    open: Option<(Draft<'a>, Frame<'a>)>,
    /// Conditions that were given once for all the tables that follow.
    standing: Statement,
    /// Those of the last title that gave a speed, for later titles that give none.
    site: Statement,
    /// What the name of the sheet says.
    sheet: Statement,
}

impl<'a> Reader<'a> {
    /// Whether the block is a table, and not more text.
    fn read(&mut self, block: &'a GridBlock, gap: &Gap<'a>) -> bool {
        let before = self.open.as_ref().map(|(draft, _)| draft.conditions());
        let parts = gap.divide(before.as_ref());
        let mut title = Title::read(&parts.title_rows());
        let earlier = self.open.as_ref().filter(|(draft, frame)| may_continue(&draft.title, frame, &title, block, gap));
        let has_height = title.said.has(FactKind::Height)
            || Prose::read(parts.lead_in, false).said.has(FactKind::Height)
            || [&self.standing, &self.site].iter().any(|it| it.has(FactKind::Height))
            || before.is_some_and(|it| it.has(FactKind::Height));
        let around = Surroundings {
            earlier: earlier.map(|(_, frame)| frame),
            title: &title,
            has_height,
            alignment: self.alignment,
        };
        let frame = Frame::read(block, &around);
        let conditions = frame.conditions();
        if frame.is_text() && conditions.is_none() {
            return false;
        }
        if let Some((draft, _)) = &mut self.open {
            // The steps of a worked example fall into many blocks.
            let is_rest = title.number.is_none() && block.heads.is_empty() && !title.said.has(FactKind::Speed);
            if is_rest
                && gap.page_starts.is_empty()
                && matches!(draft.title.subject, Subject::Example | Subject::Other)
                && !title.starts_a_table(false)
            {
                title.subject = Subject::Example;
            }
            draft.add_notes(parts.notes);
            draft.add_strays(&gap.rows);
        }
        let mut labels: Vec<&GridRow> = block.labels.iter().collect();
        let (mut draft, mut running) = match self.open.take() {
            Some((draft, _)) if frame.continues => (draft, Some(title)),
            other => {
                self.tables.extend(other.map(|(draft, _)| draft.finish()));
                (self.start(title, &parts), None)
            }
        };
        if let Some(conditions) = conditions {
            self.standing.replace_with(&conditions);
            self.site.replace_with(&conditions);
            return true;
        }
        // On one page, the lines between two blocks are sub-headings. A new page repeats its title, and then a label.
        if gap.page_starts.is_empty() && running.take_if(|title| title.number.is_none()).is_some() {
            labels.splice(..0, parts.title.iter().copied());
        }
        let running = running.map_or_else(Statement::default, |title| {
            let mut said = without_earlier_height(title.lines.last().map_or("", String::as_str));
            said.add(&title.said);
            said
        });
        draft.add_block(frame.headed(), &labels, &running, frame.explained());
        self.open = Some((draft, frame));
        true
    }

    /// A new table, with the conditions that stand from before it. Those that it gives may stand for the next.
    fn start(&mut self, title: Title, parts: &Division) -> Draft<'a> {
        let is_example = title.subject == Subject::Example;
        let is_complete = title.number.is_some() && title.said.has(FactKind::Edition) || !title.by_edition.is_empty();
        let is_complete = is_complete && (title.said.has(FactKind::Speed) || !title.by_edition.is_empty());
        let lead_in = if is_example { Prose::default() } else { Prose::read(parts.lead_in, false) };
        if is_complete || is_example {
            self.standing = Statement::default();
        } else {
            self.standing.replace_with(&Prose::read(parts.far, false).said);
        }
        if title.said.has(FactKind::Speed) || is_complete || is_example {
            self.site = Statement::default();
        }
        self.site = self.site.only(|fact| !lead_in.said.has(fact.kind()));
        let mut inherited = self.standing.clone();
        inherited.replace_with(&self.site);
        inherited.replace_with(&self.sheet);
        if !is_complete && !is_example {
            let stands = |fact: Fact| {
                (is_condition(fact.kind()) || is_of_the_roof(fact.kind()))
                    && !matches!(fact.kind(), FactKind::Uncovered | FactKind::Units)
            };
            self.standing.replace_with(&lead_in.said.only(stands));
            // A second table under a plain heading, such as "Downward pressures", keeps the site of the first.
            if title.number.is_none() {
                self.site.replace_with(&title.settings.only(stands));
                self.site.replace_with(&title.said.only(|fact| is_site(fact.kind())));
            }
        }
        Draft::new(title, inherited, lead_in)
    }

    fn close(&mut self, gap: &Gap<'a>) {
        match self.open.take() {
            Some((mut draft, _)) => {
                draft.add_notes(gap.last_notes());
                draft.add_strays(&gap.rows);
                self.tables.push(draft.finish());
            }
            // A sheet of inputs gives the conditions of the sheets after it.
            None => self.standing.replace_with(&Prose::read(&gap.rows, false).said),
        }
    }
}

/// Whether the text above `block` leaves it in the table before, which has the title `open` and ends in `frame`.
fn may_continue(open: &Title, frame: &Frame, title: &Title, block: &GridBlock, gap: &Gap) -> bool {
    let has_heads = !block.heads.is_empty();
    let is_near = gap.rows.len() <= MOST_LINES_WITHIN_A_TABLE || !gap.page_starts.is_empty();
    match &title.number {
        Some(_) => {
            title.number == open.number
                && (title.main == open.main || title.subject == Subject::Unstated || title.is_continued())
        }
        None if title.is_continued() => true,
        // Within a numbered table, one line is a sub-heading even if it speaks of pressures.
        None if open.number.is_some()
            && gap.rows.len() == 1
            && title.subject == Subject::Pressures
            && !title.said.has(FactKind::Speed) =>
        {
            true
        }
        None if !has_heads && frame.has_heads() => is_near || !title.starts_a_table(false),
        None => !title.starts_a_table(has_heads) && (is_near || title.said.is_empty()),
    }
}
