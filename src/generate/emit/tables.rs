//! The tables, in the order in which `src/format/v1/tables.rs` reads them.
//!
//! Every struct is taken apart in full, so that a new field cannot be forgotten here.

use super::Settings;
use super::code::{BREAK, Code, commas, identifier, literal};
use crate::generate::hashing::HashSet;
use crate::generate::{pack, phf_map};
use crate::table::{
    Automaton, Behaviour, Candidate, Capture, Closer, Condition, Contents, Decode, Digits, Extent,
    KeywordMap, KeywordSet, KindInfo, ModeChange, NO_RULE, Restart, Role, RuleId, Splice, Table,
};
use std::fmt::Display;

/// Values in parentheses, between which a line may be broken.
macro_rules! tuple {
    ($($value:expr),*) => {
        format!("({})", commas([$($value.to_string()),*]))
    };
}

pub fn write(code: &mut Code, table: &Table, settings: &Settings) {
    let Contents {
        name,
        extensions,
        hint,
        shows_code_points,
        is_stateless,
        kinds,
        rules,
        first_kept,
        faults,
        byte_order_mark,
        behaviours,
        modes,
        otherwise,
        closers,
        keywords,
        automaton,
        restart,
    } = table.contents();

    code.line("// The language as a whole.");
    code.field("name", literal(name));
    code.list("extensions", extensions.iter().map(|text| literal(text)));
    hint.iter().for_each(|hint| code.field("hint", literal(hint)));
    code.field("shows_code_points", shows_code_points);
    code.field("is_stateless", is_stateless);

    code.heading("Each kind: its name, label, category and code, and a rule that only gives it.");
    code.rows("kinds", kinds.iter().map(kind));

    code.heading(
        "Each rule: its kind and its behaviour. Rule 0 is no match. Skipped ones are next.",
    );
    let kind_name = |kind| identifier(table.kind(kind).name);
    code.list("rules", rules.iter().map(|&(kind, id)| format!("({}, {id})", kind_name(kind))));
    code.field("first_kept", first_kept);

    code.heading("The rules for the errors that the runtime finds, and for a byte-order mark.");
    code.list("faults", faults);
    code.field("byte_order_mark", byte_order_mark);

    code.heading("What rules do: the role, the category, and the actions.");
    code.rows("behaviours", behaviours.iter().map(behaviour));

    code.heading("Each mode: its name, and the changes to make when none of its rules matches.");
    let modes = modes.iter().zip(otherwise.iter());
    code.rows("modes", modes.map(|(name, changes)| tuple!(literal(name), mode_changes(changes))));

    code.heading(
        "Each rule that holds a remembered text: its mode, the rule, whether it begins a line,
        and the starts for what comes before and after the text.",
    );
    code.rows("closers", closers.iter().map(closer));

    code.heading("`KEYWORDS`, as a perfect hash table, after the number of its entries.");
    let (mut seen, mut all) = (HashSet::default(), Vec::new());
    for set in keywords.iter() {
        // If two sets have the same text, the first one's kind stands.
        let new = entries(&set.exact).chain(entries(&set.folded)).filter(|it| seen.insert(it.0));
        all.extend(new.map(|(it, rule)| (it, format!("Kind::{}", kind_name(table.kind_of(rule))))));
    }
    map(code, "keywords", &all);

    code.heading("The keywords among the texts of some rules.");
    code.block("keyword_sets: [", "],", |code| {
        keywords.iter().for_each(|set| code.block("{", "},", |code| keyword_set(code, set)));
    });

    dense_table(code, automaton);
    if !settings.is_smallest {
        restart_table(code, restart);
    }
}

fn kind(KindInfo { name, label, category, code, rule }: KindInfo<&str>) -> String {
    tuple!(literal(name), literal(label), literal(category), code, rule)
}

fn closer(Closer { mode, rule, needs_line_start, before, after }: &Closer) -> String {
    tuple!(mode, rule, needs_line_start, before, after)
}

