//! Requests to stop, such as Ctrl-C, while a command changes files.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use signal_hook::consts::TERM_SIGNALS;
use signal_hook::{flag, low_level};

/// Does a command's last step, and only then heeds a request to stop. The step can ask whether one has come.
pub fn put_off<T>(step: impl FnOnce(&dyn Fn() -> bool) -> T) -> io::Result<T> {
    let received = Arc::new(AtomicUsize::new(0));
    for &signal in TERM_SIGNALS {
        flag::register_usize(signal, received.clone(), signal as usize)?;
    }
    // Under `nohup`, a hang-up is no request to stop.
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGHUP, Arc::default())?;
    let outcome = step(&|| received.load(Ordering::SeqCst) != 0);
    match received.load(Ordering::SeqCst) {
        0 => Ok(outcome),
        signal => low_level::emulate_default_handler(signal as i32).map(|()| outcome),
    }
}
