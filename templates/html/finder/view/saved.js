// The jobs that the device keeps, and a job as a file.

import { Refusal } from "../input/read.js";
import { current, jobKeptAt, keepJob, openJob } from "../job/current.js";
import { jobTitle, newJob, readJob, writeJob } from "../job/job.js";
import { OPEN_JOB_KEY, canKeep, forget, keep, keptJobs } from "../job/store.js";
import { dateText } from "../numbers.js";
import { button, fill, make, onClick, part, partIfAny } from "./dom.js";

/** @import { Job } from "../job/job.js" */
/** @import { Kept } from "../job/store.js" */

/** Far more than the largest job. */
const LARGEST_FILE_BYTES = 1e6;
const LONGEST_FILE_NAME = 80;
const isStorageOpen = canKeep();

/**
 * @param {string} text
 * @param {string} title
 */
function download(text, title) {
  const name = title.replace(/[^\p{L}\p{N}]+/gu, " ").slice(0, LONGEST_FILE_NAME);
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  make("a", { href, download: `${name.trim() || "job"}.windbook.json` }).click();
}

/** Where the device has not kept the open job, leaving it loses it. */
function mayLeaveJob() {
  return !current.isUnkept || confirm("This job is not kept on the device. Leave it without saving it to a file?");
}

/**
 * @param {Job} job
 * @param {string} [key]
 */
function turnToJob(job, key) {
  openJob(job, { key });
  keep(OPEN_JOB_KEY, current.key);
  current.onChange();
}

export function startNewJob() {
  if (!mayLeaveJob()) return;
  turnToJob({ ...newJob(current.usual), author: current.job.author });
  part("building").scrollIntoView();
}

/** For a job without a name. @param {Job} job */
function jobSketch({ inputs, areas }) {
  const speed = inputs.method === "fm" ? inputs["fm-speed"] : inputs.speed || inputs["speed-asd"];
  const given = inputs.method === "specified" ? ["specified pressures"] : [speed && `speed ${speed}`];
  return ["Unnamed", ...given, areas[0].inputs.height && `height ${areas[0].inputs.height}`].filter(Boolean).join(", ");
}

/** @param {Kept<Job>} kept */
function jobCard({ key, text, value: job, problem }) {
  const title = job ? jobTitle(job) || jobSketch(job) : "A job that cannot be opened";
  const remove = () => {
    if (!confirm(`Delete “${title}” from this device? This cannot be undone.`)) return;
    forget(key);
    current.problem = "";
    if (key === current.key) openJob(newJob(current.usual));
    current.onChange();
  };
  const remover = button({ class: "link", "aria-label": `Delete ${title}` }, remove, "Delete");
  if (!job) {
    const card = make(
      "p",
      { class: "card" },
      make("b", { class: "fail" }, `${title}. `),
      make("small", {}, `${problem}`),
    );
    const saver = button({ class: "link" }, () => download(text, "unread job"), "Save to file");
    return make("li", {}, card, saver, remover);
  }
  const areas = `${job.areas.length} roof area${job.areas.length > 1 ? "s" : ""}`;
  const card = button(
    { id: key, class: "card", "aria-pressed": `${key === current.key}` },
    () => {
      if (key !== current.key && mayLeaveJob()) turnToJob(job, key);
      part("building").scrollIntoView();
    },
    make("b", {}, `${title} `),
    make("small", {}, [dateText(job.date), areas].filter(Boolean).join(", ")),
  );
  return make("li", {}, card, remover);
}

export function showSavedJobs() {
  const isUnkept = !isStorageOpen || current.isUnkept;
  const kept = "Jobs are kept in this browser as you type. To send one, or to be sure of it, save it to a file.";
  const unkept =
    "Nothing is kept: this browser’s storage is blocked or full. Use Save to file before you close the page.";
  fill("kept", isUnkept ? unkept : kept);
  partIfAny("kept")?.setAttribute("class", isUnkept ? "caution" : "help");
  fill("job-status");
  if (current.keepsJobs) fill("jobs", ...keptJobs().map(jobCard));
}

/** A loaded job never replaces another: if it differs from the kept one, both are kept. @param {File} file */
async function loadJob(file) {
  try {
    if (file.size > LARGEST_FILE_BYTES) throw new Refusal("It is too large to be a job.");
    const text = await file.text().catch(() => Promise.reject(new Refusal("The browser could not read it.")));
    const job = readJob(text);
    if (!mayLeaveJob()) return;
    openJob(job, { key: keptJobs().find(({ value }) => value && writeJob(value) === writeJob(job))?.key });
    keepJob();
    current.onChange();
    fill("job-status", make("p", { class: "verdict pass" }, `${jobTitle(job) || "The job"} is open.`));
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    fill("job-status", make("p", { class: "refusal" }, `${file.name} was not loaded. ${refusal.message}`));
  }
}

export function startSavedJobs() {
  const picker = /** @type {HTMLInputElement | null} */ (partIfAny("job-file"));
  onClick("new-job", startNewJob);
  onClick("save-job", () => download(writeJob(current.job), jobTitle(current.job)));
  onClick("load-job", () => picker?.click());
  picker?.addEventListener("change", async () => {
    if (picker.files?.[0]) await loadJob(picker.files[0]);
    picker.value = "";
  });
  // Another window may have the same job open.
  window.addEventListener("storage", ({ key }) => {
    const { job } = jobKeptAt(current.key);
    if (key === current.key && job) {
      openJob(job, { key, area: current.area });
      current.onChange();
    } else showSavedJobs();
  });
}
