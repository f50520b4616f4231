//! `tablex lsp`, driven message by message. `editors/neovim/session.lua` does it with a real editor.

mod capabilities;
mod completion;
mod diagnostics;
mod editor;
mod formatting;
mod hover;
mod navigation;
mod rename;
mod survival;
mod workspace;

#[test]
fn the_manual_quotes_the_settings_in_the_folder_editors() {
    let manual = include_str!("../../../docs/editors.md");
    assert!(manual.contains(include_str!("../../../editors/neovim/tablex.lua")));
    assert!(manual.contains(include_str!("../../../editors/helix/languages.toml")));
}
