//! The choices that a reader must make before opening a table, in plain words.

use super::blocks::{heading, list, paragraph};
use super::subject::GuideSubject;
use crate::calc::wind::Basis;
use crate::model::Block;
use crate::text::series;

pub fn exposure_and_enclosure(subject: &GuideSubject) -> Vec<Block> {
    let has_partially_open = subject.editions.iter().map(|edition| edition.rules().has_partially_open);
    let remainder = match (has_partially_open.clone().any(|has| has), has_partially_open.clone().all(|has| has)) {
        (_, true) => {
            "Partially open: any other building, such as a parking garage. It has the same pressures as an enclosed one."
        }
        (true, false) => {
            "Partially open: any other building, such as a parking garage. It has the same pressures as an enclosed one, and counts as enclosed before ASCE 7-16."
        }
        (false, _) => "Any other building, such as a parking garage, counts as enclosed in this edition.",
    };
    vec![
        heading("Exposure: what the wind crosses on its way"),
        paragraph(
            "Rough ground slows the wind. Look all around the site, and take the direction that is most open. If in doubt between two, take the later letter.",
        ),
        list(&[
            "B: towns, suburbs or woods, with closely spaced obstacles the size of houses or larger, unbroken for a long way upwind: about half a mile, and more for a tall building.",
            "C: open country with scattered low obstacles, such as farmland, grassland and airfields, and any site that is neither B nor D.",
            "D: on or near open water, mud flats or salt flats that stretch about a mile or more upwind.",
        ]),
        paragraph(
            "On the upper half of a hill or ridge, or near the edge of an escarpment, the wind speeds up and the pressure can double or more. \
             Have an engineer find the topographic factor Kzt.",
        ),
        heading("Enclosure: how the wind gets inside"),
        paragraph("Wind that gets into a building pushes the roof up from below."),
        list(&[
            "Enclosed: doors and windows are shut, and can withstand the storm. Most buildings are enclosed.",
            "Partially enclosed: one wall has large openings and the others have few, as in a hangar or a warehouse with open dock doors. \
             In a wind-borne debris region, glass that is neither impact-resistant nor shuttered counts as an opening: use this class.",
            "Open: every wall is at least 80% open, as under a canopy.",
            remainder,
        ]),
    ]
}

pub fn wind_speed(subject: &GuideSubject) -> Vec<Block> {
    let (allowable, ultimate): (Vec<_>, Vec<_>) =
        subject.editions.iter().copied().partition(|edition| edition.rules().level == Basis::Asd);
    let mut blocks = vec![paragraph(
        "Take the speed from the project’s structural drawings or the building department, or look the address up in the ASCE Hazard Tool \
         (ascehazardtool.org). It is a 3-second gust. A local code can ask for more than the map, above all in mountains and gorges.",
    )];
    if !ultimate.is_empty() {
        blocks.push(paragraph(format!(
            "In {} the speed depends on the building’s risk category:",
            series(ultimate, "and")
        )));
        let categories = [
            "I: little risk to life, such as a barn.",
            "II: most buildings, such as homes, offices, stores and warehouses.",
            "III: many people or a substantial hazard, such as a large school or a theater.",
            "IV: needed in an emergency, such as a hospital or a fire station.",
        ];
        blocks.push(list(&categories));
    }
    for edition in allowable {
        blocks.push(paragraph(format!("{edition} has one map for all buildings; the importance factor above each table allows for the building’s category.")));
    }
    blocks.push(paragraph(
        "Always use the map of the table’s own edition. The speeds of ASCE 7-05 and earlier are about a fifth lower than later ones for the same \
         site: put into a later edition’s table, they give pressures that are far too low.",
    ));
    blocks
}
