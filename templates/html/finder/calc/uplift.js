// Uplift by ASCE 7, unrounded, in psf, feet and mph. A test holds it equal to the Rust.

import { data } from "../data.js";
import { highestSpeed } from "./assembly.js";
import { chooseFigure, downward, isOpen, isSloped, suction } from "./figure.js";
import { layOut, onRoof, placeIn } from "./layout.js";
import { ratingFor, zoneNumber } from "./need.js";

/** @import { Edition } from "../data.js" */
/** @import { Building } from "../input/building.js" */
/** @import { Need } from "./need.js" */

/**
 * @typedef {object} ZoneFigures
 * @property {number} coefficient GCp, or CN for an open building.
 * @property {number} calculated Before any minimum.
 * @property {number} pressure At the edition's own level.
 * @property {boolean} isBelowMinimum
 * @property {number} smallAreaRating Some curves keep rising below the area that ratings rest on.
 */

/**
 * @typedef {Need & ZoneFigures} ZoneUplift
 * @typedef {ReturnType<typeof uplift>} Uplift
 */

/** The sides of an open roof's plan for which h/L is outside the figure's range. @param {Building} building */
export function sidesOutOfRange(building) {
  const [least, most] = data.open_roof.height_over_length;
  const isOut = (/** @type {number} */ side) => building.height / side < least || building.height / side > most;
  return isOpen(building) ? building.sides.filter(isOut) : [];
}

/** From a pressure at the edition's own level to the resistance that it requires. @param {Edition} edition */
export function resistanceFactor(edition) {
  return edition.safety_factor * edition.allowable_factor;
}

/** q = 0.00256 Kh Kzt Kd Ke I V², with the factors that the edition has. @param {Building} building */
function velocityPressure({ edition, speed, exposure, height, elevation, kzt, riskCategory }) {
  const { profile, importance: categories, exposure_b_floor_ft: floor, kd_in_velocity_pressure } = edition.rules;
  const terrain = edition.terrains[exposure];
  const z = Math.max(height, data.lowest_ft, exposure === "B" ? (floor ?? 0) : 0);
  const kh = profile.factor * (z / terrain.zg_ft) ** (2 / terrain.alpha);
  const ke = Math.exp(-data.thinning_per_ft * elevation);
  const importance = categories ? edition.importances[riskCategory] : 1;
  const withoutKd = data.air * kh * kzt * ke * importance * speed * speed;
  const design = withoutKd * edition.kd;
  return { terrain, z, kh, ke, importance, design, qh: kd_in_velocity_pressure ? design : withoutKd };
}

/**
 * p = qh (GCp − GCpi), or for an open building qh G CN, in each zone that the roof has, from the middle outward.
 * It throws a Refusal if the standard has no figure for the roof.
 * @param {Building} building
 */
export function uplift(building) {
  const { edition, height, enclosure, sides, speed } = building;
  const figure = chooseFigure(building);
  const layout = data.layouts[figure.layout];
  const velocity = velocityPressure(building);
  const plan = sides.length ? layOut([layout], height, sides, isSloped(figure) ? building.shape : "flat") : undefined;
  const net = (/** @type {number} */ coefficient) =>
    velocity.design * (isOpen(building) ? data.gust_factor * coefficient : coefficient - enclosure.gcpi);
  /** @type {ZoneUplift[]} */
  const everyZone = figure.zones.map(({ zone: name }) => {
    const coefficient = suction(figure, building, name, data.rated_sqft);
    const calculated = net(coefficient);
    const isBelowMinimum = -calculated < edition.rules.minimum_psf;
    const pressure = isBelowMinimum && edition.applies_minimum ? -edition.rules.minimum_psf : calculated;
    const required = resistanceFactor(edition) * -pressure;
    const allowableAsCalculated = calculated * edition.allowable_factor;
    return {
      ...{ name, number: zoneNumber(name), place: placeIn(layout, name) },
      ...{ coefficient, calculated, pressure, isBelowMinimum, required, rating: ratingFor(required) },
      ultimate: edition.rules.level === "ultimate" ? pressure : undefined,
      allowable: pressure * edition.allowable_factor,
      smallAreaRating: ratingFor(resistanceFactor(edition) * -net(suction(figure, building, name, data.smallest_sqft))),
      goodTo: (assembly) => highestSpeed(assembly, speed, allowableAsCalculated, edition.safety_factor),
    };
  });
  const pressesDown = isSloped(figure) ? velocity.design * (downward(figure, building) + enclosure.gcpi) : undefined;
  return { building, figure, layout, velocity, plan, pressesDown, everyZone, zones: onRoof(everyZone, plan, height) };
}
