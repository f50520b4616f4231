// Light or dark: the system's, until the user asks for the other.

import { byId } from "../dom.ts";
import { read, write } from "../work/storage.ts";

const KEY = "tablex.isDark";

export function setUpTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const stored = read("localStorage", KEY);
  let choice = typeof stored === "boolean" ? stored : null;
  const isDark = () => choice ?? system.matches;
  const apply = () => {
    document.documentElement.style.colorScheme = isDark() ? "dark" : "light";
    byId("theme").ariaPressed = String(isDark());
  };
  byId("theme").onclick = () => {
    choice = isDark() === system.matches ? !isDark() : null;
    write("localStorage", KEY, choice);
    apply();
  };
  system.onchange = apply;
  apply();
}
