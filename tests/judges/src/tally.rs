//! Counts what was compared, and collects the first difference in each input.

use std::fmt::{Debug, Display};

#[derive(Default)]
pub struct Tally {
    inputs: usize,
    items: usize,
    differences: Vec<String>,
}

impl Tally {
    pub fn compare<T: PartialEq + Debug>(&mut self, input: impl Display, ours: &[T], theirs: &[T]) {
        self.inputs += 1;
        self.items += theirs.len();
        let mut indices = 0..ours.len().max(theirs.len());
        if let Some(index) = indices.find(|&index| ours.get(index) != theirs.get(index)) {
            let [ours, theirs] = [ours, theirs].map(|items| format!("{:?}", items.get(index)));
            let difference = format!("{input}:\n  ours   {ours:.300}\n  theirs {theirs:.300}");
            self.differences.push(difference);
        }
    }

    /// Fails on any difference, and on a corpus too small to be the one that was meant.
    pub fn finish(self, title: &str, least_items: usize) {
        let Self { inputs, items, differences } = self;
        let shown = differences[..differences.len().min(20)].join("\n");
        assert!(differences.is_empty(), "{} of {inputs} inputs differ\n{shown}", differences.len());
        assert!(items >= least_items, "{title}: only {items} items were compared");
        println!("{title}: {inputs} inputs and {items} items agree");
    }
}
