use super::console::{print, say};
use crate::diff::{self, report};
use crate::error::{Error, Result};
use crate::files::{is_replaceable, write_whole};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const DIFFERENT: u8 = 1;
/// Files that a browser would not open as the web page that they hold.
const OTHER_ENDINGS: [&str; 8] = ["pdf", "doc", "docx", "xls", "xlsx", "csv", "json", "toml"];
const AFTER_HELP: &str = "Tables are paired by their subject, so a new number alone is no change.

Examples:
  windbook diff first-printing.toml book.toml
  windbook diff printed-output output --report errata.html

Exit status: 0 if the tables are the same, 1 if they differ, 2 on bad input.";

#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub struct Arguments {
    /// The earlier book: a book file, or an output folder with its csv/
    old: PathBuf,
    /// The later book, likewise
    new: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Write an errata sheet, as a web page to print
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
}

pub fn run(arguments: &Arguments) -> Result<ExitCode> {
    if let Some(path) = &arguments.report {
        check_report_name(path).map_err(|error| error.at("--report"))?;
    }
    let (old, new) = (diff::open(&arguments.old), diff::open(&arguments.new));
    Error::all([&old, &new].into_iter().filter_map(|book| book.as_ref().err().cloned()))?;
    let found = diff::compare(&old?, &new?);
    if let Some(path) = &arguments.report {
        let sheet = report::errata(&found, &arguments.old.to_string_lossy(), &arguments.new.to_string_lossy())?;
        write_whole(path, sheet.as_bytes())?;
        say(&format!("Wrote {}", path.display()));
    }
    print(&if arguments.json { report::json(&found)? } else { report::terminal(&found) })?;
    Ok(if found.same { ExitCode::SUCCESS } else { DIFFERENT.into() })
}

fn check_report_name(path: &Path) -> Result<()> {
    if !is_replaceable(path, report::SIGNATURE) {
        return Err(Error::new(format!("{} is there already, and is not an errata sheet", path.display()))
            .advise("Give the sheet another name."));
    }
    if path.extension().is_some_and(|ending| OTHER_ENDINGS.iter().any(|other| ending.eq_ignore_ascii_case(other))) {
        return Err(Error::new(format!("the errata sheet is a web page, so it cannot be {}", path.display()))
            .advise("End its name with .html. A browser can print it to PDF, and Word can open it."));
    }
    Ok(())
}
