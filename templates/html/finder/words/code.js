// An answer by ASCE 7, with the warnings and notes that `lookup` gives.

import { blendPosition, isOpen, isSloped } from "../calc/figure.js";
import { layoutUnit } from "../calc/layout.js";
import { sidesOutOfRange } from "../calc/uplift.js";
import { data } from "../data.js";
import { factor, lengthText, ratingText, short, speedText } from "../numbers.js";
import { cornerNotes, hillNotes, structureAssumptions, structureCautions } from "./building.js";
import { applying, capitalized, listed, zonesNamed } from "./lists.js";
import { workedSteps } from "./steps.js";

/** @import { Answer } from "../calc/need.js" */
/** @import { Uplift } from "../calc/uplift.js" */
/** @import { Building } from "../input/building.js" */

/** A converted speed is given to a tenth. @param {Building} building */
function codeSpeedText({ speed, allowableSpeed }) {
  return speedText(allowableSpeed ? Number(short(speed, 1)) : speed);
}

/** @param {Uplift} answer */
function codeAssumptions({ building, figure, velocity }) {
  const { edition, code, allowableSpeed } = building;
  const { has_elevation_factor, importance, level } = edition.rules;
  const origin = allowableSpeed ? `, from Vasd ${short(allowableSpeed, 1)}` : "";
  return [
    ["Standard", `${edition.title}${code ? ` (${code})` : ""}, components and cladding`],
    ["Wind speed", `${codeSpeedText(building)}${level === "ultimate" ? " Vult" : ""}${origin}`],
    ...structureAssumptions(building, figure),
    ...(isOpen(building) ? [["Flow below", building.flow]] : []),
    ...(has_elevation_factor ? [["Elevation", `${lengthText(building.elevation)}, Ke = ${factor(velocity.ke)}`]] : []),
    ...(importance ? [["Risk category", `${building.riskCategory}, I = ${factor(velocity.importance)}`]] : []),
    ["Factors", `Kzt = ${factor(building.kzt)}, Kd = ${factor(edition.kd)}`],
  ];
}

/** @param {Uplift} answer */
function codeWarnings({ building, figure }) {
  return applying(
    figure.buildings === "tall" && building.height < data.just_over_ft && data.words.just_over,
    sidesOutOfRange(building).map(
      (side) =>
        `h/L is out of range for wind along the ${lengthText(side)} side: ask an engineer about that direction.`,
    ),
  );
}

/** @param {Uplift} answer */
function codeCautions({ building, velocity, zones }) {
  const { edition, speed } = building;
  const small = zones.filter((zone) => zone.isBelowMinimum);
  const raised = zones.filter((zone) => zone.smallAreaRating > zone.rating);
  const needs = raised.map((zone) => `FM ${ratingText(zone.smallAreaRating)} in zone ${zone.number}`);
  return applying(
    raised.length &&
      `Ratings rest on ${data.area_text}. A smaller area, such as one fastener’s or one tile’s, would need up to ${listed(needs)}.`,
    speed > data.mapped_mph[1] && edition.high_speed_note,
    small.length && `${capitalized(zonesNamed(small))}: ${edition.minimum_note}`,
    structureCautions(building, velocity.z),
  );
}

/** @param {Uplift} answer */
function downwardNote({ building: { edition }, pressesDown }) {
  if (pressesDown === undefined) return false;
  const { minimum_psf, level } = edition.rules;
  const { pressure, is_metric } = data.units;
  const psf = edition.applies_minimum ? Math.max(pressesDown, minimum_psf) : pressesDown;
  const figure = `+${short(psf * pressure.scale, is_metric ? 2 : 1)} ${pressure.name}`;
  const note = `The wind also presses down on every zone of the roof, with ${figure} (${level === "ultimate" ? level : "allowable stress"}).`;
  return pressesDown < minimum_psf ? `${note} ${edition.minimum_note}` : note;
}

/** @param {Uplift} answer */
function codePlanNotes({ building, figure, layout, plan }) {
  if (!plan) return [];
  const a = lengthText(layoutUnit(layout, building.height, Math.min(...building.sides)));
  const line = plan.shape === "monoslope" ? "high edge" : "ridge";
  const lie = `Here a is ${a}, and the ${line} is taken to run along the ${lengthText(plan.length)} side.`;
  return applying(
    isSloped(figure) && `${lie} Widths and areas are measured in plan.`,
    cornerNotes(plan),
    figure.notes.layout,
  );
}

/** @param {Uplift} answer */
function codeNotes(answer) {
  const { building, figure, layout, plan } = answer;
  const { edition, slope, height } = building;
  const { notes, blend } = figure;
  const ratio = plan && blend?.on === "height-over-width" && short(blendPosition(blend, building), 2);
  return applying(
    building.parapet >= data.parapet.credited && notes.with_parapet,
    (slope ?? 0) > data.mean_height_degrees && notes.with_mean_height,
    height > data.low_rise_ft && notes.when_tall,
    slope === undefined && notes.without_slope,
    !plan && notes.without_plan,
    ratio && `The coefficients of this roof depend on its height over its least width, which is ${ratio}.`,
    isSloped(figure) && layout.description,
    isSloped(figure) && !plan && applying(data.words.width_a, notes.layout),
    downwardNote(answer),
    hillNotes(building),
    notes.always,
    isOpen(building) ? edition.open_notes : edition.walled_notes,
  );
}

/**
 * @param {Uplift} answer
 * @returns {Answer}
 */
export function codeAnswer(answer) {
  const { building, zones, everyZone, plan } = answer;
  return {
    zones,
    plan,
    source: "psf tested, not mph",
    at: ` at ${codeSpeedText(building)}`,
    warnings: codeWarnings(answer),
    cautions: codeCautions(answer),
    planNotes: codePlanNotes(answer),
    notes: codeNotes(answer),
    assumptions: codeAssumptions(answer),
    isForFm: false,
    outcomes: [{ title: building.edition.title, zones, everyZone, steps: workedSteps(answer), uplift: answer }],
  };
}
