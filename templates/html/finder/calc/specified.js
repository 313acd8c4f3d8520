// Ratings from the pressures that a specification gives.

import { data } from "../data.js";
import { layOut, sized } from "./layout.js";
import { ratingFor, zoneNumber } from "./need.js";

/** @import { Specification } from "../input/specification.js" */
/** @import { Need } from "./need.js" */

/**
 * A flat roof's zones in the chosen edition. Without a pressure of its own, zone 1′ is part of the field.
 * @param {Specification} specification
 */
function specifiedPlan({ edition, height, sides, pressures, stripWidth }) {
  if (!height || sides.length === 0) return undefined;
  const buildings = height <= data.low_rise_ft ? "low" : "tall";
  const figure = edition.figures.find((each) => each.buildings === buildings);
  if (!figure) return undefined;
  const layout = data.layouts[figure.layout];
  const zones = layout.zones.map((extent) =>
    pressures.some(({ zone }) => zone === extent.zone) ? extent : { ...extent, zone: /** @type {const} */ ("1") },
  );
  if (!stripWidth) return layOut([{ ...layout, zones }], height, sides);
  // The drawings' perimeter sets the scale of every zone.
  const share = layout.zones.find(({ zone }) => zone === "2")?.width ?? 1;
  return layOut([{ ...layout, zones, unit: "height" }], stripWidth / share, sides);
}

/** @param {Specification} specification */
export function specifiedNeeds(specification) {
  const { edition, basis, pressures } = specification;
  /** @type {Need[]} */
  const zones = pressures.map(({ zone: name, place, psf }) => {
    const allowable = -psf * (basis === "ultimate" ? data.asd_factor : 1);
    const required = edition.safety_factor * -allowable;
    const ultimate = basis === "ultimate" ? -psf : undefined;
    return { name, number: zoneNumber(name), place, ultimate, allowable, required, rating: ratingFor(required) };
  });
  const plan = specifiedPlan(specification);
  return { plan, zones: plan ? sized(zones, plan) : zones };
}
