// The text around the lexer's head, a cell for each character.

import type { Text } from "@codemirror/state";
import { byId, classes, html, reveal } from "../dom.ts";
import type { Step } from "../protocol.ts";

/** How many units are shown on each side of the head. */
const REACH = 48;
const SIGNS: Record<string, string> = { " ": "␣", "\n": "↵", "\t": "⇥" };

export function showTape(text: Text, step: Step | undefined): void {
  const tape = byId("tape");
  if (!step) {
    tape.replaceChildren();
    return;
  }
  const { range, moment } = step;
  const [focusFrom, focusTo] = moment.focus ?? [range[1], range[1]];
  const head = moment.kind === "read" ? focusTo : focusFrom;
  // Whole characters only, which may take two units.
  const whole = (at: number) => at - Number(/[\udc00-\udfff]/u.test(text.sliceString(at, at + 1)));
  let offset = whole(Math.max(0, head - REACH));
  const cells = [...text.sliceString(offset, whole(head + REACH)), ""].map((character) => {
    const at = offset;
    offset += character.length;
    const names = classes({
      before: at < range[0],
      taken: range[0] <= at && at < head,
      focus: focusFrom <= at && at < focusTo,
      head: at === head,
      edge: character === "",
    });
    return html("span", { class: names }, SIGNS[character] ?? character.replace(/\p{C}/u, "�"));
  });
  tape.dataset.moment = moment.kind;
  tape.replaceChildren(...cells);
  reveal(tape, [tape.querySelector(".head")]);
}
