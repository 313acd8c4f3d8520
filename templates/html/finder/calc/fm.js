// Uplift by FM Data Sheet 1-28, which is at allowable-stress level. A test holds it equal to the Rust.

import { data } from "../data.js";
import { Refusal } from "../input/read.js";
import { slopeText } from "../numbers.js";
import { highestSpeed } from "./assembly.js";
import { interpolate, suction } from "./figure.js";
import { layOut, onRoof, placeIn, sized } from "./layout.js";
import { ratingFor, zoneNumber } from "./need.js";

/** @import { FmMethod } from "../data.js" */
/** @import { Structure } from "../input/building.js" */
/** @import { Need } from "./need.js" */

/**
 * @typedef {Need & { coefficient: number, formulaRating: number } } FmZone
 * @typedef {ReturnType<typeof fmUplift>} FmUplift
 */

/**
 * Between the two limits, a building is low if it is no taller than it is wide. Without a width it may be either.
 * @param {FmMethod} fm
 * @param {Structure} structure
 */
function heightClass(fm, { height, sides }) {
  if (height <= data.low_rise_ft) return "low";
  if (height >= fm.tall_ft) return "tall";
  if (sides.length === 0) return "either";
  return height <= Math.min(...sides) ? "low" : "tall";
}

/**
 * p = qh (GCp − GCpi), with qh = 0.00256 Kz Kzt Kd V² I. It throws a Refusal for a roof that is too steep.
 * @param {FmMethod} fm
 * @param {Structure} structure
 * @param {number} speed From FM's map.
 */
export function fmUplift(fm, structure, speed) {
  const { exposure, height, kzt, slope = 0, shape, sides } = structure;
  const [roofs, steepest] =
    shape === "monoslope" ? ["monoslope roofs", data.monoslope_degrees] : ["roofs", fm.steepest_degrees];
  if (slope > steepest) {
    const what = `A slope of ${slopeText(slope)} is too steep for this part of ${fm.title}`;
    throw new Refusal(`${what}. It covers ${roofs} to ${steepest}°. Ask FM about a steeper one.`);
  }
  const tallness = heightClass(fm, structure);
  const figure = fm.figures[tallness];
  const layout = data.layouts[figure.layout];
  const gcpi = fm.gcpi[structure.enclosure.name];
  const z = Math.max(height, data.lowest_ft);
  const kh = interpolate(fm.kz[exposure], z);
  const { alpha, zg_ft } = fm.formula.terrains[exposure];
  const pressureAt = (/** @type {number} */ kz) => data.air * kz * kzt * fm.kd * fm.importance * speed * speed;
  const [qh, qhByFormula] = [kh, fm.formula.factor * (z / zg_ft) ** (2 / alpha)].map(pressureAt);
  /** @type {FmZone[]} */
  const everyZone = figure.zones.map(({ zone: name }) => {
    const coefficient = suction(figure, structure, name, data.rated_sqft);
    const allowable = qh * (coefficient - gcpi);
    const required = fm.safety_factor * -allowable;
    return {
      ...{ name, number: zoneNumber(name), place: placeIn(layout, name) },
      ...{ coefficient, allowable, required, rating: ratingFor(required) },
      formulaRating: ratingFor(fm.safety_factor * qhByFormula * (gcpi - coefficient)),
      goodTo: (assembly) => highestSpeed(assembly, speed, allowable, fm.safety_factor),
    };
  });
  const plan = sides.length ? layOut([layout], height, sides) : undefined;
  // Zone 1 stays on a roof that is too narrow for it, since the sheet rates it on every roof.
  const zones = plan
    ? sized(everyZone, plan).filter(({ name, area }) => area || name !== "1'")
    : onRoof(everyZone, plan, height);
  return { fm, structure, speed, tallness, figure, layout, gcpi, z, kh, qh, plan, everyZone, zones };
}
