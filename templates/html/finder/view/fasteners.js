// The table of an assembly's fasteners, for the screen and for the quote.

import { fastening, passes } from "../calc/assembly.js";
import { grouped } from "../numbers.js";
import { fastenerWords } from "../words/fasteners.js";
import { make } from "./dom.js";
import { strongerInUse } from "./verdict.js";
import { warningLines, zoneTable } from "./zones.js";

/** @import { Assembly } from "../calc/assembly.js" */
/** @import { Answer } from "../calc/need.js" */
/** @import { ZoneColumn } from "./zones.js" */

/**
 * Where a stronger assembly is quoted, this one is not laid.
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
function zonesLaid(answer, assembly) {
  return answer.zones.filter((zone) => !strongerInUse(answer, assembly) || passes(assembly, zone));
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 * @param {"boards" | "fasteners"} what
 */
export function fastenerTotal(answer, assembly, what) {
  return zonesLaid(answer, assembly).reduce((sum, zone) => sum + fastening(assembly, zone)[what], 0);
}

/**
 * @param {Answer} answer
 * @param {Assembly} assembly
 */
export function fastenerLines(answer, assembly) {
  const { fasteners: approved, board } = assembly;
  if (!approved) return [];
  const zones = zonesLaid(answer, assembly);
  /** @type {(head: string, what: "boards" | "fasteners") => ZoneColumn} */
  const totaled = (head, what) => [
    head,
    (zone) => grouped(fastening(assembly, zone)[what], 0),
    grouped(fastenerTotal(answer, assembly, what), 0),
  ];
  /** @type {ZoneColumn[]} */
  const columns = [["Per board", (zone) => `${fastening(assembly, zone).perBoard}`]];
  if (answer.plan) columns.push(totaled("Boards, by area", "boards"), totaled("Fasteners", "fasteners"));
  const table = zoneTable(zones, columns, `Fasteners by RAS 117, from ${approved} per ${board.title} board`);
  table.classList.add("fasteners");
  const { warnings, notes } = fastenerWords({ ...answer, zones }, assembly);
  return [table, ...warningLines(warnings), make("p", { class: "help" }, notes.join(" "))];
}
