//! The languages of the second release may gain kinds, which moves `Unknown`. The rest keep their codes.

use tablex::{Language, Lexer, Mode, Tokens};

macro_rules! open_language {
    ($module:ident $name:literal kinds { $($kind:ident = $code:literal)+ } modes { $($mode:ident)+ }) => {
        #[test]
        fn $module() {
            use tablex::languages::$module::{KEYWORDS, Kind, LANGUAGE, lexer, mode, tokenize_into};

            for (kind, name, code) in [$((Kind::$kind, stringify!($kind), $code)),+] {
                assert_eq!((kind.name(), kind.code()), (name, code));
            }
            assert_eq!(Kind::ALL.last(), Some(&Kind::Unknown));

            let language: &Language<Kind> = &LANGUAGE;
            assert!(tablex::languages::ALL.iter().any(|it| it.name() == $name));
            $(
                let found: Option<Mode<Kind>> = language.mode(&stringify!($mode).to_lowercase());
                assert_eq!(found, Some(mode::$mode));
            )+
            let keywords: &phf::Map<&'static str, Kind> = &KEYWORDS;
            assert!(keywords.entries().all(|(text, kind)| keywords.get(text) == Some(kind)));

            let (one_by_one, mut all): (Lexer<'_, Kind>, _) = (lexer("1"), Tokens::new());
            tokenize_into("1", &mut all);
            assert!(one_by_one.eq(all.iter().map(|token| token.with_source("1"))));
        }
    };
}

open_language! {
    cpp "cpp"
    kinds {
        Export=0 Identifier=1 Integer=2 Space=3 Hash=4 Comment=5 UnclosedComment=6 HashHash=7
        PreprocessingNumber=8 Character=9 String=10 LoneQuote=11 Other=12 HeaderName=13 Auto=14
        Break=15 Case=16 Char=17 Const=18 Continue=19 Default=20 Do=21 Double=22 Else=23 Enum=24
        Extern=25 For=26 Goto=27 If=28 Int=29 Long=30 Register=31 Return=32 Short=33 Signed=34
        Sizeof=35 Static=36 Struct=37 Switch=38 Typedef=39 Union=40 Unsigned=41 Void=42 Volatile=43
        While=44 FloatKeyword=45 Float=46 BadNumber=47 EmptyCharacter=48 UnclosedLiteral=49
        LeftParen=50 RightParen=51 LeftBracket=52 RightBracket=53 LeftBrace=54 RightBrace=55
        Semicolon=56 Dot=57 Arrow=58 Plus=59 Minus=60 Star=61 Slash=62 Percent=63 PlusPlus=64
        MinusMinus=65 Ampersand=66 Pipe=67 Caret=68 Tilde=69 ShiftLeft=70 ShiftRight=71 Bang=72
        AndAnd=73 OrOr=74 Less=75 Greater=76 LessEqual=77 GreaterEqual=78 EqualEqual=79 NotEqual=80
        Equal=81 PlusEqual=82 MinusEqual=83 StarEqual=84 SlashEqual=85 PercentEqual=86
        AmpersandEqual=87 PipeEqual=88 CaretEqual=89 ShiftLeftEqual=90 ShiftRightEqual=91
        Question=92 Colon=93 Comma=94 Ellipsis=95 Stray=96 Alignas=97 Alignof=98 Asm=99 Bool=100
        Catch=101 Char8T=102 Char16T=103 Char32T=104 Class=105 CoAwait=106 CoReturn=107 CoYield=108
        Concept=109 ConstCast=110 Consteval=111 Constexpr=112 Constinit=113 Decltype=114 Delete=115
        DynamicCast=116 Explicit=117 False=118 Friend=119 Inline=120 Mutable=121 Namespace=122
        New=123 Noexcept=124 Nullptr=125 Operator=126 Private=127 Protected=128 Public=129
        ReinterpretCast=130 Requires=131 StaticAssert=132 StaticCast=133 Template=134 This=135
        ThreadLocal=136 Throw=137 True=138 Try=139 Typeid=140 Typename=141 Using=142 Virtual=143
        WcharT=144 ColonColon=145 DotStar=146 ArrowStar=147 Spaceship=148 Splice=149
    }
    modes {
        MAIN DIRECTIVE_NAME CONDITION AFTER_ZERO EXCLUDED EXCLUDED_NAME EXCLUDED_TEXT
        EXCLUDED_HEADER NESTED NESTED_NAME HEADER DIRECTIVE LINE
    }
}

open_language! {
    go "go"
    kinds {
        Space=0 Comment=1 Semicolon=2 UnclosedComment=3 Identifier=4 Break=5 Continue=6
        Fallthrough=7 Return=8 Case=9 Chan=10 Const=11 Default=12 Defer=13 Else=14 For=15 Func=16
        Go=17 Goto=18 If=19 Import=20 Interface=21 Map=22 Package=23 Range=24 Select=25 Struct=26
        Switch=27 Type=28 Var=29 RightParen=30 RightBracket=31 RightBrace=32 PlusPlus=33
        MinusMinus=34 LeftParen=35 LeftBracket=36 LeftBrace=37 Comma=38 Dot=39 Colon=40 Ellipsis=41
        Plus=42 PlusEqual=43 Minus=44 MinusEqual=45 Star=46 StarEqual=47 Slash=48 SlashEqual=49
        Percent=50 PercentEqual=51 Ampersand=52 AmpersandEqual=53 Pipe=54 PipeEqual=55 Caret=56
        CaretEqual=57 ShiftLeft=58 ShiftLeftEqual=59 ShiftRight=60 ShiftRightEqual=61 AndNot=62
        AndNotEqual=63 Less=64 LessEqual=65 Greater=66 GreaterEqual=67 Equal=68 EqualEqual=69
        Bang=70 NotEqual=71 AndAnd=72 OrOr=73 LeftArrow=74 ColonEqual=75 Tilde=76 Integer=77
        Float=78 Imaginary=79 BadNumber=80 Rune=81 BadRune=82 String=83 RawString=84
        UnclosedString=85
    }
    modes {
        MAIN LINE_MAY_END COMMENT_LINE_END COMMENT_REST
    }
}

open_language! {
    java "java"
    kinds {
        BadEscape=0 Space=1 Comment=2 BadComment=3 Identifier=4 Abstract=5 Assert=6 Boolean=7
        Break=8 Byte=9 Case=10 Catch=11 Char=12 Class=13 Const=14 Continue=15 Default=16 Do=17
        Double=18 Else=19 Enum=20 Extends=21 Final=22 Finally=23 For=24 Goto=25 If=26 Implements=27
        Import=28 Instanceof=29 Int=30 Interface=31 Long=32 Native=33 New=34 Package=35 Private=36
        Protected=37 Public=38 Return=39 Short=40 Static=41 Strictfp=42 Super=43 Switch=44
        Synchronized=45 This=46 Throw=47 Throws=48 Transient=49 Try=50 Void=51 Volatile=52 While=53
        True=54 False=55 Null=56 FloatKeyword=57 Underscore=58 Integer=59 Float=60 BadNumber=61
        Character=62 String=63 BadCharacter=64 BadString=65 TextBlock=66 DotDot=67 LeftParen=68
        RightParen=69 LeftBrace=70 RightBrace=71 LeftBracket=72 RightBracket=73 Semicolon=74
        Comma=75 Dot=76 Ellipsis=77 At=78 ColonColon=79 Plus=80 PlusEqual=81 Minus=82 MinusEqual=83
        Star=84 StarEqual=85 Slash=86 SlashEqual=87 Percent=88 PercentEqual=89 Ampersand=90
        AmpersandEqual=91 Pipe=92 PipeEqual=93 Caret=94 CaretEqual=95 ShiftLeft=96 ShiftLeftEqual=97
        ShiftRight=98 ShiftRightEqual=99 UnsignedShiftRight=100 UnsignedShiftRightEqual=101 Less=102
        LessEqual=103 Greater=104 GreaterEqual=105 Equal=106 EqualEqual=107 Bang=108 NotEqual=109
        PlusPlus=110 MinusMinus=111 AndAnd=112 OrOr=113 Tilde=114 Question=115 Colon=116 Arrow=117
    }
    modes {
        MAIN
    }
}

open_language! {
    javascript "javascript"
    kinds {
        Hashbang=0 Space=1 Comment=2 UnclosedComment=3 LeftBrace=4 Identifier=5 Slash=6 Regex=7
        LeftParen=8 Await=9 Function=10 Class=11 Extends=12 Star=13 Dot=14 Backtick=15
        PrivateName=16 BadEscape=17 False=18 Null=19 Super=20 This=21 True=22 Case=23 Const=24
        Delete=25 In=26 Instanceof=27 New=28 Throw=29 Typeof=30 Var=31 Void=32 Break=33 Catch=34
        Continue=35 Debugger=36 Default=37 Do=38 Else=39 Enum=40 Export=41 Finally=42 Import=43
        Switch=44 Try=45 For=46 If=47 While=48 With=49 Yield=50 Return=51 RightParen=52
        RightBrace=53 LeftBracket=54 RightBracket=55 Semicolon=56 Comma=57 Colon=58 Arrow=59
        Ellipsis=60 QuestionDot=61 SlashEqual=62 PlusPlus=63 MinusMinus=64 Plus=65 PlusEqual=66
        Minus=67 MinusEqual=68 StarEqual=69 StarStar=70 StarStarEqual=71 Percent=72 PercentEqual=73
        Ampersand=74 AmpersandEqual=75 Pipe=76 PipeEqual=77 Caret=78 CaretEqual=79 ShiftLeft=80
        ShiftLeftEqual=81 ShiftRight=82 ShiftRightEqual=83 UnsignedShiftRight=84
        UnsignedShiftRightEqual=85 AndAnd=86 AndAndEqual=87 OrOr=88 OrOrEqual=89 QuestionQuestion=90
        QuestionQuestionEqual=91 Less=92 LessEqual=93 Greater=94 GreaterEqual=95 EqualEqual=96
        StrictEqual=97 NotEqual=98 StrictNotEqual=99 Equal=100 Bang=101 Tilde=102 Question=103
        Integer=104 Float=105 BigInt=106 BadNumber=107 String=108 UnclosedString=109
        UnclosedRegex=110 TemplateText=111 DollarBrace=112
    }
    modes {
        MAIN OPERAND OPERATOR EITHER AFTER_COLON AFTER_ARROW AFTER_RETURN PROPERTY CONDITION
        AFTER_ASYNC HEADING TEMPLATE TAGGED_TEMPLATE
    }
}

open_language! {
    jsonc "jsonc"
    kinds {
        Space=0 LeftBracket=1 RightBracket=2 LeftBrace=3 RightBrace=4 Colon=5 Comma=6 False=7 Null=8
        True=9 BadWord=10 Integer=11 Float=12 BadNumber=13 String=14 BadString=15 Comment=16
        UnclosedComment=17
    }
    modes {
        MAIN
    }
}

open_language! {
    postgres "postgres"
    kinds {
        Identifier=0 QuotedIdentifier=1 BadIdentifier=2 Parameter=3 BadNumber=4 All=5 Analyse=6
        Analyze=7 And=8 Any=9 Array=10 As=11 Asc=12 Asymmetric=13 Both=14 Case=15 Cast=16 Check=17
        Collate=18 Column=19 Constraint=20 Create=21 CurrentCatalog=22 CurrentDate=23 CurrentRole=24
        CurrentTime=25 CurrentTimestamp=26 CurrentUser=27 Default=28 Deferrable=29 Desc=30
        Distinct=31 Do=32 Else=33 End=34 Except=35 False=36 Fetch=37 For=38 Foreign=39 Grant=40
        Group=41 Having=42 In=43 Initially=44 Intersect=45 Into=46 Lateral=47 Leading=48 Limit=49
        Localtime=50 Localtimestamp=51 Not=52 Null=53 Offset=54 On=55 Only=56 Or=57 Order=58
        Placing=59 Primary=60 References=61 Returning=62 Select=63 SessionUser=64 Some=65
        Symmetric=66 SystemUser=67 Table=68 Then=69 To=70 Trailing=71 True=72 Union=73 Unique=74
        User=75 Using=76 Variadic=77 When=78 Where=79 Window=80 With=81 From=82 Authorization=83
        Binary=84 Collation=85 Concurrently=86 Cross=87 CurrentSchema=88 Freeze=89 Full=90 Ilike=91
        Inner=92 Is=93 Isnull=94 Join=95 Left=96 Like=97 Natural=98 Notnull=99 Outer=100
        Overlaps=101 Right=102 Similar=103 Tablesample=104 Verbose=105 Between=106 Bigint=107
        Bit=108 Boolean=109 Char=110 Character=111 Coalesce=112 Dec=113 Decimal=114 Exists=115
        Extract=116 Float=117 Greatest=118 Grouping=119 Inout=120 Int=121 Interval=122 Json=123
        JsonArray=124 JsonArrayagg=125 JsonExists=126 JsonObject=127 JsonObjectagg=128 JsonQuery=129
        JsonScalar=130 JsonSerialize=131 JsonTable=132 JsonValue=133 Least=134 MergeAction=135
        National=136 None=137 Normalize=138 Nullif=139 Out=140 Overlay=141 Position=142
        Precision=143 Real=144 Row=145 Setof=146 Smallint=147 Substring=148 Time=149 Timestamp=150
        Treat=151 Trim=152 Values=153 Varchar=154 Xmlattributes=155 Xmlconcat=156 Xmlelement=157
        Xmlexists=158 Xmlforest=159 Xmlnamespaces=160 Xmlparse=161 Xmlpi=162 Xmlroot=163
        Xmlserialize=164 Xmltable=165 IntegerKeyword=166 Nchar=167 NumericKeyword=168 Abort=169
        Absent=170 Absolute=171 Access=172 Action=173 Add=174 Admin=175 After=176 Aggregate=177
        Also=178 Alter=179 Always=180 Asensitive=181 Assertion=182 Assignment=183 At=184 Atomic=185
        Attach=186 Attribute=187 Backward=188 Before=189 Begin=190 Breadth=191 By=192 Cache=193
        Call=194 Called=195 Cascade=196 Cascaded=197 Catalog=198 Chain=199 Characteristics=200
        Checkpoint=201 Class=202 Close=203 Cluster=204 Columns=205 Comments=206 Commit=207
        Committed=208 Compression=209 Conditional=210 Configuration=211 Conflict=212 Connection=213
        Constraints=214 Content=215 Continue=216 Conversion=217 Copy=218 Cost=219 Csv=220 Cube=221
        Current=222 Cursor=223 Cycle=224 Data=225 Database=226 Day=227 Deallocate=228 Declare=229
        Defaults=230 Deferred=231 Definer=232 Delete=233 Delimiter=234 Delimiters=235 Depends=236
        Depth=237 Detach=238 Dictionary=239 Disable=240 Discard=241 Document=242 Domain=243
        Double=244 Drop=245 Each=246 Empty=247 Enable=248 Encoding=249 Encrypted=250 Enforced=251
        Enum=252 Error=253 Escape=254 Event=255 Exclude=256 Excluding=257 Exclusive=258 Execute=259
        Explain=260 Expression=261 Extension=262 External=263 Family=264 Filter=265 Finalize=266
        First=267 Following=268 Force=269 Format=270 Forward=271 Function=272 Functions=273
        Generated=274 Global=275 Granted=276 Groups=277 Handler=278 Header=279 Hold=280 Hour=281
        Identity=282 If=283 Immediate=284 Immutable=285 Implicit=286 Import=287 Include=288
        Including=289 Increment=290 Indent=291 Index=292 Indexes=293 Inherit=294 Inherits=295
        Inline=296 Input=297 Insensitive=298 Insert=299 Instead=300 Invoker=301 Isolation=302
        Keep=303 Key=304 Keys=305 Label=306 Language=307 Large=308 Last=309 Leakproof=310 Level=311
        Listen=312 Load=313 Local=314 Location=315 Lock=316 Locked=317 Logged=318 Mapping=319
        Match=320 Matched=321 Materialized=322 Maxvalue=323 Merge=324 Method=325 Minute=326
        Minvalue=327 Mode=328 Month=329 Move=330 Name=331 Names=332 Nested=333 New=334 Next=335
        Nfc=336 Nfd=337 Nfkc=338 Nfkd=339 No=340 Normalized=341 Nothing=342 Notify=343 Nowait=344
        Nulls=345 Object=346 Objects=347 Of=348 Off=349 Oids=350 Old=351 Omit=352 Option=353
        Options=354 Ordinality=355 Others=356 Over=357 Overriding=358 Owned=359 Owner=360
        Parallel=361 Parser=362 Partial=363 Partition=364 Passing=365 Password=366 Path=367
        Period=368 Plan=369 Plans=370 Policy=371 Preceding=372 Prepare=373 Prepared=374 Preserve=375
        Prior=376 Privileges=377 Procedural=378 Procedure=379 Procedures=380 Program=381
        Publication=382 Quote=383 Quotes=384 Range=385 Read=386 Reassign=387 Recursive=388 Ref=389
        Referencing=390 Refresh=391 Reindex=392 Relative=393 Release=394 Rename=395 Repeatable=396
        Replace=397 Replica=398 Reset=399 Restart=400 Restrict=401 Return=402 Returns=403 Revoke=404
        Role=405 Rollback=406 Rollup=407 Routine=408 Routines=409 Rows=410 Rule=411 Savepoint=412
        Scalar=413 Schema=414 Schemas=415 Scroll=416 Search=417 Second=418 Security=419 Sequence=420
        Sequences=421 Serializable=422 Server=423 Session=424 Set=425 Sets=426 Share=427 Show=428
        Simple=429 Skip=430 Snapshot=431 Source=432 Sql=433 Stable=434 Standalone=435 Start=436
        Statement=437 Statistics=438 Stdin=439 Stdout=440 Storage=441 Stored=442 Strict=443
        Strip=444 Subscription=445 Support=446 Sysid=447 System=448 Tables=449 Tablespace=450
        Target=451 Temp=452 Template=453 Temporary=454 Text=455 Ties=456 Transaction=457
        Transform=458 Trigger=459 Truncate=460 Trusted=461 Type=462 Types=463 Uescape=464
        Unbounded=465 Uncommitted=466 Unconditional=467 Unencrypted=468 Unlisten=469 Unlogged=470
        Until=471 Update=472 Vacuum=473 Valid=474 Validate=475 Validator=476 Value=477 Varying=478
        Version=479 View=480 Views=481 Virtual=482 Volatile=483 Whitespace=484 Within=485
        Without=486 Work=487 Wrapper=488 Write=489 Xml=490 Year=491 Yes=492 Zone=493
        CommentKeyword=494 OperatorKeyword=495 ParameterKeyword=496 StringKeyword=497
        UnknownKeyword=498 String=499 BitString=500 HexString=501 UnclosedString=502 Integer=503
        Numeric=504 Plus=505 Minus=506 Star=507 Slash=508 Percent=509 Caret=510 Less=511 Greater=512
        Equal=513 LessEqual=514 GreaterEqual=515 NotEqual=516 Arrow=517 ColonEqual=518
        ColonColon=519 Operator=520 LeftParen=521 RightParen=522 LeftBracket=523 RightBracket=524
        Comma=525 Semicolon=526 Colon=527 Dot=528 DotDot=529 Space=530 Comment=531 MetaCommand=532
        CopyData=533
    }
    modes {
        MAIN COPY_OPTIONS COPY_DATA COPY_LINES
    }
}

open_language! {
    python314 "python314"
    kinds {
        Space=0 Comment=1 Indent=2 Dedent=3 Newline=4 BadContinuation=5 Continuation=6 Identifier=7
        False=8 None=9 True=10 And=11 As=12 Assert=13 Async=14 Await=15 Break=16 Class=17
        Continue=18 Def=19 Del=20 Elif=21 Else=22 Except=23 Finally=24 For=25 From=26 Global=27
        If=28 Import=29 In=30 Is=31 Lambda=32 Nonlocal=33 Not=34 Or=35 Pass=36 Raise=37 Return=38
        Try=39 While=40 With=41 Yield=42 Integer=43 Float=44 Imaginary=45 BadNumber=46 String=47
        Bytes=48 FStringStart=49 TStringStart=50 RightBrace=51 Colon=52 Bang=53 Unmatched=54
        BadBrace=55 UnclosedString=56 StringText=57 LeftBrace=58 StringEnd=59 UnclosedField=60
        Plus=61 Minus=62 Star=63 StarStar=64 Slash=65 SlashSlash=66 Percent=67 At=68 ShiftLeft=69
        ShiftRight=70 Ampersand=71 Pipe=72 Caret=73 Tilde=74 ColonEqual=75 Less=76 Greater=77
        LessEqual=78 GreaterEqual=79 EqualEqual=80 NotEqual=81 LeftParen=82 LeftBracket=83
        RightParen=84 RightBracket=85 Comma=86 Dot=87 Ellipsis=88 Semicolon=89 Arrow=90 Equal=91
        PlusEqual=92 MinusEqual=93 StarEqual=94 StarStarEqual=95 SlashEqual=96 SlashSlashEqual=97
        PercentEqual=98 AtEqual=99 AmpersandEqual=100 PipeEqual=101 CaretEqual=102
        ShiftLeftEqual=103 ShiftRightEqual=104
    }
    modes {
        MAIN LINE BRACKETS FIELD SINGLE SINGLE_FORMAT RAW_SINGLE RAW_SINGLE_FORMAT DOUBLE
        DOUBLE_FORMAT RAW_DOUBLE RAW_DOUBLE_FORMAT TRIPLE_SINGLE TRIPLE_SINGLE_FORMAT
        RAW_TRIPLE_SINGLE RAW_TRIPLE_SINGLE_FORMAT TRIPLE_DOUBLE TRIPLE_DOUBLE_FORMAT
        RAW_TRIPLE_DOUBLE RAW_TRIPLE_DOUBLE_FORMAT
    }
}

open_language! {
    tablex_spec "tablex"
    kinds {
        Number=0 String=1 CaselessString=2 BadString=3 Class=4 ByteClass=5 Regex=6 In=7 Gives=8
        BlockName=9 KindName=10 LeftParen=11 RightParen=12 Equals=13 Bar=14 Numeral=15 Character=16
        Reason=17 Error=18 Warning=19 Space=20 Comment=21 Semicolon=22 Comma=23 Colon=24 Token=25
        Skip=26 Splice=27 Keywords=28 Codes=29 Otherwise=30 Include=31 Extensions=32 Hint=33
        NonExhaustive=34 ShowCodePoints=35 Let=36 Use=37 Mode=38 Group=39 Parts=40 Test=41 Extern=42
        RightBrace=43 BadStatement=44 Arrow=45 LeftBrace=46 PatternName=47 Any=48 Eof=49 Less=50
        Greater=51 StrayEquals=52 Minus=53 Ampersand=54 Star=55 Plus=56 Question=57 Caret=58
        Dollar=59 FollowedBy=60 NotFollowedBy=61 PartName=62 Action=63 Argument=64
    }
    modes {
        MAIN TEST_INPUT TEST_MODE EXPECTED_TOKENS EXPECTED_VALUE EXPECTED_DIAGNOSTICS KINDS
        DEFINITION BLOCK_NAME PARTS_NAME KEYWORD_LIST KEYWORD_ENTRY PART_LIST PATTERN PART_NAME
        ACTIONS ARGUMENTS
    }
}

open_language! {
    toml "toml"
    kinds {
        Space=0 Comment=1 BadComment=2 BadLineEnd=3 Newline=4 Equal=5 LeftBracket=6 RightBracket=7
        DoubleLeftBracket=8 DoubleRightBracket=9 Comma=10 MisplacedKey=11 RightBrace=12 BareKey=13
        QuotedKey=14 Dot=15 BadKey=16 True=17 False=18 LeftBrace=19 String=20 UnclosedString=21
        Integer=22 Float=23 OffsetDateTime=24 LocalDateTime=25 LocalDate=26 LocalTime=27 BadDate=28
        BadNumber=29 BadWord=30
    }
    modes {
        MAIN VALUE ARRAY INLINE_KEY INLINE_VALUE
    }
}
