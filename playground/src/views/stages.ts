// The four stages of the construction, and how the states of each come from the one before.

import { button, byId, type Child, html, light, reveal } from "../dom.ts";
import type { Engine } from "../engine.ts";
import {
  type Lights,
  type Lit,
  PICTURED,
  type Picture,
  type Pictured,
  type Scene,
  STAGES,
  type Stage,
  type Step,
  type Subject,
  type TablePage,
} from "../protocol.ts";
import { code, counted, sentence, setOf } from "../words.ts";
import { PictureView } from "./picture.ts";
import { TableView } from "./table.ts";

export class StagesView {
  readonly #panel = byId("automaton");
  readonly #picture = new PictureView();
  readonly #table: TableView;
  readonly #onChange: () => void;
  #sizes: Scene["sizes"] | undefined;
  #listed = "";
  #step: Step | undefined;
  /** States that the user asked to see, in place of the step's until the next one. */
  #traced: { stage: Pictured; lit: Lit; words: string } | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#table = new TableView(onChange);
    byId("stages").onchange = () => {
      this.#traced = undefined;
      onChange();
    };
  }

  get stage(): Stage {
    return STAGES.find((stage) => radio(stage).checked) ?? "min";
  }

  set stage(stage: Stage) {
    radio(stage).checked = true;
  }

  showSizes(sizes: Scene["sizes"] | undefined): void {
    this.#sizes = sizes;
    for (const stage of PICTURED) {
      byId(`size-${stage}`).textContent = sizes ? counted(sizes[stage], "state") : "";
    }
    byId("size-table").textContent = sizes
      ? `${sizes.rows.toLocaleString("en")} × ${sizes.columns}`
      : "";
  }

  /** Says why there is nothing to see. */
  refuse(cause: string): void {
    this.#display(this.stage, "refusal", []);
    byId("caption").textContent = "";
    byId("refusal").replaceChildren(...sentence(cause));
  }

  async show(engine: Engine, subject: Subject, step: Step | undefined): Promise<void> {
    if (step !== this.#step) this.#traced = undefined;
    this.#step = step;
    const { stage } = this;
    const lights = step?.moment.lights ?? undefined;
    const isLost = subject.scan && subject.rules.length > 0;
    const unlit = isLost ? ["The rules on the screen have no state for this step."] : [];
    if (stage === "table") {
      // A hidden table cannot scroll to its lit cell.
      this.#panel.dataset.showing = "table";
      const table = await this.#table.show(engine, subject, lights);
      if ("refusal" in table) return this.refuse(table.refusal);
      byId("caption").textContent = tableCaption(this.#sizes);
      return this.#display(stage, "table", lights ? inTable(table, lights) : unlit);
    }
    const picture = await engine.ask("picture", { stage, subject });
    if ("refusal" in picture) return this.refuse(picture.refusal);
    const traced = this.#traced?.stage === stage ? this.#traced : undefined;
    const lit = traced?.lit ?? lights?.[stage];
    this.#display(
      stage,
      "picture",
      traced ? [traced.words] : lit ? [inPicture(stage, picture, lit)] : unlit,
    );
    this.#picture.show(picture, lit);
    byId("caption").textContent = pictureCaption(picture, this.#sizes?.[stage]);
    this.#listMembers(stage, picture, lit);
  }

  #display(stage: Stage, showing: "picture" | "table" | "refusal", now: Child[]): void {
    Object.assign(this.#panel.dataset, { stage, showing });
    byId("now").replaceChildren(...now);
  }

  #listMembers(stage: Pictured, picture: Picture, lit: Lit | undefined): void {
    const before = PICTURED[PICTURED.indexOf(stage) - 1];
    if (!before) return;
    const body = byId("member-rows");
    const listed = JSON.stringify([stage, picture.states]);
    if (listed !== this.#listed) {
      this.#listed = listed;
      const name = before.toUpperCase();
      byId("members-heading").textContent = `stands for the ${name}'s`;
      const rows = picture.states.map(({ state, members }) => {
        const trace = () => {
          const words = `State ${state} of the next stage stands for ${setOf(members)}.`;
          this.#traced = { stage: before, lit: { states: members, arrows: [] }, words };
          this.stage = before;
          radio(before).focus({ preventScroll: true });
          this.#onChange();
        };
        const link = button(
          { class: "place", title: `Show them in the ${name}` },
          trace,
          setOf(members),
        );
        const heading = html("th", { scope: "row" }, String(state));
        return html("tr", { "data-state": state }, heading, html("td", {}, link));
      });
      body.replaceChildren(...rows);
    }
    const rows = lit?.states.map((state) => body.querySelector(`[data-state="${state}"]`)) ?? [];
    if (!rows[0]?.classList.contains("lit")) reveal(byId("members"), rows);
    light(body, "lit", rows);
  }
}

function radio(stage: Stage): HTMLInputElement {
  return byId(`stage-${stage}`);
}

function pictureCaption({ states }: Picture, size: number | undefined): string {
  if (states.length === size && !states.some((it) => it.isPartial)) return "";
  return `The token's path and states next to it: ${states.length} of ${size}. Dotted ones have more arrows.`;
}

function tableCaption(sizes: Scene["sizes"] | undefined): string {
  if (!sizes || sizes.rows === sizes.min) return "";
  return `Rows for the picture's ${counted(sizes.min, "state")}, and ${sizes.rows - sizes.min} more, each with its reason.`;
}

function inPicture(stage: Pictured, picture: Picture, { states, arrows }: Lit): string {
  if (stage === "nfa") return `The NFA is in the states ${setOf(states)}.`;
  const [state] = states;
  const members = picture.states.find((it) => it.state === state)?.members ?? [];
  const where = arrows[0] ? `From state ${arrows[0][0]} to state ${state}` : `In state ${state}`;
  if (stage === "dfa") return `${where}, which is the NFA's ${setOf(members)}.`;
  return `${where}, which ${members.length > 1 ? "merges" : "is"} the DFA's ${setOf(members)}.`;
}

function inTable({ columns, rows }: TablePage, { cells, min }: Lights): Child[] {
  const [state, column] = cells.at(-1) ?? [];
  const next = rows.find((row) => row.state === state)?.cells[column ?? 0];
  if (column === undefined || next === undefined) return [`In state ${min.states[0]}.`];
  return [
    `Row ${state}, column `,
    code(columns[column] ?? ""),
    next ? `: go to state ${next}.` : ": the dead state.",
  ];
}
