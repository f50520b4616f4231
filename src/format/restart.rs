//! The restart table in generated code.
//!
//! It only makes a lexer faster, so it is not frozen. One whose [version](crate::table::Restart::VERSION)
//! is not the runtime's is left out, and the driver lexes alone.

#[cfg(all(
    feature = "alloc",
    target_has_atomic = "ptr",
    not(any(target_os = "none", target_os = "espidf"))
))]
#[doc(hidden)]
#[macro_export]
macro_rules! __restart {
    (1 {
        words: $words:literal,
        width: $width:literal,
        is_direct: $is_direct:literal,
        columns: $columns:tt,
        starts: [$([$($start:literal),*],)*],
        stand_ins: $stand_ins:tt,
        events: [$($event:tt,)*],
        rows: $rows:literal,
    }) => {{
        use $crate::__private::StaticCells;
        use $crate::__private::table::{Cells, Data::Static, Event, Packed, Restart, Row, Words};

        static CELLS: StaticCells<$words> = StaticCells::empty();
        Restart {
            columns: $columns,
            is_direct: $is_direct,
            cells: Cells::Packed(Packed { width: $width, rows: Words(Static($rows)) }, &CELLS),
            starts: Static(&[$([$(Row($start)),*]),*]),
            stand_ins: Static(&$stand_ins),
            events: Static(const { &[$(Event::from_numbers($event)),*] }),
        }
    }};
    ($($other:tt)*) => {
        $crate::__private::table::Restart::NONE
    };
}

/// The block engine cannot run here. A target with no operating system seldom has the memory for its table.
#[cfg(not(all(
    feature = "alloc",
    target_has_atomic = "ptr",
    not(any(target_os = "none", target_os = "espidf"))
)))]
#[doc(hidden)]
#[macro_export]
macro_rules! __restart {
    ($($any:tt)*) => {
        $crate::__private::table::Restart::NONE
    };
}
