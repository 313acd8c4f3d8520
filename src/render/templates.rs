//! The templates: built in, overridden file by file, strict, and limited in their work.

use super::{BUILT_IN, can_override};
use crate::error::{Error, Result, nearest};
use crate::text::read_printable;
use minijinja::syntax::SyntaxConfig;
use minijinja::{AutoEscape, Environment, ErrorKind, UndefinedBehavior, Value};
use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

const LARGEST_TEMPLATE_MB: u64 = 1;
const DEEPEST_FOLDER: usize = 4;
/// Template instructions for one output file, and for each cell or table that goes into it.
const BASE_FUEL: u64 = 1_000_000;
const FUEL_PER_ITEM: u64 = 1_000;
/// Bytes of one output file, likewise. The base leaves room for a logo.
const BASE_BYTES: usize = 64 << 20;
const BYTES_PER_ITEM: usize = 10_000;

pub struct Templates {
    environment: Environment<'static>,
    /// The user's files, by template name.
    own: BTreeMap<String, PathBuf>,
}

impl Templates {
    /// The built-in templates, under those in `templates/` of `book_folder`.
    pub fn load(book_folder: Option<&Path>) -> Result<Self> {
        let mut own = BTreeMap::new();
        if let Some(folder) = book_folder.map(|folder| folder.join("templates")).filter(|folder| folder.is_dir()) {
            find_files(&folder, "", &mut own)?;
        }
        let mut sources = BTreeMap::new();
        for (name, path) in &own {
            sources.insert(name.clone(), read_printable(path, LARGEST_TEMPLATE_MB)?);
        }
        refuse_misnamed(&own, &sources)?;
        Error::all(own.iter().filter(|(name, _)| !can_override(name)).map(|(_, path)| {
            Error::new("the finder's script holds its calculation, and cannot be overridden")
                .mend("Remove this file. The finder's form.html and style.css can be.")
                .at(path.display())
        }))?;

        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_debug(false);
        let syntax = SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build();
        environment.set_syntax(syntax.map_err(|cause| Error::new(cause.to_string()))?);
        // By folder, so that a user's own partial is escaped whatever it is called.
        environment.set_auto_escape_callback(|name| {
            if name.starts_with("csv/") { AutoEscape::None } else { AutoEscape::Html }
        });
        super::csv::add_functions(&mut environment);
        super::markup::add_filters(&mut environment);
        environment.set_loader(move |name| {
            let built_in = || BUILT_IN.iter().find(|(known, _)| *known == name).map(|(_, text)| text.to_string());
            Ok(sources.get(name).cloned().or_else(built_in))
        });
        Ok(Self { environment, own })
    }

    /// `items` is how many cells or tables go into the output; the limits grow with it.
    pub fn render(&self, name: &str, variables: &Value, items: usize) -> Result<String> {
        let mut output = Limited { bytes: Vec::new(), limit: BASE_BYTES + BYTES_PER_ITEM * items };
        let environment = self.fuelled(name, items)?;
        let outcome = environment
            .get_template(name)
            .and_then(|template| template.render_captured_to(variables.clone(), &mut output).map(drop));
        outcome.map_err(|cause| self.explain(name, &cause))?;
        String::from_utf8(output.bytes).map_err(|cause| Error::new(cause.to_string()).at(self.file(name)))
    }

    /// The file and line that wrote byte `offset` of what [`Self::render`] gave.
    pub fn origin(&self, name: &str, variables: &Value, offset: usize) -> String {
        let traced =
            self.environment.get_template(name).and_then(|template| template.render_with_spans(variables.clone()));
        let place = traced.ok().and_then(|(output, spans)| {
            let span = spans.iter().rfind(|span| span.output_range().start <= offset)?;
            let lines = output.get(span.output_range().start..offset.min(output.len()))?.matches('\n').count();
            Some(format!("{}:{}", self.file(span.name()), span.line() + lines))
        });
        place.unwrap_or_else(|| self.file(name))
    }

