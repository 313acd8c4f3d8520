//! Strips onto pages, with mirrored margins, running heads and page numbers.
//!
//! A page that has been turned is final, except that its links get their page numbers at the end.

use super::fault::{Fault, Laid};
use super::lines::Typesetter;
use super::marks::{Mark, Strip, Target};
use super::paper::{Folio, Paper};
use super::running::Running;
use crate::error::quoted;
use crate::model::PageSetup;
use std::collections::HashMap;

/// Heights are sums of f32s, so a strip that fits exactly may seem not to.
const SLACK: f32 = 0.01;

pub struct SetPage {
    pub folio: Folio,
    /// Empty once the page has been handed on, except that its links stay.
    pub marks: Vec<Mark>,
}

/// A page that is ready to be drawn.
pub struct FinalPage {
    /// In the book, from 0.
    pub place: usize,
    pub height: f32,
    pub marks: Vec<Mark>,
}

impl SetPage {
    /// Such a page is not final until the book's last page is set.
    fn has_links(&self) -> bool {
        self.marks.iter().any(|mark| matches!(mark, Mark::Link(_)))
    }
}

/// The book, broken into pages.
pub struct SetBook {
    pub paper: Paper,
    pub pages: Vec<SetPage>,
    /// In the order of the book, each with its page's place from 0.
    pub targets: Vec<(usize, Target)>,
}

/// A place on the page in hand.
#[derive(Clone, Copy)]
struct PagePosition {
    marks: usize,
    y: f32,
}

pub struct Pager<'a> {
    pub paper: Paper,
    setter: Typesetter<'a>,
    opens_right: bool,
    pages: Vec<SetPage>,
    /// How many of them [`Self::hand_on`] has seen.
    handed_on: usize,
    targets: Vec<(usize, Target)>,
    /// The page in hand: its number, its marks, the height that they use, and its head and foot.
    folio: Folio,
    marks: Vec<Mark>,
    used: f32,
    running: Running,
    /// The head and foot of the pages to come.
    next_running: Running,
    /// Whether the next table may stand under the last one.
    is_shared: bool,
    /// Targets wait for the strip that follows them, and go to its page.
    waiting: Vec<Mark>,
    /// Where the strips start that must stay with the next one, as a heading does.
    kept: Option<PagePosition>,
    /// Where each space is that shares in the page's spare height, with its weight.
    springs: Vec<(usize, f32)>,
}

impl<'a> Pager<'a> {
    pub fn new(paper: Paper, setup: &PageSetup, setter: Typesetter<'a>) -> Self {
        let is_roman = setup.has_roman_front_matter;
        Self {
            paper,
            setter,
            opens_right: setup.opens_right,
            pages: Vec::new(),
            handed_on: 0,
            targets: Vec::new(),
            folio: Folio { number: if is_roman { 1 } else { paper.first_number }, is_roman },
            marks: Vec::new(),
            used: 0.0,
            running: Running::default(),
            next_running: Running::default(),
            is_shared: false,
            waiting: Vec::new(),
            kept: None,
            springs: Vec::new(),
        }
    }

    pub fn page_count(&self) -> usize {
        self.pages.len()
    }

    pub fn is_blank(&self) -> bool {
        self.used == 0.0
    }

    pub fn is_right_hand(&self) -> bool {
        self.folio.is_right_hand()
    }

    pub fn room(&self) -> f32 {
        self.paper.text_height() - self.used
    }

    /// The room that there would be after [`Self::overflow`].
    pub fn next_room(&self) -> f32 {
        self.paper.text_height() - self.carried().map_or(0.0, |start| self.used - start.y)
    }

    /// Sets the head and foot from the next page on, and starts that page unless the one in hand `is_shared`.
    pub fn start_page(&mut self, running: Running, is_shared: bool) {
        if !is_shared {
            self.turn();
        }
        (self.next_running, self.is_shared) = (running, is_shared);
    }

    /// What must stand between the last table and the next, if they are to share a page.
    pub fn divider(&self) -> Vec<Strip> {
        self.next_running.divider(self.folio, self.paper, self.setter)
    }

    /// Whether the last `<page>` asked to share, which holds for one table.
    pub fn take_is_shared(&mut self) -> bool {
        std::mem::take(&mut self.is_shared)
    }

    /// Moves to the page that an appendix starts on: the first after roman front matter, or a right-hand one.
    pub fn open_appendix(&mut self) {
        if !self.folio.is_roman && !self.opens_right {
            return;
        }
        self.turn();
        let number = if self.folio.is_roman { self.paper.first_number } else { self.folio.number };
        let opening = Folio { number: number + usize::from(self.opens_right && number % 2 == 0), is_roman: false };
        if opening.is_right_hand() != self.is_right_hand() && !self.pages.is_empty() {
            self.pages.push(SetPage { folio: self.folio, marks: Vec::new() });
        }
        self.folio = opening;
    }

    /// Passes over the blank page in hand, with as much of `filler` on it as fits.
    /// The page has no running head, and of the waiting targets it takes only a top bookmark.
    pub fn skip_page(&mut self, filler: Vec<Strip>) {
        let is_top =
            |mark: &Mark| matches!(mark, Mark::Target(target) if target.level == 1 && target.bookmark.is_some());
        let (top, later) = std::mem::take(&mut self.waiting).into_iter().partition(is_top);
        self.waiting = top;
        let mut room = self.room();
        self.place(filler.into_iter().map(|strip| Strip { keep: 0.0, ..strip }).take_while(|strip| {
            room -= strip.height;
            room >= 0.0
        }));
        if self.is_blank() {
            self.pages.push(SetPage { folio: self.folio, marks: Vec::new() });
            self.folio = self.folio.next();
        }
        self.running.drop_head();
        self.turn();
        self.waiting.extend::<Vec<Mark>>(later);
    }

