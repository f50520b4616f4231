skip  Space   = [ \t\r\n]+;
skip  Comment = "#" [^\r\n]*;
token Name    = [a-z_]+ -> label("a name");
token Number  = [0-9]+;
token Equals  = "=";
token Open    = "[";
token Close   = "]";

# The nodes of the tree, which the parser makes.
kinds
    ## A whole file.
    Root,
    ## `name = value`
    Setting,
    ## `[value value]`
    List,
    ## A token that the parser could not place.
    Misplaced;

test "a = [1] # b" => Name"a" Equals"=" Open"[" Number"1" Close"]" (Comment"# b");
