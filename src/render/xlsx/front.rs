//! The sheets before the tables: the index, with the title and copyright pages, and the publisher's chapters.

use super::sheet::{Done, INDEX, LEADING, Lettering, Look, SheetWriter, labeled, pixels};
use crate::model::{Align, Block, Document, Picture, Section, SectionRole, Text, TextTable};
use crate::render::office::upright_file;
use rust_xlsxwriter::{FormatAlign, FormatBorder, Image, Worksheet, XlsxError};

const GAP_HEIGHT: f64 = 8.0;
const LOGO_HEIGHT: f64 = 48.0;
/// A picture stands in one row, which Excel holds to 409 points.
const TALLEST_PICTURE: f64 = 400.0;

pub fn index(document: &Document, chapters: &[&Section], logo: Option<&Picture>, look: &Look) -> Done<Worksheet> {
    let about = look.about;
    let mut sheet = SheetWriter::new(INDEX, vec![52.0, 60.0, 210.0, 290.0], look)?;
    if let Some(logo) = logo {
        picture(&mut sheet, logo, LOGO_HEIGHT * logo.aspect(), "Logo")?;
    }
    sheet.line(&Text::literal(&about.title), Lettering::bold(18.0))?;
    sheet.line(&Text::literal(&about.subtitle), Lettering { size: 12.0, bold: false })?;
    for credit in [&about.author, &about.publisher, &about.date] {
        sheet.line(&Text::literal(credit), Lettering::PROSE)?;
    }
    let copyright = document.front.iter().filter(|section| section.role == SectionRole::Copyright);
    for block in copyright.flat_map(|section| &section.blocks) {
        write_block(&mut sheet, block, Lettering::NOTE, look)?;
    }
    sheet.line(&Text::literal(about.disclaimer), Lettering::NOTE)?;
    for (place, chapter) in chapters.iter().enumerate() {
        entry(&mut sheet, &chapter_name(place), [Text::default(), Text::literal(&chapter.title), Text::default()])?;
    }
    for appendix in &document.appendices {
        sheet.end_row(GAP_HEIGHT)?;
        sheet.line(
            &Text::literal(&format!("Appendix {}: {}", appendix.letter, appendix.title)),
            Lettering::bold(11.0),
        )?;
        for table in &appendix.tables {
            entry(
                &mut sheet,
                &table.number,
                [&table.thumb, &table.series, &table.title].map(|words| Text::math(words)),
            )?;
        }
    }
    Ok(sheet.worksheet)
}

/// A line of the index: a link to a sheet, and what is on it.
fn entry(sheet: &mut SheetWriter, name: &str, words: [Text; 3]) -> Done {
    sheet.link(sheet.row, 0, name, name)?;
    let format = Lettering::BODY.format().set_text_wrap().set_align(FormatAlign::Top);
    let mut height = 0.0_f64;
    for (column, text) in (1..).zip(&words) {
        height = height.max(sheet.put((column, column), text, Lettering::BODY, &format)?);
    }
    sheet.end_row(height + 1.0)
}

/// A chapter's own title may be too long for a sheet's name, or hold characters that Excel forbids there.
fn chapter_name(place: usize) -> String {
    format!("Chapter {}", place + 1)
}

pub fn chapter(place: usize, section: &Section, look: &Look) -> Done<Worksheet> {
    let table_width = |block: &Block| if let Block::TextTable(table) = block { table.columns.len() } else { 1 };
    let columns = section.blocks.iter().map(table_width).fold(1, usize::max);
    let mut sheet =
        SheetWriter::new(&chapter_name(place), vec![look.printed_area().0 / columns as f64; columns], look)?;
    sheet.line(&Text::literal(&section.title), Lettering::bold(16.0))?;
    for block in &section.blocks {
        sheet.end_row(GAP_HEIGHT / 2.0)?;
        write_block(&mut sheet, block, Lettering::PROSE, look)?;
    }
    sheet.finish()
}

fn write_block(sheet: &mut SheetWriter, block: &Block, prose: Lettering, look: &Look) -> Done {
    match block {
        Block::Heading { level, text } => sheet.line(text, Lettering::bold(if *level == 1 { 12.0 } else { 10.0 })),
        Block::Paragraph(text) => sheet.line(text, prose),
        Block::Quote(text) => sheet.indented_line(text, prose, 2),
        Block::List(list) => list.lines().iter().try_for_each(|line| {
            sheet.indented_line(&labeled(&line.mark, line.text), prose, 1 + line.depth.min(8) as u8)
        }),
        Block::TextTable(table) => text_table(sheet, table, look),
        Block::Image(image) => {
            picture(sheet, &image.picture, image.picture.natural_width(), &image.description)?;
            if image.number.is_empty() {
                return Ok(());
            }
            sheet.line(&Text::literal(&format!("Figure {}. {}", image.number, image.caption)), Lettering::HEAD)
        }
        // Only windbook's own guide has these, and the workbook leaves the guide out.
        Block::Table(_) | Block::Drawing(_) => Ok(()),
    }
}

fn text_table(sheet: &mut SheetWriter, table: &TextTable, look: &Look) -> Done {
    if !table.number.is_empty() {
        sheet.line(&labeled(&format!("Table {}.", table.number), &table.title), Lettering::HEAD)?;
    }
    let heads: Vec<Text> = table.columns.iter().map(|column| column.head.clone()).collect();
    for (row, lettering) in
        [(&heads, Lettering::HEAD)].into_iter().chain(table.rows.iter().map(|row| (row, Lettering::BODY)))
    {
        let mut height = LEADING * lettering.size;
        for ((place, column), text) in (0..).zip(&table.columns).zip(row) {
            let align = match column.align {
                Align::Left => FormatAlign::Left,
                Align::Center => FormatAlign::Center,
                Align::Right => FormatAlign::Right,
            };
            let rule = if lettering.bold { FormatBorder::Thin } else { FormatBorder::Hair };
            let format = lettering.format().set_text_wrap().set_align(align).set_align(FormatAlign::Top);
            let format = format.set_border_bottom(rule).set_border_bottom_color(look.palette.rule());
            height = height.max(sheet.put((place, place), text, lettering, &format)?);
        }
        sheet.end_row(height + 2.0)?;
    }
    Ok(())
}

fn picture(sheet: &mut SheetWriter, picture: &Picture, width: f64, description: &str) -> Done {
    const LONGEST_DESCRIPTION: usize = 255;
    let width = width.min(sheet.widths.iter().sum()).min(TALLEST_PICTURE * picture.aspect());
    let height = width / picture.aspect();
    let (file, _) = upright_file(picture).map_err(|error| XlsxError::CustomError(error.to_string()))?;
    let image = Image::new_from_buffer(&file)?
        .set_scale_to_size(pixels(width), pixels(height), false)
        .set_alt_text(description.chars().take(LONGEST_DESCRIPTION).collect::<String>());
    sheet.worksheet.insert_image(sheet.row, 0, &image)?;
    sheet.end_row(height + 4.0)
}
