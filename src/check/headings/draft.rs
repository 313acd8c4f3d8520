//! A table while its blocks and the text around it are being gathered.

use super::prose::Prose;
use super::table::{HeadedBlock, HeadedTable, Heading};
use super::tiers::{Meaning, NEVER_LEFT_OUT, describe};
use super::title::{Title, statement_of, text_of, without_earlier_height};
use crate::calc::wind::Enclosure;
use crate::check::facts::{Fact, FactKind, Facts};
use crate::check::grid::{ColumnsFrom, GridRow};
use crate::check::printed::{Doubt, Place};
use crate::check::vocabulary::{Statement, Weight, Wording, overlay, pattern, plain};
use crate::error::quoted;
use regex::Regex;
use std::sync::LazyLock;

/// More lines than this between two blocks are not their sub-headings.
const MOST_SUBHEADINGS: usize = 3;

pub struct Draft<'a> {
    pub title: Title,
    /// What earlier tables and their text have said.
    inherited: Statement,
    lead_in: Prose,
    notes: Prose,
    /// What the titles of its later pages have said.
    running: Statement,
    /// The sub-headings in force, the outermost first.
    subheadings: Vec<(String, Heading)>,
    table: HeadedTable<'a>,
}

impl<'a> Draft<'a> {
    pub fn new(title: Title, inherited: Statement, lead_in: Prose) -> Self {
        Self {
            title,
            inherited,
            lead_in,
            notes: Prose::default(),
            running: Statement::default(),
            subheadings: Vec::new(),
            table: HeadedTable::default(),
        }
    }

    /// The title counts most, then the text before it, then its notes, and last what it inherits.
    pub fn conditions(&self) -> Facts {
        let (mut facts, mut said) = (self.inherited.facts().collect(), self.notes.said.clone());
        let is_overruled = |fact: Fact| {
            self.title.unclear.iter().any(|(kind, _)| *kind == fact.kind() && *kind == FactKind::Enclosure)
        };
        said.add(&self.lead_in.said);
        // The text around a table never outweighs its title, but "h ≤ 60 ft" there is only the range of its method.
        let is_range = |fact: Fact| {
            fact.kind() == FactKind::Height
                && self.title.said.weight(fact.kind()) == Some(Weight::Hint)
                && fact == Fact::Height(crate::calc::wind::LOW_RISE_FT)
        };
        let has_height = said.has(FactKind::Height) || self.inherited.has(FactKind::Height);
        said.replace_with(&self.title.said.only(|fact| !(is_range(fact) && has_height)));
        overlay(&mut facts, &said.only(|fact| !is_overruled(fact)));
        facts
    }

    pub fn add_notes(&mut self, rows: &[&GridRow]) {
        let notes = Prose::read(rows, true);
        self.notes.said.add(&notes.said);
        self.notes.unclear.extend(notes.unclear);
        self.notes.unused.extend(notes.unused);
    }

