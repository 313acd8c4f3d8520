// Measures, slopes and ratings as people type them. What cannot be used throws a Refusal.

import { data } from "../data.js";
import { INCHES_PER_FOOT, denoise, grouped, ratingText, riseToDegrees } from "../numbers.js";

/** @import { Dimension, InputRange } from "../data.js" */

/** Its message says what is wrong and how to fix it. */
export class Refusal extends Error {}

/** @type {Record<string, string>} */
const FRACTIONS = { "⅛": " 1/8", "¼": " 1/4", "½": " 1/2", "¾": " 3/4" };
const LONGEST_QUOTE = 30;

/** Lower case, with typographic marks and fractions spelled in ASCII. @param {string} text */
function tidy(text) {
  const marked = text
    .toLowerCase()
    .replace(/[′’‘´]/g, "'")
    .replace(/[″”“]/g, '"')
    .replace(/[−–—‑]/g, "-");
  return marked
    .replace(/[⅛¼½¾]/g, (glyph) => FRACTIONS[glyph])
    .replace(/\s/g, " ")
    .trim();
}

/** @param {string} text */
function quoted(text) {
  return `“${text.slice(0, LONGEST_QUOTE)}${text.length > LONGEST_QUOTE ? "…" : ""}”`;
}

/**
 * Splits "1 1/2 in", "1/4:12", "5,280 ft" or "10,5 m" into the number, or NaN, and what follows.
 * @param {string} text
 * @returns {[number, string]}
 */
function leadingNumber(text) {
  const fraction = /^ *(\d+)\/(0*[1-9]\d*)(.*)$/.exec(text);
  if (fraction) return [Number(fraction[1]) / Number(fraction[2]), fraction[3]];
  const [, digits, rest] = /^ *([\d.,]+)(.*)$/.exec(text) ?? [];
  if (!digits) return [NaN, ""];
  const isGrouped = /^[1-9]\d{0,2}(,\d{3})+(\.|$)/.test(digits);
  const number = Number(digits.replace(/,/g, isGrouped ? "" : "."));
  const [part, after] = /^[ -] *\d+\/0*[1-9]/.test(rest) ? leadingNumber(rest.slice(1)) : [0, rest];
  return [number + part, after];
}

