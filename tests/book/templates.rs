//! A publisher's own templates, font and logo.

use crate::common::{Desk, Outcome, project};
use crate::{SMALL, built, tool};

fn with_template(name: &str, text: &str) -> (Desk, Outcome) {
    let desk = Desk::with_book(SMALL);
    desk.write(&format!("templates/{name}"), text);
    let outcome = desk.run("build");
    (desk, outcome)
}

#[test]
fn one_template_changes_its_own_format_alone() {
    let usual = built(SMALL).files("output");
    let overrides = [
        (
            "csv/table.csv",
            "{{ row(table.number, table.groups[0].rows[0].cells[:2]) }}",
            "csv/a-1-uplift-160-mph-enclosed.csv",
        ),
        (
            "html/table.html",
            "{{ table.groups[0].rows[0].cells[3].value | round(2) }}",
            "pages/a-1-uplift-160-mph-enclosed.html",
        ),
        ("pdf/title.xml", "<p>Our own title page</p>", "book.pdf"),
    ];
    let changed = overrides.map(|(name, text, file)| {
        let (desk, outcome) = with_template(name, text);
        outcome.succeeded();
        let mut files = desk.files("output");
        files.retain(|name, bytes| !name.starts_with('.') && usual[name] != *bytes);
        assert_eq!(files.keys().collect::<Vec<_>>(), [file]);
        String::from_utf8_lossy(&files[file]).into_owned()
    });
    assert_eq!(changed[..2], ["A-1,-42.1,-73.4", "-131.91"]);
}

#[test]
fn an_error_names_the_file_and_line() {
    let cases = [
        ("html/grid.html", "\n\n{{ table.tilte }}", "table.tilte"),
        ("html/style.css", "\n\n{% if %}", "syntax error"),
        ("csv/table.csv", "\n\n{{ row(nothing) }}", "undefined"),
        ("pdf/title.xml", "\n\n<p>Tom & Jerry</p>", "&amp;"),
        ("pdf/title.xml", "<page/>\n\n<para>Hello</para>", "<para> cannot stand here"),
        ("pdf/title.xml", "<page/>\n\nHello", "Put it in a <p>"),
        ("pdf/title.xml", "\n\n<p style=\"none\">Hello</p>", "no style is named"),
        ("pdf/title.xml", "\n\n<style name=\"a\" colour=\"#000000\"/>", "Did you mean color?"),
        ("pdf/title.xml", "\n\n<style name=\"a\" size=\"NaN\"/>", "from 4 to 100"),
        ("pdf/title.xml", "\n\n<table ref=\"none\"/>", "no table"),
        ("pdf/title.xml", "\n\n<image/>", "no logo"),
        ("pdf/title.xml", "\n\n<entries><entry target=\"none\">Lost</entry></entries>", "no anchor"),
    ];
    for (name, text, words) in cases {
        with_template(name, text).1.refused(&[&format!("templates/{name}:3: "), words]);
    }
}

#[test]
fn runaway_templates_are_stopped() {
    let cases = [
        "{% for a in range(9999) %}{% for b in range(9999) %}{% endfor %}{% endfor %}",
        "{% for a in range(9999) %}{{ 'x' * 1000000 }}{% endfor %}",
        "{% include 'html/index.html' %}",
    ];
    for text in cases {
        with_template("html/index.html", text).1.refused(&["templates/html/index.html", "limit"]);
    }
}

#[test]
fn an_override_in_the_wrong_place_is_not_ignored() {
    with_template("table.html", "Hello").1.refused(&["Did you mean templates/html/table.html?"]);
}

#[test]
fn a_bad_font_or_logo_is_refused_at_its_line() {
    Desk::with_book(&format!("font = \"book.toml\"\nlogo = \"none.png\"\n{SMALL}"))
        .run("build")
        .refused(&[":1: cannot read the font", ":2: cannot read none.png"]);
    Desk::with_book(&format!("logo = \"book.toml\"\n{SMALL}")).run("build").refused(&[":1: ", "PNG or JPEG"]);
}

#[test]
#[ignore = "needs poppler and qpdf"]
fn the_publishers_font_and_logo_are_embedded() {
    let desk = Desk::with_book(&format!("font = \"House.ttf\"\nlogo = \"logo.png\"\n{SMALL}"));
    desk.write("House.ttf", std::fs::read(project("assets/fonts/IBMPlexSans_700Bold.ttf")).unwrap());
    desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    desk.run("build").succeeded();
    tool(&desk, "qpdf --check output/book.pdf");
    let fonts = tool(&desk, "pdffonts output/book.pdf");
    assert!(fonts.contains("+House") && !fonts.contains("Plex"), "{fonts}");
    assert!(tool(&desk, "pdfimages -list output/book.pdf").contains(" image "));
    assert!(desk.read("output/index.html").contains("base64,"));
}

#[test]
fn the_finders_script_is_neither_written_by_init_nor_overridden() {
    let desk = Desk::empty();
    desk.run("init --templates").succeeded();
    let written: Vec<String> = desk.files("templates/html/finder").into_keys().collect();
    assert_eq!(written, ["form.html", "help.html", "job.html", "panels.css", "quote.html", "style.css"]);
    desk.write("templates/html/finder/calc/uplift.js", "");
    desk.run("build").refused(&["uplift.js", "cannot be overridden"]);
}

#[test]
fn an_unclosed_tag_is_blamed_on_the_template_that_opened_it() {
    let (_, outcome) = with_template("pdf/title.xml", "<page/>\n<p>Ours\n<p>{{ book.title }}</p>\n");
    outcome.refused(&["title.xml:2"]);
}

#[test]
fn a_jpeg_logo_that_is_cut_short_is_refused() {
    let mut jpeg = std::io::Cursor::new(Vec::new());
    let picture = image::RgbImage::from_fn(200, 200, |x, y| image::Rgb([x as u8, y as u8, (x * y) as u8]));
    picture.write_to(&mut jpeg, image::ImageFormat::Jpeg).unwrap();
    let (jpeg, desk) = (jpeg.into_inner(), Desk::with_book(&format!("logo = \"logo.jpg\"\n{SMALL}")));
    desk.write("logo.jpg", &jpeg);
    desk.run("build").succeeded();
    desk.write("logo.jpg", &jpeg[..jpeg.len() / 2]);
    desk.run("build").refused(&["book.toml:1", "logo"]);
}

#[test]
#[ignore = "needs poppler"]
fn a_long_title_keeps_to_its_page_and_a_heading_to_its_drawing() {
    let desk = built(&format!("paper = \"A4\"\ntitle = \"{}\"\n{SMALL}", "Wind and Roofs ".repeat(12)));
    let text = crate::tool(&desk, "pdftotext output/book.pdf -");
    let page_with = |words: &str| text.split('\u{c}').position(|page| page.contains(words)).unwrap();
    assert_eq!(page_with("licensed designer"), 0);
    assert_eq!(page_with("Flat roofs up to 60 ft: ASCE 7-16"), page_with("0.2h\n"));
}
