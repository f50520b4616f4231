import "./editing.ts";
import "./stepping.ts";
import "./languages.ts";
import "./keeping.ts";
import "./strain.ts";
import "./access.ts";
import "./html-format.ts";
