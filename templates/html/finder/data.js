// Every coefficient, limit and table that the finder knows, as the build wrote it into the page.

/**
 * @typedef {object} Data
 * @property {Edition[]} editions
 * @property {CodeYear[]} codes
 * @property {FmMethod | null} fm
 * @property { { zones: { input: string, zone: ZoneName, place: string }[], bases: string[] } } specified
 * @property {Record<string, string>[]} assemblies The company's, each as the form's inputs.
 * @property {Board[]} boards
 * @property { { untested_multiple: number, untested: string, notes: string[] } } fasteners
 * @property {Record<string, Layout>} layouts
 * @property { { name: ZoneName, number: string }[] } zones From the middle of a roof outward.
 * @property {string[]} exposures
 * @property {Enclosure[]} enclosures
 * @property {string[]} risk_categories
 * @property {string[]} flows
 * @property {string[]} shapes
 * @property {Record<RangeName, InputRange>} ranges
 * @property {Record<"pressure" | "length" | "speed", Unit> & { is_metric: boolean, decimals: number } } units
 * @property {number} air
 * @property {number} asd_factor
 * @property {number} agreeing_mph
 * @property {number} conversion_rounding The share by which a figure and its conversion may differ.
 * @property {number} most_plain_inches The steepest slope that may be written as inches alone.
 * @property {number} thinning_per_ft
 * @property {number} lowest_ft
 * @property {number} lowest_likely_ft
 * @property {number} low_rise_ft
 * @property {number} just_over_ft
 * @property {Record<"credited" | "doubtful" | "likely_inches", number>} parapet
 * @property {string} parapet_text
 * @property {number} rated_sqft
 * @property {number} smallest_sqft
 * @property {string} area_text
 * @property {number} monoslope_degrees
 * @property {number} mean_height_degrees
 * @property {[number, number]} mapped_mph
 * @property {number} gust_factor
 * @property { { height_over_length: number[], usual_rise: number, steepest_rise: number } } open_roof
 * @property {Record<"field_h" | "a_of_width" | "a_of_height" | "least_a_of_width" | "least_a_ft", number>} geometry
 * @property {Record<"lowest" | "highest" | "step" | "noise", number> & Record<"prefixes" | "hail_classes", string[]>} ratings
 * @property {Record<Sentence, string>} words
 * @property {Series[]} series
 */

/**
 * @typedef {object} Edition
 * @property {string} name
 * @property {string} title
 * @property {Rules} rules
 * @property {Record<string, Terrain>} terrains By exposure.
 * @property {Record<string, number>} importances By risk category.
 * @property {string[]} enclosures
 * @property {number} kd
 * @property {number} kzt
 * @property {string} risk_category
 * @property {number} safety_factor
 * @property {number} allowable_factor
 * @property {boolean} applies_minimum
 * @property {string} minimum_note
 * @property {string} high_speed_note
 * @property {string[]} walled_notes
 * @property {string[]} open_notes
 * @property {string[]} specified_notes
 * @property {Figure[]} figures A roof takes the first that fits it.
 */

/**
 * @typedef {object} Rules
 * @property {"ultimate" | "asd"} level
 * @property { { factor: number } } profile
 * @property {number | null} exposure_b_floor_ft
 * @property {boolean} has_elevation_factor
 * @property {boolean} kd_in_velocity_pressure
 * @property {object | null} importance
 * @property {number} minimum_psf
 * @property {Record<string, string>} clauses
 */

/**
 * @typedef {object} Figure The coefficients of one kind of roof, over one band of slopes.
 * @property {string[]} shapes
 * @property {"low" | "tall" | "walled" | "open-clear" | "open-obstructed"} buildings
 * @property {[number, number]} degrees
 * @property {string} clause
 * @property {string} layout
 * @property {FigureZone[]} zones From the middle of the roof outward.
 * @property { { on: "slope" | "height-over-width", of: "values" | "points", ends: number[], toward: FigureZone[] } | null } blend
 * @property {boolean} credits_parapet
 * @property {Record<"always" | "layout" | "with_parapet" | "with_mean_height" | "when_tall" | "without_slope"
 *   | "without_plan", string[]>} notes
 */

