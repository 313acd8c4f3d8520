// An assembly against a zone: whether it passes, up to what speed, and with how many fasteners.

import { data } from "../data.js";

/** @import { Board } from "../data.js" */
/** @import { Need } from "./need.js" */

/**
 * @typedef {object} Assembly It has a rating or a design pressure, never both.
 * @property {string} name
 * @property {number} [rating] Its tested resistance, in psf.
 * @property {number} [designPressure] From its approval, in psf. The safety factor is already in it.
 * @property {number} [fasteners] How many to a board the approval was for.
 * @property {Board} board
 * @property {Assembly} [stronger] The one that is quoted where this one fails.
 */

/**
 * @param {Assembly} assembly
 * @param {Need} zone
 */
export function passes({ rating, designPressure = 0 }, zone) {
  return rating ? zone.rating <= rating : -zone.allowable <= designPressure + data.ratings.noise;
}

/**
 * The highest whole wind speed that the assembly covers, held to the method's range.
 * @param {Assembly} assembly
 * @param {number} speed
 * @param {number} allowable The uplift at that speed.
 * @param {number} safetyFactor
 */
export function highestSpeed({ rating, designPressure = 0 }, speed, allowable, safetyFactor) {
  const resistance = rating ?? designPressure * safetyFactor;
  return Math.min(Math.floor(speed * Math.sqrt(resistance / (safetyFactor * -allowable))), data.ranges.speed.most);
}

/**
 * RAS 117's fasteners to a board, never fewer than were approved, and how many the zone's area takes.
 * @param {Assembly} assembly
 * @param {Need} zone
 */
export function fastening({ fasteners: approved = 0, designPressure = 0, board }, { allowable, area = 0 }) {
  const { noise } = data.ratings;
  const perBoard = Math.max(approved, Math.ceil((approved * -allowable) / designPressure - noise));
  const boards = Math.max(Math.ceil(area / board.sqft - noise), 0);
  return { perBoard, boards, fasteners: boards * perBoard };
}
