//! The two forms of text that an editor may want in a hover.

#[derive(Clone, Copy)]
pub enum Markup {
    Markdown,
    Plain,
}

impl Markup {
    pub fn name(self) -> &'static str {
        match self {
            Self::Markdown => "markdown",
            Self::Plain => "plaintext",
        }
    }

    pub fn source(self, text: &str) -> String {
        match (self, backquotes(text, 3)) {
            (Self::Markdown, fence) => format!("{fence}tablex\n{text}\n{fence}"),
            (Self::Plain, _) => text.into(),
        }
    }

    pub fn code(self, text: &str) -> String {
        self.between(&backquotes(text, 1), text)
    }

    pub fn heading(self, text: &str) -> String {
        self.between("**", text)
    }

    pub fn aside(self, text: &str) -> String {
        self.between("*", text)
    }

    fn between(self, mark: &str, text: &str) -> String {
        match self {
            Self::Markdown => format!("{mark}{text}{mark}"),
            Self::Plain => text.into(),
        }
    }
}

/// A fence that no run of backquotes in the text can close.
fn backquotes(text: &str, least: usize) -> String {
    let longest = text.split(|character| character != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}
