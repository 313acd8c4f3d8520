//! The cells that an answer adds to its row, and the order of their columns.

use crate::calc::wind::zones::Zone;
use crate::cli::lookup::earlier::{NOTES, PROBLEM, WARNING};
use crate::cli::lookup::entries::AnsweredRow;
use crate::cli::lookup::list::BuildingList;
use crate::kinds::answer::{Answer, Field, Warning};

#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// What a person reads: the problem or warning, the ratings and the verdict.
    Brief,
    Full,
    WithSteps,
}

pub struct AddedCell {
    /// Cells of one group stand side by side, as the ratings of all the zones do.
    group: String,
    /// The zone that it is of, if its list is one of zones.
    zone: Option<String>,
    pub head: String,
    pub text: String,
}

impl AddedCell {
    fn single(head: &str, text: impl Into<String>) -> Self {
        Self { group: head.to_owned(), zone: None, head: head.to_owned(), text: text.into() }
    }
}

pub fn added(list: &BuildingList, entry: &AnsweredRow, detail: Detail) -> Vec<AddedCell> {
    let answer = match &entry.outcome {
        Ok(answer) => answer,
        Err(problem) => {
            let empty = [NOTES, WARNING].into_iter().filter(|&head| head == WARNING || detail != Detail::Brief);
            let problem = AddedCell::single(PROBLEM, problem.to_string());
            return [problem].into_iter().chain(empty.map(|head| AddedCell::single(head, ""))).collect();
        }
    };
    let warning = AddedCell::single(WARNING, answer.warnings.iter().map(Warning::text).collect::<Vec<_>>().join(" "));
    let mut cells = vec![AddedCell::single(PROBLEM, "")];
    if detail == Detail::Brief {
        // An answer without ratings has nothing to be brief with, and keeps its figures.
        let is_rated = answer.is_rated();
        cells.push(warning);
        cells.extend(listed(answer, |field| !is_rated || field.is_rating()));
        cells.extend(figures(answer).filter(|(field, _)| !is_rated || field.value.is_boolean()).map(|(_, cell)| cell));
        cells.extend(zone_key(answer).filter(|_| is_rated));
        return cells;
    }
    cells.extend(figures(answer).map(|(_, cell)| cell));
    cells.extend(listed(answer, |_| true));
    cells.push(AddedCell::single("Answer: Conditions", answer.conditions.join("; ")));
    if detail == Detail::WithSteps {
        let steps = answer.steps.iter().map(|step| format!("{}: {} [{}]", step.name, step.working(), step.clause));
        cells.push(AddedCell::single("Answer: Steps", steps.collect::<Vec<_>>().join("\n").replace(" []", "")));
    }
    let notes: Vec<&str> = list.notes.iter().map(String::as_str).chain(answer.warnings_and_notes()).collect();
    cells.extend([AddedCell::single(NOTES, notes.join(" ")), warning]);
    cells
}

/// Where each zone is. The heads give only numbers, and zone 1′, which leads, would be taken for the field.
fn zone_key(answer: &Answer) -> Option<AddedCell> {
    let places = answer.lists.first()?.records.iter().filter_map(|record| {
        let zone = record.first().filter(|name| name.key == "zone")?;
        Some(format!("Zone {}: {}", zone.text, record.iter().find(|field| field.key == "place")?.text))
    });
    let key = places.collect::<Vec<_>>().join("; ");
    (!key.is_empty()).then(|| AddedCell::single("Answer: Zones", key))
}

fn figures(answer: &Answer) -> impl Iterator<Item = (&Field, AddedCell)> {
    let shown = answer.figures.iter().filter(|field| field.is_shown());
    shown.map(|field| (field, AddedCell::single(&format!("Answer: {}", field.head), &field.text)))
}

/// A cell for each wanted field of each record, headed like "Zone 2: Rating".
fn listed(answer: &Answer, is_wanted: impl Fn(&Field) -> bool) -> Vec<AddedCell> {
    let mut cells = Vec::new();
    for (index, list) in answer.lists.iter().enumerate() {
        let title = if index == 0 { "" } else { &list.title };
        let mut names: Vec<&str> = Vec::new();
        for (name, fields) in list.records.iter().filter_map(|record| record.split_first()) {
            let namesakes = names.iter().filter(|earlier| **earlier == name.text).count();
            let count = if namesakes == 0 { String::new() } else { format!(" ({})", namesakes + 1) };
            names.push(&name.text);
            let cell = |field: &Field| AddedCell {
                group: format!("{} {} {}", list.key, name.key, field.key),
                zone: (name.key == "zone").then(|| name.text.clone()),
                head: format!("{title} {} {}{count}: {}", name.head, name.text, field.head).trim_start().to_owned(),
                text: if field.value.is_number() { field.text.replace(',', "") } else { field.text.clone() },
            };
            cells.extend(
                fields.iter().filter(|field| field.is_shown() && field.key != "place" && is_wanted(field)).map(cell),
            );
        }
    }
    cells
}

/// Every head of any row. A group that only some rows have follows the group that it follows in them.
#[derive(Default)]
pub struct Heads(Vec<HeadGroup>);

struct HeadGroup {
    name: String,
    /// Each with its zone.
    heads: Vec<(String, Option<String>)>,
}

impl Heads {
    pub fn merge(&mut self, cells: &[AddedCell]) {
        let mut next = 0;
        for cell in cells {
            let place = self.0.iter().position(|group| group.name == cell.group).unwrap_or_else(|| {
                self.0.insert(next, HeadGroup { name: cell.group.clone(), heads: Vec::new() });
                next
            });
            let heads = &mut self.0[place].heads;
            if heads.iter().all(|(head, _)| *head != cell.head) {
                heads.push((cell.head.clone(), cell.zone.clone()));
            }
            next = place + 1;
        }
    }

    /// Zones stand in the order of their names: 1, 1′, 2, 2e, 2r, 3. So zone 1 leads, and zone 1′, which a roof
    /// may lack, is not taken for the field. A brief list runs from the middle of the roof outward, from zone 1′.
    pub fn in_order(mut self, detail: Detail) -> Vec<String> {
        for group in self.0.iter_mut().filter(|group| group.heads.iter().all(|(_, zone)| zone.is_some())) {
            let leads =
                |zone: &Option<String>| detail == Detail::Brief && zone.as_deref() == Some(Zone::Interior.number());
            group.heads.sort_by_key(|(head, zone)| (!leads(zone), head.clone()));
        }
        if detail == Detail::Brief {
            // The verdict and the key to the zones end the row, also where only a later row has an overhang.
            self.0.sort_by_key(|group| {
                ![PROBLEM, WARNING].contains(&group.name.as_str()) && group.heads[0].0 == group.name
            });
        }
        self.0.into_iter().flat_map(|group| group.heads).map(|(head, _)| head).collect()
    }
}
