// A building that must meet both the code and FM.

import { layOut, sized } from "./layout.js";
import { needIn } from "./need.js";

/** @import { FmUplift } from "./fm.js" */
/** @import { Need } from "./need.js" */
/** @import { Uplift } from "./uplift.js" */

/**
 * Each zone takes the higher of the two needs. The methods may draw their zones differently, so each point of the plan
 * takes the outer of its two zones, and only a roof that has a zone 1′ by both methods keeps it.
 * @param {Uplift} byCode
 * @param {FmUplift} byFm
 */
export function governing(byCode, byFm) {
  const { height, sides } = byCode.building;
  const plan = sides.length ? layOut([byCode.layout, byFm.layout], height, sides) : undefined;
  const shared = byFm.everyZone.filter(({ name }) => byCode.everyZone.some((zone) => zone.name === name));
  /** @type {Need[]} */
  const zones = shared.map(({ name, number, place, ...fm }) => {
    const code = needIn(byCode.everyZone, name);
    return {
      ...{ name, number, place, onlyIfWider: byFm.zones.find((zone) => zone.name === name)?.onlyIfWider },
      allowable: Math.min(code.allowable, fm.allowable),
      required: Math.max(code.required, fm.required),
      rating: Math.max(code.rating, fm.rating),
      governs: code.rating === fm.rating ? "Both" : code.rating > fm.rating ? "Code" : "FM",
    };
  });
  return { plan, zones: plan ? sized(zones, plan).filter(({ area }) => area !== 0) : zones };
}
