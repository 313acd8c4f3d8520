// An answer from a specification's pressures.

import { specifiedNeeds } from "../calc/specified.js";
import { data } from "../data.js";
import { fixed, lengthText, pressureText, short } from "../numbers.js";
import { cornerNotes } from "./building.js";
import { applying, capitalized, say } from "./lists.js";
import { MONOGRAPH, ratingStep } from "./steps.js";

/** @import { Answer, Need, Step } from "../calc/need.js" */
/** @import { Specification } from "../input/specification.js" */

/**
 * @param {Need} zone
 * @param {number} safetyFactor
 * @returns {Step[]}
 */
function specifiedSteps(zone, safetyFactor) {
  const { number, place, ultimate, allowable } = zone;
  const reduced = ultimate ? `${data.asd_factor} × ultimate = ${data.asd_factor} × ${short(-ultimate, 2)} = ` : "";
  const given = {
    name: `Zone ${number}, ${place}, allowable uplift`,
    working: `p = ${reduced}${fixed(-allowable, 1)} psf`,
  };
  return [{ ...given, clause: ultimate ? "ASCE 7 §2.4.1" : "" }, ratingStep(zone, safetyFactor, allowable, MONOGRAPH)];
}

/** @param {Specification} specification */
function specifiedWarnings({ pressures }) {
  const falling = pressures
    .slice(1)
    .map((outer, index) => [outer, pressures[index]])
    .filter(([outer, inner]) => outer.psf < inner.psf);
  return falling.map(([outer, inner]) => say(data.words.pressures_out_of_order, outer.place, inner.place));
}

/**
 * @param {Specification} specification
 * @returns {Answer}
 */
export function specifiedAnswer(specification) {
  const { edition, basis, pressures, height, sides, stripWidth } = specification;
  const { zones, plan } = specifiedNeeds(specification);
  const widths = stripWidth
    ? `The zones are those of a flat roof in ${edition.title}, scaled to the perimeter width that was given.`
    : `The zones are those of a flat roof in ${edition.title}. If the drawings show wider ones, follow the drawings.`;
  const steps = zones.flatMap((zone) => specifiedSteps(zone, edition.safety_factor));
  return {
    zones,
    plan,
    source: "for the specified pressures",
    at: "",
    warnings: specifiedWarnings(specification),
    cautions: [],
    planNotes: applying(plan && widths, cornerNotes(plan)),
    notes: edition.specified_notes,
    assumptions: [
      ["Specified as", basis === "ultimate" ? "Ultimate (LRFD)" : "Allowable (ASD)"],
      ...pressures.map(({ place, psf }) => [capitalized(place), pressureText(-psf)]),
      ...(height ? [["Eave height", lengthText(height)]] : []),
      ...(sides.length ? [["Plan size", sides.map(lengthText).join(" × ")]] : []),
    ],
    isForFm: false,
    outcomes: [{ title: "The specification", zones, everyZone: zones, steps }],
  };
}
