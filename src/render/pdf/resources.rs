//! What the pages share beside their fonts: the spot ink and the pictures.

use super::draw::{OVERPRINT, SPOT_INK, picture_name};
use crate::book::decode_upright;
use crate::error::{Error, Result};
use crate::model::{HouseColor, Mix, Picture, PictureFormat};
use flate2::{Compression, write::ZlibEncoder};
use image::codecs::jpeg::{JpegDecoder, JpegEncoder};
use image::metadata::Orientation;
use image::{ImageDecoder, ImageResult};
use lopdf::{Dictionary, Document, Object, ObjectId, Stream, dictionary};
use std::io::{Cursor, Write};

const DEFLATE_LEVEL: u32 = 3;
/// Of a color JPEG that is saved again in gray.
const JPEG_QUALITY: u8 = 95;

/// Adds them to `pdf`, and returns their entries for the pages' resources.
pub fn add(pdf: &mut Document, color: Option<&HouseColor>, pictures: &[&Picture]) -> Result<Dictionary> {
    let mut entries = Dictionary::new();
    let spot = color.and_then(|color| Some(separation(color.spot.as_ref()?, color.mix)));
    let mut objects = Dictionary::new();
    for (index, picture) in pictures.iter().enumerate() {
        let id = add_picture(pdf, picture, spot.is_some()).map_err(|cause| {
            Error::new(format!("cannot put a picture into the PDF: {cause}")).advise("Save it again as a PNG or JPEG.")
        })?;
        objects.set(picture_name(index), id);
    }
    entries.set("XObject", objects);
    if let Some(spot) = spot {
        entries.set("ColorSpace", dictionary! { SPOT_INK => spot });
        entries.set("ExtGState", dictionary! { OVERPRINT => dictionary! { "OP" => true, "op" => true } });
    }
    Ok(entries)
}

/// Setting one up takes a third as long as deflating a page, so it is used for several.
pub struct Deflater(ZlibEncoder<Vec<u8>>);

impl Deflater {
    pub fn new() -> Self {
        Self(ZlibEncoder::new(Vec::new(), Compression::new(DEFLATE_LEVEL)))
    }

    pub fn deflate(&mut self, bytes: &[u8]) -> Vec<u8> {
        // Writing to memory cannot fail.
        let deflated = self.0.write_all(bytes).and_then(|()| self.0.reset(Vec::new())).unwrap_or_default();
        // An allocator need not give back spare room, but a copy has none.
        deflated.as_slice().to_vec()
    }
}

/// A color space of one named ink, with how its tints look on a device without it. ISO 32000-1 §8.6.6.4.
fn separation(name: &str, mix: Mix) -> Object {
    let (device, paper, solid) = match mix {
        Mix::Cmyk(inks) => ("DeviceCMYK", vec![0.0; 4], inks.to_vec()),
        Mix::Rgb(parts) => ("DeviceRGB", vec![1.0; 3], parts.map(|part| f32::from(part) / 255.0).to_vec()),
    };
    let tints = dictionary! { "FunctionType" => 2, "Domain" => numbers(&[0.0, 1.0]), "C0" => numbers(&paper), "C1" => numbers(&solid), "N" => 1 };
    vec!["Separation".into(), Object::Name(name.into()), device.into(), tints.into()].into()
}

pub fn numbers(values: &[f32]) -> Object {
    Object::Array(values.iter().map(|&value| value.into()).collect())
}

