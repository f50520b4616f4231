// The choice of rules that the automata are narrowed to.

import { byId, html, onKeys } from "../dom.ts";
import type { Outline, Rules, Subject } from "../protocol.ts";
import { counted } from "../words.ts";

export class RulesView {
  chosen: Rules = null;
  readonly #list = byId("rule-list");
  readonly #filter = byId<HTMLInputElement>("rule-filter");
  #names = "";

  constructor(onChange: () => void) {
    const menu = byId<HTMLDetailsElement>("rules");
    const choose = (rules: Rules) => {
      this.chosen = rules;
      this.#tick();
      onChange();
    };
    byId("all-rules").onclick = () => choose([]);
    byId("automatic-rules").onclick = () => choose(null);
    this.#list.onchange = () => {
      const ticked = this.#boxes.filter((box) => box.checked).map((box) => box.value);
      choose(ticked.length ? ticked : null);
    };
    this.#filter.oninput = () => this.#applyFilter();
    onKeys(menu, {
      Escape: () => {
        menu.open = false;
        byId("rules-summary").focus();
      },
    });
    for (const type of ["pointerdown", "focusin"]) {
      addEventListener(type, ({ target }) => {
        if (!(target instanceof Node && menu.contains(target))) menu.open = false;
      });
    }
  }

  /** The chosen rules that the spec still has. The others stay chosen, as they may be back soon. */
  within({ rules, modes }: Outline): Rules {
    const known = this.chosen?.filter((name) => rules.includes(name) || modes.includes(name));
    return known && (known.length > 0 || this.chosen?.length === 0) ? known : null;
  }

  /** `subject` is what is on the screen, which the engine may have picked. */
  show(outline: Outline, subject: Subject | undefined): void {
    const { rules, modes } = outline;
    byId("rules-summary").textContent = subject ? titleOf(subject) : "Rules";
    const names = JSON.stringify([rules, modes]);
    if (names !== this.#names) {
      this.#names = names;
      const item = (value: string, note: string) =>
        html("label", {}, html("input", { type: "checkbox", value }), `${note}${value}`);
      this.#list.replaceChildren(
        ...rules.map((rule) => item(rule, "")),
        ...(modes.length > 1 ? modes.map((mode) => item(mode, "mode ")) : []),
      );
      this.#applyFilter();
    }
    this.#tick();
  }

  get #boxes(): HTMLInputElement[] {
    return [...this.#list.querySelectorAll("input")];
  }

  #tick(): void {
    const chosen = new Set(this.chosen);
    for (const box of this.#boxes) box.checked = chosen.has(box.value);
    byId("all-rules").ariaPressed = String(this.chosen?.length === 0);
    byId("automatic-rules").ariaPressed = String(this.chosen === null);
  }

  #applyFilter(): void {
    const wanted = this.#filter.value.toLowerCase();
    for (const label of this.#list.querySelectorAll("label")) {
      label.hidden = !label.textContent.toLowerCase().includes(wanted);
    }
  }
}

function titleOf({ rules, mode }: Subject): string {
  const few = rules.length > 2 ? counted(rules.length, "name") : rules.join(", ");
  if (mode === null) return `Rules: ${few || "all"}`;
  return few ? `This token's rule: ${few}` : `No rule matches in ${mode}`;
}
