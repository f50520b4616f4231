//! The shell example against the syntax trees of `shfmt`, on the scripts that the system has.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::Read;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;
use tablex_example_shell::{Kind, LANGUAGE, mode};
use walkdir::WalkDir;

const FOLDERS: [&str; 6] =
    ["/usr/bin", "/usr/sbin", "/usr/lib", "/usr/share", "/etc", "/var/lib/dpkg/info"];

/// Where something starts and ends, and what it is. A mark has only a start.
type Item = (usize, usize, &'static str);

/// Their tree has no node for some of our tokens of these classes, so ours need only include theirs.
const ONE_WAY: [&str; 2] = ["argument", "operator"];

#[test]
fn the_scripts_of_this_system_agree_with_shfmt() {
    let (mut scripts, mut bytes, mut items, mut documents, mut refused) = (0, 0, 0, 0, 0);
    let mut differences = Vec::new();
    for (path, source) in scripts_found() {
        let Some(theirs) = theirs(&path, &source) else {
            refused += 1;
            continue;
        };
        let mut ours = ours(&source);
        ours.retain(|item| !ONE_WAY.contains(&item.2) || theirs.contains(item));
        if let Some(item @ &(start, _, _)) = ours.symmetric_difference(&theirs).next() {
            let side = if ours.contains(item) { "we" } else { "they" };
            let text = String::from_utf8_lossy(&source[start..]);
            differences.push(format!(
                "{}: only {side} have {item:?} {:?}",
                path.display(),
                text.chars().take(60).collect::<String>()
            ));
        }
        documents += theirs.iter().filter(|item| item.2 == "here-document").count();
        (scripts, bytes, items) = (scripts + 1, bytes + source.len(), items + theirs.len());
    }
    println!(
        "shell: {} of {scripts} scripts agree ({bytes} bytes, {items} items, {documents} here-documents); \
        shfmt refuses {refused} more\n{}",
        scripts - differences.len(),
        differences.join("\n")
    );
    // The scripts vary from system to system, and a few may meet a stated limit of either side.
    assert!(documents >= 20 && differences.len() * 100 <= scripts);
}

/// Each distinct script whose first line names `sh`, `dash` or `bash`.
fn scripts_found() -> impl Iterator<Item = (PathBuf, Vec<u8>)> {
    let is_script = |path: &Path| {
        let mut start = [0; 40];
        let length = File::open(path).and_then(|mut file| file.read(&mut start)).unwrap_or(0);
        let start = String::from_utf8_lossy(&start[..length]);
        let line = start.lines().next().and_then(|line| line.strip_prefix("#!"));
        line.is_some_and(|line| {
            line.split([' ', '/']).any(|it| ["sh", "dash", "bash"].contains(&it))
        })
    };
    let entries =
        FOLDERS.iter().flat_map(|folder| WalkDir::new(folder).sort_by_file_name()).flatten();
    let mut seen = BTreeSet::new();
    entries
        .filter(move |entry| entry.file_type().is_file() && is_script(entry.path()))
        .filter_map(|entry| Some((entry.path().to_owned(), fs::read(entry.path()).ok()?)))
        .filter(move |(_, source)| seen.insert(source.clone()))
}

fn ours(source: &[u8]) -> BTreeSet<Item> {
    use Kind::*;
    let mut items = BTreeSet::new();
    let mut add = |start, end, class| _ = items.insert((start, end, class));
    // For each open bracket: its start, its class, and the start of the word that it is in.
    let mut open = Vec::new();
    let (mut word_start, mut body_starts) = (None, Vec::new());
    let bodies = [mode::BODY, mode::LITERAL_BODY, mode::TABBED_BODY, mode::TABBED_LITERAL_BODY];
    let mut lexer = LANGUAGE.with_trivia().lexer(source);
    while let Some(token) = lexer.next() {
        let (Range { start, end }, kind) = (token.span(), token.kind());
        let word = word_start.take();
        if let Some(class) = opened(kind) {
            open.push((start, class, word.unwrap_or(start)));
        } else if matches!(kind, QuoteClose | ParameterClose | Close | ArithmeticClose | GroupClose)
        {
            let (start, class, outer_word) = open.pop().unwrap_or((start, "error", start));
            add(start, end, class);
            word_start = Some(outer_word);
        } else if matches!(kind, Text | SingleQuoted | Parameter | Backquoted) {
            word_start = word.or(Some(start));
        }
        if let Some(word) = word.filter(|_| word_start != word && opened(kind).is_none()) {
            add(word, start, "argument");
        }
        if let Some(word) = word_start.filter(|_| end == source.len()) {
            add(word, end, "argument");
        }
        match kind {
            Comment => add(start, start, "comment"),
            SingleQuoted => add(start, end, "SglQuoted"),
            Parameter => add(start, end, "ParamExp"),
            Backquoted => add(start, end, "CmdSubst"),
            Operator | CaseEnd => add(start, start, "operator"),
            Redirect | HereOpen => add(start, start, "redirection"),
            If | Then | Elif | Else | Fi | While | Until | For | Select | Do | Done | Case
            | Esac | BraceOpen | BraceClose => add(start, start, "reserved"),
            // They have no node for an empty body.
            HereClose => match body_starts.pop() {
                Some(body) if body == start => {}
                body => add(
                    body.unwrap_or(0),
                    end - usize::from(source[end - 1] == b'\n'),
                    "here-document",
                ),
            },
            _ if token.is_error() => add(start, end, "error"),
            _ => {}
        }
        if matches!(kind, Newline | HereClose) && bodies.contains(&lexer.mode()) {
            body_starts.push(end);
        }
    }
    items.extend(lexer.unclosed().map(|error| (error.span.start, error.span.end, "error")));
    items.retain(|item| item.2 != "other");
    items
}

/// The type of their node for a bracket that this kind opens.
fn opened(kind: Kind) -> Option<&'static str> {
    Some(match kind {
        Kind::QuoteOpen => "DblQuoted",
        Kind::ParameterOpen => "ParamExp",
        Kind::CommandOpen => "CmdSubst",
        Kind::ProcessOpen => "ProcSubst",
        Kind::ArithmeticOpen => "arithmetic",
        Kind::Open | Kind::ArrayOpen | Kind::GroupOpen => "other",
        _ => return None,
    })
}

