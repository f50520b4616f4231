//! From the tables of a generated file to the runtime's [`Table`](crate::table::Table), at compile time.
//!
//! `src/generate/emit/tables.rs` writes them, each under a comment that says what it holds.

#[doc(hidden)]
#[macro_export]
macro_rules! __tables_v1 {
    (
        name: $name:literal,
        extensions: [$($extension:literal,)*],
        $(hint: $hint:literal,)?
        shows_code_points: $shows_code_points:literal,
        is_stateless: $is_stateless:literal,

        kinds: [$(($kind:literal, $label:literal, $category:literal, $code:literal, $own_rule:literal),)*],
        rules: [$(($kind_of_rule:ident, $behaviour:literal),)*],
        first_kept: $first_kept:literal,
        faults: $faults:tt,
        byte_order_mark: $byte_order_mark:literal,
        behaviours: $behaviours:tt,
        modes: [$(($mode:literal, $otherwise:tt),)*],
        closers: [$(($in:literal, $closer:literal, $starts_line:literal, $before:literal, $after:literal),)*],

        keywords: ($keyword_count:literal, $keywords:expr),
        keyword_sets: [$({
            opens_mode: $opens_mode:literal,
            folds_unicode: $folds_unicode:literal,
            lengths: $lengths:tt,
            exact: ($exact_count:literal, $exact:expr),
            folded: ($folded_count:literal, $folded:expr),
        },)*],

        starts: $starts:tt,
        first_passable: $first_passable:literal,
        first_plain: $first_plain:literal,
        unbounded_back_up: $unbounded_back_up:literal,
        $(splice: ($lead:literal, $column:literal, $splice_start:literal, $splice_rule:literal),)?
        accepts: $accepts:tt,
        not_plain: $not_plain:tt,
        candidates: $candidates:tt,
        columns: $columns:tt,
        transitions: $transitions:literal,
        range_lists: $range_lists:literal,
        ranges: $ranges:literal,

        $(restart: version $version:tt $restart:tt,)?
    ) => {
        use super::Kind;
        use $crate::__private::table::{self, Data::Static};
        use $crate::__private::{Features, lists};
        use $crate::format::v1::*;

        const RULES: &[(u16, u16)] = &[$((Kind::$kind_of_rule as u16, $behaviour)),*];
        const BEHAVIOURS: &[table::Behaviour] = &$behaviours;
        const ACCEPTS: &[u16] = &$accepts;
        const LISTED: &[lists::Listed] = &$candidates;
        const ROWS: usize = ACCEPTS.len();
        const ENDINGS: &[u32] = &lists::endings::<ROWS>(ACCEPTS, LISTED);

        const AUTOMATON: table::Automaton = table::Automaton {
            columns: $columns,
            transitions: table::Words(Static($transitions)),
            beyond_ascii: table::Ranges {
                lists: table::Words(Static($range_lists)),
                ranges: table::Words(Static($ranges)),
            },
            first_passable: $first_passable,
            first_plain: $first_plain,
            accepts: Static(ACCEPTS),
            plain: Static(&lists::plain::<ROWS>(ACCEPTS, &$not_plain, RULES, BEHAVIOURS)),
            endings: Static(ENDINGS),
            candidates: Static(&lists::candidates::<{ ENDINGS[ROWS - 1] as usize }>(
                ACCEPTS, ENDINGS, LISTED,
            )),
            starts: Static(&$starts),
            splice: $crate::__optional!($(table::Splice {
                lead: $lead,
                column: $column,
                start: $splice_start,
                rule: $splice_rule,
            })?),
            unbounded_back_up: $unbounded_back_up,
        };

        pub(super) static TABLE: table::Table = table::Table::compiled_in(table::Contents {
            name: Static($name),
            extensions: Static(&[$(Static($extension)),*]),
            hint: $crate::__optional!($(Static($hint))?),
            shows_code_points: $shows_code_points,
            is_stateless: $is_stateless,
            kinds: table::Kinds {
                text: Static(::core::concat!($($kind, $label, $category),*)),
                ends: Static(&lists::ends([$([$kind, $label, $category]),*])),
                codes: Static(&[$($code),*]),
                rules: Static(&[$($own_rule),*]),
            },
            rules: Static(RULES),
            first_kept: $first_kept,
            faults: $faults,
            byte_order_mark: $byte_order_mark,
            behaviours: Static(BEHAVIOURS),
            modes: Static(&[$(Static($mode)),*]),
            otherwise: Static(&[$(Static(&$otherwise)),*]),
            closers: Static(&[$(table::Closer {
                mode: $in,
                rule: $closer,
                needs_line_start: $starts_line,
                before: $before,
                after: $after,
            }),*]),
            keywords: Static(&[$(table::KeywordSet {
                opens_mode: $opens_mode,
                folds_unicode: $folds_unicode,
                lengths: $lengths,
                exact: table::KeywordMap::Phf(&$crate::__phf_map!(&[u8], $exact_count, $exact)),
                folded: table::KeywordMap::Phf(&$crate::__phf_map!(&[u8], $folded_count, $folded)),
            }),*]),
            automaton: AUTOMATON,
            restart: $crate::__restart!($($version $restart)?),
        });

        pub(super) static FEATURES: Features = Features::of(&TABLE);

        pub(super) static KINDS_OF_RULES: [Kind; RULES.len()] = [$(Kind::$kind_of_rule),*];

        pub(super) const KEYWORDS: $crate::__private::phf::Map<&'static str, Kind> =
            $crate::__phf_map!(&str, $keyword_count, $keywords);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __optional {
    () => {
        ::core::option::Option::None
    };
    ($value:expr) => {
        ::core::option::Option::Some($value)
    };
}
