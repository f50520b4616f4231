# The language of specs, as docs/spec.md describes it.
#
# No word is reserved: `token` is a keyword only where a statement starts. So a statement pushes a mode,
# each of its clauses switches to the next, and its `;` pops. That also tells what each name stands for.

extensions "lex";
non_exhaustive;

include "tablex/literals.lex";
include "tablex/test_statement.lex";

let name = [A-Za-z_] [0-9A-Za-z_]*;

group spacing {
    skip Space   = \s+ -> label("white space");
    skip Comment = "#" [^\r\n]*;
}

group punctuation {
    use spacing;
    token Semicolon = ";" -> pop, category(delimiter);
    token Comma     = "," -> category(delimiter);
    token Colon     = ":" -> category(delimiter);
}

# What any clause may hold.
group clause {
    use punctuation;
    use literals;
}

# Statements, at the top level and in a `mode` or `group` block.

use spacing;

group statements {
    token Token          = "token"            -> push(kinds);
    token Skip           = "skip"             -> push(kinds);
    token Error          = "error"            -> push(kinds);
    token Splice         = "splice"           -> push(kinds);
    token Keywords       = "keywords"         -> push(kinds);
    token Codes          = "codes"            -> push(kinds);
    token Otherwise      = "otherwise"        -> push(kinds);
    token Include        = "include"          -> push(kinds);
    token Extensions     = "extensions"       -> push(kinds);
    token Hint           = "hint"             -> push(kinds);
    token NonExhaustive  = "non_exhaustive"   -> push(kinds);
    token ShowCodePoints = "show_code_points" -> push(kinds);
    token Let            = "let"              -> push(definition);
    token Use            = "use"              -> push(block_name);
    token Mode           = "mode"             -> push(block_name);
    token Group          = "group"            -> push(block_name);
    token Parts          = "parts"            -> push(parts_name);
    token Test           = "test"             -> push(test_input);
    token Extern         = "extern";
}
use statements -> category(keyword);

token RightBrace = "}" -> category(delimiter);

error BadStatement = name
    -> push(pattern), message("`{text}` does not start a statement"), label("unknown statement");

# The clause after a statement's first word.

mode kinds {
    use clause;
    token KindName  = name -> category(identifier), label("name of a kind");
    token Equals    = "="  -> switch(pattern), category(operator);
    token Arrow     = "->" -> switch(actions), category(operator);
    token LeftBrace = "{"  -> switch(keyword_list), category(delimiter);
}

mode definition {
    use clause;
    token PatternName = name -> category(identifier), label("name of a pattern");
    token Equals      = "="  -> switch(pattern);
    use parameters;
}

mode block_name {
    use clause;
    token BlockName = name -> category(identifier), label("name of a mode, a group or parts");
    token Arrow     = "->" -> switch(actions);
    token LeftBrace = "{"  -> pop;
    use parameters;
}

mode parts_name {
    use clause;
    token BlockName = name;
    token LeftBrace = "{" -> switch(part_list);
    use parameters;
}

# The two blocks whose entries have no first word.

mode keyword_list {
    use spacing;
    token RightBrace = "}" -> pop;
    otherwise -> push(keyword_entry);
}

mode keyword_entry {
    use clause;
    token KindName   = name;
    token Equals     = "=";
    token Arrow      = "->" -> switch(actions);
    token RightBrace = "}"  -> pop, pop;
}

mode part_list {
    use spacing;
    token Use        = "use" (?! [0-9A-Za-z_]) -> push(block_name);
    token RightBrace = "}"                     -> pop;
    otherwise -> push(pattern);
}

# Patterns.

mode pattern {
    use clause;
    use terms;
    token Arrow = "->" -> switch(actions);
}

group terms {
    use classes;
    use pattern_operators -> category(operator);

    token Any         = "any" -> category(keyword);
    token Eof         = "eof" -> category(keyword);
    token PatternName = name;
    token LeftParen   = "("   -> category(delimiter);
    token RightParen  = ")"   -> category(delimiter);
    token Less        = "<"   -> push(part_name), category(delimiter);
    token Greater     = ">"   -> category(delimiter);
    token LeftBrace   = "{";
    token RightBrace  = "}";

    error StrayEquals = "=" -> message("the statement before this one lacks its `;`");
}

group pattern_operators {
    token Bar           = "|";
    token Minus         = "-";
    token Ampersand     = "&";
    token Star          = "*";
    token Plus          = "+";
    token Question      = "?";
    token Caret         = "^";
    token Dollar        = "$";
    token FollowedBy    = "(?=";
    token NotFollowedBy = "(?!";
}

# Parameters and arguments. Only here does it matter which parenthesis a `)` closes.

group parameters {
    token LeftParen = "(" -> push(parenthesized);
}

mode parenthesized {
    use spacing;
    use literals;
    use parameters;
    token FollowedBy    = "(?=" -> push(parenthesized);
    token NotFollowedBy = "(?!" -> push(parenthesized);
    token RightParen    = ")"   -> pop;
    token Comma         = ",";
    token Colon         = ":";
    use terms;
    otherwise -> pop;
}

mode part_name {
    use spacing;
    token PartName = name -> pop, category(identifier), label("name of a part");
    otherwise -> pop;
}

# Actions.

mode actions {
    use clause;
    token Action    = name -> category(action);
    token LeftParen = "("  -> switch(arguments);
    token LeftBrace = "{"  -> switch(keyword_list);
}

mode arguments {
    use clause;
    token Argument   = name -> category(identifier);
    token Minus      = "-";
    token RightParen = ")"  -> switch(actions);
    use parameters;
}

# These come last, so that the kinds above keep their codes.
group statements {
    token Kinds             = "kinds"                -> push(kinds);
    token KeepByteOrderMark = "keep_byte_order_mark" -> push(kinds);
}

include "tests/tablex.lex";
