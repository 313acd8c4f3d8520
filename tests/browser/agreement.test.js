// The finder against `lookup`, by every method.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import test from "node:test";
import { seededBuildings, seededFmBuildings, seededSpecifications } from "./buildings.js";
import { compare } from "./compare.js";
import { addressOf, ask, buildBook, newFolder, openPage, ratings } from "./harness.js";

const EDITIONS = ["7-16", "7-05", "7-10", "7-22"];
const SI = { pressure: 0.04788025898, length: 0.3048, decimals: 2 };

function bookOfEveryEdition(settings = "") {
  const appendices = EDITIONS.map((edition) => `[[appendix]]\nkind = "rating"\nedition = "${edition}"`);
  return buildBook([settings, "speeds = [120]", "heights = [30]", "front-matter = false", ...appendices].join("\n"));
}

const index = await bookOfEveryEdition();

test("the finder agrees with lookup on at least 500 seeded buildings, of every shape", async (t) => {
  const answered = await compare(await openPage(t, addressOf(index)), seededBuildings(600, EDITIONS));
  t.diagnostic(`${answered} answered alike, and the rest refused by both`);
  assert.ok(answered >= 500);
});

test("it keeps the book's method and units, and none of its credits", async (t) => {
  const method = { units: "si", "safety-factor": "2.5", kd: "1", minimum: "apply", kzt: "1.1" };
  const credits = { parapet: "3", flow: "clear", "low-rise": "true", area: "100", basis: "asd" };
  const settings = Object.entries({ ...method, ...credits }).map(([key, value]) => `${key} = "${value}"`);
  const page = await openPage(t, addressOf(await bookOfEveryEdition(settings.join("\n"))));
  assert.ok((await compare(page, seededBuildings(80, EDITIONS, 722), { bookFlags: method, units: SI })) >= 65);
  // In a metric book the box is labelled in metres.
  await ask(page, { speed: "115", exposure: "C", height: "10" });
  assert.match(await page.textContent("#assumptions"), /Eave height10 m/);
});

test("it understands and refuses the same spellings as lookup", async (t) => {
  const spellings = {
    height: [
      "32",
      "32’",
      "32 ft.",
      "32′ 6″",
      "32'6",
      "32½",
      "32 1/2",
      "10,5",
      "390 in",
      "1000cm",
      "+32",
      " 32 ",
      "32.",
      ".5",
      "26 ft (7.9 m)",
      "7.9 m (26 ft)",
    ].concat([
      "0",
      "-5",
      "−5",
      "500.01",
      "tall",
      "1e2",
      "NaN",
      "30 mph",
      "30-40",
      "30 40",
      "1/0",
      "1.2.3",
      `32' 14"`,
      "1,500",
      "--5",
      "0x20",
      "24/36",
      "24,36",
      "24,36 ft",
      "1/2",
      "24 / 36",
      "26 ft (9 m)",
      "100 ft (101 ft)",
    ]),
    speed: ["115 mi/h", "50", "300", "49", "301", "115'", "115 knots", "115/120", "115,120", "145 mph (65 m/s)"],
    slope: [
      "0",
      "1:48",
      "1/4 in 12",
      '1/4"/ft',
      "1.5:12",
      "12.5%",
      "7.1deg",
      "1.51:12",
      "2:12",
      "3/12",
      "46deg",
      "2",
      "1/4",
      "-1:12",
      "1:0",
      "179deg",
      '1/4"',
      '4"',
    ],
    parapet: ["0", "2.99", "6", "11.5", "12", "31", "36", "36 in", "12 ft", "3/4 in", "361", "31 ft", "18/24", "yes"],
    kzt: ["0.9", "3.3", "1 ft"],
  };
  const usual = { speed: "115", exposure: "C", height: "30" };
  const buildings = Object.entries(spellings).flatMap(([input, texts]) =>
    texts.map((text) => ({ ...usual, [input]: text, ...(input === "slope" && { "roof-shape": "gable" }) })),
  );
  assert.equal(await compare(await openPage(t, addressOf(index)), buildings), 16 + 4 + 11 + 10);
});

