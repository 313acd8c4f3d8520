// The quote: the job, then each area with its ratings, plan, assembly, warnings and assumptions.

import { readAssembly } from "../input/assembly.js";
import { inputsInUse } from "../input/inputs.js";
import { inputsOf } from "../job/current.js";
import { areaName } from "../job/job.js";
import { data } from "../data.js";
import { areaText, dateText, grouped } from "../numbers.js";
import { listedAssemblies, listingWarnings } from "./assemblies.js";
import { fill, listItems, make, namedValues, onClick, part, partIfAny } from "./dom.js";
import { fastenerLines, fastenerTotal } from "./fasteners.js";
import { drawPlan } from "./plan.js";
import { approvalLines, nextSteps, resultColumn, strongerInUse, verdictLine } from "./verdict.js";
import { SIZE_COLUMNS, interiorNote, methodsTable, noAnswerLines, pressureColumns } from "./zones.js";
import { REQUIRED_HEAD, ULTIMATE_HEAD, ratingTiles, warningLines, zoneTable } from "./zones.js";

/** @import { Reading } from "../calc/answer.js" */
/** @import { Answer } from "../calc/need.js" */
/** @import { Typed } from "../input/inputs.js" */
/** @import { Job } from "../job/job.js" */
/** @import { ZoneColumn } from "./zones.js" */

/** @param {string[]} notes */
function noteList(notes) {
  return notes.length ? [make("ul", { class: "notes" }, ...listItems(notes))] : [];
}

/**
 * @param {Answer} answer
 * @param {Typed} typed
 * @param {string[]} commonNotes Those that every area has, which stand once at the end.
 */
function quotedArea(answer, typed, commonNotes) {
  const { zones, plan, outcomes } = answer;
  const { assembly, problems } = readAssembly(typed);
  const list = listedAssemblies();
  const unit = data.units.pressure.name;
  // A design pressure is held against the allowable uplift, and a rating against the required resistance.
  const isByPressure = assembly?.designPressure && !strongerInUse(answer, assembly)?.rating;
  const leftOut = isByPressure ? [ULTIMATE_HEAD, REQUIRED_HEAD] : [ULTIMATE_HEAD];
  const pressures = pressureColumns(zones, assembly?.designPressure).filter(([head]) => !leftOut.includes(head));
  /** @type {ZoneColumn[]} */
  const columns = [...(plan ? SIZE_COLUMNS : []), ...pressures, ...(assembly ? [resultColumn(answer, assembly)] : [])];
  const table = make(
    "div",
    { class: "zones" },
    zoneTable(zones, columns),
    make("p", { class: "help" }, `Pressures are in ${unit}.`),
  );
  const others = list.map((each) => each.assembly);
  const notes = [interiorNote(answer), ...answer.cautions, ...answer.planNotes, ...answer.notes];
  return [
    ...warningLines([...answer.warnings, ...(assembly ? listingWarnings(assembly, list) : [])]),
    make("p", {}, make("b", {}, "FM rating needed"), ` (${answer.source})`),
    ratingTiles(answer),
    plan ? make("div", { class: "drawn" }, drawPlan(plan, zones), table) : table,
    ...(outcomes.length > 1 ? [methodsTable(answer)] : []),
    ...problems.map(({ message }) => make("p", { class: "refusal" }, `No assembly is quoted. ${message}`)),
    ...(assembly ? [verdictLine(answer, assembly), ...nextSteps(answer, assembly, others)] : []),
    ...(assembly ? [...approvalLines(answer, assembly), ...fastenerLines(answer, assembly)] : []),
    make("h4", {}, "Assumptions"),
    make("dl", { class: "stated" }, ...namedValues(answer.assumptions)),
    ...noteList(notes.filter((note) => note && !commonNotes.includes(note))),
  ];
}

/** Empty unless every area has a plan. @param {Reading[]} readings */
function totalArea(readings) {
  const total = readings.reduce(
    (sum, { answer }) => sum + (answer?.plan ? answer.plan.width * answer.plan.length : NaN),
    0,
  );
  return Number.isNaN(total) ? "" : `${areaText(total)} in plan`;
}

/**
 * Empty unless there are several areas, and each has a total.
 * @param {Job} job
 * @param {Reading[]} readings
 */
function totalFasteners(job, readings) {
  const totals = readings.map(({ answer }, index) => {
    const { assembly } = readAssembly(inputsInUse(inputsOf(job, index)));
    return answer?.plan && assembly?.fasteners ? fastenerTotal(answer, assembly, "fasteners") : NaN;
  });
  const total = totals.reduce((sum, count) => sum + count);
  return totals.length < 2 || Number.isNaN(total) ? "" : grouped(total, 0);
}

/**
 * @param {Job} job
 * @param {Reading[]} readings One for each area.
 */
export function showQuote(job, readings) {
  if (!partIfAny("quote-body")) return;
  const answers = readings.flatMap(({ answer }) => answer ?? []);
  document.body.classList.toggle("nothing-to-quote", answers.length === 0);
  const commonNotes = (answers[0]?.notes ?? []).filter((note) => answers.every(({ notes }) => notes.includes(note)));
  const areas = readings.map((reading, index) => {
    const isNamed = job.areas.length > 1 || job.areas[0].name.trim();
    const lines = reading.answer
      ? quotedArea(reading.answer, inputsInUse(inputsOf(job, index)), commonNotes)
      : [make("p", { class: "verdict fail" }, "This area is not rated."), ...noAnswerLines(reading)];
    return make("div", { class: "area" }, make("h3", {}, isNamed ? areaName(job, index) : "The roof"), ...lines);
  });
  const parties = Object.entries({
    Customer: job.customer,
    Job: job.name,
    Site: job.site,
    Date: dateText(job.date),
    "Quote number": job.number,
    "Prepared by": job.author,
    "Roof area": totalArea(readings),
    "Fasteners, before waste": totalFasteners(job, readings),
  });
  const leftOut = partIfAny("not-calculated")?.textContent;
  fill(
    "quote-body",
    make("dl", { class: "parties" }, ...namedValues(parties.filter(([, text]) => text.trim()))),
    make("p", { class: "remarks" }, job.remarks),
    ...areas,
    make("h3", {}, "Notes"),
    ...noteList([...commonNotes, leftOut ?? ""].filter(Boolean)),
  );
}

export function startQuote() {
  const turnTo = (/** @type {boolean} */ isQuoting) => {
    document.body.classList.toggle("quoting", isQuoting);
    part(isQuoting ? "quote" : "job").scrollIntoView();
    part(isQuoting ? "quote-title" : "see-quote").focus({ preventScroll: true });
  };
  onClick("see-quote", () => turnTo(true));
  onClick("close-quote", () => turnTo(false));
  onClick("print", () => window.print());
}
