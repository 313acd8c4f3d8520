//! Words of a scan that are one letter from a word of the vocabulary. A figure is never touched.

/// Each has five letters or more, and no other word of wind tables is one letter from it.
const KEY_WORDS: &str = "allowable building cladding components corner directionality effective elevation enclosed \
    exposure factor ground height interior monoslope negative overhang overhangs parapet partially perimeter positive \
    pressure pressures rating ratings slope speed topographic ultimate uplift without";
/// Other words that are one letter from a key word.
const LOOKALIKES: [&str; 8] = ["weight", "eight", "round", "around", "slopes", "sloped", "speeds", "inferior"];
const MISREADINGS: [(&str, &str); 6] =
    [("sg", "sq"), ("per,", "Per."), ("cor,", "Cor."), ("fie,", "Fie."), ("roofslope", "Roof slope"), ("mpn", "mph")];

pub fn respelled(word: &str) -> String {
    let lower = word.to_lowercase();
    if let Some((_, right)) = MISREADINGS.iter().find(|(wrong, _)| *wrong == lower) {
        return (*right).to_owned();
    }
    let letters = lower.trim_end_matches([',', '.', ':']);
    let is_known = KEY_WORDS.split(' ').chain(LOOKALIKES).any(|known| known == letters);
    let is_near = |known: &&str| letters.len() >= 5 && strsim::osa_distance(known, letters) == 1;
    match KEY_WORDS.split(' ').find(is_near).filter(|_| !is_known && letters.chars().all(|c| c.is_ascii_alphabetic())) {
        Some(known) if word.starts_with(char::is_uppercase) => {
            format!("{}{}{}", known[..1].to_uppercase(), &known[1..], &lower[letters.len()..])
        }
        Some(known) => format!("{known}{}", &lower[letters.len()..]),
        None => word.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn words_are_mended_and_figures_are_not() {
        let words = ["Exposune", "buliding,", "sg", "weight", "-1O8.2", "Zone"].map(respelled);
        assert_eq!(words, ["Exposure", "building,", "sq", "weight", "-1O8.2", "Zone"]);
    }
}
