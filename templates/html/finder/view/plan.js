// The roof to scale, as SVG, with its longer side across the page.

import { centerOf, polygonArea } from "../calc/polygon.js";
import { areaText, lengthText } from "../numbers.js";

/** @import { Plan } from "../calc/layout.js" */
/** @import { Need } from "../calc/need.js" */
/** @import { Point } from "../calc/polygon.js" */

/** The drawing's own units. The labels stand above the roof, which can be too thin to hold them. */
const SHEET = { width: 330, roofWidth: 290, roofHeight: 180, top: 46, bottom: 22, line: 14 };

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** The ridge and the hips, each as its two ends. @param {Plan} plan @returns {Point[][]} */
function foldLines({ shape, width, length }) {
  const middle = width / 2;
  const inset = shape === "hip" ? middle : 0;
  /** @type {Point[]} */
  const ridge = [
    [inset, middle],
    [length - inset, middle],
  ];
  /** @type {Point[][]} */
  const hips = [0, width].flatMap((y) => ridge.map((end, index) => [[index * length, y], end]));
  return { gable: [ridge], hip: [ridge, ...hips] }[shape] ?? [];
}

/**
 * A point well inside the zone, and as near under its label as may be.
 * @param {Point[][]} pieces On the sheet.
 * @param {number} labelX
 */
function pointedAt(pieces, labelX) {
  const largest = Math.max(...pieces.map(polygonArea));
  const choices = pieces
    .filter((piece) => polygonArea(piece) > largest / 10)
    .flatMap((piece) => {
      const center = centerOf(piece);
      // Halfway from the center to the middle of a side is still inside.
      const sides = piece.map((corner, index) => centerOf([corner, piece[(index + 1) % piece.length]]));
      return [center, ...sides.map((side) => centerOf([center, side]))].map(([x, y]) => {
        const offCenter = Math.abs(y - center[1]);
        return { x, y, cost: 2 * (Math.abs(x - labelX) + offCenter) + y };
      });
    });
  return choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best));
}

/**
 * @param {Plan} plan
 * @param {Need[]} zones
 */
export function drawPlan(plan, zones) {
  const isTurned = plan.width > plan.length;
  const [wide, long] = [plan.width, plan.length].sort((a, b) => a - b);
  const scale = Math.min(SHEET.roofWidth / long, SHEET.roofHeight / wide);
  const [across, down] = [long * scale, wide * scale];
  const left = (SHEET.width - across) / 2;
  // A high edge lies at the foot or the right of the drawing, beside the figure that gives its length.
  /** @type {(point: Point) => Point} */
  const onSheet = ([x, y]) =>
    isTurned ? [left + across - y * scale, SHEET.top + x * scale] : [left + x * scale, SHEET.top + down - y * scale];
  const drawn = [...zones].reverse().filter(({ area }) => area);
  const piecesOf = (/** @type {Need} */ { name }) =>
    plan.pieces.filter(({ zone }) => zone === name).map(({ corners }) => corners.map(onSheet));
  const filled = drawn.map((zone) =>
    svg("path", {
      "data-zone": zone.name,
      d: piecesOf(zone)
        .map((piece) => `M${piece.join("L")}Z`)
        .join(""),
    }),
  );
  const folds = foldLines(plan).map((ends) => svg("path", { class: "edge", d: `M${ends.map(onSheet).join("L")}` }));
  const labels = drawn.flatMap((zone, index) => {
    const middle = (SHEET.width * (index + 1 / 2)) / drawn.length;
    const { x, y } = pointedAt(piecesOf(zone), middle);
    const width = zone.stripWidth === undefined ? (drawn.length > 1 ? "the rest" : "all") : lengthText(zone.stripWidth);
    return [
      svg("text", { x: middle, y: SHEET.line, class: "name" }, `Zone ${zone.number}`),
      svg("text", { x: middle, y: 2 * SHEET.line }, width),
      svg("line", { x1: middle, y1: 2 * SHEET.line + 4, x2: x, y2: y }),
      svg("circle", { cx: x, cy: y, r: 2, "data-in": zone.name }),
    ];
  });
  const areas = drawn.map((zone) => `zone ${zone.number}, ${areaText(zone.area ?? 0)}`).join("; ");
  const [side, middle] = [left + across + SHEET.line, SHEET.top + down / 2];
  const high = plan.shape === "monoslope" ? ", high edge" : "";
  return svg(
    "svg",
    {
      viewBox: `0 0 ${SHEET.width} ${SHEET.top + down + SHEET.bottom}`,
      role: "img",
      "aria-label": `The roof to scale: ${areas}`,
    },
    ...filled,
    ...folds,
    svg("rect", { class: "edge", x: left, y: SHEET.top, width: across, height: down }),
    svg(
      "text",
      { x: SHEET.width / 2, y: SHEET.top + down + SHEET.line + 2 },
      lengthText(long) + (isTurned ? "" : high),
    ),
    svg("text", { transform: `translate(${side} ${middle}) rotate(-90)` }, lengthText(wide) + (isTurned ? high : "")),
    ...labels,
  );
}
