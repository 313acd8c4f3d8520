// From what was typed to a building. Where it can be read two ways, the reading is the severe one, with a warning.

import { data } from "../data.js";
import { editionOf, takesMeanHeight } from "./inputs.js";
import { readHeight, readParapet, readSpeed } from "./doubts.js";
import { readSlope } from "./read.js";

/** @import { Edition, Enclosure } from "../data.js" */
/** @import { Taker } from "./taker.js" */

/**
 * @typedef {object} Structure What every method needs to know of a building.
 * @property {string} exposure
 * @property {number} height
 * @property {Enclosure} enclosure
 * @property {number} parapet
 * @property {number} kzt
 * @property {number | undefined} slope In degrees.
 * @property {string} shape "flat" unless the slope makes it matter.
 * @property {number[]} sides The width and the length, or nothing.
 */

/**
 * @typedef {object} CodeWind What ASCE 7 needs besides.
 * @property {Edition} edition
 * @property {string} [code] The code year that named the edition.
 * @property {number} speed At the edition's own level.
 * @property {number} [allowableSpeed] The Vasd that it was converted from.
 * @property {number} elevation
 * @property {string} riskCategory
 * @property {string} flow
 */

/** @typedef {Structure & CodeWind} Building */

/**
 * @param {Taker} taker
 * @param {boolean} canAskShape An older form has no input for it.
 */
function readShape(taker, canAskShape) {
  const { "roof-shape": shape, slope } = taker.typed;
  if (shape === undefined) return "flat";
  if (!canAskShape) {
    const why = `Above ${data.monoslope_degrees}°, the ratings depend on the roof’s shape, which this form does not ask for`;
    taker.refuse(
      "slope",
      `A slope of ${slope} is too steep for this finder. ${why}: ask its publisher for a newer one.`,
    );
  } else taker.need(data.shapes.includes(shape), "roof’s shape");
  return shape;
}

/**
 * @param {Taker} taker
 * @param {boolean} canAskShape
 * @returns {Structure | undefined}
 */
export function readStructure(taker, canAskShape) {
  const { typed } = taker;
  const enclosure = data.enclosures.find(({ name }) => name === typed.enclosure);
  taker.need(typed.height, takesMeanHeight(typed) ? "mean roof height" : "eave height");
  taker.need(data.exposures.includes(typed.exposure), "exposure");
  taker.need(enclosure, "enclosure");
  const [height, sides, parapet] = [readHeight(taker), taker.sides(), readParapet(taker)];
  const slope = taker.take("slope", readSlope);
  const shape = slope === undefined ? "flat" : readShape(taker, canAskShape);
  const kzt = taker.measure("kzt", "kzt") ?? (editionOf(typed).edition ?? data.editions[0]).kzt;
  return height && enclosure
    ? { exposure: typed.exposure, height, enclosure, parapet, kzt, slope, shape, sides }
    : undefined;
}

/**
 * @param {Taker} taker
 * @returns {CodeWind | undefined}
 */
export function readCodeWind(taker) {
  const { typed } = taker;
  const { code, edition } = editionOf(typed);
  const { flow = "obstructed", "risk-category": riskCategory = edition?.risk_category ?? "" } = typed;
  taker.need(edition, "edition");
  taker.need(typed.speed || typed["speed-asd"], "wind speed");
  taker.need(!edition || data.risk_categories.includes(riskCategory), "risk category");
  taker.need(data.flows.includes(flow), "wind flow");
  const elevation = taker.measure("elevation", "elevation") ?? 0;
  if (!edition) return undefined;
  if (typed.enclosure === "partially-open" && !edition.enclosures.includes(typed.enclosure)) {
    taker.refuse("enclosure", `${edition.title} has no partially open class. Such a building counts as enclosed.`);
  }
  const speeds = readSpeed(taker, edition, code);
  return speeds && { edition, code: code?.name, ...speeds, elevation, riskCategory, flow };
}
