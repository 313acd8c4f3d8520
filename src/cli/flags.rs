//! A kind's inputs as flags.

use crate::error::{Error, Result};
use crate::kinds::input::{Form, Key, Settings};
use crate::kinds::typed::TypedInputs;
use clap::{Arg, ArgAction, ArgMatches};

pub fn flag(key: &Key) -> Arg {
    if matches!(key.form, Form::Switch) {
        return switch(key.name, key.help);
    }
    let flag = Arg::new(key.name).long(key.name).help(key.help);
    // A negative number gets the range's own refusal, rather than "unexpected argument".
    flag.allow_hyphen_values(true).value_name(bare_unit(key).unwrap_or("value").to_uppercase().replace(' ', ""))
}

pub fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help).action(ArgAction::SetTrue)
}

/// The unit of a number that is typed without one.
pub fn bare_unit(key: &Key) -> Option<&'static str> {
    match key.form {
        Form::Number(dimension) if !dimension.unit.is_empty() => Some(dimension.unit),
        _ => None,
    }
}

/// The text of the flags that [`flag`] made.
pub fn typed(keys: impl IntoIterator<Item = &'static Key>, matches: &ArgMatches) -> TypedInputs {
    let mut typed = TypedInputs::default();
    for key in keys {
        let text = match key.form {
            Form::Switch => matches.get_flag(key.name).then_some("true"),
            _ => matches.get_one::<String>(key.name).map(String::as_str),
        };
        text.into_iter().for_each(|text| typed.set(key, text));
    }
    typed
}

/// Reads those flags at face value, and reports all the bad ones at once.
pub fn settings(keys: impl IntoIterator<Item = &'static Key>, matches: &ArgMatches) -> Result<Settings> {
    typed(keys, matches).settings().map_err(at_flags)
}

/// Points each problem at the flag of its input.
pub fn at_flags(error: Error) -> Error {
    error.locate(|input| input.map(|name| format!("--{name}")))
}
