use super::console::say;
use crate::error::{Error, Result};
use crate::files::write_whole;
use crate::render::{BUILT_IN, can_override};
use std::path::PathBuf;

const STARTER_BOOK: &str = include_str!("../../assets/starter-book.toml");
const EXAMPLES: &str = "Examples:
  windbook init mybook
  windbook init mybook --templates     also the templates; keep only those that you change";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The folder to write book.toml in. No file is ever overwritten
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// Also write the templates
    #[arg(long)]
    templates: bool,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let book = arguments.dir.join("book.toml");
    let templates = BUILT_IN
        .iter()
        .filter(|(name, _)| arguments.templates && can_override(name))
        .map(|&(name, text)| (arguments.dir.join("templates").join(name), text));
    let (kept, new): (Vec<_>, Vec<_>) = [(book.clone(), STARTER_BOOK)]
        .into_iter()
        .chain(templates)
        .partition(|(path, _)| path.symlink_metadata().is_ok());
    if new.is_empty() {
        return Err(Error::new(format!("{} already exists, and init never overwrites", book.display()))
            .advise("Edit it, or name another folder."));
    }
    for (path, text) in &new {
        let folder = path.parent().unwrap_or(&arguments.dir);
        std::fs::create_dir_all(folder).map_err(|cause| Error::io("create", folder, &cause))?;
        write_whole(path, text.as_bytes())?;
        say(&format!("Wrote {}", path.display()));
    }
    kept.iter().for_each(|(path, _)| say(&format!("Kept {}, which was already there", path.display())));
    say(&format!("Next, edit the book file and run: windbook build {}", book.display()));
    Ok(())
}
