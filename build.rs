//! Compiles every `spec/*.lex` into a module of `tablex::languages`.

#[cfg(feature = "languages")]
extern crate alloc;

#[cfg(feature = "languages")]
#[path = "src/generate/mod.rs"]
#[allow(dead_code, unused_imports)]
mod generate;
#[cfg(feature = "languages")]
#[path = "src/table/mod.rs"]
#[allow(dead_code, unused_imports)]
mod table;

fn main() -> std::process::ExitCode {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "languages")]
    if let Err(error) = languages::build() {
        eprintln!("{error}");
        return std::process::ExitCode::FAILURE;
    }
    std::process::ExitCode::SUCCESS
}

#[cfg(feature = "languages")]
mod languages {
    use std::collections::BTreeSet;
    use std::error::Error;
    use std::fmt::Write;
    use std::path::{Path, PathBuf};

    pub fn build() -> Result<(), Box<dyn Error>> {
        println!("cargo::rerun-if-changed=spec");
        let specs = specs()?;
        let built = std::thread::scope(|scope| {
            let threads: Vec<_> = specs
                .iter()
                .map(|spec| scope.spawn(|| crate::generate::build_module(spec)))
                .collect();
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
            write!(all, "crate::__private::any_language(r#{module}::Kind::__TABLE), ")?;
        }
        let mut sources = String::new();
        for file in files {
            let folder =
                if file.is_absolute() { "" } else { r#"env!("CARGO_MANIFEST_DIR"), "/", "# };
            write!(sources, "({file:?}, include_str!(concat!({folder}{file:?}))), ")?;
        }
        let code = format!(
            "{modules}
            /// Every bundled language, sorted by name.
            pub static ALL: &[crate::Language<crate::AnyKind<'static>>] = &[{all}];
            /// The files under `spec/`, for the commands that look inside a language.
            #[cfg(feature = \"cli\")]
            pub(crate) static SOURCES: &[(&str, &str)] = &[{sources}];"
        );
        Ok(std::fs::write(Path::new(&std::env::var("OUT_DIR")?).join("languages.rs"), code)?)
    }

    fn specs() -> std::io::Result<Vec<PathBuf>> {
        let mut specs = Vec::new();
        for entry in std::fs::read_dir("spec")? {
            let path = entry?.path();
            // Editors leave hidden files beside the ones that they have open.
            let is_hidden =
                path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
            if path.extension().is_some_and(|extension| extension == "lex") && !is_hidden {
                specs.push(path);
            }
        }
        specs.sort_by(|a, b| a.file_stem().cmp(&b.file_stem()));
        Ok(specs)
    }

    fn module_name(name: &str) -> Option<String> {
        let module = name.replace('-', "_").to_ascii_lowercase();
        let is_name = module.starts_with(|c: char| c.is_ascii_alphabetic())
            && module.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        (is_name && !["self", "super", "crate"].contains(&&*module)).then_some(module)
    }
}