test("it reads code years and allowable-stress speeds as lookup does", async (t) => {
  const codes = [2006, 2009, 2012, 2015, 2018, 2021, 2024].flatMap((year) => [`IBC ${year}`, `${year} IRC`]);
  const speeds = [["90"], ["", "90"], ["116", "90"], ["115", "95"], ["140", "90"], ["", "60"], ["", "250"], ["250"]];
  const usual = { exposure: "C", height: "30" };
  const buildings = [
    ...[...codes, "FBC 2020", "FBC 2023"].map((edition) => ({ ...usual, edition, speed: "115" })),
    ...["7-05", "7-16", "IRC 2012"].flatMap((edition) =>
      speeds.map(([speed, asd]) => ({ ...usual, edition, ...(speed && { speed }), ...(asd && { "speed-asd": asd }) })),
    ),
    ...["105 ASD", "Vasd = 90 mph", "90 (nominal)", "115 ult"].map((speed) => ({ ...usual, speed })),
    { ...usual, speed: "115", width: "30 m", length: "40 m" },
  ];
  assert.equal(await compare(await openPage(t, addressOf(index)), buildings), 16 + 8 + 7 + 6 + 4 + 1);
});

test("it agrees with lookup on FM's method", async (t) => {
  const page = await openPage(t, addressOf(index));
  const printed = [
    { "fm-speed": "110", exposure: "C", height: "30", width: "200", length: "300" },
    { "fm-speed": "125", exposure: "C", height: "60" },
  ];
  const atTheLimits = [
    [15, 200],
    [30, 72],
    [75, 75],
    [75, 74],
    [89, 300],
    [90, 300],
  ].map(([height, width]) => ({ "fm-speed": "90", exposure: "C", height, width, length: 400 }));
  const answered = await compare(page, [...printed, ...atTheLimits, ...seededFmBuildings(150)], { kind: "fm" });
  t.diagnostic(`${answered} answered alike, and the rest refused by both`);
  assert.ok(answered >= 100);
  await ask(page, printed[0]);
  assert.deepEqual(await ratings(page), ["1-75", "1-120", "1-150", "1-210"]);
  assert.match(await page.innerText("#ratings h2"), /by Data Sheet 1-28/);
  assert.doesNotMatch(await page.textContent("#answer"), /RoofNav/);
});

test("it agrees with lookup on a specification's pressures", async (t) => {
  const usual = { field: "45", perimeter: "75", corner: "113", basis: "asd" };
  const refused = [{ field: "2" }, { corner: "--113" }, { basis: "ultimate", edition: "7-05" }].map((odd) => ({
    ...usual,
    ...odd,
  }));
  const specifications = [
    usual,
    ...refused,
    { field: "45", perimeter: "75", corner: "113" },
    ...seededSpecifications(60),
  ];
  assert.equal(await compare(await openPage(t, addressOf(index)), specifications, { kind: "specified" }), 61);
});

test("it agrees with lookup on the fasteners to a board", async (t) => {
  const roofs = [...seededSpecifications(25), ...seededBuildings(45, EDITIONS, 117)].map((roof, place) => {
    delete roof.rating;
    return { ...roof, "design-pressure": `${30 + 7.5 * (place % 9)}`, fasteners: `${4 + (place % 13)}` };
  });
  assert.ok((await compare(await openPage(t, addressOf(index)), roofs, { kind: "fasteners" })) >= 60);
});

test("its coefficients are those that the build wrote into it", async (t) => {
  const altered = path.join(newFolder(), "altered.html");
  writeFileSync(altered, readFileSync(index, "utf8").replace(/"air": ?0\.00256/, '"air":0.00512'));
  const page = await openPage(t, addressOf(altered, { speed: "160", exposure: "B", height: "50" }));
  // Twice 101.9, 134.4 and 183.2 psf.
  assert.deepEqual(await ratings(page), ["1-210", "1-270", "1-375"]);
});
