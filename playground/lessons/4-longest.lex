# Longest match and back-up
# The lexer reads on while any rule could still match,
# and then backs up. In `1e+x` it reads `1e+` in the
# hope of a Float.

skip  Space = [ \n]+;
token Float = [0-9]+ "e" "+"? [0-9]+
    -> category(constant);
token Int   = [0-9]+ -> category(string);
token Plus  = "+"    -> category(operator);

# In a tie the earlier rule wins. Swap these two and see.
token E    = "e"    -> category(keyword);
token Name = [a-z]+ -> category(identifier);

test "1e+x" => Int"1" E"e" Plus"+" Name"x";
