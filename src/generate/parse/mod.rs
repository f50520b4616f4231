//! Text to syntax tree: the statements of a spec and of the files that it includes.

mod actions;
#[cfg(all(test, feature = "languages"))]
mod agreement;
pub mod ast;
mod folding;
pub mod lengths;
mod pattern;
mod pattern_ast;
mod reader;
mod recovery;
mod regex;
pub mod test;

pub use pattern::too_deep;
pub use regex::cases;

use super::problem::{Fallible, Problem, Problems};
use super::source::{Loaded, Origin, Sources, Span};
use super::{cancel, limits};
use crate::table::Role;
use actions::{actions, final_actions};
use ast::{Block, Doc, Item, Keyword, Keywords, Literal, Node, Pattern, Rule, Sort, Word};
use reader::Reader;
use recovery::{at_statement, skip_statement};
use regex::Regexes;

pub const STATEMENTS: [&str; 21] = [
    "token",
    "skip",
    "error",
    "let",
    "keywords",
    "mode",
    "extern",
    "group",
    "parts",
    "use",
    "otherwise",
    "splice",
    "kinds",
    "codes",
    "non_exhaustive",
    "include",
    "extensions",
    "hint",
    "show_code_points",
    "keep_byte_order_mark",
    "test",
];

/// Parses the first of `sources`, and adds the files that it includes.
pub fn parse(origin: Origin<'_>, sources: &mut Sources, problems: &mut Problems) -> ast::Spec {
    first_file(Some(origin), sources, problems)
}

/// Parses the first of `sources` by itself. Its includes are listed, and not read.
#[cfg(feature = "cli")]
pub fn alone(sources: &mut Sources, problems: &mut Problems) -> ast::Spec {
    first_file(None, sources, problems)
}

fn first_file(
    origin: Option<Origin<'_>>,
    sources: &mut Sources,
    problems: &mut Problems,
) -> ast::Spec {
    let (spec, regexes, open_files) = Default::default();
    let mut parser =
        Parser { origin, sources, problems, spec, regexes, open_files, open_blocks: 0 };
    parser.file(0);
    parser.spec
}

struct Parser<'a> {
    /// Where included files come from, if they are read.
    origin: Option<Origin<'a>>,
    sources: &'a mut Sources,
    problems: &'a mut Problems,
    spec: ast::Spec,
    regexes: Regexes,
    /// The chain of includes that leads to the current file.
    open_files: Vec<usize>,
    open_blocks: usize,
}

