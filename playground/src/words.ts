// Small pieces of the page's sentences.

import { type Child, html } from "./dom.ts";

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function code(text: string): HTMLElement {
  return html("code", {}, text === " " ? "␣" : text);
}

/** One of the generator's messages, which quote with backticks. */
export function quoting(message: string): Child[] {
  return message.split(/`(.+?)`/).map((part, index) => (index % 2 ? code(part) : part));
}

/** The same, as a sentence. */
export function sentence(message: string): Child[] {
  return quoting(`${message.charAt(0).toUpperCase()}${message.slice(1)}.`);
}

export function setOf(states: number[]): string {
  const MOST = 24;
  const shown = states.toSorted((one, other) => one - other).slice(0, MOST);
  return `{${shown.join(", ")}${states.length > MOST ? `, and ${states.length - MOST} more` : ""}}`;
}
