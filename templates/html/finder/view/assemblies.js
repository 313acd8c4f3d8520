// The company's assemblies and the user's own, each with the zones in which it passes, and the one that is chosen.

import { passes } from "../calc/assembly.js";
import { data } from "../data.js";
import { asStronger, readAssembly } from "../input/assembly.js";
import { current, inputsOf, setInputs } from "../job/current.js";
import { ASSEMBLY_INPUTS, picked } from "../job/job.js";
import { forget, keepAssembly, keptAssemblies } from "../job/store.js";
import { zonesNamed } from "../words/lists.js";
import { button, fill, make, onClick, part, showIf } from "./dom.js";
import { fastenerLines } from "./fasteners.js";
import { focusInput, markInvalid } from "./form.js";
import { approvalLines, approvalText, failingZones, nextSteps } from "./verdict.js";
import { MOST_SUGGESTIONS, makesUpFor, strongerInUse, verdictLine, verdictTable } from "./verdict.js";
import { shortPlace, sureZones, warningLines } from "./zones.js";

/** @import { Assembly } from "../calc/assembly.js" */
/** @import { Answer } from "../calc/need.js" */
/** @import { Typed } from "../input/inputs.js" */
/** @typedef { { inputs: Typed, assembly: Assembly, key?: string } } Listed Only the user's own have a key. */

/** Those that the device would not keep. They last until the page closes. @type {Map<string, Typed>} */
const unkeptAssemblies = new Map();

/** @returns {Listed[]} */
export function listedAssemblies() {
  const kept = current.keepsJobs ? keptAssemblies() : [];
  /** @type { { inputs: Typed, key?: string }[] } */
  const all = [
    ...data.assemblies.map((inputs) => ({ inputs })),
    ...kept.flatMap(({ key, value }) => (value ? [{ key, inputs: value }] : [])),
    ...[...unkeptAssemblies].map(([key, inputs]) => ({ key, inputs })),
  ];
  return all.flatMap((each) => {
    const { assembly } = readAssembly(each.inputs);
    return assembly ? [{ ...each, assembly }] : [];
  });
}

/**
 * @param {Assembly} one
 * @param {Assembly | undefined} other
 */
function isSameAssembly(one, other) {
  return one.name === other?.name && approvalText(one) === approvalText(other);
}

/**
 * A job keeps its own copy of an assembly, which may since have been changed there or on the list.
 * @param {Assembly} assembly
 * @param {Listed[]} list
 * @returns {string[]}
 */
export function listingWarnings(assembly, list) {
  const ofStronger = assembly.stronger ? listingWarnings(assembly.stronger, list) : [];
  const namesakes = list.map((each) => each.assembly).filter(({ name }) => name === assembly.name);
  if (namesakes.length === 0 || namesakes.some((each) => isSameAssembly(each, assembly))) return ofStronger;
  return [
    `The list has ${assembly.name} as ${approvalText(namesakes[0])}, not ${approvalText(assembly)}.`,
    ...ofStronger,
  ];
}

/**
 * @param {Answer} answer
 * @param {Listed} entry
 * @param {number} index
 * @param {boolean} isChosen
 */
function assemblyCard(answer, { inputs, assembly, key }, index, isChosen) {
  const marks = sureZones(answer.zones).map((zone) => {
    const [style, mark] = passes(assembly, zone) ? ["pass", "✓"] : ["fail", "✗"];
    return make("span", { class: style }, `${mark} ${shortPlace(zone)}`, make("i", { class: "unseen" }, ` ${style} `));
  });
  const pattern = assembly.fasteners ? `, ${assembly.fasteners} fasteners per board` : "";
  const choose = () => {
    setInputs({ ...picked(current.usual, ASSEMBLY_INPUTS), ...(isChosen ? {} : inputs) });
    part("assembly").firstElementChild?.scrollIntoView({ block: "nearest" });
  };
  const card = button(
    { id: `assembly-${index}`, class: "card", "aria-pressed": `${isChosen}` },
    choose,
    make("b", {}, `${assembly.name} `),
    make("small", {}, `${approvalText(assembly)}${pattern} `),
    make("span", { class: "marks" }, ...marks),
  );
  if (key === undefined) return make("li", {}, card);
  const remove = () => {
    if (!confirm(`Take ${assembly.name} off your list?`)) return;
    forget(key);
    unkeptAssemblies.delete(key);
    current.onChange();
  };
  return make("li", {}, card, button({ class: "link", "aria-label": `Remove ${assembly.name}` }, remove, "Remove"));
}

/**
 * Puts a second assembly on the quote for the zones that fail, or takes it off.
 * @param {Answer} answer
 * @param {Assembly} assembly
 * @param {Listed[]} list
 */
function strongerButtons(answer, assembly, list) {
  const [stronger, where] = [strongerInUse(answer, assembly), zonesNamed(failingZones(answer, assembly))];
  const enough = list.filter((each) => makesUpFor(answer, assembly, each.assembly)).slice(0, MOST_SUGGESTIONS);
  const choices = stronger
    ? [{ inputs: {}, words: `Take ${stronger.name} off the quote` }]
    : enough.map(({ inputs }) => ({ inputs, words: `Quote ${inputs.assembly} in ${where}` }));
  return choices.map(({ inputs, words }, index) =>
    make(
      "div",
      { class: "buttons" },
      button({ id: `stronger-${index}` }, () => setInputs(asStronger(inputs)), words),
    ),
  );
}

/**
 * @param {Answer} answer
 * @param {Typed} typed
 */
export function showAssemblies(answer, typed) {
  const list = listedAssemblies();
  const { assembly, problems } = readAssembly(typed);
  const failures = (/** @type {Listed} */ each) => failingZones(answer, each.assembly).length;
  const cards = [...list]
    .sort((a, b) => failures(a) - failures(b))
    .map((each) => assemblyCard(answer, each, list.indexOf(each), isSameAssembly(each.assembly, assembly)));
  const unread = keptAssemblies().filter(({ value }) => !value || !readAssembly(value).assembly);
  const lost = unread.map(({ problem }) =>
    make("li", { class: "refusal" }, `One of your assemblies cannot be shown. ${problem ?? "It is damaged."}`),
  );
  fill("assemblies", ...cards, ...lost);
  showIf("assemblies-help", cards.length);
  fill("assembly", ...problems.map(({ message }) => make("p", { class: "refusal" }, message)));
  for (const { input } of problems) markInvalid(input);
  if (!assembly) return;
  const others = list.map((each) => each.assembly);
  fill(
    "assembly",
    ...warningLines(listingWarnings(assembly, list)),
    verdictLine(answer, assembly),
    ...nextSteps(answer, assembly, others),
    ...strongerButtons(answer, assembly, list),
    ...fastenerLines(answer, assembly),
    verdictTable(answer, assembly),
    ...approvalLines(answer, assembly),
  );
}

export function startAssemblies() {
  onClick("keep-assembly", () => {
    const inputs = picked(inputsOf(current.job, current.area), ASSEMBLY_INPUTS);
    const { assembly } = readAssembly(inputs);
    if (!assembly?.name) {
      fill("assembly-status", assembly ? "Give it a name first." : "Give its rating or its design pressure first.");
      focusInput(assembly ? "assembly" : "rating");
      return;
    }
    const named = { ...inputs, assembly: assembly.name };
    const isKept = keepAssembly(named);
    if (!isKept) unkeptAssemblies.set(assembly.name, named);
    current.onChange();
    const until = isKept ? "on this device" : "until you close this page, since this browser keeps nothing";
    fill("assembly-status", `${assembly.name} is on your list ${until}.`);
  });
}
