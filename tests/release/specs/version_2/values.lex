hint "try another language";
show_code_points;

skip  Space    = " "+;
token Unsigned = <value: [0-9]+> "u"     -> value(unsigned);
token Byte     = "$" <value: [0-9a-f]+>  -> value(integer), radix(16), wrap(8);
token Float    = "-"? (i"inf" | i"infinity" | i"nan") -> value(float);
token Integer  = [0-9]+                  -> value(integer), unchecked;
token Length   = <size: [0-9]+> <unit: "px" | "em">;
error Suffix   = [0-9]+ <suffix: \w+>    -> message("bad suffix `{suffix}`");
