//! Chooses the pages that a table stands on, and puts it there.

use super::breaks::{Breaker, Breaks, Room, RowHeights};
use super::columns::{self, Panel};
use super::panel::PanelSetter;
use crate::model::{RowGroup, Table};
use crate::render::pdf::content::{ContentSetter, ListSpacing};
use crate::render::pdf::description::Element;
use crate::render::pdf::fault::Laid;
use crate::render::pdf::marks::{Strip, height_of};
use crate::render::pdf::pager::Pager;
use crate::render::pdf::table_style::TableStyle;
use std::ops::Range;

/// Between row groups that have their own label or columns.
const GROUP_GAP: f32 = 7.0;
/// Notes that would take more than this share of each page of a long table are printed once, at its end.
const MOST_FOR_NOTES: f32 = 0.3;

/// One row group in one panel.
struct GroupPart<'a> {
    setter: PanelSetter<'a>,
    group: &'a RowGroup,
    /// Its rows' places among all the rows of the table.
    rows: Range<usize>,
    extra_heights: Vec<f32>,
    /// Its heads at the top of a page.
    heads_at_top: Strip,
    /// What stands between it and the part before it.
    heads: Strip,
}

/// Where a table starts.
#[derive(Clone, Copy, PartialEq)]
enum Start {
    /// Under what the page already has, or at the top of a blank one.
    Here,
    NextPage,
    /// On the next left-hand page, so that it lies open on two.
    Spread,
}

pub fn place(table: &Table, element: Element, content: &ContentSetter, pager: &mut Pager) -> Laid<()> {
    let too_large = |way| {
        let what = format!("table {} is too {way} for the page", table.number);
        element.fault(what, "Use larger paper, smaller type or margins, or shorter notes.")
    };
    let style = TableStyle::read(element, &content.styles)?;
    let (panels, style) = columns::fit(&table.groups, style, content.setter, pager.paper.text_width())
        .ok_or_else(|| too_large("wide"))?;
    let parts = parts(&panels, &style, content);
    let rows = row_heights(&parts);
    let breaker = Breaker { rows: &rows, row_height: style.row_height, min_row_height: style.min_row_height };

    let is_under_another = pager.take_is_shared() && !pager.is_blank();
    let divider = if is_under_another { pager.divider() } else { Vec::new() };
    let mut surround = Surround::new(element, content, style.rule_width, height_of(&divider))?;
    let (start, breaks) = surround.choose(&breaker, pager)?.ok_or_else(|| too_large("tall"))?;
    match start {
        Start::Here => pager.place(divider),
        Start::NextPage => pager.overflow(),
        Start::Spread => {
            pager.turn();
            if pager.is_right_hand() {
                pager.skip_page(content.part(element, "before-spread", ListSpacing::OneToALine)?);
            }
        }
    }
    for (page, rows) in breaks.pages.iter().enumerate() {
        if page > 0 {
            pager.turn();
        }
        let above = if page == 0 { std::mem::take(&mut surround.above) } else { surround.continued.clone() };
        let strips =
            above.into_iter().chain(body(&parts, rows, breaks.row_height)).chain(surround.below.iter().cloned());
        pager.place(strips.map(|strip| Strip { keep: 0.0, ..strip }));
    }
    pager.place(surround.at_end);
    Ok(())
}

fn parts<'a>(panels: &'a [Panel<'a>], style: &'a TableStyle, content: &ContentSetter<'a>) -> Vec<GroupPart<'a>> {
    let mut parts: Vec<GroupPart> = Vec::new();
    for panel in panels {
        let setter = PanelSetter { panel, style, setter: content.setter };
        let mut label_above = None;
        for group in panel.groups.iter().filter(|group| !group.rows.is_empty()) {
            let heads_at_top = setter.full_heads(group);
            let heads = match parts.last() {
                None => heads_at_top.clone(),
                Some(_) if label_above == Some(&group.label) => setter.short_heads(group),
                Some(last) => Strip::stacked([last.setter.closing_rule(), Strip::gap(GROUP_GAP), heads_at_top.clone()]),
            };
            let start = parts.last().map_or(0, |last| last.rows.end);
            let (rows, extra_heights) = (start..start + group.rows.len(), setter.extra_heights(group));
            parts.push(GroupPart { setter, group, rows, extra_heights, heads_at_top, heads });
            label_above = Some(&group.label);
        }
    }
    parts
}

fn row_heights(parts: &[GroupPart]) -> Vec<RowHeights> {
    let mut rows = Vec::new();
    for part in parts {
        rows.extend(part.extra_heights.iter().enumerate().map(|(index, &extra)| RowHeights {
            heads: if index == 0 { part.heads.height } else { 0.0 },
            heads_at_top: part.heads_at_top.height,
            extra,
        }));
    }
    rows
}

/// The heads, rows and closing rule of one page.
fn body(parts: &[GroupPart], rows: &Range<usize>, row_height: f32) -> Vec<Strip> {
    let (mut strips, mut closing) = (Vec::new(), None);
    for part in parts.iter().filter(|part| part.rows.start < rows.end && rows.start < part.rows.end) {
        let own = rows.start.max(part.rows.start) - part.rows.start..rows.end.min(part.rows.end) - part.rows.start;
        strips.push(if strips.is_empty() { &part.heads_at_top } else { &part.heads }.clone());
        strips.push(part.setter.rows(part.group, own, row_height, &part.extra_heights));
        closing = Some(part.setter);
    }
    strips.extend(closing.map(|setter| setter.closing_rule()));
    strips
}

/// What the template sets around a table. `below` stands under each page of it.
struct Surround<'a> {
    element: Element<'a>,
    content: &'a ContentSetter<'a>,
    above: Vec<Strip>,
    continued: Vec<Strip>,
    below: Vec<Strip>,
    /// What `below` held, if that is too long to repeat.
    at_end: Vec<Strip>,
    /// `below` in its other spacing, once that has been tried.
    other_below: Option<Vec<Strip>>,
    spacing: ListSpacing,
    closing_rule: f32,
    /// The height of what parts it from a table above it on the page in hand.
    divider: f32,
}

