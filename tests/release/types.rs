//! What callers rely on that no signature shows: traits, variance, and what a drop may touch.
//!
//! The compiler makes all these checks.

use std::error::Error;
use std::fmt::Debug;
use std::hash::Hash;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};

use tablex::languages::json::{self, Kind};
use tablex::{
    AnyKind, Change, Checkpoint, Diagnostic, EditError, Engine, Incremental, Language, Lexer,
    LineIndex, Mode, Part, Position, Reader, Severity, Source, Spec, Stream, StreamError, Token,
    TokenKind, Tokens, Unit, Value, ValueError, generate,
};

/// Compiles only if each type has the traits, and the automatic ones.
macro_rules! implement {
    ($bounds:tt for $($type:ty),+) => { $(implement!(@one $bounds $type);)+ };
    (@one [$($bound:tt)+] $type:ty) => {
        const _: fn() = {
            fn holds<T: $($bound)+ + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
            holds::<$type>
        };
    };
}

implement!([Debug] for Spec, Reader<Kind, io::Empty>);
implement!([Clone + Debug] for Checkpoint, LineIndex<'_>, Stream<Kind>, Incremental<Kind>);
implement!([Clone + Debug + Iterator] for Lexer<'_, Kind>, Lexer<'_, Kind, [u8]>);
implement!([Clone + Debug + Default] for Tokens<Kind>);
implement!([Clone + Debug + PartialEq] for Value);
implement!([Clone + Debug + Eq] for Change);
implement!([Copy + Debug] for Language<Kind>, Language<AnyKind<'_>>);
implement!([Copy + Debug + Eq] for Token<'_, Kind>, Token<'_, Kind, [u8]>, Token<'_, Kind, ()>);
implement!([Copy + Debug + Eq + Hash] for Engine, Mode<Kind>, Severity, Unit);
implement!([Copy + Debug + Ord + Hash] for Position, Kind);
implement!([TokenKind] for Kind, AnyKind<'_>);
implement!([Clone + Eq + Error] for Diagnostic, EditError, StreamError, generate::Error);
implement!([Copy + Eq + Error] for ValueError);
implement!([Copy + Debug] for Part<'_>, Part<'_, [u8]>);
implement!([Clone + Debug] for Lexer<'_, AnyKind<'_>>, Tokens<AnyKind<'_>>, Stream<AnyKind<'_>>);

/// The iterators with no name have the automatic traits too.
const _: fn(Token<'_, Kind>, Tokens<Kind>, Incremental<Kind>, Stream<Kind>) =
    |token, list, edited, mut stream| {
        fn holds(_: impl Iterator + Send + Sync + Unpin) {}
        holds(token.parts());
        holds(list.iter());
        holds(edited.iter());
        holds(stream.push(b"").unwrap());
        holds(stream.finish());
        holds(json::LANGUAGE.kinds());
        holds(json::LANGUAGE.extensions());
        holds(Engine::available());
    };

/// Generic code can name a lexer with no bounds, and send one with only those of `lexer`.
type _Unbounded<'s, K, S> = (Lexer<'s, K, S>, Token<'s, K, S>, Tokens<K>, Stream<K>, Language<K>);
fn _generic<K: TokenKind, S: Source + Sync + ?Sized>(
    all: _Unbounded<'_, K, S>,
) -> impl Send + Sync {
    all
}
struct _Parser<'s, K, S: ?Sized>(Lexer<'s, K, S>, Token<'s, K, S>, Incremental<K>, Mode<K>);

/// Compiles only if each type may stand for itself with the shorter lifetime `'a`.
macro_rules! covariant {
    ($($name:ident)+: $arguments:tt) => { $(covariant!(@one $name $arguments);)+ };
    (@one $name:ident [$($argument:tt)+]) => {
        const _: () = {
            type Borrowing<'a> = $name<$($argument)+>;
            fn shorten<'short, 'long: 'short>(it: Borrowing<'long>) -> Borrowing<'short> {
                it
            }
            let _ = shorten;
        };
    };
}

covariant!(AnyKind LineIndex: ['a]);
covariant!(Lexer Token: ['a, AnyKind<'a>]);
covariant!(Lexer Token: ['a, AnyKind<'a>, [u8]]);
covariant!(Language Mode Tokens Stream Incremental: [AnyKind<'a>]);
covariant!(Reader: [AnyKind<'a>, &'a [u8]]);

/// With a `Drop` of their own, these would hold their borrows to the end of the scope.
fn _borrows_end_at_the_last_use(spec: Spec, source: String) -> (Spec, String) {
    let language = spec.language();
    let _lexer = language.lexer(&source);
    let _lines = LineIndex::new(&source);
    let _stream = language.stream();
    let _reader = language.reader(source.as_bytes());
    let _edited = language.incremental(&source);
    let mut tokens = Tokens::new();
    language.tokenize_into(&source, &mut tokens);
    (spec, source)
}
