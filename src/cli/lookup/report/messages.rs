//! What goes to stderr while a list is answered: each warning and problem, with its line.

use crate::cli::console::say;
use crate::cli::lookup::entries::AnsweredRow;
use crate::cli::lookup::list::BuildingList;
use crate::error::{Error, Result};
use crate::units::counted;

/// The rest are counted, since the answers hold every one.
const MOST_PROBLEMS: usize = 49;

#[derive(Default)]
pub struct Messages {
    problems: Vec<Error>,
    unsaid: usize,
}

impl Messages {
    pub fn add(&mut self, list: &BuildingList, AnsweredRow { row, outcome }: AnsweredRow) {
        match outcome {
            Ok(answer) => answer
                .warnings
                .iter()
                .for_each(|warning| say(&format!("warning: {}: {}", list.place(row.line), warning.text()))),
            Err(problem) if self.problems.len() < MOST_PROBLEMS => self.problems.push(problem.at(list.place(row.line))),
            Err(_) => self.unsaid += 1,
        }
    }

    /// Fails if any row had no answer.
    pub fn finish(self) -> Result<()> {
        let rest = || {
            Error::new(format!("{} could not be answered", counted(self.unsaid, "more row")))
                .advise("The answers give each problem.")
        };
        let rest = (self.unsaid > 0).then(rest);
        Error::all(self.problems.into_iter().chain(rest))
    }
}
