//! `tablex lex`. Text flows from the `input` decoder through `scan` to a `recorder`, which hands
//! the pieces that `format` wrote to the `printer`.

mod openers;
mod options;
mod ordered;
mod printer;
mod recorder;
mod scan;
mod snippet;
mod window;

use std::num::NonZeroUsize;
use std::thread;

use super::console::Console;
use super::format::{Format, Layout, Sink, Summary};
use super::input::{Charset, Finder};
use super::languages::Chosen;
use super::output::Output;
use super::status::{Failure, Status};
use crate::Engine;
use options::EngineName;
pub use options::{Options, encoding};
use printer::Printer;

/// What holds for every input of a run.
struct Settings<'a> {
    layout: Layout<'a>,
    console: Console,
    encoding: Option<Charset>,
    engine: Option<Engine>,
    trivia: bool,
    parts: bool,
    fail_fast: bool,
}

/// What came of one input, or of several.
#[derive(Default)]
struct Outcome {
    status: Status,
    summary: Summary,
}

pub fn run(options: &Options, console: Console) -> Result<Status, Failure> {
    if options.parts && !matches!(options.format, Format::Json | Format::Jsonl) {
        return Err(Failure::new("--parts needs --format json or --format jsonl"));
    }
    let engine = options.engine.map(available_engine).transpose()?;
    let mut read = Vec::new();
    let chosen = Chosen::load(&options.language, console, &mut read)?;
    let language = chosen.as_ref().map(Chosen::language);
    let finder = Finder { chosen: language, extensions: &options.extensions, console };
    let inputs = finder.find(&options.paths, &mut read);
    let output = Output::open(options.output.as_deref(), &read)?;

    let settings = Settings {
        layout: Layout {
            format: options.format,
            template: options.template.as_ref(),
            // A folder gives the same form of output however many files it holds today.
            several: inputs.len() > 1 || options.paths.iter().any(|path| path.is_dir()),
            colored: console.colors_results(!output.is_standard()),
            on_terminal: output.is_terminal(),
        },
        console,
        encoding: options.encoding,
        engine,
        trivia: options.trivia,
        parts: options.parts,
        fail_fast: options.fail_fast,
    };
    let jobs = (options.jobs.or(thread::available_parallelism().ok())).map_or(1, NonZeroUsize::get);

    let mut printer = Printer::new(output, console, inputs.len());
    printer.write(&settings.layout.beginning(), "")?;
    match ordered::scan_all(&inputs, jobs, &settings, &mut printer) {
        Ok(()) => printer.finish(&settings.layout),
        Err(Failure::OutputClosed) => Ok(printer.status()),
        Err(failure) => Err(failure),
    }
}

fn available_engine(name: EngineName) -> Result<Engine, Failure> {
    let engine = match name {
        EngineName::Driver => Engine::Driver,
        EngineName::Portable => Engine::Portable,
        EngineName::Avx2 => Engine::Avx2,
        EngineName::Avx512 => Engine::Avx512,
        EngineName::Neon => Engine::Neon,
    };
    Engine::available()
        .find(|&available| available == engine)
        .ok_or_else(|| Failure::new(format!("this CPU cannot run the {engine:?} engine")))
}
