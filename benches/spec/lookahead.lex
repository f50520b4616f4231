# On a run of `a`, every token's context reaches to the end of the run.

token BeforeB = "a" (?= "a"* "b");
token A       = "a";
token B       = "b";
