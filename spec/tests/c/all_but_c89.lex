# What holds in `c`, `c11` and `gnu89`.

# A bad number reaches as far as the dialect says.
test "1.2.3" => BadNumber"1.2.3" | error "1.2.3": "too many decimal points in number";
test "0x7E-n" => BadNumber"0x7E-n" | error "0x7E-n": "invalid suffix \"-n\" on integer constant";
test "1e-2.5" => BadNumber"1e-2.5" | error "1e-2.5": "invalid suffix \".5\" on floating constant";
test "1x.e+y" => BadNumber"1x.e+y" | error "1x.e+y": "invalid suffix \"x.e+y\" on integer constant";
test "0x7F-n" => Integer"0x7F"=127 Minus"-" Identifier"n";

# Two dots are an error only in `c89`.
test ".. ...." => Dot"." Dot"." Ellipsis"..." Dot".";
