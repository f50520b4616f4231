# On a run of `=`, plain longest match reads to the end and backs up for every token.

token Arrow  = "="+ ">";
token Equals = "=";
