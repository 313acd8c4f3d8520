// A job as it is kept on the device and in a file. It holds what was typed, never a result.

import { data } from "../data.js";
import { asStronger } from "../input/assembly.js";
import { Refusal } from "../input/read.js";

/** @import { Typed } from "../input/inputs.js" */

/**
 * @typedef { { name: string, inputs: Typed } } RoofArea
 * @typedef {object} Job
 * @property {string} customer
 * @property {string} name
 * @property {string} date As 2026-12-31, or empty.
 * @property {string} site
 * @property {string} number The quote's.
 * @property {string} author Who prepared it.
 * @property {string} remarks
 * @property {string} changed When it was last edited, as an ISO time.
 * @property {Typed} inputs Those that its areas share.
 * @property {RoofArea[]} areas
 */

const JOB_FORMAT = "windbook-job";
const JOB_VERSION = 1;
export const MOST_AREAS = 100;

/** The inputs that describe the site. */
export const SHARED_INPUTS = [
  ...["method", "edition", "speed", "speed-asd", "fm-speed"],
  ...["exposure", "risk-category", "elevation", "kzt", "basis"],
];
export const PRESSURE_INPUTS = ["interior", "field", "perimeter", "corner"];
export const ASSEMBLY_INPUTS = ["assembly", "rating", "design-pressure", "fasteners", "board"];
export const AREA_INPUTS = [
  ...["height", "enclosure", "flow", "width", "length", "parapet", "slope", "roof-shape", "strip-width"],
  ...PRESSURE_INPUTS,
  ...ASSEMBLY_INPUTS,
  ...Object.keys(asStronger({})),
];

/** The inputs in which a bare number is in the book's own unit. */
const MEASURED_IN = {
  length: ["height", "width", "length", "parapet", "elevation", "strip-width"],
  pressure: [...PRESSURE_INPUTS, "design-pressure", "stronger-design-pressure"],
};

/**
 * @param {Typed} typed
 * @param {string[]} names
 * @returns {Typed}
 */
export function picked(typed, names) {
  return Object.fromEntries(Object.entries(typed).filter(([name]) => names.includes(name)));
}

/**
 * A job of one area, dated today.
 * @param {Typed} typed
 * @returns {Job}
 */
export function newJob(typed) {
  const now = new Date();
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((number) => `${number}`.padStart(2, "0"));
  const [inputs, own] = [picked(typed, SHARED_INPUTS), picked(typed, AREA_INPUTS)];
  const areas = [{ name: "", inputs: own }];
  const blank = { customer: "", name: "", site: "", number: "", author: "", remarks: "" };
  return { ...blank, date: date.join("-"), changed: now.toISOString(), inputs, areas };
}

/**
 * @param {Job} job
 * @param {number} index
 */
export function areaName(job, index) {
  return job.areas[index].name.trim() || `Area ${index + 1}`;
}

/** Empty until it has a name or a customer. @param {Job} job */
export function jobTitle({ name, customer }) {
  return [name.trim(), customer.trim()].filter(Boolean).join(", ");
}

/** What a bare number means in this book. */
export function bookUnits() {
  return { length: data.units.length.name, pressure: data.units.pressure.name };
}

/** @param {Job} job */
export function writeJob(job) {
  return `${JSON.stringify({ format: JOB_FORMAT, version: JOB_VERSION, units: bookUnits(), ...job }, null, 2)}\n`;
}

/** @param {string} what */
function damaged(what) {
  return new Refusal(`It is damaged: ${what}.`);
}

/**
 * @param {unknown} value
 * @param {string} what
 */
function savedRecord(value, what) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) throw damaged(`it has no ${what}`);
  return /** @type {Record<string, unknown>} */ (value);
}

/**
 * @param {unknown} value
 * @param {string} what
 */
function savedText(value, what) {
  if (typeof value !== "string") throw damaged(`its ${what} is not text`);
  return value;
}

/**
 * The fields of a saved record, once it is known to be of this format and no newer.
 * @param {string} text
 * @param {string} format
 * @param {number} version
 */
export function openSaved(text, format, version) {
  let parsed;
  try {
    parsed = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new Refusal("It is damaged, or was not saved by the finder.");
  }
  if (parsed?.format !== format) throw new Refusal("It was not saved by the finder.");
  if (parsed.version > version) throw new Refusal("It was saved by a newer finder. Open it with that one.");
  if (parsed.version !== version) throw damaged("it has no version");
  return savedRecord(parsed, "contents");
}

/**
 * An unknown input is refused, since an answer without it could be too low. A bare number from a book in other units
 * gains its unit.
 * @param {unknown} value
 * @param {string[]} names
 * @param {unknown} units
 * @returns {Typed}
 */
export function savedInputs(value, names, units) {
  const entries = Object.entries(savedRecord(value, "inputs")).map(([name, saved]) => {
    if (!names.includes(name)) throw damaged("it has an input that the finder does not know");
    const text = savedText(saved, name);
    const dimension = MEASURED_IN.length.includes(name) ? "length" : "pressure";
    const unit = savedText(savedRecord(units, "units")[dimension], "unit");
    const lacksUnit = MEASURED_IN[dimension].includes(name) && /^[^a-z'"′″’”]*[\d⅛¼½¾][\s.]*$/i.test(text);
    // Naming its unit would settle a parapet that may be in inches.
    const isDoubtful = name === "parapet" && parseFloat(text) >= data.parapet.doubtful;
    return [name, lacksUnit && !isDoubtful && unit !== bookUnits()[dimension] ? `${text} ${unit}` : text];
  });
  return Object.fromEntries(entries);
}

/**
 * Throws a Refusal for anything but a whole job.
 * @param {string} text
 * @returns {Job}
 */
export function readJob(text) {
  const saved = openSaved(text, JOB_FORMAT, JOB_VERSION);
  if (!Array.isArray(saved.areas) || saved.areas.length === 0) throw damaged("it has no roof area");
  if (saved.areas.length > MOST_AREAS) throw damaged(`it has over ${MOST_AREAS} roof areas`);
  const areas = saved.areas.map((each) => {
    const { name, inputs } = savedRecord(each, "roof area");
    return { name: savedText(name, "area’s name"), inputs: savedInputs(inputs, AREA_INPUTS, saved.units) };
  });
  const fields = ["customer", "name", "site", "number", "author", "remarks", "date", "changed"];
  const [customer, name, site, number, author, remarks, date, changed] = fields.map((field) =>
    savedText(saved[field], field),
  );
  const inputs = savedInputs(saved.inputs, SHARED_INPUTS, saved.units);
  return { customer, name, site, number, author, remarks, date, changed, inputs, areas };
}
