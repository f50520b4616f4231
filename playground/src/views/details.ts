// All about the current token, under the table, whose cells are too narrow for it.

import { byId, type Child, html } from "../dom.ts";
import type { Details } from "../protocol.ts";
import { code, quoting, sentence } from "../words.ts";
import { colourOf } from "./editor.ts";

let shown: Details | null = null;

export function showDetails(details: Details | null): void {
  if (details === shown) return;
  shown = details;
  byId("details").replaceChildren(...(details ? linesOf(details) : []));
  byId("details").scrollTop = 0;
}

function linesOf(details: Details): HTMLElement[] {
  const { kind, text, value, messages, reasons } = details;
  const line = (name: string, ...content: Child[]) => html("p", { class: name }, ...content);
  return [
    line(
      "whole",
      html("b", { class: colourOf(details) }, kind),
      " ",
      text ? code(text) : "has no text",
      ...(value ? [" has the value ", code(value)] : []),
    ),
    ...messages.map(({ severity, message }) =>
      line(severity, `${severity}: `, ...quoting(message)),
    ),
    line("faint", ...reasons.flatMap((reason) => [...sentence(reason), " "])),
  ];
}