/// A book in a spot ink has only a black plate for its pictures, so they are made gray.
fn add_picture(pdf: &mut Document, picture: &Picture, must_be_gray: bool) -> ImageResult<ObjectId> {
    let header = JpegHeader::read(&picture.file).filter(|_| picture.format == PictureFormat::Jpeg);
    if let Some(header) = header.filter(|header| header.components == 1 || !must_be_gray) {
        return add_jpeg(pdf, &picture.file, header);
    }
    let pixels = decode_upright(&picture.file)?;
    let size = (picture.width, picture.height);
    if picture.format == PictureFormat::Jpeg {
        let mut gray = Vec::new();
        JpegEncoder::new_with_quality(&mut gray, JPEG_QUALITY).encode_image(&pixels.into_luma8())?;
        return Ok(pdf.add_object(image_stream(size, "DeviceGray", "DCTDecode", gray)));
    }
    let deflate = |bytes: &[u8]| Deflater::new().deflate(bytes);
    let mut stream = match picture.has_color && !must_be_gray {
        true => image_stream(size, "DeviceRGB", "FlateDecode", deflate(&pixels.to_rgb8())),
        false => image_stream(size, "DeviceGray", "FlateDecode", deflate(&pixels.to_luma8())),
    };
    let opacity: Vec<u8> = pixels.into_luma_alpha8().pixels().map(|pixel| pixel[1]).collect();
    if opacity.iter().any(|&alpha| alpha < u8::MAX) {
        stream.dict.set("SMask", pdf.add_object(image_stream(size, "DeviceGray", "FlateDecode", deflate(&opacity))));
    }
    Ok(pdf.add_object(stream))
}

/// The file's own bytes. A camera's picture that lies on its side is wrapped in a form that turns it upright.
fn add_jpeg(pdf: &mut Document, file: &[u8], header: JpegHeader) -> ImageResult<ObjectId> {
    let mut decoder = JpegDecoder::new(Cursor::new(file))?;
    let space = match header.components {
        1 => "DeviceGray",
        4 => "DeviceCMYK",
        _ => "DeviceRGB",
    };
    let mut stream = image_stream(decoder.dimensions(), space, "DCTDecode", file.to_vec());
    if header.components == 4 && header.is_adobe {
        // Adobe's programs store CMYK inverted.
        stream.dict.set("Decode", numbers(&[1.0, 0.0].repeat(4)));
    }
    let image = pdf.add_object(stream);
    let matrix = match decoder.orientation()? {
        Orientation::NoTransforms => return Ok(image),
        Orientation::FlipHorizontal => "-1 0 0 1 1 0",
        Orientation::FlipVertical => "1 0 0 -1 0 1",
        Orientation::Rotate180 => "-1 0 0 -1 1 1",
        Orientation::Rotate90 => "0 -1 1 0 0 1",
        Orientation::Rotate270 => "0 1 -1 0 1 0",
        Orientation::Rotate90FlipH => "0 -1 -1 0 1 1",
        Orientation::Rotate270FlipH => "0 1 1 0 0 0",
    };
    let form = dictionary! {
        "Type" => "XObject",
        "Subtype" => "Form",
        "BBox" => numbers(&[0.0, 0.0, 1.0, 1.0]),
        "Resources" => dictionary! { "XObject" => dictionary! { "Image" => image } },
    };
    Ok(pdf.add_object(Stream::new(form, format!("{matrix} cm /Image Do").into_bytes())))
}

fn image_stream((width, height): (u32, u32), space: &str, filter: &str, bytes: Vec<u8>) -> Stream {
    let entries = dictionary! {
        "Type" => "XObject",
        "Subtype" => "Image",
        "Width" => width,
        "Height" => height,
        "ColorSpace" => space,
        "BitsPerComponent" => 8,
        "Filter" => filter,
    };
    Stream::new(entries, bytes).with_compression(false)
}

/// What a JPEG's decoder does not tell: how its colors are stored.
#[derive(Clone, Copy)]
struct JpegHeader {
    components: u8,
    is_adobe: bool,
}

impl JpegHeader {
    fn read(file: &[u8]) -> Option<Self> {
        const FRAME_STARTS: [u8; 3] = [0xc0, 0xc1, 0xc2];
        const ADOBE_SEGMENT: u8 = 0xee;
        let segment = |wanted: &[u8]| crate::book::jpeg_segments(file).find(|(marker, _)| wanted.contains(marker));
        Some(Self { components: *segment(&FRAME_STARTS)?.1.get(5)?, is_adobe: segment(&[ADOBE_SEGMENT]).is_some() })
    }
}
