//! Lines that have only space between their cells, cut into pieces.

use crate::check::words::{Axis, Content, Label, Zones, pair, pattern, plain};
use crate::error::Result;
use crate::sheet::Allowance;
use regex::Regex;
use std::sync::LazyLock;

/// A longer line is read for its figures only.
const MOST_WORDS: usize = 150;

#[derive(Debug, Clone)]
pub struct Piece {
    pub text: String,
    pub left: f64,
    pub right: f64,
}

#[derive(Debug, Clone)]
pub struct Line {
    pub number: usize,
    pub pieces: Vec<Piece>,
    /// Whether its spacing could be that of columns.
    pub is_spaced: bool,
    /// Whether it is a row of a table that does not look like one.
    pub is_broken: bool,
    /// How far down it stands, and how far off the next line of a table could be.
    pub depth: f64,
    pub reach: f64,
}

pub fn of_text<'a>(lines: impl Iterator<Item = &'a str>) -> Result<Vec<Line>> {
    const TAB: usize = 8;
    let (mut all, mut allowance) = (Vec::new(), Allowance::default());
    for (number, line) in (1..).zip(lines) {
        let (mut cells, mut column, mut gap): (Vec<Vec<Piece>>, usize, usize) = (Vec::new(), 0, 2);
        for c in line.chars() {
            if c.is_whitespace() {
                (column, gap) = if c == '\t' { ((column / TAB + 1) * TAB, gap + 2) } else { (column + 1, gap + 1) };
                continue;
            }
            if gap > 1 {
                cells.push(Vec::new());
            }
            let Some(cell) = cells.last_mut() else { continue };
            if gap > 0 {
                allowance.take(1, "")?;
                cell.push(Piece { text: String::new(), left: column as f64, right: 0.0 });
            }
            (column, gap) = (column + 1, 0);
            if let Some(word) = cell.last_mut() {
                word.text.push(c);
                word.right = column as f64;
            }
        }
        let is_rule = line.contains("---") && !line.contains(char::is_alphanumeric);
        if !cells.is_empty() && !is_rule {
            let is_spaced = cells.len() > 1 || line.starts_with("  ");
            all.push(Line::new(number, cells, is_spaced));
        }
    }
    Ok(all)
}

impl Line {
    /// `cells` are the words between the wide gaps. Narrow gaps are cut where the words show that cells meet.
    pub fn new(number: usize, cells: Vec<Vec<Piece>>, is_spaced: bool) -> Self {
        let pieces = cells.into_iter().flat_map(|words| if words.len() > 1 { cut(knit(words)) } else { words });
        Self { number, pieces: pieces.collect(), is_spaced, is_broken: false, depth: number as f64, reach: 2.0 }
    }

    pub fn adjoins(&self, other: &Self) -> bool {
        (self.depth - other.depth).abs() <= self.reach
    }

    pub fn contents(&self) -> impl DoubleEndedIterator<Item = Content> {
        self.pieces.iter().map(|piece| Content::of(&piece.text))
    }

    pub fn texts(&self) -> Vec<&str> {
        self.pieces.iter().map(|piece| piece.text.as_str()).collect()
    }
}

pub fn joined(words: &[Piece]) -> Piece {
    let texts: Vec<&str> = words.iter().map(|word| word.text.as_str()).collect();
    let (left, right) = (words.first().map_or(0.0, |it| it.left), words.last().map_or(0.0, |it| it.right));
    Piece { text: texts.join(" "), left, right }
}

/// Keeps the words of a pair of figures together, and those of a band that starts the line.
fn knit(words: Vec<Piece>) -> Vec<Piece> {
    static BAND: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^(?:(?:>=? ?|over )?N to (?:<=? ?)?N|(?:up to|<=?) N|N or less)$"));
    const LONGEST: usize = 6;
    let (mut knitted, mut rest) = (Vec::new(), &words[..]);
    while !rest.is_empty() {
        let is_one = |&count: &usize| {
            let text = || joined(&rest[..count]).text;
            let may_be_pair = rest[1].text.starts_with(['(', '[', '/']) && count <= 3;
            let is_joined =
                (count == 3 && rest[1].text == "/") || rest[1].text.starts_with("(-") || rest[1].text.starts_with("(−");
            let is_pair = || pair(&text()).is_some() || (is_joined && Content::of(&text()) == Content::Damaged);
            let is_band = || {
                rest.get(count).is_some_and(|next| Content::of(&next.text).is_numeric())
                    && BAND.is_match(&plain(&text()))
            };
            (may_be_pair && is_pair()) || (knitted.is_empty() && is_band())
        };
        let count = (2..=rest.len().min(LONGEST)).find(is_one).unwrap_or(1);
        knitted.push(joined(&rest[..count]));
        rest = &rest[count..];
    }
    knitted
}