/** The 6 of `'-6"` or `ft 6 in`, or NaN. @param {string} text */
function inchesAfterFeet(text) {
  const [inches, unit] = leadingNumber(/^ *(?:ft|'|feet|foot)[-., ]*(.*)$/.exec(text)?.[1] ?? "");
  return inches < INCHES_PER_FOOT && /^[ .]*(in|"|''|inch|inches)?[ .]*$/.test(unit) ? inches : NaN;
}

/**
 * The two figures of "26 ft (7.9 m)", of which one is metric and the other is not; or else none.
 * @param {string} text
 * @returns {string[]}
 */
function inTwoUnits(text) {
  const [, first, second] = /^([^(]*)\(([^(]*)\)$/.exec(text) ?? [];
  return first && second && isMetric(first) !== isMetric(second) ? [first.trim(), second.trim()] : [];
}

/**
 * The value in the dimension's own unit, or NaN.
 * @param {string} text
 * @param {Dimension} dimension
 * @param {number} bareSize What a number without a unit is multiplied by.
 * @returns {number}
 */
function measure(text, dimension, bareSize) {
  const [value, converted] = inTwoUnits(text).map((figure) => measure(figure, dimension, bareSize));
  // The first is the figure itself: 60 ft (18.3 m) is not over 60 ft.
  if (value !== undefined)
    return Math.abs(value - converted) <= data.conversion_rounding * Math.abs(value) ? value : NaN;
  const [number, rest] = leadingNumber(text.replace(/^(-|\++)/, ""));
  const unit = rest.replace(/[ .]/g, "");
  const size = unit ? dimension.spellings.find(([names]) => names.includes(unit))?.[1] : bareSize;
  const inches = dimension.unit === "ft" ? inchesAfterFeet(rest) : NaN;
  return (text.startsWith("-") ? -1 : 1) * denoise(size ? number * size : number + inches / INCHES_PER_FOOT);
}

/** The number, if it names no unit, or NaN. @param {string | undefined} text */
export function bareNumber(text = "") {
  return measure(tidy(text), { unit: "", spellings: [], examples: "" }, 1);
}

/**
 * Whether it is a length or a speed in a metric unit.
 * @param {string} text
 * @returns {boolean}
 */
export function isMetric(text) {
  const [first = tidy(text)] = inTwoUnits(tidy(text));
  const unit = leadingNumber(first)[1].replace(/[ .]/g, "");
  const spellings = [data.ranges.height, data.ranges.speed].flatMap(({ dimension }) => dimension.spellings);
  return spellings.some(([names, size]) => names.includes(unit) && size !== 1 && size !== 1 / INCHES_PER_FOOT);
}

/** The unit beside the box, which a bare number is in. @param {Dimension} dimension */
function boxUnit({ unit }) {
  return { ft: data.units.length, psf: data.units.pressure }[unit] ?? { name: unit, scale: 1 };
}

/**
 * @param {number} value
 * @param {InputRange} range
 */
function isWithin(value, { least, most, includes_least }) {
  return value <= most && (value > least || (includes_least && value === least));
}

/**
 * Whether it reads as two values, as 24/36 and 24,36 do for two roof levels.
 * @param {string} text
 * @param {InputRange} range
 */
function isPair(text, range) {
  const { dimension } = range;
  if (!["ft", "mph"].includes(dimension.unit)) return false;
  if (/^\d+\/0*[1-9]/.test(text)) {
    const [, above, below] = /^([1-7])\/([2-468]) *(ft|feet|foot|in|inch|inches|'|"|'')[ .]*$/.exec(text) ?? [];
    return !(Number(above) < Number(below));
  }
  const [, first, second, rest] = /^(\d+),([1-9]\d+)(?![\d,])(.*)$/.exec(text) ?? [];
  if (!first || /^[1-9]\d{0,2},\d{3}$/.test(`${first},${second}`)) return false;
  const isCustomary = measure(`1${rest}`, dimension, 1 / boxUnit(dimension).scale) === 1;
  return isCustomary && [first, second].every((digits) => isWithin(Number(digits), range));
}

/**
 * A measure without a unit is in the unit beside its box, which in a metric book is meters or kilopascals.
 * @param {string} text
 * @param {InputRange} range
 */
export function readMeasure(text, range) {
  const { dimension, least, most } = range;
  const { name, scale } = boxUnit(dimension);
  if (isPair(tidy(text), range)) {
    throw new Refusal(
      `${quoted(text)} looks like two values for the ${range.what}. ` +
        "Give one at a time, or the more severe of the two. Write decimals with a point.",
    );
  }
  const value = measure(tidy(text), dimension, 1 / scale);
  if (isWithin(value, range)) return value;
  const [low, high] = [grouped(least * scale, 3), `${grouped(most * scale, 3)} ${name}`.trim()];
  const advice = `Use a value ${range.includes_least ? `from ${low} to` : `above ${low} and up to`} ${high}`;
  if (Number.isNaN(value)) {
    throw new Refusal(
      `Cannot read ${quoted(text)} as the ${range.what}. ${advice}, written like ${dimension.examples}.`,
    );
  }
  throw new Refusal(`The ${range.what} ${quoted(text)} is out of range. ${advice}.`);
}

/** In degrees, or NaN. A bare number could be degrees, a percentage or a pitch. @param {string} text */
function slopeDegrees(text) {
  if (text === "flat") return 0;
  const [number, rest] = leadingNumber(text.replace(/\/12$/, ":12"));
  const unit = rest.replace(/ /g, "").replace(/\.+$/, "");
  if (unit === "" && number === 0) return 0;
  if (/^(deg|degrees?|°|º)$/.test(unit)) return number;
  if (/^(%|percent)$/.test(unit)) return riseToDegrees((number * INCHES_PER_FOOT) / 100);
  if (/^(in12|on12|":12"?|("|in|inch|inches)(per|\/)(ft|foot))$/.test(unit)) return riseToDegrees(number);
  if (/^("|in|inch|inches)$/.test(unit) && number <= data.most_plain_inches) return riseToDegrees(number);
  const [run, after] = leadingNumber(unit.slice(1));
  return unit.startsWith(":") && run > 0 && !after ? riseToDegrees((number * INCHES_PER_FOOT) / run) : NaN;
}

/** @param {string} text */
export function degreesOrNaN(text) {
  return slopeDegrees(tidy(text));
}

/** In degrees. @param {string} text */
export function readSlope(text) {
  const degrees = degreesOrNaN(text);
  if (Number.isNaN(degrees))
    throw new Refusal(`Cannot read ${quoted(text)} as a slope. Write it like 1/4:12, 5deg or 2%.`);
  if (degrees >= riseToDegrees(Infinity)) throw new Refusal(`A slope of ${quoted(text)} is too steep for a roof.`);
  return degrees;
}

/**
 * An uplift, with or without its minus sign.
 * @param {string} text
 * @param {InputRange} range
 */
export function readUplift(text, range) {
  return readMeasure(tidy(text).replace(/^-/, ""), range);
}

/** @param {string} text */
export function readFasteners(text) {
  const count = readMeasure(text, data.ranges.fasteners);
  if (Number.isInteger(count)) return count;
  throw new Refusal(`${quoted(text)} is not a whole number of fasteners.`);
}

/** The tested resistance of "1-90", "FM 1-90", "90", or with fire and hail classes, "1A-90 SH". @param {string} text */
export function readRating(text) {
  const { lowest, highest, step, prefixes, hail_classes } = data.ratings;
  const hail = `(?:[-,/(]*(?:${hail_classes.join("|")}))?\\)*`;
  const pattern = new RegExp(`^(?:fm-?)?(?:class)?(?:${prefixes.join("|")})?(\\d+)(?:psf)?${hail}$`);
  const psf = Number(pattern.exec(tidy(text).replace(/ /g, ""))?.[1]);
  if (psf >= lowest && psf <= highest && psf % step === 0) return psf;
  const examples = [0, 1, 2].map((steps) => ratingText(lowest + steps * step)).join(", ");
  const advice = /^-|\.\d/.test(tidy(text))
    ? "It looks like an approval’s design pressure, which is checked in another way."
    : `Use ${examples} and so on, in steps of ${step}. The number is psf tested, not mph.`;
  throw new Refusal(`${quoted(text)} is not an FM rating. ${advice}`);
}
