// From what was typed to a specification's pressures.

import { data } from "../data.js";
import { listed } from "../words/lists.js";
import { editionOf } from "./inputs.js";
import { readUplift } from "./read.js";

/** @import { Edition, ZoneName } from "../data.js" */
/** @import { Taker } from "./taker.js" */

/**
 * @typedef {object} Specification
 * @property { { zone: ZoneName, place: string, psf: number }[] } pressures From the middle outward, without a sign.
 * @property {string} basis
 * @property {Edition} edition For the widths of the zones.
 * @property {number | undefined} height
 * @property {number[]} sides
 * @property {number | undefined} stripWidth The perimeter's, if the drawings give it.
 */

/**
 * @param {Taker} taker
 * @returns {Specification | undefined}
 */
export function readSpecification(taker) {
  const { typed } = taker;
  const { edition } = editionOf(typed);
  const lacking = data.specified.zones.filter(({ input, zone }) => zone !== "1'" && !typed[input]);
  taker.need(
    lacking.length === 0,
    `${listed(lacking.map(({ input }) => input))} pressure${lacking.length > 1 ? "s" : ""}`,
  );
  taker.need(
    lacking.length > 0 || data.specified.bases.includes(typed.basis),
    "kind of pressure, allowable or ultimate,",
  );
  taker.need(edition, "edition");
  if (typed.basis === "ultimate" && edition?.rules.level === "asd") {
    taker.refuse("edition", `${edition.title} has no ultimate pressures. Choose Allowable, or another edition.`);
  }
  const pressures = data.specified.zones.flatMap(({ input, zone, place }) => {
    const psf = taker.take(input, (text) => readUplift(text, data.ranges.specified));
    return psf === undefined ? [] : [{ zone, place, psf }];
  });
  const [height, sides] = [taker.measure("height", "height"), taker.sides()];
  const stripWidth = taker.measure("strip-width", "side");
  return edition && { pressures, basis: typed.basis, edition, height, sides, stripWidth };
}
