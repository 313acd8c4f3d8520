//! What calamine leaves out of XLS: each cell's number format. The records are those of [MS-XLS] §2.4.

use super::number_format::NumberFormat;
use super::rows::Position;
use std::collections::HashMap;
use std::io::{Cursor, Read};

const FORMULA: u16 = 0x0006;
const END_OF_PART: u16 = 0x000a;
const SHEET: u16 = 0x0085;
const RUN_OF_NUMBERS: u16 = 0x00bd;
const CELL_STYLE: u16 = 0x00e0;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e;
const FORMAT: u16 = 0x041e;
/// The built-in formats `0%` and `0.00%`.
const PERCENTAGES: [u16; 2] = [9, 10];

/// For each sheet, in the workbook's order, the cells whose format shows more than a number.
pub fn number_formats(bytes: &[u8]) -> Option<Vec<HashMap<Position, NumberFormat>>> {
    let mut stream = Vec::new();
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).ok()?;
    file.open_stream("Workbook").ok()?.take(bytes.len() as u64).read_to_end(&mut stream).ok()?;
    let mut formats = HashMap::from(PERCENTAGES.map(|id| (id, NumberFormat::from_code("0%"))));
    let (mut styles, mut starts) = (Vec::new(), Vec::new());
    for (record, data) in records(&stream) {
        match record {
            FORMAT => drop(formats.insert(word(data, 0)?, NumberFormat::from_code(&string(data.get(2..)?)?))),
            CELL_STYLE => styles.push(word(data, 2)?),
            SHEET => starts.push(u32::from_le_bytes(*data.first_chunk()?) as usize),
            _ => {}
        }
    }
    let of_sheet = |start: usize| {
        let cells = records(stream.get(start..).unwrap_or_default()).filter_map(styled_numbers).flatten();
        let formatted = cells.filter_map(|(position, style)| {
            let format = formats.get(styles.get(usize::from(style))?)?;
            (!format.is_plain()).then(|| (position, format.clone()))
        });
        formatted.collect()
    };
    Some(starts.into_iter().map(of_sheet).collect())
}

/// The position and style of each number in a record.
fn styled_numbers((record, data): (u16, &[u8])) -> Option<Vec<(Position, u16)>> {
    const BYTES_TO_A_NUMBER: usize = 6;
    let count = match record {
        NUMBER | SHORT_NUMBER | FORMULA => 1,
        RUN_OF_NUMBERS => (data.len() / BYTES_TO_A_NUMBER).saturating_sub(1),
        _ => return None,
    };
    let (row, column) = (u32::from(word(data, 0)?), u32::from(word(data, 2)?));
    (0..count).map(|index| Some(((row, column + index as u32), word(data, 4 + BYTES_TO_A_NUMBER * index)?))).collect()
}

fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (record, length) = (word(stream, 0)?, word(stream, 2)?);
        let (data, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        (record != END_OF_PART).then_some((record, data))
    })
}

fn word(data: &[u8], offset: usize) -> Option<u16> {
    data.get(offset..)?.first_chunk().copied().map(u16::from_le_bytes)
}

/// A length, a flag for two bytes to a character, and the characters.
fn string(data: &[u8]) -> Option<String> {
    let (is_wide, characters) = (data.get(2)? & 1 == 1, data.get(3..)?);
    Some(match is_wide {
        true => encoding_rs::UTF_16LE.decode_without_bom_handling(characters).0.into_owned(),
        false => characters.iter().copied().map(char::from).collect(),
    })
}
