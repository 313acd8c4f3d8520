//! From a grid's table to a printed table, whose cells each carry their own conditions.

mod signs;

use super::cells::{self, Block, Line, Role, Table};
use super::facts::{Direction, Fact, FactKind, Part, Reported};
use super::printed::*;
use super::read::{Grid, Numbering};
use super::words::{self, Axis, Figure, pair};
use super::zone_set::ZoneSet;
use crate::calc::wind::{Basis, Enclosure, RoofShape};
use crate::error::quoted;
use crate::units::Units;
use signs::{Signs, Slots, fill};

pub fn content_of(text: &str) -> Content {
    match words::Content::of(text) {
        words::Content::Empty => Content::Empty,
        words::Content::Withheld => Content::Withheld,
        words::Content::Figure(figure) => number(figure),
        words::Content::Damaged => Content::Damaged,
        words::Content::Words => Content::Words,
    }
}

fn number(Figure { value, decimals, significant, has_sign, is_rating }: Figure) -> Content {
    Content::Number(PrintedNumber { value, decimals, significant, has_sign, is_rating })
}

fn place(grid: &Grid, row: usize, column: Option<usize>) -> Place {
    let line = grid.rows[row].line;
    match &grid.numbering {
        Numbering::Lines => Place::Line(line),
        Numbering::Pages => Place::Page(line),
        Numbering::Rows => Place::Row(line),
        Numbering::Sheet(name) => {
            Place::Sheet { name: name.as_str().into(), row: line, column: column.map(|it| it + 1) }
        }
    }
}

pub fn printed(grid: &Grid, table: &Table) -> PrintedTable {
    let mut cells = Vec::new();
    for (index, block) in table.blocks.iter().enumerate() {
        let mut shared: Slots = [None; Axis::COUNT];
        fill(&mut shared, table.background.iter().chain(block.stated.iter()));
        let signs = Signs::of(grid, block);
        let is_in = |column: &Line, units| column.facts.get(Axis::Units) == Some(words::Fact::Units(units));
        let has_both_units = block.columns.iter().any(|column| is_in(column, Units::Us));
        for (row, column) in block.rows.iter().flat_map(|row| block.columns.iter().map(move |column| (row, column))) {
            let mut slots = shared;
            let edition = row.facts.get(Axis::Edition).or(column.facts.get(Axis::Edition));
            let own = table.by_edition.iter().filter(|(own, _)| Some(words::Fact::Edition(*own)) == edition);
            fill(&mut slots, own.flat_map(|(_, facts)| facts.iter()).chain(block.facts(row, column)));
            let text = grid.rows[row.index].cell(column.index);
            if text.is_empty() && has_both_units && is_in(column, Units::Si) {
                continue;
            }
            let single = words::Content::of(text).figure();
            let halves = if single.is_none() { pair(text) } else { None };
            let halves = halves.map(|halves| halves.map(|(figure, units)| Some((Some(figure), units))));
            for (figure, units) in halves.unwrap_or([Some((single, None)), None]).into_iter().flatten() {
                let mut slots = slots;
                fill(&mut slots, units.map(words::Fact::Units).into_iter());
                let figure = figure.map(|figure| signs.settle(figure, row, column, &mut slots));
                cells.push(PrintedCell {
                    position: Position { block: index, row: row.index - block.heads.end, column: column.index },
                    place: place(grid, row.index, Some(column.index)),
                    text: text.to_owned(),
                    content: figure.map_or_else(|| content_of(text), number),
                    facts: slots.iter().flatten().filter_map(|&it| fact(it)).collect(),
                    doubt: doubt(figure, row, column, &slots),
                    out_of_sequence: row.breaks_order.or(column.breaks_order).and_then(kind),
                    ..PrintedCell::default()
                });
            }
        }
        let empty = block.rows.iter().filter(|_| block.columns.is_empty());
        cells.extend(empty.map(|row| stray(grid, table, row.index, "the row holds no figures")));
    }
    for &(row, count) in &table.strays {
        cells
            .extend(std::iter::repeat_n(stray(grid, table, row, "the line holds figures that are in no cells"), count));
    }
    PrintedTable {
        number: table.number.clone(),
        title: table.title.clone(),
        lines: table.lines.clone(),
        place: place(grid, table.blocks[0].heads.start, None),
        subject: match table.subject {
            cells::Subject::Unstated => Subject::Unstated,
            cells::Subject::Pressures => Subject::Pressures,
            cells::Subject::Example => Subject::Example,
            cells::Subject::LikelyOther => Subject::LikelyOther,
            cells::Subject::Other => Subject::Other,
        },
        cells,
        blocks: table.blocks.iter().map(|block| shown(grid, block)).collect(),
        guessed: table.blocks.iter().find_map(|block| block.guessed).and_then(kind),
        notes: unused_words(table),
        ..PrintedTable::default()
    }
}

