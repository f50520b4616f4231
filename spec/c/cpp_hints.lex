# A `.h` file may hold C++. Most of its tokens pass for C's, but not the suffixes that it adds to numbers.

let own_suffix = "_"+ [A-Za-z] [0-9A-Za-z_]*;
let cpp_suffix = own_suffix | [hsdy] | "min" | [mun] "s" | [uU]? [zZ] | [zZ] [uU];

group cpp_hints {
    error BadNumber = digits <suffix: cpp_suffix>
        -> message("invalid suffix \"{suffix}\" on integer constant; if this is C++, use `--lang cpp`");
    error BadNumber = (hex_prefix hex_digits | i"0b" binary_digits) <suffix: own_suffix>
        -> message("invalid suffix \"{suffix}\" on integer constant; if this is C++, use `--lang cpp`");
    error BadNumber = float <suffix: cpp_suffix>
        -> message("invalid suffix \"{suffix}\" on floating constant; if this is C++, use `--lang cpp`");
}
