//! The words of sentences: those that speak of some other case, and those that name a condition in no known phrase.

use super::plain::{pattern, plain};
use crate::check::facts::FactKind;
use regex::Regex;
use std::sync::LazyLock;

/// "For slopes over 7° see Table 3", "see Table 5 for MWFRS" and "not for overhangs".
const REFERENCES: [&str; 5] = [
    r"[,;(.] ?for [^,;()]*,? (?:see|refer to) ",
    r"\bfor(?: [^ ,;()]+){1,5} (?:see|refer to) ",
    r"\b(?:see|refer to) [^,;()]* for [^,;()]*",
    r"\b(?:not (?:valid |applicable |intended )?for|excluding|except|other than) [^,;()]*",
    r"\b(?:not|non)[- ]mwfrs",
];

/// Each of these gives its condition if a number goes with it.
const NAMED_WITH_A_NUMBER: &[(&str, FactKind)] = &[
    (r"k ?zt|topo(?:graph[a-z]*)?|speed-?up", FactKind::Kzt),
    (r"k ?d|directionality", FactKind::Kd),
    (r"ke|elev(?:ation)?|altitude", FactKind::Elevation),
    (r"g?cpi|internal pressure|enclosure", FactKind::Enclosure),
    (r"ewa|a ?eff|(?:effective|tributary)(?: wind)? area", FactKind::Area),
    (r"importance", FactKind::Category),
    (r"parapets?", FactKind::Parapet),
    (r"safety factor|factor of safety", FactKind::SafetyFactor),
    (r"(?:roof slope|pitch)", FactKind::Slope),
];

const STATED: &[(&str, FactKind)] = &[
    (r"enclosure(?: class[a-z]*)? ?[=:] ?[a-z]", FactKind::Enclosure),
    (r"(?:\b(?:asce|edition|[a-z]bc|irc)|building code)[^,;#]{0,12}\b(?:19|20)[0-9]{2}\b", FactKind::Edition),
    (r"\b(?:19|20)[0-9]{2} (?:[a-z]+ ){0,2}(?:asce|edition|[a-z]bc|building code)\b", FactKind::Edition),
    (r"\bbasis ?[=:] ?[a-z0-9]", FactKind::Basis),
    (r"\bexp(?:osure|\.)(?: category)?[ =:]+[a-z0-9](?:$|[,;)])", FactKind::Exposure),
];

/// [`plain`] text with its cross-references and exclusions struck out, and every other word where it was.
pub fn without_references(text: &str) -> String {
    static REFERENCE: LazyLock<Regex> = LazyLock::new(|| pattern(&REFERENCES.join("|")));
    REFERENCE.replace_all(text, |found: &regex::Captures| "#".repeat(found[0].len())).into_owned()
}

/// Whether a sentence says what to do in another case.
pub fn is_proviso(sentence: &str) -> bool {
    static PROVISO: LazyLock<Regex> = LazyLock::new(|| {
        pattern(concat!(
            r"\b(?:may|might|can|could|should|if|unless|other|otherwise|instead|see|supersedes?|multipl[a-z]*|adjust[a-z]*",
            r"|consult|convert|divide|permitted|(?:do|does) not apply|not covered)\b|\buse\b.* for\b",
            r"|^(?:notes?:? |[a-z0-9][.)]? )?(?:for|where|when|on|at) (?:.* )?(?:use|take|apply|increase|reduce)\b",
            r"|[a-z] x [01]\.[0-9]",
        ))
    });
    // These say which buildings a table is for.
    static SCOPE: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^use this table|\bmay be designed (?:for|using|with)\b"));
    PROVISO.is_match(&SCOPE.replace(&plain(sentence), ""))
}

/// Whether a sentence says outright what the figures were worked out for.
pub fn states_a_basis(sentence: &str) -> bool {
    static BASIS: LazyLock<Regex> = LazyLock::new(|| {
        pattern(concat!(
            r"\b(?:based (?:up)?on|assum[a-z]+|basis|criteria|(?:calculated|computed|determined|developed) (?:for|per|using|with|in)",
            r"|(?:values?|pressures?|loads?|table|figures)(?: shown| listed| above)? (?:(?:is|are)(?: valid)? for|(?:are )?per|appl(?:y|ies) to))\b",
        ))
    });
    BASIS.is_match(&plain(sentence))
}

/// Whether a label gives heights that have no top, as "over 60 ft" does.
pub fn has_open_height(label: &str) -> bool {
    static OPEN: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"(?:> ?|over |above )N ?L\)?$|N ?L (?:and|or) (?:over|above|up)"));
    OPEN.is_match(&plain(label))
}

/// Whether a line starts as a note under a table does.
pub fn is_note_mark(line: &str) -> bool {
    static MARK: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"^(?:(?:general |foot|table )?notes?\b|for si\b|source:|\(?[a-h1-9][.)] .* .* .* .* )")
    });
    line.starts_with(['*', '†', '‡', '^', '¹', '²', '³']) || MARK.is_match(&plain(line))
}

/// "Table A-1", if the line starts so.
pub fn table_number(line: &str) -> Option<String> {
    static NUMBER: LazyLock<Regex> =
        LazyLock::new(|| pattern(r"^table ([a-z]{0,2}-?[0-9][-0-9a-z.]*(?:\([0-9a-z]\))?|[a-z]\b)"));
    line.get(..5).filter(|start| start.eq_ignore_ascii_case("table"))?;
    Some(format!("Table {}", NUMBER.captures(&plain(line))?[1].trim_end_matches(['.', '-']).to_uppercase()))
}

/// The conditions that `rest` gives a value. It is plain text, with the phrases that were understood struck out.
pub fn mentioned(rest: &str) -> Vec<FactKind> {
    static MENTIONS: LazyLock<Vec<(Regex, FactKind)>> = LazyLock::new(|| {
        let valued = |name| format!(r"\b(?:{name})\b[^,;#]{{0,30}}\b[0-9]|[0-9]\.[0-9]+ (?:{name})\b");
        let names = NAMED_WITH_A_NUMBER.iter().map(|&(name, kind)| (pattern(&valued(name)), kind));
        names.chain(STATED.iter().map(|&(source, kind)| (pattern(source), kind))).collect()
    });
    MENTIONS.iter().filter(|(words, _)| words.is_match(rest)).map(|(_, kind)| *kind).collect()
}

/// Whether `rest` gives a factor that the standard does not have, or says that one is worked into the figures.
pub fn has_unknown_factor(rest: &str) -> bool {
    static FACTOR: LazyLock<Regex> = LazyLock::new(|| {
        pattern(r"\b(?:factor|multiplier)\b[^,;#]{0,12}\b[0-9]|[0-9] (?:[a-z]+ )?(?:factor|multiplier)\b|## included\b")
    });
    FACTOR.is_match(rest)
}
