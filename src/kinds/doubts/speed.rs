//! Allowable-stress wind speeds, which give pressures 40% too low if they are taken for ultimate ones.

use crate::calc::building_code::CodeYear;
use crate::calc::wind::{ASD_FACTOR, Basis, Edition, MAPPED_MPH};
use crate::error::Result;
use crate::kinds::answer::{Step, Warning};
use crate::kinds::input::{Input, Key, Settings};
use crate::kinds::typed::TypedInputs;
use crate::kinds::wind::inputs::{
    self, AGGREGATE_SPEED, EDITION, EXPOSURE, SPEED, SPEED_ASD, VERSUS_EDITION, VERSUS_SPEED,
};
use crate::text::slug;
use crate::units::{Choice, Mph, short};

/// Two speeds that are this close after conversion differ only by rounding.
pub const AGREEING_MPH: f64 = 2.0;

/// No speed with its label has more characters than this.
const LONGEST_LABELED: usize = 40;

/// Each edition, with the speed that is from its map.
static MAPS: [(&Input<Edition>, &Input<Mph>); 2] = [(&EDITION, &SPEED), (&VERSUS_EDITION, &VERSUS_SPEED)];

pub fn converted_note(allowable: &str, ultimate: &str) -> String {
    format!(
        "The allowable-stress speed was converted: V = Vasd / √{ASD_FACTOR} = {allowable} / √{ASD_FACTOR} = {ultimate} mph."
    )
}

pub fn unconverted_note(edition: &str) -> String {
    format!("{edition} goes by allowable-stress speeds, so Vasd is the wind speed itself.")
}

/// `converted` is the speed that `allowable` stands for, and `used` the higher of that and `given`.
pub fn disagreement_warning(given: &str, allowable: &str, converted: &str, used: &str) -> String {
    format!(
        "The two wind speeds disagree: {given} mph was given, but a Vasd of {allowable} mph means {converted} mph. \
         The higher, {used} mph, is used: check both."
    )
}

pub fn code_warning(code: &str, allowable: &str, ultimate: &str) -> String {
    format!(
        "The map of {code} gives allowable-stress speeds, so {allowable} mph is taken as Vasd, which is {ultimate} mph \
         ultimate. If the speed is ultimate already, name the edition of ASCE 7 instead of the code."
    )
}

pub fn low_warning() -> String {
    format!(
        "Check the wind speed: nearly all mapped speeds are {} mph or more (3-second gust). This one may be an \
         allowable-stress or a metric figure.",
        MAPPED_MPH.0
    )
}

/// Whether it is a speed from the maps of ASCE 7. FM's and the UBC's speeds are not, and are never converted.
pub fn is_mapped_speed(key: &Key) -> bool {
    *key == SPEED.key || *key == AGGREGATE_SPEED.key
}

/// The level that a word beside a speed names.
pub fn level_named(label: &str) -> Option<Basis> {
    match slug(label).replace('-', "").as_str() {
        "asd" | "vasd" | "nom" | "vnom" | "nominal" | "allowable" | "service" => Some(Basis::Asd),
        "ult" | "vult" | "ultimate" | "lrfd" | "strength" => Some(Basis::Ultimate),
        _ => None,
    }
}

/// Reads "105 ASD" as an allowable-stress speed, and "115 ult" or "115 (3-sec gust)" as the speed. If they were
/// refused, the user might delete the word, and get too low an answer.
pub fn take_labels(typed: &mut TypedInputs) {
    let labeled = typed
        .iter()
        .filter(|(key, text)| (is_mapped_speed(key) || **key == SPEED_ASD.key) && (key.check)(text).is_err());
    let unlabeled: Vec<_> = labeled.filter_map(|(key, text)| Some((key, split_label(text)?))).collect();
    for (key, (speed, level)) in unlabeled {
        match (level, *key == SPEED_ASD.key) {
            (Some(Basis::Asd), false) if !typed.has(&SPEED_ASD.key) => {
                typed.remove(key);
                typed.set(&SPEED_ASD.key, speed);
            }
            // A label at odds with another speed, or with its own column, is left to be refused.
            (Some(Basis::Asd), false) | (Some(Basis::Ultimate), true) => {}
            _ => typed.set(key, speed),
        }
    }
}

/// The speed, and the level of its label if that names one.
fn split_label(text: &str) -> Option<(String, Option<Basis>)> {
    let is_gust = |label: &str| {
        ["3secgust", "3secondgust", "3sgust", "3sec", "gust"].contains(&slug(label).replace('-', "").as_str())
    };
    let splits = text.char_indices().take(LONGEST_LABELED).map(|(index, _)| text.split_at(index));
    let mut readings = splits.flat_map(|(before, after)| [(before, after), (after, before)]);
    let (speed, label) =
        readings.find(|(speed, label)| (level_named(label).is_some() || is_gust(label)) && Mph::read(speed).is_ok())?;
    Some((speed.to_owned(), level_named(label)))
}

