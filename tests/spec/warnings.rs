//! The warnings for traps: each fires on its kind, and none on the usual idioms.

use tablex::Spec;

/// The name and the first line of each warning.
fn warnings(spec: &Spec) -> Vec<(String, String)> {
    let headline = |warning: &String| {
        let line = warning.lines().next()?.strip_prefix("warning[")?;
        line.split_once("]: ").map(|(name, message)| (name.into(), message.into()))
    };
    spec.warnings().iter().map(|warning| headline(warning).expect(warning)).collect()
}

fn compiled(spec: &str) -> Spec {
    Spec::compile(spec).unwrap_or_else(|error| panic!("{error}"))
}

/// Each line is a spec, `=>`, and how its one warning ends. The first rule is the one warned of.
fn assert_warned(name: &str, cases: &str) {
    let mut wrong = Vec::new();
    for case in cases.trim().lines() {
        let (spec, ending) = case.trim().rsplit_once(" => ").expect(case);
        let found = warnings(&compiled(spec));
        if !matches!(&found[..], [(only, message)] if only == name && message.ends_with(ending)) {
            wrong.push(format!("{case}\n{found:#?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_lazy_repeat_shortens_a_sibling() {
    assert_warned(
        "lazy-sibling",
        r##"
        token A = [0-9]+ | "'" any*? "'"; => only "0" of "00"
        token A = "/*" any*? "*/" | "//" [a-z]*; => only "//" of "//a"
        token A = "<" | "<=" | "'" any*? "'"; => only "<" of "<="
        token A = "/" | "/*" any*? "*/"; => only "/" of "/**/"
        token A = "'" any*? "'" | "'''" any*? "'''"; => only "''" of "''''''"
        token A = /x[0-9]+|x'.*?'/; => only "x0" of "x00"
        token A = "=" v; let v = n | "'" any*? "'"; let n = [a-z]+; => only "a" of "aa"
        token A = "=" <v: [a-z]+ | "'" any+? "'">; => only "=a" of "=aa"
        token A = [a-z]+ | "#" any*? $; => only "a" of "aa"
        token A = [é]+ | "a" "b"?? "c"; => only "é" of "éé"
        "##,
    );
}

#[test]
fn what_follows_a_lazy_groups_end() {
    assert_warned(
        "lazy-tail",
        r##"
        token A = "/" any*? "/" [a-z]*; => only "//" of "//a"
        token A = /\/.+?\/[gim]{0,3}/; => only "/a/" of "/a/g"
        token A = "/*" any*? "*/" "\n"?; => only "/**/" of "/**/\n"
        token A = "'" any*? "'" s; let s = [a-z]+; => only "''a" of "''aa"
        token A = "`" any*? "`"+; => only "``" of "```"
        token A = "#" any*? ("\r\n" | "\r" | "\n"); => only "#\r" of "#\r\n"
        token A = "#" any*? ("\n" | $); => only "#" of "#\n"
        token A = "<" any*? ">" | "[" any*? "]" "!"?; => only "[]" of "[]!"
        token A = "<" any*? (">" "!"? | eof); => only "<>" of "<>!"
        "##,
    );
}

#[test]
fn a_branch_under_a_lazy_repeat() {
    assert_warned(
        "lazy-branch",
        r##"
        token A = /'(\\.|.)*?'/; => only "'\\'" of "'\\''"
        token A = /'(?:[^']|\\')*?'/; => only "'\\'" of "'\\''"
        token A = /'(\\?.)*?'/; => only "'\\'" of "'\\''"
        token A = "'" ("\\" any | [^\n])*? "'"; => only "'\\'" of "'\\''"
        token A = "'" i*? "'"; let i = e | any; let e = "\\" ['n]; => only "'\\'" of "'\\''"
        token A = "'" ("''" | [^'])*? "'"; => only "''" of "''''"
        token A = "'''" ("\\" any | any)*? "'''"; => only "'''\\'''" of "'''\\''''"
        token A = "#" ("\\\n" | any)*? $; => only "#\\" of "#\\\n"
        token A = "{" ("'" [^']* "'" | any)*? ("}" | eof); => only "{'}" of "{'}'"
        "##,
    );
}

#[test]
fn a_class_spells_a_name() {
    assert_warned(
        "name-in-class",
        r##"
        token A = "#" [^eol]* eol; let eol = "\n"; => `eol`
        token A = /#[^eol]*/ eol; let eol = "\n"; => `eol`
        token A = [a-z_digit]+ | digit; let digit = [0-9]; => `digit`
        token A = [letter digit]+ | letter; let letter = [a-z]; => `letter`
        token A = [{D}.]+ | D; let D = [0-9]; => `D`
        token A = b[^\\quote]+ | quote; let quote = "'"; => `quote`
        token A = [a-z&&[^vowel]] vowel; let vowel = [aeiou]; => `vowel`
        token A = [hex_digit]+ | hex_digit; let hex_digit = [0-9a-f]; => `hex_digit`
        token A = "#" [^\n eof]*; => `eof`
        "##,
    );
}

#[test]
fn an_opener_is_outrun() {
    assert_warned(
        "outrun-opener",
        r##"
        skip A = "--[" <n: "="*> "[" -> until("]{n}]"); skip B = "--" [^\n]*; => "--[[a"
        skip A = "#|" -> join(p); skip B = "#" [^\n]* "\n"; parts p { "|#" -> pop; } => "#|\n"
        skip A = "/*" -> join(p); token B = [*/]+; parts p { "*/" -> pop; } => "/**"
        skip A = ^ "=begin" -> until_line("=end"); token B = "=" [a-z]+; => "=begina"
        token A = "[[" -> until("]]"); token B = "[" [^\]]* "]"; => "[[]"
        skip A = "/*" -> until("*/"); error B = "/*" any+ eof; => "/*a"
        token A = <n: [0-9]+> ":" -> take(n); token B = [0-9a-z:]+; => "0:a"
        token O = "(" -> push(m); mode m { skip A = "#=" -> until("=#"); skip B = "#" [^\n]*; } => "#=a"
        "##,
    );
}

#[test]
fn a_rule_that_runs_to_the_end_swallows_a_token() {
    assert_warned(
        "swallows-token",
        r##"
        skip B = "/*" any*? "*/"; error A = "/*" any* eof; => "/**/a"
        skip B = "/*" any*? "*/"; error A = "/*" any*? eof; => "/**/a"
        skip B = "/*" any*? "*/"; error A = "/*" any*; => "/**/a"
        skip B = "/*" any*? "*/"; error A = "/*" any* ("*/" | eof); => "/**/a"
        token B = /'[^']*'/; error A = /'(?s:.*)\z/; => "''a"
        token B = "'" [^']* "'" [a-z]*; error A = "'" [^\n]* eof; => "''!"
        token B = "'" [^']* "'"; error A = "'" [^\n]* ("\n" | eof); => "''a"
        token B = "'" any "'"; error A = "'" any* eof; => "'a'a"
        token B = "«" [^»]* "»"; token A = "«" any* eof; => "«»a"
        token B = "'" [^']* "'"; error A = "'" any*? (?= eof); => "''a"
        token B = "'" [^']* "'"; error A = "'" [^\n]* $; => "''a"
        token B = "'" -> push(main); error A = "'" any* eof; => "'a"
        token B = [0-9]+; error A = any+ eof; => "0a"
        "##,
    );
}

#[test]
fn a_text_begins_with_its_stop() {
    assert_warned(
        "begins-with-stop",
        r##"
        token O = "{{"; token A = any+? (?= "{{" | eof); => "{{" that it stops at, as in "{{a"
        token A = any any*? (?= "<%" | "<?"); => "<%" that it stops at, as in "<%a"
        token A = t; let t = [^\n]+? ((?= "${") | $); => "${" that it stops at, as in "${a"
        token A = any+? (?= "</x" (?= [ >]) | eof); => "</x>" that it stops at, as in "</x>a"
        token A = [^<]+ (?= "{{" | eof); => "{{" that it stops at, as in "{{a"
        token A = ([^\\] | "\\" any)+ (?= "${" | eof); => "${" that it stops at, as in "${a"
        token A = any+? $; => "\n" that it stops at, as in "\na"
        "##,
    );
}

#[test]
fn a_rule_waits_for_a_mark_that_is_skipped() {
    assert_warned(
        "skipped-mark",
        r##"
        token A = bof "\u{feff}"; => is skipped
        skip A = /\A\x{feff}/; => is skipped
        error A = bof b[\xef] b[\xbb] b[\xbf]; => is skipped
        token A = bof m "#!" [^\n]* | "x"; let m = [\u{feff}]; => is skipped
        token A = "\u{feff}"; => is skipped
        token A = ^ "\u{feff}"+; token B = any; => is skipped
        token B = "b"; extern mode m { skip A = bof "\u{feff}"; } => is skipped
        "##,
    );
}

#[test]
fn a_class_in_another_notation() {
    assert_warned(
        "mixed-range",
        r##"
        token A = [A-z]+; => `A-z`, which holds "[" too
        token A = /[_a-zA-z]/; => `A-z`, which holds "[" too
        token A = "#" h; let h = b[^0-F]; => `0-F`, which holds ":" too
        token A = [\w&&[A-f]]; => `A-f`, which holds "[" too
        "##,
    );
    assert_warned(
        "accidental-range",
        r##"
        token A = [*+-=]; => from `+` to `=`, which holds "0" too
        token A = [*+-/]; => from `+` to `/`, which holds "," too
        token A = /[a-z\.-_]+/; => from `.` to `_`, which holds "0" too
        token A = [!+-~]; => from `+` to `~`, which holds "0" too
        token A = [a-z -_]; => from ` ` to `_`, which holds "0" too
        token A = [*-+]; => from `*` to `+`, which holds no hyphen
        "##,
    );
    assert_warned(
        "separator-in-class",
        r##"
        token A = [a-z|A-Z|_]+; => "|" too
        token A = [a-z | A-Z]; => "|" too
        token A = /1[e|E]/; => "|" too
        token A = [+|-]; => "|" too
        token A = [^\r|\n]; => "|" too
        token A = [<|>|=]; => "|" too
        token A = [a-z, A-Z]; => "," too
        token A = [ |\t|\n]; => "|" too
        token A = [x,y,z]; => "," too
        token A = [a-z A-Z 0-9]; => " " too
        "##,
    );
    assert_warned(
        "bare-posix-class",
        r##"
        token A = [:alpha:]+; => `alpha`
        token A = /[^:space:]/; => `space`
        token A = [_:alnum:]; => `alnum`
        token A = [:digit:] digit; let digit = [0-9]; => `digit`
        token A = [[:letter:]]; => `letter`
        "##,
    );
}

#[test]
fn a_greedy_repeat_passes_its_closer() {
    assert_warned(
        "passes-closer",
        r##"
        skip A = "/*" any* "*/"; => "/**/*/"
        skip A = /\/\*(.|\n)*\*\//; => "/**/*/"
        token A = /<.+>/; => "<a>>"
        token A = "'" <value: ("\\" any | [^\n])*> "'" [a-z]*; => "'''"
        token A = "a" | "r"? "«" t "»"; let t = (any - "\n")*; => "«»»"
        token A = "<%" any* (?= "%>"); => "<%%>%>"
        "##,
    );
}

#[test]
fn a_text_swallows_its_modes_closer() {
    assert_warned(
        "swallows-closer",
        r##"
        token O = "/*" -> push(m); mode m { token C = "*/" -> pop; token A = /.+/; } => "a*/ a"
        token O = "/*" -> push(m); mode m { token C = "*/" -> pop; token A = [^/]+ | "/"; } => "a*/"
        token O = "/*" -> push(m); mode m { token C = "*/" -> pop; token A = [^*]+ | "*"+; } => "a**/"
        token O = "'" -> switch(m); mode m { token C = "'" -> switch(main); skip A = [^\\]+; } => "a' a"
        token O = "<" -> push(m); mode m { token C = ^ "=cut" -> pop; token A = [^$]+; } => "a\n=cut\n"
        token O = "<" -> push(m); mode m { token C = ^ "." $ -> pop; token A = /.*\n/; } => "a\n.\n"
        token O = "<" -> push(m); mode m { token C = "end" (?= ";") -> pop; token A = /.+/; } => "a end;"
        token O = "<" -> push(m); mode m { token C = "%>" -> pop; token A = [+%>]+; } => "+%>"
        token O = "<" -> push(m, "{text}"); mode m { token C = ^ " "* remembered -> pop; skip A = \s+; } => "a\n <"
        token O = "(" -> join(p); parts p { ")" -> pop; [^(]+; } => "a) a"
        token O = <d: [!/]> -> push(m, "{d}"); mode m { token C = remembered -> pop; token A = /.+/; } => "a!"
        token O = [A-Z] -> push(m, "{text}"); mode m { token C = ^ remembered -> pop; token A = [^$]+; } => "a\nA"
        "##,
    );
}

#[test]
fn a_rule_needs_a_line_end() {
    assert_warned(
        "needs-line-end",
        r##"
        skip A = "//" [^\n]* "\n"; token S = "/"; => "//"
        skip A = /#.*\r?\n/; => "#"
        skip A = "--" any*? "\n"; => "--"
        skip A = "#" [^\r\n]* (?= "\n" | "\r\n"); => "#"
        skip A = ^ "%" [^\n]+ "\n"; token B = "%" [a-z]+; => "%a a"
        token O = "(" -> switch(m); mode m { skip A = ";" [^\n]* "\n" -> switch(main); } => ";"
        "##,
    );
}

#[test]
fn a_margin_is_lost() {
    assert_warned(
        "lost-margin",
        r##"
        skip S = [ \n]+; token A = ^ " "* "#" [a-z]+; => "\n #a"
        skip S = \s+; token A = ^ "\t" [a-z]+; token N = [a-z]+; => "\n\ta"
        token A = ^ " "+; skip S = [ \n]+; => "\n "
        token N = "\n" [ \t]*; skip A = /^[ \t]*#.*/; => "\n #"
        "##,
    );
}

#[test]
fn a_negative_lookahead_shortens_a_word() {
    assert_warned(
        "shortened-word",
        r##"
        token A = [a-z]+ (?! "("); => the "a" of "aa("
        token A = [0-9]+ (?! [a-z]); => the "0" of "00a"
        token A = /[a-z]\w*/ (?! " "* "="); => the "a" of "aa="
        token A = [a-z0-9]+ (?! [a-z:]); => the "a" of "a0:"
        token A = "$" [a-z]{2,} (?! "["); token B = "$"; => the "$aa" of "$aaa["
        "##,
    );
}

#[test]
fn a_join_cannot_end() {
    assert_warned(
        "endless-join",
        r##"
        token A = "{" -> join(p); parts p { "}"; } => "{" on is an error
        token A = "{" -> join(p); parts p { "{" -> push(q); } parts q { "}" -> pop; } => "{" on is an error
        token A = "{" -> join(p); parts p { "}" -> pop, push(p); "\n" -> unclosed("open"); } => "{" on is an error
        "##,
    );
}

#[test]
fn statements_that_clash() {
    assert_warned(
        "shared-kind",
        r##"
        token N = [a-z]+; token M = "#" [a-z]+; keywords M { If = "#if"; } keywords N { "if"; } => `If`
        token N = [a-z]+; keywords N { "type"; } keywords N { Type = "int"; } => `Type`
        "##,
    );
    assert_warned(
        "cancelled-switch",
        r##"
        group g { token A = "a" -> queue(m, "{text}"); } use g -> switch(m); mode m { token B = "b"; } => `switch(m)` of a `use`
        group g { token A = "\n" -> dequeue; } use g -> switch(m); mode m { token B = "b"; } => `switch(m)` of a `use`
        "##,
    );
}

#[test]
fn the_usual_idioms_get_no_warning() {
    let idioms = r##"
        skip C = "/*" any*? "*/"; error U = "/*" any*? ("*/" | eof); token S = "/"; token O = any;
        skip C = "/*" any*? "*/" | "/*" any*? eof;
        skip C = "/*" any*? "*/" | "/*" any* eof;
        skip C = "/*" any*? "*/" | "<!--" any*? "-->" | "//" [^\n]* "\r\n";
        skip C = ("/*" any*? "*/") | "//" [^\n]*;
        skip C = "/*" any*? "*"+ "/";
        skip C = /\/\*(.|\r|\n)*?\*\//;
        skip C = /\/\*(.|\s|\r\n)*?\*\//;
        skip C = "/*" ([^*] | "*" [^/])*? "*/";
        skip C = "#" any*? "\r"? ";";
        skip C = /#.*?$/; token L = /.+?$/;
        skip C = "#" [^\n]* ("\n" | eof); token D = "#" " "* "if"; token N = "#" [0-9]+ "!";
        token T = "<" any*? ("/>" | ">");
        token T = "<" any*? "=" any*? ">";
        token R = ("/" any*? "/") [a-z]*;
        token R = "/" any*? "/" [a-z]* (?! [a-z]);
        token S = "'" ([^\\] | "\\" any)*? "'";
        token S = "'" ([^\\]+ | "\\" any)*? "'";
        token S = "'" ("''" | [^'])*? "'" (?! "'");
        token S = "'''" ("'"? "'"? [^'])*? "'''";
        token S = "'" [^']* "'"; token L = "'''" any*? "'''"; error U = "'''" any*? ("'''" | eof);
        token S = "`" [^`]* "`"; error U = "`" [^`]* eof; token O = any;
        token S = "'" i* "'"; error U = "'" i* "\\"? eof; let i = [^'\\] | "\\" any;
        skip C = "/*" b "*/"; error U = "/*" b eof; token S = "/"; let b = any* - any* "*/" any*;
        token S = "'" [^'\n]* "'"; error U = "'" [^'\n]* $;
        token N = \w+; skip D = "__END__" any* eof;
        token N = [a-z]+; skip D = "\x1a" any*; token E = eof;
        skip S = " "+; token T = [^<]+ ((?= "<") | eof); token O = "<";
        token O = "{{"; token T = upto("{{"); token B = "<" [a-z]+ ">";
        token O = "{{"; token T = [^{] any*? (?= "{{" | eof);
        token S = "#" any*? (?= "#" | eof);
        token K = [^ ]+ (?= ":"); token C = [a-z]+ (?= " "* "(");
        token A = [a-e]+ e? [eE] [\n]; let e = "e";
        token A = [[:digit:]\p{Greek}] digit Greek; let digit = [0-9]; let Greek = "α";
        token A = abc [abc]; let abc = [abc];
        token A = [gimsuy] im; let im = "i" | "m";
        skip D = "/**" any*? "*/"; skip E = "/**/!"; skip C = "/*" -> until("*/");
        skip C = "(*" -> until("*)"); skip D = "(**" -> until("*)"); token M = "(*)";
        token L = "'''" -> until("'''"); token S = "'" [^']* "'";
        token S = "'" -> until("'"); token C = "'" any "'";
        skip A = "--[[" -> until("]]"); skip B = "--" [^\n]* - "--[[" any*;
        keep_byte_order_mark; token M = bof "\u{feff}"; token N = "\u{feff}";
        skip S = "\u{feff}"; token A = bof any; token B = [ \u{feff}]+ "!";
        error E = "\u{feff}"; skip H = bof "\u{feff}"? "#!" [^\n]*;
        token Q = "'" -> push(m); mode m { token Z = "\u{feff}"; }
        skip A = "#|" -> until("|#"); skip B = "#" ([^|\n] [^\n]*)?;
        token A = [!-/:-@\[-`{-~] [ -~] [ -!#-\[\]-~] [!-9;-~] [@-Z\\-_] [,-.] [\x2B-\x3D] [+\-*] [a-z_-] [А-я];
        token A = [|&] [&|^] [<|>] [a-z|] [^|\n] [^ |\n] [0-9,.] [.,;] [a-z ,] [^\t,\n] [a-z A-Z] [:;] [a:b:c];
        token A = "[" [^\n]* "]" $; token B = "#" [^\n]* [^ \n]; token C = [^ ]+ ":"; token D = "@" [^ ]+ "." [a-z]+;
        token A = "'" ([^'] | "''")* "'"; token B = "%" [^\n]* "=" [^\n]*; token C = "<" [a-z>]* ">";
        token O = "'" -> push(m); mode m { token C = "'" -> pop; token T = ([^'\\] | "\\" any | "''")+; }
        token O = "/*" -> push(m); mode m { token C = "*/" -> pop; token T = [^*]+ | "*"+ (?! "/"); }
        token O = "(" -> push(m); mode m { token C = "esac" -> pop; token W = [^ ]+; skip S = " "; }
        token O = "{" -> push(m); mode m { token C = "}" -> pop; skip L = "#" [^\n]* "\n"; token W = [^#}]+; }
        token O = "<" -> push(m); mode m { token C = ^ "." $ -> pop; token T = [^\n]+ | "\n"; }
        skip C = "#" [^\n]* "\n"?; token L = "%" [^\n]* "\n"; token R = "%" [^\n]* eof; error S = "'" [^'\n]* "\n";
        skip S = [ \n]+; token H = ^ "#"; skip B = ^ " "* "\n" -> allow(never-wins);
        skip S = " "+ | "\n"; token D = ^ " "* "#";
        token C = [a-z]+ (?= "("); token N = [a-z]+ (?! "("); token S = \s+ (?! \S);
        token A = "{" -> join(p); parts p { "(" -> push(q); } parts q { ")" -> pop, pop; }
        token A = "{" -> join(p); parts p { eof -> pop; }
        token N = [a-zA-Z_]+; keywords N { "bool"; "true"; True = "yes"; } keywords N { Bool = "_Bool"; }
        group g { token A = "a" -> queue(main, "{text}"); } use g -> switch(main);
    "##;
    let warned = idioms.trim().lines().flat_map(|spec| compiled(spec).warnings().to_vec());
    assert_eq!(Vec::from_iter(warned).join("\n"), "");
}

#[test]
fn the_projects_own_specs_get_no_false_warning() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    for folder in ["spec", "benches/spec/untuned"] {
        let paths = std::fs::read_dir(root.join(folder)).unwrap().map(|it| it.unwrap().path());
        let specs = Vec::from_iter(paths.filter(|path| path.is_file()));
        assert!(!specs.is_empty());
        for path in specs {
            // The untuned specs stay as they were first written, and in this one `<</script>` ends nothing.
            let expected = if path.ends_with("html.lex") { &["swallows-closer"][..] } else { &[] };
            let spec = Spec::open(&path).unwrap();
            let mut names = Vec::from_iter(warnings(&spec).into_iter().map(|(name, _)| name));
            names.dedup();
            assert_eq!(names, expected, "{}", spec.warnings().join("\n"));
        }
    }
}

#[test]
fn an_allow_holds_for_its_own_rule_and_name() {
    let spec = r#"
        let flagged = "/" any*? "/" [a-z]*;
        token Allowed = "a" flagged -> allow(lazy-tail);
        token Other   = "b" flagged -> allow(lazy-sibling);"#;
    let [(name, message)] = &warnings(&compiled(spec))[..] else { panic!("one should be left") };
    assert!(name == "lazy-tail" && message.contains("`Other`"), "{message}");
}

/// In the manual, a warning's section shows a spec that gets it, and then one that does not.
#[test]
fn the_manual_shows_each_trap_and_its_cure() {
    let page = include_str!("../../docs/warnings.md").replace("\r\n", "\n");
    let sections = Vec::from_iter(page.split("\n### `").skip(1));
    assert_eq!(sections.len(), 23);
    for section in sections {
        let name = section.split('`').next().unwrap();
        let mut specs = section.split("```lex\n").skip(1).map(|it| it.split("```").next().unwrap());
        let (trap, cure) = (specs.next().expect(name), specs.next().expect(name));
        let [(found, message)] = &warnings(&compiled(trap))[..] else { panic!("{trap}") };
        assert!(found == name && section.contains(message), "{found}: {message}");
        assert_eq!(warnings(&compiled(cure)), [], "{cure}");

        let allow =
            |rule: &str| match rule.strip_suffix(';').filter(|_| !rule.starts_with(['l', 'u'])) {
                Some(rule) if rule.contains("-> ") => format!("{rule}, allow({name});"),
                Some(rule) => format!("{rule} -> allow({name});"),
                None => rule.into(),
            };
        assert_eq!(warnings(&compiled(&String::from_iter(trap.lines().map(allow)))), [], "{name}");
    }
}
