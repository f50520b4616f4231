// The list of problems under an editor, and the count above it, which leads through them.

import { button, byId, type Child, html } from "../dom.ts";
import type { Severity } from "../protocol.ts";
import { counted } from "../words.ts";

export interface Counts {
  errors: number;
  warnings: number;
}

export class ProblemsView {
  readonly #status: HTMLButtonElement;
  readonly #list: HTMLElement;
  readonly #allClear: string;
  /** The problem that the count leads to next. */
  #next = 0;

  constructor(panel: "spec" | "text", allClear: string) {
    this.#status = byId(`${panel}-status`);
    this.#list = byId(`${panel}-problems`);
    this.#allClear = allClear;
    this.#status.onclick = () => {
      const items = this.#list.children;
      const item = items[this.#next++ % items.length] as HTMLElement | undefined;
      this.#list.scrollTop = item?.offsetTop ?? 0;
      item?.querySelector("button")?.click();
    };
  }

  clear(words = ""): void {
    this.#fill([], "", words);
  }

  show(items: HTMLElement[], { errors, warnings }: Counts, errorNoun = "error"): void {
    const counts = [
      ...(errors ? [counted(errors, errorNoun)] : []),
      ...(warnings ? [counted(warnings, "warning")] : []),
    ];
    const tone = errors ? "error" : warnings ? "warning" : "good";
    this.#fill(items, tone, counts.join(", ") || this.#allClear);
  }

  #fill(items: HTMLElement[], tone: string, words: string): void {
    this.#next = 0;
    this.#list.replaceChildren(...items);
    const disabled = items.length === 0;
    Object.assign(this.#status, { className: `status ${tone}`, textContent: words, disabled });
  }
}

/** An item of the list. `more` are further lines. */
export function problem(severity: Severity, place: Child, message: Child[], ...more: Child[]) {
  const first = html("p", {}, place, html("b", {}, `${severity}: `), ...message);
  return html("li", { class: severity }, first, ...more);
}

export function placeLink(words: string, go: () => void): HTMLElement {
  return button({ class: "place" }, go, words);
}
