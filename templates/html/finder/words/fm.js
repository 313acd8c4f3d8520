// An answer by FM Data Sheet 1-28.

import { countsParapet, isOpen } from "../calc/figure.js";
import { data } from "../data.js";
import { factor, fixed, ratingText, short, speedText } from "../numbers.js";
import { cornerNotes, hillNotes, structureAssumptions, structureCautions } from "./building.js";
import { applying, listed, say } from "./lists.js";
import { ratingStep } from "./steps.js";

/** @import { FmUplift } from "../calc/fm.js" */
/** @import { Answer, Step } from "../calc/need.js" */

/**
 * @param {FmUplift} answer
 * @returns {Step[]}
 */
function fmSteps({ fm, structure, speed, figure, gcpi, z, kh, qh, zones }) {
  /** @type {(name: string, clause: string, ...equals: string[]) => Step} */
  const step = (name, clause, ...equals) => ({ name, working: equals.join(" = "), clause: `${fm.title} ${clause}` });
  const [kz, mph, [kzt, kd, importance]] = [
    short(kh, 4),
    short(speed, 3),
    [structure.kzt, fm.kd, fm.importance].map(factor),
  ];
  const factors = [data.air, kz, kzt, kd, `${mph}²`, importance].join(" × ");
  return [
    step("FM wind speed", "§2.1.1", "V", `${mph} mph`),
    step(`Height factor, Exposure ${structure.exposure} at ${short(z, 2)} ft`, "Table 3.2.2g", "Kz", kz),
    step("Topographic factor", "§2.1.5", "Kzt", kzt),
    step("Directionality factor", "§2.1.8", "Kd", kd),
    step("Importance factor", "§3.2.7", "I", importance),
    step("Velocity pressure", "Eq. 3.2.1a", "qh", `${data.air} Kz Kzt Kd V² I`, factors, `${fixed(qh, 2)} psf`),
    step("Internal pressure", "§3.2.1", "GCpi", `±${gcpi}`),
    ...zones.flatMap((zone) => {
      const credit = zone.name === "3" && countsParapet(figure, structure) ? " (as zone 2, for the parapet)" : "";
      const working = ["qh (GCp − GCpi)", `${fixed(qh, 2)} × (${short(zone.coefficient, 3)} − ${gcpi})`];
      return [
        step(
          `Zone ${zone.number}, ${zone.place}${credit}`,
          figure.clause,
          "p",
          ...working,
          `${fixed(zone.allowable, 1)} psf`,
        ),
        ratingStep(zone, fm.safety_factor, zone.allowable, `${fm.title} §2.1.13`),
      ];
    }),
  ];
}

/** Whether the sheet may let zone 1 keep a lower rating, outside the tropical-cyclone regions. @param {FmUplift} answer */
function mayCapField({ fm, structure, speed, tallness, zones }) {
  const { enclosure, exposure, kzt, height, sides } = structure;
  const isSheltered = enclosure.name === "enclosed" && exposure !== "D" && kzt === 1 && speed <= fm.field_cap_mph;
  const isOver = zones.some(({ name, rating }) => name === "1" && rating > fm.field_cap_psf);
  return isOver && isSheltered && tallness !== "tall" && height <= Math.min(...sides);
}

/** @param {FmUplift} answer */
function fmWarnings({ fm, structure, speed, zones }) {
  const borderline = zones.filter((zone) => zone.formulaRating > zone.rating);
  const raised = borderline.map((zone) => `FM ${ratingText(zone.formulaRating)} in zone ${zone.number}`);
  return applying(
    speed < fm.usual_mph && fm.words.low_speed,
    isOpen(structure) && fm.words.open_building,
    zones.some(({ name, area }) => name === "1" && area === 0) && fm.words.no_field,
    raised.length && say(fm.words.borderline, listed(raised)),
  );
}

/**
 * @param {FmUplift} answer
 * @param {boolean} [hasCode] Whether the code's result stands beside it.
 * @returns {Answer}
 */
export function fmAnswer(answer, hasCode = false) {
  const { fm, structure, speed, tallness, figure, z, zones, everyZone, plan } = answer;
  const { words } = fm;
  return {
    zones,
    plan,
    source: `by ${fm.short_title}`,
    at: ` at FM’s ${speedText(speed)}`,
    warnings: fmWarnings(answer),
    cautions: applying(
      !hasCode && words.code_applies,
      tallness === "either" && `${words.either} Give the width and length.`,
      mayCapField(answer) && words.field_cap,
      structureCautions(structure, z),
    ),
    planNotes: cornerNotes(plan),
    notes: applying(countsParapet(figure, structure) && words.parapet_credit, hillNotes(structure), [
      words.own_map,
      words.level,
      words.tornado,
    ]),
    assumptions: [
      ["FM’s method", `${fm.short_title} (${fm.revision})`],
      ["FM wind speed", speedText(speed)],
      ...structureAssumptions(structure, figure),
      ["FM’s factors", `Kzt = ${factor(structure.kzt)}, Kd = ${factor(fm.kd)}, I = ${factor(fm.importance)}`],
    ],
    isForFm: true,
    outcomes: [{ title: fm.title, zones, everyZone, steps: fmSteps(answer) }],
  };
}
