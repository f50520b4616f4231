# From a pattern to a table
# The textbook's (a|b)*abb. Step through the text at each stage.
# The NFA tries every way at once, the DFA has a state for each
# set of ways, and the table has a row for each state.

token Abb = ("a" | "b")* "a" "b" "b";
