# The tests of `postgres`.

# Strings are decoded.
test "'a''\\'" => String"'a''\\'"="a'\\";
test "e'\\'\\x41\\u00e9'" => String"e'\\'\\x41\\u00e9'"="'Aé";
test "U&'\\0061\\+01F600'" => String"U&'\\0061\\+01F600'"="a😀";
test "'a' -- b\n 'c'" => String"'a' -- b\n 'c'"="ac";
test "$a$ $$ $A$ $a$" => String"$a$ $$ $A$ $a$"=" $$ $A$ ";

# Faults are worded as the server words them.
test "1a" => BadNumber"1a" | error "1a": "trailing junk after numeric literal";
test "0x" => BadNumber"0x" | error "0x": "invalid hexadecimal integer";
test "\"\"" => BadIdentifier"\"\"" | error "\"\"": "zero-length delimited identifier";
test "$a$ $$" => Unknown"$a$ $$" | error "$a$ $$": "unterminated dollar-quoted string";
test "B'12'" => BitString"B'12'"="12" | error "2": "`2` is not a valid binary digit";

# The server joins the pieces of a string first, and comments mean nothing to it.
test "U&'\\00'\n'41\\'\n'+01F600'" => String"U&'\\00'\n'41\\'\n'+01F600'"="A😀";
test "U&'\\b' /* /* */ */ -- c\nUESCAPE" => String"U&'\\b'" Uescape"UESCAPE";

# A command of psql ends at a backslash outside quotes, unless it takes its whole line.
test "\\echo '\\\\'\\\\ a\\:b\\;:{?c}" => MetaCommand"\\echo '\\\\'" MetaCommand"\\\\" Identifier"a"
    MetaCommand"\\:" Identifier"b" MetaCommand"\\;" VariableTest":{?c}";
test "\\! a \\\\ b\n\\g |a \\b" => MetaCommand"\\! a \\\\ b" MetaCommand"\\g |a \\b";

# Everyday code.
test "SELECT name::text FROM t WHERE id = $1 AND size > 2.5;" => Select"SELECT" Name"name"
    ColonColon"::" Text"text" From"FROM" Identifier"t" Where"WHERE" Identifier"id" Equal"="
    Parameter"$1"=1 And"AND" Identifier"size" Greater">" Numeric"2.5"=2.5 Semicolon";";
