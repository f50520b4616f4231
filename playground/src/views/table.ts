// The dense table, a page of rows at a time.

import { byId, html, light, reveal } from "../dom.ts";
import type { Engine } from "../engine.ts";
import type { Lights, Refusal, Role, Subject, TablePage } from "../protocol.ts";

/** Why a row is in no picture. */
const NOTES: Record<Role, string> = {
  drawn: "",
  inside: "(inside a character)",
  helper: "(helper)",
};

export class TableView {
  readonly #box = byId("dense");
  #page = 0;
  #shown: TablePage | undefined;
  #lights: Lights | undefined;

  constructor(onTurn: () => void) {
    const turn = (by: number) => () => {
      const pages = this.#shown?.pages ?? 1;
      this.#page = (this.#page + by + pages) % pages;
      onTurn();
    };
    byId("previous-page").onclick = turn(-1);
    byId("next-page").onclick = turn(1);
  }

  async show(
    engine: Engine,
    { rules, mode }: Subject,
    lights: Lights | undefined,
  ): Promise<TablePage | Refusal> {
    const subject = { rules, mode, scan: null };
    const isNewStep = lights !== this.#lights;
    const state = lights?.cells.at(-1)?.[0] ?? lights?.min.states[0] ?? null;
    let table = await engine.ask("table", { subject, page: this.#page, state: null });
    if (isNewStep && "rows" in table && !table.rows.some((row) => row.state === state)) {
      table = await engine.ask("table", { subject, page: this.#page, state });
    }
    if ("refusal" in table || (table === this.#shown && !isNewStep)) return table;
    if (table !== this.#shown) this.#fill(table);
    this.#lights = lights;

    const row = (wanted: number) => this.#box.querySelector(`[data-state="${wanted}"]`);
    const headings = this.#box.querySelector("tr");
    // A row begins with its state and its rule.
    const cell = (within: Element | null, column: number) => within?.children[column + 2];
    const cells = lights?.cells ?? [];
    const lit = cells.map(([from, column]) => cell(row(from), column));
    const resting = lights?.min.states.map((it) => row(it)?.firstElementChild) ?? [];
    light(this.#box, "lit", [...lit, ...resting]);
    light(
      this.#box,
      "cross",
      cells.flatMap(([from, column]) => [row(from), cell(headings, column)]),
    );
    reveal(this.#box, [lit.at(-1) ?? resting[0]]);
    return table;
  }

  #fill(table: TablePage): void {
    this.#shown = table;
    this.#page = table.page;
    const headings = ["state", "accepts", ...table.columns].map((text) =>
      html("th", { scope: "col", title: text }, text),
    );
    const rows = table.rows.map(({ state, cells, accepts, role }) =>
      html(
        "tr",
        { "data-state": state },
        html("th", { scope: "row" }, String(state)),
        html(
          "td",
          { class: "accepts" },
          accepts.join(", "),
          NOTES[role] && html("small", {}, NOTES[role]),
        ),
        ...cells.map((to) =>
          to ? html("td", {}, String(to)) : html("td", { class: "faint" }, "·"),
        ),
      ),
    );
    const head = html("thead", {}, html("tr", {}, ...headings));
    this.#box.replaceChildren(html("table", {}, head, html("tbody", {}, ...rows)));
    byId("pages").hidden = table.pages === 1;
    byId("page").textContent = `page ${table.page + 1} of ${table.pages}`;
  }
}