/// `None` if they refuse the script.
fn theirs(path: &Path, source: &[u8]) -> Option<BTreeSet<Item>> {
    let mut command = Command::new("shfmt");
    let output = command.args(["-ln=bash", "--to-json"]).stdin(File::open(path).ok()?).output();
    let json = output.expect("shfmt is on PATH").stdout;
    let mut items = BTreeSet::new();
    collect(&serde_json::from_slice(&json).ok()?, source, &mut items);
    Some(items)
}

fn is_here_document(node: &Value, source: &[u8]) -> bool {
    let operator =
        node["OpPos"]["Offset"].as_u64().map_or(&[][..], |start| &source[start as usize..]);
    node["Type"].is_null() && operator.starts_with(b"<<") && !operator.starts_with(b"<<<")
}

fn collect(node: &Value, source: &[u8], items: &mut BTreeSet<Item>) {
    let offset = |place: &Value| place["Offset"].as_u64().map(|offset| offset as usize);
    let span = |node: &Value, class| Some((offset(&node["Pos"])?, offset(&node["End"])?, class));
    let mark = |field: &str, class| offset(&node[field]).map(|start| (start, start, class));
    let reserved =
        |fields: &[&str]| fields.iter().flat_map(|field| mark(field, "reserved")).collect();
    let found: Vec<Item> = match node["Type"].as_str().unwrap_or("") {
        // In arithmetic they take `a[i]` for an expansion too.
        "ParamExp" if node["Dollar"].is_null() => Vec::new(),
        "ArithmExp" | "ArithmCmd" | "CStyleLoop" => Vec::from_iter(span(node, "arithmetic")),
        "CallExpr" => node["Args"]
            .as_array()
            .into_iter()
            .flatten()
            .flat_map(|it| span(it, "argument"))
            .collect(),
        "BinaryCmd" => Vec::from_iter(mark("OpPos", "operator")),
        "WhileClause" => reserved(&["WhilePos", "DoPos", "DonePos"]),
        "ForClause" => reserved(&["ForPos", "DoPos", "DonePos"]),
        "CaseClause" => reserved(&["Case", "Esac"]),
        "Block" => reserved(&["Lbrace", "Rbrace"]),
        // The nodes below have no type in some places.
        _ if node.get("FiPos").is_some() => reserved(&["Position", "ThenPos", "FiPos"]),
        _ if node.get("Hash").is_some() => Vec::from_iter(mark("Hash", "comment")),
        _ if node.get("Patterns").is_some() => Vec::from_iter(mark("OpPos", "operator")),
        "" if node.get("OpPos").is_some() => mark("Pos", "redirection")
            .into_iter()
            .chain(span(&node["Hdoc"], "here-document"))
            .collect(),
        other => {
            let classes = ["SglQuoted", "DblQuoted", "ParamExp", "CmdSubst", "ProcSubst"];
            classes
                .into_iter()
                .filter(|&class| class == other)
                .flat_map(|class| span(node, class))
                .collect()
        }
    };
    items.extend(found);
    match node {
        Value::Object(_) if node["Backquotes"] == true => {}
        // To us, the quotes of a tag are part of the token that opens the document.
        Value::Object(_) if is_here_document(node, source) => collect(&node["Hdoc"], source, items),
        Value::Object(fields) => fields.values().for_each(|child| collect(child, source, items)),
        Value::Array(children) => children.iter().for_each(|child| collect(child, source, items)),
        _ => {}
    }
}
