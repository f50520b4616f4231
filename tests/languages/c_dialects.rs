//! Where the dialects of C differ.

use crate::harness::{clean, diagnostics_of, each_is, fault, keywords_are, language, reports};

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

#[track_caller]
fn bad_suffix(c: &str, number: &str, suffix: &str, on: &str) {
    fault(
        c,
        &format!("{number}{suffix}"),
        &format!("invalid suffix \"{suffix}\" on {on} constant"),
    );
}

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
        clean(
            c,
            "<::>%>a%:%=",
            "LeftBracket(<:) RightBracket(:>) RightBrace(%>) Identifier(a) Hash(%:) PercentEqual(%=)",
        );
    }
    for c in ["c89", "gnu89"] {
        each_is(c, "punctuator", &format!("{DELIMITERS} {OPERATORS}"));
    }
    clean("gnu89", "<:", "LeftBracket(<:)");
    clean("c89", "<:", "Less(<) Colon(:)");
    clean("c", "::", "ColonColon(::)");
    clean("c11", "::", "Colon(:) Colon(:)");
}

#[test]
fn integers_follow_each_dialect() {
    for c in ["c", "c11", "gnu89"] {
        each_is(c, "Integer", "1u 1l 1ll 1LL 1ull 1LLu 0x1Ul 01llU");
    }
    bad_suffix("c89", "1", "ll", "integer");
    for c in ["c", "gnu89"] {
        clean(c, "0b101 0B1u", "Integer(0b101)=5 Integer(0B1u)=1");
        fault(c, "0b102", "invalid digit \"2\" in binary constant");
        bad_suffix(c, "0b10", "_01", "integer");
    }
    for c in ["c11", "c89"] {
        bad_suffix(c, "0", "b1", "integer");
    }

    clean(
        "c",
        "1'000 0xF'F 0'17 0b1'0",
        "Integer(1'000)=1000 Integer(0xF'F)=255 Integer(0'17)=15 Integer(0b1'0)=2",
    );
    each_is("c", "Integer", "1wb 1uWB 1wbU 1i 1ulj 1uil 1i8 1i64 0xFui64 1UI32");
    bad_suffix("c", "1", "wB", "integer");
    bad_suffix("c", "1", "'a", "integer");
    bad_suffix("c11", "1", "wb", "integer");
    bad_suffix("c11", "1", "i64", "integer");
    clean("c11", "1'0'", "Integer(1)=1 Character('0')='0'");
}

#[test]
fn floats_follow_each_dialect() {
    for c in ["c", "c11"] {
        clean(
            c,
            "0x1.8p1 0X.8P0f 0xAp-2L",
            "Float(0x1.8p1)=3.0 Float(0X.8P0f)=0.5 Float(0xAp-2L)=2.5",
        );
        fault(c, "0x1.8", "hexadecimal floating constants require an exponent");
        fault(c, "0x1p+", "exponent has no digits");
        fault(c, "0x.p1", "no digits in hexadecimal floating constant");
        bad_suffix(c, "0x1p1", "df", "floating");
    }
    for c in ["c89", "gnu89"] {
        bad_suffix(c, "0x1", "p3", "integer");
    }
    each_is(
        "c",
        "Float",
        "1.f128 1e1F32x 1.f16 1.df 1.DL 1.d64 1.i 1.fi 1.jL 1.q 1.W 1.bf16 0x1p0f64",
    );
    clean("c", "1'0.2'5e0'1", "Float(1'0.2'5e0'1)=102.5");
    bad_suffix("c", "1.0", "dF", "floating");
    for c in ["c11", "c89", "gnu89"] {
        for suffix in ["f128", "df", "i"] {
            bad_suffix(c, "1.0", suffix, "floating");
        }
    }
}

#[test]
fn identifiers_follow_each_dialect() {
    for c in ["c", "c11"] {
        each_is(c, "Identifier", "größe 变量 e\u{301} 😀 \\u00e9t\\u00E9 a\\U0001F600");
        fault(c, "\u{301}", "stray `\u{301}` in program (U+0301)");
        // A name cannot spell an ASCII letter.
        reports(c, "\\u0041", "Stray(\\) Identifier(u0041)", &["error(\\): stray `\\` in program"]);
    }
    each_is("c", "Identifier", "$ a$b");
    for c in ["c11", "c89", "gnu89"] {
        fault(c, "$", "stray `$` in program");
    }
    for c in ["c89", "gnu89"] {
        reports(c, "aé", "Identifier(a) Stray(é)", &["error(é): stray `é` in program (U+00E9)"]);
        reports(c, "\\u00e9", "Stray(\\) Identifier(u00e9)", &["error(\\): stray `\\` in program"]);
    }
}

