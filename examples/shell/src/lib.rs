//! A lexer for the shell, all of it in `spec/shell.lex`.
//!
//! ```
//! use tablex_example_shell::{Kind::*, lexer};
//!
//! let kinds = |script: &str| lexer(script).map(|token| token.kind()).collect::<Vec<_>>();
//!
//! // A word is reserved only in the place of a command, and `#` begins a comment only between words.
//! assert_eq!(kinds("if echo if#1 # note"), [If, Text, Text]);
//!
//! // The `)` of a pattern does not close `$(`.
//! assert_eq!(
//!     kinds("$(case a in b) ;; esac)"),
//!     [CommandOpen, Case, Text, In, Text, PatternEnd, CaseEnd, Esac, Close]
//! );
//!
//! // Two here-documents wait for the end of their line. Only the first has expansions.
//! assert_eq!(
//!     kinds("<<-A <<'B' cat\n$x\n\tA\n$x\nB\n"),
//!     [HereOpen, HereOpen, Text, Newline, Parameter, HereText, HereClose, HereText, HereClose]
//! );
//! ```
//!
//! `tests/judges` compares it with the parser of `shfmt` on the scripts of the system that it runs on.
//! It does not follow the shell in these cases:
//!
//! - A tag that is quoted only in part, as in `<<E"N"D`, is an error.
//! - A here-document does not begin inside a `(` or a `case` that opens later on its line.
//! - `((` always opens arithmetic, so two subshells need a space between them.
//! - A command in backquotes is one token, and a line continuation cannot split an operator.

tablex::include_lexer!("shell");
tablex::test_spec!("spec/shell.lex");
