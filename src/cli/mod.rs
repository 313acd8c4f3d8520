//! The command line. Results go to stdout; progress and messages go to stderr.

mod build;
mod check;
mod console;
mod diff;
mod flags;
mod init;
mod lookup;
mod terminal;

use crate::error::Result;
use clap::{CommandFactory, Parser, Subcommand};
use console::{print, say_error};
use std::ffi::OsString;
use std::process::ExitCode;

const BAD_INPUT: u8 = 2;
const EXAMPLES: &str = "Examples:
  windbook build                        the default book, into output/
  windbook init mybook                  a book file to edit, then: windbook build mybook/book.toml
  windbook lookup --speed 160 --exposure B --height 50
  windbook check table.pdf --report report.html
  windbook diff old.toml book.toml

Exit status: 0 on success, 1 when check or diff finds differences (or check unreadable cells), 2 on bad input.";

/// Roof wind-load tables: build a book, look up one roof, or check a printed table.
#[derive(Parser)]
#[command(name = "windbook", version, after_help = EXAMPLES, max_term_width = 110)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Build a book as PDF, HTML, CSV, Excel or Word
    Build(build::Arguments),
    /// Write a book file to start from
    Init(init::Arguments),
    /// Answer for one building, or for a list of them
    Lookup(lookup::Arguments),
    /// Audit a printed table, and say why a cell is wrong
    Check(check::Arguments),
    /// List what changed between two books, or write an errata sheet
    Diff(diff::Arguments),
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  windbook completions bash > ~/.local/share/bash-completion/completions/windbook"
    )]
    Completions { shell: clap_complete::Shell },
}

/// Runs the program on `arguments`, the first of which is its name, and gives its exit status.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    let arguments: Vec<OsString> = arguments.into_iter().map(Into::into).collect();
    let outcome = match Cli::try_parse_from(&arguments) {
        Ok(cli) => dispatch(cli.command),
        Err(usage) => match lookup::unknown_flag::refusal(&usage, &arguments) {
            Some(refusal) => Err(refusal),
            None => {
                // With no way to print, the status is all that can be given.
                let _ = usage.print();
                Ok(if usage.use_stderr() { BAD_INPUT.into() } else { ExitCode::SUCCESS })
            }
        },
    };
    outcome.unwrap_or_else(|error| {
        say_error(&error);
        BAD_INPUT.into()
    })
}

fn dispatch(command: Command) -> Result<ExitCode> {
    match command {
        Command::Build(arguments) => build::run(&arguments)?,
        Command::Init(arguments) => init::run(&arguments)?,
        Command::Lookup(arguments) => lookup::run(&arguments)?,
        Command::Check(arguments) => return check::run(&arguments),
        Command::Diff(arguments) => return diff::run(&arguments),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "windbook", &mut script);
            print(&String::from_utf8_lossy(&script))?;
        }
    }
    Ok(ExitCode::SUCCESS)
}
