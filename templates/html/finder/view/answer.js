// Puts the open area's answer, or the reason for none, on the page.

import { safeTables } from "../calc/tables.js";
import { data } from "../data.js";
import { readAssembly } from "../input/assembly.js";
import { lengthText, speedText } from "../numbers.js";
import { showAssemblies } from "./assemblies.js";
import { fill, listItems, make, namedValues, part, partIfAny, showIf } from "./dom.js";
import { markInvalid } from "./form.js";
import { drawPlan } from "./plan.js";
import { SIZE_COLUMNS, interiorNote, methodsTable, noAnswerLines, pressureColumns } from "./zones.js";
import { ratingTiles, warningLines, zoneTable } from "./zones.js";

/** @import { Reading } from "../calc/answer.js" */
/** @import { Answer } from "../calc/need.js" */
/** @import { Typed } from "../input/inputs.js" */

/** @param {Answer} answer */
function showPlan({ plan, zones, planNotes }) {
  showIf("plan-section", plan || partIfAny("no-plan"));
  showIf("no-plan", !plan);
  if (!plan) return;
  const notes = planNotes.map((note) => make("p", { class: "help" }, note));
  fill("plan", drawPlan(plan, zones), make("div", {}, zoneTable(zones, SIZE_COLUMNS), ...notes));
}

/** The book has no table for FM's method or a specification's pressures. @param {Answer} answer */
function showTables({ outcomes }) {
  const byCode = outcomes.length === 1 ? outcomes[0].uplift : undefined;
  showIf("tables-section", byCode && data.series.length > 0);
  if (!byCode) return;
  const links = safeTables(byCode).map(({ title, number, address, mph, height }) => {
    const where = `${speedText(mph)}, ${byCode.building.exposure}, ${lengthText(height)}`;
    const label = [make("b", {}, `Table ${number}`), `: ${where} `, make("small", {}, title)];
    return make("li", {}, make("a", { href: address }, ...label));
  });
  fill("tables", ...links);
  showIf("tables-help", links.length > 0);
  showIf("no-table", links.length === 0);
}

/**
 * @param {Answer} answer
 * @param {Typed} typed
 */
function showDetails(answer, typed) {
  const { outcomes } = answer;
  const hasTwo = outcomes.length > 1;
  const designPressure = readAssembly(typed).assembly?.designPressure;
  const pressures = outcomes.map(({ zones, title }) =>
    zoneTable(zones, pressureColumns(zones, designPressure), hasTwo ? title : undefined),
  );
  const steps = outcomes.flatMap((outcome) => outcome.steps);
  showIf("methods-section", hasTwo);
  if (hasTwo) fill("methods", methodsTable(answer));
  fill("pressures", ...pressures);
  fill("interior", interiorNote(answer));
  fill("assumptions", ...namedValues(answer.assumptions));
  fill("cautions", ...listItems(answer.cautions));
  fill("notes", ...listItems(answer.notes));
  fill(
    "steps",
    ...steps.map(({ name, working, clause }) =>
      make("li", {}, make("b", {}, name), make("p", {}, working), make("small", {}, clause)),
    ),
  );
}

/**
 * Leaves nothing of the last answer.
 * @param {Reading} reading
 * @param {Typed} typed
 */
export function showReading(reading, typed) {
  const { answer, problems } = reading;
  for (const element of document.querySelectorAll("[data-filled]")) element.replaceChildren();
  for (const element of document.querySelectorAll("[aria-invalid]")) element.removeAttribute("aria-invalid");
  part("answer").hidden = !answer;
  if (!answer) {
    fill("ratings", ...noAnswerLines(reading));
    for (const { input } of problems) markInvalid(input);
    return;
  }
  showDetails(answer, typed);
  showAssemblies(answer, typed);
  showPlan(answer);
  showTables(answer);
  const heading = make("h2", {}, "FM rating needed ", make("small", {}, answer.source));
  fill("ratings", ...warningLines(answer.warnings), heading, ratingTiles(answer));
}
