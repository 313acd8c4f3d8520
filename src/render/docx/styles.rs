//! The named styles. An editor changes the look of the whole book in them, and InDesign maps them to its own.

use super::xml::{hex, twips};
use crate::model::About;
use crate::render::office::{FONT, Palette};
use docx_rs::{
    AlignmentType, Docx, LineSpacing, LineSpacingType, ParagraphBorder, ParagraphBorderPosition, ParagraphBorders,
    RunFonts, SpecialIndentType, Style, StyleType,
};

pub const FIGURES_TABLE: &str = "WindbookTable";
pub const WORDS_TABLE: &str = "WindbookTextTable";
/// On each side of a cell's text, in points.
pub const CELL_PADDING: f64 = 1.5;
/// The width of an asterisk, or of a raised dagger.
pub const MARK_EMS: f64 = 0.38;
pub const NOTE_INDENT: f64 = 12.0;

/// What the book's trim and color make of the styles.
pub struct Design<'a> {
    pub about: &'a About,
    pub palette: Palette<'a>,
    /// Inside the margins, in points.
    pub width: f64,
    pub height: f64,
    /// Of the type in tables, in points.
    pub table_size: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum ParagraphStyle {
    Title,
    Subtitle,
    Credit,
    SmallPrint,
    ContentsHeading,
    ContentsEntry,
    Heading(u8),
    Body,
    Quote,
    ListItem,
    Figure,
    FigureCaption,
    TableCaption,
    TableSeries,
    TableConditions,
    TableLabel,
    TableSpanner,
    TableHead,
    TableStub,
    TableFigure,
    /// An unmarked figure in a column with marks, set in by a mark's width so that all line up.
    TableFigureInset,
    TableText,
    TableGap,
    TableNote,
    Footer,
}

impl ParagraphStyle {
    const DEEPEST_HEADING: u8 = 6;

    /// Those in lower case are Word's own, so its outline, captions and contents know them.
    fn name(self) -> String {
        match self {
            Self::Title => "Title",
            Self::Subtitle => "Subtitle",
            Self::Credit => "Credit",
            Self::SmallPrint => "Small Print",
            Self::ContentsHeading => "TOC Heading",
            Self::ContentsEntry => "toc 1",
            Self::Heading(level) => return format!("heading {}", level.min(Self::DEEPEST_HEADING)),
            Self::Body => "Body Text",
            Self::Quote => "Quote",
            Self::ListItem => "List Paragraph",
            Self::Figure => "Figure",
            Self::FigureCaption => "Figure Caption",
            Self::TableCaption => "caption",
            Self::TableSeries => "Table Series",
            Self::TableConditions => "Table Conditions",
            Self::TableLabel => "Table Label",
            Self::TableSpanner => "Table Spanner",
            Self::TableHead => "Table Head",
            Self::TableStub => "Table Stub",
            Self::TableFigure => "Table Figure",
            Self::TableFigureInset => "Table Figure Inset",
            Self::TableText => "Table Text",
            Self::TableGap => "Table Gap",
            Self::TableNote => "Table Note",
            Self::Footer => "footer",
        }
        .to_owned()
    }

    pub fn id(self) -> String {
        let id = self.name().replace(' ', "");
        id[..1].to_uppercase() + &id[1..]
    }
}

impl<'a> Design<'a> {
    pub fn new(about: &'a About) -> Self {
        let page = about.page;
        let width = page.width - page.margin_inner - page.margin_outer;
        // Thirteen columns of pressures need about 50 ems.
        let table_size = ((2.0 * width / 50.0).floor() / 2.0).clamp(6.5, 8.0);
        let height = page.height - page.margin_top - page.margin_bottom;
        Self { about, palette: Palette::of(about), width, height, table_size }
    }

    /// From line to line in a table, in points.
    pub fn table_leading(&self) -> f64 {
        self.table_size + 1.0
    }

    pub fn add_styles(&self, docx: Docx) -> Docx {
        let fonts = RunFonts::new().ascii(FONT).hi_ansi(FONT).cs(FONT);
        let styles = self.prose_styles().into_iter().chain(self.table_styles());
        styles.fold(docx.default_fonts(fonts).default_size(20), Docx::add_style)
    }

