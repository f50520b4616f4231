use super::{assert_splits, import, spec};

#[test]
fn start_conditions_keep_the_order_of_the_rules() {
    let file = "%s S\n%x X\n%%
s BEGIN(S);
x { BEGIN X; }
<*>0 BEGIN 0;
<S>a return FIRST;
[ab] return SHARED;
<S,X>{
    b return LAST;
    <INITIAL>c return NESTED;
}
";
    assert_splits(file, "abc", "SHARED(a) SHARED(b) NESTED(c)");
    assert_splits(file, "sab0xabc", "FIRST(a) SHARED(b) LAST(b) NESTED(c)");
}

#[test]
fn the_stack_and_the_end_of_the_input() {
    let file = r#"%option stack
%x IN
%%
<*>"(" { yy_push_state(IN, scanner); return OPEN; }
<IN>")" |
<IN>"]" yy_pop_state(); return CLOSE;
<IN><<EOF>> return UNCLOSED;
<<EOF>> yyterminate();
"#;
    assert_splits(file, "(()])", "OPEN(() OPEN(() CLOSE()) CLOSE(])");
    assert_splits(file, "(()", "OPEN(() OPEN(() CLOSE()) UNCLOSED()");
}

#[test]
fn a_character_is_its_own_code() {
    let spec = spec(
        "%%\nnot return '!';\n\\n return('\\n');\n[-+]=? return yytext[0];\n. return *yytext;\n",
        "",
    );
    let codes = spec.language().lexer("not\n+=-?").map(|token| token.code());
    assert_eq!(Vec::from_iter(codes), b"!\n+-?".map(u32::from));
}

#[test]
fn yyless_of_a_constant_is_a_lookahead() {
    let rest = "\nab return SHORTER;\n. return ONE;\n";
    assert_splits(
        &format!("%%\n(a|xy)b+c yyless(2); return T;{rest}"),
        "abbc",
        "T(ab) ONE(b) ONE(c)",
    );
    assert_splits(&format!("%%\na+bc? yyless(yyleng - 1); return T;{rest}"), "aab", "T(aa) ONE(b)");
    let file = "%x N\n%%\n= BEGIN(N);\n[a-z] return L;\n<N>[0-9] return D;\n<N>.|\\n yyless(0); BEGIN(0);\n";
    assert_splits(file, "=12a3", "D(1) D(2) L(a)");
}

#[test]
fn the_files_own_macros_are_written_out() {
    let file = "%{
#define GIVE(kind) do { count++; return T_##kind; } while (0)
#define ENTER BEGIN(X)
%}
%x X
%%
a ENTER; GIVE(A);
<X>a return yy::parser::make_B(yytext, place);
";
    assert_splits(file, "aa", "T_A(a) B(a)");
}

#[test]
fn other_c_is_kept_as_a_comment() {
    let run = import(
        "%%\n[0-9]+ {\n  if (big) { puts(\"return }\"); }\n  return N; /* BEGIN */\n}\n",
        "",
    );
    assert!(run.out.contains(
        "# if (big) { puts(\"return }\"); }\n# return N; /* BEGIN */\ntoken N = [0-9]+;"
    ));
    assert_eq!(
        run.err,
        "note: 1 rule: 0 converted whole, 1 with C kept in a comment, 0 marked FIXME\n"
    );
}

#[test]
fn what_may_split_otherwise_is_marked_and_listed() {
    let head = "%{\n#ifdef A\n#define GO BEGIN(X)\n#endif\n%}\n%x X\n%%\nz return Z;\n";
    let tail = "\n%%\nstatic void eat(void) { input(); }\nvoid helper(void) { eat(); }\n";
    for (rule, cause) in [
        ("a REJECT;", "`REJECT`"),
        ("a unput('b');", "`unput`"),
        ("a while (input() > 0);", "`input`"),
        ("a yymore();", "`yymore`"),
        ("a if (x) BEGIN(X);", "`BEGIN` under a condition"),
        ("a BEGIN(saved);", "computed argument"),
        ("a if (x) return A; return B;", "`return` under a condition"),
        ("a {\n#if X\nreturn A;\n#endif\n}", "`return` under a condition"),
        ("a if (x) break; return A;", "end early"),
        ("a return lookup(yytext);", "computes"),
        ("a int kind = lookup(yytext); return kind;", "computes"),
        ("a helper();", "`helper` uses `input`"),
        ("a GO;", "`GO` uses `BEGIN`"),
        ("a GIVE(A);", "`GIVE` may be a macro"),
        ("a+ yyless(2);", "`yyless`"),
        ("ab yyless(0); return A;", "`yyless`"),
        ("a*/b return A;", "empty token"),
        ("zx*/xy* return A;", "misplace"),
    ] {
        let run = import(format!("{head}{rule}{tail}"), "");
        let line = run.err.lines().find(|line| line.starts_with("warning: in.l:9: "));
        assert!(
            run.status == 0 && line.is_some_and(|line| line.contains(cause)),
            "{rule}: {run:?}"
        );
        assert!(
            run.out.contains("# FIXME (line 9): ") && run.err.ends_with("1 marked FIXME\n"),
            "{run:?}"
        );
    }
}

#[test]
fn steering_from_outside_the_actions_is_marked() {
    let run =
        import("%x X\n%%\n  if (first) BEGIN(X);\na ;\n%%\nvoid tie_in(void) { BEGIN(X); }\n", "");
    assert!(run.err.contains("in.l:3: this C") && run.err.contains("in.l:6: `tie_in`"), "{run:?}");
    assert!(run.out.contains("extern mode X"), "{run:?}");
}
