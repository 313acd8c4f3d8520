// The rows of the book that are nearest to a building and no milder than it.

import { data } from "../data.js";
import { countsParapet, isOpen, isSloped, roofDegrees } from "./figure.js";
import { uplift } from "./uplift.js";

/** @import { Series } from "../data.js" */
/** @import { Uplift } from "./uplift.js" */

/**
 * @typedef {object} TableLink
 * @property {string} title Its appendix's.
 * @property {string} number
 * @property {string} address
 * @property {number} mph
 * @property {number} height
 * @property {number} severity Only for comparing one link with another.
 */

/**
 * Whether the series is for this sort of building, and takes no credit that the building lacks.
 * @param {Series} series
 * @param {Uplift} answer
 */
function covers(series, { building, figure }) {
  const { edition } = building;
  const roofIsCovered = isOpen(building)
    ? series.degrees >= roofDegrees(building) - data.ratings.noise &&
      (series.flow === "obstructed" || building.flow === "clear")
    : !series.has_parapet || countsParapet(figure, building) || isSloped(figure);
  return (
    roofIsCovered &&
    series.edition === edition.name &&
    series.enclosures.includes(building.enclosure.name) &&
    series.kzt >= building.kzt &&
    series.elevation_ft <= building.elevation &&
    series.kd >= edition.kd &&
    series.safety_factor >= edition.safety_factor
  );
}

/**
 * The next higher speed and height, among the rows that have the building's own coefficients.
 * @param {Series} series
 * @param {Uplift} answer
 * @returns {TableLink[]} One, or none.
 */
function nextHigher(series, { building, figure, velocity, everyZone }) {
  const table = series.tables.find(({ mph, importance }) => mph >= building.speed && importance >= velocity.importance);
  const index = series.groups.findIndex(
    ({ layout, clause, exposures, heights_ft }) =>
      layout === figure.layout &&
      clause === figure.clause &&
      exposures.includes(building.exposure) &&
      Math.max(...heights_ft) >= building.height,
  );
  if (!table || index < 0) return [];
  const group = series.groups[index];
  const row = group.heights_ft.findIndex((feet) => feet >= building.height);
  const height = group.heights_ft[row];
  // A table that prints the worst of its band is no milder than it would be at the building's own slope.
  const isWorstOfBand = series.is_whole_band && figure.blend?.on === "slope";
  const { zones } = uplift({
    ...building,
    speed: table.mph,
    height,
    kzt: series.kzt,
    elevation: series.elevation_ft,
    shape: series.shape,
    slope: isWorstOfBand ? building.slope : series.degrees,
    parapet: series.has_parapet ? building.parapet : 0,
    sides: [],
  });
  // A table for one slope can be milder in some zone than another slope of the same figure.
  if (zones.some((zone, place) => zone.required < everyZone[place].required - data.ratings.noise)) return [];
  const severity = zones.reduce((sum, zone) => sum + zone.required, 0);
  // Its own exposure's cells, which on a phone may start off the screen.
  const lastColumn = group.last_columns[group.exposures.indexOf(building.exposure)];
  const address = `pages/${table.id}.html#row-${index + 1}-${row + 1}-${lastColumn}`;
  return [{ title: series.title, number: table.number, address, mph: table.mph, height, severity }];
}

/** The nearest safe table of each sort that the book has. @param {Uplift} answer */
export function safeTables(answer) {
  const links = data.series.filter((series) => covers(series, answer)).flatMap((series) => nextHigher(series, answer));
  links.sort((a, b) => a.severity - b.severity);
  return links.filter((link) => links.find(({ title }) => title === link.title) === link);
}
