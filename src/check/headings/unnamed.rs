//! Columns whose own heads do not settle what they are: they take after the block before, or the title decides.

use super::roles::{Column, Role, Roles, needs_name};
use super::title::Title;
use crate::check::facts::FactKind;
use crate::check::grid::{GridBlock, GridRow};
use crate::check::printed::{Content, Subject};
use crate::check::vocabulary::{Name, Sense, Wording, is_bare, speaks_of_openings};

/// What numbers without a name are taken for, in this order, if they fit and nothing else gives it.
const GUESSES: [FactKind; 4] = [FactKind::Zone, FactKind::Speed, FactKind::Height, FactKind::Area];
/// No door is this many feet across, so a larger size without a unit is in inches.
const WIDEST_DOOR_FT: f64 = 30.0;

/// Under heads that leave the stubs out, the first columns are those of the block before.
pub fn inherit(roles: &mut Roles, earlier: &[Role], columns: &[Column]) {
    let full: Vec<usize> = (0..columns.len()).filter(|&index| !columns[index].cells.is_empty()).collect();
    let earlier: Vec<Role> = earlier.iter().copied().filter(|role| *role != Role::Empty).collect();
    let suits = |(&index, role): (&usize, &Role)| match role {
        Role::Stub(Some(name)) => name.fits_most(&columns[index].cells) || columns[index].mostly(|it| !is_bare(it)),
        _ => columns[index].heads.is_empty(),
    };
    if earlier.len() == full.len()
        && columns.iter().all(|it| it.heads.is_empty())
        && full.iter().zip(&earlier).all(suits)
    {
        full.iter().zip(earlier).for_each(|(&index, role)| roles.columns[index] = role);
        return;
    }
    let mut candidates = full.into_iter();
    for name in earlier.iter().filter_map(|role| if let Role::Stub(name) = role { *name } else { None }) {
        let is_free = |&index: &usize| {
            let column = &columns[index];
            column.heads.is_empty() && name.fits_most(&column.cells) && !column.holds_values()
        };
        let is_named = roles.stub_names().any(|own| own.kind == name.kind);
        if let Some(index) = candidates.clone().take(2).find(is_free).filter(|_| !is_named) {
            candidates.find(|&other| other == index);
            roles.columns[index] = Role::Stub(Some(name));
        }
    }
}

/// Bare numbers that head the block before too have the name that they had there.
pub fn inherit_heads(roles: &mut Roles, block: &GridBlock, earlier_roles: &Roles, earlier: &GridBlock) {
    let have_same_numbers = |a: &GridRow, b: &GridRow| {
        a.texts().into_iter().filter(|it| is_bare(it)).eq(b.texts().into_iter().filter(|it| is_bare(it)))
    };
    for (head, name) in block.heads.iter().zip(&mut roles.heads).filter(|(_, name)| name.is_none()) {
        let mut named = earlier.heads.iter().zip(&earlier_roles.heads).filter(|_| earlier_roles.guessed.is_none());
        *name = named.find(|(other, _)| have_same_numbers(head, other)).and_then(|(_, name)| *name);
    }
}

