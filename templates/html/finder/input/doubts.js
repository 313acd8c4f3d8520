// Input that can be read in two ways. Each is read in the more severe one, with the warning that `lookup` gives.

import { data } from "../data.js";
import { short } from "../numbers.js";
import { say } from "../words/lists.js";
import { bareNumber, isMetric, readMeasure } from "./read.js";

/** @import { CodeYear, Edition } from "../data.js" */
/** @import { Taker } from "./taker.js" */

const ALLOWABLE_LABEL = /[(, ]*(v?asd|nominal|v?nom|allowable|service)[).:= ]*/i;
const ULTIMATE_LABEL = /[(, ]*(ultimate|v?ult|lrfd|strength)[).:= ]*/i;
const MEASURES = ["speed", "speed-asd", "fm-speed", "width", "length", "parapet", "elevation"];

/** The number of feet, if no unit was typed. In a metric book the box is labeled in meters. @param {string} text */
function bareFeet(text) {
  return data.units.is_metric ? NaN : bareNumber(text);
}

/** @param {Taker} taker */
export function readHeight(taker) {
  const { typed } = taker;
  const height = taker.measure("height", "height");
  const feet = bareFeet(typed.height);
  if (feet > 0 && MEASURES.some((input) => isMetric(typed[input] ?? ""))) {
    taker.warnings.push(
      `The height has no unit, and was read as ${typed.height} ft. For a metric figure, add its unit.`,
    );
  } else if (feet < data.lowest_likely_ft) taker.warnings.push(say(data.words.low_height, typed.height));
  return height;
}

/** Roofers give parapets in inches, and the lower reading earns the less credit. @param {Taker} taker */
export function readParapet(taker) {
  const { typed } = taker;
  const number = bareFeet(typed.parapet);
  const isInches = number >= data.parapet.likely_inches;
  if (number >= data.parapet.doubtful) {
    taker.warnings.push(say(isInches ? data.words.parapet_inches : data.words.parapet_feet, typed.parapet));
  }
  return taker.take("parapet", (text) => readMeasure(isInches ? `${text} in` : text, data.ranges.parapet)) ?? 0;
}

/**
 * The speed and the Vasd. "105 ASD" in the speed's box is a Vasd: if it were refused, the user might delete the word.
 * @param {Taker} taker
 */
function typedSpeeds(taker) {
  /** @type {(input: string, label: RegExp) => number | undefined} */
  const without = (input, label) =>
    taker.take(input, (text) => readMeasure(text.replace(label, ""), data.ranges.speed));
  if (ALLOWABLE_LABEL.test(taker.typed.speed) && !taker.typed["speed-asd"])
    return [undefined, without("speed", ALLOWABLE_LABEL)];
  return [without("speed", ULTIMATE_LABEL), without("speed-asd", ALLOWABLE_LABEL)];
}

/**
 * The speed at the edition's own level, from a Vult, a Vasd or both.
 * @param {Taker} taker
 * @param {Edition} edition
 * @param {CodeYear | undefined} code
 * @returns { { speed: number, allowableSpeed?: number } | undefined }
 */
export function readSpeed(taker, edition, code) {
  const { words } = data;
  const [given, allowable] = typedSpeeds(taker);
  const isConverted = edition.rules.level === "ultimate";
  const convert = (/** @type {number} */ mph) =>
    isConverted ? { speed: mph / Math.sqrt(data.asd_factor), allowableSpeed: mph } : { speed: mph };
  const agrees = (/** @type {number} */ mph) =>
    allowable && Math.abs(mph - convert(allowable).speed) <= data.agreeing_mph;
  const figures = (/** @type {number[]} */ ...speeds) => speeds.map((mph) => short(mph, 1));

  let used = given ? { speed: given } : undefined;
  // A Vasd beside it shows that the speed is an ultimate one.
  if (given && code?.gives_asd_speed && !agrees(given)) {
    used = convert(given);
    taker.warnings.push(say(words.asd_code, code.name, ...figures(given, used.speed)));
  }
  if (allowable && !(used && agrees(used.speed))) {
    const meant = convert(allowable).speed;
    if (used)
      taker.warnings.push(
        say(words.speeds_disagree, ...figures(used.speed, allowable, meant, Math.max(used.speed, meant))),
      );
    if (!used || used.speed < meant) {
      used = convert(allowable);
      taker.cautions.push(
        isConverted ? say(words.converted, ...figures(allowable, meant)) : say(words.unconverted, edition.title),
      );
    }
  }
  if (used && used.speed > data.ranges.speed.most) {
    const most = Math.floor(data.ranges.speed.most * Math.sqrt(data.asd_factor));
    taker.refuse(allowable ? "speed-asd" : "speed", `That Vasd is out of range. Use one of up to ${most} mph.`);
  }
  if (used && used.speed < data.mapped_mph[0]) taker.warnings.push(words.low_speed);
  return used;
}
