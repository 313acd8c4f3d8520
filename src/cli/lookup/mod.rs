//! One building from flags, or a list of them from a file.
//!
//! A list runs one way. `list` finds the headings and sorts the columns into those that name an input and the
//! others. `building` answers one row, and weighs what its other cells say. `report` writes the answers.

mod building;
mod earlier;
mod entries;
mod headings;
mod heights;
mod input_column;
mod list;
mod mentions;
mod other_column;
mod report;
mod role;
mod topics;
pub mod unknown_flag;

use super::console::{print, say};
use super::{flags, terminal};
use crate::error::Result;
use crate::kinds::typed::TypedInputs;
use crate::kinds::{KINDS, Kind, doubts};
use clap::{Arg, ArgMatches, Command, value_parser};
use list::BuildingList;
use report::Detail;
use std::io::IsTerminal;
use std::path::PathBuf;

const FROM_HELP: &str =
    "answer each row of a CSV or spreadsheet, as CSV; columns are named as the flags are, and flags fill the gaps";

const BRIEF_HELP: &str = "with --from, add only any problem or warning, the ratings and the verdict";

/// The flags come from the kinds, so clap's derive cannot declare them.
pub struct Arguments {
    kind: &'static Kind,
    matches: ArgMatches,
}

impl clap::Args for Arguments {
    fn augment_args(command: Command) -> Command {
        let kinds = KINDS.iter().map(|kind| {
            with_flags(Command::new(kind.name).about(kind.summary), kind, &format!("lookup {}", kind.name))
        });
        with_flags(command, KINDS[0], "lookup")
            .subcommands(kinds)
            .subcommand_value_name("KIND")
            .subcommand_help_heading("Kinds (uplift if none is named)")
            .disable_help_subcommand(true)
            .args_conflicts_with_subcommands(true)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Arguments {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        let named = matches.subcommand().and_then(|(name, matches)| Some((Kind::named(name).ok()?, matches)));
        let (kind, matches) = named.unwrap_or((KINDS[0], matches));
        Ok(Self { kind, matches: matches.clone() })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> std::result::Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|updated| *self = updated)
    }
}

fn with_flags(command: Command, kind: &Kind, words: &str) -> Command {
    command
        .args(kind.lookup_keys().map(flags::flag))
        .arg(Arg::new("from").long("from").value_name("FILE").value_parser(value_parser!(PathBuf)).help(FROM_HELP))
        .arg(flags::switch("explain", "show each step, with its formula, its numbers and its clause"))
        .arg(flags::switch("json", "print JSON, with the numbers unrounded"))
        .arg(flags::switch("brief", BRIEF_HELP).requires("from").conflicts_with_all(["explain", "json"]))
        .after_help(format!(
            "Examples:\n  windbook {words} {}\n  windbook {words} --from jobs.xlsx > answers.csv",
            kind.example
        ))
}

pub fn run(Arguments { kind, matches }: &Arguments) -> Result<()> {
    let typed = flags::typed(kind.lookup_keys(), matches);
    doubts::check(&typed).map_err(flags::at_flags)?;
    let (explain, as_json) = (matches.get_flag("explain"), matches.get_flag("json"));
    let Some(path) = matches.get_one::<PathBuf>("from") else { return answer_one(kind, &typed, explain, as_json) };
    let list = BuildingList::read(path, kind, typed)?;
    list.readings().iter().chain(&list.notes).for_each(|note| say(&format!("note: {note}")));
    entries::refuse_if_unusable(&list)?;
    match (as_json, matches.get_flag("brief"), explain) {
        (true, ..) => report::json(&list, explain),
        (_, true, _) => report::csv(&list, Detail::Brief),
        (.., true) => report::csv(&list, Detail::WithSteps),
        _ => report::csv(&list, Detail::Full),
    }
}

fn answer_one(kind: &Kind, typed: &TypedInputs, explain: bool, as_json: bool) -> Result<()> {
    let mut answer = kind.look_up(typed).map_err(flags::at_flags)?;
    answer.warnings.extend(doubts::area::flag_warning(typed, &answer));
    // On one screen, the answer shows its own warnings, and once is enough.
    if as_json || !(std::io::stdout().is_terminal() && std::io::stderr().is_terminal()) {
        answer.warnings.iter().for_each(|warning| say(&format!("warning: {}", warning.text())));
    }
    print(&if as_json { format!("{:#}\n", answer.to_json(explain)) } else { terminal::answer(&answer, explain) })
}