fn behaviour(behaviour: &Behaviour) -> String {
    let Behaviour {
        kind: (),
        role,
        category,
        mode_changes: changes,
        shift,
        remembers,
        extent: reach,
        keywords,
        message,
        origin,
        unclosed,
        inside,
        decode,
        is_unchecked,
        captures,
    } = behaviour;
    let role = match role {
        Role::Valid => "valid",
        Role::Skipped => "skipped",
        Role::Invalid => "invalid",
    };
    let part = |Capture { name, stages: [before, within, after] }: &Capture| {
        format!("part({}, [{before}, {within}, {after}])", literal(name))
    };
    let calls = [
        Some(format!("{role}({})", literal(category))),
        (!changes.is_empty()).then(|| format!("changes(&{})", mode_changes(changes))),
        (*shift != 0).then(|| format!("shift({shift})")),
        remembers.as_ref().map(|template| format!("remembers({})", literal(template))),
        extent(reach),
        keywords.map(|set| format!("keywords({set})")),
        message.as_ref().map(|template| format!("message({})", literal(template))),
        origin.as_ref().map(|name| format!("origin({})", literal(name))),
        (*unclosed != NO_RULE).then(|| format!("unclosed({unclosed})")),
        inside.map(|parts| format!("inside({parts})")),
        decode.as_ref().map(|decode| format!("value({})", value(decode))),
        is_unchecked.then(|| "unchecked()".into()),
        (!captures.is_empty())
            .then(|| format!("parts(const {{ &[{}] }})", commas(captures.iter().map(part)))),
    ];
    Vec::from_iter(calls.into_iter().flatten()).join(&format!("{BREAK}."))
}

fn mode_changes(changes: &[ModeChange]) -> String {
    let change = |change: &ModeChange| match change {
        ModeChange::Switch(mode) => format!("Switch({mode})"),
        ModeChange::Push(mode) => format!("Push({mode})"),
        ModeChange::Queue(mode) => format!("Queue({mode})"),
        ModeChange::Pop => "Pop".into(),
        ModeChange::Remember => "Remember".into(),
        ModeChange::Dequeue => "Dequeue".into(),
    };
    format!("[{}]", commas(changes.iter().map(change)))
}

fn extent(extent: &Extent) -> Option<String> {
    Some(match extent {
        Extent::Match => return None,
        Extent::Join { parts, trailer: None } => format!("join({parts})"),
        Extent::Join { parts, trailer: Some(trailer) } => {
            format!("join_with_trailer({parts}, {trailer})")
        }
        Extent::Until { closer, fills_line: _, opener, trailer, escape } if !escape.is_empty() => {
            let arguments = tuple!(literal(closer), literal(escape), opener, optional(*trailer));
            format!("until_unescaped{arguments}")
        }
        Extent::Until { closer, fills_line, opener, trailer, escape: _ } => {
            format!("until{}", tuple!(literal(closer), fills_line, opener, optional(*trailer)))
        }
        Extent::Take { part, digits: count, opener } => {
            format!("take{}", tuple!(literal(part), digits(count), opener))
        }
        Extent::Margin { indent, dedent, strict_tabs } => {
            format!("margin{}", tuple!(indent, dedent, strict_tabs))
        }
    })
}

fn value(decode: &Decode) -> String {
    match decode {
        Decode::Integer(it) => format!("Integer({})", digits(it)),
        Decode::Unsigned(it) => format!("Unsigned({})", digits(it)),
        Decode::Wrapped(it, bits) => format!("Wrapped({}, {bits})", digits(it)),
        Decode::Float(it) => format!("Float({})", digits(it)),
        Decode::Character => "Character".into(),
        Decode::Characters => "Characters".into(),
        Decode::Means(text) => format!("Means(text({}))", literal(text)),
        Decode::CodePoint(it) => format!("CodePoint({})", digits(it)),
        Decode::Utf16(it) => format!("Utf16({})", digits(it)),
        Decode::Byte(it) => format!("Byte({})", digits(it)),
    }
}

fn digits(Digits { radix, separators }: &Digits) -> String {
    format!("digits({radix}, {})", literal(separators))
}

fn optional(number: Option<u16>) -> String {
    number.map_or("None".into(), |number| format!("Some({number})"))
}

fn keyword_set(code: &mut Code, set: &KeywordSet) {
    let KeywordSet { opens_mode, folds_unicode, lengths, exact, folded } = set;
    code.field("opens_mode", opens_mode);
    code.field("folds_unicode", folds_unicode);
    code.heading("For each first byte, a bit for each length that a keyword may have.");
    code.list("lengths", lengths);
    code.heading("Each keyword's rule: for those that heed letter case, and those that ignore it.");
    for (name, keywords) in [("exact", exact), ("folded", folded)] {
        let entries = entries(keywords).map(|(text, rule)| (text.as_bytes(), rule.to_string()));
        map(code, name, &Vec::from_iter(entries));
    }
}

fn entries(map: &KeywordMap) -> impl Iterator<Item = (&str, RuleId)> {
    let KeywordMap::Sorted(list) = map else { unreachable!("the generator makes lists") };
    list.iter().map(|(text, rule)| (&**text, *rule))
}

