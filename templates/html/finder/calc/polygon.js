// Convex polygons, and cutting them along a line.

/**
 * @typedef {[number, number]} Point
 * @typedef {[x: number, y: number, limit: number]} HalfPlane The points whose weighted sum is at most the limit.
 */

/** Points closer than this, in feet, are one point. */
const SAME_POINT = 1e-7;

/**
 * @param {HalfPlane} side
 * @param {Point} point
 */
export function excess([across, down, limit], [x, y]) {
  const beyond = across * x + down * y - limit;
  return Math.abs(beyond) > SAME_POINT ? beyond : 0;
}

/** @param {Point[]} polygon */
function edgesOf(polygon) {
  return polygon.map((from, index) => [from, polygon[(index + 1) % polygon.length]]);
}

/**
 * The pieces on each side of the boundary: two, or the polygon itself.
 * @param {Point[]} polygon
 * @param {HalfPlane} side
 */
export function cut(polygon, side) {
  /** @type {Point[][]} */
  const [inside, outside] = [[], []];
  for (const [from, to] of edgesOf(polygon)) {
    const [here, there] = [excess(side, from), excess(side, to)];
    if (here <= 0) inside.push(from);
    if (here >= 0) outside.push(from);
    if (here * there >= 0) continue;
    const share = here / (here - there);
    for (const piece of [inside, outside]) {
      piece.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    }
  }
  return inside.length < 3 || outside.length < 3 ? [polygon] : [inside, outside];
}

/** @param {Point[]} polygon */
export function polygonArea(polygon) {
  return Math.abs(edgesOf(polygon).reduce((sum, [from, to]) => sum + from[0] * to[1] - to[0] * from[1], 0)) / 2;
}

/** The mean of the corners, which lies inside. @param {Point[]} polygon @returns {Point} */
export function centerOf(polygon) {
  const mean = (/** @type {number} */ axis) => polygon.reduce((sum, point) => sum + point[axis], 0) / polygon.length;
  return [mean(0), mean(1)];
}