    /// Ends the page, unless it is still blank.
    pub fn turn(&mut self) {
        if self.is_blank() {
            return;
        }
        self.stretch_springs();
        let (folio, paper) = (self.folio, self.paper);
        let (head, foot) = (self.running.head(folio, paper, self.setter), self.running.foot(folio, paper, self.setter));
        let mut marks = Vec::with_capacity(head.len() + self.marks.len() + foot.len());
        for mark in head.into_iter().chain(self.marks.drain(..)).chain(foot) {
            match mark.shifted(paper.left(folio), paper.top) {
                Mark::Target(target) => self.targets.push((self.pages.len(), *target)),
                mark => marks.push(mark),
            }
        }
        self.pages.push(SetPage { folio, marks });
        (self.folio, self.used, self.kept) = (folio.next(), 0.0, None);
    }

    /// Ends a page that is full, and takes a heading at its foot along to the next.
    pub fn overflow(&mut self) {
        let Some(start) = self.carried() else { return self.turn() };
        let marks = self.marks.drain(start.marks..).map(|mark| mark.shifted(0.0, -start.y)).collect();
        let carried = Strip::new(self.used - start.y, marks);
        self.used = start.y;
        self.turn();
        self.put(carried);
    }

    fn carried(&self) -> Option<PagePosition> {
        self.kept.filter(|start| start.y > 0.0 && self.used - start.y < self.paper.text_height() / 3.0)
    }

    pub fn place(&mut self, strips: impl IntoIterator<Item = Strip>) {
        for mut strip in strips {
            if strip.height == 0.0 {
                self.waiting.extend(strip.marks);
            } else if strip.is_gap {
                self.used += if self.is_blank() { 0.0 } else { strip.height.min(self.room()) };
            } else {
                if strip.height + strip.keep > self.room() + SLACK {
                    self.overflow();
                }
                if strip.height > self.room() + SLACK {
                    self.turn();
                }
                let here = PagePosition { marks: self.marks.len(), y: self.used };
                self.kept = (strip.keep > 0.0).then(|| self.kept.unwrap_or(here));
                strip.marks.splice(0..0, self.waiting.drain(..));
                self.put(strip);
            }
        }
    }

    fn put(&mut self, strip: Strip) {
        if self.is_blank() {
            self.running = self.next_running.clone();
        }
        for mark in strip.marks {
            let mark = mark.shifted(0.0, self.used);
            let is_absorbed = match (self.marks.last_mut(), &mark) {
                (Some(Mark::Text(last)), Mark::Text(next)) => last.absorb(next),
                _ => false,
            };
            self.marks.extend((!is_absorbed).then_some(mark));
        }
        self.used += strip.height;
    }

    /// Lets the space just placed grow by a share of the height that the page leaves unused.
    pub fn add_spring(&mut self, weight: f32) {
        self.springs.push((self.marks.len(), weight));
    }

    fn stretch_springs(&mut self) {
        let share = self.room().max(0.0) / self.springs.iter().map(|(_, weight)| weight).sum::<f32>();
        for (start, weight) in self.springs.drain(..) {
            self.marks.iter_mut().skip(start).for_each(|mark| mark.shift(0.0, share * weight));
        }
    }

    /// Gives up the marks of the pages that have been turned since the last call, unless they have links.
    pub fn hand_on(&mut self, take_page: &mut dyn FnMut(FinalPage)) {
        for (place, page) in
            self.pages.iter_mut().enumerate().skip(self.handed_on).filter(|(_, page)| !page.has_links())
        {
            take_page(FinalPage { place, height: self.paper.height, marks: std::mem::take(&mut page.marks) });
        }
        self.handed_on = self.pages.len();
    }

    /// Ends the last page, gives each link its page number, and hands on the pages that waited for that.
    pub fn finish(mut self, take_page: &mut dyn FnMut(FinalPage)) -> Laid<SetBook> {
        self.turn();
        self.hand_on(take_page);
        let last = self.pages.len().saturating_sub(1);
        let leftover = self.waiting.drain(..);
        self.targets.extend(
            leftover.filter_map(|mark| if let Mark::Target(target) = mark { Some((last, *target)) } else { None }),
        );
        let folio_of = |(page, target): &'_ (usize, Target)| Some((target.id.clone(), self.pages.get(*page)?.folio));
        let folios: HashMap<String, Folio> = self.targets.iter().filter_map(folio_of).collect();
        for (place, page) in self.pages.iter_mut().enumerate().filter(|(_, page)| page.has_links()) {
            let mut marks = Vec::new();
            for mark in std::mem::take(&mut page.marks) {
                if let Mark::Link(link) = &mark {
                    let folio = folios.get(&link.target).ok_or_else(|| Fault {
                        offset: link.offset,
                        what: format!("no anchor has the id {}", quoted(&link.target)),
                        hint: "Add the <anchor>, or remove the entry.".into(),
                    })?;
                    let (number, area) = (folio.to_string(), link.area);
                    let x = area.x + area.width - self.setter.width(&number, link.pen);
                    marks.push(self.setter.mark(&number, link.pen, x, area.y + link.pen.baseline(area.height)));
                    page.marks.push(mark);
                } else {
                    marks.push(mark);
                }
            }
            take_page(FinalPage { place, height: self.paper.height, marks });
        }
        Ok(SetBook { paper: self.paper, pages: self.pages, targets: self.targets })
    }
}
