// What the two editors share: their keys, and colours that come from a tablex lexer.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintKeymap } from "@codemirror/lint";
import { type Extension, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  type ViewUpdate,
} from "@codemirror/view";
import type { Engine } from "../engine.ts";
import type { Look, Range } from "../protocol.ts";

/** Marks that stay with their text through edits, until they are replaced. */
export class Layer {
  readonly #replace = StateEffect.define<DecorationSet>();
  readonly extension = StateField.define({
    create: () => Decoration.none,
    update: (marks, { effects, changes }) =>
      effects.find((effect) => effect.is(this.#replace))?.value ?? marks.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });

  set(view: EditorView, marks: { range: Range; attributes: Record<string, string> }[]): void {
    const ranges = marks
      .filter(({ range: [from, to] }) => from < to)
      .map(({ range, attributes }) => Decoration.mark({ attributes }).range(...range));
    view.dispatch({ effects: this.#replace.of(Decoration.set(ranges, true)) });
  }
}

export const colours = new Layer();

/** Tab is left to the browser, so that the keyboard can leave an editor. */
export function basics(label: string, onUpdate: (update: ViewUpdate) => void): Extension {
  return [
    lineNumbers(),
    history(),
    highlightSpecialChars(),
    keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
    colours.extension,
    EditorView.contentAttributes.of({ "aria-label": label }),
    EditorView.updateListener.of(onUpdate),
  ];
}

const painted = new WeakSet<Look[]>();

/** Colours the tokens that are on the screen. */
export async function paint(view: EditorView, engine: Engine): Promise<void> {
  const looks = await engine.ask("colours", { ranges: view.visibleRanges });
  const isDone = painted.has(looks) && view.state.field(colours.extension).size > 0;
  if (isDone || view.state.doc !== engine.text) return;
  painted.add(looks);
  const mark = (look: Look) => ({
    range: look.range,
    attributes: { class: `token ${colourOf(look)}`, title: look.kind },
  });
  colours.set(view, looks.map(mark));
}

const CATEGORIES = [
  "keyword",
  "identifier",
  "constant",
  "string",
  "operator",
  "class",
  "action",
  "delimiter",
];

/** The class for a token. Kinds of no well-known category take turns with the same colours. */
export function colourOf({ category, code, isError, isSkipped }: Look): string {
  if (isError) return "is-error";
  if (isSkipped || category === "comment") return "is-skipped";
  return `is-${CATEGORIES.includes(category) ? category : CATEGORIES[code % CATEGORIES.length]}`;
}

export function diagnostic(
  [from, to]: Range,
  severity: Diagnostic["severity"],
  message: string,
): Diagnostic {
  return { from, to, severity, message };
}
