//! Version 1: the macro [`lexer`], and the words that its tables are written in.
//!
//! Only the spelling is fixed. What the words stand for may change with the runtime.

mod items;
pub(crate) mod lists;
mod tables;

use crate::table::{
    Behaviour, Capture, Data::Static, Decode, Digits, Extent, ModeChange, ModeId, Role, RuleId,
    StartId, Text,
};

pub use crate::__lexer_v1 as lexer;
pub use crate::table::Condition::{Always, AtEnd, AtLineEnd, Before, Followed, NotFollowed};
pub use crate::table::Decode::{
    Byte, Character, Characters, CodePoint, Float, Integer, Means, Unsigned, Utf16, Wrapped,
};
pub use crate::table::ModeChange::{Dequeue, Pop, Push, Queue, Remember, Switch};
pub use core::option::Option::{None, Some};

pub const fn valid(category: &'static str) -> Behaviour {
    Behaviour::plain((), Role::Valid, text(category))
}

pub const fn skipped(category: &'static str) -> Behaviour {
    Behaviour::plain((), Role::Skipped, text(category))
}

pub const fn invalid(category: &'static str) -> Behaviour {
    Behaviour::plain((), Role::Invalid, text(category))
}

pub const fn text(text: &'static str) -> Text {
    Static(text)
}

pub const fn digits(radix: u32, separators: &'static str) -> Digits {
    Digits { radix, separators: text(separators) }
}

pub const fn part(name: &'static str, stages: [StartId; 3]) -> Capture {
    Capture { name: text(name), stages }
}

/// Methods that each set one field.
macro_rules! setters {
    ($($name:ident($($parameter:ident: $type:ty),*) => $field:ident = $value:expr;)*) => {
        $(pub const fn $name(mut self, $($parameter: $type),*) -> Self {
            // An assignment would drop the old value, which a constant cannot do.
            core::mem::forget(core::mem::replace(&mut self.$field, $value));
            self
        })*
    };
}

// Some of the fields have nothing to drop.
#[allow(forgetting_copy_types, clippy::forget_non_drop, clippy::mem_replace_option_with_some)]
impl Behaviour {
    setters! {
        changes(changes: &'static [ModeChange]) => mode_changes = Static(changes);
        shift(shift: ModeId) => shift = shift;
        remembers(template: &'static str) => remembers = Some(text(template));
        keywords(set: u16) => keywords = Some(set);
        message(template: &'static str) => message = Some(text(template));
        origin(name: &'static str) => origin = Some(text(name));
        unclosed(rule: RuleId) => unclosed = rule;
        inside(parts: ModeId) => inside = Some(parts);
        value(decode: Decode) => decode = Some(decode);
        unchecked() => is_unchecked = true;
        parts(parts: &'static [Capture]) => captures = Static(parts);
        join(parts: ModeId) => extent = Extent::Join { parts, trailer: None };
        join_with_trailer(parts: ModeId, trailer: ModeId) =>
            extent = Extent::Join { parts, trailer: Some(trailer) };
        until(closer: &'static str, fills_line: bool, opener: StartId, trailer: Option<ModeId>) =>
            extent = Extent::Until { closer: text(closer), fills_line, opener, trailer, escape: text("") };
        until_unescaped(closer: &'static str, escape: &'static str, opener: StartId, trailer: Option<ModeId>) =>
            extent = Extent::Until { closer: text(closer), fills_line: false, opener, trailer, escape: text(escape) };
        take(part: &'static str, digits: Digits, opener: StartId) =>
            extent = Extent::Take { part: text(part), digits, opener };
        margin(indent: RuleId, dedent: RuleId, strict_tabs: bool) =>
            extent = Extent::Margin { indent, dedent, strict_tabs };
    }
}
