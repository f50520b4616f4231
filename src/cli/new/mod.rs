//! `tablex new`: a crate with a spec, a build script and a small program in Rust or C.

mod c;
mod copy;
mod dependency;
mod folder;
mod installation;
mod name;
mod spec;
mod start;
pub mod vendor;
mod workspace;

use std::path::PathBuf;

use clap::Args;

use super::console::Console;
use super::escape::visible;
use super::status::{Failure, Status};
use super::{import, output};
use dependency::Dependency;
use folder::Folder;
use spec::Spec;
use start::{Start, StartParser};
use workspace::Standing;

#[derive(Args)]
pub struct Options {
    /// The folder to make, whose name is the crate's. If it exists, it must be empty
    #[arg(value_name = "NAME")]
    folder: PathBuf,

    /// Start from a copy of a bundled language's spec, or from the rules of a flex file such as scanner.l
    #[arg(long, value_name = "LANG", ignore_case = true, value_parser = StartParser)]
    from: Option<Start>,

    #[command(flatten)]
    import: import::Settings,

    /// Make a static library with a header, and a C program with a bison parser that uses it
    #[arg(long)]
    c: bool,

    /// Depend on the tablex in this folder, and not on the one that this command is built from
    #[arg(long, value_name = "DIR")]
    tablex_path: Option<PathBuf>,

    /// Copy the library into the crate, even if this command was installed from a git URL
    #[arg(long, conflicts_with = "tablex_path")]
    vendor: bool,

    /// The crate's name, if it is not the folder's
    #[arg(long, value_name = "CRATE")]
    name: Option<String>,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    let name = name::choose(options.name.as_deref(), &options.folder)?;
    let spec = match &options.from {
        Some(Start::FlexFile(path)) => {
            let imported = import::import(path, &options.import, console)?;
            console.write(&imported.report);
            Spec::imported(&name, &imported.spec)?
        }
        _ if options.import.tokens.is_some() || options.import.unicode => {
            return Err(Failure::new("--tokens and --unicode need a flex file after --from"));
        }
        Some(Start::Language(language)) => Spec::bundled(&name, language),
        None => Spec::starter(&name, options.c),
    };
    let outcome = output::stop::put_off(|is_stopped| -> Result<_, Failure> {
        let mut folder = Folder::claim(&options.folder)?;
        let dependency = fill(&mut folder, &name, &spec, options)?;
        if !is_stopped() {
            folder.keep();
        }
        Ok(dependency)
    });
    let dependency = outcome.map_err(|error| Failure::new(error.to_string()))??;

    let place = options.folder.to_string_lossy();
    let mut report = format!("created the crate `{name}` in {}\n", visible(&*place));
    let (path, purpose) = dependency.describe();
    let mut lines =
        vec![(format!("spec/{}.lex", spec.name), "the rules; `tablex test` runs their tests")];
    if options.c {
        lines.push((format!("include/{}.h", c::prefix(&name)), "the lexer's interface"));
        lines.push(("src/parser.y".into(), "a parser that uses it; try `make test`"));
    } else {
        lines.push(("src/main.rs".into(), "prints tokens; try `cargo run` and `cargo test`"));
    }
    let purpose = visible(&purpose);
    lines.push((visible(path).into_owned(), &purpose));
    let width = lines.iter().map(|(path, _)| path.chars().count()).max().unwrap_or(0);
    report.extend(lines.iter().map(|(path, purpose)| format!("  {path:width$}  {purpose}\n")));
    output::print(report.as_bytes(), &[])
}

fn fill(
    folder: &mut Folder,
    name: &str,
    spec: &Spec,
    options: &Options,
) -> Result<Dependency, Failure> {
    for (path, text) in &spec.files {
        folder.write(path, text)?;
    }
    if options.c {
        c::write(folder, name, spec, options.from.is_none())?;
    } else {
        let filled = |template: &str| {
            let text = template.replace("@name@", name).replace("@spec@", &spec.name);
            text.replace("@sample@", &format!("{:?}", spec.sample))
        };
        folder.write(".gitignore", "/target\n")?;
        folder.write("build.rs", &filled(include_str!("templates/build.rs.in")))?;
        folder.write("src/main.rs", &filled(include_str!("templates/main.rs.in")))?;
        folder.write("Cargo.toml", &filled(include_str!("templates/package.toml")))?;
    }

    let standing = Standing::of(folder.root())?;
    let dependency = Dependency::choose(options, &standing, folder.root())?;
    dependency.add(folder, &standing, if options.c { c::BUILD_DEPENDENCIES } else { "" })?;
    standing.settle(folder)?;
    Ok(dependency)
}
