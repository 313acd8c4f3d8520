//! Results go to stdout, and messages go to stderr.

use crate::error::{Error, Result};
use std::io::Write;

const MOST_MESSAGES: usize = 50;

/// Writes a result. A reader that stops early, such as `head`, is no error.
pub fn print(text: &str) -> Result<()> {
    let mut stdout = std::io::stdout().lock();
    match stdout.write_all(text.as_bytes()).and_then(|()| stdout.flush()) {
        Err(cause) if cause.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::io("write to", "standard output".as_ref(), &cause))
        }
        _ => Ok(()),
    }
}

/// Writes a message. Unlike `eprintln!`, it cannot panic.
pub fn say(message: &str) {
    let _ = writeln!(std::io::stderr(), "{message}");
}

pub fn say_error(error: &Error) {
    let messages: Vec<String> = error.messages().collect();
    messages.iter().take(MOST_MESSAGES).for_each(|message| say(&format!("error: {message}")));
    if messages.len() > MOST_MESSAGES {
        say(&format!("… and {} more.", messages.len() - MOST_MESSAGES));
    }
}
