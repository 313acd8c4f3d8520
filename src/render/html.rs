//! The HTML book: an index, a page for each part of the front matter, and a page for each table.

use super::blocks::{PictureAs, section_value};
use super::{Format, Job};
use crate::error::Result;
use crate::model::{Block, Table};
use minijinja::value::Serde;
use minijinja::{Value, context};

pub fn write_table(job: &Job, table: &Table, variables: &Value) -> Result<()> {
    write(job, "html/table.html", &format!("pages/{}.html", table.id), variables, table.cells().count())
}

/// Everything but the tables.
pub fn write_front(job: &Job) -> Result<()> {
    let (book, tables) = (&job.context.book, job.document.tables().count());
    let index = context! { book => book.clone(), finder => Value::from(Serde(&job.document.finder)) };
    write(job, "html/index.html", "index.html", &index, tables)?;
    write(job, "html/style.css", "pages/style.css", &context! { book => book.clone() }, 0)?;
    for section in &job.document.front {
        let variables = context! { book => book.clone(), section => section_value(section, PictureAs::Paragraph) };
        write(job, "html/section.html", &format!("pages/{}.html", section.id), &variables, tables)?;
    }
    for block in job.document.blocks() {
        if let Block::Image(image) = block {
            job.staging.write(Format::Html, &format!("pages/{}", image.file_name()), &image.picture.file)?;
        }
    }
    if job.assets.has_own_font {
        for (face, name) in job.assets.faces.iter().zip(["regular", "bold"]) {
            job.staging.write(Format::Html, &format!("pages/{name}.ttf"), face.file())?;
        }
    }
    Ok(())
}

fn write(job: &Job, template: &str, file: &str, variables: &Value, items: usize) -> Result<()> {
    job.staging.write(Format::Html, file, job.templates.render(template, variables, items)?.as_bytes())
}