impl Parser<'_> {
    fn file(&mut self, file: usize) {
        let text = self.sources.files[file].text.clone();
        let reader = &mut Reader::new(&text, file);
        self.open_files.push(file);
        while !reader.rest().is_empty() && !self.problems.is_full() {
            self.recovering(reader, Self::statement);
        }
        self.open_files.pop();
    }

    /// Parses one thing. After an error, skips to where the next one is likely to start.
    fn recovering<T>(
        &mut self,
        reader: &mut Reader<'_>,
        parse: impl FnOnce(&mut Self, &mut Reader<'_>) -> Fallible<T>,
    ) -> Option<T> {
        cancel::point();
        let (before, first) = (reader.rest().len(), reader.here());
        let result = parse(self, reader);
        if result.is_err() {
            skip_statement(reader, before, self.open_blocks > 0);
        }
        self.spec.statements.push(reader.since(first));
        self.problems.ok(result)
    }

    fn statement(&mut self, reader: &mut Reader<'_>) -> Fallible<()> {
        let (doc, word) = (reader.doc(), reader.name("a statement")?);
        match word.text.as_str() {
            "let" => {
                let (name, parameters) = (reader.name("a name")?, parameters(reader)?);
                let pattern = self.definition(reader);
                self.spec.lets.push(ast::Let { name, parameters, pattern });
            }
            "splice" => {
                let rule = self.rule(reader, Role::Skipped, doc)?;
                self.spec.splices.push(rule);
            }
            "include" => {
                let path = reader.string(0)?;
                reader.expect(";")?;
                let included = self.include(&path);
                self.problems.ok(included);
                self.spec.includes.push(path);
            }
            "extensions" => self.spec.extensions.extend(list(reader, ";", |r| r.string(0))?),
            "non_exhaustive" => {
                reader.expect(";")?;
                self.spec.is_non_exhaustive = true;
            }
            "hint" => {
                let hint = reader.string(0)?;
                reader.expect(";")?;
                if let Some(first) = self.spec.hint.replace(hint) {
                    let problem = Problem::error(word.span, "a spec can have only one hint");
                    self.problems.add(problem.related(first.span, "the first one"));
                }
            }
            "show_code_points" => {
                reader.expect(";")?;
                self.spec.shows_code_points = true;
            }
            "keep_byte_order_mark" => {
                reader.expect(";")?;
                self.spec.keeps_byte_order_mark = true;
            }
            "codes" => {
                let first = reader.number()?;
                reader.expect(":")?;
                let kinds = list(reader, ";", |reader| reader.name("the name of a kind"))?;
                self.spec.codes.push(ast::Codes { first, kinds });
            }
            "test" => self.spec.tests.push(test::parse(reader, word.span)?),
            "extern" if reader.peek_name() != "mode" => return Err(reader.expected("`mode`")),
            "extern" => {
                reader.expect("mode")?;
                self.block(reader, Sort::Mode, true)?;
            }
            "mode" => self.block(reader, Sort::Mode, false)?,
            "group" => self.block(reader, Sort::Group, false)?,
            "parts" => self.block(reader, Sort::Parts, false)?,
            _ => {
                let items = vec![self.item(reader, &word, doc, true)?];
                let name = Word { text: "main".into(), span: word.span };
                let (sort, parameters, span) = (Sort::Mode, Vec::new(), reader.since(word.span));
                self.spec.blocks.push(Block {
                    sort,
                    name,
                    parameters,
                    is_extern: false,
                    items,
                    span,
                });
            }
        }
        Ok(())
    }

    fn include(&mut self, name: &Word) -> Fallible<()> {
        let Some(origin) = self.origin else { return Ok(()) };
        let refuse = |cause: &str| {
            Problem::error(name.span, format!("cannot include {:?}: {cause}", name.text))
        };
        if self.open_files.len() > limits::INCLUDE_DEPTH {
            return Err(refuse(&format!(
                "includes may nest at most {} deep",
                limits::INCLUDE_DEPTH
            )));
        }
        let mut path = self.sources.files[name.span.file].path.clone();
        path.pop();
        match self.sources.load(origin, &path.join(&name.text)).map_err(|cause| refuse(&cause))? {
            Loaded::New(file) => self.file(file),
            Loaded::Again(file) if self.open_files.contains(&file) => {
                return Err(refuse("the file would include itself"));
            }
            Loaded::Again(_) => {}
        }
        Ok(())
    }

    fn block(&mut self, reader: &mut Reader<'_>, sort: Sort, is_extern: bool) -> Fallible<()> {
        let (name, parameters) = (reader.name("a name")?, parameters(reader)?);
        let items = self.braced(reader, |parser, reader| match sort {
            Sort::Parts => parser.part(reader),
            Sort::Mode | Sort::Group => {
                let (doc, word) = (reader.doc(), reader.name("a rule")?);
                parser.item(reader, &word, doc, false)
            }
        })?;
        let span = reader.since(name.span);
        self.spec.blocks.push(Block { sort, name, parameters, is_extern, items, span });
        Ok(())
    }

    fn braced<T>(
        &mut self,
        reader: &mut Reader<'_>,
        parse: impl Fn(&mut Self, &mut Reader<'_>) -> Fallible<T>,
    ) -> Fallible<Vec<T>> {
        let opener = reader.here();
        reader.expect("{")?;
        let mut items = Vec::new();
        self.open_blocks += 1;
        while !reader.eat("}") && !self.problems.is_full() {
            if reader.rest().is_empty() {
                self.problems.add(Problem::error(opener, "this `{` is never closed"));
                break;
            }
            items.extend(self.recovering(reader, &parse));
        }
        self.open_blocks -= 1;
        Ok(items)
    }

    /// A statement whose place among the rules matters, after its first word.
    fn item(
        &mut self,
        reader: &mut Reader<'_>,
        word: &Word,
        doc: Doc,
        at_top_level: bool,
    ) -> Fallible<Item> {
        Ok(match word.text.as_str() {
            "token" => Item::Rule(self.rule(reader, Role::Valid, doc)?),
            "skip" => Item::Rule(self.rule(reader, Role::Skipped, doc)?),
            "error" => Item::Rule(self.rule(reader, Role::Invalid, doc)?),
            "use" => Item::Use(use_statement(reader, &mut self.regexes)?),
            "otherwise" if !reader.at("->") => {
                return Err(reader.expected("`->`").help("it reads as in `otherwise -> pop;`"));
            }
            "otherwise" => {
                let actions = final_actions(reader, &mut self.regexes)?;
                Item::Otherwise(ast::Otherwise { span: word.span, actions })
            }
            "keywords" => {
                let host = reader.name("the name of a rule")?;
                let actions = actions(reader, &mut self.regexes)?;
                let entries = self.braced(reader, |it, reader| keyword(reader, &mut it.regexes))?;
                Item::Keywords(Keywords { host, actions, entries, at_top_level, instance: 0 })
            }
            "kinds" if at_top_level => Item::Kinds(kinds(reader, &doc, &mut self.regexes)?),
            name if STATEMENTS.contains(&name) => {
                return Err(Problem::error(
                    word.span,
                    format!("`{name}` must stand at the top level"),
                ));
            }
            name => {
                let problem =
                    Problem::error(word.span, format!("`{name}` does not start a statement"));
                return Err(problem
                    .help("a rule reads `token Name = pattern;`")
                    .suggest(name, STATEMENTS));
            }
        })
    }

    fn rule(&mut self, reader: &mut Reader<'_>, role: Role, doc: Doc) -> Fallible<Rule> {
        let name = reader.name("the name of the rule")?;
        let body = self.recovering(reader, |parser, reader| {
            reader.expect("=")?;
            let pattern = pattern::parse(reader, &mut parser.regexes)?;
            Ok((pattern, final_actions(reader, &mut parser.regexes)?))
        });
        let (pattern, actions) = body.unwrap_or((broken(name.span), Vec::new()));
        Ok(Rule { doc, role, name, pattern, actions, instance: 0 })
    }

    /// `= pattern;`
    fn definition(&mut self, reader: &mut Reader<'_>) -> Pattern {
        let span = reader.here();
        let pattern = self.recovering(reader, |parser, reader| {
            reader.expect("=")?;
            let pattern = pattern::parse(reader, &mut parser.regexes)?;
            reader.expect(";").map(|()| pattern)
        });
        pattern.unwrap_or(broken(span))
    }

    fn part(&mut self, reader: &mut Reader<'_>) -> Fallible<Item> {
        if reader.peek_name() == "use" {
            reader.expect("use")?;
            return Ok(Item::Use(use_statement(reader, &mut self.regexes)?));
        }
        let pattern = pattern::parse(reader, &mut self.regexes)?;
        let name = Word { text: String::new(), span: pattern.span };
        let (doc, actions) = (Doc::default(), final_actions(reader, &mut self.regexes)?);
        Ok(Item::Rule(Rule { doc, role: Role::Valid, name, pattern, actions, instance: 0 }))
    }
}

fn broken(span: Span) -> Pattern {
    Pattern { node: Node::Broken, span }
}

/// The names in parentheses after that of a pattern or a block, if it has any.
fn parameters(reader: &mut Reader<'_>) -> Fallible<Vec<Word>> {
    let parameter = |reader: &mut Reader<'_>| match reader.peek_name() {
        name @ ("any" | "eof") => {
            Err(Problem::error(reader.here(), format!("`{name}` is built in")))
        }
        _ => reader.name("the name of a parameter"),
    };
    if reader.eat("(") { list(reader, ")", parameter) } else { Ok(Vec::new()) }
}

