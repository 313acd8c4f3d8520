//! Which rows or columns a label spans, when it is printed once for several. Either is called a line here.

use std::collections::HashSet;

/// Labels further apart than this many lines are not tried as centered.
const WIDEST_CENTERED_GAP: usize = 200;
/// What it costs, in lines off center, to end a span where only the next label changes, and where nothing does.
const COST_AT_A_CHANGE: f64 = 1.5;
const COST_ELSEWHERE: f64 = 4.0;

/// Where a label is taken to stand in its span.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Alignment {
    /// As the labels' own places suggest.
    Likeliest,
    AtStart,
    Centered,
}

impl Alignment {
    pub const OTHERS: [Self; 2] = [Self::AtStart, Self::Centered];
}

/// What the labels nearer the figures say of one line.
#[derive(Debug, Clone, Default)]
pub struct Inner {
    /// All of them together, and the outermost alone.
    pub all: String,
    pub outermost: String,
    /// The number of its zone, without a letter or a prime.
    pub zone: Option<u32>,
}

pub struct Spread {
    /// For each line, the line in which its label is printed.
    pub sources: Vec<Option<usize>>,
    /// Whether no other alignment would give other spans.
    pub is_sure: bool,
}

/// `texts` has an entry for each line, many of them empty. If `is_placed`, their places among the lines are known,
/// and not only their order.
pub fn spread(texts: &[&str], inner: &[Inner], is_placed: bool, alignment: Alignment) -> Spread {
    let is_new = |&at: &usize| !texts[at].is_empty() && (at == 0 || texts[at - 1] != texts[at]);
    let labels: Vec<usize> = (0..texts.len()).filter(is_new).collect();
    if labels.is_empty() || !texts.contains(&"") {
        return Spread {
            sources: (0..texts.len()).map(|at| (!texts[at].is_empty()).then_some(at)).collect(),
            is_sure: true,
        };
    }
    let sure = |starts: &[usize]| Spread { sources: over(&labels, starts, texts.len()), is_sure: true };
    let runs = [Restart::Repeat, Restart::LowerZone, Restart::Wall].map(|restart| run_starts(inner, restart));
    // One label for each run of the inner headings settles it, wherever they stand.
    let is_in_run = |starts: &[usize]| {
        (0..labels.len())
            .all(|at| labels[at] + 1 >= starts[at] && starts.get(at + 1).is_none_or(|next| labels[at] <= *next))
    };
    if let Some(starts) = runs.iter().find(|starts| starts.len() == labels.len() && (is_in_run(starts) || !is_placed)) {
        return sure(starts);
    }
    // Where a block starts in the middle of a group, only the zones show where the next begins.
    let runs_from_top = &runs[usize::from(labels[0] > 0)..];
    if is_placed && runs_from_top.iter().any(|starts| labels.iter().all(|at| starts.contains(at))) {
        return sure(&labels);
    }
    let even = texts
        .len()
        .is_multiple_of(labels.len())
        .then(|| (0..labels.len()).map(|at| at * texts.len() / labels.len()).collect());
    let by_count = runs.iter().find(|starts| starts.len() == labels.len()).cloned().or(even);
    // A group that began on the page before has no label on this one.
    let after_first = runs_from_top
        .iter()
        .find(|starts| starts.len() == labels.len() + 1 && labels[0] >= starts[1] && is_in_run(&starts[1..]));
    let centered = || centered_starts(&labels, inner, &runs[2]);
    let is_bunched = labels.len() > 1 && labels[0] + labels.len() == texts.len();
    let starts = match (alignment, after_first) {
        (Alignment::AtStart, _) if is_placed => labels.clone(),
        (Alignment::Centered, _) if is_placed => centered(),
        _ if !is_placed || is_bunched => by_count.unwrap_or_else(centered),
        _ if labels[0] == 0 => labels.clone(),
        (_, Some(starts)) => starts[1..].to_vec(),
        (_, None) => centered(),
    };
    Spread { sources: over(&labels, &starts, texts.len()), is_sure: labels.len() == 1 && labels[0] == 0 }
}

/// The labels of an earlier block, over lines that fall into as many runs. `None` if they do not.
pub fn respread(texts: &[&str], inner: &[Inner]) -> Option<Vec<Option<usize>>> {
    let labels: Vec<usize> =
        (0..texts.len()).filter(|&at| !texts[at].is_empty() && (at == 0 || texts[at - 1] != texts[at])).collect();
    let starts = run_starts(inner, Restart::Repeat);
    (labels.len() == starts.len()).then(|| over(&labels, &starts, inner.len()))
}

fn over(labels: &[usize], starts: &[usize], count: usize) -> Vec<Option<usize>> {
    (0..count).map(|line| Some(labels[starts.partition_point(|&start| start <= line).checked_sub(1)?])).collect()
}

