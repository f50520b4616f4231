//! The colour of each category, for the terminal and for the page alike.

use std::collections::BTreeMap;

use anstyle::{AnsiColor, Style};

use super::Row;
use crate::cli::languages::AnyLanguage;

/// A colour on a terminal, and the class that gives it in `page.css`.
#[derive(Clone, Copy, PartialEq)]
pub struct Color {
    pub style: Style,
    pub class: &'static str,
}

impl Color {
    pub const PLAIN: Self = Self { style: Style::new(), class: "" };
    const RED: Self = Self { style: AnsiColor::Red.on_default().bold(), class: "red" };
    const GREY: Self = Self { style: Style::new().dimmed().italic(), class: "grey" };

    const fn hue(color: AnsiColor, class: &'static str) -> Self {
        Self { style: color.on_default(), class }
    }
}

/// Each with the category that has first claim to it. Red is kept for errors.
const HUES: [(Option<&str>, Color); 10] = [
    (Some("keyword"), Color::hue(AnsiColor::Magenta, "purple")),
    (Some("identifier"), Color::hue(AnsiColor::Cyan, "teal")),
    (Some("constant"), Color::hue(AnsiColor::Yellow, "amber")),
    (Some("string"), Color::hue(AnsiColor::Green, "green")),
    (Some("operator"), Color::hue(AnsiColor::Blue, "blue")),
    (None, Color::hue(AnsiColor::BrightBlue, "indigo")),
    (None, Color::hue(AnsiColor::BrightYellow, "orange")),
    (None, Color::hue(AnsiColor::BrightMagenta, "pink")),
    (None, Color::hue(AnsiColor::BrightGreen, "olive")),
    (None, Color::hue(AnsiColor::BrightCyan, "sky")),
];

pub struct Palette {
    by_category: BTreeMap<String, Color>,
}

impl Palette {
    /// The usual categories look the same in every language. A spec's own take the hues that are left.
    pub fn new(language: AnyLanguage<'_>) -> Self {
        let is_used = |category| language.kinds().any(|kind| kind.category() == category);
        let fixed = [
            ("other", Color::PLAIN),
            ("delimiter", Color::PLAIN),
            ("comment", Color::GREY),
            ("illegal", Color::RED),
        ];
        let usual = HUES.iter().filter_map(|&(category, color)| Some((category?, color)));
        let mut by_category: BTreeMap<_, _> =
            usual.chain(fixed).map(|(category, color)| (category.to_owned(), color)).collect();

        let free = HUES.iter().filter(|(category, _)| !category.is_some_and(is_used));
        let mut free = free.map(|&(_, color)| color).cycle();
        for kind in language.kinds() {
            let next = || free.next().unwrap_or(Color::PLAIN);
            by_category.entry(kind.category().to_owned()).or_insert_with(next);
        }
        Self { by_category }
    }

    pub fn of_category(&self, category: &str) -> Color {
        self.by_category.get(category).copied().unwrap_or(Color::PLAIN)
    }

    /// Skipped text with no category of its own is taken for a comment, unless it is blank.
    pub fn of_token(&self, row: &Row<'_>) -> Color {
        match row.category {
            _ if !row.valid => Color::RED,
            "other" if row.is_skipped && !row.text.trim_ascii().is_empty() => Color::GREY,
            category => self.of_category(category),
        }
    }
}
