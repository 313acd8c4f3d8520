// Seeded buildings, with their values typed in the ways that people type them.

const LEVEL = ["1/4:12", "½:12", "2%", "3deg", "flat"];
const GENTLE = ["1 1/2:12", "1/12", "6.5°", "7deg"];

/** Mulberry32. */
function generator(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Each is the finder's inputs, which are also the command's flags. A few are outside the method. */
export function seededBuildings(count, editions, seed = 716) {
  const random = generator(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1));
  const sometimes = (share, inputs) => (random() < share ? inputs : {});
  const length = (feet) =>
    pick(
      `${feet} ft`,
      `${feet}'`,
      `${feet}.5ft`,
      `${feet}'-${whole(0, 11)}"`,
      `${feet} ft ${whole(1, 11)} in`,
      `${(feet * 0.3048).toFixed(2)} m`,
    );

  const roof = () => {
    const shape = { "roof-shape": pick("gable", "hip", "monoslope") };
    const steep = () => ({ ...shape, slope: pick(`${whole(2, 12)}:12`, `${whole(7, 46)}deg`, `${whole(7, 30)}.5°`) });
    return pick({ slope: pick(...LEVEL) }, { ...shape, slope: pick(...GENTLE) }, steep(), steep(), steep());
  };

  return Array.from({ length: count }, () => {
    const edition = pick(...editions);
    const isRecent = edition >= "7-16";
    const enclosure = pick(
      "enclosed",
      "enclosed",
      "partially-enclosed",
      "open",
      isRecent ? "partially-open" : "enclosed",
    );
    const [mph, feet] = [whole(70, 220), pick(whole(5, 59), whole(15, 59), whole(61, 499))];
    const side = () => length(pick(whole(1, feet), whole(feet, 4 * feet), whole(feet, 4 * feet), whole(100, 2000)));
    return {
      edition,
      enclosure,
      speed: pick(
        `${mph}`,
        `${mph}mph`,
        `${mph}.5 MPH`,
        `${Math.round(mph * 0.447)} m/s`,
        `${Math.round(mph * 1.609)} km/h`,
      ),
      exposure: pick("B", "C", "D", "b", "c", "d"),
      height: random() < 0.1 ? pick("60 ft", "60.5 ft", "18.288 m", "500 ft", "15 ft") : length(feet),
      ...sometimes(0.6, { width: side(), length: side() }),
      ...sometimes(0.4, { parapet: pick("3 ft", "2 ft 9 in", "36 in", "0.9 m", "1 m", "4'") }),
      ...sometimes(0.6, enclosure === "open" ? { slope: pick(...LEVEL, ...GENTLE) } : roof()),
      ...sometimes(0.3, { kzt: pick("1", "1.15", "1,4", "2.05") }),
      ...sometimes(isRecent ? 0.3 : 0, { elevation: pick("5,280 ft", "1200 m", "-200 ft", `${whole(0, 9000)} ft`) }),
      ...sometimes(edition === "7-05" ? 0.7 : 0, { "risk-category": pick("I", "II", "III", "IV") }),
      ...sometimes(enclosure === "open" ? 0.5 : 0, { flow: pick("clear", "obstructed") }),
      ...sometimes(
        0.6,
        pick(
          { rating: pick("1-", "FM 1-", "", "i-", "Class 1A-") + 15 * whole(4, 20) + pick("", "", " SH") },
          { "design-pressure": `${pick("", "-")}${7.5 * whole(4, 20)} psf` },
        ),
      ),
    };
  });
}

/** For FM's method, with many heights between 60 and 90 ft, where the width decides. Some are too steep for it. */
export function seededFmBuildings(count) {
  return seededBuildings(count, ["7-16"], 128).map(({ speed, ...building }, place) => {
    for (const unused of ["edition", "elevation", "flow"]) delete building[unused];
    if (building.enclosure === "open" && GENTLE.includes(building.slope)) building["roof-shape"] = "gable";
    if (place % 3 > 0 && building["roof-shape"]) building.slope = GENTLE[1];
    return { ...building, "fm-speed": speed, ...(place % 4 === 0 && { height: `${60 + (place % 31)} ft` }) };
  });
}

/** A specification's pressures, with either sign, and now and then out of order. */
export function seededSpecifications(count) {
  const random = generator(13);
  return Array.from({ length: count }, (_, place) => {
    const psf = (least) => `${place % 2 ? "-" : ""}${(least * (1 + random())).toFixed(place % 3)}`;
    const assembly = [{ rating: "1-120" }, { "design-pressure": "67.5" }, {}][place % 3];
    const pressures = {
      ...(random() < 0.3 && { interior: psf(12) }),
      field: psf(22),
      perimeter: psf(40),
      corner: psf(70),
    };
    return { ...pressures, basis: random() < 0.5 ? "asd" : "ultimate", ...assembly };
  });
}
