# After `(`, two modes hand a character that neither matches to one another.

token Open = "(" -> push(a);

mode a { token A = "a"; otherwise -> pop, push(b); }
mode b { token B = "b"; otherwise -> pop, push(a); }
