//! One building from flags, or a list of them from a file.

mod columns;
mod list;
mod report;

use super::{flags, print, say, terminal};
use crate::error::{Error, Result};
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::kinds::{KINDS, Kind};
use crate::units::Units;
use clap::{Arg, ArgMatches, Command, value_parser};
use std::path::PathBuf;

const FROM_HELP: &str =
    "answer each row of a CSV or spreadsheet, as CSV; columns are named as the flags are, and flags fill the gaps";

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
        .after_help(format!(
            "Examples:\n  windbook {words} {}\n  windbook {words} --from jobs.xlsx > answers.csv",
            kind.example
        ))
}

pub fn run(Arguments { kind, matches }: &Arguments) -> Result<()> {
    let settings = flags::settings(kind.lookup_keys(), matches)?;
    let (explain, as_json) = (matches.get_flag("explain"), matches.get_flag("json"));
    warn_of_bare_numbers(kind, &settings, matches);
    let Some(path) = matches.get_one::<PathBuf>("from") else {
        let answer = (kind.answer)(&settings).map_err(flags::at_flags)?;
        answer.warnings.iter().for_each(|warning| say(&format!("warning: {}", warning.text())));
        let text =
            if as_json { format!("{:#}\n", answer.to_json(explain)) } else { terminal::answer(&answer, explain) };
        return print(&text);
    };
    let list = list::Buildings::read(path, kind, &settings)?;
    list.remarks().iter().for_each(|remark| say(&format!("note: {remark}")));
    let entries = list.answer()?;
    for entry in &entries {
        for warning in entry.outcome.iter().flat_map(|answer| &answer.warnings) {
            say(&format!("warning: {}: {}", list.place(entry.row.line), warning.text()));
        }
    }
    print(&if as_json { report::json(&list, &entries, explain) } else { report::csv(&list, &entries, explain)? })?;
    Error::all(entries.into_iter().filter_map(|entry| Some(entry.outcome.err()?.at(list.place(entry.row.line)))))
}

/// Whoever asks for metric figures may well mean metres by a bare 10.
fn warn_of_bare_numbers(kind: &Kind, settings: &Settings, matches: &ArgMatches) {
    for key in kind.lookup_keys().filter(|_| Format::read(settings).units == Units::Si) {
        let Some(unit) = flags::bare_unit(key) else { continue };
        if let Some(text) = matches.get_one::<String>(key.name).filter(|text| columns::is_bare(text)) {
            say(&format!("note: --{} {text} was read as {text} {unit}. For a metric figure, add its unit.", key.name));
        }
    }
}
