//! Counts and symbols, of one file or of several.

use std::collections::{BTreeMap, HashSet};

use super::Row;

const SYMBOL_CATEGORIES: [&str; 3] = ["identifier", "constant", "string"];

#[derive(Default)]
pub struct Summary {
    pub files: usize,
    pub lines: usize,
    pub characters: usize,
    pub errors: usize,
    pub warnings: usize,
    pub categories: BTreeMap<String, usize>,
    pub symbols: HashSet<Vec<u8>>,
}

impl Summary {
    pub fn add_token(&mut self, row: &Row<'_>) {
        match self.categories.get_mut(row.category) {
            Some(count) => *count += 1,
            None => drop(self.categories.insert(row.category.to_owned(), 1)),
        }
        if SYMBOL_CATEGORIES.contains(&row.category) && !self.symbols.contains(row.text) {
            self.symbols.insert(row.text.to_vec());
        }
    }

    pub fn add(&mut self, other: Self) {
        self.files += other.files;
        self.lines += other.lines;
        self.characters += other.characters;
        self.errors += other.errors;
        self.warnings += other.warnings;
        for (category, count) in other.categories {
            *self.categories.entry(category).or_default() += count;
        }
        self.symbols.extend(other.symbols);
    }

    pub fn sorted_symbols(&self) -> Vec<&[u8]> {
        let mut symbols: Vec<_> = self.symbols.iter().map(Vec::as_slice).collect();
        symbols.sort_unstable();
        symbols
    }
}