    fn fuelled(&self, name: &str, items: usize) -> Result<Environment<'static>> {
        // Compiled here, the template is shared by every copy.
        self.environment.get_template(name).map_err(|cause| self.explain(name, &cause))?;
        let mut environment = self.environment.clone();
        environment.set_fuel(Some(BASE_FUEL + FUEL_PER_ITEM * items as u64));
        Ok(environment)
    }

    fn file(&self, name: &str) -> String {
        self.own.get(name).map_or_else(|| format!("built-in template {name}"), |path| path.display().to_string())
    }

    fn explain(&self, name: &str, error: &minijinja::Error) -> Error {
        let chain = std::iter::successors(Some(error), |&error| std::error::Error::source(error)?.downcast_ref());
        let cause = chain.filter(|error| error.name().is_some()).last().unwrap_or(error);
        let (what, mend) = match cause.kind() {
            ErrorKind::OutOfFuel => {
                ("the template does more work than the limit allows".into(), "Look for a runaway loop.")
            }
            ErrorKind::WriteFailure => {
                ("the template writes more than the limit allows".into(), "Look for a runaway loop.")
            }
            ErrorKind::UndefinedError => {
                (format!("undefined value in {}", self.quote(cause)), "Check the name against docs/templates.md.")
            }
            ErrorKind::SyntaxError if cause.detail().is_some_and(|detail| detail.contains("end of comment")) => (
                "{# starts a template comment that never ends".into(),
                "End it with #}, or in CSS put a space after the {.",
            ),
            kind => (
                format!("{kind}{}", cause.detail().map(|detail| format!(": {detail}")).unwrap_or_default()),
                "See docs/templates.md.",
            ),
        };
        let line = cause.line().map(|line| format!(":{line}")).unwrap_or_default();
        Error::new(what).mend(mend).at(format!("{}{line}", self.file(cause.name().unwrap_or(name))))
    }

    /// The line of the template at which `error` arose.
    fn quote(&self, error: &minijinja::Error) -> String {
        let line = || {
            let template = self.environment.get_template(error.name()?).ok()?;
            let start = error.range().map(|range| {
                template.source()[..range.start]
                    .rfind("{{")
                    .filter(|open| range.start - open < 40)
                    .unwrap_or(range.start)
            })?;
            Some(crate::error::quoted(template.source()[start..].lines().next()?))
        };
        line().unwrap_or_else(|| "this line".to_owned())
    }
}

fn find_files(folder: &Path, prefix: &str, found: &mut BTreeMap<String, PathBuf>) -> Result<()> {
    for entry in std::fs::read_dir(folder).map_err(|cause| Error::io("read", folder, &cause))? {
        let path = entry.map_err(|cause| Error::io("read", folder, &cause))?.path();
        let name = format!("{prefix}{}", path.file_name().unwrap_or_default().to_string_lossy());
        let is_template = path
            .extension()
            .is_some_and(|end| ["html", "xml", "csv", "css", "js", "svg", "txt"].iter().any(|known| end == *known));
        if name[prefix.len()..].starts_with('.') {
            continue;
        } else if path.is_dir() && prefix.matches('/').count() < DEEPEST_FOLDER {
            find_files(&path, &format!("{name}/"), found)?;
        } else if is_template && path.is_file() {
            found.insert(name, path);
        }
    }
    Ok(())
}

/// A file that was meant as an override but has the wrong name or folder would be silently ignored.
fn refuse_misnamed(own: &BTreeMap<String, PathBuf>, sources: &BTreeMap<String, String>) -> Result<()> {
    let names = || BUILT_IN.iter().map(|(name, _)| *name);
    let is_used =
        |name: &str| names().any(|known| known == name) || sources.values().any(|source| source.contains(name));
    Error::all(own.iter().filter(|(name, _)| !is_used(name)).filter_map(|(name, path)| {
        let misplaced = names().find(|known| known.ends_with(&format!("/{name}")));
        let slip =
            || nearest(name, names()).filter(|known| strsim::damerau_levenshtein(&name.to_lowercase(), known) <= 1);
        let meant = misplaced.or_else(slip).filter(|meant| !own.contains_key(*meant))?;
        Some(
            Error::new("no template has this name, so it would be ignored")
                .mend(format!("Did you mean templates/{meant}?"))
                .at(path.display()),
        )
    }))
}

struct Limited {
    bytes: Vec<u8>,
    limit: usize,
}

impl Write for Limited {
    fn write(&mut self, more: &[u8]) -> std::io::Result<usize> {
        if self.bytes.len() + more.len() > self.limit {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        self.bytes.extend_from_slice(more);
        Ok(more.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
