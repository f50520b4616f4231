//! The kinds of token, with their categories, codes and labels.

use super::actions::{Actions, Stated};
use crate::generate::buckets;
use crate::generate::hashing::HashMap;
use crate::generate::limits;
use crate::generate::parse::ast::{Codes, Doc, Word};
use crate::generate::problem::{Fallible, Problem, Problems};
use crate::generate::source::Span;
use crate::table::{KindId, Role};
use std::fmt::Display;

pub const UNKNOWN: &str = "Unknown";
const ERROR_CATEGORY: &str = "illegal";
const DEFAULT_CATEGORY: &str = "other";

/// Names that Rust does not allow for a variant, even as raw identifiers, or that `Kind` has a use for.
pub const RESERVED: [&str; 6] = ["_", "Self", "self", "crate", "super", "ALL"];

/// One place where a spec names a kind.
pub struct Mention<'a> {
    pub name: Word,
    pub doc: Doc,
    /// `None` in `kinds`, which gives it to no text.
    pub role: Option<Role>,
    /// The text, if it is always the same.
    pub literal: Option<String>,
    pub is_keyword: bool,
    pub actions: Actions<'a>,
    pub default_category: Stated<&'a Word>,
}

#[derive(Default)]
pub struct Kind {
    pub name: String,
    /// In the order of the source.
    pub roles: Vec<Role>,
    /// The distinct `##` comments of its mentions.
    docs: Vec<Doc>,
    literal: Option<String>,
    category: Stated<String>,
    default_category: Stated<String>,
    code: Stated<u32>,
    label: Stated<String>,
}

pub struct Kinds {
    pub all: Vec<Kind>,
    by_name: HashMap<String, KindId>,
}

impl Kinds {
    /// Numbers the kinds in the order of `mentions`, with `Unknown` last.
    pub fn new(mut mentions: Vec<Mention<'_>>, codes: &[Codes], problems: &mut Problems) -> Self {
        let mut kinds = Self { all: Vec::new(), by_name: HashMap::default() };
        buckets::sort(&mut mentions, |mention| (mention.name.text == UNKNOWN).into());
        for mention in mentions {
            if kinds.all.len() > 3 * limits::RULES {
                let message = format!("a spec may have at most {} kinds", 3 * limits::RULES);
                problems.add(Problem::error(mention.name.span, message));
                break;
            }
            check_name(&mention, problems);
            let kind = kinds.declare(&mention.name.text);
            kind.add(mention, problems);
        }
        kinds.declare(UNKNOWN).roles.push(Role::Invalid);
        for list in codes {
            kinds.number(list, problems);
        }
        kinds
    }

    /// The kind of a name that has been mentioned.
    pub fn id(&self, name: &str) -> KindId {
        self.by_name.get(name).copied().unwrap_or_default()
    }

    /// For each kind, its comments as paragraphs.
    pub fn docs(&self) -> Fallible<Vec<String>> {
        let mut room = Some(limits::DOC_BYTES);
        for doc in self.all.iter().flat_map(|kind| &kind.docs) {
            room = room.and_then(|room| room.checked_sub(doc.len()));
        }
        if room.is_none() {
            let limit = limits::DOC_BYTES;
            let message = format!("the kinds have over {limit} bytes of `##` comments in all");
            let help = "a comment above `kinds` counts once for each name";
            return Err(Problem::error(Span::default(), message).help(help));
        }
        Ok(self.all.iter().map(|kind| kind.docs.join("\n\n")).collect())
    }

    fn declare(&mut self, name: &str) -> &mut Kind {
        let id = *self.by_name.entry(name.into()).or_insert(self.all.len() as KindId);
        if usize::from(id) == self.all.len() {
            self.all.push(Kind { name: name.into(), ..Kind::default() });
        }
        &mut self.all[usize::from(id)]
    }

    fn number(&mut self, list: &Codes, problems: &mut Problems) {
        for (offset, name) in list.kinds.iter().enumerate().filter(|(_, name)| name.text != "_") {
            let code = u32::try_from(u64::from(list.first) + offset as u64);
            match (self.by_name.get(&name.text), code) {
                (Some(&id), Ok(code)) => {
                    let claim = Claim { kind: &name.text, keyword: None };
                    let slot = &mut self.all[usize::from(id)].code;
                    problems.ok(claim.agree(slot, Some((code, name.span)), "code"));
                }
                (_, Err(_)) => problems
                    .add(Problem::error(name.span, format!("a code may be at most {}", u32::MAX))),
                (None, _) if problems.is_full() => return,
                (None, _) => {
                    let problem =
                        Problem::error(name.span, format!("no kind is named `{}`", name.text));
                    problems
                        .add(problem.suggest(&name.text, self.all.iter().map(|kind| &*kind.name)));
                }
            }
        }
    }
}

