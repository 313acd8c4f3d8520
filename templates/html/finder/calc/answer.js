// From one roof area's inputs to its answer, by whichever method the job calls for.

import { data } from "../data.js";
import { asStronger } from "../input/assembly.js";
import { readCodeWind, readStructure } from "../input/building.js";
import { readSpecification } from "../input/specification.js";
import { Taker } from "../input/taker.js";
import { lengthText } from "../numbers.js";
import { bothAnswer } from "../words/both.js";
import { codeAnswer } from "../words/code.js";
import { fmAnswer } from "../words/fm.js";
import { listed } from "../words/lists.js";
import { specifiedAnswer } from "../words/specified.js";
import { fmUplift } from "./fm.js";
import { sidesOutOfRange, uplift } from "./uplift.js";

/** @import { Building } from "../input/building.js" */
/** @import { Typed } from "../input/inputs.js" */
/** @import { Problem } from "../input/taker.js" */
/** @import { Answer } from "./need.js" */
/** @typedef { { answer?: Answer, missing: string[], problems: Problem[] } } Reading */

/** A form may lack these: they do not change the ratings, or their lack is refused in better words. */
const DISPENSABLE_INPUTS = ["method", "roof-shape", "assembly", "fasteners", "board", ...Object.keys(asStronger({}))];

/**
 * @param {Taker} taker
 * @param {Building} building
 */
function codeUplift(taker, building) {
  if (sidesOutOfRange(building).length < 2) return taker.attempt("slope", () => uplift(building));
  const [longest, shortest] = data.open_roof.height_over_length.map((ratio) => lengthText(building.height / ratio));
  taker.refuse(
    "width",
    `An open roof of this height needs a side of ${shortest} to ${longest}. Ask an engineer about this one.`,
  );
  return undefined;
}

/**
 * @param {Taker} taker
 * @param {boolean} canAskShape
 */
function answerByCode(taker, canAskShape) {
  const [wind, structure] = [readCodeWind(taker), readStructure(taker, canAskShape)];
  const byCode = wind && structure && taker.isClean && codeUplift(taker, { ...structure, ...wind });
  return byCode ? codeAnswer(byCode) : undefined;
}

/**
 * @param {Taker} taker
 * @param {boolean} canAskShape
 */
function answerByFm(taker, canAskShape) {
  const { fm } = data;
  const { typed } = taker;
  if (!fm) {
    taker.refuse("fm-speed", "This finder does not offer FM’s method. Ask its publisher for one that does.");
    return undefined;
  }
  taker.need(typed["fm-speed"], "FM wind speed");
  const speed = taker.measure("fm-speed", "speed");
  const wind = typed.speed || typed["speed-asd"] ? readCodeWind(taker) : undefined;
  const structure = readStructure(taker, canAskShape);
  if (!speed || !structure || !taker.isClean) return undefined;
  const byFm = taker.attempt("slope", () => fmUplift(fm, structure, speed));
  if (!byFm || !wind) return byFm && fmAnswer(byFm);
  const byCode = codeUplift(taker, { ...structure, ...wind });
  return byCode && bothAnswer(byCode, byFm);
}

/** @param {Taker} taker */
function answerBySpecification(taker) {
  const specification = readSpecification(taker);
  return specification && taker.isClean ? specifiedAnswer(specification) : undefined;
}

const METHODS = new Map([
  ["code", answerByCode],
  ["fm", answerByFm],
  ["specified", answerBySpecification],
]);

/**
 * @param {Typed} typed The inputs in use.
 * @param {(name: string) => boolean} hasInput Whether the form has it. What cannot be seen must not be used or ignored.
 * @returns {Reading}
 */
export function answerFor(typed, hasInput) {
  const taker = new Taker(typed);
  const { missing, problems } = taker;
  const method = METHODS.get(typed.method || "code");
  const unseen = Object.keys(typed).filter(
    (name) => typed[name] && !hasInput(name) && !DISPENSABLE_INPUTS.includes(name),
  );
  taker.need(method, "kind of job, from the tabs at the top,");
  if (unseen.length) taker.refuse("", `This finder has no input for the ${listed(unseen)} that the job gives.`);
  const answer = taker.isClean ? method?.(taker, hasInput("roof-shape")) : undefined;
  if (!answer) return { missing, problems };
  const [warnings, cautions] = [taker.warnings.concat(answer.warnings), taker.cautions.concat(answer.cautions)];
  return { answer: { ...answer, warnings, cautions }, missing, problems };
}
