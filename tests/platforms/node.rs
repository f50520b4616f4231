//! The program's side of `.ci/wasm.mjs`. On `wasm32-unknown-unknown` the standard library has no
//! input, no output and no clock.
#![allow(dead_code, reason = "each program uses a part")]

#[link(wasm_import_module = "node")]
unsafe extern "C" {
    pub safe fn milliseconds() -> f64;
    safe fn input_length() -> usize;
    fn copy_input(to: *mut u8);
    fn print_line(text: *const u8, length: usize);
}

/// All of standard input.
pub fn input() -> Vec<u8> {
    let mut input = vec![0; input_length()];
    // SAFETY: the vector is as long as the input.
    unsafe { copy_input(input.as_mut_ptr()) };
    input
}

pub fn print(line: &str) {
    // SAFETY: Node only reads these bytes.
    unsafe { print_line(line.as_ptr(), line.len()) }
}

#[unsafe(no_mangle)]
extern "C" fn before_main() {
    std::panic::set_hook(Box::new(|panic| print(&panic.to_string())));
}
