# Where the strict dialects, `c89` and `c11`, differ from gcc.

splice Splice = "\\" line_end;
