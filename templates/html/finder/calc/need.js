// What a roof needs, in the one form that every method gives and every view takes.

import { data } from "../data.js";

/** @import { ZoneName } from "../data.js" */
/** @import { Assembly } from "./assembly.js" */
/** @import { Plan } from "./layout.js" */
/** @import { Uplift } from "./uplift.js" */

/**
 * @typedef {object} Need One zone. Pressures are in psf, and uplift is negative.
 * @property {ZoneName} name
 * @property {string} number As print shows it.
 * @property {string} place
 * @property {number} [ultimate]
 * @property {number} allowable
 * @property {number} required
 * @property {number} rating The tested resistance of the lowest class that will do.
 * @property {number} [area]
 * @property {number} [stripWidth] The innermost zone has none: it takes the rest of the roof.
 * @property {number} [onlyIfWider] Without the plan size: the width that the roof must exceed to have this zone.
 * @property {(assembly: Assembly) => number} [goodTo] The highest whole wind speed that an assembly covers.
 * @property {string} [governs] Which of two methods asks for more.
 */

/**
 * @typedef {object} Answer
 * @property {Need[]} zones From the middle of the roof outward.
 * @property {Plan} [plan]
 * @property {string} source What stands beside the ratings' heading.
 * @property {string} at How a verdict ends, such as " at 115 mph".
 * @property {string[]} warnings What could make this answer too low.
 * @property {string[]} cautions What else is unusual about it.
 * @property {string[]} planNotes
 * @property {string[]} notes
 * @property {string[][]} assumptions Each as a name and a value.
 * @property {boolean} isForFm
 * @property {Outcome[]} outcomes
 */

/**
 * @typedef {object} Outcome One method's own result.
 * @property {string} title
 * @property {Need[]} zones Those that the roof has by this method.
 * @property {Need[]} everyZone
 * @property {Step[]} steps
 * @property {Uplift} [uplift] If the method is ASCE 7.
 */

/** @typedef { { name: string, working: string, clause: string } } Step */

/** The lowest class that resists it. @param {number} required */
export function ratingFor(required) {
  const { lowest, step, noise } = data.ratings;
  return Math.max(Math.ceil(required / step - noise) * step, lowest);
}

/** The class just under this one, which the zone's need is over. The lowest has none. @param {number} rating */
export function ratingBelow(rating) {
  return rating > data.ratings.lowest ? rating - data.ratings.step : Infinity;
}

/** @param {ZoneName} name */
export function zoneNumber(name) {
  return data.zones.find((zone) => zone.name === name)?.number ?? name;
}

/**
 * @param {Need[]} zones Every zone of a method's figure.
 * @param {ZoneName} name
 */
export function needIn(zones, name) {
  const need = zones.find((zone) => zone.name === name);
  if (!need) throw new Error(`The method has no zone ${name}.`);
  return need;
}
