//! The nine languages of the first release keep their kinds, in order and with their codes, and their modes.

use tablex::{Language, Lexer, Mode, Tokens};

macro_rules! frozen_language {
    ($name:ident kinds { $($kind:ident = $code:literal)+ } modes { $($mode:ident)+ }) => {
        #[test]
        fn $name() {
            use tablex::languages::$name::{KEYWORDS, Kind, LANGUAGE, lexer, mode, tokenize_into};

            // With no wildcard, as in a user's program, this stops compiling if a kind is added.
            let released = |kind: Kind| match kind {
                $(Kind::$kind => (stringify!($kind), $code),)+
            };
            assert_eq!(Kind::ALL, [$(Kind::$kind),+]);
            for (index, kind) in Kind::ALL.into_iter().enumerate() {
                assert_eq!((kind as usize, (kind.name(), kind.code())), (index, released(kind)));
            }

            let language: &Language<Kind> = &LANGUAGE;
            assert!(language.kinds().eq(Kind::ALL));
            assert!(tablex::languages::ALL.iter().any(|it| it.name() == stringify!($name)));
            $(
                let found: Option<Mode<Kind>> = language.mode(&stringify!($mode).to_lowercase());
                assert_eq!(found, Some(mode::$mode));
            )+
            assert_eq!(KEYWORDS.get("no keyword"), None::<&Kind>);

            let (one_by_one, mut all): (Lexer<'_, Kind>, _) = (lexer("1"), Tokens::new());
            tokenize_into("1", &mut all);
            assert!(one_by_one.eq(all.iter().map(|token| token.with_source("1"))));
        }
    };
}

frozen_language! {
    c
    kinds {
        Identifier=0 Integer=1 Space=2 Hash=3 Comment=4 UnclosedComment=5 HashHash=6
        PreprocessingNumber=7 Character=8 String=9 LoneQuote=10 Other=11 HeaderName=12 Auto=13
        Break=14 Case=15 Char=16 Const=17 Continue=18 Default=19 Do=20 Double=21 Else=22 Enum=23
        Extern=24 For=25 Goto=26 If=27 Int=28 Long=29 Register=30 Return=31 Short=32 Signed=33
        Sizeof=34 Static=35 Struct=36 Switch=37 Typedef=38 Union=39 Unsigned=40 Void=41 Volatile=42
        While=43 FloatKeyword=44 Float=45 BadNumber=46 EmptyCharacter=47 UnclosedLiteral=48
        LeftParen=49 RightParen=50 LeftBracket=51 RightBracket=52 LeftBrace=53 RightBrace=54
        Semicolon=55 Dot=56 Arrow=57 Plus=58 Minus=59 Star=60 Slash=61 Percent=62 PlusPlus=63
        MinusMinus=64 Ampersand=65 Pipe=66 Caret=67 Tilde=68 ShiftLeft=69 ShiftRight=70 Bang=71
        AndAnd=72 OrOr=73 Less=74 Greater=75 LessEqual=76 GreaterEqual=77 EqualEqual=78 NotEqual=79
        Equal=80 PlusEqual=81 MinusEqual=82 StarEqual=83 SlashEqual=84 PercentEqual=85
        AmpersandEqual=86 PipeEqual=87 CaretEqual=88 ShiftLeftEqual=89 ShiftRightEqual=90
        Question=91 Colon=92 Comma=93 Ellipsis=94 Stray=95 Inline=96 Restrict=97 Alignas=98
        Alignof=99 Atomic=100 Bool=101 Complex=102 Generic=103 Imaginary=104 Noreturn=105
        StaticAssert=106 ThreadLocal=107 Constexpr=108 False=109 Nullptr=110 True=111 Typeof=112
        TypeofUnqual=113 BitInt=114 Decimal32=115 Decimal64=116 Decimal128=117 ColonColon=118
        Splice=119 Unknown=120
    }
    modes {
        MAIN DIRECTIVE_NAME CONDITION EXCLUDED NESTED EXCLUDED_HEADER HEADER DIRECTIVE LINE
    }
}

frozen_language! {
    c11
    kinds {
        Space=0 Comment=1 UnclosedComment=2 Hash=3 HashHash=4 PreprocessingNumber=5 Character=6
        String=7 LoneQuote=8 Other=9 Identifier=10 HeaderName=11 Auto=12 Break=13 Case=14 Char=15
        Const=16 Continue=17 Default=18 Do=19 Double=20 Else=21 Enum=22 Extern=23 For=24 Goto=25
        If=26 Int=27 Long=28 Register=29 Return=30 Short=31 Signed=32 Sizeof=33 Static=34 Struct=35
        Switch=36 Typedef=37 Union=38 Unsigned=39 Void=40 Volatile=41 While=42 FloatKeyword=43
        Integer=44 Float=45 BadNumber=46 EmptyCharacter=47 UnclosedLiteral=48 LeftParen=49
        RightParen=50 LeftBracket=51 RightBracket=52 LeftBrace=53 RightBrace=54 Semicolon=55 Dot=56
        Arrow=57 Plus=58 Minus=59 Star=60 Slash=61 Percent=62 PlusPlus=63 MinusMinus=64 Ampersand=65
        Pipe=66 Caret=67 Tilde=68 ShiftLeft=69 ShiftRight=70 Bang=71 AndAnd=72 OrOr=73 Less=74
        Greater=75 LessEqual=76 GreaterEqual=77 EqualEqual=78 NotEqual=79 Equal=80 PlusEqual=81
        MinusEqual=82 StarEqual=83 SlashEqual=84 PercentEqual=85 AmpersandEqual=86 PipeEqual=87
        CaretEqual=88 ShiftLeftEqual=89 ShiftRightEqual=90 Question=91 Colon=92 Comma=93 Ellipsis=94
        Stray=95 Inline=96 Restrict=97 Alignas=98 Alignof=99 Atomic=100 Bool=101 Complex=102
        Generic=103 Imaginary=104 Noreturn=105 StaticAssert=106 ThreadLocal=107 BadEscape=108
        Splice=109 Unknown=110
    }
    modes {
        MAIN DIRECTIVE_NAME HEADER DIRECTIVE LINE
    }
}

frozen_language! {
    c89
    kinds {
        Space=0 Comment=1 UnclosedComment=2 Directive=3 Identifier=4 Auto=5 Break=6 Case=7 Char=8
        Const=9 Continue=10 Default=11 Do=12 Double=13 Else=14 Enum=15 Extern=16 For=17 Goto=18
        If=19 Int=20 Long=21 Register=22 Return=23 Short=24 Signed=25 Sizeof=26 Static=27 Struct=28
        Switch=29 Typedef=30 Union=31 Unsigned=32 Void=33 Volatile=34 While=35 FloatKeyword=36
        Integer=37 Float=38 BadNumber=39 Character=40 String=41 EmptyCharacter=42 UnclosedLiteral=43
        LeftParen=44 RightParen=45 LeftBracket=46 RightBracket=47 LeftBrace=48 RightBrace=49
        Semicolon=50 Dot=51 Arrow=52 Plus=53 Minus=54 Star=55 Slash=56 Percent=57 PlusPlus=58
        MinusMinus=59 Ampersand=60 Pipe=61 Caret=62 Tilde=63 ShiftLeft=64 ShiftRight=65 Bang=66
        AndAnd=67 OrOr=68 Less=69 Greater=70 LessEqual=71 GreaterEqual=72 EqualEqual=73 NotEqual=74
        Equal=75 PlusEqual=76 MinusEqual=77 StarEqual=78 SlashEqual=79 PercentEqual=80
        AmpersandEqual=81 PipeEqual=82 CaretEqual=83 ShiftLeftEqual=84 ShiftRightEqual=85
        Question=86 Colon=87 Comma=88 Ellipsis=89 Stray=90 TwoDots=91 Splice=92 Unknown=93
    }
    modes {
        MAIN DIRECTIVE LINE
    }
}

frozen_language! {
    gnu89
    kinds {
        Space=100 Comment=101 UnclosedComment=104 Directive=102 Identifier=0 Auto=4 Break=5 Case=6
        Char=7 Const=8 Continue=9 Default=10 Do=11 Double=12 Else=13 Enum=14 Extern=15 For=17
        Goto=18 If=19 Int=20 Long=21 Register=22 Return=23 Short=24 Signed=25 Sizeof=26 Static=27
        Struct=28 Switch=29 Typedef=30 Union=31 Unsigned=32 Void=33 Volatile=34 While=35
        FloatKeyword=16 Integer=3 Float=3 BadNumber=107 Character=1 String=2 EmptyCharacter=106
        UnclosedLiteral=105 LeftParen=45 RightParen=46 LeftBracket=56 RightBracket=57 LeftBrace=58
        RightBrace=59 Semicolon=44 Dot=61 Arrow=74 Plus=36 Minus=37 Star=38 Slash=39 Percent=54
        PlusPlus=72 MinusMinus=73 Ampersand=52 Pipe=53 Caret=47 Tilde=55 ShiftLeft=66 ShiftRight=67
        Bang=43 AndAnd=64 OrOr=65 Less=40 Greater=41 LessEqual=69 GreaterEqual=71 EqualEqual=68
        NotEqual=70 Equal=42 PlusEqual=75 MinusEqual=76 StarEqual=77 SlashEqual=78 PercentEqual=79
        AmpersandEqual=80 PipeEqual=81 CaretEqual=82 ShiftLeftEqual=83 ShiftRightEqual=84
        Question=62 Colon=63 Comma=48 Ellipsis=85 Stray=108 Splice=103 Unknown=109
    }
    modes {
        MAIN DIRECTIVE LINE
    }
}

frozen_language! {
    imp
    kinds {
        Space=0 Idn=1 If=2 Then=3 Else=4 While=5 Do=6 Int10=7 Int8=8 Int16=9 Float10=10 Float8=11
        Float16=12 BadNumber=13 Plus=14 Minus=15 Star=16 Slash=17 Greater=18 Less=19 Equal=20
        LeftParen=21 RightParen=22 Semicolon=23 Unknown=24
    }
    modes {
        MAIN
    }
}

frozen_language! {
    json
    kinds {
        Space=0 LeftBracket=1 RightBracket=2 LeftBrace=3 RightBrace=4 Colon=5 Comma=6 False=7 Null=8
        True=9 BadWord=10 Integer=11 Float=12 BadNumber=13 String=14 BadString=15 Unknown=16
    }
    modes {
        MAIN
    }
}

frozen_language! {
    python
    kinds {
        Space=0 Comment=1 Indent=2 Dedent=3 Newline=4 BadContinuation=5 Continuation=6 Identifier=7
        False=8 None=9 True=10 And=11 As=12 Assert=13 Async=14 Await=15 Break=16 Class=17
        Continue=18 Def=19 Del=20 Elif=21 Else=22 Except=23 Finally=24 For=25 From=26 Global=27
        If=28 Import=29 In=30 Is=31 Lambda=32 Nonlocal=33 Not=34 Or=35 Pass=36 Raise=37 Return=38
        Try=39 While=40 With=41 Yield=42 Integer=43 Float=44 Imaginary=45 BadNumber=46 String=47
        Bytes=48 FormatString=49 UnclosedString=50 Plus=51 Minus=52 Star=53 StarStar=54 Slash=55
        SlashSlash=56 Percent=57 At=58 ShiftLeft=59 ShiftRight=60 Ampersand=61 Pipe=62 Caret=63
        Tilde=64 ColonEqual=65 Less=66 Greater=67 LessEqual=68 GreaterEqual=69 EqualEqual=70
        NotEqual=71 LeftParen=72 LeftBracket=73 LeftBrace=74 RightParen=75 RightBracket=76
        RightBrace=77 Comma=78 Colon=79 Dot=80 Ellipsis=81 Semicolon=82 Arrow=83 Equal=84
        PlusEqual=85 MinusEqual=86 StarEqual=87 StarStarEqual=88 SlashEqual=89 SlashSlashEqual=90
        PercentEqual=91 AtEqual=92 AmpersandEqual=93 PipeEqual=94 CaretEqual=95 ShiftLeftEqual=96
        ShiftRightEqual=97 Unknown=98
    }
    modes {
        MAIN LINE BRACKETS
    }
}

frozen_language! {
    rust
    kinds {
        Space=0 Shebang=1 DocComment=2 Comment=3 Identifier=4 Lifetime=5 As=6 Async=7 Await=8
        Break=9 Const=10 Continue=11 Crate=12 Dyn=13 Else=14 Enum=15 Extern=16 False=17 Fn=18 For=19
        If=20 Impl=21 In=22 Let=23 Loop=24 Match=25 Mod=26 Move=27 Mut=28 Pub=29 Ref=30 Return=31
        Static=32 Struct=33 Super=34 Trait=35 True=36 Type=37 Unsafe=38 Use=39 Where=40 While=41
        SelfValue=42 SelfType=43 Abstract=44 Become=45 Box=46 Do=47 Final=48 Macro=49 Override=50
        Priv=51 Try=52 Typeof=53 Unsized=54 Virtual=55 Yield=56 Underscore=57 Character=58 Byte=59
        String=60 ByteString=61 CString=62 RawString=63 RawByteString=64 RawCString=65
        UnclosedString=66 BadCharacter=67 BadLifetime=68 Integer=69 BadNumber=70 Float=71 Plus=72
        Minus=73 Star=74 Slash=75 Percent=76 Caret=77 Bang=78 Ampersand=79 Pipe=80 AndAnd=81 OrOr=82
        ShiftLeft=83 ShiftRight=84 Equal=85 PlusEqual=86 MinusEqual=87 StarEqual=88 SlashEqual=89
        PercentEqual=90 CaretEqual=91 AmpersandEqual=92 PipeEqual=93 ShiftLeftEqual=94
        ShiftRightEqual=95 EqualEqual=96 NotEqual=97 Less=98 Greater=99 LessEqual=100
        GreaterEqual=101 Dot=102 DotDot=103 Ellipsis=104 DotDotEqual=105 ColonColon=106 Arrow=107
        LeftArrow=108 FatArrow=109 At=110 Hash=111 Dollar=112 Question=113 Tilde=114 LeftParen=115
        RightParen=116 LeftBracket=117 RightBracket=118 LeftBrace=119 RightBrace=120 Comma=121
        Semicolon=122 Colon=123 Unknown=124
    }
    modes {
        MAIN
    }
}

frozen_language! {
    sql
    kinds {
        Space=0 Comment=1 Identifier=2 QuotedIdentifier=3 Unclosed=4 Parameter=5 BadParameter=6
        String=7 Blob=8 BadBlob=9 Integer=10 Float=11 BadNumber=12 Plus=13 Minus=14 Star=15 Slash=16
        Percent=17 Ampersand=18 Pipe=19 Tilde=20 ShiftLeft=21 ShiftRight=22 Concatenate=23 Arrow=24
        LongArrow=25 Less=26 Greater=27 LessEqual=28 GreaterEqual=29 Equal=30 NotEqual=31
        LeftParen=32 RightParen=33 Comma=34 Semicolon=35 Dot=36 Abort=37 Action=38 Add=39 After=40
        All=41 Alter=42 Always=43 Analyze=44 And=45 As=46 Asc=47 Attach=48 Autoincrement=49
        Before=50 Begin=51 Between=52 By=53 Cascade=54 Case=55 Cast=56 Check=57 Collate=58 Column=59
        Commit=60 Conflict=61 Constraint=62 Create=63 Cross=64 Current=65 CurrentDate=66
        CurrentTime=67 CurrentTimestamp=68 Database=69 Default=70 Deferrable=71 Deferred=72
        Delete=73 Desc=74 Detach=75 Distinct=76 Do=77 Drop=78 Each=79 Else=80 End=81 Escape=82
        Except=83 Exclude=84 Exclusive=85 Exists=86 Explain=87 Fail=88 Filter=89 First=90
        Following=91 For=92 Foreign=93 From=94 Full=95 Generated=96 Glob=97 Group=98 Groups=99
        Having=100 If=101 Ignore=102 Immediate=103 In=104 Index=105 Indexed=106 Initially=107
        Inner=108 Insert=109 Instead=110 Intersect=111 Into=112 Is=113 Isnull=114 Join=115 Key=116
        Last=117 Left=118 Like=119 Limit=120 Match=121 Materialized=122 Natural=123 No=124 Not=125
        Nothing=126 Notnull=127 Null=128 Nulls=129 Of=130 Offset=131 On=132 Or=133 Order=134
        Others=135 Outer=136 Over=137 Partition=138 Plan=139 Pragma=140 Preceding=141 Primary=142
        Query=143 Raise=144 Range=145 Recursive=146 References=147 Regexp=148 Reindex=149
        Release=150 Rename=151 Replace=152 Restrict=153 Returning=154 Right=155 Rollback=156 Row=157
        Rows=158 Savepoint=159 Select=160 Set=161 Table=162 Temp=163 Temporary=164 Then=165 Ties=166
        To=167 Transaction=168 Trigger=169 Unbounded=170 Union=171 Unique=172 Update=173 Using=174
        Vacuum=175 Values=176 View=177 Virtual=178 When=179 Where=180 Window=181 With=182
        Without=183 Unknown=184
    }
    modes {
        MAIN
    }
}
