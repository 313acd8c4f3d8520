// The job that is open. Every change goes through here, and is kept at once.

import { Refusal } from "../input/read.js";
import { AREA_INPUTS, ASSEMBLY_INPUTS, SHARED_INPUTS, newJob, picked, readJob, writeJob } from "./job.js";
import { JOB_KEY, OPEN_JOB_KEY, keep, keptText, newKey } from "./store.js";

/** @import { Typed } from "../input/inputs.js" */
/** @import { Job } from "./job.js" */

export const current = {
  job: newJob({}),
  /** Which of its areas the form shows. */
  area: 0,
  key: "",
  /** What the device held under that key when this page last looked. */
  keptAs: /** @type {string | undefined} */ (undefined),
  /** Whether the device has refused the last change. */
  isUnkept: false,
  /** Whether it came back by itself, so that the reader may not expect what it holds. */
  isReopened: false,
  /** Why the job that was open last could not be reopened. */
  problem: "",
  /** The inputs of a blank form. */
  usual: /** @type {Typed} */ ({}),
  /** An older form has no list of jobs, and so keeps none. */
  keepsJobs: false,
  onChange: () => {},
};

/**
 * All the inputs of one area.
 * @param {Job} job
 * @param {number} index
 * @returns {Typed}
 */
export function inputsOf(job, index) {
  return { ...current.usual, ...job.inputs, ...job.areas[index].inputs };
}

/**
 * @param {Job} job
 * @param { { key?: string, area?: number, isReopened?: boolean } } [how] Without a key, the job is a new one.
 */
export function openJob(job, { key = newKey(JOB_KEY), area = 0, isReopened = false } = {}) {
  const keptAs = keptText(key);
  Object.assign(current, { job, key, keptAs, isReopened, isUnkept: false, problem: "" });
  current.area = job.areas[area] ? area : 0;
}

/** The job that the device keeps under `key`, if it can be read. @param {string | undefined} key */
export function jobKeptAt(key) {
  const text = key && keptText(key);
  try {
    return { job: text ? readJob(text) : undefined, problem: "" };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return { job: undefined, problem: refusal.message };
  }
}

export function keepJob() {
  if (!current.keepsJobs) return;
  // Another window has changed it unseen. Both versions are kept.
  if (keptText(current.key) !== current.keptAs) current.key = newKey(JOB_KEY);
  current.isUnkept = !keep(current.key, writeJob(current.job));
  current.keptAs = keptText(current.key);
  keep(OPEN_JOB_KEY, current.key);
}

/** @param {(job: Job) => void} change */
export function editJob(change) {
  change(current.job);
  current.job.changed = new Date().toISOString();
  keepJob();
  current.onChange();
}

/** Sets inputs of the open area, or of the whole job if its areas share them. @param {Typed} typed */
export function setInputs(typed) {
  editJob((job) => {
    Object.assign(job.inputs, picked(typed, SHARED_INPUTS));
    Object.assign(job.areas[current.area].inputs, picked(typed, AREA_INPUTS));
  });
}

/** It starts with the open area's enclosure and assembly. What sets its pressures must be given afresh. */
export function addArea() {
  editJob((job) => {
    const carried = picked(inputsOf(job, current.area), ["enclosure", ...ASSEMBLY_INPUTS]);
    current.area = job.areas.push({ name: "", inputs: { ...picked(current.usual, AREA_INPUTS), ...carried } }) - 1;
  });
}

/** @param {number} index */
export function removeArea(index) {
  editJob((job) => {
    job.areas.splice(index, 1);
    if (current.area >= index) current.area = Math.max(current.area - 1, 0);
  });
}
