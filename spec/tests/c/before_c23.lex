# What holds in `c11`, `c89` and `gnu89`.

# Floats follow each dialect.
test "1.0f128" => BadNumber"1.0f128"
    | error "1.0f128": "invalid suffix \"f128\" on floating constant";
test "1.0df" => BadNumber"1.0df" | error "1.0df": "invalid suffix \"df\" on floating constant";
test "1.0i" => BadNumber"1.0i" | error "1.0i": "invalid suffix \"i\" on floating constant";

# Identifiers follow each dialect.
test "$" => Stray"$" | error "$": "stray `$` in program";
