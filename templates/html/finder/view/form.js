// The form's controls: what they hold, and which of them show.

import { data } from "../data.js";
import { editionOf, takesMeanHeight, usedInputs } from "../input/inputs.js";
import { factor } from "../numbers.js";
import { fill, onClick, part, partIfAny, showIf } from "./dom.js";

/** @import { Typed } from "../input/inputs.js" */

const form = /** @type {HTMLFormElement} */ (part("building"));
const controls = [...form.elements]
  .filter((each) => each instanceof HTMLInputElement || each instanceof HTMLSelectElement)
  .filter(({ name }) => name);
/** The box for Vasd shows only when it is asked for, or holds something. */
let isAsdWanted = false;

/** @param {HTMLInputElement | HTMLSelectElement} control */
function isRadio(control) {
  return control.type === "radio";
}

/** @param {string} name */
export function hasInput(name) {
  return controls.some((control) => control.name === name);
}

/** What a blank form holds. @returns {Typed} */
export function usualInputs() {
  form.reset();
  const values = controls.map((control) => {
    const chosen = controls.find((other) => other.name === control.name && other.matches(":checked"));
    return [control.name, isRadio(control) ? (chosen?.value ?? "") : control.value];
  });
  return Object.fromEntries(values);
}

/** Makes "ASCE 7-16" and "7-16", "2018 IBC" and "IBC 2018", or "c" and "C", alike. @param {string} text */
function plainly(text) {
  const letters = text.toLowerCase().replace(/^asce|[^a-z\d]/g, "");
  return letters.replace(/^(\d+)([a-z]+)$/, "$2$1");
}

/**
 * Spells each choice as the form does. One that it does not offer is left as it is, and no default stands in for it.
 * @param {Typed} typed
 * @returns {Typed}
 */
export function asChoices(typed) {
  const entries = Object.entries(typed).map(([name, text]) => {
    const own = controls.filter((control) => control.name === name);
    const offered = own.flatMap((control) =>
      control instanceof HTMLSelectElement
        ? [...control.options].map(({ value }) => value)
        : isRadio(control)
          ? [control.value]
          : [],
    );
    const codes = name === "edition" ? data.codes.map((code) => code.name) : [];
    return [name, [...offered, ...codes].find((value) => plainly(value) === plainly(text)) ?? text];
  });
  return Object.fromEntries(entries);
}

/**
 * @param {Typed} typed
 * @param {boolean} isAnotherArea Whether the form has just turned to this area, and should open on what it holds.
 */
export function writeForm(typed, isAnotherArea) {
  for (const control of controls) {
    const text = typed[control.name] ?? "";
    if (control instanceof HTMLInputElement && isRadio(control)) control.checked = control.value === text;
    else if (control.value !== text) control.value = text;
    // The unit in the box gives way to one that was typed.
    showIf(`${control.name}-unit`, !/[a-z'"′″’”]/i.test(text));
    // An older form lists no codes.
    if (control.name === "edition" && !control.value) control.value = editionOf(typed).edition?.name ?? "";
    if (isAnotherArea && text && !control.closest("[hidden]")) control.closest("details")?.setAttribute("open", "");
  }
}

/** @param {Typed} typed */
function fitWords(typed) {
  const { code, edition } = editionOf(typed);
  const isMean = takesMeanHeight(typed);
  const symbol = code?.gives_asd_speed ? " Vasd" : edition?.rules.level === "asd" ? "" : " Vult";
  fill("speed-label", `${typed.method === "fm" ? "Code" : "Wind"} speed${symbol}`);
  fill("height-label", isMean ? "Mean roof height" : "Eave height");
  fill("height-hint", isMean ? "Halfway between the eave and the ridge." : "From the ground to the roof’s edge.");
  fill("map", code?.gives_asd_speed ? code.name : (edition?.title ?? "edition’s"));
  showIf("by-category", !edition?.rules.importance);
  showIf("mean-height", isMean);
  part("kzt").setAttribute("placeholder", factor(edition?.kzt ?? 1));
}

/** Shows only the inputs that this area uses. @param {Typed} typed */
export function fitForm(typed) {
  const used = usedInputs(typed);
  const showsAsd = used["speed-asd"] && (isAsdWanted || Boolean(typed["speed-asd"]));
  for (const [name, isUsed] of Object.entries({ ...used, "speed-asd": showsAsd })) showIf(`${name}-field`, isUsed);
  for (const element of document.querySelectorAll("[data-methods]")) {
    element.toggleAttribute("hidden", !element.getAttribute("data-methods")?.split(" ").includes(typed.method));
  }
  // A specification's job has nothing else under More, and the quote needs the size.
  if (typed.method === "specified") partIfAny("more")?.setAttribute("open", "");
  showIf("speed-asd-help", showsAsd);
  showIf("take-asd", !showsAsd);
  showIf("fasteners-help", used.fasteners);
  const hasChoice = /** @type {HTMLSelectElement} */ (part("edition")).options.length > 1;
  showIf("edition-field", hasChoice || !editionOf(typed).edition);
  fitWords(typed);
}

/** Opens whatever hides the input, and puts the cursor in it. @param {string} name */
export function focusInput(name) {
  const control = controls.find((each) => each.name === name);
  control?.closest("details")?.setAttribute("open", "");
  control?.scrollIntoView({ block: "center" });
  control?.focus({ preventScroll: true });
}

/** @param {string} name */
export function markInvalid(name) {
  partIfAny(name)?.setAttribute("aria-invalid", "true");
}

/**
 * @param {(typed: Typed) => void} onTyped
 * @param {() => void} refresh
 */
export function startForm(onTyped, refresh) {
  for (const control of controls) control.addEventListener("input", () => onTyped({ [control.name]: control.value }));
  form.addEventListener("submit", (event) => event.preventDefault());
  onClick("take-asd", () => {
    isAsdWanted = true;
    refresh();
    focusInput("speed-asd");
  });
  onClick("type-units", () => {
    for (const control of controls) control.removeAttribute("inputmode");
    part("type-units").hidden = true;
    part("height").focus();
  });
  onClick("to-plan", () => focusInput(/** @type {HTMLInputElement} */ (part("height")).value ? "width" : "height"));
}
