//! Random flex files and texts, over so few bytes that rules often compete.

#[path = "../../support/random.rs"]
#[allow(dead_code)]
mod random;

pub use random::Random;

/// Each action that returns a name returns one of `T0` to `T9`.
pub const NAMES: usize = 10;

pub fn text(random: &mut Random) -> Vec<u8> {
    let start: &[u8] = if random.one_in(10) { "\u{feff}".as_bytes() } else { b"" };
    [start, &random.several(0..=24, |it| it.pick(b"aaabbbcAB01 \n\n\r\r-^\0\xc3\xa9"))].concat()
}

pub fn file(random: &mut Random) -> String {
    let mut inventor = Inventor { random, definitions: 0 };
    let options = ["", "", "", "", "%option caseless\n", "%option posix-compat\n"];
    let mut text = format!("%option stack\n%s S\n%x X\n{}", inventor.random.pick(&options));
    let has_flags = !text.contains("posix");
    for number in 0..inventor.random.below(3) {
        text += &format!("D{number} {}\n", inventor.choice(2, has_flags));
        inventor.definitions += 1;
    }
    text += "%%\n";
    for _ in 0..inventor.random.within(1..=6) {
        let list = inventor.random.pick(&["", "", "", "<S>", "<X>", "<*>", "<INITIAL,X>"]);
        let rules =
            String::from_iter((0..inventor.random.size(2)).map(|_| inventor.rule(has_flags)));
        text += &match list.is_empty() || inventor.random.one_in(2) {
            true => format!("{list}{rules}"),
            false => format!("{list}{{\n  {rules}}}\n"),
        };
    }
    let last =
        ["<X>.|\\n yyless(0); BEGIN(S);", "<*>. return yytext[0];", "<S>\\r return T0;", "c ;"];
    let end = ["", "", "<X><<EOF>> return T8;\n", "<X><<EOF>> return T8;\n<<EOF>> return T9;\n"];
    format!("{text}{}\n{}", inventor.random.pick(&last), inventor.random.pick(&end))
}

struct Inventor<'a> {
    random: &'a mut Random,
    definitions: usize,
}

impl Inventor<'_> {
    fn rule(&mut self, has_flags: bool) -> String {
        let anchor = if self.random.one_in(6) { "^" } else { "" };
        let head = self.choice(2, has_flags);
        let trail = match self.random.below(10) {
            0 => "$".into(),
            1 => format!("/{}", self.choice(1, has_flags)),
            _ => String::new(),
        };
        let action = match self.random.one_in(15) {
            true =>
            // flex forgets to start the action of a `$` rule that follows `|`.
            {
                format!("|\n{} {}\n", self.choice(1, has_flags), self.action())
            }
            false => self.action() + "\n",
        };
        format!("{anchor}{head}{trail} {action}")
    }

    fn action(&mut self) -> String {
        let steering = match self.random.below(20) {
            1 => "yyless(1);",
            2 => self.random.pick(&["yyless(2);", "yyless(yyleng - 1);"]),
            3..=5 => self.random.pick(&["BEGIN(S);", "BEGIN X;", "BEGIN(INITIAL);"]),
            6..=7 => {
                self.random.pick(&["yy_push_state(X);", "yy_push_state(S);", "yy_pop_state();"])
            }
            _ => "",
        };
        let name = format!("return T{};", self.random.below(NAMES));
        let returned =
            self.random.pick(&[&name, &name, &name, "", "return '+';", "return yytext[0];"]);
        if self.random.one_in(2) {
            format!("{{ {steering}\n {returned} }}")
        } else {
            format!("{steering} {returned}")
        }
    }

    fn choice(&mut self, depth: usize, has_flags: bool) -> String {
        let count = if self.random.one_in(4) { 2 } else { 1 };
        let sequence = |this: &mut Self| {
            let items = (0..this.random.size(3)).map(|_| {
                let repeats = ["*", "+", "+", "?", "{2}", "{0,2}", "{2,}"];
                let repeat = if this.random.one_in(4) { this.random.pick(&repeats) } else { "" };
                this.atom(depth, has_flags) + repeat
            });
            String::from_iter(items)
        };
        Vec::from_iter((0..count).map(|_| sequence(self))).join("|")
    }

    fn atom(&mut self, depth: usize, has_flags: bool) -> String {
        let simple = r#"a a b b c A 0 . \n \r \x61 \142 \0 - é "ab" "\n" "^" \xa9"#;
        match self.random.below(12) {
            0 if self.definitions > 0 => format!("{{D{}}}", self.random.below(self.definitions)),
            1 if depth > 0 => format!("({})", self.choice(depth - 1, has_flags)),
            2 if depth > 0 && has_flags => {
                let flags = self.random.pick(&["i:", "s:", "-i:", "is-x:", "x: /* */ "]);
                format!("(?{flags}{})", self.choice(depth - 1, has_flags))
            }
            3..=5 => self.class(),
            6 if self.random.one_in(2) => {
                self.class() + self.random.pick(&["{-}", "{+}"]) + &self.class()
            }
            _ => self.random.pick(&Vec::from_iter(simple.split(' '))).into(),
        }
    }

    fn class(&mut self) -> String {
        let members =
            r"a b a-c A-b 0-a \n \r \- é \200-\377 [:upper:] [:space:] [:^alpha:] [:^lower:]";
        let members = Vec::from_iter(members.split(' '));
        let sign = if self.random.one_in(4) { "^" } else { "" };
        format!("[{sign}{}]", self.random.several(1..=3, |it| it.pick(&members)).concat())
    }
}
