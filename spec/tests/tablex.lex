# The tests of `tablex`. The parser's own tests compare the two on every spec that has no errors.

# A word is a keyword only where the parser takes it for one.
test "let token = any;" => Let"let" PatternName"token" Equals"=" Any"any" Semicolon";";
test "token let = test;" => Token"token" KindName"let" Equals"=" PatternName"test" Semicolon";";
test "extern mode use { use mode; }" =>
    Extern"extern" Mode"mode" BlockName"use" LeftBrace"{" Use"use" BlockName"mode" Semicolon";"
    RightBrace"}";
test "parts p { user; use q; }" =>
    Parts"parts" BlockName"p" LeftBrace"{" PatternName"user" Semicolon";" Use"use" BlockName"q"
    Semicolon";" RightBrace"}";
test "keywords N { K = i\"k\"; }" =>
    Keywords"keywords" KindName"N" LeftBrace"{" KindName"K" Equals"=" CaselessString"i\"k\""="k"
    Semicolon";" RightBrace"}";
test "keep_byte_order_mark; kinds kinds, B -> code(1);" =>
    KeepByteOrderMark"keep_byte_order_mark" Semicolon";" Kinds"kinds" KindName"kinds" Comma","
    KindName"B" Arrow"->" Action"code" LeftParen"(" Number"1"=1 RightParen")" Semicolon";";

# Rules, patterns and actions.
test "token N = <n: [0-9]+> \"%\" -> code(7);" =>
    Token"token" KindName"N" Equals"=" Less"<" PartName"n" Colon":" Class"[0-9]" Plus"+" Greater">"
    String"\"%\""="%" Arrow"->" Action"code" LeftParen"(" Number"7"=7 RightParen")" Semicolon";";
test "otherwise -> allow(a-b), pop;" =>
    Otherwise"otherwise" Arrow"->" Action"allow" LeftParen"(" Argument"a" Minus"-" Argument"b"
    RightParen")" Comma"," Action"pop" Semicolon";";
test in pattern "^ (a | b)* - c{2}? & eof $ (?= d) (?! e)" =>
    Caret"^" LeftParen"(" PatternName"a" Bar"|" PatternName"b" RightParen")" Star"*" Minus"-"
    PatternName"c" LeftBrace"{" Number"2" RightBrace"}" Question"?" Ampersand"&" Eof"eof" Dollar"$"
    FollowedBy"(?=" PatternName"d" RightParen")" NotFollowedBy"(?!" PatternName"e" RightParen")";
test "keywords N -> a { \"k\" -> b; }" =>
    Keywords"keywords" KindName"N" Arrow"->" Action"a" LeftBrace"{" String"\"k\""="k" Arrow"->"
    Action"b" Semicolon";" RightBrace"}";

# Parameters and arguments are patterns, wherever they stand.
test "mode m(q) { use g((q), [a]) -> push(m((?! q))), pop; }" =>
    Mode"mode" BlockName"m" LeftParen"(" PatternName"q" RightParen")" LeftBrace"{" Use"use"
    BlockName"g" LeftParen"(" LeftParen"(" PatternName"q" RightParen")" Comma"," Class"[a]"
    RightParen")" Arrow"->" Action"push" LeftParen"(" Argument"m" LeftParen"(" NotFollowedBy"(?!"
    PatternName"q" RightParen")" RightParen")" RightParen")" Comma"," Action"pop" Semicolon";"
    RightBrace"}";
test "use g((a; skip B;" =>
    Use"use" BlockName"g" LeftParen"(" LeftParen"(" PatternName"a" Semicolon";" Skip"skip"
    KindName"B" Semicolon";";

# A class or a regex is one token, whatever it holds.
test in pattern "[]#;\"] [a[^b]] b[\\x80] \\p{Greek} /[/]\\// # so" =>
    Class"[]#;\"]" Class"[a[^b]]" ByteClass"b[\\x80]" Class"\\p{Greek}" Regex"/[/]\\//";
test in pattern "/(?x) a # [\n b/" => Regex"/(?x) a # [\n b/";

# In a test, `i` can be a kind, and a string can hold bytes.
test "test in in \"\\xff\" => i\"\"=-1e3;" =>
    Test"test" In"in" BlockName"in" String"\"\\xff\""="\xff" Gives"=>" KindName"i" String"\"\""=""
    Equals"=" Numeral"-1e3" Semicolon";";
test in expected_tokens "='\\'' =(it's #1) | warning \"\": \"m\"" =>
    Equals"=" Character"'\\''"='\'' Equals"=" Reason"(it's #1)" Bar"|" Warning"warning"
    String"\"\""="" Colon":" String"\"m\""="m";

# After a mistake, the next statement is lexed as usual.
test "tokn A; skip B;" =>
    BadStatement"tokn" PatternName"A" Semicolon";" Skip"skip" KindName"B" Semicolon";"
    | error "tokn": "`tokn` does not start a statement";
test "hint \"a\n; hint \"\\q\";" =>
    Hint"hint" BadString"\"a" Semicolon";" Hint"hint" String"\"\\q\""="\\q" Semicolon";"
    | error "\"a": "this string has no closing quote"
    | error "\\q": "invalid escape `\\q`";
test "let a = [b\n;" =>
    Let"let" PatternName"a" Equals"=" Unknown"[b" Semicolon";"
    | error "[b": "this class has no closing `]`";
test "let a = b\nlet c = d;" =>
    Let"let" PatternName"a" Equals"=" PatternName"b" PatternName"let" PatternName"c" StrayEquals"="
    PatternName"d" Semicolon";"
    | error "=": "the statement before this one lacks its `;`";
