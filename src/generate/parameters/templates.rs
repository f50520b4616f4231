//! The patterns and blocks that have parameters.

use crate::generate::hashing::{HashMap, HashSet};
use crate::generate::parse::ast::{self, Word};
use crate::generate::problem::{Problem, Problems};

/// A pattern and a block may have the same name.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Space {
    Patterns,
    Blocks,
}

/// The declarations of one name, with or without parameters.
pub struct Template {
    pub space: Space,
    pub name: Word,
    pub parameters: Vec<Word>,
    /// Indices into the spec's `lets` or `blocks`.
    pub bodies: Vec<usize>,
    /// The bytes of their source.
    pub size: usize,
}

#[derive(Default)]
pub struct Templates([HashMap<String, Template>; 2]);

impl Templates {
    /// Takes out the blocks that disagree with the first of their name.
    pub fn of(spec: &mut ast::Spec, problems: &mut Problems) -> Self {
        let mut templates = Self::default();
        for (index, ast::Let { name, parameters, pattern }) in spec.lets.iter().enumerate() {
            let template = templates.declare(Space::Patterns, name, parameters, problems);
            // A second definition is reported with those that have no parameters.
            if template.bodies.is_empty() {
                (template.bodies, template.size) = (vec![index], pattern.span.range().len());
            }
        }
        for block in std::mem::take(&mut spec.blocks) {
            let (name, parameters) = (&block.name, &block.parameters);
            if !parameters.is_empty() && (block.is_extern || name.text == "main") {
                let message = format!("the mode `{}` cannot have parameters", name.text);
                let help = "a program enters it, and has no arguments to give";
                problems.add(Problem::error(name.span, message).help(help));
                continue;
            }
            let template = templates.declare(Space::Blocks, name, parameters, problems);
            if template.parameters.len() == parameters.len() {
                template.bodies.push(spec.blocks.len());
                template.size += block.span.range().len();
                spec.blocks.push(block);
            } else {
                let message = format!("`{}` already {}", name.text, template.takes());
                let problem = Problem::error(name.span, message);
                problems.add(problem.related(template.name.span, "as declared here"));
            }
        }
        templates
    }

    pub fn get(&self, space: Space, name: &str) -> Option<&Template> {
        self.0[space as usize].get(name)
    }

    fn declare(
        &mut self,
        space: Space,
        name: &Word,
        parameters: &[Word],
        problems: &mut Problems,
    ) -> &mut Template {
        let mut seen = HashSet::default();
        for Word { text, span } in parameters {
            if !seen.insert(text) {
                problems.add(Problem::error(*span, format!("two parameters are named `{text}`")));
            }
        }
        self.0[space as usize].entry(name.text.clone()).or_insert_with(|| Template {
            space,
            name: name.clone(),
            parameters: parameters.to_vec(),
            bodies: Vec::new(),
            size: 0,
        })
    }
}

impl Template {
    pub fn takes(&self) -> String {
        match self.parameters.len() {
            0 => "takes no arguments".into(),
            1 => "takes 1 argument".into(),
            count => format!("takes {count} arguments"),
        }
    }
}
