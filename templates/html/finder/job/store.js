// What the device keeps. Each job and assembly has a key of its own, so one that cannot be read is never written over.

import { Refusal } from "../input/read.js";
import { ASSEMBLY_INPUTS, bookUnits, openSaved, readJob, savedInputs } from "./job.js";

/** @import { Typed } from "../input/inputs.js" */

/**
 * @template T
 * @typedef { { key: string, text: string, value?: T, problem?: string } } Kept Its value, or why it has none.
 */

export const JOB_KEY = "windbook-job:";
export const OPEN_JOB_KEY = "windbook-open-job";
const ASSEMBLY_KEY = "windbook-assembly:";
const ASSEMBLY_FORMAT = "windbook-assembly";
const ASSEMBLY_VERSION = 1;

/**
 * A browser that blocks storage, or has filled it, throws at any use.
 * @template T
 * @param {(storage: Storage) => T} use
 */
function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

/** @param {string} key */
export function keptText(key) {
  return withStorage((storage) => storage.getItem(key)) ?? undefined;
}

/**
 * Whether it was kept.
 * @param {string} key
 * @param {string} text
 */
export function keep(key, text) {
  withStorage((storage) => storage.setItem(key, text));
  return keptText(key) === text;
}

/** @param {string} key */
export function forget(key) {
  withStorage((storage) => storage.removeItem(key));
}

/** @param {string} prefix */
export function newKey(prefix) {
  return `${prefix}${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`;
}

export function canKeep() {
  const key = newKey("windbook-trial:");
  const isKept = keep(key, key);
  forget(key);
  return isKept;
}

/**
 * @template T
 * @param {string} prefix
 * @param {(text: string) => T} read
 * @returns {Kept<T>[]}
 */
function keptUnder(prefix, read) {
  const keys = withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
  return keys.sort().map((key) => {
    const text = keptText(key) ?? "";
    try {
      return { key, text, value: read(text) };
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      return { key, text, problem: refusal.message };
    }
  });
}

/** Those that cannot be read come first, and then the latest. */
export function keptJobs() {
  const jobs = keptUnder(JOB_KEY, readJob);
  const readable = jobs.filter(({ value }) => value);
  readable.sort((a, b) => (b.value?.changed ?? "").localeCompare(a.value?.changed ?? ""));
  return [...jobs.filter(({ value }) => !value), ...readable];
}

/** The user's own assemblies. */
export function keptAssemblies() {
  return keptUnder(ASSEMBLY_KEY, (text) => {
    const { inputs, units } = openSaved(text, ASSEMBLY_FORMAT, ASSEMBLY_VERSION);
    return savedInputs(inputs, ASSEMBLY_INPUTS, units);
  });
}

/** It replaces the user's assembly of the same name. Gives whether it was kept. @param {Typed} inputs */
export function keepAssembly(inputs) {
  const key = keptAssemblies().find(({ value }) => value?.assembly === inputs.assembly)?.key ?? newKey(ASSEMBLY_KEY);
  return keep(key, JSON.stringify({ format: ASSEMBLY_FORMAT, version: ASSEMBLY_VERSION, units: bookUnits(), inputs }));
}