impl Kind {
    fn add(&mut self, mention: Mention<'_>, problems: &mut Problems) {
        let owned = |stated: Stated<&Word>| stated.map(|(word, span)| (word.text.clone(), span));
        let keyword = mention.literal.clone().filter(|_| mention.is_keyword);
        let claim = Claim { kind: &mention.name.text, keyword: keyword.as_deref() };
        if let Some(role) = mention.role {
            self.literal = match self.roles.is_empty() {
                true => mention.literal,
                false => self.literal.take().filter(|text| Some(text) == mention.literal.as_ref()),
            };
            self.roles.extend((!self.roles.contains(&role)).then_some(role));
        }
        if !mention.doc.is_empty() && !self.docs.contains(&mention.doc) {
            self.docs.push(mention.doc);
        }
        problems.ok(claim.agree(&mut self.category, owned(mention.actions.category), "category"));
        problems.ok(claim.agree(&mut self.code, mention.actions.code, "code"));
        problems.ok(claim.agree(&mut self.label, owned(mention.actions.label), "label"));
        if mention.actions.category.is_none() && mention.role == Some(Role::Valid) {
            let stated = owned(mention.default_category);
            problems.ok(claim.agree(&mut self.default_category, stated, "category"));
        }
    }

    /// The role of a token that is given this kind without a rule.
    pub fn role(&self) -> Role {
        let mut roles = [Role::Valid, Role::Skipped, Role::Invalid].into_iter();
        roles.find(|role| self.roles.contains(role)).unwrap_or(Role::Valid)
    }

    pub fn category(&self, role: Role) -> &str {
        let stated = self.category.as_ref().or(self.default_category.as_ref());
        match (stated, role) {
            (_, Role::Invalid) if self.role() != Role::Invalid => ERROR_CATEGORY,
            (Some((category, _)), _) => category,
            (None, Role::Invalid) => ERROR_CATEGORY,
            (None, _) => DEFAULT_CATEGORY,
        }
    }

    pub fn code(&self) -> Option<u32> {
        self.code.map(|(code, _)| code)
    }

    pub fn label(&self) -> String {
        match (&self.label, &self.literal) {
            (Some((label, _)), _) => label.clone(),
            (None, Some(text)) if text.chars().all(|c| !c.is_control() && c != ' ') => {
                format!("`{text}`")
            }
            (None, _) => words(&self.name),
        }
    }
}

fn check_name(Mention { name, role, .. }: &Mention<'_>, problems: &mut Problems) {
    if RESERVED.contains(&name.text.as_str()) {
        let problem =
            Problem::error(name.span, format!("a kind cannot be named `{}` in Rust", name.text));
        problems.add(
            problem.help("choose another name; a keyword takes one as in `SelfValue = \"self\";`"),
        );
    } else if name.text == UNKNOWN && *role != Some(Role::Invalid) {
        let problem =
            Problem::error(name.span, "`Unknown` is the kind of text that no rule matches");
        problems.add(
            problem.help(
                "choose another name; a keyword takes one as in `UnknownWord = \"unknown\";`",
            ),
        );
    }
}

/// Who states an attribute of a kind.
struct Claim<'a> {
    kind: &'a str,
    keyword: Option<&'a str>,
}

impl Claim<'_> {
    /// Records an attribute, which may be stated more than once but must stay the same.
    fn agree<T: PartialEq + Display>(
        &self,
        slot: &mut Stated<T>,
        stated: Stated<T>,
        what: &str,
    ) -> Fallible<()> {
        match (&*slot, stated) {
            (Some((first, first_span)), Some((second, span))) if *first != second => {
                let giver = self.keyword.map_or("this".into(), |it| format!("the keyword {it:?}"));
                let message = format!(
                    "{giver} gives the kind `{}` the {what} `{second}`, but it already has `{first}`",
                    self.kind
                );
                return Err(Problem::error(span, message).related(*first_span, "stated here"));
            }
            (None, stated) => *slot = stated,
            _ => {}
        }
        Ok(())
    }
}

/// `BadSuffix` as `bad suffix`.
pub fn words(name: &str) -> String {
    let (mut text, mut after_lower_case) = (String::new(), false);
    for character in name.chars() {
        if after_lower_case && character.is_ascii_uppercase() {
            text.push(' ');
        }
        after_lower_case = character.is_ascii_lowercase();
        text.push(if character == '_' { ' ' } else { character.to_ascii_lowercase() });
    }
    text.trim().into()
}