fn map(code: &mut Code, name: &str, entries: &[(impl phf_map::Key, String)]) {
    code.line(&format!("{name}: ({}, {}),", entries.len(), phf_map::expression(entries)));
}

fn dense_table(code: &mut Code, automaton: &Automaton) {
    let Automaton {
        starts,
        first_passable,
        first_plain,
        unbounded_back_up,
        splice,
        accepts,
        plain,
        endings: _,
        candidates: _,
        columns,
        transitions,
        beyond_ascii,
    } = automaton;
    let accepted = || accepts.iter().copied().zip(0..);

    code.heading(
        "The minimal DFA. State 0 is dead, and state 1 stands for a byte that may begin a splice.
        A mode has three starts: anywhere, for a line, and for the input. Lookaheads come last.",
    );
    code.list("starts", starts.iter());
    code.heading(
        "States with conditions come first: those that must test them, and then those that
        need not if the match goes on.",
    );
    code.field("first_passable", first_passable);
    code.field("first_plain", first_plain);
    code.field("unbounded_back_up", unbounded_back_up);
    if let Some(Splice { lead, column, start, rule }) = splice {
        code.heading(
            "The splice: its first byte, that byte's true column, its start and its rule.",
        );
        code.field("splice", tuple!(lead, column, start, rule));
    }

    code.heading("The rule that each state accepts, whatever follows. Later states accept none.");
    code.list("accepts", accepts.iter());
    code.heading("The states whose tokens go past the match, change modes or end a line for `^`.");
    let not_plain = accepted().filter(|&(rule, state)| plain[usize::from(state)].rule != rule);
    code.list("not_plain", not_plain.map(|(_, state)| state));

    code.heading(
        "Where `accepts` does not say it all, each way that a match can end: the state, the
        rule, its priority, its condition, and the state to go on in after a lazy rule.",
    );
    let listed = accepted().flat_map(|(rule, state)| match automaton.candidates(state) {
        [only] if rule != NO_RULE && *only == Candidate::always(rule) => Vec::new(),
        all => all.iter().map(|it| candidate(state, it)).collect(),
    });
    code.list("candidates", listed);

    code.heading("For each ASCII byte, where its column of `transitions` begins.");
    code.list("columns", columns);
    code.heading("The next states, column by column. Here and below, the low byte comes first.");
    code.bytes("transitions", &transitions.0);
    code.heading("For each state, a byte that counts its `ranges`, and three that find the first.");
    code.bytes("range_lists", &beyond_ascii.lists.0);
    code.heading("Ranges of the bytes beyond ASCII: the last byte of each, and the next state.");
    code.bytes("ranges", &beyond_ascii.ranges.0);
}

fn candidate(state: u16, Candidate { rule, priority, condition, cut }: &Candidate) -> String {
    let condition = match condition {
        Condition::Always => "Always".into(),
        Condition::AtEnd => "AtEnd".into(),
        Condition::AtLineEnd => "AtLineEnd".into(),
        Condition::Followed(start) => format!("Followed({start})"),
        Condition::Before(start) => format!("Before({start})"),
        Condition::NotFollowed(start) => format!("NotFollowed({start})"),
    };
    format!("({state}, {rule}, {priority}, {condition}, {})", optional(*cut))
}

fn restart_table(code: &mut Code, restart: &Restart) {
    let Restart { is_direct, columns, starts, stand_ins, events, cells } = restart;
    let packed = pack::pack(restart);
    code.heading(
        "The block engine's table. It changes no token, only the speed. A runtime that does not
        know this version of it leaves it out, and lexes with the tables above.",
    );
    code.block(&format!("restart: version {} {{", Restart::VERSION), "},", |code| {
        code.field("words", cells.quads().len());
        code.field("width", packed.width);
        code.field("is_direct", is_direct);
        code.heading("Each byte's column.");
        code.list("columns", columns);
        code.heading("For each mode, the rows in which its tokens start, and whose rows it uses.");
        code.list("starts", starts.iter().map(|rows| array(&rows.map(|row| row.0))));
        code.list("stand_ins", stand_ins.iter());
        code.heading("The work that no finite table can do, such as a push or a pop.");
        code.list("events", events.iter().map(|event| array(&event.to_numbers())));
        code.heading("The rows, each as its differences from an earlier one.");
        code.bytes("rows", &packed.rows.0);
    });
}

/// A short array, which is never broken.
fn array(numbers: &[impl Display]) -> String {
    format!("[{}]", commas(numbers).replace(BREAK, " "))
}
