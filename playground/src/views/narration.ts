// Says what happens at a step, and shows the stack of modes, and the keyword map when it is looked into.

import { byId, type Child, classes, html, reveal } from "../dom.ts";
import type { LookUp, Moment, Step } from "../protocol.ts";
import { code, quoting, sentence } from "../words.ts";

const TITLES: Record<Moment["kind"], string> = {
  start: "Start",
  read: "Read",
  stop: "Stuck",
  end: "End",
  "back-up": "Back up",
  remark: "Decide",
  modes: "Mode",
  diagnostic: "Report",
  "look-up": "Look up",
  token: "Token",
};

export function narrate(step: Step | undefined): void {
  const moment = step?.moment;
  const title = moment ? html("b", { class: `moment ${moment.kind}` }, TITLES[moment.kind]) : "";
  byId("narration").replaceChildren(title, " ", ...(moment ? tell(moment) : []));
  byId("progress").textContent = step ? `step ${step.index + 1} of ${step.count}` : "";
  showModes(step?.modes ?? []);
  showSlots(moment?.kind === "look-up" ? moment : undefined);
}

function tell(moment: Moment): Child[] {
  switch (moment.kind) {
    case "start": {
      const already = moment.words && ` With nothing read, ${moment.words}.`;
      return ["A scan begins in the start state of the mode ", code(moment.mode), `.${already}`];
    }
    case "read": {
      const remembered = /\bmatches\b/.test(moment.words)
        ? ", so the lexer remembers this place"
        : "";
      const outcome = moment.words
        ? `${moment.words}${remembered}`
        : "no rule matches what is read so far";
      return ["After ", code(moment.character), `, ${outcome}.`];
    }
    case "stop":
      return ["No rule goes on with ", code(moment.character), ", so the scan ends."];
    case "end":
      return ["The text ends, and so does the scan."];
    case "back-up":
      return quoting(`The lexer has to ${moment.words}, to the last place where a rule matched.`);
    case "remark":
    case "modes":
    case "diagnostic":
      return sentence(moment.words);
    case "look-up":
      return tellLookUp(moment);
    case "token":
      return quoting(`${moment.words}.`);
  }
}

function tellLookUp({ text, isHashed, probe }: LookUp): Child[] {
  if (!isHashed || !probe) {
    return [
      "No keyword has the first byte and the length of ",
      code(text),
      ", so it is not hashed.",
    ];
  }
  return [
    "The perfect hash of ",
    code(text),
    `${probe.ignoresCase ? ", with its case ignored," : ""} picks slot ${probe.slot}, which holds `,
    code(probe.slots[probe.slot] ?? ""),
    probe.isHit ? ": a keyword." : ": so it is no keyword.",
  ];
}

function showModes(modes: string[]): void {
  const list = byId("mode-stack");
  list.replaceChildren(...modes.map((mode) => html("li", {}, mode)));
  reveal(list, [list.lastElementChild]);
}

function showSlots(lookUp: LookUp | undefined): void {
  const probe = lookUp?.probe;
  byId("keywords").hidden = !probe;
  if (!probe) return;
  const slots = probe.slots.map((keyword, slot) => {
    const lit = lookUp.isHashed && slot === probe.slot;
    const names = classes({ lit, miss: lit && !probe.isHit });
    return html("li", { class: names }, html("small", {}, String(slot)), " ", keyword);
  });
  const list = byId("slots");
  list.replaceChildren(...slots);
  reveal(list, [list.querySelector(".lit")]);
}
