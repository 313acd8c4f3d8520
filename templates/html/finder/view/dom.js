// Finding and making elements. Whatever was typed goes in as text.

/** @typedef {Node | string} Content */

/** An element that every form has, the first release's too. @param {string} id */
export function part(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The finder's template has no element with the id ${id}.`);
  return element;
}

/** An element that a publisher's older form may lack. @param {string} id */
export function partIfAny(id) {
  return document.getElementById(id);
}

/**
 * @param {string} id
 * @param {unknown} isShown
 */
export function showIf(id, isShown) {
  partIfAny(id)?.toggleAttribute("hidden", !isShown);
}

/**
 * @param {string} id
 * @param {Content[]} children
 */
export function fill(id, ...children) {
  partIfAny(id)?.replaceChildren(...children);
}

/**
 * @param {string} id
 * @param {() => void} act
 */
export function onClick(id, act) {
  partIfAny(id)?.addEventListener("click", act);
}

/**
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {Content[]} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * @param {Record<string, string>} attributes
 * @param {() => void} act
 * @param {Content[]} children
 */
export function button(attributes, act, ...children) {
  const element = make("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", act);
  return element;
}

/** @param {string[]} texts */
export function listItems(texts) {
  return texts.map((text) => make("li", {}, text));
}

/** The items of a description list. @param {string[][]} pairs */
export function namedValues(pairs) {
  return pairs.map(([name, value]) => make("div", {}, make("dt", {}, name), make("dd", {}, value)));
}
