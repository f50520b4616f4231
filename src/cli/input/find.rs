//! Turns the paths on the command line into inputs, each with its language.

use std::path::{Path, PathBuf};

use ignore::WalkBuilder;

use super::Input;
use crate::cli::identity::FileIdentity;
use crate::cli::languages::{self, AnyLanguage, has_extension};

pub struct Finder<'a> {
    /// The language of `--lang` or `--spec`.
    pub chosen: Option<AnyLanguage<'a>>,
    /// The extensions of `--ext`.
    pub extensions: &'a [String],
}

impl<'a> Finder<'a> {
    /// The inputs in the order of the paths, and within a folder in the order of their names.
    pub fn find(&self, paths: &[PathBuf]) -> Vec<Input<'a>> {
        let mut inputs = Vec::new();
        for path in paths {
            if path == Path::new("-") {
                inputs.push(self.standard_input());
            } else if path.is_dir() {
                inputs.extend(self.folder(path));
            } else {
                inputs.push(self.file(path));
            }
        }
        if paths.is_empty() {
            inputs.push(self.standard_input());
        }
        refuse_own_output(&mut inputs);
        inputs
    }

    fn standard_input(&self) -> Input<'a> {
        Input { path: None, language: self.chosen.ok_or_else(|| no_language("cannot be told")) }
    }

    fn file(&self, path: &Path) -> Input<'a> {
        let language = self.chosen.or_else(|| languages::by_extension(path));
        let language = language.ok_or_else(|| match path.metadata() {
            Ok(_) => no_language("cannot be told from the extension"),
            Err(error) => error.to_string(),
        });
        let path = Some(path.to_owned());
        Input { path, language }
    }

    fn folder(&self, folder: &Path) -> Vec<Input<'a>> {
        let refusal =
            |reason: String| Input { path: Some(folder.to_owned()), language: Err(reason) };
        let walk = WalkBuilder::new(folder).require_git(false).sort_by_file_name(Ord::cmp).build();
        let mut inputs: Vec<_> = walk
            .filter_map(|entry| match entry {
                Ok(entry) => self.wants(entry.path()).then(|| self.file(entry.path())),
                Err(error) => Some(refusal(error.to_string())),
            })
            .collect();
        // In `tablex lex . > tokens.json`, the shell has just made an empty file in the folder.
        if let Some(results) = FileIdentity::of_stdout() {
            inputs.retain(|input| input.identity().is_none_or(|file| file != results));
        }
        if inputs.is_empty() {
            inputs.push(refusal(
                "no file to lex: each is hidden, ignored or has another extension (see --ext)"
                    .to_owned(),
            ));
        }
        inputs
    }

    fn wants(&self, path: &Path) -> bool {
        let named_right = match self.chosen {
            _ if !self.extensions.is_empty() => {
                has_extension(path, self.extensions.iter().map(String::as_str))
            }
            Some(language) if language.extensions().next().is_none() => true,
            Some(language) => has_extension(path, language.extensions()),
            None => languages::by_extension(path).is_some(),
        };
        // A broken link is kept, so that it is reported. A named pipe would never end.
        named_right && path.metadata().map_or(true, |found| found.is_file())
    }
}

/// `tablex lex a >> a` would read its own results until the disk is full.
fn refuse_own_output(inputs: &mut [Input<'_>]) {
    let Some(results) = FileIdentity::of_stdout() else {
        return;
    };
    for input in inputs {
        if input.identity().is_some_and(|file| file == results) {
            input.language = Err("the input is also the output".to_owned());
        }
    }
}

fn no_language(reason: &str) -> String {
    let names: Vec<_> = languages::names().collect();
    format!("the language {reason}; give --spec FILE or --lang NAME ({})", names.join(", "))
}
