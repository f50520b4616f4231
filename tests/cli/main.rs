//! Drives the `tablex` binary as its users do.
#![cfg(feature = "cli")]

mod declarations;
mod diagnostics;
mod encodings;
mod fast_path;
mod files;
mod formats;
mod formatting;
mod generating;
mod importing;
mod inspecting;
mod lsp;
mod memory;
mod new;
mod output_file;
mod sandbox;
mod showing;
mod streaming;
mod testing;
mod updating;
mod usage;
mod vendoring;
mod walking;
