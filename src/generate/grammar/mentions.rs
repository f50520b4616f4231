//! Finds every place where a spec names a kind of token.

use super::actions::{self, Actions};
use super::keywords::{self, Declared};
use super::kinds::Mention;
use super::modes::Members;
use super::signatures::Holder;
use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::parse::ast::{self, Item, Key, Node, Sort};
use crate::generate::problem::Problems;
use crate::table::Role;

/// Every mention of a kind in some mode, in the order of the source; and the `keywords` blocks.
pub fn mentions<'a>(
    spec: &'a ast::Spec,
    members: &[Members<'a>],
    problems: &mut Problems,
) -> (Vec<Mention<'a>>, Vec<(&'a ast::Keywords, Vec<Declared<'a>>)>) {
    let mut uses: HashMap<Key, Vec<_>> = HashMap::default();
    for (rule, defaults) in members.iter().flat_map(|mode| &mode.rules) {
        uses.entry(rule.key()).or_default().push(defaults.category);
    }
    let used_blocks: HashSet<Key> =
        members.iter().flat_map(|mode| &mode.keywords).map(|block| block.key()).collect();
    let (mut mentions, mut blocks, mut rule_names) = (Vec::new(), Vec::new(), Vec::new());
    let mention = |name: &ast::Word, doc: &ast::Doc, role| Mention {
        name: name.clone(),
        doc: doc.clone(),
        role,
        literal: None,
        is_keyword: false,
        actions: Actions::default(),
        default_category: None,
    };
    for item in
        spec.blocks.iter().filter(|block| block.sort != Sort::Parts).flat_map(|block| &block.items)
    {
        match item {
            Item::Rule(rule) if uses.contains_key(&rule.key()) => {
                let actions = Actions::read(&rule.actions, Holder::Rule, problems);
                rule_names.push(&rule.name);
                for &default_category in &uses[&rule.key()] {
                    let literal = match (&rule.pattern.node, actions.extent) {
                        (Node::Literal(bytes), None) => String::from_utf8(bytes.clone()).ok(),
                        _ => None,
                    };
                    mentions.push(Mention {
                        literal,
                        actions: actions.clone(),
                        default_category,
                        ..mention(&rule.name, &rule.doc, Some(rule.role))
                    });
                }
                if let Some((actions::Extent::Margin { indent, dedent }, _)) = actions.extent {
                    rule_names.extend([indent, dedent]);
                    let undocumented =
                        |name| mention(name, &ast::Doc::default(), Some(Role::Valid));
                    mentions.extend([indent, dedent].map(undocumented));
                }
            }
            Item::Keywords(block) if used_blocks.contains(&block.key()) => {
                let declared = Declared::read_block(block, problems);
                mentions.extend(declared.iter().map(Declared::mention));
                blocks.push((block, declared));
            }
            Item::Kinds(kinds) => {
                let actions = Actions::read(&kinds.actions, Holder::Kinds, problems);
                for (name, doc) in &kinds.names {
                    rule_names.push(name);
                    mentions.push(Mention { actions: actions.clone(), ..mention(name, doc, None) });
                }
            }
            _ => {}
        }
    }
    for splice in &spec.splices {
        let actions = Actions::read(&splice.actions, Holder::Splice, problems);
        rule_names.push(&splice.name);
        mentions
            .push(Mention { actions, ..mention(&splice.name, &splice.doc, Some(Role::Skipped)) });
    }
    let misnamed = keywords::check_names(
        blocks.iter().flat_map(|(_, declared)| declared),
        rule_names.into_iter(),
        problems,
    );
    // What such a keyword says of its kind was never meant for the other one.
    mentions.retain(|mention| !misnamed.contains(&mention.name.span));
    (mentions, blocks)
}
