// What goes with a count of fasteners.

import { fastening } from "../calc/assembly.js";
import { data } from "../data.js";
import { applying, capitalized, zonesNamed } from "./lists.js";

/** @import { Assembly } from "../calc/assembly.js" */
/** @import { Answer } from "../calc/need.js" */

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function fastenerWords({ zones, plan, isForFm }, assembly) {
  const { untested_multiple: multiple, untested, notes } = data.fasteners;
  const approved = assembly.fasteners ?? 0;
  const crowded = zones.filter((zone) => fastening(assembly, zone).perBoard > multiple * approved);
  const field = zones.find(({ name }) => name === "1");
  return {
    warnings: applying(
      field &&
        fastening(assembly, field).perBoard > approved &&
        "The design pressure does not cover even the field. Many approvals allow more fasteners only at the edges and corners: check this one.",
      crowded.length && `${capitalized(zonesNamed(crowded))}: ${untested}`,
      isForFm &&
        "These counts are by Florida’s rule. FM has its own, in Data Sheet 1-29: ask FM before you rely on them.",
    ),
    notes: applying(
      notes,
      plan
        ? "The totals go by area alone, before cut boards and waste, so order more: narrow corners take several times their share."
        : "Give the roof’s size and height to total them.",
    ),
  };
}
