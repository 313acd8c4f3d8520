//! Book files as people save them, and as they get them wrong.

use crate::common::Desk;
use crate::{SMALL, built, tool};

const TIDY: &str = "title = \"Toits à 7°\"\n[[appendix]]\nkind = \"uplift\"\nedition = \"7-16\"\nspeeds = [150, 160]\n\
    heights = [30]\nexposures = [\"B\"]\nenclosures = [\"partially-enclosed\"]\n";

#[test]
fn every_way_of_saving_and_spelling_builds_the_same_book() {
    let book = |bytes: &[u8]| {
        let desk = Desk::empty();
        desk.write("book.toml", bytes);
        desk.run("build").succeeded();
        desk.files("output").into_iter().filter(|(name, _)| !name.starts_with('.')).collect::<Vec<_>>()
    };
    let tidy = book(TIDY.as_bytes());
    let spellings = [
        ("\n", "\r\n"),
        ("title", "\u{feff}title"),
        ("\"B\"", "\"b\", \"Exposure B\""),
        ("partially-enclosed", "Partially Enclosed"),
        ("7-16", "ASCE 7-16"),
        ("[150, 160]", "[\"160 mph\", 1.5e2]"),
        ("speeds = [150, 160]", "Speed = { from = \"150 mph\", to = 160, step = 10 }"),
        ("[30]", "\"9.144 m\""),
    ];
    for (tidy_text, typed) in spellings {
        assert!(book(TIDY.replace(tidy_text, typed).as_bytes()) == tidy, "{typed}");
    }
    assert!(book(&format!("\u{feff}{TIDY}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()) == tidy);
    assert!(book(&TIDY.chars().map(|c| u8::try_from(c).unwrap()).collect::<Vec<_>>()) == tidy);
}

#[test]
fn a_mistake_is_shown_at_its_line_with_advice() {
    let cases = [
        ("speds = [100]", "Did you mean speeds?"),
        ("edition = “7-16”", "curly quotes"),
        ("speeds = { from = 85, to = 210, step = 0 }", "step above zero"),
        ("speeds = { from = 210, to = 85, step = 5 }", "Swap from and to"),
        ("speeds = { from = 85, too = 210, step = 5 }", "Did you mean to?"),
        ("speeds = [nan]", "from 50 to 300 mph"),
        ("kzt = inf", "from 1 to 3.2"),
        ("heights = [600]", "up to 500 ft"),
        ("heights = []", "at least one value"),
        ("exposures = [\"A\"]", "Use B, C or D"),
        ("parapet = [3, 4]", "takes one value"),
        ("paper = \"A4\"", "above the first [[appendix]]"),
        ("letter = \"../x\"", "one to three letters"),
        ("title = \"a\\u0007\"", "U+0007"),
    ];
    for (line, advice) in cases {
        let desk = Desk::with_book(&format!("[[appendix]]\nkind = \"uplift\"\n{line}\n"));
        desk.run("build").refused(&["book.toml:3: ", advice]);
        assert!(!desk.path("output").exists());
    }
    Desk::with_book(&format!("version = 2\nnovelty = 1\n{SMALL}"))
        .run("build")
        .refused(&["book.toml:1: ", "newer windbook"]);
    Desk::with_book("[[appendix]]\nkind = \"uplfit\"").run("build").refused(&["book.toml:2: ", "Did you mean uplift?"]);
    Desk::with_book("").run("build").refused(&["no appendix"]);
    Desk::empty().run("build none.toml").refused(&["cannot read none.toml"]);
}

#[test]
fn all_bad_values_are_reported_in_one_run() {
    let book = "paper = \"quarto\"\n[[appendix]]\nkind = \"uplift\"\nheights = [\n0,\n30,\n501]\nedition = \"7-10\"\nelevation = 900\n[[appendix]]\nkind = \"rating\"\nkd = 0";
    let outcome = Desk::with_book(book).run("build").refused(&[":1: ", ":5: ", ":7: ", ":9: ", ":12: "]);
    assert_eq!(outcome.stderr.matches("error:").count(), 5);
}

#[test]
fn a_book_past_the_limits_is_refused() {
    let appendix = |keys: &str| Desk::with_book(&format!("[[appendix]]\nkind = \"uplift\"\n{keys}")).run("build");
    appendix("speeds = { from = 85, to = 210, step = 0.000000001 }").refused(&[":3: ", "limit of 10,000"]);
    appendix("speeds = { from = 85, to = 210, step = 0.02 }").refused(&["too large", "12,000"]);
}

const HOSTILE: &str = r#"=1+1 <script>alert("x")</script> {{ x }} & </p><page/>"#;

fn hostile_book() -> Desk {
    built(&format!("title = '{HOSTILE}'\nauthor = '{HOSTILE}'\n{SMALL}title = '{HOSTILE}'"))
}

#[test]
fn a_title_stays_text_in_html_and_csv() {
    let desk = hostile_book();
    for (name, bytes) in desk.files("output").iter().filter(|(name, _)| name.ends_with(".html")) {
        let page = String::from_utf8_lossy(bytes);
        assert!(!page.contains("<script>alert"), "{name}");
        assert!(scraper::Html::parse_document(&page).root_element().text().any(|text| text == HOSTILE), "{name}");
    }
    let table = desk.read_starting("output/csv", "a-1-");
    assert_eq!(table.lines().nth(1).unwrap(), format!("\"'{}\"", HOSTILE.replace('"', "\"\"")));
}

#[test]
#[ignore = "needs poppler"]
fn a_title_stays_text_in_the_pdf() {
    assert!(tool(&hostile_book(), "pdftotext -f 1 -l 1 output/book.pdf -").contains(HOSTILE));
}

#[test]
fn a_character_that_the_font_lacks_is_reported() {
    let desk = Desk::with_book(&format!("title = \"Wind 風\"\n{SMALL}"));
    desk.run("build").refused(&["book.toml:1: ", "U+98A8", "font"]);
    desk.run("build --format html,csv").succeeded();
}

#[test]
fn init_writes_a_book_that_builds_and_never_overwrites() {
    let desk = Desk::empty();
    desk.run("init mine").succeeded();
    desk.run("build mine/book.toml --out plain").succeeded();
    desk.run("init mine --templates").succeeded();
    desk.run("build mine/book.toml --out copied").succeeded();
    // The list of files differs, as it records what the book was made from.
    let book_in = |folder| desk.files(folder).into_iter().filter(|(name, _)| !name.starts_with('.'));
    assert!(book_in("plain").eq(book_in("copied")));

    desk.write("mine/book.toml", "mine");
    desk.run("init mine --templates").refused(&["never overwrites"]);
    assert_eq!(desk.read("mine/book.toml"), "mine");
}

#[test]
fn the_commented_lines_of_the_starter_book_work_too() {
    let desk = Desk::empty();
    desk.run("init").succeeded();
    let uncommented =
        |line: &str| line.strip_prefix("# ").filter(|line| line.contains(" = ")).unwrap_or(line).to_owned() + "\n";
    desk.write("book.toml", desk.read("book.toml").lines().map(uncommented).collect::<String>());
    desk.write("logo.png", include_bytes!("../fixtures/version-1/logo.png"));
    desk.write("foreword.md", "# Foreword");
    desk.run("build").succeeded();
    assert!(desk.read_starting("output/csv", "e-1-").contains("(kPa)"));
}

#[test]
fn a_stray_byte_spoils_no_other_accent_and_another_code_page_is_refused() {
    let with_title = |title: &[u8]| {
        let desk = Desk::empty();
        desk.write("book.toml", [b"version = 1\ntitle = \"", title, b"\"\n", SMALL.as_bytes()].concat());
        desk
    };
    let desk = with_title(b"Zo\xeb M\xc3\xbcller");
    desk.run("build --format html").succeeded();
    assert!(desk.read("output/index.html").contains("Zoë Müller"));
    // "Крыша" in Windows-1251.
    with_title(b"\xca\xf0\xfb\xf8\xe0").run("build").refused(&["book.toml:2", "UTF-8"]);
}

#[test]
fn what_is_allowed_but_looks_unmeant_gets_a_warning() {
    let messages = |keys: &str| {
        let desk = Desk::with_book(&format!("{keys}\n[[appendix]]\nkind = \"uplift\"\nenclosures = \"enclosed\""));
        desk.run("build --format csv").succeeded().stderr
    };
    for (keys, warning) in [
        ("speeds = { from = 100, to = 125, step = 10 }", "book.toml:1: this range ends at 120 mph"),
        ("speeds = 100\nheights = [30, 50, 70]", "between 50 ft and 60 ft"),
        ("units = \"si\"\nspeeds = 50", "book.toml:2: bare heights are in feet"),
        ("units = \"si\"\nspeeds = 100\nheights = { from = 5, to = 15, step = 5 }", "book.toml:3: bare heights"),
    ] {
        assert!(messages(keys).contains(warning), "{keys}");
    }
    assert!(!messages("units = \"si\"\nspeeds = 100\nheights = [\"10 m\", \"60 ft\", \"30 m\"]").contains("warning"));
}

#[test]
fn a_shared_axis_that_one_kind_refuses_names_that_appendix() {
    let desk = Desk::with_book("heights = [30, 100]\n[[appendix]]\nkind = \"wall\"\n[[appendix]]\nkind = \"downward\"");
    desk.run("build").refused(&["book.toml:1, for appendix B (downward)"]);
}

#[test]
fn a_metric_book_prints_its_speeds_as_chosen_and_its_limits_in_full() {
    let desk = built(&format!("{}units = \"si\"", SMALL.replace("160", "\"40 m/s\"").replace("70", "250")));
    let table = desk.read_starting("output/csv", "a-1-");
    for words in ["V = 40 m/s (89.5 mph)", "\n9.14,", "\n76.20,", "< 0.9144 m", "across 18.288 m"] {
        assert!(table.contains(words), "{words}: {table}");
    }
}
