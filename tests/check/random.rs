//! Tables laid out at random, with misprints planted in them.

use super::reference::{Rows, SITE, Site, ZONES, row};
use super::writers::{self, Merging};
use super::*;
use proptest::prelude::*;
use proptest::sample::subsequence;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Step {
    Speed(f64),
    Exposure(char),
    Height(f64),
    Area(f64),
    Zone(usize),
    IsPositive(bool),
}

impl Step {
    fn name(self) -> &'static str {
        match self {
            Self::Speed(_) => "Wind speed (mph)",
            Self::Exposure(_) => "Exposure",
            Self::Height(_) => "Eave height (ft)",
            Self::Area(_) => "Effective area (sq ft)",
            Self::Zone(_) => "Zone",
            Self::IsPositive(_) => "Direction",
        }
    }

    /// Bare, to stand under its name, or in full.
    fn text(self, is_bare: bool) -> String {
        let (bare, full) = match self {
            Self::Speed(mph) => (mph.to_string(), format!("{mph} mph")),
            Self::Exposure(letter) => (letter.to_string(), format!("Exposure {letter}")),
            Self::Height(feet) => (feet.to_string(), format!("{feet} ft")),
            Self::Area(area) => (area.to_string(), format!("{area} sq ft")),
            Self::Zone(zone) => (ZONES[zone].to_owned(), ["Zone 1'", "Field", "Per.", "Corner"][zone].to_owned()),
            Self::IsPositive(true) => ("Pos".to_owned(), "Positive".to_owned()),
            Self::IsPositive(false) => ("Neg".to_owned(), "Negative".to_owned()),
        };
        if is_bare { bare } else { full }
    }
}

#[derive(Debug, Clone)]
struct Plan {
    /// The values of each axis, whether it runs across, and whether it is printed bare.
    axes: Vec<(Vec<Step>, bool, bool)>,
    edition: u8,
    is_asd: bool,
    format: usize,
    /// Whether a label stands in the middle of its group, and not at its start.
    is_centered: bool,
    /// Whether the last word of each long head stands on a line of its own.
    wraps_heads: bool,
    /// Whether a column of coefficients stands between the stubs and the pressures.
    has_coefficients: bool,
    /// Where each misprint falls, and how large it is.
    misprints: Vec<(usize, usize, f64)>,
}

fn plans() -> impl Strategy<Value = Plan> {
    let axis = |steps: Vec<Step>, least: usize| {
        let most = steps.len().min(3).max(least);
        (subsequence(steps, least..=most), any::<bool>(), any::<bool>())
    };
    let axes = vec![
        axis([105.0, 120.0, 145.0, 170.0, 195.0].map(Step::Speed).into(), 1),
        axis(['B', 'C', 'D'].map(Step::Exposure).into(), 1),
        axis([15.0, 30.0, 45.0, 60.0].map(Step::Height).into(), 1),
        axis([10.0, 50.0].map(Step::Area).into(), 1),
        axis([0, 1, 2, 3].map(Step::Zone).into(), 3),
        axis([true, false].map(Step::IsPositive).into(), 1),
    ];
    let size = prop_oneof![0.3..0.8, 1.25..3.0];
    let misprints = prop::collection::vec((any::<usize>(), any::<usize>(), size), 0..4);
    (axes.prop_shuffle(), prop_oneof![Just(16u8), Just(22)], any::<bool>(), 0..10usize, any::<[bool; 3]>(), misprints)
        .prop_map(|(axes, edition, is_asd, format, [is_centered, wraps_heads, has_coefficients], misprints)| Plan {
            axes,
            edition,
            is_asd,
            format,
            is_centered,
            wraps_heads,
            has_coefficients,
            misprints,
        })
}

type Axis = (Vec<Step>, bool, bool);

fn combinations(axes: &[&Axis]) -> Vec<Vec<Step>> {
    axes.iter().fold(vec![Vec::new()], |lines, (steps, ..)| {
        lines.iter().flat_map(|line| steps.iter().map(move |&step| [&line[..], &[step]].concat())).collect()
    })
}

impl Plan {
    fn psf(&self, steps: impl Iterator<Item = Step>) -> f64 {
        let (mut site, mut zone, mut is_positive) = (Site { edition: self.edition, ..SITE }, "", false);
        for step in steps {
            match step {
                Step::Speed(mph) => site.mph = mph,
                Step::Exposure(letter) => site.exposure = letter,
                Step::Height(feet) => site.feet = feet,
                Step::Area(area) => site.area = area,
                Step::Zone(index) => zone = ZONES[index],
                Step::IsPositive(it) => is_positive = it,
            }
        }
        reference::either_way(site, zone, is_positive) * if self.is_asd { 0.6 } else { 1.0 }
    }

