// Lays a figure's zones on one rectangular roof: the pieces, width and area of each.

import { data } from "../data.js";
import { centerOf, cut, excess, polygonArea } from "./polygon.js";

/** @import { Layout, Patch, ZoneName } from "../data.js" */
/** @import { Need } from "./need.js" */
/** @import { HalfPlane, Point } from "./polygon.js" */

/**
 * @typedef {object} Plan Points are in feet: x along the length, and y across the width from any high edge.
 * @property {number} width
 * @property {number} length
 * @property {string} shape Of a roof whose zones follow its ridge or high edge; otherwise "flat".
 * @property { { zone: ZoneName, corners: Point[] }[] } pieces Each is convex, and wholly in one zone.
 * @property {Map<ZoneName, number>} stripWidths
 * @property {number} [cornerLeg] Where the corner zones are Ls.
 */

/**
 * What the layout's distances are multiples of, in feet.
 * @param {Layout} layout
 * @param {number} height
 * @param {number} leastWidth
 */
export function layoutUnit({ unit }, height, leastWidth) {
  const shares = data.geometry;
  const usualA = Math.min(shares.a_of_width * leastWidth, unit === "tall-a" ? Infinity : shares.a_of_height * height);
  return unit === "height" ? height : Math.max(usualA, shares.least_a_of_width * leastWidth, shares.least_a_ft);
}

/**
 * The convex regions that make up a patch, in the half of the roof nearer x = 0.
 * @param {Patch} patch
 * @param {number} unit
 * @param {number} width
 * @returns {HalfPlane[][]}
 */
function patchRegions({ from, within, from_end }, unit, width) {
  const [reach, middle] = [within * unit, width / 2];
  // A hip runs at 45°, and its strip is measured square to it.
  const slant = reach * Math.SQRT2;
  /** @type {(x: number, y: number, limit: number) => HalfPlane} */
  const side = (x, y, limit) => [x, y, limit];
  const [high, low] = [side(0, 1, reach), side(0, -1, reach - width)];
  const ridge = [side(0, 1, middle + reach), side(0, -1, reach - middle)];
  const byLine = {
    sides: [[high], [low]],
    "high-edge": [[high]],
    "low-edge": [[low]],
    ridge: [ridge],
    "ridge-and-hips": [
      [...ridge, side(-1, 0, -middle)],
      [side(0, 1, middle), side(1, -1, slant), side(-1, 1, slant)],
      [side(0, -1, -middle), side(1, 1, width + slant), side(-1, -1, slant - width)],
    ],
  };
  const nearEnd = from_end === null ? [] : [side(1, 0, from_end * unit)];
  return (from === null ? [[]] : byLine[from]).map((region) => [...region, ...nearEnd]);
}

/**
 * A point belongs to the first region that covers it.
 * @param { { zone: ZoneName, sides: HalfPlane[] }[] } regions
 * @param {number} width
 * @param {number} length
 * @returns {Plan["pieces"]}
 */
function cutIntoPieces(regions, width, length) {
  /** @type {Point[][]} */
  let pieces = [
    [
      [0, 0],
      [length / 2, 0],
      [length / 2, width],
      [0, width],
    ],
  ];
  for (const side of regions.flatMap(({ sides }) => sides)) pieces = pieces.flatMap((piece) => cut(piece, side));
  return pieces.flatMap((corners) => {
    const center = centerOf(corners);
    const region = regions.find(({ sides }) => sides.every((side) => excess(side, center) <= 0));
    const mirrored = corners.map(([x, y]) => /** @type {Point} */ ([length - x, y])).reverse();
    return region ? [corners, mirrored].map((each) => ({ zone: region.zone, corners: each })) : [];
  });
}

/** @param {ZoneName} name */
function placeFromMiddle(name) {
  return data.zones.findIndex((zone) => zone.name === name);
}

/**
 * Given two layouts of a flat roof, each point takes the outer of its two zones.
 * @param {Layout[]} layouts
 * @param {number} height
 * @param {number[]} sides The width and the length.
 * @param {string} [shape]
 * @returns {Plan}
 */
export function layOut(layouts, height, sides, shape = "flat") {
  // The ridge of a hip roof can only run along its longer side.
  const [width, length] = shape === "hip" ? [...sides].sort((a, b) => a - b) : sides;
  const extents = layouts.flatMap((layout) =>
    layout.zones.map((extent) => ({ ...extent, unit: layoutUnit(layout, height, Math.min(...sides)) })),
  );
  if (layouts.length > 1) extents.sort((a, b) => placeFromMiddle(b.zone) - placeFromMiddle(a.zone));
  const regions = extents.flatMap(({ zone, patches, unit }) =>
    patches.flatMap((patch) => patchRegions(patch, unit, width)).map((region) => ({ zone, sides: region })),
  );
  const pieces = cutIntoPieces(regions, width, length);
  const present = extents.filter(({ zone }) => pieces.some((piece) => piece.zone === zone));
  const strips = present.filter(({ zone }) => zone !== present[present.length - 1].zone);
  /** @type {Plan["stripWidths"]} */
  const stripWidths = new Map();
  for (const { zone, width: share, unit } of strips) {
    stripWidths.set(zone, Math.max(stripWidths.get(zone) ?? 0, (share ?? 0) * unit));
  }
  const corners = strips.filter(({ zone }) => zone === "3" && shape === "flat");
  const legs = corners.flatMap(({ patches, unit }) => patches.map((patch) => (patch.from_end ?? 0) * unit));
  const cornerLeg = legs.some((leg) => leg > (stripWidths.get("3") ?? 0)) ? Math.max(...legs) : undefined;
  return { width, length, shape, pieces, stripWidths, cornerLeg };
}

/**
 * The zones with their sizes. One that the roof is too small for has an area of zero.
 * @template {Need} T
 * @param {T[]} zones
 * @param {Plan} plan
 * @returns {T[]}
 */
export function sized(zones, { pieces, stripWidths }) {
  return zones.map((zone) => {
    const own = pieces.filter((piece) => piece.zone === zone.name);
    const area = own.reduce((sum, piece) => sum + polygonArea(piece.corners), 0);
    return { ...zone, area, stripWidth: stripWidths.get(zone.name), onlyIfWider: undefined };
  });
}

/**
 * The zones that the roof has. Without a plan, whether it has a zone 1′ is unknown.
 * @template {Need} T
 * @param {T[]} zones
 * @param {Plan | undefined} plan
 * @param {number} height
 * @returns {T[]}
 */
export function onRoof(zones, plan, height) {
  if (plan) return sized(zones, plan).filter(({ area }) => area !== 0);
  return zones.map((zone) =>
    zone.name === "1'" ? { ...zone, onlyIfWider: 2 * data.geometry.field_h * height } : zone,
  );
}

/**
 * The zone in a plain word or two.
 * @param {Layout} layout
 * @param {ZoneName} name
 */
export function placeIn(layout, name) {
  return layout.zones.find(({ zone }) => zone === name)?.place ?? "";
}
