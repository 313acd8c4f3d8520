//! Running Tesseract. The image goes in and the words come out through pipes, so no file is written.

use crate::check::read::image::Gray;
use crate::check::read::rect::Rect;
use crate::error::{Error, Result, quoted};
use std::ffi::OsString;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};

const VARIABLE: &str = "WINDBOOK_TESSERACT";
const OLDEST_VERSION: u32 = 5;
/// Its installer for Windows does not add this to PATH.
const ON_WINDOWS: &str = r"C:\Program Files\Tesseract-OCR\tesseract.exe";
/// A file that shows which family of Linux this is, and that family's command.
const LINUX_COMMANDS: [(&str, &str); 4] = [
    ("/etc/fedora-release", "sudo dnf install tesseract"),
    ("/etc/redhat-release", "sudo dnf install tesseract"),
    ("/etc/arch-release", "sudo pacman -S tesseract tesseract-data-eng"),
    ("/etc/alpine-release", "sudo apk add tesseract-ocr tesseract-ocr-data-eng"),
];

pub struct Tesseract {
    program: OsString,
}

#[derive(Debug, Clone)]
pub struct Recognized {
    pub text: String,
    pub bounds: Rect,
    /// From 0 to 100.
    pub confidence: f64,
}

fn install_command() -> &'static str {
    match std::env::consts::OS {
        "windows" => "winget install UB-Mannheim.TesseractOCR",
        "macos" => "brew install tesseract",
        _ => LINUX_COMMANDS
            .iter()
            .find(|(file, _)| Path::new(file).exists())
            .map_or("sudo apt install tesseract-ocr", |it| it.1),
    }
}

impl Tesseract {
    pub fn find() -> Result<Self> {
        let named = std::env::var_os(VARIABLE).filter(|name| !name.is_empty());
        let installed = (cfg!(windows) && Path::new(ON_WINDOWS).exists()).then(|| ON_WINDOWS.into());
        let tesseract = Self { program: named.clone().or(installed).unwrap_or_else(|| "tesseract".into()) };
        let said = tesseract.command().arg("--version").stdin(Stdio::null()).output();
        let said = said.map(|said| String::from_utf8_lossy(&[said.stdout, said.stderr].concat()).into_owned());
        let fault = match (said.ok().as_deref().and_then(major_version), named) {
            (Some(version), _) if version >= OLDEST_VERSION => return Ok(tesseract),
            (Some(version), _) => format!("the one that is installed is version {version}"),
            (None, Some(name)) => {
                format!("{VARIABLE} names {}, which does not run as Tesseract", quoted(&name.to_string_lossy()))
            }
            (None, None) => "it is not installed".to_owned(),
        };
        Err(Error::new(format!("reading a scan needs the OCR program Tesseract {OLDEST_VERSION}, and {fault}"))
            .advise(format!("Install it with: {}", install_command())))
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        // Its own threads only get in each other's way. The pages are read in parallel instead.
        command.env("OMP_THREAD_LIMIT", "1");
        command
    }

    /// Reads lines of black type on white.
    pub fn read(&self, image: &Gray) -> Result<Vec<Recognized>> {
        let failed = |cause: &str| {
            Error::new(format!("Tesseract failed: {}", quoted(cause)))
                .advise(format!("Install it again, with its English data: {}", install_command()))
        };
        let mut command = self.command();
        command.args(["stdin", "stdout", "-l", "eng", "--psm", "6", "--dpi", "300"]);
        command.args(["-c", "tessedit_create_tsv=1", "-c", "tessedit_do_invert=0"]);
        let child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn();
        let mut child = child.map_err(|cause| failed(&cause.to_string()))?;
        let input = child.stdin.take();
        let output = std::thread::scope(|scope| {
            // If it stops reading, its exit status tells why.
            scope.spawn(|| input.map(|mut pipe| write_pgm(image, &mut pipe)));
            child.wait_with_output()
        });
        let output = output.map_err(|cause| failed(&cause.to_string()))?;
        let table = String::from_utf8_lossy(&output.stdout);
        if !output.status.success() || !table.starts_with("level") {
            return Err(failed(String::from_utf8_lossy(&output.stderr).lines().next().unwrap_or("it gave no answer")));
        }
        Ok(table.lines().filter_map(word).collect())
    }
}

fn major_version(said: &str) -> Option<u32> {
    let version = said.lines().find_map(|line| line.strip_prefix("tesseract "))?;
    version.trim_start_matches('v').split('.').next()?.parse().ok()
}

fn write_pgm(image: &Gray, pipe: &mut impl Write) -> std::io::Result<()> {
    write!(pipe, "P5\n{} {}\n255\n", image.width, image.height)?;
    pipe.write_all(&image.pixels)
}

/// From a row of Tesseract's table, whose other rows are for lines and blocks.
fn word(row: &str) -> Option<Recognized> {
    let fields: Vec<&str> = row.split('\t').collect();
    let ["5", .., left, top, width, height, confidence, text] = fields[..] else { return None };
    let [left, top, width, height, confidence] =
        [left, top, width, height, confidence].map(|it| it.parse::<f64>().ok());
    let bounds = Rect { left: left?, top: top?, right: left? + width?, bottom: top? + height? };
    let text: String = text.split_whitespace().collect();
    (!text.is_empty()).then_some(Recognized { text, bounds, confidence: confidence? })
}
