//! Words that may stand in a heading without changing what its figures are.

use std::collections::HashSet;
use std::sync::LazyLock;

/// A word belongs here only if no table would use it to set one pressure apart from another.
const WORDS: &str = "\
    above acting actual all an and any applied approx are area areas as asce at average avg away band based basic basis \
    be below between bldg both building buildings by calc calculated case cases category cc cladding class \
    classification code combined comp component components computed condition conditions cont continued coverings \
    covering criteria deck deg degree degrees demand design designation dir direction dp each eave eaves eff effective \
    element elements enclosure end ends eq exp exposure ext exterior external face fastener fasteners feet final fm \
    foot for from ft ft2 feet2 garage gcp gcpi general governing grade ground gust height high hip hips ht in inch \
    inches inner int interior internal is item its km kph least less level location low lower m2 main max maximum mean \
    membrane meter meters metre metres mid middle min minimum mph mps mrh near needed net no nominal number of on only \
    or other outer over overall panel panels peak per pitch pnet press project rake range region regions req reqd \
    required requirement result results ridge ridges rise roof roofing roofs rolling sec second section sf sheathing \
    side sides site size slope sloped slopes specified speed speeds sq sqft sqm square steep stress strip strips \
    structure surface surfaces table than the theta to top total toward towards trib tributary typ type typical under \
    resist resists shall must will withstand following follows respectively purlin purlins girt girts joist joists rafter rafters truss trusses stud studs mullion mullions clip clips member members framing unit units up upper use used value values ve velocity vs whole wind winds with within zone zones";

pub fn is_filler(word: &str) -> bool {
    static FILLER: LazyLock<HashSet<&str>> = LazyLock::new(|| WORDS.split(' ').collect());
    // A single letter is a symbol or a footnote's mark.
    (word.len() == 1 && word.starts_with(char::is_alphabetic)) || FILLER.contains(word)
}
