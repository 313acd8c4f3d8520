// The worked steps of ASCE 7, which are always in the standard's own units.

import { blendPosition, countsParapet, isOpen, isSloped, roofDegrees } from "../calc/figure.js";
import { ratingBelow } from "../calc/need.js";
import { resistanceFactor } from "../calc/uplift.js";
import { data } from "../data.js";
import { decidingDecimals, factor, fixed, grouped, ratingText, short, slopeText } from "../numbers.js";

/** @import { Need, Step } from "../calc/need.js" */
/** @import { Uplift, ZoneUplift } from "../calc/uplift.js" */

export const MONOGRAPH = "RCIF monograph, as in Patterson and Mehta Eq. 8 and 13";

/**
 * A step's clause is a key of the edition's clauses, or a figure's own.
 * @param {Uplift} answer
 * @returns {(name: string, clause: string, ...equals: string[]) => Step}
 */
function stepMaker({ building: { edition } }) {
  return (name, clause, ...equals) => ({
    name,
    working: equals.join(" = "),
    clause: `${edition.title} ${edition.rules.clauses[clause] ?? clause}`,
  });
}

/** From the wind speed to the velocity pressure. @param {Uplift} answer */
function velocitySteps(answer) {
  const { building, velocity } = answer;
  const { rules } = building.edition;
  const { alpha, zg_ft } = velocity.terrain;
  const step = stepMaker(answer);
  const [speed, z, kh] = [short(building.speed, 3), short(velocity.z, 2), fixed(velocity.kh, 4)];
  const [kzt, kd, profile] = [factor(building.kzt), factor(building.edition.kd), rules.profile.factor];
  const floor = velocity.z > building.height ? `, which counts as ${z} ft` : "";
  const steps = [
    step("Wind speed", "speed", "V", `${speed} mph`),
    step("Exposure", "exposure", `${building.exposure}, with α = ${alpha} and zg = ${zg_ft} ft`),
    step(
      (building.slope ?? 0) > data.mean_height_degrees ? "Mean roof height" : "Height",
      "kz",
      "h",
      `${short(building.height, 2)} ft${floor}`,
    ),
    step("Height factor", "kz", "Kh", `${profile} (h / zg)^(2/α)`, `${profile} (${z} / ${zg_ft})^(2/${alpha})`, kh),
    step("Topographic factor", "kzt", "Kzt", kzt),
    step("Directionality factor", "kd", "Kd", kd),
  ];
  const factors = new Map([
    ["Kh", kh],
    ["Kzt", kzt],
  ]);
  if (rules.kd_in_velocity_pressure) factors.set("Kd", kd);
  if (rules.has_elevation_factor) {
    const thinned = (/** @type {string} */ elevation) => `exp(−${data.thinning_per_ft} × ${elevation})`;
    const working = [thinned("elevation"), thinned(grouped(building.elevation, 0)), fixed(velocity.ke, 4)];
    steps.push(step("Ground elevation factor", "site_factor", "Ke", ...working));
    factors.set("Ke", fixed(velocity.ke, 4));
  }
  if (rules.importance) {
    steps.push(step("Importance factor", "site_factor", "I", factor(velocity.importance)));
    factors.set("I", factor(velocity.importance));
  }
  const formula = [data.air, ...factors.keys(), "V²"].join(" ");
  const numbers = [data.air, ...factors.values(), `${speed}²`].join(" × ");
  return [
    ...steps,
    step("Velocity pressure", "velocity_pressure", "qh", formula, numbers, `${fixed(velocity.qh, 2)} psf`),
  ];
}

/**
 * @param {Uplift} answer
 * @param {ZoneUplift} zone
 * @returns {Step[]}
 */
function zoneSteps(answer, zone) {
  const { building, figure, velocity } = answer;
  const { edition } = building;
  const step = stepMaker(answer);
  const [qh, coefficient] = [fixed(velocity.qh, 2), short(zone.coefficient, 3)];
  const [symbols, numbers] = edition.rules.kd_in_velocity_pressure
    ? ["qh", qh]
    : ["qh Kd", `${qh} × ${factor(edition.kd)}`];
  const working = isOpen(building)
    ? [`${symbols} G CN`, `${numbers} × ${data.gust_factor} × ${coefficient}`]
    : [`${symbols} (GCp − GCpi)`, `${numbers} × (${coefficient} − ${building.enclosure.gcpi})`];
  const credit = zone.name === "3" && countsParapet(figure, building) ? " (as zone 2, for the parapet)" : "";
  const [name, calculated] = [`Zone ${zone.number}`, `${fixed(zone.calculated, 1)} psf`];
  const steps = [step(`${name}, ${zone.place}${credit}`, figure.clause, "p", ...working, calculated)];
  if (zone.isBelowMinimum) {
    const action = edition.applies_minimum ? "raised to" : "design for at least";
    steps.push(step(`${name}, minimum`, "minimum", `${action} ${fixed(edition.rules.minimum_psf, 1)} psf`));
  }
  return [...steps, ratingStep(zone, resistanceFactor(edition), zone.pressure, MONOGRAPH)];
}

/**
 * @param {Need} zone
 * @param {number} resistance What the pressure is multiplied by.
 * @param {number} pressure
 * @param {string} clause
 * @returns {Step}
 */
export function ratingStep({ number, required, rating }, resistance, pressure, clause) {
  const multiple = short(resistance, 3);
  const result = `${fixed(required, decidingDecimals(required, ratingBelow(rating), 1))} psf, which FM ${ratingText(rating)} covers (steps of ${data.ratings.step} psf)`;
  const working = `R = ${multiple} |p| = ${multiple} × ${fixed(-pressure, 2)} = ${result}`;
  return { name: `Zone ${number}, rating`, working, clause };
}

/** Which figure a sloped roof takes, and where the building lies in one that is interpolated. @param {Uplift} answer */
function slopedRoofStep(answer) {
  const { building, figure } = answer;
  const { blend, degrees } = figure;
  const band = `${building.shape} at ${slopeText(roofDegrees(building))}, in the band over ${degrees[0]}° to ${degrees[1]}°`;
  const how =
    blend?.on === "height-over-width"
      ? `for h/B = ${short(blendPosition(blend, building), 3)} (interpolated from ${blend.ends.join(" to ")})`
      : "interpolated on the slope";
  return stepMaker(answer)("Roof", figure.clause, blend ? `${band}, with GCp ${how}` : band);
}

/** @param {Uplift} answer */
function conversionSteps({ building: { allowableSpeed, speed } }) {
  if (allowableSpeed === undefined) return [];
  const root = `√${data.asd_factor}`;
  const working = `V = Vasd / ${root} = ${short(allowableSpeed, 1)} / ${root} = ${short(speed, 1)} mph`;
  return [{ name: "Ultimate wind speed", working, clause: "IBC §1609.3.1" }];
}

/** @param {Uplift} answer */
export function workedSteps(answer) {
  const { building, zones } = answer;
  const { enclosure, flow } = building;
  const step = stepMaker(answer);
  const inside = isOpen(building)
    ? step("Open roof", "open_roof", `slope ${slopeText(roofDegrees(building))}, ${flow} flow, G = ${data.gust_factor}`)
    : step(`Internal pressure, ${enclosure.title.toLowerCase()}`, "gcpi", "GCpi", `±${enclosure.gcpi}`);
  return [
    ...conversionSteps(answer),
    ...velocitySteps(answer),
    inside,
    ...(isSloped(answer.figure) ? [slopedRoofStep(answer)] : []),
    ...zones.flatMap((zone) => zoneSteps(answer, zone)),
  ];
}