#[test]
fn a_bad_number_reaches_as_far_as_the_dialect_says() {
    for c in ["c", "c11", "gnu89"] {
        fault(c, "1.2.3", "too many decimal points in number");
        bad_suffix(c, "0x7E", "-n", "integer");
        bad_suffix(c, "1e-2", ".5", "floating");
        bad_suffix(c, "1", "x.e+y", "integer");
        clean(c, "0x7F-n", "Integer(0x7F)=127 Minus(-) Identifier(n)");
    }
    clean(
        "c89",
        "1.2.3 0xE-n",
        "Float(1.2)=1.2 Float(.3)=0.3 Integer(0xE)=14 Minus(-) Identifier(n)",
    );
    reports(
        "c89",
        "1x2.5",
        "BadNumber(1x2) Float(.5)=0.5",
        &["error(1x2): invalid suffix \"x2\" on integer constant"],
    );
}

#[test]
fn an_unknown_escape_is_judged_by_the_dialect() {
    let source = r#""a\qb\é" '\%'"#;
    let complaints = |severity: &str| {
        [r"\q", r"\é", r"\%"]
            .map(|escape| format!("{severity}({escape}): unknown escape sequence `{escape}`"))
    };
    for (c, severity) in [("c", "warning"), ("gnu89", "warning"), ("c89", "error")] {
        assert_eq!(diagnostics_of(c, source), complaints(severity));
        let kinds: Vec<_> = language(c).lexer(source).map(|token| token.name()).collect();
        assert_eq!(kinds, ["String", "Character"]);
        assert_eq!(
            diagnostics_of(c, r#""\xg""#),
            [r"error(\x): \x used with no following hex digits"]
        );
    }
    for c in ["c", "gnu89"] {
        clean(c, r"'\e'", r"Character('\e')='\u{1b}'");
    }
    assert_eq!(diagnostics_of("c89", r"'\e'"), [r"error(\e): unknown escape sequence `\e`"]);

    fault("c11", r#""\x41\q\z""#, r"unknown escape sequence `\q`");
    fault("c11", r"L'\e'", r"unknown escape sequence `\e`");
    fault("c11", r#""\n\x'""#, r"\x used with no following hex digits");
    fault("c11", r"'\x'", r"\x used with no following hex digits");
}

#[test]
fn a_universal_character_name_must_name_a_character() {
    for c in ["c", "c11"] {
        clean(c, r#""\u00e9\U0001F600\u0024""#, r#"String("\u00e9\U0001F600\u0024")="é😀$""#);
    }
    for name in [r"\u12", r"\uD800", r"\U00110000", r"\u0041"] {
        fault(
            "c11",
            &format!("\"{name}\""),
            &format!("`{name}` is not a valid universal character name"),
        );
    }
    clean("c", r"'\u0041'", r"Character('\u0041')='A'");
    assert_eq!(
        diagnostics_of("c", r#""\u12 \uD800""#),
        [
            r"error(\u12): incomplete universal character name `\u12`",
            r"error(\uD800): `\uD800` is not a valid universal character name",
        ]
    );
    assert_eq!(diagnostics_of("c89", r#""\u00e9""#), [r"error(\u): unknown escape sequence `\u`"]);
}

#[test]
fn literal_prefixes_follow_each_standard() {
    for c in ["c", "c11"] {
        each_is(c, "String", r#"L"a" u"a" U"a" u8"a""#);
        each_is(c, "Character", "L'a' u'a' U'a'");
    }
    each_is("c", "Character", "u8'a'");
    clean("c11", "u8'a'", "Identifier(u8) Character('a')='a'");
    for c in ["c89", "gnu89"] {
        clean(
            c,
            r#"u8"" U'a'"#,
            r#"Identifier(u8) String("")="" Identifier(U) Character('a')='a'"#,
        );
    }
}

#[test]
fn two_dots_are_an_error_only_in_c89() {
    for c in ["c", "c11", "gnu89"] {
        clean(c, ".. ....", "Dot(.) Dot(.) Ellipsis(...) Dot(.)");
    }
    fault("c89", "..", "`..` is no punctuator: an ellipsis has three dots");
}

#[test]
fn only_the_gnu_dialects_forgive_blanks_in_a_splice() {
    for c in ["c", "gnu89"] {
        clean(c, "i\\ \t\nf", "If(i\\ \t\nf)");
    }
    for c in ["c11", "c89"] {
        reports(
            c,
            "i\\ \nf",
            "Identifier(i) Stray(\\) Identifier(f)",
            &["error(\\): stray `\\` in program"],
        );
    }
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
