# The bundled spec, under a name that differs from the untuned one's.

include "../../spec/javascript.lex";