/**
 * @typedef {object} Layout
 * @property {"height" | "a" | "tall-a"} unit What its distances are multiples of.
 * @property {string} description
 * @property { { zone: ZoneName, place: string, width: number | null, patches: Patch[] }[] } zones From the outside in.
 */

/**
 * @typedef {object} Patch The points near enough both to an end of the roof and to a line.
 * @property {number | null} from_end
 * @property {"sides" | "high-edge" | "low-edge" | "ridge" | "ridge-and-hips" | null} from
 * @property {number} within
 */

/**
 * @typedef {object} FmMethod
 * @property {string} title
 * @property {string} short_title
 * @property {string} revision
 * @property {Record<string, number[][]>} kz By exposure: heights with their factors.
 * @property { { factor: number, terrains: Record<string, Terrain> } } formula The other Kz that the sheet allows.
 * @property {Record<string, number>} gcpi By enclosure.
 * @property {Record<"low" | "tall" | "either", Figure>} figures
 * @property {number} kd
 * @property {number} importance
 * @property {number} safety_factor
 * @property {number} tall_ft
 * @property {number} steepest_degrees
 * @property {number} field_cap_psf
 * @property {number} field_cap_mph
 * @property {number} usual_mph
 * @property {Record<"low_speed" | "open_building" | "no_field" | "borderline" | "either" | "field_cap" | "parapet_credit"
 *   | "own_map" | "code_applies" | "level" | "tornado", string>} words
 */

/**
 * @typedef {object} Series Tables that differ only in wind speed.
 * @property {string} title
 * @property {string} edition
 * @property {string[]} enclosures
 * @property {number} kd
 * @property {number} kzt
 * @property {number} elevation_ft
 * @property {number} safety_factor
 * @property {boolean} has_parapet
 * @property {string} flow
 * @property {string} shape
 * @property {number} degrees
 * @property {boolean} is_whole_band
 * @property { { layout: string, clause: string, exposures: string[], last_columns: number[], heights_ft: number[] }[] } groups
 * @property { { id: string, number: string, mph: number, importance: number }[] } tables
 */

/**
 * @typedef {"1'" | "1" | "2" | "2'" | "2e" | "2n" | "2r" | "3" | "3'" | "3e" | "3r"} ZoneName
 * @typedef {number[][]} Curve Areas with their coefficients.
 * @typedef { { zone: ZoneName, suction: Curve, positive: Curve | null } } FigureZone
 * @typedef { { alpha: number, zg_ft: number } } Terrain
 * @typedef { { name: string, edition: string, gives_asd_speed: boolean } } CodeYear
 * @typedef { { name: string, title: string, gcpi: number } } Enclosure
 * @typedef { { name: string, title: string, sqft: number } } Board
 * @typedef { { name: string, scale: number } } Unit
 * @typedef { { unit: string, spellings: [string[], number][], examples: string } } Dimension
 * @typedef { { what: string, dimension: Dimension, least: number, includes_least: boolean, most: number } } InputRange
 * @typedef {"speed" | "height" | "side" | "parapet" | "elevation" | "kzt" | "specified" | "design_pressure"
 *   | "fasteners"} RangeName
 * @typedef {"just_over" | "low_speed" | "asd_code" | "speeds_disagree" | "converted" | "unconverted"
 *   | "low_height" | "parapet_feet" | "parapet_inches" | "width_a"
 *   | "pressures_out_of_order" | "no_second_factor" | "not_roofnav"} Sentence
 */

/** @type {Data} */
export const data = JSON.parse(document.getElementById("finder-data")?.textContent ?? "");