    /// A row that was saved with another separator is all one cell, and must not pass for a note.
    pub fn add_strays(&mut self, rows: &[&'a GridRow]) {
        static VALUE: LazyLock<Regex> =
            LazyLock::new(|| pattern(r"(?:^|[^0-9a-z])(?:-[0-9]+[.,][0-9]|-[0-9]{2}|1-[0-9]{2})"));
        for &row in rows {
            let text = plain(&text_of(row));
            let is_wordy = text.bytes().filter(u8::is_ascii_lowercase).count() * 4 > text.len() || text.contains('=');
            let count = if is_wordy || Wording::of(row.texts().first().unwrap_or(&"")).is_other {
                0
            } else {
                VALUE.find_iter(&text).count()
            };
            self.table.strays.extend((count > 1).then_some((row, count)));
        }
    }

    /// `labels` stand just above the block. `running` is what a new page's own title says, if it starts one.
    pub fn add_block(
        &mut self,
        mut block: HeadedBlock<'a>,
        labels: &[&GridRow],
        running: &Statement,
        reading: Vec<String>,
    ) {
        let is_list = block.grid.columns_from == ColumnsFrom::Phrases;
        let labels =
            labels.iter().map(|row| subheading(row, is_list)).filter(|(_, own)| !is_list || !own.said.is_empty());
        let labels: Vec<(String, Heading)> = labels.collect();
        let earlier: Vec<FactKind> = self.subheadings.iter().flat_map(|(_, own)| own.said.kinds()).collect();
        self.running.replace_with(running);
        self.subheadings.retain(|(_, own)| !own.said.kinds().any(|kind| running.has(kind)));
        self.replace_subheadings(&labels);
        block.subheading.said = self.running.clone();
        for (_, own) in &self.subheadings {
            block.subheading.said.replace_with(&own.said);
            block.subheading.is_other |= own.is_other;
            block.subheading.texts.extend(own.texts.iter().cloned());
            block.subheading.doubt =
                own.doubt.clone().filter(|_| self.subheadings.len() <= MOST_SUBHEADINGS).or(block.subheading.doubt);
        }
        // The same rows again, or a condition gone: what sets them apart is in the label, and was not understood.
        let is_given = |kind: &FactKind| {
            block.subheading.said.has(*kind) || block.rows.iter().chain(&block.columns).any(|it| it.said.has(*kind))
        };
        let has_lost_one = earlier.iter().any(|kind| NEVER_LEFT_OUT.contains(kind) && !is_given(kind));
        if let Some((label, _)) =
            labels.last().filter(|(_, own)| own.doubt.is_some() || own.said.is_empty()).filter(|_| {
                has_lost_one || self.table.blocks.iter().rev().take(MOST_SUBHEADINGS).any(|it| repeats(it, &block))
            })
        {
            block.subheading.doubt =
                Some(Doubt::Unread(format!("the sub-heading {} above it is not understood", quoted(label))));
        }
        let explained =
            labels.iter().map(|(text, _)| format!("Sub-heading: {}", Meaning::of(text, None).explained(text)));
        for line in explained.chain(reading) {
            if !self.table.reading.contains(&line) {
                self.table.reading.push(line);
            }
        }
        block.labels = labels.into_iter().map(|(text, _)| text).collect();
        self.table.blocks.push(block);
    }

    /// New labels take the place of as many of the innermost, and of any that gives what they give.
    fn replace_subheadings(&mut self, labels: &[(String, Heading)]) {
        let is_restated = |own: &Heading| labels.iter().any(|(_, new)| new.said.kinds().any(|kind| own.said.has(kind)));
        let first_restated = self.subheadings.iter().position(|(_, own)| is_restated(own));
        self.subheadings.truncate(first_restated.unwrap_or(self.subheadings.len().saturating_sub(labels.len())));
        self.subheadings.extend(labels.iter().cloned());
    }

    pub fn finish(self) -> HeadedTable<'a> {
        let mut conditions = self.conditions();
        let in_prose = self
            .lead_in
            .unclear
            .iter()
            .chain(&self.notes.unclear)
            .map(|(kind, text)| (*kind, format!("{} is not understood", quoted(text))));
        let mut unclear: Vec<(FactKind, String)> = self.title.unclear.iter().cloned().chain(in_prose).collect();
        unclear.retain(|(kind, _)| {
            !conditions.has(*kind)
                || (self.inherited.has(*kind) && self.title.unclear.iter().any(|(own, _)| own == kind))
        });
        conditions.extend(unclear.iter().map(|(kind, _)| Fact::Unclear(*kind)));
        let unused = self.lead_in.unused.iter().chain(&self.notes.unused);
        let mut notes = self.title.notes.clone();
        notes.extend(
            unused.map(|words| {
                format!("Not taken as a condition of the table: {}.", quoted(words.trim_end_matches('.')))
            }),
        );
        notes.extend(self.overruled());
        let sources = [
            ("Earlier text", &self.inherited),
            ("Text before it", &self.lead_in.said),
            ("Title", &self.title.said),
            ("Notes", &self.notes.said),
        ];
        let explain = |(source, said): (&str, &Statement)| {
            let used: Vec<String> =
                said.facts().filter(|fact| conditions.get(fact.kind()) == Some(*fact)).map(describe).collect();
            (!used.is_empty()).then(|| format!("{source}: {}", used.join(", ")))
        };
        let loose = conditions.iter().filter(|&fact| self.is_loose(fact)).collect();
        let reading = sources.into_iter().filter_map(explain).chain(self.table.reading).collect();
        let Title { number, mut lines, main, subject, by_edition, certainty, .. } = self.title;
        lines.retain(|line| *line != main);
        HeadedTable {
            number,
            title: main,
            lines,
            subject,
            conditions,
            certainty,
            by_edition,
            unclear,
            loose,
            notes,
            reading,
            ..self.table
        }
    }

