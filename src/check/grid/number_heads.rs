//! Telling a line of numbers that heads the columns from a row of unsigned figures.

use super::block::Piece;
use super::line::{Line, Spacing};
use super::line_kind::is_row;
use crate::check::printed::Content;
use crate::check::vocabulary::shape;

/// The last words left of a line's numbers. "1′" and "0-15" stand among plain numbers.
pub fn lead(line: &Line) -> Option<&str> {
    let (first, _) = line.figures().next()?;
    let words = line.pieces[..first].iter().map(|piece| piece.text.as_str());
    let words: Vec<&str> =
        words.filter(|text| text.chars().filter(|c| c.is_alphabetic()).count() > 1 || shape::is_name(text)).collect();
    // Among the heads of the stubs, the last may be a coefficient's or the end of a wrapped name.
    let name = words.iter().rev().take_while(|text| !shape::is_label(text)).find(|text| shape::is_name(text));
    name.or(words.last()).copied()
}

/// Whether the numbers of `line` are the speeds, heights, areas or zones of the columns.
/// `heads` stand above it, `below` is the next line of figures, and `row` is a row of the table.
pub fn is_number_head(line: &Line, heads: &[Line], below: &Line, row: &Line) -> bool {
    let is_lump = |piece: &Piece| Content::of(&piece.text) == Content::Damaged && piece.text.contains('.');
    if line.has_sure_value() || line.is_broken || line.pieces.iter().any(is_lump) || line.figures().next().is_none() {
        return false;
    }
    let own_lead = lead(line);
    if own_lead.is_some_and(shape::is_name) {
        // A name that stands in every row is that of a stub.
        return own_lead != lead(below) || line.first_value().is_none();
    }
    let numbers: Vec<_> = line.figures().filter_map(|(_, piece)| Content::of(&piece.text).number()).collect();
    let values: Vec<f64> = numbers.iter().map(|number| number.value).collect();
    let are_whole = numbers.iter().all(|number| number.significant == 0);
    let first = line.figures().next().map(|(_, piece)| piece);
    let lacks_stubs = match first {
        Some(first) if line.spacing == Spacing::Cells => first.left >= row.pieces[0].right,
        Some(first) => {
            line.figures().count() < row.pieces.len() && (!line.is_spaced() || first.left >= row.pieces[0].right)
        }
        None => false,
    };
    let is_under_name = heads.iter().rev().take(2).any(|head| {
        let last = head.pieces.iter().rfind(|piece| !shape::is_unknown(&piece.text));
        last.is_some_and(|name| shape::is_name(&name.text) && (!head.is_spaced() || name.right > row.pieces[0].right))
    });
    let differs_from_rows = are_whole && row.first_value().is_some() && !own_lead.is_some_and(shape::is_other);
    let has_column_heads = heads.iter().any(|head| has_labels(head) || is_row(head) || heads_each_column(head, row));
    let may_be_head = match own_lead {
        None => lacks_stubs && (differs_from_rows || is_under_name || (are_whole && !has_column_heads)),
        // The first word of a stub's head may stand beside spanners, which are fewer than a row's figures.
        Some(lead)
            if shape::is_unknown(lead)
                && differs_from_rows
                && values.len() * 2 <= row.figures().count()
                && values.len() > 1 =>
        {
            true
        }
        Some(lead) if shape::is_unknown(lead) => {
            !has_column_heads && (differs_from_rows || (are_whole && is_under_name))
        }
        Some(lead) => !has_column_heads && differs_from_rows && !shape::gives_a_zone(lead),
    };
    may_be_head && runs_like_an_axis(&values)
}

fn has_labels(head: &Line) -> bool {
    head.texts().iter().filter(|text| shape::is_label(text)).nth(1).is_some()
}

/// Whether a line has a head of its own for every piece of `row`, as a list has.
fn heads_each_column(head: &Line, row: &Line) -> bool {
    head.texts().len() >= row.pieces.len() && !head.pieces.last().is_some_and(|last| shape::is_name(&last.text))
}

/// Whether the numbers rise, or rise in equal runs, with each repeated as often as the others.
fn runs_like_an_axis(values: &[f64]) -> bool {
    let steps: Vec<&[f64]> = values.chunk_by(|a, b| a == b).collect();
    let runs: Vec<&[&[f64]]> = steps.chunk_by(|a, b| a[0] < b[0]).collect();
    let falls = steps.is_sorted_by(|a, b| a[0] > b[0]);
    steps.iter().all(|step| step.len() == steps[0].len()) && (falls || runs.iter().all(|run| run[0] == runs[0][0]))
}
