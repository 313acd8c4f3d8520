//! Each table as printed, and the long data files.

use super::csv_line::CsvLine;
use super::job::Job;
use super::omissions;
use crate::error::Result;
use crate::format::OutputFormat;
use crate::model::{Dataset, Table};
use flate2::CrcWriter;
use minijinja::Value;
use std::collections::BTreeMap;
use std::io::{BufWriter, Write};

const BUFFER_BYTES: usize = 1 << 16;

pub fn write_table(job: &Job, table: &Table, variables: &Value) -> Result<()> {
    let text = job.templates.render("csv/table.csv", variables, table.cells().count())?;
    omissions::check_notes(job, "csv", [table], std::slice::from_ref(&text));
    // Excel takes a file for UTF-8 only by its byte-order mark.
    let mark = if text.is_ascii() { "" } else { "\u{feff}" };
    job.staging.write(OutputFormat::Csv, &format!("csv/{}.csv", table.id), format!("{mark}{text}").as_bytes())
}

pub fn write_datasets(job: &Job) -> Result<()> {
    let mut files: BTreeMap<&str, Vec<&Dataset>> = BTreeMap::new();
    for dataset in &job.document.datasets {
        files.entry(dataset.name).or_default().push(dataset);
    }
    files.into_iter().try_for_each(|(name, datasets)| write_dataset(job, &format!("{name}.csv"), &datasets))
}

/// The file has the columns of its widest dataset; a narrower one leaves blank those that it lacks.
fn write_dataset(job: &Job, name: &str, datasets: &[&Dataset]) -> Result<()> {
    let failed = |cause| job.staging.failure(name, &cause);
    let columns =
        datasets.iter().map(|dataset| &dataset.columns[..]).max_by_key(|columns| columns.len()).unwrap_or_default();
    let mut file = BufWriter::with_capacity(BUFFER_BYTES, CrcWriter::new(job.staging.create(OutputFormat::Csv, name)?));
    let mut line = CsvLine::default();
    let mut write =
        |line: &CsvLine| file.write_all(line.text().as_bytes()).and_then(|()| file.write_all(b"\n")).map_err(failed);
    line.set(columns.iter().copied());
    write(&line)?;
    for dataset in datasets {
        let places: Vec<Option<usize>> =
            columns.iter().map(|column| dataset.columns.iter().position(|own| own == column)).collect();
        (dataset.rows)(&mut |row| {
            line.set(places.iter().map(|place| place.map_or("", |index| row[index])));
            write(&line)
        })?;
    }
    file.flush().map_err(failed)?;
    job.staging.finish(OutputFormat::Csv, name, file.get_ref().crc().sum());
    Ok(())
}
