# Three rules, which leave the marks of C unmatched.

skip  Space  = [ \t\r\n]+;
token Name   = [A-Za-z_] [A-Za-z0-9_]*;
token Number = [0-9]+;
