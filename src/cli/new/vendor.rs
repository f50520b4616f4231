//! `tablex vendor`: replaces a crate's copy of the library with this command's.

use std::fs;
use std::path::{Path, PathBuf};

use clap::Args;

use super::copy;
use super::folder::Folder;
use crate::cli::escape::visible_lines;
use crate::cli::output;
use crate::cli::status::{Failure, Status};

#[derive(Args)]
pub struct Options {
    /// The folder of a crate that `tablex new` made [default: this one]
    #[arg(value_name = "CRATE")]
    folder: Option<PathBuf>,
}

pub fn run(options: &Options) -> Result<Status, Failure> {
    let root = options.folder.clone().unwrap_or_default();
    let path = root.join(copy::PATH);
    let refuse = |cause: String| Failure::new(format!("cannot update {}: {cause}", path.display()));
    let read = |folder: &Path| fs::read_to_string(folder.join("Cargo.toml"));
    let manifest =
        read(&path).map_err(|error| refuse(format!("cannot read its Cargo.toml: {error}")))?;
    if path.is_symlink() || !copy::is_one(&manifest) {
        return Err(refuse("it is no copy that `tablex new` made".into()));
    }
    let has_own_workspace = manifest.lines().any(|line| line == copy::OWN_WORKSPACE.trim())
        || read(&root).is_ok_and(|manifest| manifest.contains(r#"exclude = ["vendor"]"#));

    let outcome = output::stop::put_off(|_| -> Result<_, Failure> {
        let (new, old) = (unused_name(&path, "new"), unused_name(&path, "old"));
        let mut folder = Folder::claim(&new)?;
        copy::write(&mut folder, "".as_ref(), has_own_workspace)?;
        let swap = || fs::rename(&new, &path).inspect_err(|_| drop(fs::rename(&old, &path)));
        fs::rename(&path, &old).and_then(|()| swap()).map_err(|error| refuse(error.to_string()))?;
        folder.keep();
        // It is looked at only now, when no editor can save to it any more.
        let is_removed = copy::is_untouched(&old) && fs::remove_dir_all(&old).is_ok();
        Ok((!is_removed).then_some(old))
    });
    let mut report = format!("{} is now {}\n", path.display(), copy::version());
    if let Some(old) = outcome.map_err(|error| refuse(error.to_string()))?? {
        report += &format!(
            "the copy before it may have your changes, and is kept as {}\n",
            old.display()
        );
    }
    output::print(visible_lines(&report).as_bytes(), &[])
}

fn unused_name(path: &Path, extension: &str) -> PathBuf {
    let mut name = path.with_extension(extension);
    for number in 2.. {
        if name.symlink_metadata().is_err() {
            break;
        }
        name.set_extension(format!("{extension}{number}"));
    }
    name
}
