//! The HTML book: an index, a page for each part of the front matter, and a page for each table.

use super::blocks::{PictureAs, section_values};
use super::job::Job;
use super::omissions;
use crate::error::Result;
use crate::format::OutputFormat;
use crate::model::{Block, Table};
use minijinja::value::Serde;
use minijinja::{Value, context};

pub fn write_table(job: &Job, table: &Table, variables: &Value) -> Result<()> {
    let page = write(job, "html/table.html", &format!("pages/{}.html", table.id), variables, table.cells().count())?;
    omissions::check_notes(job, "html", [table], &[page]);
    Ok(())
}

/// Everything but the tables.
pub fn write_front(job: &Job) -> Result<()> {
    let book = &job.context.book;
    let items = job.document.tables().count() + job.document.blocks().map(Block::item_count).sum::<usize>();
    let index = context! { book => book.clone(), finder => Value::from(Serde(&job.document.finder)) };
    write(job, "html/index.html", "index.html", &index, items)?;
    write(job, "html/style.css", "pages/style.css", &context! { book => book.clone() }, 0)?;
    let sections = &job.document.front;
    for (section, value) in sections.iter().zip(section_values(sections, PictureAs::Paragraph)) {
        let variables = context! { book => book.clone(), section => value };
        let page = write(job, "html/section.html", &format!("pages/{}.html", section.id), &variables, items)?;
        omissions::check_sections(job, "html", [section], &[page]);
    }
    for block in job.document.blocks() {
        if let Block::Image(image) = block {
            job.staging.write(OutputFormat::Html, &format!("pages/{}", image.file_name()), &image.picture.file)?;
        }
    }
    for (name, file) in job.assets.html_fonts() {
        job.staging.write(OutputFormat::Html, &format!("pages/{name}.ttf"), file)?;
    }
    Ok(())
}

/// Returns what it wrote.
fn write(job: &Job, template: &str, file: &str, variables: &Value, items: usize) -> Result<String> {
    let text = job.templates.render(template, variables, items)?;
    job.staging.write(OutputFormat::Html, file, text.as_bytes()).map(|()| text)
}