fn cut(words: Vec<Piece>) -> Vec<Piece> {
    let whole = joined(&words);
    let contents: Vec<Content> = words.iter().map(|word| Content::of(&word.text)).collect();
    if Content::of(&whole.text).figure().is_some() {
        return vec![whole];
    }
    if contents.iter().all(|content| content.is_numeric()) {
        return words;
    }
    let phrases = Phrases::of(&words, &whole.text);
    let is_figure = |index: usize| contents[index].is_numeric() && !phrases.covers[index];
    let is_withheld = |index: usize| contents[index] == Content::Withheld && !phrases.covers[index];
    let last_figures = (0..words.len()).rev().take_while(|&index| is_figure(index) || is_withheld(index)).count();
    let ends_in_value =
        words.len() <= 8 && contents[words.len() - 1].is_surely_a_value() && !whole.text.contains(['=', ':']);
    let figures = (0..words.len()).filter(|&index| is_figure(index)).count();
    let is_row =
        last_figures > 1 || (figures > 2 && figures * 3 > words.len() * 2) || (last_figures == 1 && ends_in_value);
    // A title may well end in two numbers.
    let is_title = figures <= 3
        && words.iter().filter(|word| word.text.ends_with(',')).count() > 1
        && Label::of(&whole.text).facts.axes().len() > 2
        && !contents.iter().any(|content| content.is_surely_a_value());
    let is_row = is_row && !is_title;
    if !is_row && !phrases.are_heads(&words) {
        return vec![whole];
    }
    let stands_alone = |index| is_figure(index) || (is_row && is_withheld(index));
    let mut starts: Vec<usize> = vec![0];
    for index in 1..words.len() {
        let is_first_phrase = !phrases.covers[starts[starts.len() - 1]..index].contains(&true);
        if stands_alone(index) || stands_alone(index - 1) || (phrases.starts[index] && !is_first_phrase) {
            starts.push(index);
        }
    }
    starts.push(words.len());
    starts.windows(2).map(|ends| joined(&words[ends[0]..ends[1]])).collect()
}

/// The known phrases of a line, by its words.
struct Phrases {
    covers: Vec<bool>,
    /// Where a phrase starts that can be a cell's whole heading.
    starts: Vec<bool>,
    /// Whether they are of one kind, as the heads of a row are.
    are_alike: bool,
}

impl Phrases {
    fn of(words: &[Piece], text: &str) -> Self {
        use Axis::{Part, Slope, UltimateSpeed, Units};
        let (mut covers, mut starts) = (vec![false; words.len()], vec![false; words.len()]);
        let (label, mut offset, mut axes) = (Label::of(text), 0, Vec::new());
        for (index, word) in words.iter().enumerate().take(MOST_WORDS) {
            let end = offset + plain(&word.text).len();
            let over = || label.phrases.iter().filter(|(range, _)| range.start < end && range.end > offset);
            let is_continued = over().any(|(range, _)| range.start < offset);
            let is_aside = word.text.starts_with('(') || (index > 0 && words[index - 1].text.ends_with(','));
            let alone = Label::of(&word.text);
            let own = alone.facts.iter().map(|fact| fact.axis()).chain(alone.names.iter().map(|name| name.axis)).next();
            let axis = over().map(|(_, axis)| *axis).next().or(own);
            covers[index] = axis.is_some() || alone.is_other;
            let is_qualifier =
                matches!(axis, Some(Units | Slope | UltimateSpeed)) && over().all(|(_, it)| Some(*it) == axis);
            starts[index] = covers[index] && !is_continued && !is_aside && !is_qualifier;
            axes.extend(axis.filter(|&axis| starts[index] && (axis != Part || words.len() <= 4)));
            offset = end + 1;
        }
        // In "Zone 1 2 3" the first number is a cell like the others.
        let is_zone = |word: &Piece| !word.text.ends_with(',') && Zones::read(&plain(&word.text)).is_some();
        let is_zone_list =
            words.len() > 2 && plain(&words[0].text).starts_with("zone") && words[1..].iter().all(is_zone);
        if is_zone_list {
            covers.fill(true);
            starts.fill(true);
        }
        let repeats_an_axis = (1..axes.len()).any(|index| axes[..index].contains(&axes[index]));
        // The heads of a list name its axes, or one axis and the pressure.
        let names = words.iter().take(MOST_WORDS).filter(|word| !Label::of(&word.text).names.is_empty()).count();
        let is_short_list = names == 1 && words.len() <= 4 && label.facts.has(Axis::Quantity);
        let has_numbers = text.contains(|c: char| c.is_ascii_digit() && c != '2');
        let are_names = axes.len() > 1 && !has_numbers && (names > 1 || is_short_list);
        Self { covers, starts, are_alike: repeats_an_axis || is_zone_list || are_names }
    }

    /// Whether the line is a row of headings, and not a title or a sentence that happens to use their words.
    fn are_heads(&self, words: &[Piece]) -> bool {
        let is_prose = |word: &Piece| {
            ["or", "and", "is", "are", "for", "of", "on", "in", "at", "with", "="].contains(&plain(&word.text).as_str())
        };
        let covered = self.covers.iter().filter(|&&covered| covered).count();
        let has_prose = words.iter().zip(&self.covers).any(|(word, &covered)| !covered && is_prose(word));
        self.are_alike && !has_prose && covered * 3 >= words.len() * 2
    }
}
