// What the two editors share: their keys, and colours that come from a tablex lexer.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { type Diagnostic, lintKeymap } from "@codemirror/lint";
import { type Extension, type Range as Marked, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  type KeyBinding,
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

  set(view: EditorView, marks: Marked<Decoration>[]): void {
    view.dispatch({ effects: this.#replace.of(Decoration.set(marks, true)) });
  }
}

export const colours = new Layer();

/** CodeMirror's own commands would indent with spaces, and open up a pair of brackets. */
const lineKeymap: KeyBinding[] = [
  { key: "Enter", run: breakLine, shift: breakLine },
  {
    key: "Mod-Enter",
    run(view) {
      view.dispatch({ selection: { anchor: view.lineBlockAt(view.state.selection.main.head).to } });
      return breakLine(view);
    },
  },
];

/** The new line gets the very blanks that the old one has before the caret. */
function breakLine(view: EditorView): boolean {
  const { state } = view;
  const { from } = state.selection.main;
  const before = state.sliceDoc(state.doc.lineAt(from).from, from);
  const change = state.replaceSelection(`\n${before.match(/^[ \t]*/)?.[0]}`);
  view.dispatch(change, { scrollIntoView: true, userEvent: "input" });
  return true;
}

/** Goes to a stretch, which edits may have cut short since it was found. */
export function select(view: EditorView, range: Range): void {
  const [anchor = 0, head = 0] = range.map((it) => Math.min(it, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}

/** Tab is left to the browser, so that the keyboard can leave an editor. */
export function basics(label: string, onUpdate: (update: ViewUpdate) => void): Extension {
  return [
    lineNumbers(),
    history(),
    EditorView.lineWrapping,
    highlightSpecialChars(),
    keymap.of([...lineKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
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
  const mark = (look: Look) => {
    const attributes = { class: `token ${colourOf(look)}`, title: look.kind };
    return Decoration.mark({ attributes }).range(...look.range);
  };
  colours.set(view, looks.filter(({ range: [from, to] }) => from < to).map(mark));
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
