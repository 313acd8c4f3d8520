// Reads inputs one by one, and gathers what is missing or wrong, so that all of it can be said at once.

import { data } from "../data.js";
import { Refusal, readMeasure } from "./read.js";

/** @import { Typed } from "./inputs.js" */
/** @typedef { { input: string, message: string } } Problem */

export class Taker {
  /** @param {Typed} typed */
  constructor(typed) {
    this.typed = typed;
    /** As a sentence names them. @type {string[]} */
    this.missing = [];
    /** @type {Problem[]} */
    this.problems = [];
    /** Where the input could be read in another way, which would ask for more. @type {string[]} */
    this.warnings = [];
    /** How the input was read, where that is not as it was typed. @type {string[]} */
    this.cautions = [];
  }

  get isClean() {
    return this.missing.length === 0 && this.problems.length === 0;
  }

  /**
   * @param {unknown} isGiven
   * @param {string} what
   */
  need(isGiven, what) {
    if (!isGiven) this.missing.push(what);
  }

  /**
   * @param {string} input
   * @param {string} message
   */
  refuse(input, message) {
    this.problems.push({ input, message });
  }

  /**
   * What `work` gives, or nothing if it refuses.
   * @template T
   * @param {string} input The one to point at.
   * @param {() => T} work
   */
  attempt(input, work) {
    try {
      return work();
    } catch (refusal) {
      if (!(refusal instanceof Refusal)) throw refusal;
      this.refuse(input, refusal.message);
      return undefined;
    }
  }

  /**
   * Nothing if the input is blank or wrong.
   * @template T
   * @param {string} input
   * @param {(text: string) => T} read
   */
  take(input, read) {
    return this.typed[input] ? this.attempt(input, () => read(this.typed[input])) : undefined;
  }

  /**
   * @param {string} input
   * @param {keyof typeof data.ranges} range
   */
  measure(input, range) {
    return this.take(input, (text) => readMeasure(text, data.ranges[range]));
  }

  /** The width and the length, or nothing. */
  sides() {
    const { width, length } = this.typed;
    if (width || length) this.need(width && length, width ? "roof’s length" : "roof’s width");
    return ["width", "length"].flatMap((input) => this.measure(input, "side") ?? []);
  }
}
