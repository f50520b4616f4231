//! How the new crate stands to a workspace above it.
//!
//! Cargo is asked, since only it knows all that globs, `exclude` and `package.workspace` come to.
//! No manifest but the new one is ever changed.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use serde_json::Value;

use super::folder::Folder;
use crate::cli::status::Failure;

pub enum Standing {
    /// No workspace has a claim on it.
    Alone,
    /// A glob among a workspace's members takes it in. That may have a tablex already, in this folder.
    Member { tablex: Option<PathBuf> },
    /// It lies in a workspace that does not list it, where cargo builds it only as a workspace itself.
    Outsider,
}

impl Standing {
    /// The folder must hold a package.
    pub fn of(folder: &Path) -> Result<Self, Failure> {
        if !folder.ancestors().skip(1).any(|above| above.join("Cargo.toml").is_file()) {
            return Ok(Self::Alone);
        }
        let Some(answer) = ask_cargo(folder) else { return Ok(Self::Outsider) };
        if String::from_utf8_lossy(&answer.stderr).contains("believes it's in a workspace") {
            return Ok(Self::Outsider);
        }
        let metadata = read(&answer)?;
        let root = path_of(&metadata["workspace_root"]).and_then(|root| root.canonicalize().ok());
        Ok(match root.as_deref() == Some(folder) {
            true => Self::Alone,
            false => Self::Member { tablex: find_tablex(&metadata) },
        })
    }

    /// Ends the manifest. A member must leave its workspace in working order.
    pub fn settle(&self, folder: &mut Folder) -> Result<(), Failure> {
        match self {
            Self::Alone => Ok(()),
            Self::Outsider => folder.append("Cargo.toml", include_str!("templates/outsider.toml")),
            Self::Member { .. } => {
                ask_cargo(folder.root()).map_or(Ok(()), |it| read(&it).map(drop))
            }
        }
    }
}

/// There is no answer if cargo is not installed. This reads manifests, and writes and fetches nothing.
fn ask_cargo(folder: &Path) -> Option<Output> {
    let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1", "--color=never"]);
    cargo.current_dir(folder).output().ok()
}

fn read(answer: &Output) -> Result<Value, Failure> {
    serde_json::from_slice(&answer.stdout).map_err(|_| {
        let words = String::from_utf8_lossy(&answer.stderr);
        let cause = Vec::from_iter(words.trim_start_matches("error:").split_whitespace()).join(" ");
        Failure::new(format!("cargo cannot use a crate here, below another manifest: {cause}"))
    })
}

/// The folder of the tablex that is a member, or on which a member depends by a path.
fn find_tablex(metadata: &Value) -> Option<PathBuf> {
    let is_tablex = |it: &&Value| it["name"] == env!("CARGO_PKG_NAME");
    let members = metadata["packages"].as_array()?;
    let folder = match members.iter().find(is_tablex) {
        Some(member) => path_of(&member["manifest_path"])?.parent()?,
        None => {
            let lists = members.iter().filter_map(|member| member["dependencies"].as_array());
            lists.flatten().filter(is_tablex).find_map(|it| path_of(&it["path"]))?
        }
    };
    folder.canonicalize().ok()
}

fn path_of(value: &Value) -> Option<&Path> {
    value.as_str().map(Path::new)
}
