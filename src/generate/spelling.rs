//! Finds the name that a misspelt one may mean.

/// The known name that is closest to `name`, if one is close.
pub fn closest<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_COMPARED: usize = 40;
    const MOST_COMPARED: usize = 1000;
    let tolerance = name.len().div_ceil(3);
    let (distance, other) = (known.into_iter().take(MOST_COMPARED))
        .filter(|other| name.len().max(other.len()) <= LONGEST_COMPARED)
        .filter(|other| name.len().abs_diff(other.len()) <= tolerance)
        .map(|other| (edit_distance(name.as_bytes(), other.as_bytes()), other))
        .min()?;
    (distance <= tolerance && distance < name.len()).then_some(other)
}

/// Levenshtein distance, ignoring case.
fn edit_distance(left: &[u8], right: &[u8]) -> usize {
    let mut row: Vec<usize> = (0..=right.len()).collect();
    for (index, one) in left.iter().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], index + 1);
        for (column, other) in right.iter().enumerate() {
            let replace = diagonal + usize::from(!one.eq_ignore_ascii_case(other));
            diagonal = row[column + 1];
            row[column + 1] = replace.min(diagonal + 1).min(row[column] + 1);
        }
    }
    row[right.len()]
}
