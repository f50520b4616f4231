//! Follows a token through a trie of the keywords, so that the row at its end knows its keyword.

use crate::generate::buckets;
use crate::generate::grammar::KeywordList;
use crate::generate::hashing::HashSet;
use crate::table::{ModeId, RuleId};

/// The rows that may go to prefixes of keywords. Longer prefixes are looked up as the text is lexed.
const MOST_ROWS: usize = 3600;

/// What the bytes of a token so far spell.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Spelling {
    NoKeyword,
    /// A node of the trie of exact keywords, and one of the trie of those that ignore case.
    Prefix([Option<NodeId>; 2]),
    /// Only the keyword map can tell.
    Unknown,
}

type NodeId = u32;

/// Some keyword sets, a bit for each. Past 64 they share bits, which only costs rows.
pub type Sets = u64;

pub fn set_bit(set: usize) -> Sets {
    1 << (set % 64)
}

#[derive(Default)]
struct Node {
    children: Vec<(u8, NodeId)>,
    /// The keywords that end here, each with its set.
    keywords: Vec<(u16, RuleId)>,
    /// The sets of the keywords here and below.
    sets: Sets,
    depth: usize,
}

pub struct Trie {
    nodes: Vec<Node>,
    deepest: usize,
}

impl Trie {
    pub const ROOT: Spelling = Spelling::Prefix([Some(0), Some(1)]);

    pub fn new(lists: &[KeywordList], stand_ins: &[ModeId]) -> Self {
        let mut trie = Self { nodes: vec![Node::default(), Node::default()], deepest: 0 };
        for (set, list) in lists.iter().enumerate() {
            for keyword in &list.keywords {
                let root = usize::from(keyword.ignores_case);
                let last = keyword.key.bytes().fold(root, |node, byte| trie.add(node, byte, set));
                trie.nodes[last].keywords.push((set as u16, keyword.rule));
            }
        }
        let modes: HashSet<_> = lists
            .iter()
            .flat_map(|list| &list.modes)
            // The copies of a mode share their rows inside a token.
            .map(|&mode| stand_ins[usize::from(mode) % stand_ins.len()])
            .collect();
        let mut depths: Vec<_> = trie.nodes.iter().map(|node| node.depth).collect();
        buckets::sort(&mut depths, |&depth| depth);
        let too_deep = depths.get(MOST_ROWS / modes.len().max(1));
        trie.deepest = too_deep.map_or(usize::MAX, |depth| depth.saturating_sub(1));
        trie
    }

    fn add(&mut self, parent: usize, byte: u8, set: usize) -> usize {
        let child = self.child(parent as NodeId, byte).map_or(self.nodes.len(), |id| id as usize);
        if child == self.nodes.len() {
            self.nodes.push(Node { depth: self.nodes[parent].depth + 1, ..Node::default() });
            self.nodes[parent].children.push((byte, child as NodeId));
        }
        self.nodes[child].sets |= set_bit(set);
        child
    }

    fn child(&self, parent: NodeId, byte: u8) -> Option<NodeId> {
        let children = &self.nodes[parent as usize].children;
        children.iter().find(|&&(label, _)| label == byte).map(|&(_, child)| child)
    }

    /// The spelling after `byte`, in a token that can still be a keyword of `sets`.
    pub fn next(&self, spelling: Spelling, byte: u8, sets: Sets) -> Spelling {
        let [exact, folded] = match spelling {
            Spelling::Prefix(nodes) if sets != 0 => nodes,
            Spelling::Unknown if sets != 0 => return spelling,
            _ => return Spelling::NoKeyword,
        };
        // Beyond ASCII, the cases of a letter differ in many bits, and even in length.
        let goes_beyond_ascii = |node: NodeId| {
            self.nodes[node as usize].children.iter().any(|(label, _)| !label.is_ascii())
        };
        if !byte.is_ascii() && folded.is_some_and(goes_beyond_ascii) {
            return Spelling::Unknown;
        }
        let child = |node: Option<NodeId>, byte| {
            self.child(node?, byte).filter(|&child| self.nodes[child as usize].sets & sets != 0)
        };
        let nodes = [child(exact, byte), child(folded, byte.to_ascii_lowercase())];
        match nodes[0].or(nodes[1]) {
            None => Spelling::NoKeyword,
            Some(node) if self.nodes[node as usize].depth > self.deepest => Spelling::Unknown,
            Some(_) => Spelling::Prefix(nodes),
        }
    }

    /// The keyword of `set` that a whole token spells, as far as the trie knows.
    pub fn keyword(&self, spelling: Spelling, set: u16) -> Option<RuleId> {
        let Spelling::Prefix(nodes) = spelling else { return None };
        let mut keywords = nodes.iter().flatten().flat_map(|&id| &self.nodes[id as usize].keywords);
        keywords.find(|&&(other, _)| other == set).map(|&(_, rule)| rule)
    }

    /// For each byte, whether some keyword has it in either case.
    pub fn letters(&self) -> [bool; 256] {
        let mut letters = [false; 256];
        for &(byte, _) in self.nodes.iter().flat_map(|node| &node.children) {
            letters[usize::from(byte)] = true;
            letters[usize::from(byte.to_ascii_uppercase())] = true;
        }
        letters
    }
}
