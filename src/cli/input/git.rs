//! Which paths git ignores.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs, io};

use gix_ignore::glob::pattern::Case;
use gix_ignore::glob::search::pattern::{List, Mapping};
use gix_ignore::search::Ignore;
use gix_ignore::{Kind, Search};

/// The rules that hold at one place in a repository, or in a folder that is in none. Paths are absolute.
#[derive(Default)]
pub struct Rules {
    root: PathBuf,
    /// A list for each file of rules, the weakest first.
    search: Search,
    ignores_case: bool,
    /// The files in git's index, which no rule applies to.
    tracked: BTreeSet<Vec<u8>>,
    /// Why they are not known, if there is an index.
    refusal: Option<String>,
}

pub fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

impl Rules {
    /// No rules yet, and the files that have those of the whole repository, if `root` is one.
    ///
    /// Only git can read its index and its configuration. Without it, the defaults are assumed.
    pub fn new(root: &Path) -> (Self, Vec<PathBuf>) {
        let mut rules = Self { root: root.to_owned(), ..Self::default() };
        if !is_repository(root) {
            return (rules, Vec::new());
        }
        match git(root, "ls-files -z") {
            Ok(index) => rules.tracked = index.split(|&byte| byte == 0).map(Vec::from).collect(),
            Err(_) if root.join(".git").is_dir() && !root.join(".git/index").exists() => {}
            Err(cause) => rules.refusal = Some(cause),
        }
        let line =
            |arguments| Some(String::from_utf8(git(root, arguments).ok()?).ok()?.trim_end().into());
        rules.ignores_case = line("config --bool core.ignoreCase") == Some(PathBuf::from("true"));
        let personal = line("config --path core.excludesFile").or_else(default_personal_rules);
        let local = line("rev-parse --git-path info/exclude").unwrap_or(".git/info/exclude".into());
        let files = personal.into_iter().chain([local]).map(|file| root.join(file));
        (rules, files.filter(|file| file.is_file()).collect())
    }

    /// Adds the rules of a file, for the paths in `folder`.
    pub fn push(&mut self, file: &Path, folder: &Path) -> io::Result<()> {
        let text = fs::read(file)?;
        let rule = |(pattern, sequence_number, _)| Mapping {
            pattern,
            value: Kind::Expendable,
            sequence_number,
        };
        let base = (folder != self.root).then(|| [self.relative(folder), b"/".into()].concat());
        self.search.patterns.push(List::<Ignore> {
            patterns: gix_ignore::parse(&text, false).map(rule).collect(),
            source: Some(file.to_owned()),
            base: base.map(Into::into),
        });
        Ok(())
    }

    pub fn pop(&mut self) {
        self.search.patterns.pop();
    }

    /// The place of the rule that ignores a path, if one does.
    pub fn ignoring(&self, path: &Path, is_folder: bool) -> Option<String> {
        let case = if self.ignores_case { Case::Fold } else { Case::Sensitive };
        let path = self.relative(path);
        let found =
            self.search.pattern_matching_relative_path(path[..].into(), Some(is_folder), case);
        let rule = found.filter(|rule| !rule.pattern.is_negative())?;
        Some(format!("line {} of {}", rule.sequence_number, rule.source?.display()))
    }

    /// Whether git tracks this path, or a file inside it.
    pub fn tracks(&self, path: &Path) -> bool {
        let path = self.relative(path);
        let inside = [&path[..], b"/"].concat();
        let next = self.tracked.range(inside.clone()..).next();
        self.tracked.contains(&path) || next.is_some_and(|file| file.starts_with(&inside))
    }

    /// The first time, a note that a rule may have been applied to a tracked file.
    pub fn take_doubt(&mut self) -> Option<String> {
        let (root, cause) = (self.root.display(), self.refusal.take()?);
        Some(format!(
            "{root}: files that match an ignore rule are left out even if tracked, since {cause}"
        ))
    }

    /// A path as git writes it.
    fn relative(&self, path: &Path) -> Vec<u8> {
        let names = path.strip_prefix(&self.root).unwrap_or(path).iter();
        names.map(|name| name.as_encoded_bytes()).collect::<Vec<_>>().join(&b'/')
    }
}

/// The error is the cause, in words.
fn git(repository: &Path, arguments: &str) -> Result<Vec<u8>, String> {
    let mut git = Command::new("git");
    // A repository's configuration can name a monitor to run, or a remote to fetch from.
    git.args(["-c", "core.fsmonitor="]).env("GIT_NO_LAZY_FETCH", "1");
    // In a hook, these name the hook's repository.
    for variable in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
        git.env_remove(variable);
    }
    git.args(arguments.split(' ')).current_dir(repository).stdin(Stdio::null());
    let output = git.output().map_err(|error| format!("git cannot be run: {error}"))?;
    if !output.status.success() {
        let words = String::from_utf8_lossy(&output.stderr);
        return Err(format!("git failed: {}", words.lines().next().unwrap_or("it gave no reason")));
    }
    Ok(output.stdout)
}

fn default_personal_rules() -> Option<PathBuf> {
    let stated = env::var_os("XDG_CONFIG_HOME").filter(|folder| !folder.is_empty());
    let folder = stated.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".config")))?;
    Some(folder.join("git/ignore"))
}