fn stray(grid: &Grid, table: &Table, row: usize, why: &str) -> PrintedCell {
    PrintedCell {
        position: Position { block: table.blocks.len(), row, column: 0 },
        place: place(grid, row, Some(0)),
        text: grid.rows[row].cell(0).to_owned(),
        content: Content::Words,
        doubt: Some(Doubt::Unread(why.to_owned())),
        ..PrintedCell::default()
    }
}

fn doubt(figure: Option<Figure>, row: &Line, column: &Line, slots: &Slots) -> Option<Doubt> {
    let is_sure = figure.is_some_and(Figure::is_surely_a_value);
    let is_apart = slots[Axis::UnknownSubheading as usize].is_some();
    let is_unreadable = is_apart || slots.iter().flatten().any(|fact| matches!(fact, words::Fact::Unreadable(_)));
    let is_other =
        |line: &&Line| line.role == Role::Other || (line.role == Role::Unknown && !is_sure && !is_unreadable);
    match [row, column].into_iter().find(is_other) {
        Some(line) => Some(Doubt::NotAPressure(format!("{} is not a pressure or a rating", quoted(&line.heading)))),
        None if column.role == Role::Unheaded => Some(Doubt::Unread("its column has no heading".to_owned())),
        None => is_apart.then(|| Doubt::Unread("the sub-heading above it is not understood".to_owned())),
    }
}

fn shown(grid: &Grid, block: &Block) -> PrintedBlock {
    let all = block.heads.clone().chain(block.rows.iter().map(|row| row.index));
    let width = all.map(|row| grid.rows[row].cells.len()).max().unwrap_or(0);
    let inherited = |texts: &Vec<String>| {
        let at = |column| block.columns.binary_search_by_key(&column, |line| line.index);
        (0..width).map(|column| at(column).map(|at| texts[at].clone()).unwrap_or_default()).collect()
    };
    let head = |row| (0..width).map(|column| block.head(grid, row, column).to_owned()).collect();
    let labels = grid.rows[block.labels.clone()].iter();
    PrintedBlock {
        labels: labels.filter_map(|row| row.cells.iter().find(|it| !it.is_empty()).cloned()).collect(),
        heads: block.inherited.iter().map(inherited).chain(block.heads.clone().map(head)).collect(),
        rows: block.rows.iter().map(|row| grid.rows[row.index].cells.clone()).collect(),
    }
}

fn unused_words(table: &Table) -> Vec<String> {
    use words::Fact::{Enclosure as Class, Kd, Kzt};
    let is_overruled = |fact: &words::Fact| match (*fact, table.blocks[0].stated.get(fact.axis())) {
        // Notes name open buildings in order to rule them out.
        (Class(own), Some(Class(titled))) => own != Enclosure::Open && own.gcpi() != titled.gcpi(),
        (Kzt(_) | Kd(_), Some(titled)) => titled != *fact,
        _ => false,
    };
    let overruled = table.background.iter().filter(is_overruled).map(|fact| {
        format!("The text around the table gives another {} than its title; the title’s is used.", fact.axis().name())
    });
    let unused = table.unused.iter().map(|words| format!("Not taken as a condition of the table: {}.", quoted(words)));
    unused.chain(overruled).collect()
}

macro_rules! alike {
    ($($name:ident),+) => {
        fn kind(axis: Axis) -> Option<FactKind> {
            match axis {
                $(Axis::$name => Some(FactKind::$name),)+
                Axis::Zone => Some(FactKind::Zone),
                _ => None,
            }
        }

        fn like_fact(fact: words::Fact) -> Option<Fact> {
            match fact {
                $(words::Fact::$name(value) => Some(Fact::$name(value)),)+
                _ => None,
            }
        }
    };
}

alike!(
    Edition,
    Basis,
    Enclosure,
    Area,
    Speed,
    Exposure,
    Height,
    Units,
    Slope,
    Parapet,
    Elevation,
    Kzt,
    Kd,
    Category,
    Hurricane,
    Flow,
    LowRise,
    Minimum,
    SafetyFactor,
    Width,
    Length,
    Uncovered
);

fn fact(old: words::Fact) -> Option<Fact> {
    use words::Fact as Old;
    match old {
        Old::Part(part) => Some(Fact::Part([Part::Roof, Part::Overhang, Part::Wall][part as usize])),
        Old::Zone(words::Zones::ALL) => Some(Fact::Zone(ZoneSet::ALL)),
        Old::Zone(zones) => super::flags::read_zone(&zones.to_string()).ok().map(Fact::Zone),
        Old::Direction(direction) => {
            Some(Fact::Direction([Direction::Negative, Direction::Positive][direction as usize]))
        }
        Old::Quantity(it) => {
            Some(Fact::Quantity([Reported::Pressure, Reported::Resistance, Reported::Rating][it as usize]))
        }
        Old::UltimateSpeed(_) => Some(Fact::SpeedLevel(Basis::Ultimate)),
        Old::Monoslope(_) => Some(Fact::Shape(RoofShape::Monoslope)),
        Old::Unreadable(axis) => kind(axis).map(Fact::Unreadable),
        Old::Unclear(axis) => kind(axis).map(Fact::Unclear),
        other => like_fact(other),
    }
}
