// The tiles and tables of an answer's zones, for the screen and for the quote.

import { needIn, ratingBelow } from "../calc/need.js";
import { areaText, decidingFigure, lengthText, pressureFigure, ratingText } from "../numbers.js";
import { listed } from "../words/lists.js";
import { make } from "./dom.js";

/** @import { Answer, Need } from "../calc/need.js" */
/** @import { Reading } from "../calc/answer.js" */
/** @import { Content } from "./dom.js" */
/** @typedef {[head: string, cell: (zone: Need) => Content, total?: string]} ZoneColumn */

export const ULTIMATE_HEAD = "Ultimate uplift";
export const REQUIRED_HEAD = "Required resistance";
/** More tiles than this do not fit across a phone. */
const MOST_TILES_IN_A_ROW = 4;

/** The zones that the roof is known to have. @param {Need[]} zones */
export function sureZones(zones) {
  return zones.filter((zone) => zone.onlyIfWider === undefined);
}

/** @param {Need} zone */
export function shortPlace(zone) {
  return zone.name === "1'" ? "interior" : zone.place;
}

/** So that a head does not break at the hyphen of "7-16". @param {string} text */
function unbroken(text) {
  return text
    .split(/(\S+-\S+)/)
    .map((piece, index) => (index % 2 ? make("span", { class: "unbroken" }, piece) : piece));
}

/**
 * @param {Need[]} zones
 * @param {ZoneColumn[]} columns
 * @param {string} [caption]
 */
export function zoneTable(zones, columns, caption) {
  const row = (/** @type {Need} */ zone) => {
    const place = zone.onlyIfWider === undefined ? zone.place : `if over ${lengthText(zone.onlyIfWider)} wide`;
    const head = make("th", { scope: "row" }, `Zone ${zone.number} `, make("small", {}, place));
    const attributes = { "data-zone": zone.name, class: zone.onlyIfWider === undefined ? "" : "doubtful" };
    return make("tr", attributes, head, ...columns.map(([, cell]) => make("td", {}, cell(zone))));
  };
  const heads = ["Zone", ...columns.map(([head]) => head)].map((head) =>
    make("th", { scope: "col" }, ...unbroken(head)),
  );
  const totals = columns.map(([, , total]) => make("td", {}, total ?? ""));
  const foot = make("tfoot", {}, make("tr", {}, make("th", { scope: "row" }, "Total"), ...totals));
  return make(
    "table",
    {},
    ...(caption ? [make("caption", {}, caption)] : []),
    make("thead", {}, make("tr", {}, ...heads)),
    make("tbody", {}, ...zones.map(row)),
    ...(columns.some(([, , total]) => total) ? [foot] : []),
  );
}

/** @param {Answer} answer */
export function ratingTiles(answer) {
  const zones = sureZones(answer.zones);
  const isMany = zones.length > MOST_TILES_IN_A_ROW;
  const tile = (/** @type {Need} */ zone) =>
    make(
      "li",
      { "data-zone": zone.name },
      make("span", {}, `${shortPlace(zone)} `),
      make("strong", {}, ratingText(zone.rating)),
      make("small", {}, isMany ? ` ${zone.number}` : ` Zone ${zone.number}`),
    );
  // The style sheet makes the ratings as large as this many letters in a row allow.
  const letters =
    Math.max(zones.length, 3) * Math.max("1-120".length, ...zones.map((zone) => ratingText(zone.rating).length));
  return make("ul", { class: isMany ? "tiles many" : "tiles", style: `--letters: ${letters}` }, ...zones.map(tile));
}

/** An older style sheet knows the class `caution`, and so sets them off too. @param {string[]} warnings */
export function warningLines(warnings) {
  return warnings.map((warning) => make("p", { class: "caution warning" }, make("b", {}, "Warning: "), warning));
}

/** Why there is no answer. @param {Reading} reading */
export function noAnswerLines({ missing, problems }) {
  const refusals = problems.map(({ message }) => make("p", { class: "refusal" }, message));
  return refusals.length
    ? refusals
    : [make("p", { class: "prompt" }, `Give the ${listed(missing)} to see the ratings.`)];
}

/** For a zone 1′ that the roof may not have. @param {Answer} answer */
export function interiorNote({ zones }) {
  const { onlyIfWider, rating } = zones[0];
  if (onlyIfWider === undefined) return "";
  const wide = lengthText(onlyIfWider);
  return `Only a roof over ${wide} wide both ways has a zone 1′ inside the field, where ${ratingText(rating)} will do.`;
}

/**
 * @param {Need[]} zones
 * @param {number} [designPressure] That of the assembly, whose verdict the digits must not hide.
 * @returns {ZoneColumn[]}
 */
export function pressureColumns(zones, designPressure) {
  /** @type {ZoneColumn[]} */
  const columns = [
    [ULTIMATE_HEAD, ({ ultimate }) => pressureFigure(ultimate ?? NaN)],
    ["Allowable uplift", ({ allowable }) => decidingFigure(allowable, designPressure)],
    [REQUIRED_HEAD, ({ required, rating }) => decidingFigure(required, ratingBelow(rating))],
  ];
  return columns.slice(zones[0].ultimate === undefined ? 1 : 0);
}

/** @type {ZoneColumn[]} */
export const SIZE_COLUMNS = [
  ["Width", ({ stripWidth, area }) => (stripWidth ? lengthText(stripWidth) : area ? "the rest" : "–")],
  ["Area", ({ area }) => (area ? areaText(area) : "none")],
];

/** Each method's rating, where there are two. @param {Answer} answer */
export function methodsTable({ outcomes, zones }) {
  /** @type {ZoneColumn[]} */
  const each = outcomes.map((outcome) => [
    outcome.title,
    ({ name }) => ratingText(needIn(outcome.everyZone, name).rating),
  ]);
  return zoneTable(zones, [...each, ["Governs", ({ governs }) => make("b", {}, governs ?? "")]]);
}
