// The table of tokens. Only the rows on the screen exist, so it may have a million.

import { byId, html, light, onKeys } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { Row, Step, Summary } from "../protocol.ts";
import { counted } from "../words.ts";
import { colourOf } from "./editor.ts";

/** As in the style sheet. */
const ROW_PIXELS = 24;
/** Browsers limit an element's height, so a longer table scrolls faster. */
const MOST_PIXELS = 8_000_000;

export interface TokenEvents {
  scroll(): void;
  choose(row: number, withSkipped: boolean): void;
}

export class TokensView {
  readonly #box = byId("tokens");
  readonly #body = byId("token-rows");
  readonly #withSkipped = byId<HTMLInputElement>("with-skipped");
  #rows: Row[] = [];
  #count = 0;
  /** The current token's row. For a token that has none, it is halfway between two. */
  #current = 0;

  constructor(on: TokenEvents) {
    this.#box.onscroll = this.#withSkipped.onchange = on.scroll;
    new ResizeObserver(() => {
      this.#reveal();
      on.scroll();
    }).observe(this.#box);
    const choose = (row: number) => {
      if (this.#count === 0) return;
      this.#current = Math.max(0, Math.min(row, this.#count - 1));
      this.#reveal();
      on.choose(this.#current, this.#withSkipped.checked);
    };
    this.#body.onclick = ({ target }) => {
      const index = (target as Element).closest("tr")?.ariaRowIndex;
      if (index) choose(Number(index) - 2);
    };
    onKeys(byId("token-grid"), {
      ArrowUp: () => choose(Math.ceil(this.#current) - 1),
      ArrowDown: () => choose(Math.floor(this.#current) + 1),
      PageUp: () => choose(Math.ceil(this.#current) - this.#fitting),
      PageDown: () => choose(Math.floor(this.#current) + this.#fitting),
      Home: () => choose(0),
      End: () => choose(this.#count),
    });
  }

  clear(): void {
    this.#resize(0);
    this.#body.replaceChildren();
    byId("token-count").textContent = "";
  }

  /** `step` is left out while the user is ahead of it. */
  async show(engine: Engine, { all, kept }: Summary, step: Step | undefined): Promise<void> {
    const withSkipped = this.#withSkipped.checked;
    this.#resize(withSkipped ? all : kept);
    byId("token-count").textContent = counted(this.#count, "token");
    const current =
      step && (withSkipped ? step.token : step.keptBefore - (step.isSkipped ? 0.5 : 0));
    if (current !== undefined && current !== this.#current) {
      this.#current = current;
      this.#reveal();
    }
    const first = this.#first;
    const rows = await engine.ask("rows", { first, count: this.#fitting + 1, withSkipped });
    if (rows !== this.#rows) {
      this.#rows = rows;
      this.#body.replaceChildren(...rows.map((row, index) => rowOf(row, first + index)));
    }
    const lit = document.getElementById(`row-${this.#current}`);
    light(this.#body, "lit", [lit]);
    for (const row of this.#body.children) row.ariaSelected = String(row === lit);
    byId("token-grid").setAttribute("aria-activedescendant", lit?.id ?? "");
  }

  /** How many whole rows fit under the heading. */
  get #fitting(): number {
    return Math.max(1, Math.floor(this.#box.clientHeight / ROW_PIXELS) - 1);
  }

  /** How many rows do not fit. */
  get #hidden(): number {
    return Math.max(0, this.#count - this.#fitting);
  }

  get #scrollPerRow(): number {
    return Math.min(ROW_PIXELS, MOST_PIXELS / this.#hidden);
  }

  get #first(): number {
    return Math.min(this.#hidden, Math.round(this.#box.scrollTop / this.#scrollPerRow));
  }

  #resize(count: number): void {
    this.#count = count;
    byId("token-grid").ariaRowCount = String(count + 1);
    byId("token-spacer").style.height = `${Math.ceil(this.#hidden * this.#scrollPerRow)}px`;
  }

  #reveal(): void {
    const row = Math.ceil(this.#current);
    const first = Math.max(Math.min(this.#first, row), row - this.#fitting + 1);
    this.#box.scrollTop = first * this.#scrollPerRow;
  }
}

function rowOf(row: Row, index: number): HTMLElement {
  const cell = (text: string, name = "") => html("td", { class: name, title: text }, text);
  return html(
    "tr",
    // Rows count from 1, and the first is the heading.
    { id: `row-${index}`, "aria-rowindex": index + 2 },
    cell(row.position, "faint"),
    html(
      "td",
      { class: colourOf(row), title: `${row.kind}, of the category ${row.category}` },
      row.kind,
    ),
    cell(row.text),
    cell(row.value, "faint"),
  );
}
