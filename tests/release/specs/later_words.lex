# The same words with no `let` behind them, in the places where a spec names things.
skip  Space     = " "+;
token test      = "(" <otherwise: [a-z]*> ":" -> until("{otherwise})");
token allow     = "[" -> push(upto);
token otherwise = "<" -> join(bof), category(allow);
skip  take      = ^ "." -> indent(upto, bof), switch(take);

mode upto { use otherwise; }
mode take { use otherwise -> switch(main); }
group otherwise { token Close = "]" -> pop; token Bar = "|"; }
parts bof { ">" -> pop; }
