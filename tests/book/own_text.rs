//! A publisher's chapters, copyright page and notes, and how windbook's own text is set.

use crate::common::{Desk, project};
use crate::{SMALL, built, tool};

const FOREWORD: &str = "# Foreword\n\nRoofs *lift*, and **corners** lift most. Kzt is <b>ours</b> <script>x</script> & 20'-6\".\n\n\
    ## Thanks\n\n3. third\n4. fourth\n   - nested\n\n> Quoted words\n\n\
    Table: Who reads what\n\n| Reader | Pages |\n|---|--:|\n| Estimator | 12 |\n\n![A green square](logo.png \"Our mark\")\n";
const KEYS: &str = "chapters = [\"foreword.md\"]\ncopyright = \"© 2026 Roofers & Co.\"\nisbn = \"ISBN 978-0-306-40615-7\"\n\
    notes = \"House note: Kzt *stays* <as> typed.\"\n";
/// A few words from each block of the foreword.
const WORDS: [&str; 9] =
    ["corners", "Thanks", "fourth", "nested", "Quoted words", "Who reads what", "Estimator", "20", "ours"];

fn with_foreword(more_keys: &str) -> Desk {
    let desk = Desk::with_book(&format!("{KEYS}{more_keys}\n{SMALL}notes = [\"Only here\"]\n{SMALL}"));
    desk.write("foreword.md", FOREWORD);
    desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    desk
}

/// Those of version 1's templates whose names pass `is_kept`.
fn add_released_templates(desk: &Desk, is_kept: impl Fn(&str) -> bool) {
    for folder in ["pdf", "html", "csv"] {
        for entry in std::fs::read_dir(project("tests/fixtures/version-1/templates").join(folder)).unwrap() {
            let path = entry.unwrap().path();
            let name = format!("{folder}/{}", path.file_name().unwrap().to_str().unwrap());
            if path.is_file() && is_kept(&name) {
                desk.write(&format!("templates/{name}"), std::fs::read(path).unwrap());
            }
        }
    }
}

#[test]
fn markdown_becomes_html_and_a_users_text_stays_text() {
    let desk = with_foreword("");
    desk.run("build").succeeded();
    let page = desk.read("output/pages/chapter-foreword.html");
    for part in [
        "Roofs <i>lift</i>, and <b>corners</b> lift most. Kzt is <b>ours</b> &lt;script&gt;x&lt;/script&gt; &amp; 20'-6&quot;.",
        "<h2>Thanks</h2>",
        "<ol start=\"3\">",
        "<li>fourth<ul>",
        "Table 1. Who reads what",
        "text-align: right\">12<",
        "<b>Figure 1.</b> Our mark",
    ] {
        assert!(page.contains(part), "no {part} in {page}");
    }
    let picture = page.split("<img src=\"").nth(1).unwrap().split('"').next().unwrap();
    assert!(desk.path("output/pages").join(picture).exists());
    assert!(desk.read("output/index.html").contains("Foreword"));
    assert!(desk.read("output/pages/copyright.html").contains("<p>ISBN 978-0-306-40615-7</p>"));
    assert!(desk.read("output/pages/reading.html").contains("Table 2. What the example needs"));
}

#[test]
fn notes_reach_the_tables_of_the_book_or_of_one_appendix() {
    let desk = with_foreword("");
    desk.run("build").succeeded();
    for (folder, house) in
        [("output/csv", "Kzt *stays* <as> typed."), ("output/pages", "Kzt *stays* &lt;as&gt; typed.")]
    {
        let [first, second] = ["a-1-", "b-1-"].map(|start| desk.read_starting(folder, start));
        assert!(first.contains(house) && second.contains(house));
        assert!(first.contains("Only here") && !second.contains("Only here"));
    }
}

#[test]
fn symbols_are_mathematics_in_html_and_plain_in_csv() {
    let desk = built(SMALL);
    let page = desk.read_starting("output/pages", "a-1-");
    assert!(page.contains("<i>K</i><sub><i>zt</i></sub> = 1.0") && page.contains("<li><b>2.</b> "));
    assert!(desk.read_starting("output/csv", "a-1-").contains("Kzt = 1.0"));
    let steps = desk.read("output/pages/reading.html");
    assert!(steps.contains(">Formula</th>") && steps.contains("<sup>2/</sup>") && !steps.contains('^'));
}

#[test]
#[ignore = "needs poppler"]
fn any_mix_of_released_templates_shows_all_of_the_publishers_text() {
    let alone = ["book.xml", "section.xml", "table.xml", "styles.xml", "contents.xml", "title.xml"];
    let mixes = alone.iter().flat_map(|name| [(*name, true), (*name, false)]).chain([("", true), ("/none", true)]);
    for (name, is_old) in mixes {
        let desk = with_foreword("roman-front-matter = true\nfirst-page = 213\ncolor = \"#0b5d4b\"");
        add_released_templates(&desk, |file| file.ends_with(name) == is_old);
        assert!(!desk.run("build").succeeded().stderr.contains("leave out"));
        let text = tool(&desk, "pdftotext output/book.pdf -").replace('\n', " ");
        let page = desk.read("output/pages/chapter-foreword.html");
        for words in WORDS {
            assert!(text.contains(words) && page.contains(words), "{words} is lost with {name} {is_old}");
        }
        assert!(["Roofers & Co.", "40615-7", "Only here", " 213 "].iter().all(|words| text.contains(words)), "{name}");
        assert!(page.contains("<img") && tool(&desk, "pdfimages -list output/book.pdf").contains(" image "));
    }
}