    /// Whether the table's own words give the fact only by a hint or not at all, or give another as well.
    fn is_loose(&self, fact: Fact) -> bool {
        let sheet = match self.table.blocks.first().and_then(|block| block.grid.body.first()).map(|row| &row.place) {
            Some(Place::Sheet { name, .. }) => Wording::of(name).said.clone(),
            _ => Statement::default(),
        };
        let own = [&self.title.said, &self.lead_in.said, &self.notes.said, &sheet];
        let is_plain = |said: &&Statement| said.weight(fact.kind()).is_some_and(|weight| weight != Weight::Hint);
        !own.iter().any(is_plain) || own.iter().any(|said| is_plain(said) && said.get(fact.kind()) != Some(fact))
    }

    /// A sentence for each factor that the text around the table gives otherwise than its title.
    fn overruled(&self) -> Vec<String> {
        let is_overruled = |fact: &Fact| match (*fact, self.title.said.get(fact.kind())) {
            // Notes name open buildings in order to rule them out.
            (Fact::Enclosure(own), Some(Fact::Enclosure(titled))) => {
                own != Enclosure::Open && own.gcpi() != titled.gcpi()
            }
            (Fact::Kzt(_) | Fact::Kd(_), Some(titled)) => titled != *fact,
            _ => false,
        };
        let facts = self.lead_in.said.facts().chain(self.notes.said.facts()).filter(is_overruled);
        facts
            .map(|fact| {
                format!(
                    "The text around the table gives another {} than its title; the title’s is used.",
                    fact.kind().name()
                )
            })
            .collect()
    }
}

/// Between the items of a list stand remarks on where each zone lies, which say nothing of the next item.
fn subheading(row: &GridRow, is_in_list: bool) -> (String, Heading) {
    let text = text_of(row);
    let mut said = without_earlier_height(&text);
    said.add(&statement_of(row).only(|fact| !is_in_list || !matches!(fact.kind(), FactKind::Zone | FactKind::Part)));
    let doubt = if is_in_list || row.texts().len() > 1 { None } else { Meaning::of(&text, None).doubt(&text, false) };
    let is_other = !is_in_list && row.texts().len() == 1 && Wording::of(&text).is_other && !text.contains(['=', ':']);
    (text.clone(), Heading { said, texts: vec![text], doubt, is_other, ..Heading::default() })
}

/// Whether two blocks stand for the very same cases.
fn repeats(first: &HeadedBlock, second: &HeadedBlock) -> bool {
    let are_alike = |a: &[Heading], b: &[Heading]| a.iter().map(|it| &it.said).eq(b.iter().map(|it| &it.said));
    let says_no_more = second.subheading.said.facts().all(|fact| first.subheading.said.get(fact.kind()) == Some(fact));
    says_no_more
        && !second.subheading.is_other
        && !first.subheading.is_other
        && are_alike(&first.rows, &second.rows)
        && are_alike(&first.columns, &second.columns)
}
