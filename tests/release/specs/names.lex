# No word is reserved but `any` and `eof`, so none that the language gains may be.
let upto      = "u";
let bof       = "b";
let otherwise = "o";
let take      = "t";
let allow     = "a";
let test      = "e";
let token     = "k";
let i         = "i";
let b         = "y";

skip  Space     = " "+;
token upto      = upto("x");
token bof       = bof "x" | "1" bof;
token otherwise = otherwise -> push(otherwise), category(otherwise);
token take      = <take: take+> <upto: upto> -> warning("{take} {upto}"), category(take);
token allow     = allow (test) -> switch(allow);
token test      = test "(" -> join(take);
token token     = token i "x" b [x];
token Nested    = "2" (upto ("x" | bof))+ upto;
token Word      = [A-Z]+;
keywords Word { take_ = "TAKE"; "UPTO"; "OTHERWISE" -> category(test); }
codes 70: upto, bof, otherwise;

mode otherwise { use test; token mode = "m" -> pop; }
mode allow { use test -> switch(main); }
group test { token let = upto | bof; }

parts take {
    otherwise -> pop;
    bof "o";
    upto("o");
    test "o";
    allow -> push(take);
}
