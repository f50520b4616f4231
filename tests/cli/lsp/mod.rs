//! `tablex lsp`, driven message by message. `editors/neovim/session.lua` does it with a real editor.

mod completion;
mod diagnostics;
mod editor;
mod hover;
mod navigation;
mod rename;
mod survival;
