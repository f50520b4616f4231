# C++23, after the clause [lex] of its standard, with the extensions of gcc that `c` has.

extensions "cpp", "cc", "cxx", "hpp", "hh", "hxx";
non_exhaustive;

# These come first, because their rules go before the general ones.
include "cpp/modules.lex";
include "c/excluded_lines.lex";

include "c/directives.lex";
include "c/common.lex";
include "c/digraphs.lex";
include "c/hex_floats.lex";
include "c/long_long.lex";
include "c/preprocessing_numbers.lex";
include "c/universal_characters.lex";
include "cpp/literals.lex";

let nondigit            = [A-Za-z_$];
let including_directive = "include" | "include_next" | "import" | "embed";

# [lex.key]: those that C89 lacks. `final`, `override`, `import` and `module` are identifiers.

keywords Identifier -> category(keyword) {
    "alignas" "alignof" "asm" "bool" "catch" "char8_t" "char16_t" "char32_t" "class" "co_await" "co_return";
    "co_yield" "concept" "const_cast" "consteval" "constexpr" "constinit" "decltype" "delete" "dynamic_cast";
    "explicit"; Export = "export"; "false" "friend" "inline" "mutable" "namespace" "new" "noexcept" "nullptr";
    "operator" "private" "protected" "public" "reinterpret_cast" "requires" "static_assert" "static_cast";
    "template" "this" "thread_local" "throw" "true" "try" "typeid" "typename" "using" "virtual" "wchar_t";
}

# [lex.operators] and [lex.digraph]. A word has the kind of the operator that it spells.

group tokens {
    use delimiters -> category(delimiter);
    use operators  -> category(operator);
}

group operators {
    token ColonColon = "::";
    token DotStar    = ".*";
    token ArrowStar  = "->*";
    token Spaceship  = "<=>";

    # [lex.pptoken]: `vector<::name>` has no digraph `<:`.
    token Less = "<" (?= "::" (?! [:>]));
}

keywords Identifier {
    AndAnd    = "and"; AmpersandEqual = "and_eq";
    OrOr      = "or"; PipeEqual = "or_eq";
    Caret     = "xor"; CaretEqual = "xor_eq";
    Bang      = "not"; NotEqual = "not_eq";
    Ampersand = "bitand"; Pipe = "bitor";
    Tilde     = "compl";
}

# Last, because it ends `parts escapes` with the rule for any other escape.
include "c/gnu.lex";

include "tests/cpp.lex";
