//! Text as templates get it: spans, and the filters that turn them into the tags of HTML and the page description.

use crate::model::{self, Note, Script, Text};
use minijinja::value::{Enumerator, Object, ObjectRepr, Serde};
use minijinja::{Environment, Error, ErrorKind, Value, context};
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

pub fn add_filters(environment: &mut Environment) {
    environment.add_filter("math", math);
    environment.add_filter("spans", |plain: &str| spans(&Text::math(plain)));
    environment.add_filter("markup", |spans: &Value| Ok::<_, Error>(markup(&downcast::<Spans>(spans, "spans")?.0)));
    let recent = RecentFootnotes::default();
    environment.add_filter("footnotes", move |notes: Vec<Value>, gathered: Option<bool>| {
        recent.find_or_make(notes, gathered.unwrap_or(false))
    });
}

pub fn math(plain: &str) -> Value {
    markup(&Text::math(plain))
}

pub fn spans(text: &Text) -> Value {
    Value::from_object(Spans(text.clone()))
}

pub fn notes(notes: &[Note]) -> Value {
    notes.iter().map(|note| Value::from_object(NoteValue(note.clone()))).collect()
}

/// Neighboring tables mostly have the same notes, which are slow to set as mathematics. The latest are first.
#[derive(Default)]
struct RecentFootnotes(Mutex<VecDeque<(Vec<Value>, bool, Value)>>);

impl RecentFootnotes {
    fn find_or_make(&self, notes: Vec<Value>, gathered: bool) -> Result<Value, Error> {
        const MOST: usize = 8;
        let recent = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let is_same = |own: &[Value]| {
            let pointer = |value: &Value| value.downcast_object_ref().map(std::ptr::from_ref::<NoteValue>);
            own.iter().map(pointer).eq(notes.iter().map(pointer))
        };
        if let Some((.., made)) = recent().iter().find(|(own, way, _)| *way == gathered && is_same(own)) {
            return Ok(made.clone());
        }
        let (made, mut recent) = (footnotes(&notes, gathered)?, recent());
        recent.truncate(MOST - 1);
        recent.push_front((notes, gathered, made.clone()));
        Ok(made)
    }
}

fn footnotes(notes: &[Value], gathered: bool) -> Result<Value, Error> {
    let notes: Vec<&NoteValue> = notes.iter().map(|note| downcast(note, "notes")).collect::<Result<_, _>>()?;
    let printed = model::footnotes(notes.iter().map(|note| &note.0), gathered);
    let value = |note: model::Footnote| {
        let text = note.text.plain().to_owned();
        context! { label => note.label, is_numbered => note.is_numbered, text, spans => Value::from_object(Spans(note.text)) }
    };
    Ok(printed.into_iter().map(value).collect())
}

fn downcast<'a, T: 'static>(value: &'a Value, wanted: &str) -> Result<&'a T, Error> {
    value
        .downcast_object_ref()
        .ok_or_else(|| Error::new(ErrorKind::InvalidOperation, format!("this filter takes {wanted}")))
}

fn markup(text: &Text) -> Value {
    let mut tags = String::with_capacity(text.plain().len());
    for span in text.spans() {
        let script = match span.style.script {
            Script::Baseline => None,
            Script::Subscript => Some("sub"),
            Script::Superscript => Some("sup"),
        };
        let names = [script, span.style.bold.then_some("b"), span.style.italic.then_some("i")];
        names.iter().flatten().for_each(|name| tags.extend(["<", name, ">"]));
        tags.push_str(&escape(&span.text).replace('\n', "<br/>"));
        names.iter().flatten().rev().for_each(|name| tags.extend(["</", name, ">"]));
    }
    Value::from_safe_string(tags)
}

/// Text that is safe in an element, and in an attribute between double quotes.
pub fn escape(text: &str) -> String {
    if !text.bytes().any(|byte| matches!(byte, b'&' | b'<' | b'>' | b'"')) {
        return text.to_owned();
    }
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// A list of spans, each made into a value only if a template asks for it.
#[derive(Debug)]
struct Spans(Text);

impl Object for Spans {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Seq
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        Some(Value::from(Serde(self.0.spans().get(key.as_usize()?)?)))
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Seq(self.0.spans().len())
    }
}

#[derive(Debug)]
struct NoteValue(Note);

impl Object for NoteValue {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        Some(match key.as_str()? {
            "mark" => self.0.mark.into(),
            "text" => self.0.text.as_str().into(),
            "spans" => Value::from_object(Spans(self.0.spans())),
            "is_unconfirmed" => self.0.is_unconfirmed().into(),
            _ => return None,
        })
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Str(&["mark", "text", "spans", "is_unconfirmed"])
    }
}
