// Making sentences.

/** "a, b and c". @param {string[]} items */
export function listed(items) {
  return [items.slice(0, -1).join(", "), ...items.slice(-1)].filter(Boolean).join(" and ");
}

/** "zone 3" or "zones 2 and 3". @param { { number: string }[] } zones */
export function zonesNamed(zones) {
  return `zone${zones.length > 1 ? "s" : ""} ${listed(zones.map(({ number }) => number))}`;
}

/**
 * One of the build's sentences, with a value in the place of each of {0}, {1} and so on.
 * @param {string} sentence
 * @param {string[]} values
 */
export function say(sentence, ...values) {
  return sentence.replace(/\{(\d)\}/g, (_, place) => values[Number(place)]);
}

/** @param {string} text */
export function capitalized(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Those that apply, since `condition && sentence` gives something else where it does not.
 * @param {unknown[]} sentences
 */
export function applying(...sentences) {
  return sentences.flat().filter((sentence) => typeof sentence === "string");
}
