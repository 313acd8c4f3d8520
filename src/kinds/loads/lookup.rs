//! One roof's combinations.

use super::case::{Case, EFFECTS};
use super::loading::{DEAD, combination_name};
use crate::calc::combinations::Combination;
use crate::calc::member::{Member, STEEL_KSI};
use crate::error::Result;
use crate::kinds::answer::{Answer, Field, List, Step, Warning};
use crate::kinds::format::Format;
use crate::kinds::input::Settings;
use crate::units::Quantity::{Inertia, Pressure};
use crate::units::{Choice, short};

pub fn answer(settings: &Settings) -> Result<Answer> {
    let (dead, format) = (settings.need(&DEAD)?, Format::read(settings));
    let case = Case::read(settings, dead)?;
    let loading = &case.loading;
    let governing = [("down", Some(&case.down)), ("up", case.up.as_ref())];
    let record = |one: &Combination| {
        let governs = governing.iter().find(|(_, found)| *found == Some(one)).map(|(direction, _)| *direction);
        vec![
            Field::words("combination", "Combination", combination_name(one)),
            Field::pressure("load_psf", "Load", one.psf(), format),
            Field::new("governs", governs, "Governs", governs.unwrap_or_default()),
        ]
    };
    let named = |one: &Combination| format!("{}, from {}", format.text(one.psf(), Pressure), combination_name(one));
    let no_uplift = if case.loads.wind_up.is_some() { "no net uplift" } else { "not checked" };
    let up = case.up.as_ref();
    let mut answer = Answer {
        title: "Load combinations on a roof".to_owned(),
        conditions: [
            loading.method_lines(),
            vec![format!("Dead load D = {}", format.given_text(dead, Pressure))],
            case.lines(format),
        ]
        .concat(),
        figures: vec![
            Field::json_only("edition", loading.edition.to_string()),
            Field::json_only("basis", loading.basis.name()),
            Field::json_only("roof_live_psf", case.loads.roof_live),
            Field::new("down_psf", case.down.psf(), "Governing down", named(&case.down)),
            Field::json_only("down_combination", combination_name(&case.down)),
            Field::new("up_psf", up.map(Combination::psf), "Governing up", up.map_or(no_uplift.to_owned(), named)),
            Field::json_only("up_combination", up.map(combination_name)),
        ],
        lists: vec![List::new("combinations", "", case.all.iter().map(record))],
        notes: case.notes(format),
        steps: loading.first_steps(dead),
        warnings: case.wind_warnings(format).into_iter().map(Warning::new).collect(),
    };
    answer.steps.extend(case.all.iter().map(|one| loading.step("Combination", one)));
    if let Some(member) = loading.member {
        let loads: Vec<(&str, f64)> =
            governing.iter().filter_map(|(direction, one)| Some((*direction, (*one)?.psf()))).collect();
        let record = |&(direction, psf): &(&str, f64)| {
            let effects =
                EFFECTS.map(|(key, name, quantity, of)| Field::column(key, name, of(member, psf), quantity, format));
            [vec![Field::words("direction", "Direction", direction)], effects.into()].concat()
        };
        answer.lists.push(List::new("member", "Member", loads.iter().map(record)));
        answer.figures.push(Field::figure(
            "inertia_in4",
            &case.inertia_name(),
            case.inertia_in4(member),
            Inertia,
            format,
        ));
        answer.steps.extend(loads.iter().flat_map(|&(direction, psf)| member_steps(member, direction, psf)));
        answer.steps.extend([
            loading.allowable().step("Service load, for deflection", &case.service()),
            inertia_step(&case, member),
        ]);
    }
    Ok(answer)
}

fn member_steps(member: Member, direction: &str, psf: f64) -> impl Iterator<Item = Step> {
    let [load, spacing, plf, span] =
        [psf, member.spacing_ft, member.line_load_plf(psf), member.span_ft].map(|value| short(value, 2));
    let workings = [
        ("w = p × spacing", format!("{load} × {spacing}")),
        ("M = w L² / 8", format!("{plf} × {span}² / 8 / 1000")),
        ("R = w L / 2", format!("{plf} × {span} / 2")),
    ];
    EFFECTS.into_iter().zip(workings).map(move |((_, name, quantity, of), (formula, numbers))| {
        Step::worked(format!("{name}, {direction}"), formula, numbers, Format::WORKING.text(of(member, psf), quantity))
    })
}

fn inertia_step(case: &Case, member: Member) -> Step {
    let [plf, inches, deflection] = [
        member.line_load_plf(case.service().psf().abs()),
        12.0 * member.span_ft,
        member.deflection_in(case.deflection_limit),
    ]
    .map(|value| short(value, 3));
    let numbers = format!("5 × ({plf} / 12000) × {inches}⁴ / (384 × {STEEL_KSI} × {deflection})");
    let result = Format::WORKING.text(case.inertia_in4(member), Inertia);
    Step::worked(case.inertia_name(), "I = 5 w L⁴ / (384 E Δ)", numbers, result)
}