/// A code whose map gives allowable-stress speeds, and the input that holds a speed from that map.
pub type AllowableCode = (CodeYear, &'static Input<Mph>);

/// Puts its edition in the place of each such code.
pub fn take_allowable_codes(typed: &mut TypedInputs) -> Vec<AllowableCode> {
    let take = |(edition, speed): (&Input<Edition>, &'static Input<Mph>)| {
        let (key, text) = typed.find(&edition.key)?;
        let code = CodeYear::read(text).filter(|code| code.maps_allowable_speeds)?;
        typed.set(key, code.edition.name());
        Some((code, speed))
    };
    MAPS.into_iter().filter_map(take).collect()
}

/// What an answer must say about its speed.
#[derive(Default)]
pub struct SpeedRemarks {
    pub warnings: Vec<Warning>,
    pub notes: Vec<String>,
    pub steps: Vec<Step>,
}

/// Leaves each speed at its edition's own level. The allowable-stress speed stays only if it is the one in use.
pub fn settle(settings: &mut Settings, typed: &TypedInputs, codes: &[AllowableCode]) -> Result<SpeedRemarks> {
    let mut remarks = SpeedRemarks::default();
    let allowable = settings.get(&SPEED_ASD);
    settings.remove(&SPEED_ASD.key);
    for &(code, speed) in codes {
        let allowable = allowable.filter(|_| speed.key == SPEED.key);
        match settings.get(speed) {
            // A Vasd beside it shows that the speed is an ultimate one.
            Some(given) if allowable.is_some_and(|allowable| agree(given.get(), ultimate_mph(allowable))) => {}
            Some(given) => {
                let ultimate = remarks.convert(given, &speed.key)?;
                remarks.warn(code_warning(&code.to_string(), &mph(given.get()), &mph(ultimate.get())));
                settings.put(speed, ultimate);
            }
            None if allowable.is_none() && typed.has(&EXPOSURE.key) => remarks.warn(format!(
                "These wind speeds are ultimate, but the map of {code} gives allowable-stress ones: divide its speed by \
                 √{ASD_FACTOR} before you compare."
            )),
            None => {}
        }
    }
    if let Some(allowable) = allowable {
        remarks.take_allowable(settings, allowable)?;
    }
    let is_mapped = allowable.is_some() || typed.iter().any(|(key, _)| is_mapped_speed(key));
    if is_mapped && MAPS.iter().any(|(_, speed)| settings.get(speed).is_some_and(|speed| speed.get() < MAPPED_MPH.0)) {
        remarks.warn(low_warning());
    }
    Ok(remarks)
}

impl SpeedRemarks {
    fn warn(&mut self, text: String) {
        self.warnings.push(Warning::new(text));
    }

    fn take_allowable(&mut self, settings: &mut Settings, allowable: Mph) -> Result<()> {
        let edition = inputs::edition(settings);
        let is_converted = edition.rules().level == Basis::Ultimate;
        let meant = if is_converted { ultimate_mph(allowable) } else { allowable.get() };
        if let Some(given) = settings.get(&SPEED).map(Mph::get) {
            if !agree(given, meant) {
                let [given, allowable, meant, used] = [given, allowable.get(), meant, given.max(meant)].map(mph);
                self.warn(disagreement_warning(&given, &allowable, &meant, &used));
            }
            if agree(given, meant) || given > meant {
                return Ok(());
            }
        }
        let speed = if is_converted { self.convert(allowable, &SPEED_ASD.key)? } else { allowable };
        self.notes.push(match is_converted {
            true => converted_note(&mph(allowable.get()), &mph(meant)),
            false => unconverted_note(&edition.to_string()),
        });
        settings.put(&SPEED, speed);
        settings.put(&SPEED_ASD, allowable);
        Ok(())
    }

    /// `key` is the input that gave the speed.
    fn convert(&mut self, allowable: Mph, key: &Key) -> Result<Mph> {
        let ultimate = Mph::new(ultimate_mph(allowable)).map_err(|error| {
            let most = (Mph::RANGE.most * ASD_FACTOR.sqrt()).floor();
            error.advise(format!("That is the ultimate speed. Use a Vasd of up to {most} mph.")).about(key.name)
        })?;
        let (formula, numbers) =
            (format!("V = Vasd / √{ASD_FACTOR}"), format!("{} / √{ASD_FACTOR}", mph(allowable.get())));
        let step = Step::worked("Ultimate wind speed", formula, numbers, format!("{} mph", mph(ultimate.get())));
        self.steps.push(step.citing("IBC", "§1609.3.1"));
        Ok(ultimate)
    }
}

/// IBC §1609.3.1.
pub fn ultimate_mph(allowable: Mph) -> f64 {
    allowable.get() / ASD_FACTOR.sqrt()
}

fn agree(one_mph: f64, other_mph: f64) -> bool {
    (one_mph - other_mph).abs() <= AGREEING_MPH
}

fn mph(speed: f64) -> String {
    short(speed, 1)
}
