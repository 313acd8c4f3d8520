use super::console::{print, say};
use super::flags;
use crate::check::{self, PageRanges, ReadOptions, cells_file, report};
use crate::error::{Error, Result};
use crate::files::{expand_patterns, is_replaceable, write_whole};
use clap::{Arg, ArgMatches, Command, value_parser};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

const DIFFERENCES: u8 = 1;
const AFTER_HELP: &str =
    "Conditions come from the flags, then from the table's own words. An edition, basis or enclosure that \
neither gives is inferred; a speed, exposure, height, zone or slope is asked for.

Examples:
  windbook check table.pdf --report report.html
  windbook check ras-128.xlsx --speed 175
  windbook check scan.pdf --pages 23-40 --cells cells.csv

Exit status: 0 if cells were compared and all agree, 1 if any differs or is unreadable, 2 on bad input.";

/// The condition flags come from the kinds, so clap's derive cannot declare them.
pub struct Arguments(ArgMatches);

impl clap::Args for Arguments {
    fn augment_args(command: Command) -> Command {
        let path = |name, help| Arg::new(name).help(help).value_parser(value_parser!(PathBuf));
        let files = path(
            "files",
            "pasted text, CSV, Markdown, HTML, a workbook, a PDF, a scan or a cells file; - is standard input",
        );
        command
            .arg(files.value_name("FILE").required(true).num_args(1..))
            .arg(flags::switch("exact", "fail the cells that are one unit out in their last place"))
            .arg(flags::switch("json", "print JSON"))
            .arg(
                path("report", "write the table, with its cells marked, as a web page")
                    .long("report")
                    .value_name("FILE.html"),
            )
            .arg(flags::switch("explain", "show how each table was read, and what was inferred"))
            .arg(
                path("cells", "write each cell with its conditions, to correct in a spreadsheet and check again")
                    .long("cells")
                    .value_name("FILE.csv"),
            )
            .arg(flags::switch("ocr", "read the image of each page, even where the PDF has text"))
            .arg(
                Arg::new("pages")
                    .long("pages")
                    .help("the pages of a PDF or a scan to check, as 7, 23-40 or 3,5,10-12")
                    .value_parser(value_parser!(PageRanges))
                    .value_name("PAGES"),
            )
            .next_help_heading("Conditions")
            .args(check::KEYS.iter().copied().map(flags::flag))
            .mut_arg("overhang", |flag| flag.help("the values are an overhang's"))
            .mut_arg("edition", |flag| flag.help("edition of ASCE 7: 7-05, 7-10, 7-16 or 7-22"))
            .mut_arg("basis", |flag| flag.help("ultimate or asd"))
            .mut_arg("enclosure", |flag| flag.help("enclosed, partially-open, partially-enclosed or open"))
            .mut_arg("roof-shape", |flag| flag.help("flat, gable, hip or monoslope"))
            .after_help(AFTER_HELP)
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Arguments {
    fn from_arg_matches(matches: &ArgMatches) -> std::result::Result<Self, clap::Error> {
        Ok(Self(matches.clone()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> std::result::Result<(), clap::Error> {
        self.0.clone_from(matches);
        Ok(())
    }
}

pub fn run(Arguments(matches): &Arguments) -> Result<ExitCode> {
    let files = expand_patterns(&matches.get_many("files").into_iter().flatten().cloned().collect::<Vec<PathBuf>>())?;
    let settings = flags::settings(check::KEYS.iter().copied(), matches)?;
    let [report_path, cells_path] = ["report", "cells"].map(|flag| matches.get_one::<PathBuf>(flag));
    refuse_overwriting(report_path, cells_path, &files)?;
    let options = ReadOptions { ocr: matches.get_flag("ocr"), pages: matches.get_one("pages").cloned() };
    let audit = check::audit(&files, &settings, matches.get_flag("exact"), &options).map_err(flags::at_flags)?;
    let is_json = matches.get_flag("json");
    if matches.get_flag("explain") {
        // Beside JSON it is a message, so that the output stays one object.
        let explanation = check::explain(&audit);
        if is_json { say(explanation.trim_end()) } else { print(&explanation)? }
    }
    if audit.has_results() {
        print(&if is_json { report::json(&audit) } else { report::terminal(&audit) })?;
    }
    if let Some(path) = report_path.filter(|_| audit.has_results()) {
        write(path, report::html(&audit)?.as_bytes())?;
    }
    if let Some(path) = cells_path.filter(|_| audit.tables().next().is_some()) {
        write(path, &cells_file::write(&audit)?)?;
    }
    Ok(if audit.outcome()? { ExitCode::SUCCESS } else { DIFFERENCES.into() })
}

fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_whole(path, bytes).map(|()| say(&format!("Wrote {}", path.display())))
}

/// Each output replaces only an earlier one of its kind, so that `--report *.html` cannot cost a table.
fn refuse_overwriting(report: Option<&PathBuf>, cells: Option<&PathBuf>, files: &[PathBuf]) -> Result<()> {
    let is_input = |path: &Path| {
        path.canonicalize()
            .is_ok_and(|path| files.iter().any(|file| file.canonicalize().is_ok_and(|file| file == path)))
    };
    let refuse = |flag: &str, path: &Path, what: &str| {
        let what = if is_input(path) { "one of the files to check" } else { what };
        Err(Error::new(format!("{} is {what}", path.display())).advise("Give it another name.").at(flag))
    };
    match (report, cells) {
        (Some(path), _) if is_input(path) || !is_replaceable(path, report::SIGNATURE) => {
            refuse("--report", path, "there already, and is not a report")
        }
        (_, Some(path)) if report == cells => refuse("--cells", path, "also the name of the report"),
        (_, Some(path)) if is_input(path) || !cells_file::may_replace(path) => {
            refuse("--cells", path, "there already, and is not a cells file or has corrections in it")
        }
        _ => Ok(()),
    }
}
