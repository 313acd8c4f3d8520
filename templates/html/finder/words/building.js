// What an answer says about the building, whichever method it is by.

import { isSloped, roofDegrees } from "../calc/figure.js";
import { data } from "../data.js";
import { lengthText, slopeText } from "../numbers.js";
import { applying, capitalized } from "./lists.js";

/** @import { Plan } from "../calc/layout.js" */
/** @import { Figure } from "../data.js" */
/** @import { Structure } from "../input/building.js" */

/**
 * @param {Structure} structure
 * @param {Figure} figure
 */
function roofAssumptions(structure, figure) {
  const { parapet, slope, shape } = structure;
  if (figure.buildings.startsWith("open")) {
    const [least, most] = data.open_roof.height_over_length;
    return [
      ["Roof", `Monoslope free roof, ${least} ≤ h/L ≤ ${most}`],
      ["Slope", slopeText(roofDegrees(structure))],
    ];
  }
  const parapetText = parapet > 0 ? `${lengthText(parapet)}, all around` : `None, or under ${data.parapet_text}`;
  return [
    ...(shape === "flat" ? [] : [["Roof shape", capitalized(shape)]]),
    ["Slope", slope === undefined ? `Flat, up to ${data.monoslope_degrees}°` : slopeText(slope)],
    ...(isSloped(figure) && !parapet ? [] : [["Parapet", parapetText]]),
    ["Overhangs", "None"],
  ];
}

/**
 * Each as a name and a value.
 * @param {Structure} structure
 * @param {Figure} figure
 */
export function structureAssumptions(structure, figure) {
  const { exposure, height, enclosure, sides, slope = 0 } = structure;
  return [
    ["Exposure", exposure],
    [slope > data.mean_height_degrees ? "Mean roof height" : "Eave height", lengthText(height)],
    ["Enclosure", enclosure.title],
    ...(sides.length ? [["Plan size", sides.map(lengthText).join(" × ")]] : []),
    ...roofAssumptions(structure, figure),
    ["Wind area", figure.buildings.startsWith("open") ? "The smallest (≤ a²)" : data.area_text],
  ];
}

/**
 * @param {Structure} structure
 * @param {number} z The height at which the wind was taken.
 */
export function structureCautions({ height, parapet }, z) {
  return applying(
    z > height && `A height of ${lengthText(height)} counts as ${lengthText(z)}.`,
    parapet > 0 && parapet < data.parapet.credited && `A parapet below ${data.parapet_text} earns no credit.`,
  );
}

/** @param {Structure} structure */
export function hillNotes({ kzt }) {
  return applying(kzt === 1 && "On a hill, ridge or escarpment the pressures are higher: ask an engineer for Kzt.");
}

/** How to mark out the corners, where they are not squares. @param {Plan | undefined} plan */
export function cornerNotes(plan) {
  return applying(plan?.cornerLeg && `Each corner zone is an L with legs ${lengthText(plan.cornerLeg)} long.`);
}
