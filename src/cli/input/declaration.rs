//! What a text says of its own encoding, as in `# -*- coding: gbk -*-`.

use std::ops::Range;

use encoding_rs::ISO_2022_JP;
use memchr::{memchr2, memmem};

use super::charset::Charset;

pub struct Declaration {
    pub name: String,
    /// Where the name stands, if that is the same in every encoding, or else the text's first byte.
    pub span: Range<usize>,
    /// Whether it has the form of PEP 263: a `#` comment with no code above it. Elsewhere, the
    /// words may be a program's, as in `open(path, encoding=ascii)`.
    pub is_binding: bool,
}

impl Declaration {
    /// Looks in the first two lines.
    pub fn find(head: &[u8]) -> Option<Self> {
        let (mut start, mut follows_code) = (0, false);
        for line in lines(head).take(2) {
            let first = line.trim_ascii_start().first();
            if let Some(name) = name_in(line) {
                let span = start + name.start..start + name.end;
                return Some(Self {
                    name: String::from_utf8_lossy(&line[name]).into_owned(),
                    span: if head[..span.start].is_ascii() { span } else { 0..1 },
                    is_binding: !follows_code && first == Some(&b'#'),
                });
            }
            follows_code = first.is_some_and(|&first| first != b'#');
            start += line.len();
        }
        None
    }

    /// Whether one could still come after these whole lines.
    pub fn may_follow(head: &[u8]) -> bool {
        lines(head).nth(1).is_none()
    }

    /// The encoding, if it can be read, and could have spelt the declaration in ASCII.
    pub fn charset(&self) -> Option<Charset> {
        Charset::declared(&self.name).filter(|&charset| match charset {
            Charset::Web(encoding) => encoding.is_ascii_compatible() || encoding == ISO_2022_JP,
            _ => true,
        })
    }
}

/// Each line, with its end.
fn lines(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    std::iter::from_fn(move || {
        let length = match memchr2(b'\n', b'\r', text) {
            Some(end) if text[end..].starts_with(b"\r\n") => end + 2,
            Some(end) => end + 1,
            None => text.len(),
        };
        text.split_off(..length).filter(|line| !line.is_empty())
    })
}

fn name_in(line: &[u8]) -> Option<Range<usize>> {
    let skip = |from: usize, is_skipped: fn(&&u8) -> bool| {
        from + line[from..].iter().take_while(is_skipped).count()
    };
    memmem::find_iter(line, "coding").find_map(|word| {
        let sign = word + "coding".len();
        line.get(sign).filter(|sign| b":=".contains(sign))?;
        let start = skip(sign + 1, |byte| b" \t".contains(byte));
        let end = skip(start, |byte| byte.is_ascii_alphanumeric() || b"-_.".contains(byte));
        (start < end).then_some(start..end)
    })
}
