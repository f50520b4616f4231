// The start of the module `measured`, which each copy of a subject gains.

/// Keeps a result from being optimised away, and shows it if that is wanted.
#[inline(always)]
fn take(result: impl std::fmt::Debug, shown: &mut Option<&mut String>) {
    #[inline(never)]
    fn show(result: &dyn std::fmt::Debug, shown: &mut String) {
        *shown += &format!("{result:?}");
    }
    match shown {
        Some(shown) => show(&result, shown),
        None => _ = std::hint::black_box(&result),
    }
}
