import "./editing.ts";
import "./stepping.ts";
import "./languages.ts";
import "./works.ts";
import "./sharing.ts";
import "./strain.ts";
import "./access.ts";
import "./html-format.ts";
