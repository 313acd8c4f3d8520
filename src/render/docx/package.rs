//! The zip file around the document. docx-rs's own packing neither compresses nor takes a JPEG.

use super::prose::{end_field, plain, run, start_field};
use super::styles::{Design, ParagraphStyle};
use super::xml::{self, escaped};
use crate::model::{About, PictureFormat};
use docx_rs::{AbstractNumbering, Docx, Footer, Numbering};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const DEFLATE_LEVEL: i64 = 3;
const BODY_START: &str = "<w:body>";
const IMAGE_RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/image";

pub struct PackedPicture {
    /// The name by which the document asks for it.
    pub link: String,
    pub file: Vec<u8>,
    pub format: PictureFormat,
}

/// Everything but the body is written when it opens, and the body as it is added.
pub struct Package(ZipWriter<BufWriter<File>>);

impl Package {
    pub fn open(
        file: File,
        design: &Design,
        lists: Vec<AbstractNumbering>,
        pictures: &[PackedPicture],
    ) -> io::Result<Self> {
        let parts = shell(design, lists).build();
        let text = |part: &[u8]| String::from_utf8_lossy(part).into_owned();
        let appended = |part: &[u8], end: &str, more: &str| text(part).replacen(end, &format!("{more}{end}"), 1);
        let relation = |picture: &PackedPicture| {
            format!(r#"<Relationship Id="{}" Type="{IMAGE_RELATION}" Target="{}" />"#, picture.link, picture.path())
        };
        let relations: String = pictures.iter().map(relation).collect();
        let styles = appended(&parts.styles, "</w:styles>", &design.table_style_xml());
        let finished = [
            ("[Content_Types].xml", text(&parts.content_type).replace("image/jpg", "image/jpeg")),
            ("_rels/.rels", text(&parts.rels)),
            ("docProps/app.xml", text(&parts.doc_props.app)),
            ("docProps/core.xml", properties(design.about)),
            ("docProps/custom.xml", text(&parts.doc_props.custom)),
            ("word/_rels/document.xml.rels", appended(&parts.document_rels, "</Relationships>", &relations)),
            ("word/styles.xml", styles.replacen(r#"w:styleId="Normal""#, r#"w:default="1" w:styleId="Normal""#, 1)),
            ("word/settings.xml", appended(&parts.settings, "</w:settings>", "<w:mirrorMargins />")),
            ("word/fontTable.xml", text(&parts.font_table)),
            ("word/comments.xml", text(&parts.comments)),
            ("word/commentsExtended.xml", text(&parts.comments_extended)),
            ("word/numbering.xml", text(&parts.numberings)),
            ("word/footer1.xml", text(&parts.footers.concat())),
        ];
        let mut package = Self(ZipWriter::new(BufWriter::new(file)));
        for (name, part) in finished {
            package.start(name, xml::part(&part).as_bytes())?;
        }
        for picture in pictures {
            package.start(&format!("word/{}", picture.path()), &picture.file)?;
        }
        let document = text(&parts.document);
        let before_body = document.split_inclusive(BODY_START).next().unwrap_or_default();
        package.start("word/document.xml", before_body.as_bytes())?;
        Ok(package)
    }

    pub fn add(&mut self, xml: &str) -> io::Result<()> {
        self.0.write_all(xml.as_bytes())
    }

    pub fn close(mut self) -> io::Result<()> {
        self.add("</w:body></w:document>")?;
        self.0.finish()?.flush()
    }

    fn start(&mut self, name: &str, bytes: &[u8]) -> io::Result<()> {
        let options = SimpleFileOptions::default().last_modified_time(zip::DateTime::default());
        self.0.start_file(name, options.compression_level(Some(DEFLATE_LEVEL)))?;
        self.0.write_all(bytes)
    }
}

impl PackedPicture {
    fn path(&self) -> String {
        format!("media/{}.{}", self.link, self.format.extension())
    }
}

/// A document with the styles, the lists' numbering and the footer, but no body.
fn shell(design: &Design, lists: Vec<AbstractNumbering>) -> Docx {
    let foot = plain(ParagraphStyle::Footer, &format!("{} · ", design.about.title));
    let foot = end_field(start_field(foot, "PAGE").add_run(run("1")));
    let mut docx = design.add_styles(Docx::new()).footer(Footer::new().add_paragraph(foot));
    docx.document_rels.has_numberings = true;
    lists
        .into_iter()
        .fold(docx, |docx, list| docx.add_numbering(Numbering::new(list.id, list.id)).add_abstract_numbering(list))
}

/// With no date, so that two builds are the same.
fn properties(about: &About) -> String {
    let [title, subject, author] = [&about.title, &about.subtitle, &about.author].map(|text| escaped(text));
    format!(
        r#"<?xml version="1.0" encoding="UTF-8" standalone="yes"?><cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>{title}</dc:title><dc:subject>{subject}</dc:subject><dc:creator>{author}</dc:creator><dc:language>en-US</dc:language></cp:coreProperties>"#
    )
}
