// Which inputs a roof area uses. What is typed in the others is kept, but has no part in the answer.

import { data } from "../data.js";
import { degreesOrNaN } from "./read.js";

/** @typedef {Record<string, string>} Typed The text of each input, by its name. */

/** The edition that was chosen, by its own name or by a code's. @param {Typed} typed */
export function editionOf(typed) {
  const code = data.codes.find(({ name }) => name === typed.edition);
  return { code, edition: data.editions.find(({ name }) => name === (code?.edition ?? typed.edition)) };
}

/**
 * Whether each input that only some roofs have is used.
 * @param {Typed} typed
 * @returns {Record<string, boolean>}
 */
export function usedInputs(typed) {
  const isSpecified = typed.method === "specified";
  const isByCode = !isSpecified && (typed.method !== "fm" || Boolean(typed.speed || typed["speed-asd"]));
  const rules = editionOf(typed).edition?.rules;
  /** @type {(isUsed: boolean, ...names: string[]) => Record<string, boolean>} */
  const all = (isUsed, ...names) => Object.fromEntries(names.map((name) => [name, isUsed]));
  const isOpen = typed.enclosure === "open";
  // The code has one figure for open roofs, but FM rates them as enclosed ones.
  const hasShape = typed.method === "fm" || (!isSpecified && !isOpen);
  return {
    ...all(isSpecified, "basis", "interior", "field", "perimeter", "corner", "strip-width"),
    ...all(!isSpecified, "speed", "speed-asd", "exposure", "enclosure", "parapet", "slope", "kzt"),
    "fm-speed": typed.method === "fm",
    elevation: isByCode && Boolean(rules?.has_elevation_factor),
    "risk-category": isByCode && Boolean(rules?.importance),
    flow: isByCode && isOpen,
    "roof-shape": hasShape && degreesOrNaN(typed.slope ?? "") > data.monoslope_degrees,
    ...all(Boolean(typed["design-pressure"]), "fasteners", "board"),
  };
}

/**
 * @param {Typed} typed
 * @returns {Typed}
 */
export function inputsInUse(typed) {
  const used = usedInputs(typed);
  // An older form has no shape to give, yet the roof may need one.
  const entries = Object.entries({ "roof-shape": "", ...typed }).filter(([name]) => used[name] ?? true);
  return Object.fromEntries(entries.map(([name, text]) => [name, text.trim()]));
}

/** Whether the roof is steep enough that its height is the mean roof height. @param {Typed} typed */
export function takesMeanHeight(typed) {
  return typed.method !== "specified" && degreesOrNaN(typed.slope ?? "") > data.mean_height_degrees;
}