impl<'a> Surround<'a> {
    fn new(element: Element<'a>, content: &'a ContentSetter<'a>, closing_rule: f32, divider: f32) -> Laid<Self> {
        let spacing = ListSpacing::OneToALine;
        let (above, below) = (content.part(element, "above", spacing)?, content.part(element, "below", spacing)?);
        Ok(Self {
            element,
            content,
            above,
            continued: Vec::new(),
            below,
            at_end: Vec::new(),
            other_below: None,
            spacing,
            closing_rule,
            divider,
        })
    }

    /// The first of these that the table fits: the page in hand, a new page, two pages, or as many as it takes.
    fn choose(&mut self, breaker: &Breaker, pager: &Pager) -> Laid<Option<(Start, Breaks)>> {
        let (page, above) = (pager.paper.text_height(), height_of(&self.above));
        let mut rooms = vec![(Start::Here, pager.room() - self.divider), (Start::NextPage, pager.next_room())];
        if self.element.is_on("share")? {
            // A table that can be set in half a page is, so that the next one can have the other half.
            let half = (page - height_of(&pager.divider())) / 2.0;
            rooms.insert(usize::from(!pager.is_blank()), (Start::NextPage, half));
        }
        for (start, room) in rooms {
            if let Some(breaks) = self.in_either_spacing(|foot| breaker.one_page(room - above - foot))? {
                return Ok(Some((start, breaks)));
            }
        }

        self.continued = self.content.part(self.element, "continued", ListSpacing::OneToALine)?;
        let later = page - height_of(&self.continued);
        let room = |first: f32, foot: f32| Room { first: first - above - foot, later: later - foot };
        let has_room_here = pager.room() >= page / 2.0 && self.divider == 0.0;
        let (start, first) =
            if has_room_here { (Start::Here, pager.room()) } else { (Start::NextPage, pager.next_room()) };
        let pair = if self.element.is_on("spread")? { (Start::Spread, page) } else { (start, first) };
        if let Some(breaks) = self.in_either_spacing(|foot| breaker.two_pages(room(pair.1, foot)))? {
            return Ok(Some((pair.0, breaks)));
        }
        let leaves_room = |foot: f32| foot <= MOST_FOR_NOTES * page;
        let mut breaks =
            self.in_either_spacing(|foot| breaker.many_pages(room(first, foot)).filter(|_| leaves_room(foot)))?;
        if breaks.is_none() {
            self.at_end = std::mem::take(&mut self.below);
            breaks = breaker.many_pages(room(first, self.closing_rule));
        }
        Ok(breaks.map(|breaks| (start, breaks)))
    }

    /// Tries `fit` with the height under the rows: first with the notes one to a line, and then run in.
    fn in_either_spacing(&mut self, fit: impl Fn(f32) -> Option<Breaks>) -> Laid<Option<Breaks>> {
        // A table that is too long even without its notes need not have them set again.
        if fit(self.closing_rule).is_none() {
            return Ok(None);
        }
        for spacing in [ListSpacing::OneToALine, ListSpacing::RunIn] {
            if std::mem::replace(&mut self.spacing, spacing) != spacing {
                let wanted =
                    self.other_below.take().map_or_else(|| self.content.part(self.element, "below", spacing), Ok)?;
                self.other_below = Some(std::mem::replace(&mut self.below, wanted));
            }
            if let Some(breaks) = fit(self.closing_rule + height_of(&self.below)) {
                return Ok(Some(breaks));
            }
        }
        Ok(None)
    }
}
