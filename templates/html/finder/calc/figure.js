// Chooses the figure of the standard for a roof, and reads its coefficients.

import { data } from "../data.js";
import { Refusal } from "../input/read.js";
import { degreesToRise, riseToDegrees, slopeText } from "../numbers.js";

/** @import { Curve, Figure, ZoneName } from "../data.js" */
/** @import { Building, Structure } from "../input/building.js" */

/** @param {Structure} building */
export function isOpen(building) {
  return building.enclosure.name === "open";
}

/** Whether it is for sloped roofs, as against flat, tall and open ones. @param {Figure} figure */
export function isSloped(figure) {
  return figure.buildings === "walled";
}

/** The slope, or for an open roof without one, the usual slope. @param {Structure} building */
export function roofDegrees(building) {
  return building.slope ?? (isOpen(building) ? riseToDegrees(data.open_roof.usual_rise) : 0);
}

/**
 * Straight between points, which rise in x, and level beyond the ends.
 * @param {number[][]} points
 * @param {number} x
 */
export function interpolate(points, x) {
  const after = points.findIndex(([at]) => x <= at);
  if (after <= 0) return points[after === 0 ? 0 : points.length - 1][1];
  const [[x0, y0], [x1, y1]] = [points[after - 1], points[after]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The first figure that is for this building and shape, and reaches up to its slope. @param {Building} building */
export function chooseFigure(building) {
  const { edition, height, shape, flow } = building;
  const degrees = roofDegrees(building);
  const kinds = isOpen(building) ? [`open-${flow}`] : ["walled", height <= data.low_rise_ft ? "low" : "tall"];
  const figures = edition.figures.filter(
    ({ buildings, shapes }) => kinds.includes(buildings) && shapes.includes(shape),
  );
  const slope = slopeText(degrees);
  if (figures.length === 0) {
    throw new Refusal(`There is no figure here for a ${shape} roof on an open building: ask an engineer about it.`);
  }
  if (
    isOpen(building) &&
    (degrees >= riseToDegrees(Infinity) || degreesToRise(degrees) > data.open_roof.steepest_rise)
  ) {
    const steepest = slopeText(riseToDegrees(data.open_roof.steepest_rise));
    throw new Refusal(
      `A slope of ${slope} is too steep for an open building. Its figure covers slopes to ${steepest}.`,
    );
  }
  const figure = figures.find((each) => degrees <= each.degrees[1]);
  if (figure) return figure;
  const steepest = Math.max(...figures.map((each) => each.degrees[1]));
  throw new Refusal(
    `${edition.title} has no figure for a ${shape} roof at a slope of ${slope}. ` +
      `Its ${shape} roofs end at ${steepest}°: ask an engineer about this one.`,
  );
}

/**
 * @param {Figure} figure
 * @param {Structure} building
 */
export function countsParapet(figure, building) {
  return figure.credits_parapet && building.parapet >= data.parapet.credited;
}

/**
 * Where the building lies on the scale that the figure is blended on. Without a plan, h/B takes the worse end.
 * @param {NonNullable<Figure["blend"]>} blend
 * @param {Structure} building
 */
export function blendPosition({ on, ends }, building) {
  if (on === "slope") return roofDegrees(building);
  return building.sides.length ? building.height / Math.min(...building.sides) : ends[1];
}

/**
 * The zone's GCp, or an open roof's CN, with any credit for a parapet.
 * @param {Figure} figure
 * @param {Structure} building
 * @param {ZoneName} name
 * @param {number} area In square feet.
 */
export function suction(figure, building, name, area) {
  const taken = name === "3" && countsParapet(figure, building) ? "2" : name;
  return readFigure(figure, building, area, (zones) => zones.find(({ zone }) => zone === taken)?.suction ?? []);
}

/**
 * A sloped roof's positive GCp, which is the same in all its zones.
 * @param {Figure} figure
 * @param {Structure} building
 */
export function downward(figure, building) {
  return readFigure(figure, building, data.rated_sqft, (zones) => zones[0].positive ?? []);
}

/**
 * @param {Figure} figure
 * @param {Structure} building
 * @param {number} area
 * @param {(zones: Figure["zones"]) => Curve} curveIn
 */
function readFigure(figure, building, area, curveIn) {
  // The charts are straight in the logarithm of the area.
  const read = (/** @type {Curve} */ curve) =>
    interpolate(
      curve.map(([at, value]) => [Math.log10(at), value]),
      Math.log10(area),
    );
  const { blend } = figure;
  const first = curveIn(figure.zones);
  if (!blend) return read(first);
  const second = curveIn(blend.toward);
  /** @type {(from: number, to: number) => number} */
  const between = (from, to) =>
    interpolate(
      blend.ends.map((end, index) => [end, index ? to : from]),
      blendPosition(blend, building),
    );
  if (blend.of === "values") return between(read(first), read(second));
  return read(first.map((point, index) => point.map((from, axis) => between(from, second[index][axis]))));
}
