//! Makes a spec's `##` comments safe as documentation.
//!
//! They may hold any text, and rustdoc runs code blocks as tests, and warns of brackets that are no link,
//! of tags and of bare addresses. So code spans, emphasis, lists and links to the web stay, fenced blocks
//! become plain text, and the rest of Markdown is escaped.

/// The lines of the documentation.
pub fn harmless(doc: &str) -> Vec<String> {
    let longest = doc.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    let (mut lines, mut opener) = (Vec::new(), None::<String>);
    for line in doc.lines().map(visible) {
        lines.push(match (&opener, fence_of(&line)) {
            (None, None) => prose(line.trim()),
            (None, Some(marks)) => {
                opener = Some(marks.into());
                format!("{fence}text")
            }
            (Some(open), Some(marks)) if marks.starts_with(open) && marks == line.trim() => {
                opener = None;
                fence.clone()
            }
            (Some(_), _) => line,
        });
    }
    lines.extend(opener.map(|_| fence));
    lines
}

/// rustc refuses a carriage return in a comment, and the characters that change the direction of text.
fn visible(line: &str) -> String {
    let mut text = String::new();
    for character in line.chars() {
        match character {
            '\t' => text += "    ",
            '\0'..' ' | '\x7f'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => {
                text.extend(character.escape_unicode());
            }
            _ => text.push(character),
        }
    }
    text
}

/// The marks with which the line opens or closes a fenced block.
fn fence_of(line: &str) -> Option<&str> {
    let line = line.trim();
    let marks = run(line, if line.starts_with('~') { '~' } else { '`' });
    let is_code_span = line.starts_with('`') && line[marks.len()..].contains('`');
    (marks.len() >= 3 && !is_code_span).then_some(marks)
}

/// The `mark`s that begin a text.
fn run(text: &str, mark: char) -> &str {
    &text[..text.len() - text.trim_start_matches(mark).len()]
}

fn prose(mut line: &str) -> String {
    let mut text = String::new();
    while let Some(first) = line.chars().next() {
        let taken = if let Some(kept) = code_span(line).or_else(|| link(line)) {
            text += kept;
            kept
        } else if let Some(address) = address(line) {
            text += &format!("<{address}>");
            address
        } else if first == ' ' {
            // Four spaces after the mark of a list or a quotation would begin a code block.
            text.push(' ');
            run(line, ' ')
        } else if "`~[]<|\\".contains(first) {
            let marks = run(line, first);
            text += &format!("\\{first}").repeat(marks.len());
            marks
        } else {
            text.push(first);
            &line[..first.len_utf8()]
        };
        line = &line[taken.len()..];
    }
    text
}

/// The code span that begins a text. It ends with as many backticks as it begins with.
fn code_span(text: &str) -> Option<&str> {
    let opener = Some(run(text, '`')).filter(|opener| !opener.is_empty())?;
    let mut end = opener.len();
    loop {
        end += text[end..].find('`')?;
        let closer = run(&text[end..], '`');
        end += closer.len();
        if closer == opener {
            return Some(&text[..end]);
        }
    }
}

/// The `[words](address)` that begins a text.
fn link(text: &str) -> Option<&str> {
    let is_plain = |c| !"[]`<\\".contains(c);
    let rest = text.strip_prefix('[')?.trim_start_matches(is_plain).strip_prefix("](")?;
    let rest = rest[address(rest)?.len()..].strip_prefix(')')?;
    Some(&text[..text.len() - rest.len()])
}

/// The address on the web that begins a text, without the punctuation after it.
fn address(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("https://").or_else(|| text.strip_prefix("http://"))?;
    let path = rest.split(|c: char| c.is_whitespace() || "<>()`\\".contains(c)).next()?;
    Some(&text[..text.len() - rest.len() + path.trim_end_matches(['.', ',', ';', ':']).len()])
}

#[test]
fn what_rustdoc_would_run_or_warn_of_is_escaped() {
    for (doc, expected) in [
        ("A *name*, such as `a[0]` or `` ` ``.", "A *name*, such as `a[0]` or `` ` ``."),
        ("a[0] <b> `open \\ ~~~ a|b", r"a\[0\] \<b> \`open \\ \~\~\~ a\|b"),
        ("See http://a.example/b.", "See <http://a.example/b>."),
        ("[C](https://a.example) [`x`](y)", r"[C](https://a.example) \[`x`\](y)"),
        ("One\n\n    indented()\n-     listed()", "One\n\nindented()\n- listed()"),
        ("> ```\n> quoted()", "> \\`\\`\\`\n> quoted()"),
        ("```rust\n  a[0]\n```\nb[1]", "````text\n  a[0]\n````\nb\\[1\\]"),
        ("~~~\n```\nnever closed", "````text\n```\nnever closed\n````"),
        ("a\tb\rc\u{202e}é", r"a b\\u{d}c\\u{202e}é"),
    ] {
        assert_eq!(harmless(doc).join("\n"), expected, "{doc}");
    }
}
