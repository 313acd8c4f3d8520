use super::console::{say, say_error};
use crate::book::Book;
use crate::compose::compose;
use crate::error::Result;
use crate::files::{ReadLog, note_read};
use crate::format::OutputFormat;
use crate::render::{self, Order, Templates, Written};
use crate::units::{Choice, counted};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use std::path::{Path, PathBuf};
use std::time::Duration;

const WATCH_POLL: Duration = Duration::from_millis(150);
const EXAMPLES: &str = "Examples:
  windbook build
  windbook build florida.toml --out florida --format pdf
  windbook build mybook --watch";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The book file [default: book.toml if there is one, else the default book]
    #[arg(value_name = "BOOK.toml")]
    book: Option<PathBuf>,
    /// The folder to write to
    #[arg(long, value_name = "DIR", default_value = "output")]
    out: PathBuf,
    /// The formats to write, of pdf, html, csv, xlsx and docx [default: the book's formats key, else pdf,html,csv]
    #[arg(long, value_delimiter = ',')]
    format: Vec<String>,
    /// Build again whenever the book file, or a file that it uses, changes. Ctrl-C stops it
    #[arg(long)]
    watch: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let formats: Result<Vec<_>> = arguments.format.iter().map(|name| OutputFormat::read(name)).collect();
    let formats = formats.map_err(|error| error.at("--format"))?;
    loop {
        let reads = ReadLog::start();
        let outcome = build(arguments, &formats, &reads);
        if !arguments.watch {
            return outcome;
        }
        outcome.unwrap_or_else(|error| say_error(&error));
        say("Watching for changes. Press Ctrl-C to stop.");
        say(&format!("\n{} changed", wait_for_change(&reads).display()));
    }
}

/// Returns once the files have settled, since an editor may save in several steps.
fn wait_for_change(reads: &ReadLog) -> PathBuf {
    let mut earlier = Vec::new();
    loop {
        std::thread::sleep(WATCH_POLL);
        let changes = reads.changes();
        // A file is listed after its folder, and says more.
        if let Some((path, _)) = changes.last().filter(|_| changes == earlier) {
            return path.clone();
        }
        earlier = changes;
    }
}

fn build(arguments: &Arguments, asked: &[OutputFormat], reads: &ReadLog) -> Result<()> {
    let book = open(arguments.book.as_deref())?;
    let asked = if asked.is_empty() { &book.setup.formats } else { asked };
    let formats: Vec<_> = OutputFormat::ALL.iter().copied().filter(|format| asked.contains(format)).collect();
    let document = compose(&book)?;
    let templates = Templates::load(book.folder.as_deref())?;
    document.cautions.iter().chain(templates.warnings()).for_each(|warning| say(&format!("warning: {warning}")));

    let tables = document.tables().count();
    let style = ProgressStyle::with_template("{wide_bar} {percent}%").unwrap_or_else(|_| ProgressStyle::default_bar());
    let bar = ProgressBar::new((tables * formats.len()) as u64).with_style(style).with_finish(ProgressFinish::AndClear);
    let order = Order { formats: &formats, folder: &arguments.out, reads, progress: &|| bar.inc(1) };
    let Written { pages, removed, cautions } = render::write_book(&book, document, &templates, &order)?;
    drop(bar);
    cautions.iter().for_each(|caution| say(&format!("warning: {caution}")));

    let written = formats.iter().map(|format| match format {
        OutputFormat::Pdf => format!("book.pdf ({})", counted(pages.unwrap_or(0), "page")),
        OutputFormat::Html => "index.html".to_owned(),
        OutputFormat::Csv => "csv/".to_owned(),
        OutputFormat::Xlsx => "book.xlsx".to_owned(),
        OutputFormat::Docx => "book.docx".to_owned(),
    });
    say(&format!(
        "Wrote {} to {}: {}",
        counted(tables, "table"),
        arguments.out.display(),
        written.collect::<Vec<_>>().join(", ")
    ));
    if removed > 0 {
        say(&format!("Removed {} of the earlier book", counted(removed, "file")));
    }
    Ok(())
}

fn open(named: Option<&Path>) -> Result<Book> {
    let usual = Path::new("book.toml");
    let path = match named {
        Some(folder) if folder.is_dir() => folder.join(usual),
        Some(path) => path.to_owned(),
        None if usual.symlink_metadata().is_ok() => usual.to_owned(),
        None => {
            note_read(usual);
            say("Building the default book, as there is no book.toml here");
            return Book::built_in();
        }
    };
    say(&format!("Building {}", path.display()));
    Book::open(&path)
}
