//! The program: the library's `run`, with what only the owner of a process may set up.

use signal_hook::consts::{SIGINT, SIGTERM};
use std::io::Write;
use std::process::ExitCode;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, Once, PoisonError};
use std::time::Duration;
use std::{panic, thread};

const NO_SIGNAL: usize = 0;
const SIGNAL_POLL: Duration = Duration::from_millis(20);
/// The status that Rust gives a panic.
const INTERNAL_ERROR: u8 = 101;

/// A build makes and frees millions of small values on several threads, which this does faster than the system.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

static LAST_PANIC: Mutex<String> = Mutex::new(String::new());

fn main() -> ExitCode {
    // Other crates' parsers may panic on a damaged file. The library catches that and gives its own
    // message, so a panic is printed only if it gets as far as this function.
    panic::set_hook(Box::new(|panic| *LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner) = panic.to_string()));
    let signal = listen_for_signals();
    let outcome = panic::catch_unwind(|| windbook::run(std::env::args_os()));
    exit_if_signaled(&signal);
    outcome.unwrap_or_else(|_| {
        let panic = LAST_PANIC.lock().unwrap_or_else(PoisonError::into_inner);
        let _ = writeln!(std::io::stderr(), "error: windbook {panic}\nThis is a bug in windbook. Please report it.");
        INTERNAL_ERROR.into()
    })
}

/// A handler may do no more than set a flag, and Windows has no way to wait for one, so a thread polls it.
fn listen_for_signals() -> Arc<AtomicUsize> {
    let received = Arc::new(AtomicUsize::new(NO_SIGNAL));
    let polled = received.clone();
    let poller = thread::Builder::new().spawn(move || {
        loop {
            thread::sleep(SIGNAL_POLL);
            exit_if_signaled(&polled);
        }
    });
    // Without the thread or a handler the program still works, and an interrupt is only less tidy.
    if poller.is_ok() {
        for signal in [SIGINT, SIGTERM] {
            let _ = signal_hook::flag::register_usize(signal, received.clone(), signal as usize);
        }
    }
    received
}

/// Tidies up and then dies of the signal, so that a shell or `make` knows that the run was cut short.
fn exit_if_signaled(received: &AtomicUsize) {
    static TIDY_UP: Once = Once::new();
    let signal = received.load(Ordering::SeqCst);
    if signal != NO_SIGNAL {
        TIDY_UP.call_once(windbook::stop_writing);
        let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        std::process::exit(128 + signal as i32);
    }
}