    /// An axis of one value stands in the title. With none across, the table is a list.
    fn lay_out(&self) -> (Rows, Merging) {
        let (titled, swept): (Vec<&Axis>, Vec<&Axis>) = self.axes.iter().partition(|(steps, ..)| steps.len() == 1);
        let (mut across, mut down): (Vec<&Axis>, Vec<&Axis>) =
            swept.into_iter().partition(|(_, is_across, _)| *is_across);
        while down.is_empty() || across.len() > 3 {
            down.push(across.remove(0));
        }
        let titled: Vec<Step> = titled.iter().map(|(steps, ..)| steps[0]).collect();
        let basis = if self.is_asd { "ASD" } else { "Ultimate" };
        let conditions = row(titled.iter().map(|step| step.text(false))).join(", ");
        let mut rows = vec![row([format!("{basis} wind pressures (psf), ASCE 7-{}, {conditions}", self.edition)])];
        let (columns, names) = (combinations(&across), row(down.iter().map(|(steps, ..)| steps[0].name())));
        for (level, (steps, _, is_bare)) in across.iter().enumerate() {
            rows.extend(is_bare.then(|| [names.clone(), vec![steps[0].name().to_owned(); columns.len()]].concat()));
            rows.push([names.clone(), row(columns.iter().map(|column| column[level].text(*is_bare)))].concat());
        }
        rows.extend(across.is_empty().then(|| [names.clone(), row(["Pressure (psf)"])].concat()));
        let merging = Merging { heads: rows.len(), stubs: down.len() };
        for line in combinations(&down) {
            let stubs = line.iter().zip(&down).map(|(step, (_, _, is_bare))| step.text(*is_bare));
            let cell =
                |column: &Vec<Step>| format!("{:.1}", self.psf(titled.iter().chain(&line).chain(column).copied()));
            rows.push(stubs.chain(columns.iter().map(cell)).collect());
        }
        (rows, merging)
    }

    /// No two in a row or a column, and few enough to leave the table itself beyond doubt.
    fn plant(&self, rows: &mut Rows, Merging { heads, stubs }: Merging) -> Vec<(f64, f64)> {
        let (tall, wide) = (rows.len() - heads, rows[heads].len() - stubs);
        let (mut places, mut planted) = (Vec::<(usize, usize)>::new(), Vec::new());
        for &(row, column, factor) in self.misprints.iter().take(tall * wide / 6) {
            let (row, column) = (heads + row % tall, stubs + column % wide);
            let right: f64 = rows[row][column].parse().unwrap();
            let printed = (right * factor * 10.0).round() / 10.0;
            let is_minimum = [9.6, 10.0, 16.0].contains(&printed.abs());
            if !is_minimum && places.iter().all(|place| place.0 != row && place.1 != column) {
                rows[row][column] = format!("{printed:.1}");
                places.push((row, column));
                planted.push((printed, right));
            }
        }
        planted
    }

    fn write(&self, rows: &Rows, merging: Merging) -> Vec<u8> {
        let with_commas = |cells: &Vec<String>| {
            row(cells.iter().map(|it| if it.parse::<f64>().is_ok() { it.replace('.', ",") } else { it.clone() }))
        };
        let mut rows = rows.clone();
        let merging = if self.has_coefficients { add_coefficients(&mut rows, merging) } else { merging };
        let mut once = merging.once(&rows, self.is_centered);
        // The coefficients are figures, and so are printed in every row.
        for (sparse, full) in once.iter_mut().zip(&rows).skip(merging.heads).filter(|_| self.has_coefficients) {
            sparse[merging.stubs - 1].clone_from(&full[merging.stubs - 1]);
        }
        if self.wraps_heads {
            wrap_heads(&mut once, merging);
        }
        match self.format {
            0 => writers::tabbed(&rows).into(),
            1 => writers::tabbed(&once).into(),
            2 => writers::delimited(&once, b',').into(),
            3 => writers::delimited(&once.iter().map(with_commas).collect(), b';').into(),
            4 => merging.html(&rows).into(),
            5 => merging.xlsx(&rows),
            6 => merging.ods(&rows),
            7 => writers::markdown(&once).into(),
            8 => writers::aligned(&once).into(),
            _ => writers::pdf(&once),
        }
    }
}

fn add_coefficients(rows: &mut Rows, merging: Merging) -> Merging {
    for (at, cells) in rows.iter_mut().enumerate().skip(1) {
        let coefficient = format!("{:.3}", -0.9 - at as f64 / 500.0);
        cells.insert(merging.stubs, if at < merging.heads { "GCp".to_owned() } else { coefficient });
    }
    Merging { stubs: merging.stubs + 1, ..merging }
}

/// Breaks each head of two words or more after its first word, from the lowest row of heads up.
fn wrap_heads(rows: &mut Rows, merging: Merging) {
    for at in (1..merging.heads).rev() {
        let halves = |text: &String| {
            text.split_once(' ').map_or((String::new(), text.clone()), |(a, b)| (a.to_owned(), b.to_owned()))
        };
        let (upper, lower): (Vec<String>, Vec<String>) = rows[at].iter().map(halves).unzip();
        if upper.iter().any(|text| !text.is_empty()) {
            rows.splice(at..=at, [upper, lower]);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn exactly_the_planted_misprints_are_found(plan in plans()) {
        let (mut rows, merging) = plan.lay_out();
        let mut planted = plan.plant(&mut rows, merging);
        let audit = audit(plan.write(&rows, merging), "");
        let figures = |found: &Value| (found["printed"].as_f64().unwrap(), found["expected"].as_f64().unwrap());
        let mut found: Vec<(f64, f64)> = audit.list("mismatches").iter().map(figures).collect();
        [&mut planted, &mut found].into_iter().for_each(|list| list.sort_by(|a, b| a.partial_cmp(b).unwrap()));
        let cells = (rows.len() - merging.heads) * (rows[merging.heads].len() - merging.stubs);
        let outcome = (audit.status, audit.count("exact"), audit.count("unread"), found);
        let expected = (i32::from(!planted.is_empty()), cells - planted.len(), 0, planted);
        prop_assert_eq!(outcome, expected, "{}\n{}", String::from_utf8_lossy(&Plan { format: 8, ..plan.clone() }.write(&rows, merging)), audit);
    }
}