fn use_statement(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<ast::Use> {
    Ok(ast::Use {
        name: reader.name("the name of a mode or group")?,
        arguments: pattern::arguments(reader, regexes)?,
        actions: final_actions(reader, regexes)?,
    })
}

fn kinds(reader: &mut Reader<'_>, shared_doc: &Doc, regexes: &mut Regexes) -> Fallible<ast::Kinds> {
    let mut names = Vec::new();
    while names.is_empty() || (reader.eat(",") && !reader.peek_name().is_empty()) {
        let (doc, name) = (reader.doc(), reader.name("the name of a kind")?);
        names.push((name, if doc.is_empty() { shared_doc.clone() } else { doc }));
    }
    Ok(ast::Kinds { names, actions: final_actions(reader, regexes)? })
}

fn keyword(reader: &mut Reader<'_>, regexes: &mut Regexes) -> Fallible<Keyword> {
    let at_literal = |reader: &Reader<'_>| reader.at("\"") || reader.at("i\"");
    let (doc, mut name, mut literals) = (reader.doc(), None, Vec::new());
    if !at_literal(reader) {
        name = Some(reader.name("a keyword in quotes")?);
        reader.expect("=").map_err(|p| p.help("a keyword reads `\"if\";` or `If = \"if\";`"))?;
    }
    while literals.is_empty() || at_literal(reader) {
        let ignores_case = reader.at("i\"");
        literals.push(Literal { text: reader.string(ignores_case.into())?, ignores_case });
    }
    if reader.at(",") || reader.at("|") {
        return Err(reader.expected("`;`").help("a list of keywords reads `\"if\" \"else\";`"));
    }
    Ok(Keyword { doc, name, literals, actions: final_actions(reader, regexes)? })
}

/// One or more items with commas between them, and then `closer`.
fn list<T>(
    reader: &mut Reader<'_>,
    closer: &str,
    mut item: impl FnMut(&mut Reader<'_>) -> Fallible<T>,
) -> Fallible<Vec<T>> {
    let mut items = vec![item(reader)?];
    while reader.eat(",") && !reader.at(closer) {
        items.push(item(reader)?);
    }
    reader.expect(closer).map(|()| items)
}