    fn prose_styles(&self) -> Vec<Style> {
        use ParagraphStyle::*;
        let heading = |level: u8, size| {
            keep_with_next(style(Heading(level), size, 10.0, 4.0)).bold().outline_lvl(usize::from(level) - 1)
        };
        let rule =
            ParagraphBorder::new(ParagraphBorderPosition::Top).size(24).space(10).color(hex(self.palette.rule()));
        let mut title = style(Title, (self.width / 16.0).floor().min(32.0), 0.2 * self.height, 10.0).bold();
        title.paragraph_property = title.paragraph_property.set_borders(ParagraphBorders::with_empty().set(rule));
        let mut styles = vec![
            title,
            style(Subtitle, 15.0, 0.0, 24.0),
            style(Credit, 12.0, 0.0, 4.0),
            style(SmallPrint, 8.5, 8.0, 0.0),
            keep_with_next(style(ContentsHeading, 14.0, 0.0, 8.0)).bold(),
            style(ContentsEntry, 10.0, 0.0, 4.0),
            style(Body, 9.5, 0.0, 6.0),
            style(Quote, 9.5, 0.0, 6.0).indent(Some(360), None, Some(360), None),
            style(ListItem, 9.5, 0.0, 4.0),
            style(Figure, 9.5, 6.0, 4.0).align(AlignmentType::Center),
            style(FigureCaption, 8.5, 0.0, 8.0).align(AlignmentType::Center),
            style(Footer, 8.0, 0.0, 0.0).align(AlignmentType::Center),
        ];
        styles.extend((1..).zip([14.0, 11.0, 10.0, 9.5, 9.5, 9.5]).map(|(level, size)| heading(level, size)));
        styles
    }

    fn table_styles(&self) -> Vec<Style> {
        use ParagraphStyle::*;
        let size = self.table_size;
        let exact = |name, leading: f64| {
            let spacing = LineSpacing::new().line_rule(LineSpacingType::Exact).line(twips(leading) as i32);
            style(name, size, 0.0, 0.0).line_spacing(spacing.before(0).after(0))
        };
        let cell = |name| exact(name, self.table_leading());
        let hanging = twips(NOTE_INDENT) as i32;
        vec![
            keep_with_next(style(TableCaption, size + 2.0, 8.0, 1.0)).bold(),
            keep_with_next(style(TableSeries, size + 1.0, 0.0, 1.0)),
            keep_with_next(style(TableConditions, size, 0.0, 3.0)),
            keep_with_next(cell(TableLabel)).bold(),
            keep_with_next(cell(TableSpanner)).bold().align(AlignmentType::Center),
            keep_with_next(cell(TableHead)).bold().align(AlignmentType::Right),
            cell(TableStub).bold().align(AlignmentType::Right),
            cell(TableFigure).align(AlignmentType::Right),
            cell(TableFigureInset).align(AlignmentType::Right).indent(
                None,
                None,
                Some(twips(MARK_EMS * size) as i32),
                None,
            ),
            style(TableText, size, 0.0, 0.0),
            exact(TableGap, 4.0),
            cell(TableNote).indent(Some(hanging), Some(SpecialIndentType::Hanging(hanging)), None, None),
        ]
    }

    /// As XML, because docx-rs has no banded rows.
    pub fn table_style_xml(&self) -> String {
        let (rule, band, padding) = (hex(self.palette.rule()), hex(self.palette.band()), twips(CELL_PADDING));
        let border =
            |side, eighths| format!(r#"<w:{side} w:val="single" w:sz="{eighths}" w:space="0" w:color="{rule}" />"#);
        let margins = |sides: usize, ends: usize| {
            let margin = |(side, width)| format!(r#"<w:{side} w:w="{width}" w:type="dxa" />"#);
            [("top", ends), ("left", sides), ("bottom", ends), ("right", sides)].map(margin).concat()
        };
        let style = |id, name, inside: String, margins: String, bands: String| {
            let borders = [border("top", 8), border("bottom", 8), inside].concat();
            format!(
                r#"<w:style w:type="table" w:customStyle="1" w:styleId="{id}"><w:name w:val="{name}" /><w:tblPr><w:tblStyleRowBandSize w:val="3" /><w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>{bands}</w:style>"#
            )
        };
        let bands = format!(
            r#"<w:tblStylePr w:type="band2Horz"><w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="{band}" /></w:tcPr></w:tblStylePr>"#
        );
        style(FIGURES_TABLE, "Windbook Table", String::new(), margins(padding, 0), bands)
            + &style(
                WORDS_TABLE,
                "Windbook Text Table",
                border("insideH", 2),
                margins(2 * padding, padding),
                String::new(),
            )
    }
}

/// Sizes are in points.
fn style(name: ParagraphStyle, size: f64, before: f64, after: f64) -> Style {
    Style::new(name.id(), StyleType::Paragraph)
        .name(name.name())
        .based_on("Normal")
        .size((2.0 * size) as usize)
        .line_spacing(LineSpacing::new().before(twips(before) as u32).after(twips(after) as u32))
}

fn keep_with_next(mut style: Style) -> Style {
    style.paragraph_property = style.paragraph_property.keep_next(true);
    style
}
