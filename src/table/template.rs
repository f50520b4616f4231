//! Texts with `{name}` holes: messages and closers.

/// The name that stands for the whole match.
pub const WHOLE_MATCH: &str = "text";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Piece<'a> {
    Literal(&'a str),
    Hole(&'a str),
}

/// Splits a template. `{{` and `}}` are braces, and so is a brace that is not around a name.
pub fn pieces(mut template: &str) -> impl Iterator<Item = Piece<'_>> {
    core::iter::from_fn(move || {
        let (piece, length) = first_piece(template)?;
        template = &template[length..];
        Some(piece)
    })
}

fn first_piece(template: &str) -> Option<(Piece<'_>, usize)> {
    match template.as_bytes() {
        [] => None,
        [b'{', b'{', ..] | [b'}', b'}', ..] => Some((Piece::Literal(&template[..1]), 2)),
        [b'{', rest @ ..] => {
            let in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || **byte == b'_';
            let length = rest.iter().take_while(in_name).count();
            Some(match rest.get(length) {
                Some(b'}') if length > 0 => (Piece::Hole(&template[1..=length]), length + 2),
                _ => (Piece::Literal("{"), 1),
            })
        }
        _ => {
            let length = template.find(['{', '}']).unwrap_or(template.len()).max(1);
            Some((Piece::Literal(&template[..length]), length))
        }
    }
}
