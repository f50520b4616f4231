# The integer suffixes of C99 (C11 6.4.4.1). `Ll` is none.

let long_suffix = "l" | "L" | "ll" | "LL";
let c99_suffix  = unsigned_suffix long_suffix? | long_suffix unsigned_suffix?;
