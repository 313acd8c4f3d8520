// Whether an assembly will do, and what to try if it will not. The screen and the quote share these.

import { fastening, passes } from "../calc/assembly.js";
import { data } from "../data.js";
import { decidingFigure, leastPressureText, pressureText, ratingText, speedLimitText } from "../numbers.js";
import { listed, zonesNamed } from "../words/lists.js";
import { make } from "./dom.js";
import { sureZones, warningLines, zoneTable } from "./zones.js";

/** @import { Assembly } from "../calc/assembly.js" */
/** @import { Answer, Need } from "../calc/need.js" */
/** @import { ZoneColumn } from "./zones.js" */

export const MOST_SUGGESTIONS = 3;

/** "FM 1-90" or "design pressure 52.5 psf". @param {Assembly} assembly */
export function approvalText({ rating, designPressure }) {
  return rating ? `FM ${ratingText(rating)}` : `design pressure ${pressureText(designPressure ?? NaN)}`;
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function failingZones(answer, assembly) {
  return sureZones(answer.zones).filter((zone) => !passes(assembly, zone));
}

/**
 * Whether the assembly fails in only some zones, and `other` passes in those.
 * @param {Answer} answer
 * @param {Assembly} assembly
 * @param {Assembly} other
 */
export function makesUpFor(answer, assembly, other) {
  const failing = failingZones(answer, assembly);
  const isPartial = failing.length > 0 && failing.length < sureZones(answer.zones).length;
  return isPartial && failing.every((zone) => passes(other, zone));
}

/**
 * The second assembly, as long as it is needed and is enough.
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function strongerInUse(answer, assembly) {
  return assembly.stronger && makesUpFor(answer, assembly, assembly.stronger) ? assembly.stronger : undefined;
}

/**
 * Whether more fasteners are offered where it fails. Florida's rule for them does not satisfy FM.
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
function addsFasteners(answer, assembly) {
  return Boolean(assembly.fasteners) && !answer.isForFm && !strongerInUse(answer, assembly);
}

/** @param {Assembly} assembly */
function assemblyText(assembly) {
  const approval = approvalText(assembly);
  return assembly.name ? `${assembly.name} (${approval})` : approval.replace(/^d/, "A d");
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function verdictLine(answer, assembly) {
  const [failing, stronger] = [failingZones(answer, assembly), strongerInUse(answer, assembly)];
  if (failing.length && addsFasteners(answer, assembly)) {
    const counts = listed(failing.map((zone) => `${fastening(assembly, zone).perBoard} in zone ${zone.number}`));
    const offer = `If its approval allows that, it is offered with these per board: ${counts}.`;
    const shortfall = `${assemblyText(assembly)} needs more fasteners in ${zonesNamed(failing)}${answer.at}.`;
    return make("p", { class: "verdict added" }, `${shortfall} ${offer}`);
  }
  const outcome = failing.length ? `fails in ${zonesNamed(failing)}` : "passes in every zone";
  const sentence = stronger
    ? `${assemblyText(assembly)}, with ${assemblyText(stronger)} in ${zonesNamed(failing)}, passes in every zone`
    : `${assemblyText(assembly)} ${outcome}`;
  return make("p", { class: `verdict ${failing.length && !stronger ? "fail" : "pass"}` }, `${sentence}${answer.at}.`);
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 * @returns {ZoneColumn}
 */
export function resultColumn(answer, assembly) {
  const [style, word] = strongerInUse(answer, assembly) ? ["pass", "Upgraded"] : ["fail", "Fail"];
  const cell = (/** @type {Need} */ zone) => {
    if (passes(assembly, zone)) return make("b", { class: "pass" }, "Pass");
    if (!addsFasteners(answer, assembly)) return make("b", { class: style }, word);
    return make("b", { class: "added" }, `${fastening(assembly, zone).perBoard} per board`);
  };
  return ["Result", cell];
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function verdictTable(answer, assembly) {
  const { zones } = answer;
  const stronger = strongerInUse(answer, assembly);
  const usedIn = (/** @type {Need} */ zone) => (stronger && !passes(assembly, zone) ? stronger : assembly);
  const { designPressure } = assembly;
  const unit = data.units.pressure.name;
  /** @type {ZoneColumn[]} */
  const columns = [
    [
      "Needs",
      (zone) =>
        designPressure ? `${decidingFigure(-zone.allowable, designPressure)} ${unit}` : ratingText(zone.rating),
    ],
    resultColumn(answer, assembly),
  ];
  if (zones[0].goodTo) columns.push(["Good to", (zone) => speedLimitText(zone.goodTo?.(usedIn(zone)) ?? NaN)]);
  return zoneTable(zones, columns);
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function approvalLines(answer, assembly) {
  if (!assembly.designPressure && !strongerInUse(answer, assembly)?.designPressure) return [];
  const forFm = "A design pressure is not an FM rating. On an FM-insured building, the assembly must be FM Approved.";
  return [...warningLines(answer.isForFm ? [forFm] : []), make("p", { class: "help" }, data.words.no_second_factor)];
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 * @param {Assembly[]} others Those on the company's and the user's lists.
 */
export function nextSteps(answer, assembly, others) {
  const failing = failingZones(answer, assembly);
  if (failing.length === 0 || strongerInUse(answer, assembly)) return [];
  const enough = others.filter((other) => failing.every((zone) => passes(other, zone)));
  const names = enough.slice(0, MOST_SUGGESTIONS).map(({ name }) => name);
  const rating = ratingText(Math.max(...failing.map((zone) => zone.rating)));
  const pressure = leastPressureText(Math.max(...failing.map((zone) => -zone.allowable)));
  // FM accepts only its own ratings.
  const either = answer.isForFm ? "" : `, or with a design pressure of at least ${pressure}`;
  const sentences = [
    `${addsFasteners(answer, assembly) ? "Otherwise, in" : "In"} ${zonesNamed(failing)}, use an assembly rated ${rating} or higher${either}.`,
    names.length ? `${listed(names)} would pass there.` : "",
  ];
  return [make("p", { class: "next" }, sentences.filter(Boolean).join(" "))];
}
