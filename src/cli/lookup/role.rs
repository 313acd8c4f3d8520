//! Whether a column that names no input holds names, remarks or something else.

use super::headings::has_word;

/// A heading with one of these stands over free text, whatever else it says.
const REMARK_WORDS: &[&str] =
    &["note", "notes", "remark", "remarks", "comment", "comments", "description", "desc", "memo", "scope", "details"];
/// "Project type" says what a building is, although "Project" only names it.
const CLASS_WORDS: &[&str] = &["type", "class", "kind", "condition", "conditions", "code", "use", "style", "standard"];
/// "Insurance company" holds a name, but a bare "AFM" in it must count, as a bare "Hilltop" does in a place.
const INSURER_WORDS: &[&str] = &["insurer", "insurance", "insured", "ins", "carrier", "underwriter"];
const NAME_WORDS: &[&str] = &[
    "job",
    "jobs",
    "name",
    "project",
    "title",
    "customer",
    "client",
    "owner",
    "tenant",
    "account",
    "company",
    "contact",
    "contractor",
    "architect",
    "engineer",
    "rep",
    "salesperson",
    "estimator",
    "address",
    "street",
    "city",
    "town",
    "county",
    "state",
    "zip",
    "phone",
    "email",
    "id",
    "ref",
    "date",
    "time",
    "due",
    "built",
    "installed",
    "warranty",
];
/// Under these, some people write a name and others a description.
const PLACE_WORDS: &[&str] = &["site", "location", "building", "bldg", "property", "facility", "store", "section"];

#[derive(Clone, Copy, PartialEq)]
pub enum ColumnRole {
    Name,
    Place,
    Remark,
    Unknown,
}

impl ColumnRole {
    /// The first column most often names the building, whatever its heading.
    pub fn of(heading: &str, index: usize) -> Self {
        match heading {
            _ if has_word(heading, REMARK_WORDS) => ColumnRole::Remark,
            _ if has_word(heading, CLASS_WORDS) => ColumnRole::Unknown,
            _ if has_word(heading, INSURER_WORDS) => ColumnRole::Place,
            _ if has_word(heading, NAME_WORDS) => ColumnRole::Name,
            _ if has_word(heading, PLACE_WORDS) || index == 0 => ColumnRole::Place,
            _ => ColumnRole::Unknown,
        }
    }
}
