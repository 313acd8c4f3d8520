//! What went wrong, where, and how to fix it.

use std::fmt;
use std::path::Path;

pub type Result<T> = std::result::Result<T, Error>;

/// One or more problems with the user's input, worded for the user.
#[derive(Debug, Clone)]
pub struct Error(Vec<Problem>);

#[derive(Debug, Clone, PartialEq)]
struct Problem {
    what: String,
    place: Option<String>,
    advice: Option<String>,
    /// The input at fault, so that a caller who knows where it was typed can point there.
    input: Option<&'static str>,
}

impl Error {
    pub(crate) fn new(what: impl Into<String>) -> Self {
        Self(vec![Problem { what: what.into(), place: None, advice: None, input: None }])
    }

    /// A failed file operation; `action` completes "cannot …".
    pub(crate) fn io(action: &str, path: &Path, cause: &std::io::Error) -> Self {
        use std::io::ErrorKind::*;
        let advice = match cause.kind() {
            NotFound => "Check the name and the folder.",
            StorageFull | QuotaExceeded | FileTooLarge => "Free some disk space, or choose another folder.",
            IsADirectory => "Name a file, not a folder.",
            NotADirectory | AlreadyExists => {
                "A file stands where a folder is needed: move it, or choose another folder."
            }
            _ => "Check the permissions, close any program that has it open, or choose another place.",
        };
        Self::new(format!("cannot {action} {}: {cause}", path.display())).advise(advice)
    }

    pub(crate) fn advise(mut self, advice: impl Into<String>) -> Self {
        let advice = advice.into();
        self.0.iter_mut().for_each(|problem| problem.advice = Some(advice.clone()));
        self
    }

    /// Names the input at fault, where none is named yet.
    pub(crate) fn about(mut self, input: &'static str) -> Self {
        self.0.iter_mut().for_each(|problem| problem.input = problem.input.or(Some(input)));
        self
    }

    /// Gives a place to each problem that has none.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        self.locate(|_| Some(place.to_string()))
    }

    /// Gives each problem that has no place the place where its input was typed.
    pub(crate) fn locate(mut self, place_of: impl Fn(Option<&str>) -> Option<String>) -> Self {
        for problem in self.0.iter_mut().filter(|problem| problem.place.is_none()) {
            problem.place = place_of(problem.input);
        }
        self
    }

    /// Adds to the advice of each problem what a caller knows about its input.
    pub(crate) fn advise_further(mut self, advice_for: impl Fn(&str) -> Option<String>) -> Self {
        for problem in &mut self.0 {
            let further = problem.input.and_then(&advice_for);
            problem.advice =
                problem.advice.take().into_iter().chain(further).reduce(|first, second| format!("{first} {second}"));
        }
        self
    }

    pub(crate) fn is_about(&self, input: &str) -> bool {
        self.0.iter().any(|problem| problem.input == Some(input))
    }

    /// The problems whose input passes `keep`, if there are any.
    pub(crate) fn only_about(mut self, keep: impl Fn(&str) -> bool) -> Option<Self> {
        self.0.retain(|problem| problem.input.is_some_and(&keep));
        (!self.0.is_empty()).then_some(self)
    }

    /// Fails with all of `errors`, each said once, if there are any.
    pub(crate) fn all(errors: impl IntoIterator<Item = Error>) -> Result<()> {
        let mut errors = errors.into_iter();
        let Some(first) = errors.next() else { return Ok(()) };
        let mut said = std::collections::HashSet::new();
        let problems = first.0.into_iter().chain(errors.flat_map(|error| error.0));
        Err(Self(problems.filter(|problem| said.insert(problem.to_string())).collect()))
    }

    /// What the first problem is, without its place or the way to correct it.
    pub(crate) fn what(&self) -> &str {
        self.0.first().map_or("", |problem| &problem.what)
    }

    /// Each problem's text, apart.
    pub(crate) fn messages(&self) -> impl Iterator<Item = String> {
        self.0.iter().map(Problem::to_string)
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(f, "{place}: ")?;
        }
        write!(f, "{}", self.what)?;
        self.advice.iter().try_for_each(|advice| write!(f, ". {advice}"))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.messages().collect::<Vec<_>>().join("\n"))
    }
}

impl std::error::Error for Error {}

/// The known word that `typed` is most likely a slip for.
pub fn nearest<'a>(typed: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let typed: String = typed.to_lowercase().chars().take(60).collect();
    known
        .into_iter()
        .map(|word| (strsim::jaro_winkler(&typed, &word.to_lowercase()), word))
        .filter(|(likeness, _)| *likeness > 0.82)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, word)| word)
}

/// The user's text in quotation marks, cut short and with control characters made visible.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown: String = text
        .chars()
        .take(LONGEST)
        .map(|c| if c.is_control() { c.escape_default().to_string() } else { c.to_string() })
        .collect();
    format!("\"{shown}{}\"", if text.chars().nth(LONGEST).is_some() { "…" } else { "" })
}
