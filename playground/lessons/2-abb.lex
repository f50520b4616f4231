# From a pattern to a table
# The textbook's example. Step through it at each stage.
# The NFA tries every way at once, in 11 states.
# The DFA has a state for each of the five sets of ways.
# Two of those act alike, so the table has four rows.

token Abb = ("a" | "b")* "abb";
