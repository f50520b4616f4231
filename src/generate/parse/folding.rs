//! Folds the case of a regex's classes before `regex-syntax` gets to.
//!
//! That library tries each character of a class, so `(?i)[\s\S]` takes it a million steps. Only some
//! three thousand characters have another case, and it is enough to try those.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetItem, Flag};
use regex_syntax::hir::translate::Translator;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};
use std::sync::LazyLock;

/// It holds every character that has another case.
static CASED: LazyLock<ClassUnicode> = LazyLock::new(|| {
    characters(regex_syntax::parse(r"\p{Changes_When_Casemapped}").expect("a known property"))
});

/// The flags that hold at some place in a regex.
#[derive(Clone, Copy)]
pub struct Flags {
    pub ignores_case: bool,
    pub is_unicode: bool,
}

impl Flags {
    pub fn set(&mut self, flags: &ast::Flags) {
        self.ignores_case = flags.flag_state(Flag::CaseInsensitive).unwrap_or(self.ignores_case);
        self.is_unicode = flags.flag_state(Flag::Unicode).unwrap_or(self.is_unicode);
    }
}

/// Turns a class under `(?i)` into `(?-i:...)` around one that has all its cases.
pub fn fold_class(tree: &mut Ast) {
    let span = *tree.span();
    let mut class = match &*tree {
        Ast::ClassBracketed(class) => (**class).clone(),
        Ast::ClassUnicode(class) => bracketed(ClassSetItem::Unicode((**class).clone()), false),
        _ => return,
    };
    // Set operations keep a class closed under folding, so only its members need it.
    let mut pending = vec![&mut class.kind];
    let mut items = Vec::new();
    while let Some(set) = pending.pop() {
        match set {
            ClassSet::BinaryOp(operation) => {
                pending.extend([&mut *operation.lhs, &mut *operation.rhs])
            }
            ClassSet::Item(item) => items.push(item),
        }
        while let Some(item) = items.pop() {
            match item {
                ClassSetItem::Bracketed(inner) => pending.push(&mut inner.kind),
                ClassSetItem::Union(union) => items.extend(&mut union.items),
                member => _ = fold_member(member),
            }
        }
    }
    let items = [ast::FlagsItemKind::Negation, ast::FlagsItemKind::Flag(Flag::CaseInsensitive)];
    let items = items.map(|kind| ast::FlagsItem { span, kind }).into();
    let kind = ast::GroupKind::NonCapturing(ast::Flags { span, items });
    *tree = Ast::group(ast::Group { span, kind, ast: Ast::class_bracketed(class).into() });
}

/// Leaves alone a member that has an error, for the translation to report, and one such as `\w`, which
/// has all its cases.
fn fold_member(member: &mut ClassSetItem) -> Option<()> {
    let is_negated = match member {
        ClassSetItem::Literal(_) | ClassSetItem::Range(_) => false,
        ClassSetItem::Ascii(class) => class.negated,
        ClassSetItem::Unicode(class) => class.is_negated(),
        _ => return None,
    };
    // Folding comes before negation, so a second one undoes that for now.
    let positive = Ast::class_bracketed(bracketed(member.clone(), is_negated));
    let mut class = characters(Translator::new().translate("", &positive).ok()?);
    let mut cases = class.clone();
    cases.intersect(&CASED);
    cases.case_fold_simple();
    class.union(&cases);

    let span = *member.span();
    let literal = |c| ast::Literal { span, kind: ast::LiteralKind::Verbatim, c };
    let ranges = class.iter().map(|range| {
        let (start, end) = (literal(range.start()), literal(range.end()));
        ClassSetItem::Range(ast::ClassSetRange { span, start, end })
    });
    let union = ClassSetItem::Union(ast::ClassSetUnion { span, items: ranges.collect() });
    *member = ClassSetItem::Bracketed(bracketed(union, is_negated).into());
    Some(())
}

fn bracketed(item: ClassSetItem, negated: bool) -> ast::ClassBracketed {
    ast::ClassBracketed { span: *item.span(), negated, kind: ClassSet::Item(item) }
}

/// The members of a translated class, which is a literal if it has only one.
fn characters(class: Hir) -> ClassUnicode {
    match class.into_kind() {
        HirKind::Class(Class::Unicode(class)) => class,
        HirKind::Literal(text) => ClassUnicode::new(
            String::from_utf8_lossy(&text.0).chars().map(|it| ClassUnicodeRange::new(it, it)),
        ),
        _ => ClassUnicode::empty(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Also counts the work: folding tries no other character.
    #[test]
    fn few_characters_are_tried_and_no_other_has_a_case() {
        assert!(CASED.iter().map(ClassUnicodeRange::len).sum::<usize>() < 5000);
        let mut others = CASED.clone();
        others.negate();
        for character in others.iter().flat_map(|range| range.start()..=range.end()) {
            let mut cases = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
            cases.case_fold_simple();
            assert!(matches!(cases.ranges(), [only] if only.len() == 1), "{character:?}");
        }
    }

    #[test]
    fn a_folded_class_needs_no_flag_and_means_what_the_library_says() {
        let classes = r"[k] [^k] [a-zß] [\s\S] [^\W\d] [\u0100-\x{10ffff}] \p{Lu} \P{Lu} \p{gc!=Ll}
            \P{gc!=Ll} [[:upper:]] [[:^lower:]] [^\P{Greek}] [\pL--a-f] [a-z&&[^K-M]] [\p{Lu}~~σ]
            [1] \p{Zl} [a&&b] [^[^[^ǅ]]ſ]";
        for text in classes.split_whitespace() {
            let mut tree = ast::parse::Parser::new().parse(text).unwrap();
            fold_class(&mut tree);
            assert!(matches!(tree, Ast::Group(_)), "{text}");
            let expected = regex_syntax::parse(&format!("(?i){text}")).unwrap();
            assert_eq!(Translator::new().translate(text, &tree).unwrap(), expected, "{text}");
        }
    }
}
