# The tests of `javascript`.

# A property's name is no keyword.
test "a?.if" => Identifier"a" QuestionDot"?." Identifier"if";

# Templates come in pieces.
test "`\\x41`" => Backtick"`" TemplateText"\\x41"="A" Backtick"`";
test "f`\\u`" => Identifier"f" Backtick"`" TemplateText"\\u"="\\u" Backtick"`";
test "`\\1`" => Backtick"`" TemplateText"\\1"="\\1" Backtick"`"
    | error "\\1": "a template cannot hold the octal escape `\\1`";

# Literals have values.
test "#!x\n        017 019 1_0.5 0xFn '\\u{1F600}\\ud83d\\ude00\\101\\q' <!-- comment" =>
    Integer"017"=15 Integer"019"=19 Float"1_0.5"=10.5 BigInt"0xFn"=15
    String"'\\u{1F600}\\ud83d\\ude00\\101\\q'"="😀😀Aq";

# Faults name their cause.
test "3in" => BadNumber"3in" | error "3in": "a name cannot start directly after a number";
test "1.5n" => BadNumber"1.5n" | error "1.5n": "a BigInt has no fraction, exponent or leading zero";
test "0b12" => BadNumber"0b12" | error "0b12": "invalid binary literal";
test "'a" => UnclosedString"'a" | error "'a": "unterminated string";
test "/[/" => UnclosedRegex"/[/" | error "/[/": "unterminated regular expression";
test "/a/gig" => Regex"/a/gig" | error "gig": "a regular expression flag stands twice";

# `-->` is a comment unless a token stands before it in its line.
test "/**/ --> a\nb /*\n*/ --> c\n/**/ --> d" => Identifier"b";
test "a /**/ --> b" => Identifier"a" MinusMinus"--" Greater">" Identifier"b";

# Every line terminator ends a regular expression.
test "/a\u{2028}b" => UnclosedRegex"/a" Identifier"b" | error "/a": "unterminated regular expression";
test "/[\\\u{2029}" => UnclosedRegex"/[\\" | error "/[\\": "unterminated regular expression";

# Everyday code.
test "const f = (s) => s.split(/,/).length + 1;" => Const"const" Identifier"f" Equal"="
    LeftParen"(" Identifier"s" RightParen")" Arrow"=>" Identifier"s" Dot"." Identifier"split"
    LeftParen"(" Regex"/,/" RightParen")" Dot"." Identifier"length" Plus"+" Integer"1"=1
    Semicolon";";
