//! The templates: built in, overridden file by file, strict, and limited in their work.

use super::built_in::BUILT_IN;
use super::template_folder::TemplateFolder;
use crate::error::{Error, Result};
use minijinja::syntax::SyntaxConfig;
use minijinja::{AutoEscape, Environment, ErrorKind, UndefinedBehavior, Value};
use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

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
    warnings: Vec<String>,
    /// Copies of the environment, by their fuel. Each keeps the templates that it has compiled.
    fueled: Mutex<BTreeMap<u64, Arc<Environment<'static>>>>,
}

impl Templates {
    /// The built-in templates, under those in `templates/` of `book_folder`.
    pub fn load(book_folder: Option<&Path>) -> Result<Self> {
        let TemplateFolder { paths: own, sources, warnings } =
            book_folder.map(TemplateFolder::read).transpose()?.unwrap_or_default();
        let mut environment = Environment::new();
        environment.set_undefined_behavior(UndefinedBehavior::Strict);
        environment.set_debug(false);
        let syntax = SyntaxConfig::builder().trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build();
        environment.set_syntax(syntax.map_err(|cause| Error::new(cause.to_string()))?);
        // By folder, so that a user's own partial is escaped whatever it is called.
        environment.set_auto_escape_callback(|name| {
            if name.starts_with("csv/") { AutoEscape::None } else { AutoEscape::Html }
        });
        environment.add_filter("fill", super::row_pattern::fill);
        super::markup::add_filters(&mut environment);
        environment.add_function("row", super::csv_row::row);
        environment.add_filter("under", super::csv_row::under);
        environment.set_loader(move |name| {
            // The source may have been copied to Windows by a tool that changes line ends.
            let built_in =
                || BUILT_IN.iter().find(|(known, _)| *known == name).map(|(_, text)| text.replace("\r\n", "\n"));
            Ok(sources.get(name).cloned().or_else(built_in))
        });
        Ok(Self { environment, own, warnings, fueled: Mutex::default() })
    }

    /// About files in the folder that look like templates, but are not used.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// `items` is how many cells or tables go into the output; the limits grow with it.
    pub fn render(&self, name: &str, variables: &Value, items: usize) -> Result<String> {
        let mut bytes = Vec::new();
        self.render_to(&mut bytes, name, variables, items)?;
        String::from_utf8(bytes).map_err(|cause| Error::new(cause.to_string()).at(self.file(name)))
    }

    pub fn render_to(&self, sink: &mut dyn Write, name: &str, variables: &Value, items: usize) -> Result<()> {
        let mut output = Limited { sink, bytes_left: BASE_BYTES + BYTES_PER_ITEM * items };
        let environment = self.with_fuel_for(items);
        let outcome = environment
            .get_template(name)
            .and_then(|template| template.render_captured_to(variables.clone(), &mut output).map(drop));
        outcome.map_err(|cause| self.explain(name, &cause))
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

    fn with_fuel_for(&self, items: usize) -> Arc<Environment<'static>> {
        // Rounded up, so that a few copies serve every table.
        let fuel = BASE_FUEL + FUEL_PER_ITEM * items.next_power_of_two() as u64;
        let copy = || {
            let mut environment = self.environment.clone();
            environment.set_fuel(Some(fuel));
            Arc::new(environment)
        };
        self.fueled.lock().unwrap_or_else(PoisonError::into_inner).entry(fuel).or_insert_with(copy).clone()
    }

    fn file(&self, name: &str) -> String {
        self.own.get(name).map_or_else(|| format!("built-in template {name}"), |path| path.display().to_string())
    }

    fn explain(&self, name: &str, error: &minijinja::Error) -> Error {
        let chain = std::iter::successors(Some(error), |&error| std::error::Error::source(error)?.downcast_ref());
        let cause = chain.filter(|error| error.name().is_some()).last().unwrap_or(error);
        let (what, advice) = match cause.kind() {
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
        Error::new(what).advise(advice).at(format!("{}{line}", self.file(cause.name().unwrap_or(name))))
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

struct Limited<'a> {
    sink: &'a mut dyn Write,
    bytes_left: usize,
}

impl Write for Limited<'_> {
    fn write(&mut self, more: &[u8]) -> std::io::Result<usize> {
        self.bytes_left = self.bytes_left.checked_sub(more.len()).ok_or(std::io::ErrorKind::FileTooLarge)?;
        self.sink.write_all(more)?;
        Ok(more.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
