// Keeps the job, the form, the address and the answer in step.

import { answerFor } from "./calc/answer.js";
import { inputsInUse } from "./input/inputs.js";
import { isNewAddress, openFromAddress, writeAddress } from "./job/address.js";
import { current, inputsOf, setInputs } from "./job/current.js";
import { showReading } from "./view/answer.js";
import { startAssemblies } from "./view/assemblies.js";
import { startBookLinks } from "./view/book.js";
import { part, partIfAny } from "./view/dom.js";
import { asChoices, fitForm, hasInput, startForm, usualInputs, writeForm } from "./view/form.js";
import { startHelp } from "./view/help.js";
import { showJob, startJob } from "./view/job.js";
import { showQuote, startQuote } from "./view/quote.js";
import { showSavedJobs, startSavedJobs } from "./view/saved.js";

/** @import { Typed } from "./input/inputs.js" */

/** The area that the form last showed. @type {unknown} */
let shownArea;

function showPage() {
  const { job, area } = current;
  const focused = document.activeElement?.id;
  const readings = job.areas.map((_, index) => answerFor(inputsInUse(inputsOf(job, index)), hasInput));
  const typed = inputsOf(job, area);
  fitForm(typed);
  writeForm(typed, shownArea !== job.areas[area]);
  shownArea = job.areas[area];
  showReading(readings[area], inputsInUse(typed));
  showJob(readings);
  showSavedJobs();
  showQuote(job, readings);
  // The lists are made anew, and the keyboard must not lose its place in them.
  if (focused && document.activeElement === document.body) partIfAny(focused)?.focus({ preventScroll: true });
}

/** @param {Typed} typed */
function takeTyped(typed) {
  // An older form cannot clear what an address gave for an input that it lacks.
  const lacked = current.keepsJobs ? [] : Object.keys(inputsOf(current.job, 0)).filter((name) => !hasInput(name));
  setInputs({ ...Object.fromEntries(lacked.map((name) => [name, ""])), ...typed });
}

function openPage() {
  openFromAddress(asChoices);
  showPage();
}

current.usual = usualInputs();
current.keepsJobs = partIfAny("jobs") !== null;
current.onChange = () => {
  showPage();
  writeAddress();
};
startForm(takeTyped, showPage);
startAssemblies();
startJob();
startSavedJobs();
startQuote();
startHelp();
startBookLinks();
window.addEventListener("hashchange", () => isNewAddress() && openPage());
// Going back to the page can restore the form without an input event.
window.addEventListener("pageshow", showPage);

part("finder").hidden = false;
part("no-script").hidden = true;
openPage();
