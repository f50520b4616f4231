# What follows `/*`. The parser takes each unmatched character as the comment's text.

keep_byte_order_mark;

token Close   = "*/" [ \t\r\x0b\x0c]*;
token Open    = "/*";
token Newline = "\n";
