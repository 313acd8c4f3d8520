// The calculation is written twice. This holds what the page shows to what the command answers.

import assert from "node:assert/strict";
import { ask, lookup } from "./harness.js";

const US = { pressure: 1, length: 1, decimals: 1 };

function readScreen() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const texts = (selector) => all(selector).map((element) => element.textContent.replaceAll("−", "-"));
  const rows = (id) =>
    all(`#${id} tbody tr`).map((row) => [row.dataset.zone, ...[...row.cells].slice(1).map((cell) => cell.textContent)]);
  const zoneUnder = (dot) => {
    const point = new DOMPoint(dot.cx.baseVal.value, dot.cy.baseVal.value);
    return all("#plan path[data-zone]").find((zone) => zone.isPointInFill(point))?.dataset.zone;
  };
  return {
    isAnswered: !document.getElementById("answer").hidden,
    ratings: texts("#ratings strong"),
    interior: texts("#interior")[0],
    pressures: rows("pressures"),
    assembly: rows("assembly table:not(.fasteners)"),
    fasteners: texts("#assembly .fasteners tbody td:first-of-type").map(Number),
    verdict: texts("#assembly .verdict")[0],
    plan: rows("plan"),
    pointedAt: all("#plan circle").map(zoneUnder).reverse(),
    warnings: texts("#ratings .warning").map((text) => text.replace("Warning: ", "")),
    notes: texts("#cautions li, #notes li, #plan p, #assembly .help").filter(Boolean),
    steps: all("#steps li").map((step) =>
      [...step.children].slice(1).map((part) => part.textContent.replaceAll("−", "-")),
    ),
  };
}

/** The shown figure must be the exact one, rounded. */
function assertRounded(text, exact, decimals) {
  const shown = parseFloat(text.replace("−", "-").replaceAll(",", "").replace("under ", ""));
  assert.ok(
    Math.abs(shown - exact) <= (text.startsWith("under") ? 1 : 0.5001 / 10 ** decimals),
    `${text} is not ${exact}`,
  );
}

function assertSameFigures(screen, { zones, passes, assembly }, units, isSpecified) {
  const names = zones.map(({ zone }) => zone);
  const hasPlan = "area_sqft" in zones[0];
  const classes = zones.map(({ fm_rating }) => fm_rating.replace("FM ", ""));
  const isInteriorDoubtful = names[0] === "1'" && !hasPlan && !isSpecified;
  assert.deepEqual(screen.ratings, classes.slice(isInteriorDoubtful ? 1 : 0));
  assert.equal(screen.interior.includes(` ${classes[0]} `), isInteriorDoubtful);
  assert.deepEqual(
    screen.pressures.map(([zone]) => zone),
    names,
  );
  assert.deepEqual(
    screen.pointedAt,
    zones.filter(({ area_sqft }) => area_sqft).map(({ zone }) => zone),
  );
  assert.equal(screen.verdict?.includes("passes"), passes);
  zones.forEach((zone, index) => {
    const pressures = [zone.ultimate_psf ?? [], zone.allowable_psf, zone.required_psf].flat();
    assert.equal(screen.pressures[index].length, pressures.length + 1);
    pressures.forEach((psf, column) =>
      assertRounded(screen.pressures[index][column + 1], psf * units.pressure, units.decimals),
    );
    if (zone.area_sqft === 0) assert.equal(screen.plan[index][2], "none");
    else if (hasPlan) {
      const [, width, area] = screen.plan[index];
      if (zone.width_ft === null) assert.equal(width, "the rest");
      else assertRounded(width, zone.width_ft * units.length, 2);
      assertRounded(area, zone.area_sqft * units.length ** 2, 0);
    }
    if (passes !== undefined) {
      const [, needs, result, speed] = screen.assembly[index];
      if (assembly.startsWith("FM")) assert.equal(needs, classes[index]);
      else assertRounded(needs, -zone.allowable_psf * units.pressure, units.decimals);
      assert.deepEqual([result, speed && parseInt(speed)], [zone.passes ? "Pass" : "Fail", zone.highest_speed_mph]);
    }
  });
}

function assertSameWords(screen, { notes, warnings, steps }, kind) {
  const plainly = (texts) => texts.map((text) => text.replaceAll("−", "-")).toSorted();
  assert.deepEqual(screen.warnings.toSorted(), plainly(warnings));
  // The finder says the first beside the field's rating.
  const others = plainly(
    notes.filter((note) => !note.startsWith("Take zone 1 as the field") && !warnings.includes(note)),
  );
  if (kind === "uplift") assert.deepEqual(screen.notes.toSorted(), others);
  // With these methods it says more, and divides its sentences in another way.
  else
    for (const sentence of others.flatMap((note) => note.split(/(?<=\.) /)))
      assert.ok(screen.notes.join(" ").includes(sentence), sentence);
  if (kind === "specified") return;
  const working = ({ formula, numbers, result }) => [formula, numbers, result].filter(Boolean).join(" = ");
  assert.deepEqual(
    screen.steps,
    steps.map((step) => [working(step), step.clause]),
  );
}

/** Gives how many of the buildings were answered. The rest were refused by both. */
export async function compare(page, buildings, { kind = "uplift", bookFlags = {}, units = US } = {}) {
  let answered = 0;
  for (const building of buildings) {
    const [answer] = await Promise.all([lookup({ ...bookFlags, ...building }, kind), ask(page, building)]);
    const screen = await page.evaluate(readScreen);
    try {
      assert.equal(screen.isAnswered, answer !== null);
      if (answer === null) continue;
      if (kind === "fasteners")
        assert.deepEqual(
          screen.fasteners,
          answer.zones.map((zone) => zone.fasteners),
        );
      else {
        assertSameFigures(screen, answer, units, kind === "specified");
        assertSameWords(screen, answer, kind);
      }
    } catch (cause) {
      throw new Error(`The finder and the command differ on ${JSON.stringify(building)}: ${cause.message}`, { cause });
    }
    answered += 1;
  }
  return answered;
}
