// From what was typed to an assembly.

import { data } from "../data.js";
import { readFasteners, readRating, readUplift } from "./read.js";
import { Taker } from "./taker.js";

/** @import { Assembly } from "../calc/assembly.js" */
/** @import { Typed } from "./inputs.js" */
/** @import { Problem } from "./taker.js" */

/** A second assembly, for the zones where the first fails, has these inputs with "stronger-" before their names. */
const STRONGER_OF = ["assembly", "rating", "design-pressure"];

/** @param {Typed} typed */
function strongerInputs(typed) {
  return Object.fromEntries(STRONGER_OF.map((name) => [name, typed[`stronger-${name}`] ?? ""]));
}

/** The inputs that make this assembly the second one. @param {Typed} inputs */
export function asStronger(inputs) {
  return Object.fromEntries(STRONGER_OF.map((name) => [`stronger-${name}`, inputs[name] ?? ""]));
}

/**
 * With no rating and no design pressure, there is neither an assembly nor a problem.
 * @param {Typed} typed
 * @returns { { assembly?: Assembly, problems: Problem[] } }
 */
export function readAssembly(typed) {
  const taker = new Taker(typed);
  const rating = taker.take("rating", readRating);
  const designPressure = taker.take("design-pressure", (text) => readUplift(text, data.ranges.design_pressure));
  const fasteners = designPressure ? taker.take("fasteners", readFasteners) : undefined;
  const board = typed.board ? data.boards.find(({ name }) => name === typed.board) : data.boards[0];
  if (rating && designPressure) taker.refuse("design-pressure", "Give its rating or its design pressure, not both.");
  if (!board) taker.refuse("board", "Choose the board’s size.");
  if (!board || !taker.isClean || !(rating || designPressure)) return { problems: taker.problems };
  const name = typed.assembly?.trim() ?? "";
  const stronger = typed["stronger-assembly"] ? readAssembly(strongerInputs(typed)).assembly : undefined;
  return { assembly: { name, rating, designPressure, fasteners, board, stronger }, problems: [] };
}
