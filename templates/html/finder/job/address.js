// The page's address holds the open area's inputs, to be shared. Its history entry holds the whole job, so that a
// reload or the Back button finds it even where the device keeps nothing.

import { inputsInUse } from "../input/inputs.js";
import { Refusal } from "../input/read.js";
import { current, inputsOf, jobKeptAt, openJob } from "./current.js";
import { AREA_INPUTS, PRESSURE_INPUTS, SHARED_INPUTS, newJob, picked, readJob, writeJob } from "./job.js";
import { OPEN_JOB_KEY, keptText } from "./store.js";

/** @import { Typed } from "../input/inputs.js" */
/** @import { Job } from "./job.js" */

/**
 * @param {Job} job
 * @param {number} index
 */
function areaAddress(job, index) {
  const given = Object.entries(inputsInUse(inputsOf(job, index))).filter(([, text]) => text);
  return `#${new URLSearchParams(given.filter(([name, text]) => name !== "method" || text !== "code"))}`;
}

export function writeAddress() {
  const { job, key, area, isUnkept } = current;
  const address = areaAddress(job, area);
  try {
    history.replaceState({ job: writeJob(job), key, area, isUnkept }, "", address);
  } catch {
    // Some file viewers forbid it, and Safari limits how often it is done.
    location.replace(address);
  }
}

/** Whether the address holds a building other than the open one. A link to a heading holds none. */
export function isNewAddress() {
  return location.hash.includes("=") && location.hash !== areaAddress(current.job, current.area);
}

/** Gives whether this history entry had a job. The device's copy wins unless it is older. */
function openFromHistory() {
  const { job: text, key, area, isUnkept } = history.state ?? {};
  if (typeof text !== "string" || typeof key !== "string") return false;
  try {
    const [own, kept] = [readJob(text), jobKeptAt(key)];
    openJob(kept.job && kept.job.changed >= own.changed ? kept.job : own, kept.problem ? { area } : { key, area });
    current.isUnkept = isUnkept === true && current.job === own;
    return true;
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return false;
  }
}

/**
 * Opens the job that the history, the address or the device names, in that order.
 * @param {(typed: Typed) => Typed} asChoices Spells each choice as the form does.
 */
export function openFromAddress(asChoices) {
  if (openFromHistory()) return;
  const key = current.keepsJobs ? keptText(OPEN_JOB_KEY) : undefined;
  const { job: last, problem } = jobKeptAt(key);
  const hasInputs = location.hash.includes("=");
  const area = last?.areas.findIndex((_, index) => !hasInputs || areaAddress(last, index) === location.hash) ?? -1;
  if (last && area >= 0) {
    openJob(last, { key, area, isReopened: !hasInputs });
    return;
  }
  const entries = [...new URLSearchParams(location.hash.slice(1))].filter(([, text]) => text.trim());
  const given = picked(Object.fromEntries(entries.reverse()), [...SHARED_INPUTS, ...AREA_INPUTS]);
  if (PRESSURE_INPUTS.some((name) => given[name])) given.method = given.method ?? "specified";
  if (given["fm-speed"]) given.method = given.method ?? "fm";
  openJob(newJob({ ...current.usual, ...asChoices(given) }));
  current.problem = problem;
}
