//! Writes out the patterns and blocks that have parameters, so that no later stage knows of them.
//!
//! Such a *template* gets a copy for each list of arguments, an *instance*, which is named as its use reads:
//! `text("'")`. An argument becomes a `let` named `(argument)`, and so is one unit.

mod instances;
mod rewrite;
mod templates;

use super::parse::ast::{self, Block, Let, Node, Pattern, Sort};
use super::problem::{Fallible, Problems};
use super::source::Sources;
use instances::{Instances, Value};
use rewrite::Rewriter;
use templates::{Space, Templates};

/// Afterwards, all that is left of a template is a name with no content, which may turn out to be unused.
/// An error means that the spec cannot be written out, and is not worth another look.
pub fn expand(spec: &mut ast::Spec, sources: &Sources, problems: &mut Problems) -> Fallible<()> {
    let templates = Templates::of(spec, problems);
    let mut instances = Instances::default();
    let mut rewriter = Rewriter::new(&templates, &mut instances, sources, problems);
    for definition in spec.lets.iter_mut().filter(|it| it.parameters.is_empty()) {
        rewriter.pattern(&mut definition.pattern);
    }
    for block in spec.blocks.iter_mut().filter(|it| it.parameters.is_empty()) {
        rewriter.block(block);
    }
    spec.splices.iter_mut().for_each(|splice| rewriter.rule(splice));

    // The copies of a block stand where it does, which gives their kinds that place in the order.
    let (mut lets, mut copies) = (Vec::new(), vec![Vec::new(); spec.blocks.len()]);
    while let Some((id, instance)) = rewriter.instances.next_to_write()? {
        let rename = |name: &ast::Word| ast::Word { text: instance.name.clone(), span: name.span };
        for &index in &instance.template.bodies {
            match instance.template.space {
                Space::Patterns => {
                    let Let { name, parameters, pattern } = &spec.lets[index];
                    let mut pattern = pattern.clone();
                    rewriter.bind(Some(id), parameters, &instance.arguments).pattern(&mut pattern);
                    lets.push(Let { name: rename(name), parameters: Vec::new(), pattern });
                }
                Space::Blocks => {
                    let mut block = spec.blocks[index].clone();
                    let parameters = std::mem::take(&mut block.parameters);
                    rewriter.bind(Some(id), &parameters, &instance.arguments).block(&mut block);
                    copies[index].push(Block { name: rename(&block.name), ..block });
                }
            }
        }
    }

    // With holes for its arguments, a pattern still shows its own mistakes.
    for Let { parameters, pattern, .. } in &mut spec.lets {
        if !parameters.is_empty() {
            let holes = vec![Value::hole(); parameters.len()];
            rewriter.bind(None, &std::mem::take(parameters), &holes).pattern(pattern);
        }
    }
    spec.lets.extend(lets.into_iter().chain(instances.arguments));
    let blocks = std::mem::take(&mut spec.blocks).into_iter().zip(copies);
    spec.blocks = blocks.flat_map(|(block, copies)| replace(block, copies)).collect();
    Ok(())
}

fn replace(block: Block, copies: Vec<Block>) -> Vec<Block> {
    match (&block.parameters[..], &copies[..]) {
        ([], _) => vec![block],
        (_, []) => {
            vec![Block { sort: Sort::Group, parameters: Vec::new(), items: Vec::new(), ..block }]
        }
        _ => copies,
    }
}

/// The name that the spec has for an instance. That of an argument is empty.
pub fn written_name(name: &str) -> &str {
    name.split('(').next().unwrap_or(name)
}

/// Names that each lead to the next, for a message.
pub fn chain<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    const LONGEST_NAME: usize = 32;
    const MOST_NAMES: usize = 5;
    let clipped = |name: &str| match name.char_indices().nth(LONGEST_NAME) {
        Some((end, _)) => format!("`{}...`", &name[..end]),
        None => format!("`{name}`"),
    };
    let mut names = names.into_iter();
    let shown = Vec::from_iter(names.by_ref().take(MOST_NAMES).map(clipped)).join(" -> ");
    if names.next().is_some() { shown + " -> ..." } else { shown }
}

fn take(pattern: &mut Pattern) -> Pattern {
    Pattern { node: std::mem::replace(&mut pattern.node, Node::Broken), span: pattern.span }
}
