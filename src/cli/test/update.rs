//! `--update`: works out every file's new text and checks it, and only then writes any.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::place;
use super::saved::Saved;
use crate::Severity;
use crate::cli::console::{Console, counted};
use crate::cli::identity::FileIdentity;
use crate::cli::output::{self, CHANGED, Rewrite};
use crate::cli::status::Failure;
use crate::generate::limits::SPEC_BYTES;
use crate::generate::source::{File, Origin, Sources, Span};
use crate::generate::{Compiled, compile};
use crate::inspect::testing::{self, Edit};

/// What one spec would make of a test.
struct Proposal<'a> {
    spec: &'a Compiled,
    test: Span,
    edits: Vec<Edit>,
}

impl Proposal<'_> {
    fn file(&self) -> &File {
        &self.spec.sources.files[self.test.file]
    }

    /// Each spec numbers its files in its own way.
    fn agrees_with(&self, other: &Self) -> bool {
        let in_file = |edit: &Edit| (edit.span.start..edit.span.end, edit.text.clone());
        self.edits.iter().map(in_file).eq(other.edits.iter().map(in_file))
    }
}

/// A file with its tests updated.
pub struct Revision {
    file: File,
    old: Saved,
    new: Saved,
    tests: usize,
}

/// For the real path of each file, the one that stands for all its hard links.
struct Names(BTreeMap<PathBuf, PathBuf>);

impl Names {
    fn of(specs: &[Compiled]) -> Self {
        let (mut first_names, mut names) = (BTreeMap::new(), BTreeMap::new());
        for File { identity: path, .. } in specs.iter().flat_map(|spec| &spec.sources.files) {
            let first =
                FileIdentity::of_path(path).map(|it| *first_names.entry(it).or_insert(path));
            names.entry(path.clone()).or_insert(first.unwrap_or(path).clone());
        }
        Self(names)
    }

    fn get(&self, file: &File) -> &Path {
        &self.0[&file.identity]
    }
}

/// Makes `specs` what they will be once the revisions are saved.
pub fn prepare(specs: &mut [Compiled], console: Console) -> Result<Vec<Revision>, Failure> {
    let (names, mut revisions) = (Names::of(specs), Vec::new());
    for tests in proposals(specs, &names).into_values() {
        revisions.extend(revise(tests.into_values(), console)?);
    }
    compile_again(specs, &revisions, &names)?;
    Ok(revisions)
}

/// Returns a line for each file.
pub fn save(revisions: &[Revision]) -> Result<String, Failure> {
    output::rewrite(revisions.iter().map(|Revision { file, old, new, .. }| Rewrite {
        path: &file.identity,
        old: old.bytes(),
        new: new.bytes(),
    }))?;
    let line = |Revision { file, tests, .. }: &Revision| {
        format!("{}: {} updated\n", file.path.display(), counted(*tests, "test"))
    };
    Ok(revisions.iter().map(line).collect())
}

/// By file, and by the test's offset in it. Several specs may include one test.
fn proposals<'a>(
    specs: &'a [Compiled],
    names: &'a Names,
) -> BTreeMap<&'a Path, BTreeMap<usize, Vec<Proposal<'a>>>> {
    let mut files = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
    for spec in specs {
        for test in &spec.tests {
            let proposal =
                Proposal { spec, test: test.span, edits: testing::corrections(spec, test) };
            let tests = files.entry(names.get(proposal.file())).or_default();
            tests.entry(test.span.start).or_default().push(proposal);
        }
    }
    files
}

/// Applies the edits on which all specs agree to one file, if there are any.
fn revise<'a>(
    tests: impl Iterator<Item = Vec<Proposal<'a>>>,
    console: Console,
) -> Result<Option<Revision>, Failure> {
    let mut agreed = Vec::new();
    for mut proposals in tests {
        let first = proposals.remove(0);
        if let Some(other) = proposals.iter().find(|other| !first.agrees_with(other)) {
            let place = place(&first.spec.sources, first.test);
            let [one, other] = [&first, other].map(|it| it.spec.sources.files[0].path.display());
            let message = format!("{one} and {other} differ on the test at {place}, so it stays");
            console.write(&console.diagnostic(Severity::Warning, &message));
        } else if !first.edits.is_empty() {
            agreed.push(first);
        }
    }
    let Some(first) = agreed.first() else { return Ok(None) };
    let file = first.file().clone();
    let old = read_again(&file, &agreed)
        .map_err(|cause| Failure::new(format!("cannot update {}: {cause}", file.path.display())))?;
    let new = old.edited(agreed.iter().flat_map(|proposal| &proposal.edits));
    Ok(Some(Revision { file, old, new, tests: agreed.len() }))
}

/// The file, if it is still what every proposal was made for. The error is the cause, in words.
fn read_again(file: &File, proposals: &[Proposal<'_>]) -> Result<Saved, String> {
    if !file.identity.is_file() {
        return Err("it is not a regular file".into());
    }
    let bytes = fs::read(&file.identity).map_err(|error| error.to_string())?;
    // Each spec has read the file at a time of its own.
    let is_one_text = proposals.iter().all(|proposal| proposal.file().text == file.text);
    Saved::of(&bytes, &file.text).filter(|_| is_one_text).ok_or_else(|| CHANGED.into())
}

/// Compiles the specs that change, from texts that are not yet written.
fn compile_again(
    specs: &mut [Compiled],
    revisions: &[Revision],
    names: &Names,
) -> Result<(), Failure> {
    let revised = |file: &File| {
        revisions.iter().find(|it| names.get(&it.file) == names.get(file)).map(|it| &it.new)
    };
    for spec in specs {
        let files = spec.sources.files.clone();
        if files.iter().all(|file| revised(file).is_none()) {
            continue;
        }
        let size = |file: &File| revised(file).map_or(file.text.len(), |saved| saved.bytes().len());
        if files.iter().map(size).sum::<usize>() > SPEC_BYTES {
            let path = files[0].path.display();
            let cause = format!("a spec may have at most {SPEC_BYTES} bytes");
            return Err(Failure::new(format!("the update would make {path} too large: {cause}")));
        }
        let texts: Vec<(&Path, &str)> = (files.iter())
            .map(|file| (&*file.identity, revised(file).map_or(&*file.text, |saved| &saved.text)))
            .collect();
        *spec = compile(Origin::Unsaved(&texts), &files[0].path, &mut Sources::default())?;
    }
    Ok(())
}
