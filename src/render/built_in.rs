//! The templates that are compiled into the program.

macro_rules! built_in {
    ($($name:literal,)+) => { &[$(($name, include_str!(concat!("../../templates/", $name))),)+] };
}

/// Each template's name and text.
pub const BUILT_IN: &[(&str, &str)] = built_in![
    "csv/table.csv",
    "html/base.html",
    "html/blocks.html",
    "html/finder/answer.js",
    "html/finder/building.js",
    "html/finder/data.js",
    "html/finder/form.html",
    "html/finder/numbers.js",
    "html/finder/page.js",
    "html/finder/plan.js",
    "html/finder/read.js",
    "html/finder/script.html",
    "html/finder/steps.js",
    "html/finder/style.css",
    "html/finder/tables.js",
    "html/finder/uplift.js",
    "html/finder/wording.js",
    "html/finder/zones.js",
    "html/grid.html",
    "html/index.html",
    "html/section.html",
    "html/style.css",
    "html/table.html",
    "pdf/book.xml",
    "pdf/contents.xml",
    "pdf/copyright.xml",
    "pdf/section.xml",
    "pdf/styles.xml",
    "pdf/table.xml",
    "pdf/title.xml",
];

/// The finder's script is its calculation: a saved copy would keep a fault that a later release corrects.
pub fn can_override(name: &str) -> bool {
    let is_script = name.ends_with(".js") || name.ends_with("/script.html");
    !(is_script && BUILT_IN.iter().any(|(known, _)| *known == name))
}
