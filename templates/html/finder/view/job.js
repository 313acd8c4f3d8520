// The open job: its customer, name and date, and its roof areas.

import { addArea, current, editJob, inputsOf, removeArea, setInputs } from "../job/current.js";
import { MOST_AREAS, PRESSURE_INPUTS, areaName, jobTitle, picked } from "../job/job.js";
import { ratingText } from "../numbers.js";
import { button, fill, make, onClick, part, partIfAny, showIf } from "./dom.js";
import { startNewJob } from "./saved.js";
import { sureZones } from "./zones.js";

/** @import { Reading } from "../calc/answer.js" */
/** @typedef {"customer" | "name" | "site" | "date" | "number" | "author" | "remarks"} JobField */

const jobFields = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll("[data-job]")]);

/** @param {HTMLInputElement} box */
function fieldOf(box) {
  return /** @type {JobField} */ (box.dataset.job);
}

/** @param {number} index */
function turnToArea(index) {
  current.area = index;
  current.onChange();
  part("building").scrollIntoView();
}

function addAndNameArea() {
  addArea();
  part("building").scrollIntoView();
  partIfAny("area-name")?.focus({ preventScroll: true });
}

/** The bar over the form says which job and area the form holds. A quick look-up has none. */
function showJobBar() {
  const { job, area, isReopened, problem } = current;
  const hasAreas = job.areas.length > 1;
  const title = jobTitle(job) || (isReopened ? "Your last job" : "");
  showIf("job-bar", title || hasAreas || problem);
  showIf("job-line", title || hasAreas);
  fill("job-heading", title || "This job");
  fill("job-problem", `Your last job cannot be opened. ${problem} It is still under Saved jobs.`);
  showIf("job-problem", problem);
  const chips = job.areas.map((_, index) =>
    button({ id: `chip-${index}`, "aria-pressed": `${index === area}` }, () => turnToArea(index), areaName(job, index)),
  );
  fill("area-chips", ...chips);
  showIf("area-chips", hasAreas);
  showIf("area-help", hasAreas);
  showIf("area-name-field", hasAreas || jobTitle(job) || job.areas[area].name);
  const name = /** @type {HTMLInputElement | null} */ (partIfAny("area-name"));
  if (name && name.value !== job.areas[area].name) name.value = job.areas[area].name;
}

/**
 * @param {Reading} reading
 * @param {number} index
 */
function areaCard({ answer }, index) {
  const { job, area } = current;
  const name = areaName(job, index);
  const ratings = sureZones(answer?.zones ?? []).map((zone) => ratingText(zone.rating));
  const summary = answer ? ratings.join(", ") + (answer.warnings.length ? ", with a warning" : "") : "Not rated yet";
  const card = button(
    { id: `area-${index}`, class: "card", "aria-pressed": `${index === area}` },
    () => turnToArea(index),
    make("b", {}, `${name} `),
    make("small", {}, summary),
  );
  const remove = () => confirm(`Remove ${name} from this job?`) && removeArea(index);
  const remover = button({ class: "link", "aria-label": `Remove ${name}` }, remove, "Remove");
  return make("li", {}, card, ...(job.areas.length > 1 ? [remover] : []));
}

/** The first other area with a specification's pressures, or −1. */
function areaWithPressures() {
  return current.job.areas.findIndex(({ inputs }, index) => index !== current.area && inputs.field);
}

/** @param {Reading[]} readings One for each area. */
export function showJob(readings) {
  const { job, area } = current;
  for (const box of jobFields) if (box.value !== job[fieldOf(box)]) box.value = job[fieldOf(box)];
  showJobBar();
  fill("areas", ...readings.map(areaCard));
  for (const adder of document.querySelectorAll("[data-add-area]")) {
    adder.toggleAttribute("hidden", job.areas.length >= MOST_AREAS);
  }
  const source = areaWithPressures();
  showIf("copy-pressures", source >= 0 && !job.areas[area].inputs.field);
  if (source >= 0) fill("copy-pressures", `Copy those of ${areaName(job, source)}`);
}

export function startJob() {
  for (const box of jobFields) box.addEventListener("input", () => editJob((job) => (job[fieldOf(box)] = box.value)));
  const name = /** @type {HTMLInputElement | null} */ (partIfAny("area-name"));
  name?.addEventListener("input", () => editJob((job) => (job.areas[current.area].name = name.value)));
  for (const adder of document.querySelectorAll("[data-add-area]")) adder.addEventListener("click", addAndNameArea);
  onClick("copy-pressures", () => setInputs(picked(inputsOf(current.job, areaWithPressures()), PRESSURE_INPUTS)));
  onClick("leave-job", startNewJob);
  onClick("to-job", () => {
    part("job").scrollIntoView();
    part("job-title").focus({ preventScroll: true });
  });
}
