// Numbers as print shows them, in the book's units.

import { data } from "./data.js";

export const INCHES_PER_FOOT = 12;
const MOST_DECIMALS = 8;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Drops the noise of a conversion, which must not lift 18.288 m above 60 ft. @param {number} value */
export function denoise(value) {
  return Math.round(value * 1e9) / 1e9;
}

/** @param {number} inches Rise in a foot of run. */
export function riseToDegrees(inches) {
  return Math.atan(inches / INCHES_PER_FOOT) / RADIANS_PER_DEGREE;
}

/** @param {number} degrees */
export function degreesToRise(degrees) {
  return denoise(INCHES_PER_FOOT * Math.tan(degrees * RADIANS_PER_DEGREE));
}

/**
 * Exactly `decimals` places, halves away from zero, with a true minus.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const scale = 10 ** decimals;
  // The nudge keeps a half that binary arithmetic left a hair short, such as 1.005, a half.
  const digits = Math.round(Math.abs(value) * scale * (1 + 4 * Number.EPSILON));
  return (value < 0 && digits > 0 ? "−" : "") + (digits / scale).toFixed(decimals);
}

/**
 * At most `decimals` places, without trailing zeros.
 * @param {number} value
 * @param {number} decimals
 */
export function short(value, decimals) {
  return decimals === 0 ? fixed(value, 0) : fixed(value, decimals).replace(/\.?0+$/, "");
}

/**
 * As `short`, with commas between thousands.
 * @param {number} value
 * @param {number} decimals
 */
export function grouped(value, decimals) {
  return short(value, decimals).replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1.0" or "1.15". @param {number} value */
export function factor(value) {
  return Number.isInteger(value) ? fixed(value, 1) : short(value, 3);
}

/** The figure alone. @param {number} psf */
export function pressureFigure(psf) {
  return fixed(psf * data.units.pressure.scale, data.units.decimals);
}

/**
 * The usual places, or more where a size over the limit would look no more than it.
 * @param {number} size
 * @param {number} limit
 * @param {number} usual
 */
export function decidingDecimals(size, limit, usual) {
  const looksOver = (/** @type {number} */ decimals) =>
    Number(fixed(size, decimals)) > Math.max(Number(fixed(limit, decimals)), limit);
  const places = Array.from({ length: MOST_DECIMALS - usual + 1 }, (_, more) => usual + more);
  return (size > limit ? places.find(looksOver) : usual) ?? usual;
}

/**
 * As `pressureFigure`, with the digits that decide whether it is over the limit.
 * @param {number} psf
 * @param {number | undefined} limit In psf.
 */
export function decidingFigure(psf, limit = Infinity) {
  const { scale } = data.units.pressure;
  return fixed(psf * scale, decidingDecimals(Math.abs(psf) * scale, limit * scale, data.units.decimals));
}

/** A pressure that was typed, with its unit and all its digits. @param {number} psf */
export function pressureText(psf) {
  return `${short(psf * data.units.pressure.scale, 3)} ${data.units.pressure.name}`;
}

/** A pressure that must be reached, and so is rounded up. @param {number} psf */
export function leastPressureText(psf) {
  const scale = data.units.pressure.scale * 10 ** data.units.decimals;
  return pressureText(Math.ceil(denoise(psf * scale)) / scale);
}

/** "December 31, 2026". What is not a date is left as it is. @param {string} date */
export function dateText(date) {
  const day = new Date(`${date}T12:00`);
  return Number.isNaN(day.getTime()) ? date : day.toLocaleDateString("en-US", { dateStyle: "long" });
}

/** @param {number} feet */
export function lengthText(feet) {
  return `${grouped(feet * data.units.length.scale, 2)} ${data.units.length.name}`;
}

/** @param {number} squareFeet */
export function areaText(squareFeet) {
  const area = squareFeet * data.units.length.scale ** 2;
  return `${area < 1 ? "under 1" : grouped(area, 0)} ${data.units.is_metric ? "m²" : "sq ft"}`;
}

/** The maps are in mph, so a metric book gives both. @param {number} mph */
export function speedText(mph) {
  const { is_metric, speed } = data.units;
  if (is_metric && short(mph, 1) !== short(mph, 3))
    return `${short(mph * speed.scale, 3)} ${speed.name} (${fixed(mph, 1)} mph)`;
  return `${short(mph, 3)} mph${is_metric ? ` (${fixed(mph * speed.scale, 1)} ${speed.name})` : ""}`;
}

/** As `speedText`, rounded down. @param {number} mph */
export function speedLimitText(mph) {
  const { is_metric, speed } = data.units;
  return `${mph} mph${is_metric ? ` (${Math.floor(mph * speed.scale)} ${speed.name})` : ""}`;
}

/** "¼:12 (1.2°)". @param {number} degrees */
export function slopeText(degrees) {
  const rise = short(degreesToRise(degrees), 2);
  const pitch = rise
    .replace(/\.25$/, "¼")
    .replace(/\.5$/, "½")
    .replace(/\.75$/, "¾")
    .replace(/^0(?=[¼½¾])/, "");
  return `${pitch}:12 (${short(degrees, 1)}°)`;
}

/** "1-90". @param {number} psf */
export function ratingText(psf) {
  return `1-${psf}`;
}
