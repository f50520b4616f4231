//! Finds `remembered` in a pattern.

use crate::generate::parse::ast::{self, Node, Pattern};

pub const REMEMBERED: &str = "remembered";

/// The patterns before and after `remembered`, if it stands in the outermost sequence.
pub fn split(pattern: &Pattern, lets: &[ast::Let]) -> Option<[Pattern; 2]> {
    let items = match &pattern.node {
        Node::Sequence(items) => items,
        _ => std::slice::from_ref(pattern),
    };
    let place = items
        .iter()
        .position(|item| matches!(&item.node, Node::Name(name) if name == REMEMBERED))?;
    let side =
        |items: &[Pattern]| Pattern { node: Node::Sequence(items.to_vec()), span: pattern.span };
    let is_built_in = lets.iter().all(|other| other.name.text != REMEMBERED);
    is_built_in.then(|| [side(&items[..place]), side(&items[place + 1..])])
}
