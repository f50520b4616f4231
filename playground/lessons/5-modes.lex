# Modes
# Each mode has its own start state. A stack of modes lets
# strings nest, which no finite automaton could do alone.
# Watch the stack change at each `"`, `{` and `}`.

skip  Space = [ \n]+;
token Name  = [a-z]+ -> category(identifier);
token Quote = "\""   -> category(string), push(text);
token Close = "}"    -> category(operator), pop;

mode text {
    token Chars = [^"{]+ -> category(string);
    token Open  = "{"    -> category(operator), push(main);
    token Quote = "\""   -> pop;
}
