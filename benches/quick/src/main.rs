//! The rows of `docs/performance.md` that need no peer but logos.

mod caller;
mod package;
mod rows;

/// The lexers that `build.rs` generates.
mod lexers {
    common::lexers! {
        back_up = "back_up",
        circle = "circle",
        here_documents = "here_documents",
        lookahead = "lookahead",
        nesting = "nesting",
        two_modes = "two_modes",
        words = "words",
        words_and_others = "words_and_others",

        go = "go",
        html = "html",
        java = "java",
        javascript = "javascript",
        kotlin = "kotlin",
        lua = "lua",
        ocaml = "ocaml",
        shell = "shell",
        toml = "toml",
        typescript = "typescript",

        bundled_javascript = "bundled_javascript",
        python314 = "python314",
    }
}

fn main() -> std::process::ExitCode {
    common::table::print(rows::ROWS)
}