/// "Width" and "Height" are a door's in a table of doors. Elsewhere a width is no condition, and nor is a wall's
/// height where the roof's is given.
pub fn settle_sizes(roles: &mut Roles, columns: &[Column], title: &Title, has_height: bool, is_under_doors: bool) {
    let names: Vec<Name> = roles.stub_names().collect();
    let heights = names.iter().filter(|name| name.kind == FactKind::Height).count();
    let width = names.iter().find(|name| name.kind == FactKind::OpeningWidth);
    let mut words = title.lines.iter().map(String::as_str).chain(columns.iter().flat_map(|it| it.heads.clone()));
    let has_own_height = names.iter().any(|name| name.kind == FactKind::Height && name.sense == Sense::Unqualified);
    // A height beside a width is not the roof's if the roof's is given elsewhere.
    let has_two_heights = has_own_height && (has_height || heights > 1);
    let speaks_of_doors = is_under_doors || words.any(speaks_of_openings);
    let is_of_doors = width.is_some_and(|it| it.sense == Sense::Direct || speaks_of_doors || has_two_heights);
    let is_size = |role: &Role| matches!(role, Role::Stub(Some(it)) if it.kind != FactKind::Height && matches!(it.kind, FactKind::OpeningWidth | FactKind::OpeningHeight) || it.sense == Sense::Unqualified);
    let sizes =
        columns.iter().zip(&roles.columns).filter(|(_, role)| is_size(role)).flat_map(|(column, _)| &column.cells);
    let mut numbers =
        sizes.flat_map(|text| text.split(['x', '×', 'X'])).filter_map(|text| Content::of(text.trim()).number());
    let is_in_inches = numbers.any(|number| number.value > WIDEST_DOOR_FT);
    let sized = |name: Name| Role::Stub(Some(if is_in_inches { name.in_inches() } else { name }));
    for role in &mut roles.columns {
        let Role::Stub(Some(name)) = *role else { continue };
        *role = match (name.kind, name.sense) {
            (FactKind::OpeningWidth | FactKind::OpeningHeight, _) if is_of_doors => sized(name),
            (FactKind::OpeningWidth | FactKind::OpeningHeight, _) => Role::Identifier,
            (FactKind::Height, Sense::Unqualified)
                if is_of_doors && width.is_some_and(|it| it.sense != Sense::Size) =>
            {
                sized(name.as_kind(FactKind::OpeningHeight))
            }
            (FactKind::Height, Sense::Unqualified) if speaks_of_doors && has_two_heights => Role::Identifier,
            (FactKind::Height, Sense::Wall) if has_height || heights > 1 => Role::Identifier,
            _ => continue,
        };
    }
    // Beside the length L, B is the building's breadth and no exposure.
    let head =
        |index: usize| columns[index].heads.last().map_or("", |head| head.split([' ', ',']).next().unwrap_or(head));
    if (0..columns.len()).any(|index| head(index) == "L") {
        (0..columns.len())
            .filter(|&index| head(index) == "B")
            .for_each(|index| roles.columns[index] = Role::Identifier);
    }
}

/// Names the numbers that have no name. A wrong guess cannot pass a table: its cells would not agree.
pub fn guess(roles: &mut Roles, block: &GridBlock, columns: &[Column], title: &Title) {
    if title.subject != Subject::Pressures && !columns.iter().any(Column::holds_values) {
        return;
    }
    let unnamed = roles.indexes_of(Role::Stub(None));
    let texts = block
        .heads
        .iter()
        .flat_map(|head| head.texts())
        .chain(unnamed.iter().flat_map(|&it| columns[it].cells.clone()));
    let labelled =
        texts.filter(|text| !is_bare(text)).flat_map(|text| Wording::of(text).said.kinds().collect::<Vec<_>>());
    let named = roles.heads.iter().flatten().copied().chain(roles.stub_names()).map(|name| name.kind);
    let mut guesser = Guesser { given: labelled.chain(named).collect(), title, guessed: None };
    let figures = roles.indexes_of(Role::Figures);
    for (head, name) in block.heads.iter().zip(&mut roles.heads).filter(|(_, name)| name.is_none()) {
        let texts: Vec<&str> = figures.iter().map(|&index| head.text(index)).filter(|text| !text.is_empty()).collect();
        *name = guesser.name_for(&texts);
    }
    let is_alone = roles.columns.iter().filter(|role| matches!(role, Role::Stub(_))).count() == 1;
    for index in unnamed.into_iter().filter(|&index| is_alone || columns[index].heads.is_empty()) {
        roles.columns[index] = Role::Stub(guesser.name_for(&columns[index].cells));
    }
    roles.guessed = guesser.guessed;
}

struct Guesser<'a> {
    /// The conditions that other heads and stubs give.
    given: Vec<FactKind>,
    title: &'a Title,
    guessed: Option<FactKind>,
}

impl Guesser<'_> {
    fn name_for(&mut self, texts: &[&str]) -> Option<Name> {
        texts.iter().find(|text| needs_name(text))?;
        let from_siblings =
            texts.iter().find_map(|text| Wording::of(text).said.kinds().find(|kind| GUESSES.contains(kind)));
        let is_open = |kind: &FactKind| !self.given.contains(kind);
        let in_last_line = self.title.lines.last().map(|line| Wording::of(line).names.clone()).unwrap_or_default();
        let in_last_line = in_last_line.into_iter().filter(|name| GUESSES.contains(&name.kind) && is_open(&name.kind));
        let is_untitled =
            |&kind: &FactKind| !self.title.said.has(kind) || (kind == FactKind::Height && texts.len() > 1);
        let (untitled, titled): (Vec<FactKind>, Vec<FactKind>) =
            GUESSES.into_iter().filter(is_open).partition(is_untitled);
        let others = untitled.into_iter().chain(titled).map(Name::bare);
        let name = from_siblings
            .map(Name::bare)
            .into_iter()
            .chain(in_last_line)
            .chain(others)
            .find(|name| name.fits_most(texts))?;
        self.given.push(name.kind);
        self.guessed = Some(name.kind);
        Some(name)
    }
}
