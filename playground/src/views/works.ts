// The dialog that lists the user's works and the starting points.

import { button, byId, html } from "../dom.ts";
import type { Entry } from "../work/entries.ts";
import { allEntries } from "../work/keeper.ts";
import { isBundledLine, library, type Start, workFrom } from "../work/library.ts";
import type { Work } from "../work/work.ts";

const MOST_IN_A_PREVIEW = 80;

export interface WorkEvents {
  /** Comes before the works are listed. */
  list(): void;
  open(chosen: Pick<Entry, "work" | "version">): void;
  erase(): void;
}

export class WorksView {
  readonly #dialog = byId<HTMLDialogElement>("works");
  readonly #on: WorkEvents;

  constructor(on: WorkEvents) {
    this.#on = on;
    const item = (start: Start) =>
      html(
        "li",
        {},
        button({}, () => this.#open({ work: workFrom(start) }), start.title),
      );
    byId("lessons").replaceChildren(...library.lessons.map(item));
    byId("languages").replaceChildren(...library.languages.map(item));
    byId("open").onclick = () => {
      on.list();
      this.#list();
      this.#dialog.showModal();
    };
    byId("close-works").onclick = () => this.#dialog.close();
    addEventListener("storage", () => this.#dialog.open && this.#list());
  }

  #open(chosen: Pick<Entry, "work" | "version">): void {
    this.#dialog.close();
    this.#on.open(chosen);
  }

  #list(): void {
    byId("entries").replaceChildren(...allEntries().map((entry) => this.#listed(entry)));
  }

  #listed(entry: Entry): HTMLElement {
    const { name, work, version } = entry;
    const erase = () => {
      if (!confirm(`Delete ${name}? This cannot be undone.`)) return;
      entry.erase();
      this.#on.erase();
      this.#list();
      byId("close-works").focus();
    };
    const style = { dateStyle: "medium", timeStyle: "medium" } as const;
    const time = version ? new Date(version.changed).toLocaleString([], style) : "undated";
    const lines = preview(work).map((line) => html("samp", {}, line.slice(0, MOST_IN_A_PREVIEW)));
    const content = [html("b", {}, name), html("small", {}, time), ...lines];
    return html(
      "li",
      {},
      button({ class: "work" }, () => this.#open(entry), ...content),
      button({ "aria-label": `Delete ${name}` }, erase, "Delete"),
    );
  }
}

/** A line of the spec and one of the text. Works from one lesson differ in the lines that were typed. */
function preview({ files, text }: Work): string[] {
  const lines = files.flatMap((file) => file.text.split("\n")).filter((line) => line.trim());
  return [
    lines.find((line) => !isBundledLine(line)) ?? lines[0] ?? "",
    text.match(/\S.*/)?.[0] ?? "",
  ];
}
