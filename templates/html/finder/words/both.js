// An answer by both the code and FM's method.

import { governing } from "../calc/governing.js";
import { data } from "../data.js";
import { cornerNotes } from "./building.js";
import { codeAnswer } from "./code.js";
import { fmAnswer } from "./fm.js";
import { applying } from "./lists.js";

/** @import { FmUplift } from "../calc/fm.js" */
/** @import { Answer } from "../calc/need.js" */
/** @import { Uplift } from "../calc/uplift.js" */

/**
 * @param {Uplift} byCode
 * @param {FmUplift} byFm
 * @returns {Answer}
 */
export function bothAnswer(byCode, byFm) {
  const [code, fm] = [codeAnswer(byCode), fmAnswer(byFm, true)];
  const { zones, plan } = governing(byCode, byFm);
  const joined = (/** @type {"warnings" | "cautions"} */ key) => [...new Set([...fm[key], ...code[key]])];
  const common = fm.notes.filter((note) => code.notes.includes(note));
  /** @type {(method: string, own: Answer, other: Answer) => string[]} */
  const labeled = (method, own, other) =>
    own.notes
      .filter((note) => !other.notes.includes(note) && note !== data.words.not_roofnav)
      .map((note) => `${method}: ${note}`);
  const fmOwn = fm.assumptions.filter(([name]) => !code.assumptions.some(([other]) => other === name));
  const differ = "The two methods draw their zones differently, so each strip here is the wider of the two.";
  return {
    zones,
    plan,
    source: "higher of FM and code",
    at: "",
    warnings: joined("warnings"),
    cautions: joined("cautions"),
    planNotes: applying(plan && byCode.layout !== byFm.layout && differ, cornerNotes(plan)),
    notes: [...labeled("FM’s method", fm, code), ...labeled(byCode.building.edition.title, code, fm), ...common],
    assumptions: [...fmOwn, ...code.assumptions],
    isForFm: true,
    outcomes: [...code.outcomes, ...fm.outcomes],
  };
}
