# Minimization
# After `b` and after `r` the same texts lead to a Word,
# so the minimal DFA has one state for both. Compare the
# subset DFA. Why does `c` keep a state of its own?
# Take "cart" away and see.

skip  Space = " ";
token Word  = "bat" | "cat" | "rat" | "cart";
