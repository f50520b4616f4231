//! Where the dialects of C differ.

use crate::harness::{each_is, keywords_are, language};

const C89_KEYWORDS: &str = "auto break case char const continue default do double else enum extern
    float for goto if int long register return short signed sizeof static struct switch typedef
    union unsigned void volatile while";
const C11_KEYWORDS: &str = "inline restrict _Alignas _Alignof _Atomic _Bool _Complex _Generic
    _Imaginary _Noreturn _Static_assert _Thread_local";
const C23_KEYWORDS: &str = "alignas alignof bool constexpr false nullptr static_assert thread_local
    true typeof typeof_unqual _BitInt _Decimal32 _Decimal64 _Decimal128";

const DELIMITERS: &str = "( ) [ ] { } ; . ->";
const OPERATORS: &str = "++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ... = *= /= %=
    += -= <<= >>= &= ^= |= ,";

#[test]
fn keywords_follow_each_standard() {
    for c in ["c89", "gnu89"] {
        keywords_are(c, C89_KEYWORDS);
        each_is(c, "identifier", C11_KEYWORDS);
    }
    keywords_are("c11", &format!("{C89_KEYWORDS} {C11_KEYWORDS}"));
    each_is("c11", "identifier", C23_KEYWORDS);
    keywords_are("c", &format!("{C89_KEYWORDS} {C11_KEYWORDS} {C23_KEYWORDS}"));
    each_is("c", "Bool", "bool _Bool");
}

#[test]
fn punctuators_have_each_dialects_categories() {
    for c in ["c", "c11"] {
        each_is(c, "delimiter", &format!("{DELIMITERS} <: :> <% %>"));
        each_is(c, "operator", &format!("{OPERATORS} # ## %: %:%:"));
    }
    for c in ["c89", "gnu89"] {
        each_is(c, "punctuator", &format!("{DELIMITERS} {OPERATORS}"));
    }
}

#[test]
fn integers_follow_each_dialect() {
    for c in ["c", "c11", "gnu89"] {
        each_is(c, "Integer", "1u 1l 1ll 1LL 1ull 1LLu 0x1Ul 01llU");
    }
    each_is("c", "Integer", "1wb 1uWB 1wbU 1i 1ulj 1uil 1i8 1i64 0xFui64 1UI32");
}

#[test]
fn floats_follow_each_dialect() {
    each_is(
        "c",
        "Float",
        "1.f128 1e1F32x 1.f16 1.df 1.DL 1.d64 1.i 1.fi 1.jL 1.q 1.W 1.bf16 0x1p0f64",
    );
}

#[test]
fn identifiers_follow_each_dialect() {
    for c in ["c", "c11"] {
        each_is(c, "Identifier", "größe 变量 e\u{301} 😀 \\u00e9t\\u00E9 a\\U0001F600");
    }
    each_is("c", "Identifier", "$ a$b");
}

#[test]
fn literal_prefixes_follow_each_standard() {
    for c in ["c", "c11"] {
        each_is(c, "String", r#"L"a" u"a" U"a" u8"a""#);
        each_is(c, "Character", "L'a' u'a' U'a'");
    }
    each_is("c", "Character", "u8'a'");
}

#[test]
fn gnu89_has_fixed_codes() {
    let codes = |source: &str| -> Vec<u32> {
        language("gnu89").lexer(source).map(|token| token.code()).collect()
    };
    assert_eq!(codes("a 'a' \"a\" 1 1.0"), [0, 1, 2, 3, 3]);
    assert_eq!(codes(C89_KEYWORDS), Vec::from_iter(4..=35));

    let reserved = [49, 50, 51, 60];
    let punctuators = "+ - * / < > = ! ; ( ) ^ , & | % ~ [ ] { } . ? : && || << >> == <= != >=";
    assert_eq!(
        codes(punctuators),
        Vec::from_iter((36..=71).filter(|code| !reserved.contains(code)))
    );
    assert_eq!(codes("++ -- -> += -= *= /= %= &= |= ^= <<= >>= ..."), Vec::from_iter(72..=85));

    let mut all: Vec<u32> = language("gnu89").kinds().map(|kind| kind.code()).collect();
    assert!(!all.iter().any(|code| reserved.contains(code)));
    all.sort_unstable();
    let shared: Vec<u32> =
        all.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]).collect();
    assert_eq!(shared, [3]);
}
