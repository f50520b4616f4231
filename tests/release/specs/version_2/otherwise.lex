skip  Space  = " "+;
token Name   = [a-z]+;
token Dollar = "$" -> push(variable);
token Open   = "(" -> switch(after), push(main), unclosed("no partner");
token Close  = ")" -> pop;
token Circle = "@" -> switch(left);
token Twice  = "[" -> push(outer), push(inner);

keywords Name { "if"; "include" -> push(file), unclosed("no file"); }

group returns { otherwise -> pop; }

mode variable { token Variable = [a-z]+; token Dot = "."; use returns; }
mode after    { token Slash = "/"; use returns; otherwise -> switch(main); }
mode left     { token Left = "<"; token Circle = "@" -> switch(main); otherwise -> switch(right); }
mode right    { token Right = ">"; otherwise -> switch(left); }
mode outer    { token Outer = "o"; token Close = ")" -> pop; token Three = "]" -> pop, pop; }
mode inner    { token Both = "]" -> pop, pop; token Close = ")" -> pop; token Swap = "~" -> pop, push(file); }
mode file     { skip Space = " "+; token Path = [a-z./]+ -> pop; }