/// What starts a new run, besides a heading that comes round again.
#[derive(Clone, Copy, PartialEq)]
enum Restart {
    Repeat,
    LowerZone,
    /// A lower zone, or the step from the roof's zones to the walls'.
    Wall,
}

/// Neighbors with one heading count as one line.
fn run_starts(inner: &[Inner], restart: Restart) -> Vec<usize> {
    const FIRST_WALL_ZONE: u32 = 4;
    let (mut starts, mut seen) = (vec![0], HashSet::from_iter(inner.first().map(|line| &line.all)));
    for at in (1..inner.len()).filter(|&at| inner[at - 1].all != inner[at].all) {
        let zones = inner[at - 1].zone.zip(inner[at].zone).filter(|_| restart != Restart::Repeat);
        let is_new_part = |(above, own)| {
            own < above || (restart == Restart::Wall && above < FIRST_WALL_ZONE && own >= FIRST_WALL_ZONE)
        };
        if !seen.insert(&inner[at].all) || zones.is_some_and(is_new_part) {
            starts.push(at);
            seen = HashSet::from([&inner[at].all]);
        }
    }
    starts
}

/// The spans that best put each label in the middle of its own, and that end where the inner headings do.
fn centered_starts(labels: &[usize], inner: &[Inner], runs: &[usize]) -> Vec<usize> {
    if labels.windows(2).any(|pair| pair[1] - pair[0] > WIDEST_CENTERED_GAP) {
        return labels.to_vec();
    }
    // A label between two lines is half a line out, which only breaks ties.
    let off_center = |start: usize, end: usize, label: usize| {
        let lines = ((start + end - 1) as f64 / 2.0 - label as f64).abs();
        (lines - 0.5).max(lines / 100.0)
    };
    let cost_of_end = |end: usize| match () {
        _ if end == inner.len() || runs.binary_search(&end).is_ok() => 0.0,
        _ if inner[end - 1].outermost != inner[end].outermost => COST_AT_A_CHANGE,
        _ => COST_ELSEWHERE,
    };
    // For each label, each line on which the next span could start: its cost so far, and which start before gave that.
    let mut steps: Vec<Vec<(usize, f64, usize)>> = vec![vec![(0, 0.0, 0)]];
    for (at, &label) in labels.iter().enumerate() {
        let ends = labels.get(at + 1).map_or(inner.len()..=inner.len(), |&next| label + 1..=next);
        let best = |end: usize| {
            let costs = steps[at]
                .iter()
                .enumerate()
                .map(|(from, &(start, cost, _))| (end, cost + off_center(start, end, label) + cost_of_end(end), from));
            costs.min_by(|a, b| a.1.total_cmp(&b.1))
        };
        steps.push(ends.filter_map(best).collect());
    }
    let mut from = 0;
    let mut starts: Vec<usize> = steps
        .iter()
        .rev()
        .map(|step| {
            let (start, _, before) = step[from];
            from = before;
            start
        })
        .skip(1)
        .collect();
    starts.reverse();
    starts
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spans(texts: &str, inner: &str, is_placed: bool) -> String {
        let texts: Vec<&str> = texts.split(' ').map(|text| text.trim_matches('.')).collect();
        let line = |text: &str| Inner {
            all: text.into(),
            outermost: text.into(),
            zone: text.chars().next().and_then(|it| it.to_digit(10)),
        };
        let spread = spread(&texts, &inner.split(' ').map(line).collect::<Vec<_>>(), is_placed, Alignment::Likeliest);
        spread.sources.iter().map(|source| source.map_or(".", |at| texts[at])).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn a_label_spans_its_run_wherever_it_stands() {
        for texts in ["B . . C . .", ". B . . C .", ". . . . B C", "B B B C C C"] {
            assert_eq!(spans(texts, "1 2 3 1 2 3", true), "B B B C C C", "{texts}");
        }
        assert_eq!(spans(". . 90 95", "- - - -", false), "90 90 95 95");
        assert_eq!(spans("R . . W .", "1 2 3 4 5", true), "R R R W W");
        assert_eq!(spans(". R . W .", "1 2 3 4 5", true), "R R R W W");
    }

    #[test]
    fn a_group_ends_where_its_zones_start_again() {
        assert_eq!(spans(". F . . G . .", "1 2 3 1e 2n 3e 3r", true), "F F F G G G G");
        assert_eq!(spans(". . . H .", "2 3 1 2 3", true), ". . H H H");
    }

    #[test]
    fn centered_labels_need_no_runs() {
        assert_eq!(spans(". A . . . B . .", "a b c d e f g h", true), "A A A B B B B B");
    }
}
