//! Turns the paths on the command line into inputs, each with its language.

use std::path::{Path, PathBuf};

use super::Input;
use super::walk::{Depth, Found, walk};
use crate::cli::console::{Console, counted};
use crate::cli::identity::FileIdentity;
use crate::cli::languages::{self, AnyLanguage, has_extension};

pub struct Finder<'a> {
    /// The language of `--lang` or `--spec`.
    pub chosen: Option<AnyLanguage<'a>>,
    /// The extensions of `--ext`.
    pub extensions: &'a [String],
    pub console: Console,
}

impl<'a> Finder<'a> {
    /// The inputs in the order of the paths, and within a folder in the order of their names.
    /// They are added to the files that the run will have `read`, with any that finding them took.
    pub fn find(&self, paths: &[PathBuf], read: &mut Vec<FileIdentity>) -> Vec<Input<'a>> {
        let mut inputs = Vec::new();
        for path in paths {
            if path == Path::new("-") {
                inputs.push(self.standard_input());
            } else if path.is_dir() {
                inputs.extend(self.folder(path, read));
            } else {
                inputs.push(self.file(path));
            }
        }
        if paths.is_empty() {
            inputs.push(self.standard_input());
        }
        read.extend(inputs.iter().filter_map(Input::identity));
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

    fn folder(&self, folder: &Path, read: &mut Vec<FileIdentity>) -> Vec<Input<'a>> {
        let refusal =
            |path: &Path, reason| Input { path: Some(path.into()), language: Err(reason) };
        let outputs = [FileIdentity::of_stdout(), FileIdentity::of_stderr()];
        let is_output =
            |path| FileIdentity::of_path(path).is_some_and(|it| outputs.contains(&Some(it)));
        let (found, mut inputs) = (walk(folder, Depth::All), Vec::new());
        for found in &found {
            match found {
                Found::File(path) if !self.wants(path) => {}
                Found::File(path) if is_output(path) => self.leave_out_output(path),
                Found::File(path) => inputs.push(self.file(path)),
                Found::Unreadable(path, error) => inputs.push(refusal(path, error.to_string())),
                Found::Rules(path) => read.extend(FileIdentity::of_path(path)),
                Found::Note(note) => self.console.write(&self.console.note(note)),
                Found::Hidden | Found::Ignored(_) => {}
            }
        }
        if inputs.is_empty() {
            inputs.push(refusal(folder, format!("no file to lex: {}", why_none(&found))));
        }
        inputs
    }

    fn leave_out_output(&self, path: &Path) {
        // In `tablex lex . > tokens.json`, the shell has just made an empty file in the folder.
        if path.metadata().is_ok_and(|found| found.len() > 0) {
            let note = format!("{}: not lexed, since it is also the output", path.display());
            self.console.write(&self.console.note(&note));
        }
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

fn why_none(found: &[Found]) -> String {
    let count = |is_wanted: fn(&&Found) -> bool| found.iter().filter(is_wanted).count();
    let rule =
        found.iter().find_map(|it| if let Found::Ignored(rule) = it { Some(rule) } else { None });
    let reasons = [
        (count(|it| matches!(it, Found::File(_))), "file", "of another type (see --ext)".into()),
        (count(|it| matches!(it, Found::Hidden)), "name", "hidden".into()),
        (
            count(|it| matches!(it, Found::Ignored(_))),
            "name",
            format!("ignored, the first by {}", rule.map_or("", String::as_str)),
        ),
    ];
    let reasons: Vec<_> = (reasons.iter().filter(|(count, ..)| *count > 0))
        .map(|(count, noun, reason)| format!("{} {reason}", counted(*count, noun)))
        .collect();
    if reasons.is_empty() { "the folder is empty".into() } else { reasons.join("; ") }
}

fn no_language(reason: &str) -> String {
    let names: Vec<_> = languages::names().collect();
    format!("the language {reason}; give --spec FILE or --lang NAME ({})", names.join(", "))
}