#[test]
fn a_template_that_drops_the_publishers_text_is_warned_of() {
    let desk = with_foreword("");
    desk.write("templates/pdf/section.xml", "<anchor id=\"{{ section.id }}\"/><p>{{ section.title }}</p>");
    desk.write("templates/html/grid.html", "");
    let messages = desk.run("build").succeeded().stderr;
    assert!(messages.contains("templates/pdf leave out some or all of \"Foreword\""), "{messages}");
    assert!(messages.contains("templates/html leave out the note \"Only here\""), "{messages}");
}

#[test]
fn a_file_gives_a_chapter_for_each_top_heading_or_takes_its_own_name() {
    let desk = Desk::with_book(&format!("chapters = [\"two.md\", \"text/02-about_us.md\"]\n{SMALL}"));
    desk.write(
        "two.md",
        "---\ntitle: x\n---\n## Zones\r\n\r\nOne<!-- not for print -->\r\n\r\n##\u{a0}Zones\r\n\r\nTwo",
    );
    desk.write("text/02-about_us.md", b"Caf\xe9 roofs\n\n## Staff");
    desk.run("build --format html").succeeded();
    assert!(desk.read("output/pages/chapter-zones.html").contains("<p>One</p>"));
    assert!(desk.read("output/pages/chapter-zones--2.html").contains("<p>Two</p>"));
    assert!(desk.read("output/pages/chapter-about-us.html").contains("<p>Café roofs</p>\n<h2>Staff</h2>"));
}

#[test]
fn a_bad_chapter_or_isbn_is_refused_at_its_line() {
    let desk = Desk::with_book(&format!(
        "chapters = [\"none.md\",\n\"a.docx\",\n\"empty.md\", \"a.md\"]\nisbn = 978\n{SMALL}"
    ));
    desk.write("empty.md", "\n");
    desk.write("a.md", "# A\n\n![x](lost.png)\n\n![y](https://example.com/y.png)");
    let words = [
        ":1: cannot read none.md",
        ":2: the chapter a.docx",
        ":3: the chapter empty.md",
        "a.md:3: ",
        "a.md:5: ",
        ":4: \"978\"",
    ];
    desk.run("build").refused(&words);

    let desk = Desk::with_book(&format!("isbn = \"978-0-306-40615-8\"\nchapters = \"a.md\"\n{SMALL}"));
    desk.write("a.md", "# A\n\n屋根");
    desk.run("build").refused(&["book.toml:1: the last digit of ISBN", "a.md:3: ", "U+5C4B"]);
}

#[test]
fn zone_heads_replace_the_abbreviations_and_their_key() {
    let rating = SMALL.replace("uplift", "rating");
    let desk = built(&format!("heads = \"zones\"\n{SMALL}{rating}{SMALL}heads = \"abbreviations\""));
    for start in ["a-1-", "b-2-"] {
        let table = desk.read_starting("output/csv", start);
        assert!(table.contains(r#""Zone 1', Interior","Zone 1, Field","Zone 2, Perimeter","Zone 3, Corner""#));
        assert!(!table.contains("Fie."), "{table}");
    }
    assert!(desk.read_starting("output/csv", "c-1-").contains("Fie. (Int.),Fie. (Ext.),Per.,Cor."));
    Desk::with_book(&format!("heads = \"long\"\n{SMALL}")).run("build").refused(&[":1: ", "abbreviations or zones"]);
}

#[test]
#[ignore = "needs poppler"]
fn what_is_unconfirmed_is_said_once_in_front_or_else_under_each_table() {
    let open = SMALL.replace("enclosed", "open").replace("[160]", "[140, 150, 160]");
    let read = |desk: &Desk| {
        assert!(desk.run("build").succeeded().stderr.contains("verify this before you publish Tables A-1 to A-3: "));
        assert!(desk.read_starting("output/csv", "a-1-").contains("unconfirmed"));
        (tool(desk, "pdftotext output/book.pdf -"), desk.read_starting("output/pages", "a-1-"))
    };
    let (text, page) = read(&Desk::with_book(&open));
    let (front, tables) = text.split_once("Table A-1. Ultimate").unwrap();
    assert!(front.contains("unconfirmed") && front.contains("A-1 to A-3") && !tables.contains("unconfirmed"));
    assert!(tables.matches("Basis of the figures").count() == 3 && page.contains("Basis of the figures"));

    let (text, page) = read(&Desk::with_book(&format!("front-matter = [\"contents\"]\n{open}")));
    assert!(text.matches("unconfirmed").count() == 3 && page.contains("unconfirmed") && !text.contains("Basis of"));

    // A template that prints no front matter must not point to it.
    let desk = Desk::with_book(&open);
    let released = std::fs::read_to_string(project("tests/fixtures/version-1/templates/pdf/book.xml")).unwrap();
    desk.write(
        "templates/pdf/book.xml",
        released.replace("in book.front", "in []").replace("book.has_contents", "false"),
    );
    assert_eq!(read(&desk).0.matches("unconfirmed").count(), 3);
}
