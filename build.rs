//! Compiles `spec/*.lex`, or those of them that features ask for, into modules of `tablex::languages`.

#[cfg(feature = "_bundled")]
extern crate alloc;

#[cfg(feature = "_bundled")]
#[path = "src/generate/mod.rs"]
#[allow(dead_code, unused_imports)]
mod generate;
#[cfg(feature = "cli")]
#[path = "src/cli/new/listing.rs"]
mod listing;
#[cfg(feature = "_bundled")]
#[path = "src/table/mod.rs"]
#[allow(dead_code, unused_imports)]
mod table;

fn main() -> std::process::ExitCode {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "_bundled")]
    if let Err(error) = languages::build() {
        eprintln!("{error}");
        return std::process::ExitCode::FAILURE;
    }
    #[cfg(feature = "cli")]
    if let Err(error) = listing::write() {
        eprintln!("cannot list the library's source: {error}");
        return std::process::ExitCode::FAILURE;
    }
    std::process::ExitCode::SUCCESS
}

#[cfg(feature = "_bundled")]
mod languages {
    use std::collections::BTreeSet;
    use std::fmt::Write;
    use std::hash::{DefaultHasher, Hash, Hasher};
    use std::path::{Path, PathBuf};
    use std::{env, fs, io};

    type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

    pub fn build() -> Result<()> {
        println!("cargo::rerun-if-changed=spec");
        let out_dir = PathBuf::from(env::var("OUT_DIR")?);
        let specs = specs()?;
        let built = std::thread::scope(|scope| {
            let threads: Vec<_> =
                specs.iter().map(|spec| scope.spawn(|| refresh(spec, &out_dir))).collect();
            threads
                .into_iter()
                .map(|thread| thread.join().expect("the generator panicked"))
                .collect::<Vec<_>>()
        });

        let (mut modules, mut all, mut files) = (String::new(), String::new(), BTreeSet::new());
        for (spec, read) in specs.iter().zip(built) {
            files.extend(read?.iter().map(|file| crate::generate::source::normalize(file)));
            let name = spec.file_stem().unwrap_or_default().to_string_lossy();
            let module = module_name(&name)
                .ok_or_else(|| format!("{} does not make a name for a module", spec.display()))?;
            writeln!(
                modules,
                "/// The language of `spec/{name}.lex`.\npub mod r#{module} {{ crate::include_lexer!({name:?}); }}"
            )?;
            write!(all, "crate::__private::any_language(r#{module}::Kind::__table()), ")?;
        }
        let mut sources = String::new();
        for file in files {
            println!("cargo::rerun-if-changed={}", file.display());
            let folder =
                if file.is_absolute() { "" } else { r#"env!("CARGO_MANIFEST_DIR"), "/", "# };
            write!(sources, "({file:?}, include_str!(concat!({folder}{file:?}))), ")?;
        }
        let code = format!(
            "{modules}
            /// Every bundled language that the features turn on, sorted by name.
            pub static ALL: &[crate::Language<crate::AnyKind<'static>>] = &[{all}];
            /// The files under `spec/`, for the commands that look inside a language.
            #[cfg(feature = \"cli\")]
            pub(crate) static SOURCES: &[(&str, &str)] = &[{sources}];"
        );
        Ok(fs::write(out_dir.join("languages.rs"), code)?)
    }

    /// Generates a lexer, unless the one from an earlier run still holds. Returns the spec's files.
    ///
    /// A stamp beside the lexer has the fingerprint of those files, and then their paths.
    fn refresh(spec: &Path, out_dir: &Path) -> Result<Vec<PathBuf>> {
        let stamp = out_dir.join(spec.file_name().unwrap_or_default()).with_extension("stamp");
        if let Ok(text) = fs::read_to_string(&stamp) {
            let files: Vec<PathBuf> = text.lines().skip(1).map(PathBuf::from).collect();
            if fingerprint(&files).ok().as_deref() == text.lines().next() {
                return Ok(files);
            }
            fs::remove_file(&stamp)?;
        }
        let started = std::time::SystemTime::now();
        let built = crate::generate::build_module(spec)?;
        let mut lines = vec![fingerprint(&built.files)?];
        lines.extend(built.files.iter().map(|file| file.display().to_string()));
        // With no stamp the next run shows the warnings again, and sees an edit made during this one.
        let is_older = |file| fs::metadata(file)?.modified().map(|time| time <= started);
        if !built.has_warnings && built.files.iter().all(|file| is_older(file).unwrap_or(false)) {
            fs::write(stamp, lines.join("\n"))?;
        }
        Ok(built.files)
    }

    /// Changes with the files' contents, and whenever the generator is compiled again.
    fn fingerprint(files: &[PathBuf]) -> io::Result<String> {
        let mut hasher = DefaultHasher::new();
        env::current_exe()?.metadata()?.modified()?.hash(&mut hasher);
        for file in files {
            fs::read(file)?.hash(&mut hasher);
        }
        Ok(hasher.finish().to_string())
    }

    fn specs() -> io::Result<Vec<PathBuf>> {
        let mut specs = Vec::new();
        for entry in fs::read_dir("spec")? {
            let path = entry?.path();
            let name = path.file_stem().unwrap_or_default().to_string_lossy();
            // Editors leave hidden files beside the ones that they have open.
            let is_spec = path.extension().is_some_and(|it| it == "lex") && !name.starts_with('.');
            if is_spec && is_wanted(&name) {
                specs.push(path);
            }
        }
        specs.sort_by(|a, b| a.file_stem().cmp(&b.file_stem()));
        Ok(specs)
    }

    /// Whether the feature `languages` or `lang-NAME` is on.
    fn is_wanted(name: &str) -> bool {
        let variable = format!("CARGO_FEATURE_LANG_{}", name.replace('-', "_").to_uppercase());
        cfg!(feature = "languages") || env::var_os(variable).is_some()
    }

    fn module_name(name: &str) -> Option<String> {
        let mut module = name.replace('-', "_").to_ascii_lowercase();
        // The crate's own name would be ambiguous after `use tablex::languages::*`.
        if module == env!("CARGO_PKG_NAME") {
            module += "_spec";
        }
        let is_name = module.starts_with(|c: char| c.is_ascii_alphabetic())
            && module.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        (is_name && !["self", "super", "crate"].contains(&&*module)).then_some(module)
    }
}
